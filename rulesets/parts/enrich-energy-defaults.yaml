format: 1
description: >
  Typical values for a first simulation. Every row is an estimate: a name says little about the product or the room
  behind it. EN 12524:2000 and the ASHRAE Handbook of Fundamentals (2013) are cited as the Python library ht lists
  them, and TEASER is the UseConditions.json of RWTH-EBC/TEASER.

# The first row that fits counts, so the special comes before the general.
materials:
  - material: kind:mineral-wool
    conductivity: 0.04 W/mK
    density: 32 kg/m3
    specificHeat: 840 J/kgK
    source: ASHRAE 2013, felted mineral wool
    estimate: true
  - material: kind:eps
    conductivity: 0.0355 W/mK
    density: 20 kg/m3
    specificHeat: 1470 J/kgK
    source: ASHRAE 2013, moulded polystyrene beads
    estimate: true
  - material: kind:gypsum-board
    conductivity: 0.25 W/mK
    density: 900 kg/m3
    specificHeat: 1000 J/kgK
    source: EN 12524, plasterboard
    estimate: true
  - material: kind:aerated-concrete
    conductivity: 0.2 W/mK
    density: 615 kg/m3
    specificHeat: 840 J/kgK
    source: ASHRAE 2013, aerated concrete
    estimate: true
  - material: kind:reinforced-concrete
    conductivity: 2.3 W/mK
    density: 2300 kg/m3
    specificHeat: 1000 J/kgK
    source: EN 12524, concrete with 1 % steel
    estimate: true
  - material: kind:concrete
    conductivity: 2.0 W/mK
    density: 2400 kg/m3
    specificHeat: 1000 J/kgK
    source: EN 12524, dense concrete
    estimate: true
  - material: kind:brick
    conductivity: 0.78 W/mK
    density: 1760 kg/m3
    specificHeat: 800 J/kgK
    source: ASHRAE 2013, fired clay brick
    estimate: true
  - material: kind:plaster
    conductivity: 0.8 W/mK
    density: 1600 kg/m3
    specificHeat: 1000 J/kgK
    source: EN 12524, lime and sand plaster
    estimate: true
  - material: kind:osb
    conductivity: 0.13 W/mK
    density: 650 kg/m3
    specificHeat: 1700 J/kgK
    source: EN 12524, oriented strand board
    estimate: true
  - material: [kind:timber, kind:plywood]
    conductivity: 0.13 W/mK
    density: 500 kg/m3
    specificHeat: 1600 J/kgK
    source: EN 12524, timber and plywood of 500 kg/m3
    estimate: true
  - material: kind:bitumen
    conductivity: 0.23 W/mK
    density: 1100 kg/m3
    specificHeat: 1000 J/kgK
    source: EN 12524, bitumen sheet
    estimate: true
  - material: kind:ceramic
    conductivity: 1.3 W/mK
    density: 2300 kg/m3
    specificHeat: 840 J/kgK
    source: EN 12524, ceramic tiles
    estimate: true
  - material: kind:steel
    conductivity: 50 W/mK
    density: 7800 kg/m3
    specificHeat: 450 J/kgK
    source: EN 12524, steel
    estimate: true

# Only where the name tells what the element is made of.
constructions:
  - construction: [wall, floor]
    type: ["concrete wall*", "concrete slab*", "*reinforced concrete*", "*stahlbeton*"]
    layers: [{ material: Reinforced concrete }]
    source: the element's name
    estimate: true

fillings:
  - { filling: [window, panel], external: true, uValue: 1.3 W/m2K, solarHeatGain: 0.6, lightTransmittance: 0.78, source: "unsourced, for coated double glazing", estimate: true }
  - { filling: door, external: true, uValue: 1.8 W/m2K, source: "unsourced, for an insulated door", estimate: true }

rooms:
  - room: use:meeting
    areaPerOccupant: 3 m2
    occupantGain: 70 W
    lightingGain: 15.9 W/m2
    equipmentGain: 2 W/m2
    airChanges: 0.2
    lightingSchedule: &daytime [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0]
    equipmentSchedule: [0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.6, 1, 0.4, 0.1, 0.1, 0.6, 1, 0.4, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1]
    occupancySchedule: [0, 0, 0, 0, 0, 0, 0, 0.2, 0.4, 0.6, 0.8, 0.8, 0.4, 0.6, 0.8, 0.8, 0.4, 0.2, 0, 0, 0, 0, 0, 0]
    source: TEASER, meeting room
    estimate: true
  - room: use:office
    areaPerOccupant: 14 m2
    occupantGain: 70 W
    lightingGain: 12.5 W/m2
    equipmentGain: 7 W/m2
    airChanges: 0.2
    lightingSchedule: *daytime
    equipmentSchedule: [0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.2, 0.4, 0.6, 0.8, 0.8, 0.4, 0.6, 0.8, 0.8, 0.4, 0.2, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1]
    occupancySchedule: [0, 0, 0, 0, 0, 0, 0, 0.2, 0.4, 0.6, 0.8, 0.8, 0.4, 0.6, 0.8, 0.8, 0.4, 0.2, 0, 0, 0, 0, 0, 0]
    source: TEASER, group office
    estimate: true
  - room: ["use:living", "use:bedroom", "use:habitable", "use:dining"]
    areaPerOccupant: 50 m2
    occupantGain: 70 W
    lightingGain: 7 W/m2
    equipmentGain: 2 W/m2
    airChanges: 0.2
    lightingSchedule: *daytime
    equipmentSchedule: [0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.5, 1, 0.5, 0.5, 0.5, 1, 1, 0.5, 0.5, 0.5, 1, 1, 1, 1, 0.5, 0.5, 0.5, 0.1]
    occupancySchedule: [1, 1, 1, 1, 1, 1, 0.8, 0.6, 0.4, 0.4, 0.4, 0.6, 0.8, 0.6, 0.4, 0.4, 0.6, 0.8, 0.8, 0.8, 0.8, 1, 1, 1]
    source: TEASER, living
    estimate: true
