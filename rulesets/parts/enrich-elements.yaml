format: 1
name: enrich-energy
description: Adds the storeys, slabs, roofs, windows and doors that a model lacks. Every element that it creates is a guess.

# All of these are estimates.
parameters:
  slabThickness: { default: 0.2, unit: m, description: "The thickness of a new floor or roof, where no room below gives it (an estimate)." }
  externalShare: { default: 0.25, description: The share of one side that must lie outdoors for an element to be external. }
  highestThreshold: { default: 0.3, unit: m, description: An opening that starts no higher above the floor can be a door. }
  doorWidths: { default: [0.6, 1.3], unit: m, description: The widths of openings in internal walls that get a door. }
  stairwellNames:
    description: The uses of rooms that may lack a floor, or patterns for their names.
    default: [stair, shaft, lift, "*void*", "*luftraum*", "*open to below*"]
  outdoorNames:
    description: The uses of spaces that are outdoors even where walls stand round them, or patterns for their names.
    default: [balcony, terrace, outdoor]

settings:
  spaces:
    outdoorNames: $outdoorNames

conditions:
  facesOutdoors: { fact: outdoorShare, atLeast: $externalShare }

  # Parts, ports and openings lie where their whole or host does.
  standsAlone:
    - none: whole
    - none: nestedIn
    - isNot: [IfcFeatureElement, IfcVirtualElement]

  namedLikeAVoid:
    any:
      - { first: [LongName, Name], default: "", like: $stairwellNames }
      - all: [{ fact: use, exists: true }, { fact: use, like: $stairwellNames }]
  # Where the storey has slabs, the modeller left this hole on purpose.
  stairwell:
    - { fact: isOverRoom, equals: true }
    - any: [namedLikeAVoid, { fact: isBesideSlab, equals: true }]
  lacksFloor:
    - { fact: openFloorShare, default: 0, above: 50 % }
    - not: stairwell
  lacksRoof: { fact: openCeilingArea, default: 0, atLeast: 1 m2 }
  looseRoofSlab:
    - IfcSlab
    - { fact: predefinedType, default: NOTDEFINED, equals: ROOF }
    - none: whole

  emptyWallOpening:
    - none: fillings
    - some: host.IfcWall
    - { fact: goesThrough, default: false, equals: true }
  # Smaller holes are for ducts and pipes. The other leaf of a cavity wall may hold the window.
  vacant:
    - emptyWallOpening
    - { fact: clearWidth, atLeast: 0.4 m }
    - { fact: clearHeight, atLeast: 0.4 m }
    - { fact: blockedShare, below: 50 % }
    - none: { occupants: { class: [IfcDoor, IfcWindow, IfcCurtainWall, IfcPlate, IfcFlowSegment], covering: 20 %, within: 0.3 m } }
  walkable:
    - { fact: sillHeight, atMost: $highestThreshold }
    - { fact: clearHeight, atLeast: 1.8 m }
    - { fact: clearWidth, atLeast: 0.6 m }

facts:
  unrelatedFillings:
    occupants: { class: [IfcDoor, IfcWindow], covering: 70 % }
    where: { none: FillsVoids }
  roomsWithoutFloor: parts.IfcSpace.lacksFloor
  roomsWithoutRoof: parts.IfcSpace.lacksRoof

rules:
  - id: enrich/space-storey
    description: A space that is part of nothing joins the storey that it starts in.
    for: IfcSpace
    when: { none: container }
    then:
      - relate: { partOf: { fact: storeyByHeight } }
    examples:
      pass: [{ in: null, box: [4, 3, 2.5] }]
      fail: [{ box: [4, 3, 2.5] }]

  - id: enrich/element-storey
    description: A building element that nothing contains joins the storey of its host, or the one that it starts in.
    for: IfcBuildingElement
    when: [{ none: ContainedInStructure }, standsAlone]
    then:
      - relate: { containedIn: { first: [storey, storeyByHeight] } }
    examples:
      pass: [{ class: IfcWall, in: null, box: [4, 0.2, 2.5] }]
      fail: [{ class: IfcWall, box: [4, 0.2, 2.5] }]

  - id: enrich/floor-slab
    description: Rooms that have no floor get a slab, which reaches under their walls. Stairwells and voids stay open.
    for: IfcBuildingStorey
    when: { some: roomsWithoutFloor }
    then:
      - addSlabs: { as: floor, rooms: { fact: roomsWithoutFloor }, thickness: $slabThickness }
    examples:
      pass:
        - - &room { class: IfcSpace, box: [4, 3, 2.5] }
          - &south { class: IfcWall, id: south, box: [4.4, 0.2, 2.5], at: [-0.2, -0.2, 0] }
          - &north { class: IfcWall, box: [4.4, 0.2, 2.5], at: [-0.2, 3, 0] }
          - &west { class: IfcWall, box: [0.2, 3, 2.5], at: [-0.2, 0, 0] }
          - &east { class: IfcWall, box: [0.2, 3, 2.5], at: [4, 0, 0] }
      fail:
        - [*room, *south, *north, *west, *east, { class: IfcSlab, box: [4, 3, 0.2], at: [0, 0, -0.2] }]

  - id: enrich/roof-slab
    description: Rooms that are open to the sky get a roof slab on their ceiling, which reaches over their walls.
    for: IfcBuildingStorey
    when: { some: roomsWithoutRoof }
    then:
      - addSlabs: { as: roof, rooms: { fact: roomsWithoutRoof }, thickness: $slabThickness }
    examples:
      pass: [[*room, *south, *north, *west, *east]]
      fail:
        - [*room, *south, *north, *west, *east, { class: IfcSlab, box: [4, 3, 0.2], at: [0, 0, 3.5] }]
        - [*room, *south] # open on three sides
        - [{ class: IfcSpace, LongName: Courtyard, box: [4, 3, 2.5] }, *south, *north, *west, *east]
        - [*room, *south, *north, *west, *east, { class: IfcRoof, box: [4, 3, 0.3] }] # the room stands out of its roof

  - id: enrich/roof
    description: The roof slabs of a storey that are part of nothing become the parts of one IfcRoof.
    for: IfcBuildingStorey
    when: { some: contents.looseRoofSlab }
    then:
      - addRoof: { slabs: { fact: contents.looseRoofSlab } }
    examples:
      pass: [{ class: IfcSlab, PredefinedType: ROOF }]
      fail: [{ class: IfcSlab, PredefinedType: ROOF, partOf: { class: IfcRoof } }]

  - id: enrich/fill-relation
    description: A door or window that stands in an empty opening, and fills no other, is related to it.
    for: IfcOpeningElement
    when: [emptyWallOpening, { count: unrelatedFillings, equals: 1 }]
    then:
      - fillWith: { element: { fact: unrelatedFillings } }
    examples:
      pass:
        - - *south
          - &windowHole { class: IfcOpeningElement, id: hole, voids: south, box: [1.2, 0.2, 1.2], at: [1, -0.2, 0.9] }
          - &window { class: IfcWindow, box: [1.2, 0.06, 1.2], at: [1, -0.1, 0.9] }
      fail: [[*south, *windowHole]]

  - id: enrich/window
    description: An empty opening to the outside that nobody could walk through gets a window.
    for: IfcOpeningElement
    when: [vacant, facesOutdoors]
    unless: walkable
    then:
      - addFilling: { as: window, because: the opening in an external wall was empty; it may be a vent }
    examples:
      pass: [[*south, *windowHole]]
      fail:
        - [*south, *windowHole, *window]
        - [*south, { class: IfcOpeningElement, voids: south, box: [1.2, 0.1, 1.2], at: [1, -0.1, 0.9] }] # a recess
        - [*south, *windowHole, { class: IfcWall, box: [4, 0.2, 2.5], at: [0, 0.05, 0] }] # a hole in the cladding only

  - id: enrich/external-door
    description: An empty opening to the outside that one can walk through gets a door.
    for: IfcOpeningElement
    when: [vacant, facesOutdoors, walkable]
    then:
      - addFilling: { as: door, because: the opening in an external wall was empty; it may be a tall window or a gateway }
    examples:
      pass: [[*south, { class: IfcOpeningElement, voids: south, box: [1, 0.2, 2.1], at: [1, -0.2, 0] }]]
      fail: [[*south, *windowHole]]

  - id: enrich/internal-door
    description: An empty opening of a door's size in an internal wall gets a door. A wider one stays a passage.
    for: IfcOpeningElement
    when: [vacant, walkable, { fact: clearWidth, between: $doorWidths }]
    unless: facesOutdoors
    then:
      - addFilling: { as: door, because: the opening in an internal wall was empty; it may be an open passage }
    examples:
      pass:
        - - *room
          - *south
          - *north
          - *west
          - *east
          - &partition { class: IfcWall, id: partition, box: [0.1, 3, 2.5], at: [2, 0, 0] }
          - { class: IfcOpeningElement, voids: partition, box: [0.1, 0.9, 2.1], at: [2, 1, 0] }
      fail:
        - [*room, *south, *north, *west, *east, *partition, { class: IfcOpeningElement, voids: partition, box: [0.1, 2, 2.1], at: [2, 0.5, 0] }]
