format: 1
name: beps-geometry
description: >
  The space boundaries that the file has are where they claim to be: on their space and their element, all round the
  space, opposite their partners, and internal or external as the building has it.

# The lengths are estimates, tried on models from ArchiCAD, Revit and Bonsai.
parameters:
  boundaryTolerance: { default: 0.03, unit: m, description: A boundary this near to a surface lies on it. }
  boundaryStandoff:
    default: 0.4
    unit: m
    description: >
      How far behind the face of its space a boundary may lie. Revit puts boundaries on the centre lines of walls,
      and ArchiCAD puts those of windows inside the opening.
  boundaryNarrowest: { default: 0.05, unit: m, description: Faulty strips that are narrower than this are left out. }
  boundaryFaultArea: { default: 0.1, unit: m2, description: The largest faulty area that is let pass. }

settings:
  boundaryGeometry:
    tolerance: $boundaryTolerance
    standoff: $boundaryStandoff
    narrowest: $boundaryNarrowest

conditions:
  # The outdoors has no body, and its boundaries only mirror those of the rooms.
  boundsOutdoors: { some: space.IfcExternalSpatialElement }
  markedVirtual:
    - { fact: boundary.PhysicalOrVirtualBoundary, default: NOTDEFINED, equals: VIRTUAL }
  markedInternal:
    - { fact: boundary.InternalOrExternalBoundary, default: NOTDEFINED, equals: INTERNAL }
  # EXTERNAL_FIRE is left out: it is the side towards a neighbouring building, which may be in the model.
  markedExternal:
    - { fact: boundary.InternalOrExternalBoundary, default: NOTDEFINED, oneOf: [EXTERNAL, EXTERNAL_EARTH, EXTERNAL_WATER] }
  markedSecondLevel:
    any:
      - some: boundary.IfcRelSpaceBoundary2ndLevel
      - { fact: boundary.Name, default: "", like: ["2nd*Level*", "Second*Level*"] }
  # Behind a type 2b boundary lies an element, so it has no partner and no side.
  marked2b:
    - { fact: boundary.Description, default: "", like: ["2b", "2b *", "type 2b"] }
  # Reveals and the steps between centre lines have no face of the space to look out from. Scraps cannot be at fault.
  revealOrScrap:
    any:
      - { fact: boundary.boundaryArea, atMost: $boundaryFaultArea }
      - { fact: isReveal, equals: true }
  indoorSpace: { fact: isRoom, equals: true }
  facesRoom: { some: spaceBehind.indoorSpace }
  facesOpenAir:
    - { fact: beyond, equals: air }
    - { fact: openShare, above: 0.9 }

rules:
  - id: geometry/boundary-on-space
    description: Each boundary lies on its space, or inside the construction just behind it.
    for: boundaryOffSpace
    unless: [boundsOutdoors]
    require:
      - { fact: area, atMost: $boundaryFaultArea }
    message: "{area} of this boundary's {boundary.boundaryArea} do not lie on {space}"
    fix: Check the height and outline of the room, and make the boundaries anew.
    groupBy: space
    examples:
      pass:
        - - &room { class: IfcSpace, id: room, box: [4, 3, 2.5] }
          - &wall { class: IfcWall, id: wall, box: [4, 0.2, 2.5], at: [0, -0.2, 0] }
          - &inside { class: IfcRelSpaceBoundary2ndLevel, RelatingSpace: room, RelatedBuildingElement: wall, InternalOrExternalBoundary: INTERNAL, surface: &south [[0, 0, 0], [4, 0, 0], [4, 0, 2.5], [0, 0, 2.5]] }
        - - *room
          - *wall
          - &centred { class: IfcRelSpaceBoundary, RelatingSpace: room, RelatedBuildingElement: wall, surface: [[0, -0.1, 0], [4, -0.1, 0], [4, -0.1, 2.5], [0, -0.1, 2.5]] }
      fail:
        - - *room # too tall
          - { class: IfcRelSpaceBoundary, RelatingSpace: room, surface: [[0, 0, 0], [4, 0, 0], [4, 0, 2.8], [0, 0, 2.8]] }
        - - *room # displaced into the room
          - { class: IfcRelSpaceBoundary, RelatingSpace: room, surface: [[0, 0.1, 0], [4, 0.1, 0], [4, 0.1, 2.5], [0, 0.1, 2.5]] }
      notApplicable: [[*room, *wall]]
      notEvaluated: [[*room, { class: IfcRelSpaceBoundary, RelatingSpace: room }]]

  - id: geometry/boundary-on-element
    description: Each physical boundary lies on or in its element, or on layers that lead to it.
    for: boundaryOffElement
    when: [{ some: element }]
    unless: [boundsOutdoors, markedVirtual, { some: element.IfcVirtualElement }, revealOrScrap]
    require:
      - { fact: area, atMost: $boundaryFaultArea }
    message: "{area} of this boundary's {boundary.boundaryArea} do not lie on {element}"
    fix: Extend the room and the element until they meet, and make the boundaries anew.
    groupBy: space
    examples:
      pass:
        - [*room, *wall, *inside]
        - [*room, *wall, *centred]
        - - *room # behind a lining
          - { class: IfcCovering, box: [4, 0.08, 2.5], at: [0, -0.08, 0] }
          - { class: IfcWall, id: wall, box: [4, 0.2, 2.5], at: [0, -0.28, 0] }
          - *inside
      fail:
        - [*room, { class: IfcWall, id: wall, box: [3, 0.2, 2.5], at: [0, -0.2, 0] }, *inside]
      notApplicable: [[*room, *wall]]
      notEvaluated: [[*room, { class: IfcWall, id: wall }, *inside]]

  - id: geometry/boundaries-close-space
    description: The boundaries of a room cover its whole hull, and its doors and windows have their own.
    for: boundaryGap
    when:
      - some: space.indoorSpace
      - none: space.parts.IfcSpace
    require:
      - any:
          - { fact: area, atMost: $boundaryFaultArea }
          # ArchiCAD writes no type 2b boundaries, such as opposite the end of a wall. No heat passes there.
          - { fact: area, minus: { fact: areaBeforeElements }, atMost: $boundaryFaultArea }
    message: "the boundaries leave {area} of this space open"
    fix: Let every element round the room bound it, and make the boundaries anew.
    cases:
      - when: [{ none: boundaries }]
        message: "this space has no boundaries, which leaves its {area} open"
      - when: [{ some: overrunFillings }]
        message: "{area} of this space lack their boundary, including that of {overrunFillings}"
    groupBy: space.storey
    examples:
      pass:
        - - *room
          - *wall
          - *inside
          - &north { class: IfcRelSpaceBoundary, RelatingSpace: room, surface: [[0, 3, 0], [4, 3, 0], [4, 3, 2.5], [0, 3, 2.5]] }
          - &west { class: IfcRelSpaceBoundary, RelatingSpace: room, surface: [[0, 0, 0], [0, 3, 0], [0, 3, 2.5], [0, 0, 2.5]] }
          - &east { class: IfcRelSpaceBoundary, RelatingSpace: room, surface: [[4, 0, 0], [4, 3, 0], [4, 3, 2.5], [4, 0, 2.5]] }
          - &floor { class: IfcRelSpaceBoundary, RelatingSpace: room, surface: [[0, 0, 0], [4, 0, 0], [4, 3, 0], [0, 3, 0]] }
          - &ceiling { class: IfcRelSpaceBoundary, RelatingSpace: room, surface: [[0, 0, 2.5], [4, 0, 2.5], [4, 3, 2.5], [0, 3, 2.5]] }
      fail:
        - [*room, *wall, *inside, *north, *west, *east, *floor]
        - [*room, *wall, *inside, *north, *west, *east, *floor, *ceiling, { class: IfcWindow, fills: { class: IfcOpeningElement, voids: wall, box: [1, 0.2, 1], at: [1, -0.2, 1] } }]
      notApplicable: [[*room, *wall]]

  - id: geometry/boundary-partners
    description: Opposite each internal boundary lies its partner, or a boundary of the room behind it.
    for: boundaryUnpaired
    when:
      - any: [markedInternal, { some: boundary.CorrespondingBoundary }]
    unless: [boundsOutdoors, marked2b, revealOrScrap]
    require:
      - { fact: area, atMost: $boundaryFaultArea }
    message: "no boundary of {spacesBehind} faces {area} of this boundary"
    fix: Check that both rooms reach the element between them, and make the boundaries anew.
    cases:
      - when: [{ some: boundary.CorrespondingBoundary }]
        message: "its partner {boundary.CorrespondingBoundary} does not face {area} of this boundary"
    groupBy: space
    examples:
      pass:
        - - *room
          - *wall
          - *inside
          - &hall { class: IfcSpace, id: hall, box: [4, 2, 2.5], at: [0, -2.2, 0] }
          - { class: IfcRelSpaceBoundary2ndLevel, RelatingSpace: hall, surface: [[0, -0.2, 0], [4, -0.2, 0], [4, -0.2, 2.5], [0, -0.2, 2.5]] }
      fail:
        - [*room, *wall, *inside, *hall]
        - - *room
          - *hall
          - { class: IfcRelSpaceBoundary2ndLevel, id: short, RelatingSpace: hall, surface: [[0, -0.2, 0], [2, -0.2, 0], [2, -0.2, 2.5], [0, -0.2, 2.5]] }
          - { class: IfcRelSpaceBoundary2ndLevel, RelatingSpace: room, CorrespondingBoundary: short, surface: *south }
      notApplicable: [[*room, *wall]]

  - id: geometry/boundary-side
    description: No room lies behind an external boundary, and no open air behind an internal one.
    for: boundarySide
    when:
      - any: [markedInternal, markedExternal]
    unless: [boundsOutdoors, marked2b, { none: space.indoorSpace }, revealOrScrap]
    require:
      - any:
          - all: [markedExternal, { not: facesRoom }]
          - all: [markedInternal, { not: facesOpenAir }]
          - { fact: area, atMost: $boundaryFaultArea }
          # A first-level boundary is not split where what lies behind it changes, so one part that agrees is enough.
          - all:
              - not: markedSecondLevel
              - some: allSides
                where:
                  - any:
                      - all: [markedExternal, { fact: beyond, equals: air }]
                      - all: [markedInternal, { fact: beyond, notEquals: element }, { not: facesOpenAir }]
                  - { fact: area, above: $boundaryFaultArea }
    message: "this boundary is internal, but the model has nothing beyond {area} of it"
    fix: Mark the element as external, or model what lies beyond it. Then make the boundaries anew.
    cases:
      - when: [markedExternal]
        message: "this boundary is external, but {spaceBehind} lies behind {area} of it"
        fix: Mark the element as internal, or split it where the room behind it ends. Then make the boundaries anew.
    groupBy: space
    examples:
      pass:
        - [*room, *wall, *inside, *hall]
        - - *room
          - *wall
          - &outside { class: IfcRelSpaceBoundary2ndLevel, RelatingSpace: room, InternalOrExternalBoundary: EXTERNAL, surface: *south }
        - - *room # first level, and external in part
          - *wall
          - &closet { class: IfcSpace, box: [2, 2, 2.5], at: [0, -2.2, 0] }
          - { class: IfcRelSpaceBoundary, Name: 1stLevel, RelatingSpace: room, InternalOrExternalBoundary: EXTERNAL, surface: *south }
        - [*room, *wall, *inside, { class: IfcWall, box: [4, 0.2, 2.5], at: [0, -1, 0] }] # a shaft
        - [*room, *wall, *outside, { class: IfcSpace, PredefinedType: EXTERNAL, box: [4, 2, 2.5], at: [0, -2.2, 0] }]
      fail:
        - [*room, *wall, *inside]
        - [*room, *wall, *outside, *closet]
      notApplicable: [[*room, *wall]]
