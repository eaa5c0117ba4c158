format: 1
name: beps-geometry
description: >
  The geometry is correct enough to derive an energy model from: no clashes, sound surfaces, enclosed spaces, and
  space boundaries that match the building. After Lilis, Giannakis, Katsigarakis and Rovas, "A tool for IFC building
  energy performance simulation suitability checking".
extends: [parts/boundary-geometry.yaml]

# The paper gives no tolerances. These are the project's own choices, from what real exporters leave behind.
parameters:
  clashTolerance: { default: 5 mm, description: An overlap that is no deeper counts as touching. }
  leastBoundaryArea: { default: 0.001 m2, description: A clash that shows less surface to a space does not reach it. }
  surfaceTolerance: { default: 1 mm, description: Corners and edges of faces that are this near coincide. }
  surfaceClasses:
    description: Whose surfaces are checked. An energy model takes doors and windows from their openings.
    default: [IfcWall, IfcSlab, IfcRoof, IfcSpace, IfcOpeningElement, IfcColumn, IfcBeam, IfcCovering]
  gapTolerance: { default: 5 mm, description: An element this near to a space touches it. }
  glazingTolerance: { default: 300 mm, description: "The same for curtain walls, whose panels lie back from their frames." }
  leastGapWidth: { default: 10 mm, description: Narrower open strips of a space's surface are ignored. }
  leastGapArea: { default: 0.01 m2, description: A space with no more open surface than this is enclosed. }

tables:
  clashPairs:
    description: Which classes are tested against which.
    rows:
      - { between: [IfcWall, IfcSlab, IfcRoof, IfcColumn, IfcBeam, IfcSpace], and: [IfcSpace] }
      - { between: [IfcWall, IfcSlab, IfcRoof], and: [IfcWall, IfcSlab, IfcRoof] }
      - { between: [IfcWall, IfcSlab, IfcRoof], and: [IfcColumn, IfcBeam] }
      - { between: [IfcOpeningElement], and: [IfcOpeningElement] }

conditions:
  # Overlaps that are meant.
  exempt:
    any:
      - { fact: relation, oneOf: [part-of-whole, opening-in-host, filling-in-opening, filling-in-host] }
      - some: elements.notARoom
      - all: [{ fact: pair, notEquals: Space-Space }, { some: elements.holdsRooms }]
      - some: elements.cutInStructure
  # Gross-area and outdoor spaces overlap the building by design.
  notARoom:
    - is: IfcSpace
    - { fact: isRoom, equals: false }
  # Revit exports area plans as unmarked spaces. The rooms inside one are reported, not each wall that it crosses.
  holdsRooms:
    - is: IfcSpace
    - some: { enclosed: IfcSpace }
  # Notches and drillings in beams, columns and the like bound no space.
  cutInStructure:
    - is: IfcOpeningElement
    - none: host
      where: [{ is: [IfcWall, IfcSlab, IfcRoof] }]
  # Authoring tools let rooms run through free-standing columns, exposed beams and stairs, which bound no room.
  frameInRoom:
    - withSpace
    - { fact: element, is: [IfcColumn, IfcBeam, landing] }
  landing:
    any: [{ some: whole.IfcStair }, { some: whole.IfcRamp }, { fact: predefinedType, default: NOTDEFINED, equals: LANDING }]
  withSpace:
    - some: elements.IfcSpace
  reachesSpace:
    - { fact: boundaryArea, above: $leastBoundaryArea }
  changesBoundary:
    any: [reachesSpace, withSpace]

rules:
  - id: geometry/clash
    description: No two elements or spaces share volume. A clash is an error where it changes a space's boundaries.
    severity: info
    find: clash
    with: &clashes { pairs: $clashPairs, tolerance: $clashTolerance }
    unless: [exempt, { fact: inner, exists: true }]
    message: "share {volume}, {depth} deep, away from any space"
    fix: Join or trim the elements. The energy model is not affected, but quantities are.
    cases:
      - &frame-in-room
        when: [frameInRoom]
        severity: info
        message: "takes {volume} of the space"
        fix: Make it bound the room if its thermal mass matters. Otherwise leave it.
      - when: [changesBoundary, withSpace]
        severity: error
        message: "share {volume}, {depth} deep, so the space's boundary is wrong there"
        fix: Let the space end at the face of the element, or of the next space. Check its height and offsets first.
      - when: [reachesSpace]
        severity: error
        message: "share {volume}, {depth} deep, which duplicates {boundaryArea} of space boundary"
        fix: Join or trim the elements, so that only one of them faces the space at each place.
    examples:
      pass:
        - [{ class: IfcWall, box: [4, 0.2, 2.5] }, { class: IfcSpace, box: [4, 3, 2.5], at: [0, 0.2, 0] }]
        - - { class: IfcWall, id: wall, box: [4, 0.2, 2.5] }
          - { class: IfcOpeningElement, voids: wall, box: [1, 1, 2], at: [1, -0.4, 0] }
      fail:
        - [{ class: IfcWall, box: [4, 0.2, 2.5] }, { class: IfcSpace, box: [4, 3, 2.5], at: [0, 0.1, 0] }]
        - [{ class: IfcWall, box: [4, 0.2, 2.5] }, { class: IfcWall, box: [4, 0.2, 2.5], at: [3, 0, 0] }]
      notEvaluated:
        - [{ class: IfcWall, box: [4, 0.2, 2.5] }, { class: IfcWall, Name: Without a body }]

  - id: geometry/containment
    description: No element or space lies wholly inside another.
    severity: info
    find: clash
    with: *clashes
    when: [{ fact: inner, exists: true }]
    unless: [exempt]
    message: "{inner} lies wholly inside the other, away from any space"
    fix: Delete the duplicate, or cut the outer element round the inner one.
    cases:
      - *frame-in-room
      - when: [{ fact: pair, equals: Space-Space }]
        severity: error
        message: "{inner} lies wholly inside another space"
        fix: Delete the space that is there twice. If the outer one is a gross area, leave it out of the export.
      - when: [changesBoundary, withSpace]
        severity: error
        message: "{inner} lies wholly inside the space, so its boundaries are left out"
        fix: Make the element bound the room, or let the space end at it.
      - when: [reachesSpace]
        severity: error
        message: "{inner} lies wholly inside the other, which duplicates {boundaryArea} of space boundary"
    examples:
      pass:
        - [{ class: IfcWall, box: [4, 0.2, 2.5] }, { class: IfcSpace, box: [4, 3, 2.5], at: [0, 0.2, 0] }]
      fail:
        - [{ class: IfcWall, box: [2, 0.2, 2.5], at: [1, 1, 0] }, { class: IfcSpace, box: [4, 3, 2.5] }]
        - [{ class: IfcWall, box: [4, 0.2, 2.5] }, { class: IfcWall, box: [4, 0.2, 2.5] }]

  - id: geometry/surface-error
    description: The faces of a body, as the file has them, close it and all point outwards.
    find: surfaceError
    with: { classes: $surfaceClasses, tolerance: $surfaceTolerance }
    unless:
      # Panes and fittings are often open sheets by design.
      - all: [{ fact: element, is: [IfcDoor, IfcWindow, IfcPlate] }, { fact: claimsClosed, equals: false }]
    message: "isolated segments: {isolatedSegments}, inverted faces: {invertedSurfaces} of {faceCount}, surface norm: {surfaceNorm}"
    fix: Redraw the element as a solid, or export it as an extrusion.
    examples:
      pass:
        - class: IfcWall
          brep: { points: &corners [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]], faces: [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]] }
      fail:
        - { class: IfcWall, Name: A face is missing, brep: { points: *corners, faces: [[0, 2, 1], [0, 1, 3], [0, 3, 2]] } }
        - { class: IfcWall, Name: A face is inverted, brep: { points: *corners, faces: [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 3, 2]] } }

  - id: geometry/space-gap
    description: Every part of a space's surface touches an element, an opening or another space.
    for: spaceHull
    with:
      enclosedBy: [IfcWall, IfcSlab, IfcRoof, IfcCovering, IfcColumn, IfcBeam, IfcFooting, IfcOpeningElement, IfcVirtualElement, IfcSpace]
      tolerance: $gapTolerance
      looselyEnclosedBy: [IfcCurtainWall, IfcWindow, IfcDoor]
      looseTolerance: $glazingTolerance
      leastWidth: $leastGapWidth
    unless:
      - { fact: space, is: [notARoom, holdsRooms] }
    require:
      - { fact: openArea, atMost: $leastGapArea }
    message: "{openArea} of the space's surface touches nothing, mostly at the {openSide}"
    fix: Model the missing wall, slab, roof or neighbouring space.
    cases:
      - when: [{ fact: gapWidth, below: 1.5 m }]
        message: "{openArea} of the space's surface touches nothing, mostly at the {openSide}; it ends {gapWidth} short of {beyond}"
        fix: Extend the space to the elements round it, or model the ceiling, floor finish or void in between.
    examples:
      pass:
        -
          - { class: IfcSpace, box: [4, 3, 2.5] }
          - { class: IfcSlab, box: [4, 3, 0.2], at: [0, 0, -0.2] }
          - { class: IfcSlab, box: [4, 3, 0.2], at: [0, 0, 2.5] }
          - { class: IfcWall, box: [4, 0.2, 2.5], at: [0, -0.2, 0] }
          - { class: IfcWall, box: [4, 0.2, 2.5], at: [0, 3, 0] }
          - { class: IfcWall, box: [0.2, 3, 2.5], at: [-0.2, 0, 0] }
          - { class: IfcWall, box: [0.2, 3, 2.5], at: [4, 0, 0] }
      fail:
        - [{ class: IfcSpace, box: [4, 3, 2.5] }, { class: IfcSlab, box: [4, 3, 0.2], at: [0, 0, 2.7] }]
