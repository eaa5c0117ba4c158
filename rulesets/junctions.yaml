format: 1
name: junctions
description: >
  Finds where walls and slabs meet, and gives each junction its type by the zones in which their cores touch. The 15
  types are those of Timpte and the VaBDat database, as used by Châteauvieux-Hellwig, Abualdenien and Borrmann.

parameters:
  # From the papers.
  contactGap: { default: 100 mm, description: "Elements with less than this between them meet, linings apart." }
  borderZone: { default: 500 mm, description: "An element that overhangs a junction by less ends there." }
  oppositeOffset: { default: 500 mm, description: Opposite elements that are offset by less share a junction. }
  # The project's own choices.
  angleTolerance: { default: 3 deg, description: How far from parallel or square still counts as such. }
  leastJunctionLength: { default: 300 mm, description: A stretch no longer is the end of other junctions. }
  leastCoreThickness: { default: 50 mm, description: "A thinner layer of a structural material is a board, not a core." }
  leafGap: { default: 100 mm, description: Structural layers or walls up to this far apart are leaves of one wall. }
  rimHeight: { default: 500 mm, description: "A wall no higher, at the edge of a slab, is that slab's rim." }
  leastVoidArea: { default: 0.5 m2, description: An opening in a slab that is this large gives it an edge. }
  facingShare: { default: 50 %, description: "An element with this much of its face against stronger ones is a lining." }
  loadBearingMarks: { default: [LoadBearing], description: Layer categories or names that mark the core. }

tables:
  materialRoles:
    description: >
      What a material does, by its kind or by patterns for its name, such as "*spruce*". The first row that fits counts.
    rows:
      - { role: elastic, like: [kind:elastomer] }
      - { role: structure, like: [kind:frame] } # also with insulation between the studs
      - { role: cavity, like: [kind:air, kind:insulation] }
      - role: finish
        like: [kind:screed, kind:gypsum, kind:gypsum-plaster, kind:plaster, kind:flooring, kind:fill, kind:membrane, kind:roofing,
               kind:cladding, kind:sheathing, kind:osb, kind:chipboard, kind:mdf, kind:boarding,
               kind:battens, kind:resilient-channel, kind:lining, kind:paint]
      - { role: structure, like: [kind:timber, kind:hardwood, kind:wood-board, kind:concrete, kind:masonry, kind:steel, kind:stainless-steel] }

settings:
  junctions:
    materials: $materialRoles
    loadBearingMarks: $loadBearingMarks
    fastenerClasses: [IfcFastener, IfcMechanicalFastener, IfcDiscreteAccessory]
    interlayerClasses: [IfcBuildingElementProxy, IfcDiscreteAccessory, IfcVibrationIsolator, IfcPlate, IfcMember]
    contactGap: $contactGap
    borderZone: $borderZone
    oppositeOffset: $oppositeOffset
    angleTolerance: $angleTolerance
    leastLength: $leastJunctionLength
    leastCoreThickness: $leastCoreThickness
    leafGap: $leafGap
    rimHeight: $rimHeight
    leastVoidArea: $leastVoidArea
    facingShare: $facingShare

conditions:
  wall: { fact: kind, equals: wall }
  slab: { fact: kind, equals: slab }
  lowerWall: [wall, { fact: side, equals: below }]
  upperWall: [wall, { fact: side, equals: above }]
  pitched: [slab, { fact: slope, above: $angleTolerance }]
  square: { fact: isSquare, equals: true }
  levelAndOblique:
    - { fact: orientation, equals: horizontal }
    - { fact: isSquare, equals: false }
    - { fact: isCurved, equals: false }

# Each role is named after its slots: 1 is opposite 3, 2 is opposite 4, and 24 is one element in both.
# "touch: [1, 2]" is the zone of element 1 that element 2 touches:
#   short   its narrow edge               middle  its large face, away from the edge
#   border  its large face, by the edge   none    the two are in line, with another between them
# A failing example is one that the rule must leave alone.
rules:
  - id: junctions/Lh1-2
    description: Two walls form a corner.
    for: junction
    roles: { 1: wall, 2: wall }
    when:
      - square
      - { touch: [1, 2], equals: border }
      - { touch: [2, 1], equals: short }
    then:
      - classify: { type: Lh1-2 }
    examples:
      pass:
        - &Lh1-2
          - { class: IfcWall, box: [2.2, 0.2, 3], at: [-2, 0, 0] }
          - { class: IfcWall, box: [0.2, 2, 3], at: [0, -2, 0] }
      fail:
        - &Th1-24
          - { class: IfcWall, box: [2, 0.2, 3], at: [-2, 0, 0] }
          - { class: IfcWall, box: [0.2, 4, 3], at: [0, -2, 0] }

  - id: junctions/Lv1-2
    description: The edge of a slab meets the end of a wall.
    for: junction
    roles: { 1: slab, 2: wall }
    when:
      - square
      - any:
          - all: [{ touch: [1, 2], equals: border }, { touch: [2, 1], equals: short }]
          - all: [{ touch: [1, 2], equals: short }, { touch: [2, 1], equals: border }]
    then:
      - classify: { type: Lv1-2 }
    examples:
      pass:
        - &Lv1-2
          - { class: IfcSlab, box: [2.2, 3, 0.2], at: [-2, 0, 0] }
          - { class: IfcWall, box: [0.2, 3, 2], at: [0, 0, -2] }
      fail:
        - &Tv2-13
          - { class: IfcWall, box: [0.2, 3, 2], at: [0, 0, -2] }
          - { class: IfcSlab, box: [4, 3, 0.2], at: [-2, 0, 0] }

  - id: junctions/Th1-24
    description: A wall ends against a continuous wall.
    for: junction
    roles: { 1: wall, 24: wall }
    when:
      - square
      - { touch: [1, 24], equals: short }
      - { touch: [24, 1], equals: middle }
    then:
      - classify: { type: Th1-24 }
    examples:
      pass:
        - *Th1-24
      fail:
        - *Lh1-2

  - id: junctions/Tv1-24
    description: A slab ends against a continuous wall (balloon framing).
    for: junction
    roles: { 1: slab, 24: wall }
    when:
      - square
      - { touch: [1, 24], equals: short }
      - { touch: [24, 1], equals: middle }
    then:
      - classify: { type: Tv1-24 }
    examples:
      pass:
        - &Tv1-24
          - { class: IfcSlab, box: [2, 3, 0.2], at: [-2, 0, 0] }
          - { class: IfcWall, box: [0.2, 3, 4], at: [0, 0, -2] }
      fail:
        - *Tv2-13

  - id: junctions/Tv2-13
    description: A wall ends against a continuous slab.
    for: junction
    roles: { 2: wall, 13: slab }
    when:
      - square
      - { touch: [2, 13], equals: short }
      - { touch: [13, 2], equals: middle }
    then:
      - classify: { type: Tv2-13 }
    examples:
      pass:
        - *Tv2-13
      fail:
        - *Lv1-2

  - id: junctions/Th1-2:4
    description: A wall ends against the butt joint of two walls.
    for: junction
    roles: { 1: wall, 2: wall, 4: wall }
    when:
      - square
      - { touch: [1, 2], equals: short }
      - { touch: [2, 1], equals: border }
      - { touch: [1, 4], equals: short }
      - { touch: [4, 1], equals: border }
      - { touch: [2, 4], equals: short }
    then:
      - classify: { type: "Th1-2:4" }
    examples:
      pass:
        - &Th1-2c4
          - { class: IfcWall, box: [2, 0.2, 3], at: [-2, 0, 0] }
          - { class: IfcWall, box: [0.2, 2.1, 3], at: [0, -2, 0] }
          - { class: IfcWall, box: [0.2, 1.9, 3], at: [0, 0.1, 0] }
      fail:
        - &Th2-1-4
          - { class: IfcWall, box: [0.2, 2, 3], at: [0, -2, 0] }
          - { class: IfcWall, box: [2.2, 0.2, 3], at: [-2, 0, 0] }
          - { class: IfcWall, box: [0.2, 1.8, 3], at: [0, 0.2, 0] }

  - id: junctions/Tv1-2:4
    description: A slab ends against the butt joint of two stacked walls.
    for: junction
    roles: { 1: slab, 2: lowerWall, 4: upperWall }
    when:
      - square
      - { touch: [1, 2], equals: short }
      - { touch: [2, 1], equals: border }
      - { touch: [1, 4], equals: short }
      - { touch: [4, 1], equals: border }
      - { touch: [2, 4], equals: short }
    then:
      - classify: { type: "Tv1-2:4" }
    examples:
      pass:
        - &Tv1-2c4
          - { class: IfcSlab, box: [2, 3, 0.2], at: [-2, 0, 0] }
          - { class: IfcWall, box: [0.2, 3, 2.1], at: [0, 0, -2] }
          - { class: IfcWall, box: [0.2, 3, 1.9], at: [0, 0, 0.1] }
      fail:
        - &Tv2-1-4
          - { class: IfcWall, box: [0.2, 3, 2], at: [0, 0, -2] }
          - { class: IfcSlab, box: [2.2, 3, 0.2], at: [-2, 0, 0] }
          - { class: IfcWall, box: [0.2, 3, 1.8], at: [0, 0, 0.2] }

  - id: junctions/Tv2-1:3
    description: Two slabs butt over or under a wall.
    for: junction
    roles: { 1: slab, 2: wall, 3: slab }
    when:
      - square
      - { touch: [2, 1], equals: short }
      - { touch: [1, 2], equals: border }
      - { touch: [2, 3], equals: short }
      - { touch: [3, 2], equals: border }
      - { touch: [1, 3], equals: short }
    then:
      - classify: { type: "Tv2-1:3" }
    examples:
      pass:
        - &Tv2-1c3
          - { class: IfcWall, box: [0.2, 3, 2], at: [0, 0, -2] }
          - { class: IfcSlab, box: [2.1, 3, 0.2], at: [-2, 0, 0] }
          - { class: IfcSlab, box: [1.9, 3, 0.2], at: [0.1, 0, 0] }
      fail:
        - &Tv1-2-3
          - { class: IfcSlab, box: [2, 3, 0.2], at: [-2, 0, 0] }
          - { class: IfcWall, box: [0.2, 3, 2.2], at: [0, 0, -2] }
          - { class: IfcSlab, box: [1.8, 3, 0.2], at: [0.2, 0, 0] }

  - id: junctions/Th2-1-4
    description: The end of a wall passes between two walls.
    for: junction
    roles: { 1: wall, 2: wall, 4: wall }
    when:
      - square
      - { touch: [1, 2], equals: border }
      - { touch: [2, 1], equals: short }
      - { touch: [1, 4], equals: border }
      - { touch: [4, 1], equals: short }
      - { touch: [2, 4], equals: none }
    then:
      - classify: { type: Th2-1-4, aliases: [Th1-2-4] }
    examples:
      pass:
        - *Th2-1-4
      fail:
        - *Th1-2c4

  - id: junctions/Tv2-1-4
    description: The edge of a slab lies between a lower and an upper wall (platform framing).
    for: junction
    roles: { 1: slab, 2: lowerWall, 4: upperWall }
    when:
      - square
      - { touch: [1, 2], equals: border }
      - { touch: [2, 1], equals: short }
      - { touch: [1, 4], equals: border }
      - { touch: [4, 1], equals: short }
      - { touch: [2, 4], equals: none }
    then:
      - classify: { type: Tv2-1-4 }
    examples:
      pass:
        - *Tv2-1-4
      fail:
        - *Tv1-2c4

  - id: junctions/Xh1-24-3
    description: Two walls end against a continuous wall.
    for: junction
    roles: { 1: wall, 3: wall, 24: wall }
    when:
      - square
      - { touch: [1, 24], equals: short }
      - { touch: [24, 1], equals: middle }
      - { touch: [3, 24], equals: short }
      - { touch: [24, 3], equals: middle }
      - { touch: [1, 3], equals: none }
    then:
      - classify: { type: Xh1-24-3 }
    examples:
      pass:
        - &Xh1-24-3
          - { class: IfcWall, box: [2, 0.2, 3], at: [-2, 0, 0] }
          - { class: IfcWall, box: [0.2, 4, 3], at: [0, -2, 0] }
          - { class: IfcWall, box: [1.8, 0.2, 3], at: [0.2, 0, 0] }
      fail:
        - *Th1-2c4

  - id: junctions/Xv1-24-3
    description: Two slabs end against a continuous wall.
    for: junction
    roles: { 1: slab, 3: slab, 24: wall }
    when:
      - square
      - { touch: [1, 24], equals: short }
      - { touch: [24, 1], equals: middle }
      - { touch: [3, 24], equals: short }
      - { touch: [24, 3], equals: middle }
      - { touch: [1, 3], equals: none }
    then:
      - classify: { type: Xv1-24-3 }
    examples:
      pass:
        - &Xv1-24-3
          - { class: IfcSlab, box: [2, 3, 0.2], at: [-2, 0, 0] }
          - { class: IfcWall, box: [0.2, 3, 4], at: [0, 0, -2] }
          - { class: IfcSlab, box: [1.8, 3, 0.2], at: [0.2, 0, 0] }
      fail:
        - *Tv1-2-3

  - id: junctions/Xv2-13-4
    description: A continuous slab lies between a lower and an upper wall.
    for: junction
    roles: { 2: lowerWall, 4: upperWall, 13: slab }
    when:
      - square
      - { touch: [2, 13], equals: short }
      - { touch: [13, 2], equals: middle }
      - { touch: [4, 13], equals: short }
      - { touch: [13, 4], equals: middle }
      - { touch: [2, 4], equals: none }
    then:
      - classify: { type: Xv2-13-4 }
    examples:
      pass:
        - &Xv2-13-4
          - { class: IfcWall, box: [0.2, 3, 2], at: [0, 0, -2] }
          - { class: IfcSlab, box: [4, 3, 0.2], at: [-2, 0, 0] }
          - { class: IfcWall, box: [0.2, 3, 1.8], at: [0, 0, 0.2] }
      fail:
        - *Tv2-1-4

  - id: junctions/Xh2-1:3-4
    description: Two walls butt between two other walls.
    for: junction
    roles: { 1: wall, 2: wall, 3: wall, 4: wall }
    when:
      - square
      - { touch: [1, 2], equals: border }
      - { touch: [2, 1], equals: short }
      - { touch: [1, 4], equals: border }
      - { touch: [4, 1], equals: short }
      - { touch: [3, 2], equals: border }
      - { touch: [2, 3], equals: short }
      - { touch: [3, 4], equals: border }
      - { touch: [4, 3], equals: short }
      - { touch: [1, 3], equals: short }
      - { touch: [2, 4], equals: none }
    then:
      - classify: { type: "Xh2-1:3-4" }
    examples:
      pass:
        - &Xh2-1c3-4
          - { class: IfcWall, box: [0.2, 2, 3], at: [0, -2, 0] }
          - { class: IfcWall, box: [2.1, 0.2, 3], at: [-2, 0, 0] }
          - { class: IfcWall, box: [1.9, 0.2, 3], at: [0.1, 0, 0] }
          - { class: IfcWall, box: [0.2, 1.8, 3], at: [0, 0.2, 0] }
      fail:
        - *Xh1-24-3

  - id: junctions/Xv2-1:3-4
    description: Two slabs butt between a lower and an upper wall.
    for: junction
    roles: { 1: slab, 2: lowerWall, 3: slab, 4: upperWall }
    when:
      - square
      - { touch: [1, 2], equals: border }
      - { touch: [2, 1], equals: short }
      - { touch: [1, 4], equals: border }
      - { touch: [4, 1], equals: short }
      - { touch: [3, 2], equals: border }
      - { touch: [2, 3], equals: short }
      - { touch: [3, 4], equals: border }
      - { touch: [4, 3], equals: short }
      - { touch: [1, 3], equals: short }
      - { touch: [2, 4], equals: none }
    then:
      - classify: { type: "Xv2-1:3-4" }
    examples:
      pass:
        - &Xv2-1c3-4
          - { class: IfcWall, box: [0.2, 3, 2], at: [0, 0, -2] }
          - { class: IfcSlab, box: [2.1, 3, 0.2], at: [-2, 0, 0] }
          - { class: IfcSlab, box: [1.9, 3, 0.2], at: [0.1, 0, 0] }
          - { class: IfcWall, box: [0.2, 3, 1.8], at: [0, 0, 0.2] }
      fail:
        - &Xv1-2c4-3
          - { class: IfcSlab, box: [2, 3, 0.2], at: [-2, 0, 0] }
          - { class: IfcWall, box: [0.2, 3, 2.1], at: [0, 0, -2] }
          - { class: IfcWall, box: [0.2, 3, 1.9], at: [0, 0, 0.1] }
          - { class: IfcSlab, box: [1.8, 3, 0.2], at: [0.2, 0, 0] }

  # ---- Beyond the 15 types

  - id: junctions/Ih1:3
    description: Two walls butt side by side.
    for: junction
    roles: { 1: wall, 3: wall }
    when:
      - square
      - { fact: 1.side, equals: beside }
      - { touch: [1, 3], equals: short }
      - { touch: [3, 1], equals: short }
    then:
      - classify: { type: "Ih1:3" }
    examples:
      pass:
        - &Ih1c3
          - { class: IfcWall, box: [2.1, 0.2, 3], at: [-2, 0, 0] }
          - { class: IfcWall, box: [1.9, 0.2, 3], at: [0.1, 0, 0] }
      fail:
        - &Iv2c4
          - { class: IfcWall, box: [0.2, 3, 2.1], at: [0, 0, -2] }
          - { class: IfcWall, box: [0.2, 3, 1.9], at: [0, 0, 0.1] }

  - id: junctions/Iv2:4
    description: Two walls butt one on the other.
    for: junction
    roles: { 2: lowerWall, 4: upperWall }
    when:
      - square
      - { touch: [2, 4], equals: short }
      - { touch: [4, 2], equals: short }
    then:
      - classify: { type: "Iv2:4" }
    examples:
      pass:
        - *Iv2c4
      fail:
        - *Ih1c3

  - id: junctions/Iv1:3
    description: Two slabs butt with no wall.
    for: junction
    roles: { 1: slab, 3: slab }
    when:
      - square
      - { touch: [1, 3], equals: short }
      - { touch: [3, 1], equals: short }
    then:
      - classify: { type: "Iv1:3" }
    examples:
      pass:
        - &Iv1c3
          - { class: IfcSlab, box: [2.1, 3, 0.2], at: [-2, 0, 0] }
          - { class: IfcSlab, box: [1.9, 3, 0.2], at: [0.1, 0, 0] }
      fail:
        - *Tv2-1c3

  - id: junctions/Tv1-2-3
    description: The end of a wall passes between two slabs.
    for: junction
    roles: { 1: slab, 2: wall, 3: slab }
    when:
      - square
      - { touch: [2, 1], equals: border }
      - { touch: [1, 2], equals: short }
      - { touch: [2, 3], equals: border }
      - { touch: [3, 2], equals: short }
      - { touch: [1, 3], equals: none }
    then:
      - classify: { type: Tv1-2-3 }
    examples:
      pass:
        - *Tv1-2-3
      fail:
        - *Tv2-1c3

  - id: junctions/Xv1-2:4-3
    description: Two stacked walls butt between two slabs.
    for: junction
    roles: { 1: slab, 2: lowerWall, 3: slab, 4: upperWall }
    when:
      - square
      - { touch: [2, 1], equals: border }
      - { touch: [1, 2], equals: short }
      - { touch: [2, 3], equals: border }
      - { touch: [3, 2], equals: short }
      - { touch: [4, 1], equals: border }
      - { touch: [1, 4], equals: short }
      - { touch: [4, 3], equals: border }
      - { touch: [3, 4], equals: short }
      - { touch: [2, 4], equals: short }
      - { touch: [1, 3], equals: none }
    then:
      - classify: { type: "Xv1-2:4-3" }
    examples:
      pass:
        - *Xv1-2c4-3
      fail:
        - *Xv2-1c3-4

  # A pitched roof meets its walls and itself obliquely, so these two have no zones or slots of the 15 types.
  - id: junctions/Eaves
    description: A wall ends under a pitched roof, along a level line.
    for: junction
    roles: { wall: lowerWall, roof: pitched }
    when: [levelAndOblique]
    then:
      - classify: { type: Eaves }
    examples:
      pass:
        - - { class: IfcWall, box: [4, 0.2, 2.95], at: [0, 1.632, -2] }
          - { class: IfcSlab, box: [4, 5, 0.2], tilt: 30 }
      fail:
        - *Tv2-13

  - id: junctions/Ridge
    description: Two planes of a pitched roof meet along a level line.
    for: junction
    roles: { roof: pitched, otherRoof: pitched }
    when: [levelAndOblique]
    then:
      - classify: { type: Ridge }
    examples:
      pass:
        - - { class: IfcSlab, box: [4, 4, 0.2], tilt: 30 }
          - { class: IfcSlab, box: [4, 4, 0.2], tilt: -30, at: [0, 3.464, 2] }
      fail:
        - *Iv1c3

  - id: junctions/unclassified
    description: Every junction has a type.
    severity: warning
    for: junction
    require:
      - { fact: type, exists: true }
    message: "{length} of junction fits no type ({zones})"
    fix: >
      Check that the elements neither overlap nor all stop short of each other. If the detail is meant, add a rule
      for its type.
    cases:
      - when: { fact: isCurved, equals: true }
        message: "{length} of junction with a curved or folded element has no type ({zones})"
        fix: &by-hand The types hold for flat elements at right angles. Assess this junction by hand, or add a rule for it.
      - when: { not: square }
        message: "{length} of oblique junction has no type ({zones})"
        fix: *by-hand
    examples:
      pass:
        - *Lh1-2
      fail:
        - - { class: IfcWall, box: [6, 0.2, 3], at: [-3, -0.2, 0] }
          - { class: IfcWall, box: [3, 0.2, 3], rotate: 60 }
