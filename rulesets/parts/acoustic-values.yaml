format: 1
name: acoustics
description: Where the acoustic values of walls, slabs, doors and windows come from.

parameters:
  catalogue: { default: [], description: "The project's catalogues, YAML or CSV. An earlier one comes first." }
  useStarterCatalogue: { default: true, description: Whether build-ups are looked up in the starter catalogue. }
  estimateFromMass: { default: true, description: Whether a lacking Rw is estimated from mass. }
  # The project's own choices.
  layerTolerance: { default: 1 mm, description: "How far a layer's thickness may be from a catalogue's." }
  leastLiningShare: { default: 50 %, description: How much of an element the linings modelled apart must cover to count. }

tables:
  acousticMaterials:
    description: >
      How materials behave, by their kind or by patterns for their name, such as "*spruce*". The first row that fits
      counts. A density is used only where the model gives no MassDensity. TRADA is "Timber frame construction", table A2.1.
    rows:
      - { name: resilient channel, kind: resilient, like: [kind:resilient-channel] }
      - { name: elastomer, kind: resilient, like: [kind:elastomer] }
      - { name: metal studs, kind: frame, like: [kind:metal-frame] }
      - { name: studs, kind: frame, like: [kind:frame] }
      - { name: battens, kind: battens, like: [kind:battens] }
      - { name: membrane, kind: membrane, like: [kind:membrane] }
      - { name: air, kind: air, like: [kind:air] }
      - { name: mineral wool, kind: mineral-fibre, like: [kind:mineral-wool] }
      # DIN 4109-2 puts a screed on polystyrene in the same class as one on mineral fibre.
      - { name: polystyrene, kind: mineral-fibre, like: [kind:polystyrene] }
      - { name: wood fibre, kind: wood-fibre, like: [kind:wood-fibre] }
      - { name: cellulose, kind: insulation, like: [kind:cellulose] }
      - { name: insulation, kind: insulation, like: [kind:insulation] }
      - { name: dry screed, kind: dry-screed, like: [kind:dry-screed] }
      - { name: screed, kind: wet-screed, like: [kind:screed], density: 2000 kg/m3, source: unconfirmed }
      - { name: fill, kind: fill, like: [kind:fill], density: 1250 kg/m3, source: "dataholz.eu gdmnxn06-01" }
      - { name: gypsum fibre board, kind: gypsum-fibre, like: [kind:gypsum-fibre], density: 1200 kg/m3, source: TRADA }
      - { name: gypsum board, kind: gypsum-board, like: [kind:gypsum], density: 700 kg/m3, source: unconfirmed }
      - { name: flooring, kind: flooring, like: [kind:flooring] }
      - { name: OSB, kind: wood-board, like: [kind:osb], density: 720 kg/m3, source: TRADA }
      - { name: plywood, kind: wood-board, like: [kind:plywood], density: 530 kg/m3, source: TRADA }
      - { name: chipboard, kind: wood-board, like: [kind:chipboard], density: 750 kg/m3, source: TRADA }
      - { name: MDF, kind: wood-board, like: [kind:mdf] }
      - { name: boarding, kind: wood-board, like: [kind:boarding, kind:wood-board], density: 450 kg/m3, source: &softwood "TRADA, the middle of 350 to 550" }
      - { name: CLT, kind: solid-timber, like: [kind:clt], density: 450 kg/m3, source: *softwood }
      - { name: stacked boards, kind: solid-timber, like: [kind:stacked-boards], density: 450 kg/m3, source: *softwood }
      - { name: solid timber, kind: solid-timber, like: [kind:timber], density: 450 kg/m3, source: *softwood }
      # The density of these two differs too much between species and products for one figure.
      - { name: solid timber, kind: solid-timber, like: [kind:hardwood] }
      - { name: masonry, kind: heavy, like: [kind:masonry] }
      - { name: concrete, kind: heavy, like: [kind:concrete], density: 2400 kg/m3, source: unconfirmed }
      - { name: render, kind: plaster, like: [kind:plaster, kind:gypsum-plaster], density: 1200 kg/m3, source: "TRADA, gypsum plaster" }

  layerCodes:
    description: The abbreviations in VaBDat codes. The first row that fits counts.
    rows:
      # As Châteauvieux-Hellwig et al. (2020) explain them in their Figure 4.
      - { code: sCE, materials: [screed] }
      - { code: ipMF, materials: [mineral wool], number: stiffness, underScreed: true }
      - { code: iMW, materials: [mineral wool] }
      - { code: bCLT, materials: [CLT] }
      - { code: bGP, materials: [gypsum board] }
      - { code: frM, materials: [metal studs] }
      # These occur in published codes; their meaning is inferred.
      - { code: bGF, materials: [gypsum fibre board] }
      - { code: bOSB, materials: [OSB] }
      - { code: bPW, materials: [plywood] }
      - { code: bBST, materials: [stacked boards] }
      - { code: frT, materials: [studs] }
      - { code: ac, materials: [air] }
      - { code: wB, materials: [fill], number: mass }

  massLaws:
    description: >
      Rw = slope lg m' + offset for a bare element, within the range that VBAcoustic (TH Rosenheim) accepts. The first
      row that fits counts.
    rows:
      - { system: solid-timber, kinds: [wall], slope: 25, offset: -7, from: 35 kg/m2, to: 160 kg/m2, source: VBAcoustic }
      - { system: solid-timber, kinds: [slab], withFill: true, slope: 20, offset: 10, from: 140 kg/m2, to: 250 kg/m2, source: VBAcoustic }
      # The source gives floors no lower end; that of walls is taken.
      - { system: solid-timber, kinds: [slab], slope: 25, offset: -7, from: 35 kg/m2, to: 100 kg/m2, source: VBAcoustic }
      # The source states this range for timber-concrete composite floors only; no wider one is confirmed.
      - { system: heavy, kinds: [wall, slab], slope: 30.9, offset: -22.2, from: 180 kg/m2, to: 500 kg/m2, source: VBAcoustic }

settings:
  acousticValues:
    catalogues: $catalogue
    starterCatalogue: ../catalogues/starter.yaml
    useStarterCatalogue: $useStarterCatalogue
    estimateFromMass: $estimateFromMass
    layerTolerance: $layerTolerance
    leastLiningShare: $leastLiningShare
    acousticMaterials: $acousticMaterials
    layerCodes: $layerCodes
    massLaws: $massLaws
