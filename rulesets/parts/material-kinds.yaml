format: 1
description: >
  What a material is, going by its name in English, German, French, Dutch, Swedish, Norwegian, Danish or Finnish.
  Domains hang their roles and values on these kinds; the table itself holds no value.

# Each kind, with the wider kinds that it belongs to. What is said of a wider kind holds for it too.
kinds:
  concrete: []
  reinforced-concrete: [concrete]
  masonry: []
  brick: [masonry] # solid clay; perforated bricks conduct far less, and are plain masonry
  sand-lime: [masonry]
  concrete-block: [masonry]
  lightweight-concrete: [masonry]
  aerated-concrete: [lightweight-concrete]
  stone: []
  timber: [] # softwood, or wood of no named species
  lumber: [timber]
  mass-timber: [timber]
  clt: [mass-timber]
  glulam: [mass-timber]
  lvl: [mass-timber]
  stacked-boards: [mass-timber]
  hardwood: []
  frame: [] # a layer of studs, joists or rafters
  metal-frame: [frame]
  insulated-frame: [frame, insulation]
  insulated-metal-frame: [metal-frame, insulated-frame]
  battens: []
  resilient-channel: []
  elastomer: []
  wood-board: []
  sheathing: [wood-board]
  osb: [wood-board]
  plywood: [wood-board]
  plywood-sheathing: [plywood, sheathing]
  chipboard: [wood-board]
  mdf: [wood-board]
  boarding: []
  gypsum: []
  gypsum-board: [gypsum]
  gypsum-fibre: [gypsum]
  gypsum-plaster: []
  plaster: []
  screed: []
  dry-screed: [screed]
  fill: []
  earth: []
  insulation: []
  mineral-wool: [insulation]
  polystyrene: [insulation]
  eps: [polystyrene]
  xps: [polystyrene]
  polyurethane: [insulation]
  wood-fibre: [insulation]
  wood-wool: [insulation]
  cellulose: [insulation]
  air: []
  ventilated-air: [air]
  ventilated-battens: [battens, ventilated-air]
  membrane: []
  bitumen: [membrane]
  flooring: []
  ceramic: [flooring]
  roofing: []
  cladding: []
  concrete-cladding: [cladding, concrete]
  masonry-cladding: [cladding, masonry]
  lining: [] # a facing shell, suspended ceiling or finish of no named material
  glass: []
  metal: []
  steel: [metal]
  stainless-steel: [metal]
  aluminium: [metal]
  plastic: []
  paint: []

settings:
  materials:
    # Parts of these classes are the frame of their wall or slab, whatever they are made of.
    framingClasses: [IfcMember, IfcBeam, IfcColumn]
    # An estimate. Layers that miss the body by more describe something else.
    layerMismatch: 25 %

# The first row that fits counts, so the special comes before the general, and a product before what it is made from.
# A row fits a name that has one of its "words", one of "with" if that is given, and none of "unless".
# Words are whole words; * lets one go on, as in a compound, and a space may be absent. Case, accents, digits and
# punctuation do not count, and ä is ae.
names:
  - kind: elastomer
    words: ["elastomer*", elastic, "elastisch*", élastique, "sylomer*", "sylodyn*", xylofon, regufoam, "resilient strip*", "resilient layer*",
            "*entkoppl*", "schallschutzlager*", "gummilager*", oplegrubber, bande résiliente]
    unless: ["*bitum*", "*schütt*", "*splitt*", "*chipping*", "*belag*", "*membran*"]
  - kind: resilient-channel
    words: [resilient, "*federschiene*", "*schwingbügel*", "*federbügel*", "veerregel*", "akustikprofil*", "lydbøyle*", "lydbøjle*"]
    unless: ["floor*", "tile*"]

  # ---- Frames share their layer, and often their name, with what fills them.
  - kind: insulated-metal-frame
    words: &metalFrames ["metal stud*", "steel stud*", "metall ständer*", "cw profil*", "steel framing", "metal framing", ossature métallique,
                         "stålreg*", "stålstender*", "teräsranka*"]
    with: &insulations ["insulat*", "*dämm*", "*d mmung*", "*isol*", "*wool", "*wolle*", "*cellulose*", "*zellulose*", "*eriste*"]
  - { kind: metal-frame, words: *metalFrames }
  - kind: insulated-frame
    words: &frames [stud, studs, "studwork", "studwall*", "studding", "*joist*", "rafter*", frame, framed, framing, "timberfram*", "*ständer*", "*rahmen*",
                    "*riegel*", "*gefach*", "*balken*", "*sparren*", "konstruktionsholz*", "holzelement*", "holztafel*", kvh, "ossature*", "solive*", "chevron*", hsb, "houtskelet*",
                    "balklaag*", "regelwerk", "*reglar", "regelstomme", "regelvägg*", "*stender*", "bindingsverk*", "*bjelkelag*", "träbjälklag*",
                    "bjælkelag*", "puurunko*"]
    with: *insulations
    unless: &noFrames ["*beton*", concrete, "aufsparren*", "untersparren*", door, window, "tür*", "fenster*", "alumin*"]
  - { kind: frame, words: *frames, unless: *noFrames }
  - kind: ventilated-battens
    words: &battens ["*batten*", "*lattung*", latten, dachlatten, holzlatten, konterlatten, furring, firring, "*liteau*", "tasseau*", "tengel*", "rachel*", "*läkt", "*lekt", "*lekter",
                     "*lægte*", "koolaus*"]
    with: &ventilated [ventilated, vented, "hinterlüft*", "belüftet*", "ventilé*", geventileerde, "ventilerad*", ventilert, ventileret]
    unless: &unventilated [non, not, nicht, niet, ikke, slightly, schwach, faiblement, zwak]
  - { kind: battens, words: *battens }

  # ---- Sheets and air
  - { kind: roofing, words: ["shingle*", "*schindel*", "roof tile*", "roofing tile*", "dachziegel*", "ziegeldach*", "dachstein*", "tuile*", "dakpan*", "takpann*", "takstein*", "tagsten*"] }
  - { kind: bitumen, words: ["*bitum*", roofing felt, "dachpappe*", "takpapp*", "tagpap*"], unless: ["*faser*", "fib*"] }
  - kind: membrane
    words: ["*membra*", "*folie*", foil, "vapor", "vapour", barrier, retarder, "damp proof*", dpm, epdm, "waterproofing", "geotextil*", "*rieselschutz*",
            "*dampfbrems*", "*dampfsperr*", "*trennlage*", "*abdichtung*", "luftdicht*", "winddicht*", "unterspann*", "unterdeckbahn*", "*vlies",
            pare vapeur, pare pluie, pare air, étanchéité, "damprem*", "ångspärr*", "dampsperre*", "dampspærre*", "vindsperre*", "höyrynsulku*"]
    unless: [insulation, "*wool", "*wolle*", "*board", "*platte*"]
  - kind: ventilated-air
    words: [air, airspace, airgap, cavity, gap, void, space, layer, luft, "luftschicht*", "luftraum*", "*spouw", "luftspalt*", hulrum]
    with: *ventilated
    unless: *unventilated
  - { kind: ventilated-air, words: ["*hinterlüftung*", "tuuletusrako*", "tuuletusväli*"], unless: [ohne] }
  - kind: air
    words: ["air gap*", "air space*", "air layer*", air cavity, "*luftschicht*", "*luftraum*", "luftspalt*", "luftzwischenraum*", lame d air, vide d air,
            "luchtspouw*", "luchtlaag*", "ilmarako*", "ilmaväli*"]
    unless: *insulations

  # ---- Insulation, and what only sounds like it
  - { kind: aerated-concrete, words: ["*poren beton*", "gas beton*", aircrete, aac, ytong, siporex, béton cellulaire, "cellenbeton*", "porebeton*"] }
  - { kind: aerated-concrete, words: [aerated, autoclaved, cellular], with: [concrete, "block*"] }
  - kind: lightweight-concrete
    words: ["*leicht beton*", "dämmbeton*", "schaumbeton*", "blähbeton*", "bimsbeton*", "holzbeton*", "holzspanbeton*", foam concrete, foamed concrete,
            insulating concrete, light concrete, béton léger, "licht beton*", "schuimbeton*", "lättbetong*", "lettbetong*", "letbeton*", leca,
            "lättklinker*", "lettklinker*", "letklinker*", "kevytbetoni*"]
  - { kind: lightweight-concrete, words: [light weight, leicht], with: [concrete, beton], unless: [screed] }
  - { kind: masonry, words: ["*dämmziegel*", "*dämmstein*"] }
  - { kind: glass, words: ["*verglasung*", "isolierglas*", glazing, "vitrage*", "*beglazing", "isolatieglas*", "isolerglas*", insulating glass, insulated glass] }
  - kind: mineral-wool
    words: ["*mineral wool*", "mineral fib*", "*rock wool*", "stone wool*", "glass wool*", "fiberglass batt*", "*mineral woll*", "*mineralfaser*", "*stein woll*",
            "*glas woll*", "laine min*", laine de roche, laine de verre, minerale wol, "steenwol*", "glaswol*", "rotswol*", "mineralul*", "stenul*",
            "steinull*", "glasul*", "glassull*", "mineraalivilla*", "kivivilla*", "lasivilla*"]
  - { kind: xps, words: [xps, "styrodur*"] }
  - { kind: xps, words: &polystyrenes ["*polystyr*"], with: ["extru*", "geëxtrudeerd*"] }
  - { kind: eps, words: [eps, pse, "styropor*", "piepschuim"], unless: &bound ["*beton*", concrete] }
  - { kind: eps, words: *polystyrenes, with: ["expan*", "geëxpandeerd*", "ekspan*"] }
  - { kind: polystyrene, words: ["*polystyr*", "cellplast*"], unless: *bound }
  - { kind: polyurethane, words: ["polyuret*", polyiso, "polyisocyan*", pur, pir], unless: [paint, coating, "*lack*", "*beschichtung*"] }
  - { kind: mdf, words: [mdf, hdf, "medium density fib*", "mitteldichte*", hardboard, "hartfaser*"] }
  - { kind: wood-wool, words: ["wood wool*", "*holz woll*", heraklith, "houtwol*", "träull*", "treull*", "træuld*", "træbeton*"] }
  - kind: wood-fibre
    words: ["wood fib*", "*holz faser*", "*weichfaser*", "fibre de bois", "fibres de bois", laine de bois, "houtvezel*", "träfib*", "trefib*", "puukuitu*"]
  - { kind: cellulose, words: ["*cellulos*", "*zellulose*", isofloc, "selluvilla*"] }
  - kind: insulation
    words: ["insulat*", "*dämm*", "*d mmung*", "isol*", "*isolatie*", "*isolering*", "*isolasjon*", "*isolierung*", "*wool", "*wolle", "*foam*", "*schaum*",
            "*trittschall*", impact sound, wdvs, etics, eifs, laine, "*eriste*"]
    unless: [carpet, "*teppich*", "*isolator*"]

  # ---- Floors, boards and finishes
  - { kind: dry-screed, words: ["dry screed*", "*trockenestrich*", "*estrichelement*", chape sèche, droge dekvloer] }
  - { kind: screed, words: ["*screed*", "*estrich*", "unterlagsboden*", "gussasphalt*", gyp crete, chape, "*dekvloer*", "avjämning*", "påstøp*", "avretting*", "afretning*"] }
  - { kind: gypsum-fibre, words: ["gypsum fib*", "*gips faser*", "fermacell*", "fibre gypse", "fibres gypse", "gipsvezel*", "fibergips*"] }
  - { kind: gypsum-plaster, words: ["*gips putz*", "gypsum plaster*", "gipspleister*", enduit plâtre], unless: ["*board*"] }
  - kind: gypsum-board
    words: ["*plaster board*", "dry wall*", wallboard, sheetrock, gwb, "*gips karton*", "gips platte*", "gipsbauplatte*", "gipsfeuerschutz*", "gkf*", "gkb*", rigips,
            "gyproc", plaque de plâtre, plaques de plâtre, "placo*", "gipsplat*", "gipsskiv*", "gipsplade*", "kipsilevy*"]
  - { kind: gypsum-board, words: [gypsum, gyp], with: ["*board*", bd, sheathing, "panel*"] }
  - { kind: gypsum, words: ["gyps*", gyp, "*gips*", plâtre, "kipsi*"] }
  - kind: plaster
    words: [plaster, plasters, plastering, plasterwork, render, renders, rendering, "*stucco*", "*putz", "putzschicht*", "putzsystem*", "enduit*", crépi, stuc, "stucwerk*", "*pleister*", puts, puss, puds,
            "rappaus*"]
  - { kind: osb, words: ["osb*", "oriented strand*", "grobspan*"] }
  - { kind: clt, words: [clt, "cross lam*", x lam, bsp, "*brett sperr*", klh, "leno*", lamellé croisé, "kruislaag*", kl trä, "korslimm*", "krysslim*", "krydslamin*"] }
  - { kind: lvl, words: [lvl, "kerto*", "laminated veneer*", "*furnierschicht*", lamibois] }
  - { kind: plywood-sheathing, words: &sheathings [sheathing, "*beplankung*"], with: ["*plywood*", "*sperrholz*"] }
  - { kind: plywood, words: ["*plywood*", "*sperrholz*", "multiplex*", "contre plaqué*", triplex, underlayment, "kryssfin*", "krydsfin*", "*vaneri*"] }
  - { kind: chipboard, words: ["chip board*", "particle board*", "*spanplatte*", "aggloméré", "spaanplaat*", "spånskiv*", "sponplate*", "spånplade*", "lastulevy*"] }
  - { kind: ceramic, words: ["ceramic*", "porcelain*", "*fliese*", "*steinzeug*", "kerami*", "carrelage*", "céramique*", faïence, tegelwerk, "*tegels", "vloertegel*", "wandtegel*", kakel, flis, fliser], unless: ["teppich*", "beton*"] }
  - { kind: lining, words: ["ceiling tile*", acoustic ceiling, "suspended ceiling*", "unterdecke*", "abhangdecke*", "faux plafond*", "systeemplafond*", "undertak*"] }
  - kind: flooring
    words: ["*parquet*", "*parket*", flooring, "floor covering*", "carpet*", "*teppich*", tile, tiles, tiling, "linoleum*", "*belag*", laminat, laminaat, moquette, revêtement de sol,
            "tapijt*", "vloerafwerking*", "*gulvbel*", "golvbeläggning*"]
  - { kind: sheathing, words: *sheathings }
  - { kind: wood-board, words: ["*dreischicht*", "holzwerkstoff*"] }

  # ---- Structure
  - { kind: stacked-boards, words: ["*brettstapel*", "nail lam*", "dowel lam*", nlt, dlt, "dübelholz*"] }
  - { kind: glulam, words: ["glulam*", "glue lam*", "glued lam*", bsh, "*brettschicht*", "leimholz*", lamellé collé, gelamineerd hout, "limträ*", "limtre*", "liimapuu*"] }
  - { kind: mass-timber, words: [mass timber, solid timber, solid wood, "*massivholz*", bois massif, massief hout, "massivträ*", "massivtre*"] }
  - { kind: boarding, words: ["*boarding*", "weatherboard*", "*schalung*", larch, "lärche*", "volige*", "lambris", "*beschot", "råspont*", "träpanel*", "trepanel*"], unless: ["*beton*"] }
  - kind: boarding
    words: &claddings [cladding, siding, "*fassade*", "façade*", "*verkleidung*", "*bekleidung*", "bardage*", "*bekleding*", "*kledning*", "*beklädnad*", "*beklædning*", "fasad*"]
    with: &timbers ["*timber*", "*wood*", "*holz*", spruce, pine, fir, cedar, "fichte*", tanne, "kiefer*", "douglas*", bois, sapin, épicéa, "*hout*", vuren, grenen,
                    trä, tre, "*virke", furu, puu, "puutavara*"]
  - { kind: cladding, words: ["fibre cement*", "fiber cement*", "*faserzement*", "fibre ciment*", "fibro ciment*", "vezelcement*", "fibersement*", eternit] }
  - { kind: concrete-cladding, words: *claddings, with: &concretes ["*concrete*", "*beton*", "бетон*"] }
  - { kind: masonry-cladding, words: *claddings, with: ["brick*", masonry, "*mauerwerk*", "*ziegel*", "*klinker*"] }
  - { kind: sand-lime, words: ["sand lime*", "calcium silicate*", "*kalk sand*", ks, "silico calcaire*", "kalkzand*"] }
  - { kind: concrete-block, words: [cmu, "parpaing*", "betonstein*", "betonsteen*", "betonblo*", "betongblo*", "hohlblock*"] }
  - { kind: concrete-block, words: *concretes, with: ["block*", "brick*", masonry, bloc, blocs], unless: [cast, situ] }
  - { kind: masonry, words: ["brick*"], with: [hollow, perforated, cellular, "*block*"] }
  - { kind: brick, words: ["brick*", "vollziegel*", "*klinker*", "brique pleine", "briques pleines", "baksteen*", tegel, tegl, "teglst*", "mursten*", "murstein*", "*tiili*"] }
  - { kind: reinforced-concrete, words: ["*stahl beton*", "spannbeton*", stb, "железобетон*", "teräsbetoni*", "jernbeton*"] }
  - { kind: reinforced-concrete, words: *concretes, with: [reinforced, "bewehrt*", armiert, armé, gewapend, armerad, armert, armeret], unless: [non, not, nicht] }
  - { kind: concrete, words: *concretes }
  - kind: masonry
    words: [masonry, block, blocks, blockwork, "*mauerwerk*", "*ziegel*", "backstein*", poroton, porotherm, "maçonnerie*", "brique*", "*metselwerk*", "murverk*", "murværk*"]
    unless: [grout, mortar, "*mörtel*", glass, "*wood*", "*timber*"]
  - { kind: cladding, words: *claddings }
  - kind: fill
    words: ["*chipping*", "gravel*", "ballast*", fill, hardcore, "*splitt*", "*kies", "kies*", "*schüttung*", "*schotter*", "gravier*", "gravillon*", grind, grus, singel, pukk,
            "makadam*", sepeli]
    unless: [gradient, solid, ifc, pattern] # hatchings of drawing programs
  - { kind: lumber, words: [lumber] }
  - kind: hardwood
    words: ["hard wood*", oak, beech, birch, maple, cherry, walnut, teak, "hartholz*", "laubholz*", "eiche*", "buche*", "birke*", chêne, hêtre, "hardhout*", "eiken*"]
  - { kind: timber, words: *timbers }

  # ---- What a name says only where it says nothing above
  - { kind: stainless-steel, words: [stainless, "*edelstahl*", "inox*", rvs, "rostfri*", "rustfri*"] }
  - { kind: steel, words: ["*steel*", "*stahl*", acier, "staal*", stål, "stålprofi*", "stålplåt*", "teräs*"] }
  - { kind: aluminium, words: ["alumin*", alu, "alumiini*"] }
  - { kind: metal, words: ["metal*", "*blech*", zinc, zink, copper, "kupfer*", cuivre, koper, iron, brass, bronze, plåt], unless: ["*glas*"] }
  - { kind: glass, words: [glass, "*glas", verre, lasi], unless: ["fib*", "*faser*"] }
  - { kind: stone, words: ["*stone", "granit*", marble, "marmor*", slate, "*naturstein*", "sandstein*", "kalkstein*", "schiefer*", pierre, marbre, "natuursteen*", "natursten*"] }
  - { kind: earth, words: [earth, soil, sand, grass, erde, "erdreich*", gras, "*begrünung*", terre, sable, zand, grond, jord] }
  - { kind: roofing, words: [roofing, "*dachdeckung*", "*eindeckung*", couverture, "dakbedekking*", "taktekking*", "taktäckning*"] }
  - { kind: plastic, words: ["plastic*", pvc, vinyl, "polycarbonat*", "acryl*", "*kunststof*", plastique, plast, "muovi*"] }
  - { kind: paint, words: [paint, farbe, lack, "*anstrich*", peinture, verf, maling, färg, maali] }
  - { kind: lining, words: [finish, finishes, finishing, lining, facing shell, service cavity, "*vorsatz*", "installationsebene*", "doublage*", "voorzetwand*"] }
  - { kind: air, words: [air, cavity, luft, "*spouw", lucht, "hohlraum*", hulrum, hulrom, ilma], unless: [handling, "condition*", "duct*", terminal, wall, "tight*"] }
