format: 1
name: enrich-boundaries
description: >
  Makes second-level space boundaries from the shapes of rooms and elements, and gives the boundaries that the file
  has their missing links.
# New slabs close rooms, and a shell that is part of a wall counts as that wall.
runsAfter: [enrich/floor-slab, enrich-timber/aggregate-shell]

# The lengths are estimates, tried on models from ArchiCAD and Revit.
parameters:
  replace: { default: false, description: Make all boundaries anew instead of keeping those that the file has. }
  groundLevel: { default: 0, unit: m, description: The height of the ground above the storey nearest to elevation 0. }
  boundaryDepth: { default: 1.2, unit: m, description: The thickest construction that passes heat; a thicker one gives type 2b. }
  boundaryCavity: { default: 0.1, unit: m, description: "The widest gap between a room and its element, or between two layers." }
  boundaryOpenArea: { default: 0, unit: m2, description: The largest open area of a room that is not reported. }
  # As boundaryFaultArea of beps, which reports a larger boundary that is off its element.
  boundaryFitArea: { default: 0.1, unit: m2, description: The largest area with a gap before its element that is not reported. }
  boundaryFitVolume: { default: 0.5, unit: m3, description: The largest volume inside slabs that is not reported. }

settings:
  boundaryEnrichment:
    groundLevel: $groundLevel
    depth: $boundaryDepth
    cavity: $boundaryCavity
    pairShare: 0.9

conditions:
  secondLevelBoundary:
    any:
      - IfcRelSpaceBoundary2ndLevel
      - { attribute: Name, default: "", like: ["2nd*Level*", "Second*Level*"] }
  needsBoundaries:
    - any:
        - { value: $replace, equals: true }
        - none: BoundedBy.secondLevelBoundary
    - { fact: isBoundedRoom, equals: true }

rules:
  - id: enrich/space-enclosed
    description: Each room that gets boundaries has an element or another room all round it.
    severity: warning
    for: IfcSpace
    when: [needsBoundaries]
    require:
      - { fact: hasClosedShape, equals: true }
      - { fact: openArea, atMost: $boundaryOpenArea }
    message: "this space is not enclosed: {openArea} of it meet neither an element nor a room, and are bounded virtually"
    fix: Extend the room to its walls, floor and ceiling, or model what is missing. Then enrich with replace=true.
    cases:
      - when: [{ fact: hasClosedShape, equals: false }]
        message: "this space is not enclosed: it has no closed body, so it gets no boundaries"
        fix: Give the room a volume, and export again.
    groupBy: storey
    examples:
      pass:
        - - &room { class: IfcSpace, id: room, box: [4, 3, 2.5] }
          - &floor { class: IfcSlab, box: [4, 3, 0.2], at: [0, 0, -0.2] }
          - &south { class: IfcWall, id: south, box: [4, 0.2, 2.5], at: [0, -0.2, 0] }
          - &north { class: IfcWall, box: [4, 0.2, 2.5], at: [0, 3, 0] }
          - &west { class: IfcWall, box: [0.2, 3, 2.5], at: [-0.2, 0, 0] }
          - &east { class: IfcWall, box: [0.2, 3, 2.5], at: [4, 0, 0] }
          - &roof { class: IfcRoof, box: [4, 3, 0.2], at: [0, 0, 2.5] }
      fail:
        - [*room, *floor, *south, *north, *west, *east]
        - [*room, *floor, *south, *north, *west, *east, *roof, { class: IfcOpeningElement, voids: south, box: [1, 0.2, 2], at: [1, -0.2, 0] }]
        - &bodiless { class: IfcSpace }
      notApplicable:
        - &bounded [*room, { class: IfcRelSpaceBoundary2ndLevel, RelatingSpace: room }]

  - id: enrich/space-fits
    description: Each room that gets boundaries ends at its walls and slabs, neither short of them nor inside them.
    severity: warning
    for: IfcSpace
    when: [needsBoundaries, { fact: hasClosedShape, equals: true }]
    require:
      - { fact: endsShortArea, atMost: $boundaryFitArea }
      - { fact: volumeInSlabs, atMost: $boundaryFitVolume }
    message: "this space ends short of its enclosure over {endsShortArea}: the boundaries there name the element beyond the gap, and the sides of the gap get none"
    fix: Let the room end at its walls, floor and ceiling. Then enrich with replace=true.
    cases:
      - when: [{ fact: endsShortArea, atMost: $boundaryFitArea }]
        message: "{volumeInSlabs} of this space lie in or beyond a slab or roof: its boundaries end there"
    groupBy: storey
    examples:
      pass:
        - [*room, *floor, *south, *north, *west, *east, *roof]
      fail:
        - [{ class: IfcSpace, box: [4, 3, 2.2] }, *floor, *south, *north, *west, *east, *roof]
        - [{ class: IfcSpace, box: [4, 3, 2.7] }, *floor, *south, *north, *west, *east, *roof]

  - id: enrich/space-boundaries
    description: Each room without second-level boundaries gets them; with replace, every room does.
    severity: warning
    for: IfcSpace
    when: [needsBoundaries]
    then:
      - makeBoundaries: { replace: $replace }
    require:
      - { fact: boundariesMade, above: 0 }
    message: no boundaries could be made for this space
    fix: Give the room a closed body, and export again.
    groupBy: storey
    examples:
      pass:
        - [*room, *floor, *south, *north, *west, *east, *roof]
        - { set: { replace: true }, elements: *bounded }
      fail: [*bodiless]
      notApplicable:
        - *bounded
        - { class: IfcSpace, PredefinedType: EXTERNAL, box: [4, 3, 2.5] }

  - id: enrich/boundary-links
    description: Each second-level boundary names its partner and its parent, where the schema can hold them.
    severity: warning
    for: IfcRelSpaceBoundary
    when: [secondLevelBoundary, { fact: canHoldLinks, equals: true }]
    then:
      - linkBoundary: {}
    require:
      - { fact: missingLink, exists: false }
    message: "no {missingLink} boundary was found for this one"
    fix: Make the boundaries anew with replace=true.
    groupBy: RelatingSpace
    examples:
      pass:
        - - *room
          - *south
          - &inside { class: IfcRelSpaceBoundary, Name: 2ndLevel, RelatingSpace: room, RelatedBuildingElement: south, InternalOrExternalBoundary: INTERNAL, surface: [[0, 0, 0], [4, 0, 0], [4, 0, 2.5], [0, 0, 2.5]] }
          - { class: IfcSpace, id: hall, box: [4, 2, 2.5], at: [0, -2.2, 0] }
          - { class: IfcRelSpaceBoundary, Name: 2ndLevel, RelatingSpace: hall, RelatedBuildingElement: south, InternalOrExternalBoundary: INTERNAL, surface: [[0, -0.2, 0], [4, -0.2, 0], [4, -0.2, 2.5], [0, -0.2, 2.5]] }
      fail: [[*room, *south, *inside]]
      notApplicable: [{ schema: IFC2X3, elements: [*room, *south, *inside] }]
