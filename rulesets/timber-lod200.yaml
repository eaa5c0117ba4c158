format: 1
name: timber-lod200
description: >
  A timber building in early design: each wall and slab is one element in a storey, and its type lists its layers.
  Whatever is modelled in more detail belongs to such a main element. After the requirements on IFC models for
  acoustic analysis in timber construction by Châteauvieux-Hellwig and others; `refs` are their section numbers.

parameters:
  materialNames:
    description: The names in the material database of your analysis. Without them, names are not checked.
    list: true

  # The sizes below are estimates from common practice; the source gives none.
  storeyReach: { default: 1 m, description: An element spans the storeys in which it has more than this height. }
  maxShellThickness: { default: 300 mm, description: A thicker wall or slab is never taken for a facing shell. }
  thinShell: { default: 80 mm, description: "Up to this thickness, it is also a facing shell where the thicker one has no known core." }
  maxShellGap: { default: 100 mm, description: The widest gap behind a facing shell that is modelled as a wall or slab. }
  maxShellAngle: { default: 2 deg, description: The largest angle between a facing shell and its element. }
  minShellShare: { default: 50 %, description: The least part of the smaller of the two that faces the other. }

  solidMaterials:
    description: Kinds or names of materials that make a solid core.
    default: [kind:mass-timber, kind:concrete, kind:masonry]
  # The patterns tell what a layer is for, which its kind does not.
  shellMaterials:
    description: Kinds or names of layers, or of their materials, that belong to a facing shell, floor build-up or suspended ceiling.
    default: [kind:screed, kind:resilient-channel, "*facing shell*", "*service cavity*", "*furring*", "*resilient*", "*impact sound*", "*suspended*", "*vorsatz*", "*installationsebene*", "*trittschall*", "*schüttung*", "*abgehängt*", "*abhäng*", "*unterdecke*"]
  boardMaterials:
    description: Kinds or names of planking materials.
    default: [kind:gypsum-board, kind:gypsum-fibre, kind:wood-board]

conditions:
  ifc2x3:
    some: model
    where: { fact: schema, equals: IFC2X3 }

  isPart: { some: whole.IfcElement }
  hasShape:
    any:
      - { some: Representation.Representations }
      - { some: parts }
  # What is never a main element. Other members, such as rafters and braces, may stand on their own.
  layerPart:
    any:
      - IfcBuildingElementPart
      - all: [IfcMember, { fact: predefinedType, default: NOTDEFINED, oneOf: [STUD, PLATE] }]
      - planking
  boardMaterial: { isMaterial: $boardMaterials, equals: true }
  # Plates also serve as gussets, straps and panes.
  planking:
    - IfcPlate
    - any:
        - none: materials
        - { some: materials.boardMaterial }
        - { attribute: Name, default: "", like: $boardMaterials }
  # Skirtings, mouldings and pipe wrappings are coverings too, but no layer of a wall or slab.
  shell:
    - IfcCovering
    - { fact: predefinedType, default: NOTDEFINED, noneOf: [MOLDING, SKIRTINGBOARD, SLEEVING, WRAPPING, COPING] }
  # A roof has its layers in its slabs. Stair landings, and leaves that are parts of a wall, need none of their own.
  mainLayered:
    - is: [IfcWall, IfcSlab]
    - any: [{ not: isPart }, { some: whole.IfcRoof }, { some: whole.IfcElementAssembly }]
    - { fact: predefinedType, default: NOTDEFINED, notEquals: LANDING }
  layered: mainLayered
  inLayeredElement:
    any: [{ some: whole.layered }, { some: whole.IfcElementAssembly.whole.layered }]

  loadBearing: { attribute: Category, default: "", like: LoadBearing }
  # A concrete screed is no core.
  solidMaterial: [{ isMaterial: $solidMaterials, equals: true }, { isMaterial: $shellMaterials, equals: false }]
  structural:
    any:
      - { some: layers.loadBearing }
      - { some: materials.solidMaterial }
      - { property: "Pset_*Common.LoadBearing", default: false, equals: true }
  coreless:
    - not: structural
    - hasShape
    - { fact: thickness, atMost: $maxShellThickness }

  deprecated:
    is: [IfcWallStandardCase, IfcWallElementedCase, IfcSlabStandardCase, IfcSlabElementedCase, IfcBeamStandardCase, IfcColumnStandardCase, IfcMemberStandardCase, IfcPlateStandardCase, IfcDoorStandardCase, IfcWindowStandardCase, IfcOpeningStandardCase]
  room: { fact: isRoom, equals: true }

facts:
  spannedStoreys: { storeysReached: $storeyReach }
  flatAgainst:
    liesAgainst: { class: [IfcWall, IfcSlab], gap: $maxShellGap, angle: $maxShellAngle, share: $minShellShare }
  # What the element being checked could be the facing shell of.
  backing:
    fact: flatAgainst
    where:
      - any:
          - structural
          - all: [{ fact: subject.thickness, atMost: $thinShell }, { fact: thickness, above: $thinShell }]

rules:
  # ---- Prerequisites

  - id: timber/ifc4
    description: The model is in IFC4 or later, which can express all that is asked.
    severity: warning
    for: model
    require: { fact: schema, notEquals: IFC2X3 }
    message: IFC2X3 cannot mark a layer as LoadBearing, so that was not checked
    fix: Export as IFC4.
    examples:
      pass: [{ schema: IFC4 }, { schema: IFC4X3 }]
      fail: [{ schema: IFC2X3 }]

  - id: timber/has-elements
    description: The model has walls or slabs.
    refs: ["3.1"]
    for: model
    require:
      - any: [{ some: IfcWall }, { some: IfcSlab }]
    message: the model has no walls and no slabs
    fix: Export each wall and floor as an IfcWall or IfcSlab, also where it is made of single members.
    examples:
      pass: [{ class: IfcWall }, { class: IfcSlab }]
      fail: [{ class: IfcMember }]

  - id: timber/has-storeys
    description: The model has storeys.
    refs: ["3.1"]
    for: model
    require: { some: IfcBuildingStorey }
    message: the model has no storeys
    fix: Define the storeys, and export them.
    examples:
      pass: [{ class: IfcBuildingStorey }]
      fail: [{ bare: true, elements: [{ class: IfcBuilding }] }]

  - id: timber/has-spaces
    description: The model has spaces.
    refs: ["3.1"]
    for: model
    require: { some: IfcSpace }
    message: the model has no spaces
    fix: Place rooms, and include them in the export.
    examples:
      pass: [{ class: IfcSpace }]
      fail: [{ class: IfcWall }]

  # ---- Storeys

  - id: timber/in-storey
    description: Each main element belongs to a storey.
    refs: ["3.2"]
    needs: timber/has-storeys
    for: [IfcBuildingElement, IfcElementAssembly]
    # Other rules ask for a whole or a better class for these.
    unless: [isPart, layerPart, shell, IfcBuildingElementProxy]
    require: { some: storey }
    message: it is in no storey
    fix: Assign it to the storey that it starts in.
    examples:
      pass: [{ class: IfcWall }, { class: IfcWall, in: { class: IfcSpace } }]
      fail: [{ class: IfcWall, in: null }, { class: IfcSlab, in: building }]
      notApplicable: [{ class: IfcMember, PredefinedType: STUD, in: null }]

  - id: timber/storey-references
    description: An element that spans several storeys is referenced in those that do not contain it.
    refs: ["3.2"]
    needs: timber/has-storeys
    for: [IfcWall, IfcCurtainWall, IfcColumn, IfcRoof, IfcStair, IfcChimney]
    when:
      - not: isPart
      - hasShape
      - some: storey
      - { count: building.parts.IfcBuildingStorey, atLeast: 2 }
      - { count: spannedStoreys, atLeast: 2 }
    require:
      - every: spannedStoreys
        require:
          - any:
              - { fact: self, equals: { fact: subject.storey } }
              - { fact: subject.referencedIn, includes: { fact: self } }
    message: it spans storeys that it is not referenced in
    fix: Split it at each storey, or add an IfcRelReferencedInSpatialStructure for each further storey.
    examples:
      pass:
        - [&upstairs { class: IfcBuildingStorey, id: upstairs, Elevation: 3, at: [0, 0, 3] }, { box: [4, 0.2, 6], referencedIn: [upstairs] }]
      fail:
        - [*upstairs, { box: [4, 0.2, 6] }]
        - [*upstairs, { class: IfcCurtainWall, id: front }, { class: IfcPlate, partOf: front, box: [4, 0.03, 6] }]
      notApplicable:
        - [*upstairs, { box: [4, 0.2, 3.4] }]

  # ---- Main elements and their parts

  - id: timber/part-aggregated
    description: Studs, plates and insulation are parts of a main element.
    refs: ["3.2"]
    needs: timber/has-elements
    for: [IfcMember, IfcPlate, IfcBuildingElementPart, IfcElementAssembly]
    when:
      - any: [layerPart, { all: [IfcElementAssembly, { some: parts.layerPart }, { none: parts.mainLayered }] }]
    require: isPart
    message: it is not part of a wall, slab or other main element
    fix: Aggregate it to its wall, slab or covering with IfcRelAggregates.
    examples:
      pass: [{ PredefinedType: STUD, partOf: { class: IfcWall } }]
      fail:
        - { PredefinedType: STUD }
        - { class: IfcPlate, material: OSB }
        - { PredefinedType: STUD, partOf: { class: IfcElementAssembly } }
      notApplicable: [{ PredefinedType: RAFTER }, { class: IfcPlate, material: Steel }]

  - id: timber/part-not-in-storey
    description: Only main elements are related to storeys; their parts are not.
    refs: ["3.2"]
    for: IfcElement
    when: { some: parts }
    require:
      - none: parts.IfcElement
        where:
          - any: [{ some: ContainedInStructure }, { some: referencedIn.IfcBuildingStorey }]
    message: it has parts that are also placed in a storey or space themselves
    fix: Take the parts out of the storey. They lie in it through their main element.
    examples:
      pass: [{ class: IfcPlate, partOf: { class: IfcWall } }]
      fail:
        - { class: IfcPlate, partOf: { class: IfcWall }, in: storey }
        - { class: IfcPlate, partOf: { class: IfcWall }, referencedIn: [storey] }

  - id: timber/covering-aggregated
    description: Facing shells, floor build-ups and suspended ceilings are parts of the element that they cover.
    refs: ["3.2"]
    needs: timber/has-elements
    for: IfcCovering
    when: shell
    require: isPart
    message: this covering is not part of a wall or slab
    fix: Aggregate it to the element that it covers with IfcRelAggregates, and take it out of the storey.
    examples:
      pass: [{ PredefinedType: CEILING, partOf: { class: IfcSlab } }]
      fail:
        - { PredefinedType: CEILING }
        - [{ id: lining }, { class: IfcRelCoversBldgElements, RelatingBuildingElement: { class: IfcWall }, RelatedCoverings: [lining] }]
      notApplicable: [{ PredefinedType: SKIRTINGBOARD }]

  - id: timber/shell-is-covering
    description: A facing shell or floor build-up is an IfcCovering, not a wall or slab of its own.
    refs: ["3.1", "3.2"]
    severity: warning
    for: [IfcWall, IfcSlab]
    when: coreless
    require: { none: backing }
    message: it has no core and lies flat against another element, like a facing shell
    fix: Export it as an IfcCovering, aggregated to that element. If it does bear loads, mark its core as LoadBearing.
    examples:
      pass:
        - [&core { id: core, material: CLT, box: [4, 0.14, 2.5] }, { box: [3, 0.1, 2.5], rotate: 90, at: [2, 0.14, 0] }]
        - [*core, { box: [4, 0.1, 2.5], at: [0, 1, 0] }]
        - [{ Name: Kerb, material: Concrete, box: [4, 0.3, 0.2], at: [0, 0, 0.2] }, { class: IfcSlab, box: [4, 3, 0.2] }]
      fail:
        - [*core, { box: [4, 0.06, 2.5], at: [0, 0.16, 0] }]
        - [{ class: IfcSlab, box: [4, 3, 0.2] }, { class: IfcSlab, material: Concrete screed, box: [2, 3, 0.06], at: [0, 0, 0.2] }]
      notApplicable:
        - [*core, { material: CLT, box: [4, 0.1, 2.5], at: [0, 0.19, 0] }]

  - id: timber/roof-of-slabs
    description: A roof is an IfcRoof made of slabs.
    refs: ["3.2"]
    for: IfcRoof
    require:
      - any: [{ some: parts.IfcSlab }, { some: parts.IfcRoof }]
    message: this roof is not made of slabs
    fix: Export each roof plane as an IfcSlab, aggregated to the IfcRoof.
    examples:
      pass: [{ class: IfcSlab, partOf: { class: IfcRoof } }]
      fail: [{ box: [4, 3, 0.2] }]

  - id: timber/roof-slab-in-roof
    description: A roof slab is part of an IfcRoof.
    refs: ["3.2"]
    for: IfcSlab
    when: { fact: predefinedType, default: NOTDEFINED, equals: ROOF }
    require:
      - any: [{ some: whole.IfcRoof }, { some: whole.whole.IfcRoof }]
    message: this roof slab is not part of an IfcRoof
    fix: Aggregate the slabs of each roof to an IfcRoof.
    examples:
      pass: [{ PredefinedType: ROOF, partOf: { class: IfcRoof } }]
      fail: [{ PredefinedType: ROOF }]

  # ---- Types, layers and materials. Each rule leaves out the elements that the one before it reports.

  - id: timber/has-types
    description: The model has wall or slab types.
    refs: ["3.2"]
    needs: timber/has-elements
    for: model
    require:
      - any: [{ some: IfcWall.type }, { some: IfcSlab.type }]
    message: no wall or slab has a type
    fix: Include types in the export.
    examples:
      pass: [{ class: IfcWall, type: { Name: EW-1 } }]
      fail: [{ class: IfcWall }]

  - id: timber/has-layer-sets
    description: The model has material layer sets.
    refs: ["3.2"]
    needs: timber/has-elements
    for: model
    require: { some: IfcMaterialLayerSet }
    message: the model has no material layer sets
    fix: Define the layers of each wall and slab type, and export them as an IfcMaterialLayerSet.
    cases:
      - when: { some: IfcMaterialConstituentSet }
        message: the model has material constituents, which have no order and no thickness, in place of layer sets
    examples:
      pass: [{ class: IfcWall, layers: [{ material: CLT, thickness: 100 mm }] }]
      fail: [{ class: IfcWall, material: CLT }]

  - id: timber/type
    description: Each layered element has a type.
    refs: ["3.2"]
    needs: timber/has-types
    for: [IfcWall, IfcSlab, IfcCovering]
    when: layered
    require: { some: type }
    message: it has no type
    fix: Give it a type, and export that.
    groupBy: class
    examples:
      pass: [{ type: { Name: EW-1 } }]
      fail: [{ class: IfcWall }, { class: IfcSlab, partOf: { class: IfcRoof } }]
      notApplicable: [{ class: IfcSlab, partOf: { class: IfcStair } }]

  - id: timber/type-layers
    description: The type of a layered element has a material layer set.
    refs: ["3.2"]
    needs: &layerSets [timber/has-types, timber/has-layer-sets]
    for: IfcTypeProduct
    when: { some: occurrences.layered }
    require: { some: layers }
    message: this type has no material layer set
    fix: Define the layers in the type, and export them as an IfcMaterialLayerSet. A pile or footing needs its own class instead.
    cases:
      - when: { some: materialAssignment.IfcMaterialConstituentSet }
        message: this type has material constituents, which have no order and no thickness, in place of layers
      - when: { some: occurrences.layers }
        message: the layer set is only on the elements, not on this type
    groupBy: class
    examples:
      pass: [{ class: IfcWall, type: &cltType { layers: [{ material: CLT, thickness: 100 mm }] } }]
      fail:
        - { class: IfcWall, type: { material: CLT } }
        - { class: IfcWall, type: { Name: EW-1 }, layers: [{ material: CLT, thickness: 100 mm }] }

  - id: timber/has-layer-usages
    description: The model has layer set usages.
    refs: ["3.2"]
    needs: *layerSets
    for: model
    require: { some: IfcMaterialLayerSetUsage }
    message: the model has no layer set usages, which tell on which side each layer lies
    fix: Export an IfcMaterialLayerSetUsage for each layered element. Try a view other than the Reference View.
    examples:
      pass: [{ class: IfcWall, type: *cltType, layers: type }]
      fail: [{ class: IfcWall, type: *cltType }]

  - id: timber/layer-usage
    description: A layered element places the layer set of its type with an IfcMaterialLayerSetUsage.
    refs: ["3.2"]
    needs: timber/has-layer-usages
    for: [IfcWall, IfcSlab, IfcCovering]
    when: [layered, { some: type.layers }]
    require:
      - some: materialAssignment.IfcMaterialLayerSetUsage
      - { fact: layerSet, equals: { fact: type.layerSet } }
    message: it has no layer set usage, which tells on which side each layer lies
    fix: Export an IfcMaterialLayerSetUsage that points to the type's layer set.
    cases:
      - when: { some: materialAssignment.IfcMaterialLayerSetUsage }
        message: its layer set usage points to another layer set than that of its type
        fix: Let the usage point to the type's layer set, or give the element a type of its own.
    examples:
      pass: [{ type: *cltType, layers: type }]
      fail:
        - { type: *cltType }
        - { type: *cltType, layers: [{ material: CLT, thickness: 120 mm }] }
      notApplicable: [{ type: { Name: EW-1 } }]

  - id: timber/load-bearing-layer
    description: The core layer of each wall and slab type has the category LoadBearing.
    refs: ["3.2"]
    needs: [timber/ifc4, timber/has-types, timber/has-layer-sets]
    for: [IfcWallType, IfcSlabType]
    when: [{ some: occurrences.layered }, { some: layers }]
    # A facing shell has no core to mark; timber/shell-is-covering reports it.
    unless: { every: occurrences, default: false, require: [coreless, { some: flatAgainst.structural }] }
    require: { some: layers.loadBearing }
    message: no layer has the category LoadBearing
    fix: Set the Category of the solid or stud layer to LoadBearing, in a partition too. Junctions are found from it.
    groupBy: class
    examples:
      pass: [{ class: IfcWall, type: { layers: [{ material: CLT, thickness: 100 mm, Category: LoadBearing }] } }]
      fail: [{ class: IfcWall, type: *cltType }]
      notApplicable:
        - - { class: IfcWall, material: CLT, box: [4, 0.14, 2.5] }
          - { class: IfcWall, type: { layers: [{ material: Plasterboard, thickness: 25 mm }] }, box: [4, 0.025, 2.5], at: [0, 0.14, 0] }

  - id: timber/layer-material
    description: Each layer names its material, unless it is an air gap.
    refs: ["3.2"]
    needs: *layerSets
    for: IfcTypeProduct
    when: [{ some: occurrences.layered }, { some: layers }]
    require:
      - every: layers
        require:
          - any: [{ some: Material }, { fact: isAirGap, equals: true }]
    message: it has layers that name no material
    fix: Choose a material for each layer.
    groupBy: class
    examples:
      pass: [{ class: IfcWall, type: *cltType }, { class: IfcWall, type: { layers: [{ thickness: 40 mm, IsVentilated: true }] } }]
      fail: [{ class: IfcWall, type: { layers: [{ thickness: 100 mm }] } }]

  - id: timber/material-name
    description: The materials of walls, slabs and their parts have the names that the material database uses.
    refs: ["3.2"]
    for: IfcMaterial
    when:
      - some: usedBy
        where:
          - is: [layered, shell, inLayeredElement]
    require: { attribute: Name, default: "", oneOf: $materialNames }
    message: this name is not in the material database
    fix: Rename the material, or add it to the database and to materialNames.
    examples:
      pass: [{ set: { materialNames: [CLT, OSB] }, class: IfcWall, material: CLT }]
      fail: [{ set: { materialNames: [CLT, OSB] }, class: IfcWall, material: Wood }]
      notEvaluated: [{ class: IfcWall, material: CLT }]

  # ---- Spaces

  - id: timber/has-boundaries
    description: The model has space boundaries.
    refs: ["3.2"]
    needs: [timber/has-spaces, timber/has-elements]
    for: model
    require: { some: IfcRelSpaceBoundary }
    message: the model has no space boundaries
    fix: Switch on space boundaries in the export.
    examples:
      pass: [{ class: IfcRelSpaceBoundary }]
      fail: [{ class: IfcSpace }]

  - id: timber/space-boundaries
    description: Each space has boundaries, and those that are physical name their element.
    refs: ["3.2"]
    needs: timber/has-boundaries
    for: IfcSpace
    when: room
    require:
      - some: BoundedBy
      - none: BoundedBy
        where: [{ attribute: PhysicalOrVirtualBoundary, equals: PHYSICAL }, { none: RelatedBuildingElement }]
    message: it has physical boundaries that name no element
    fix: Check that the room is enclosed by elements that are exported, and export again.
    cases:
      - when: { none: BoundedBy }
        message: this space has no boundaries
    groupBy: storey.Name
    examples:
      pass:
        - [{ id: room }, { class: IfcRelSpaceBoundary, RelatingSpace: room, PhysicalOrVirtualBoundary: PHYSICAL, RelatedBuildingElement: { class: IfcWall } }]
      fail:
        - { id: room }
        - [{ id: room }, { class: IfcRelSpaceBoundary, RelatingSpace: room, PhysicalOrVirtualBoundary: PHYSICAL }]

  - id: timber/zone-of-spaces
    description: A zone, where there is one, groups spaces.
    refs: ["3.2"]
    severity: warning
    for: IfcZone
    require:
      - every: members
        default: false
        require: { is: [IfcSpace, IfcZone, IfcSpatialZone] }
    message: this zone is empty, or holds something other than spaces
    fix: Put only spaces in it, such as the rooms of one flat, or delete it.
    examples:
      pass: [{ class: IfcSpace, groups: [{ class: IfcZone }] }]
      fail: [{ Name: Flat 1 }, { class: IfcWall, groups: [{ class: IfcZone }] }]

  # ---- Complete, unambiguous and meaningful

  - id: timber/shape
    description: Each main element and covering has a shape, or parts.
    refs: ["3.1"]
    for: IfcBuildingElement
    unless: [{ all: [isPart, { isNot: [layered, shell] }] }, IfcRoof]
    require: hasShape
    message: it has no shape and no parts
    fix: Export its geometry, or delete it if it is not in the real building.
    examples:
      pass: [{ class: IfcWall, box: [4, 0.2, 2.5] }, { class: IfcMember, partOf: { class: IfcWall } }]
      fail: [{ class: IfcWall }]

  - id: timber/exact-class
    description: Each element has the most exact class that fits it.
    refs: ["3.1"]
    severity: warning
    for: model
    require:
      - none: IfcBuildingElement
        where:
          - { fact: class, oneOf: [IfcBuildingElementProxy, IfcBuiltElement] }
          - { fact: predefinedType, default: NOTDEFINED, notLike: "PROVISIONFOR*" }
    message: "elements whose class does not say what they are: {itemCount}"
    fix: Map them to classes such as IfcWall, IfcMember or IfcMechanicalFastener in the export settings.
    examples:
      pass: [{ class: IfcWall }, { class: IfcBuildingElementProxy, PredefinedType: PROVISIONFORVOID }]
      fail: [{ class: IfcBuildingElementProxy }, { schema: IFC4X3, elements: [{ class: IfcBuiltElement }] }]

  - id: timber/deprecated-class
    description: From IFC4 on, the StandardCase and ElementedCase classes are not used.
    refs: ["3.2"]
    severity: warning
    for: model
    unless: ifc2x3
    require: { none: IfcElement.deprecated }
    message: "elements of a deprecated StandardCase or ElementedCase class: {itemCount}"
    fix: Export plain classes, such as IfcWall and IfcSlab, for solid and framed construction alike.
    examples:
      pass: [{ class: IfcWall }]
      fail: [{ class: IfcWallStandardCase }, { class: IfcWallElementedCase }]
      notApplicable: [{ schema: IFC2X3, elements: [{ class: IfcWallStandardCase }] }]

  - id: timber/deprecated-relation
    description: From IFC4 on, IfcRelCoversBldgElements is not used.
    refs: ["3.2"]
    severity: warning
    needs: timber/covering-aggregated
    for: model
    unless: ifc2x3
    require: { none: IfcRelCoversBldgElements }
    message: "relations of the deprecated class IfcRelCoversBldgElements: {itemCount}"
    fix: Link coverings to their elements with IfcRelAggregates alone.
    examples:
      pass: [{ class: IfcCovering, partOf: { class: IfcWall } }]
      fail: [{ class: IfcRelCoversBldgElements, RelatingBuildingElement: { class: IfcWall }, RelatedCoverings: [{ class: IfcCovering }] }]

  - id: timber/empty-property-sets
    description: No property set is empty.
    refs: ["3.1"]
    severity: warning
    for: model
    require:
      - none: IfcPropertySet
        where:
          - none: HasProperties
            where: { any: [{ isNot: IfcPropertySingleValue }, { attribute: NominalValue, exists: true }] }
    message: "property sets whose values are all empty or unknown: {itemCount}"
    fix: Fill them in, or leave them out of the export.
    examples:
      pass: [{ class: IfcWall, properties: { Pset_WallCommon.IsExternal: false } }]
      fail:
        - { class: IfcWall, properties: { Pset_WallCommon.FireRating: null } }
        - { step: ["#1=IFCPROPERTYSET('0000000000000000000001',$,'Empty',$,());"] }

  - id: timber/unused-relations
    description: Each relation relates something.
    refs: ["3.1"]
    severity: warning
    for: model
    require:
      - none: IfcRelationship
        where:
          - any:
              - all: [{ is: [IfcRelAggregates, IfcRelNests, IfcRelAssigns, IfcRelAssociates, IfcRelDefinesByProperties, IfcRelDefinesByType] }, { none: RelatedObjects }]
              - all: [{ is: [IfcRelContainedInSpatialStructure, IfcRelReferencedInSpatialStructure] }, { none: RelatedElements }]
    message: "relations that relate nothing: {itemCount}"
    fix: Remove them from the file.
    examples:
      pass: [{ class: IfcWall, type: { Name: EW-1 } }]
      fail: [{ step: ["#1=IFCRELAGGREGATES('0000000000000000000001',$,$,$,$,());"] }]

  - id: timber/unused-types
    description: Each element type is used.
    refs: ["3.1"]
    severity: info
    for: model
    require: { none: IfcElementType, where: { none: occurrences } }
    message: "types that no element uses: {itemCount}"
    fix: Purge unused types before the export.
    examples:
      pass: [{ class: IfcWall, type: { Name: EW-1 } }]
      fail: [{ class: IfcWallType }]

  - id: timber/fastener-shapes
    description: Fasteners are described by data alone, which keeps the file small.
    refs: ["3.2"]
    severity: info
    for: model
    require: { none: IfcMechanicalFastener, where: { some: Representation } }
    message: "fasteners with a shape, which an acoustic analysis does not need: {itemCount}"
    fix: If the file is too large, export fasteners without geometry.
    examples:
      pass: [{ class: IfcMechanicalFastener }]
      fail: [{ class: IfcMechanicalFastener, box: [0.01, 0.01, 0.2] }]
