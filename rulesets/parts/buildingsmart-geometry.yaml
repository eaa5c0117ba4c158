format: 1
name: buildingsmart
description: buildingSMART's rules on shells and on the shapes of spaces.

facts:
  bodies:
    fact: Representation.Representations
    where: { attribute: RepresentationIdentifier, default: none, equals: Body }
  footPrints:
    fact: Representation.Representations
    where: { attribute: RepresentationIdentifier, default: none, equals: FootPrint }

rules:
  - id: buildingsmart/closed-shell
    description: In the shell of a faceted B-rep, and in a face set marked closed, each edge is used once in each direction.
    refs: GEM001
    for: shell
    when:
      - any:
          - some: holders.IfcFacetedBrep
          - some: holders.IfcFacetedBrepWithVoids # no subtype of the former in IFC2X3
          - { fact: faceSet.Closed, default: false, equals: true }
    require:
      - { fact: openEdges, equals: 0 }
      - { fact: crowdedEdges, equals: 0 }
      - { fact: sameWayEdges, equals: 0 }
      - { fact: collapsedEdges, equals: 0 }
    message: "the shell has edges without length ({collapsedEdges})"
    cases:
      - when: { fact: openEdges, above: 0 }
        message: "the shell is not closed: it has edges with one face only ({openEdges})"
      - when: { fact: crowdedEdges, above: 0 }
        message: "the shell has edges where more than two faces meet ({crowdedEdges})"
      - when: { fact: sameWayEdges, above: 0 }
        message: "a face or hole is turned the wrong way: edges are used twice in one direction ({sameWayEdges})"
    fix: Mend the solid in the authoring tool, or export it as a surface. Volumes and cuts of such a shell are unreliable.
    examples:
      pass:
        - class: IfcWall
          brep: { points: &corners [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]], faces: [[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]] }
      fail:
        - { class: IfcWall, brep: { points: *corners, faces: [[0, 2, 1], [0, 1, 3], [1, 2, 3]] } }
        - { class: IfcWall, faceSet: { points: *corners, faces: [[0, 1, 2], [0, 1, 3], [1, 2, 3], [2, 0, 3]] } }
      notApplicable:
        - { class: IfcWall, faceSet: { points: *corners, faces: [[0, 2, 1]], closed: false } }

  - id: buildingsmart/connected-shell
    description: The faces of a connected face set form one piece.
    refs: BRP002
    for: shell
    when: { fact: faceSet, is: IfcConnectedFaceSet }
    require: { fact: pieces, equals: 1 }
    message: "the shell falls into {pieces} pieces that share no corner"
    fix: Export each piece as a solid or shell of its own.
    examples:
      pass:
        - { class: IfcWall, brep: { points: *corners, faces: [[0, 2, 1], [0, 1, 3]] } }
      fail:
        - class: IfcWall
          brep: { points: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 0, 1], [0, 1, 1]], faces: [[0, 2, 1], [3, 4, 5]] }

  - id: buildingsmart/flat-face
    description: A plain IfcFace is flat within the precision of its context.
    refs: BRP003
    for: shell
    when: [{ fact: faceSet, is: IfcConnectedFaceSet }, { some: mostWarpedFace }]
    # As a ratio, because a precision can be finer than what comparisons allow for rounding.
    require: { fact: warp, dividedBy: { fact: precision }, atMost: 1 }
    message: "a corner of {mostWarpedFace} lies {warp} off its plane; the file's precision is {precision}"
    fix: Export such faces as triangles, write more digits, or state a precision that the geometry keeps.
    data: { warp: warp, precision: precision }
    examples:
      pass: [{ class: IfcSlab, brep: { points: [[0, 0, 0], [1, 0, 0], [1, 1, 0.00001], [0, 1, 0]], faces: [[0, 1, 2, 3]] } }]
      fail: [{ class: IfcSlab, brep: { points: [[0, 0, 0], [1, 0, 0], [1, 1, 0.001], [0, 1, 0]], faces: [[0, 1, 2, 3]] } }]

  - id: buildingsmart/space-body
    description: A space has one Body, which is a swept solid, a clipping, a B-rep or a tessellation.
    refs: GEM002
    for: IfcSpace
    require:
      - { count: bodies, equals: 1 }
      - { fact: bodies.RepresentationType, default: unnamed, oneOf: [SweptSolid, Clipping, Brep, Tessellation] }
    message: "the space's Body is of the type {actual}, not one of: {expected}"
    cases:
      - when: { none: bodies }
        message: the space has no Body representation
      - when: { count: bodies, above: 1 }
        message: "the space has {actual} Body representations, not one"
    fix: Enclose the room in the authoring tool, and export spaces with their 3D shape.
    examples:
      pass: [{ box: [4, 3, 2.5] }]
      fail:
        - { Name: No shape }
        - { schema: IFC2X3, elements: [{ faceSet: { points: *corners, faces: [[0, 2, 1]] } }] }

  - id: buildingsmart/space-footprint
    description: A space whose Body is a B-rep also has one FootPrint.
    refs: GEM002
    for: IfcSpace
    when: { fact: bodies.RepresentationType, default: unnamed, includes: Brep }
    require: { count: footPrints, equals: 1 }
    message: "the space's Body is a B-rep, so it needs one FootPrint, but has {actual}"
    fix: Export the 2D outlines of spaces too, or export spaces as extrusions.
    examples:
      pass:
        - step: |
            #1=IFCSPACE('0aaaaaaaaaaaaaaaaaaaaa',$,$,$,$,$,#2,$,$,$,$);
            #2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3,#4));
            #3=IFCSHAPEREPRESENTATION($,'Body','Brep',());
            #4=IFCSHAPEREPRESENTATION($,'FootPrint','Curve2D',());
      fail: [{ brep: { points: *corners, faces: [[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]] } }]
      notApplicable: [{ box: [4, 3, 2.5] }]
