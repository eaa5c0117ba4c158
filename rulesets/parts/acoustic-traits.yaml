format: 1
name: acoustics
description: >
  What the layers of a wall or slab tell of its construction, by the "kind" that acousticMaterials gives each. It holds
  wherever a ruleset gives no other value under "settings".

settings:
  acousticValues:
    layerGroups:
      frames: [frame]
      boards: [gypsum-board, gypsum-fibre, wood-board]
      cavities: [air, insulation, mineral-fibre, wood-fibre]
      soft: [air, battens, resilient, frame, insulation, mineral-fibre, wood-fibre]
      betweenLeaves: [air, resilient, insulation, mineral-fibre, wood-fibre]
      screeds: [wet-screed, dry-screed]
      fills: [fill]
      foils: [membrane]
      negligible: [membrane, flooring]
    thickestBoard: 24 mm

    # In each table the first row that fits counts, and a row fits where all that it names is so.

    # layer: the frame in the core, else its thickest layer of a kind named here.
    # boards: how many faces are boarded, where the core is all cavity.
    systems:
      - { value: timber-frame, layer: [frame] }
      - { value: heavy, layer: [heavy] }
      - { value: solid-timber, layer: [solid-timber] }
      - { value: solid-timber, layer: [wood-board], thickerThan: 50 mm }
      - { value: timber-frame, boards: 2, assumes: boards on both sides of a cavity stand on a frame }

    # layer: a wall's outermost, foils apart. on: the next one of another kind.
    facings:
      - { value: gypsum-fibre, layer: [gypsum-fibre] }
      - { value: timber, layer: [wood-board, solid-timber] }
      - { value: gypsum-on-board, layer: [gypsum-board], on: [wood-board, solid-timber] }
      - { value: gypsum-on-board, layer: [gypsum-board], assumes: '"{layer}" acts as it would on a wood-based board' }

    # layer: a floor's topmost loose layer of a kind named here. on: the next one below of a kind named here.
    screeds:
      - { value: dry, layer: [dry-screed, gypsum-fibre], on: [insulation, mineral-fibre, wood-fibre] }
      - { value: wet-on-mineral-fibre, layer: [wet-screed], on: [mineral-fibre], because: 'layer "{on}"' }
      - { value: wet-on-wood-fibre, layer: [wet-screed], on: [wood-fibre], because: 'layer "{on}"' }
      - { value: wet-on-wood-fibre, layer: [wet-screed], on: [insulation], assumes: '"{on}" is wood fibre, the less favourable case' }

    # layer: the loose layer under a floor that the earliest row names; [] where nothing hangs there.
    # boards: how many lie below that layer.
    ceilings:
      - { value: rigid, system: solid-timber, because: a solid timber floor }
      - { value: resilient-two-boards, system: timber-frame, layer: [resilient], boards: 2 }
      - { value: resilient-one-board, system: timber-frame, layer: [resilient], boards: 1 }
      - { value: rigid, system: timber-frame, layer: [battens], because: &rigid no resilient layer under the joists }
      - { value: rigid, system: timber-frame, layer: [], because: *rigid }
