format: 1
name: timber-lod350
description: >
  As timber-lod300, and the studs, insulation and planking of walls, slabs and coverings are modelled as their parts.
  The layer sets stay.
extends: [timber-lod300]

parameters:
  insulationMaterials:
    description: Kinds or names of layers, or of their materials, that stand for insulation.
    default: [kind:insulation]

conditions:
  insulationLayer: { isMaterial: $insulationMaterials, equals: true }
  boardLayer:
    - { some: Material.boardMaterial }
    - isNot: [solidLayer, frameLayer]
  solid: { some: layers.loadBearing.solidLayer }
  # A stud layer often bears only the name of the insulation that fills it.
  framed:
    any:
      - all: [{ not: solid }, { some: layers.frameLayer, where: { not: solidLayer } }]
      - some: layers.loadBearing.insulationLayer
      - all: [{ not: solid }, { some: parts.IfcMember }]
      - some: parts.frame
  frame:
    - IfcElementAssembly
    - { some: parts, where: { is: [IfcMember, IfcBeam, IfcColumn] } }
  wallOrLining:
    any: [IfcWall, { all: [IfcCovering, { some: whole.IfcWall }] }]
  insulation:
    - IfcBuildingElementPart
    - { fact: predefinedType, default: NOTDEFINED, equals: INSULATION }
  plate:
    any:
      - IfcPlate
      - all: [IfcBuildingElementPart, { fact: predefinedType, default: NOTDEFINED, equals: PRECASTPANEL }]
      # IFC2X3 has no predefined types for parts.
      - all: [IfcBuildingElementPart, ifc2x3, { some: materials.boardMaterial }]

overrides:
  timber/ifc4:
    message:
      en: >
        IFC2X3 cannot mark a layer as LoadBearing, nor a part as INSULATION or PRECASTPANEL, so these were not checked,
        and frames were asked for only where a layer's name speaks of one
      de: >
        IFC2X3 kann weder Schichten als LoadBearing noch Teile als INSULATION oder PRECASTPANEL kennzeichnen; das wurde
        daher nicht geprüft, und ein Rahmenwerk wurde nur verlangt, wo ein Schichtname darauf hinweist

rules:
  - id: timber/construction-known
    description: The core of each wall and slab type can be told to be solid or framed.
    refs: ["3.2"]
    severity: warning
    # Marking the core may be all that is missing.
    needs: timber/load-bearing-layer
    for: [IfcWallType, IfcSlabType]
    when: [{ some: occurrences.mainLayered }, { some: layers.loadBearing }]
    require:
      - { every: occurrences.mainLayered, require: { is: [solid, framed] } }
    message: its layer names do not tell whether it is solid or framed, so no frame was asked for
    fix: Add the material of its core to the parameter solidMaterials or frameMaterials.
    groupBy: class
    examples:
      pass:
        - { class: IfcWall, type: &solid { layers: [{ material: CLT, thickness: 100 mm, Category: LoadBearing }] } }
        - { class: IfcWall, type: { layers: [{ material: Mineral wool, thickness: 160 mm, Category: LoadBearing }] } }
      fail: [{ class: IfcWall, type: { layers: [{ material: Spruce, thickness: 100 mm, Category: LoadBearing }] } }]

  - id: timber/frame
    description: The stud or joist layer of a framed element is an IfcElementAssembly of members.
    refs: ["3.2"]
    needs: [timber/has-layer-sets, timber/part-aggregated]
    for: [IfcWall, IfcSlab, IfcCovering]
    when: [layered, framed]
    require: { some: parts.frame }
    message: it is framed, but its studs or joists are not modelled
    fix: Model the members, aggregate them to an IfcElementAssembly, and aggregate that to the element.
    cases:
      - when: { some: parts, where: { is: [IfcMember, IfcBeam, IfcColumn] } }
        message: its members are not gathered in an IfcElementAssembly
    examples:
      pass:
        - - &wall { class: IfcWall, id: wall, layers: [{ material: Studs and mineral wool, thickness: 160 mm }, { material: OSB, thickness: 15 mm }] }
          - &frame { class: IfcElementAssembly, id: frame, partOf: wall }
          - &stud { class: IfcMember, PredefinedType: STUD, partOf: frame }
      fail:
        - [*wall]
        - [*wall, { class: IfcMember, PredefinedType: STUD, partOf: wall }]
      notApplicable: [{ type: *solid }]

  - id: timber/studs
    description: The frame of a wall or its facing shell has IfcMember of the type STUD.
    refs: ["3.2"]
    for: [IfcWall, IfcCovering]
    when: [wallOrLining, { some: parts.frame }]
    require:
      - some: parts.frame.parts.IfcMember
        where: { fact: predefinedType, default: NOTDEFINED, equals: STUD }
    message: no member of its frame is an IfcMember of the type STUD
    fix: Export the studs as IfcMember with the predefined type STUD. In IFC2X3, set it on the IfcMemberType.
    examples:
      pass:
        - [*wall, *frame, *stud]
        - { schema: IFC2X3, elements: [*wall, *frame, { class: IfcMember, type: { PredefinedType: STUD }, partOf: frame }] }
      fail:
        - [*wall, *frame, { class: IfcMember, partOf: frame }]
        - [*wall, *frame, { class: IfcColumn, partOf: frame }]

  - id: timber/insulation
    description: The insulation of a framed element is an IfcBuildingElementPart of the type INSULATION.
    refs: ["3.2"]
    needs: [timber/ifc4, timber/has-layer-sets]
    for: [IfcWall, IfcSlab, IfcCovering]
    when: [{ some: parts.frame }, { some: layers.insulationLayer }]
    require:
      - any:
          - some: parts.frame.parts.insulation
          # Insulation that is a layer of its own lies outside the frame.
          - all: [{ some: parts.insulation }, { none: layers.insulationLayer, where: { is: [frameLayer, loadBearing] } }]
    message: its layers have insulation, but its frame has no part of the type INSULATION
    fix: Model the insulation as IfcBuildingElementPart with the predefined type INSULATION, and aggregate it to the frame.
    examples:
      pass: [[*wall, *frame, *stud, { class: IfcBuildingElementPart, PredefinedType: INSULATION, partOf: frame }]]
      fail:
        - [*wall, *frame, *stud]
        - [*wall, *frame, *stud, { class: IfcBuildingElementPart, PredefinedType: INSULATION, partOf: wall }]

  - id: timber/planking
    description: Each planking layer is modelled as an IfcPlate, or a part of the type PRECASTPANEL, of its material.
    refs: ["3.2"]
    needs: [timber/has-layer-sets, timber/part-aggregated]
    for: [IfcWall, IfcSlab, IfcCovering]
    when: [layered, { some: layers.boardLayer }]
    require:
      - every: layers.boardLayer.Material
        require:
          - any:
              - { fact: subject.parts.plate.materials.Name, includes: { attribute: Name } }
              - { fact: subject.parts.IfcElementAssembly.parts.plate.materials.Name, includes: { attribute: Name } }
    message: it has planking layers that are not modelled as plates of the same material
    fix: Model each planking layer as an IfcPlate with the layer's material, and aggregate it to the element.
    examples:
      pass:
        - [*wall, { class: IfcPlate, material: OSB, partOf: wall }]
        - [*wall, { class: IfcBuildingElementPart, PredefinedType: PRECASTPANEL, material: OSB, partOf: wall }]
      fail:
        - [*wall]
        - [*wall, { class: IfcPlate, material: Plywood, partOf: wall }]

  - id: timber/part-shape
    description: Members, insulation and plates have a shape.
    refs: ["3.2"]
    for: [IfcMember, IfcBeam, IfcColumn, IfcPlate, IfcBuildingElementPart]
    when: inLayeredElement
    require: hasShape
    message: this part has no shape
    fix: Export the geometry of the parts.
    examples:
      pass: [{ partOf: { class: IfcWall }, box: [0.06, 0.16, 2.5] }]
      fail: [[*wall, *frame, *stud]]
