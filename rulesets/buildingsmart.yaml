format: 1
name: buildingsmart
description: >
  What IFC asks of a file beyond its schema: 18 of buildingSMART's normative rules, and the standard property and
  quantity sets. Each rule has buildingSMART's code in refs.
extends:
  - parts/buildingsmart-geometry.yaml
  - parts/buildingsmart-alignment.yaml
  - parts/buildingsmart-sets.yaml

conditions:
  fromIfc4: { fact: file.schema, notEquals: IFC2X3 }
  userDefined: { attribute: PredefinedType, default: NOTDEFINED, equals: USERDEFINED }
  coordinationView:
    - { fact: schema, equals: IFC2X3 }
    - { fact: viewDefinitions, default: none, includes: CoordinationView_V2.0 }

facts:
  allowedParents: { lookup: spatialParents.parents, by: { class: { fact: class } } }

tables:
  spatialParents:
    description: What each kind of spatial element may be a part of. Classes are exact, so subtypes are listed.
    source: buildingSMART's spatial composition table (SPS002)
    rows:
      - { class: IfcSite, parents: [IfcProject, IfcSite] }
      - { class: IfcExternalSpatialElement, parents: [IfcProject, IfcSite, IfcExternalSpatialElement] }
      - { class: IfcBuilding, parents: [IfcProject, IfcSite, IfcBuilding] }
      - { class: IfcBuildingStorey, parents: [IfcBuilding, IfcBuildingStorey] }
      - { class: IfcBridge, parents: [IfcProject, IfcSite, IfcBridge] }
      - { class: IfcBridgePart, parents: [IfcBridge, IfcBridgePart] }
      - { class: IfcMarineFacility, parents: [IfcProject, IfcSite, IfcMarineFacility] }
      - { class: IfcMarinePart, parents: [IfcMarineFacility, IfcMarinePart] }
      - { class: IfcRailway, parents: [IfcProject, IfcSite, IfcRailway] }
      - { class: IfcRailwayPart, parents: [IfcRailway, IfcRailwayPart] }
      - { class: IfcRoad, parents: [IfcProject, IfcSite, IfcRoad] }
      - { class: IfcRoadPart, parents: [IfcRoad, IfcRoadPart] }
      - class: IfcFacility
        parents: [IfcProject, IfcSite, IfcFacility, IfcBuilding, IfcBridge, IfcMarineFacility, IfcRailway, IfcRoad]
      - class: IfcFacilityPartCommon
        parents: [IfcFacility, IfcFacilityPartCommon, IfcBuilding, IfcBridge, IfcMarineFacility, IfcRailway, IfcRoad]
      - class: IfcSpace
        parents:
          [IfcBuildingStorey, IfcSpace, IfcBuilding, IfcSite, IfcProject, IfcFacility, IfcFacilityPartCommon, IfcBridge,
           IfcBridgePart, IfcMarineFacility, IfcMarinePart, IfcRailway, IfcRailwayPart, IfcRoad, IfcRoadPart]

rules:
  - id: buildingsmart/one-project
    description: A file has exactly one project.
    refs: PJS101
    severity: warning
    for: ifcFile
    require: { count: { instances: IfcProject }, equals: 1 }
    message: "the file has {actual} projects, not one"
    fix: Export the whole model, and each project to a file of its own. Only a library of types may do without.
    examples:
      pass: [{ schema: IFC4 }]
      fail: [{ bare: true }, { step: "#1=IFCPROJECT('0aaaaaaaaaaaaaaaaaaaaa',$,'Second',$,$,$,$,$,$);" }]

  - id: buildingsmart/global-id
    description: A GlobalId has 22 characters out of digits, letters, _ and $, and starts with 0, 1, 2 or 3.
    refs: PJS003
    for: IfcRoot
    require:
      - { attribute: GlobalId, default: "(none)", matches: '[0-3][0-9A-Za-z_$]{21}' }
    message: 'the GlobalId "{actual}" is not 22 characters of the IFC alphabet that start with 0, 1, 2 or 3'
    fix: Let the exporter create the GlobalIds. A UUID must be compressed to the IFC form.
    examples:
      pass: [{ step: "#1=IFCGROUP('3aaaaaaaaaaaaaaaaaaa_$',$,$,$,$);" }]
      fail:
        - { step: "#1=IFCGROUP('4aaaaaaaaaaaaaaaaaaaaa',$,$,$,$);" }
        - { step: "#1=IFCGROUP('0aaaaaaaaaaaaaaaaaaaa',$,$,$,$);" }
        - { step: "#1=IFCGROUP('0aaaaaaaaaaaaaaaaaaaa-',$,$,$,$);" }
        - { step: "#1=IFCGROUP($,$,$,$,$);" }

  - id: buildingsmart/one-site
    description: A file in the IFC2X3 Coordination View 2.0 has at most one site.
    refs: SPS001
    for: ifcFile
    when: coordinationView
    require: { count: { instances: IfcSite }, atMost: 1 }
    message: "the file has {actual} sites, but its model view allows one"
    fix: Export one site to each file, and terrain as part of that site.
    examples:
      pass:
        - schema: IFC2X3
          header: &view "FILE_DESCRIPTION(('ViewDefinition [CoordinationView_V2.0]'),'2;1'); FILE_SCHEMA(('IFC2X3'));"
      fail: [{ schema: IFC2X3, header: *view, elements: [{ class: IfcSite, id: second }] }]
      notApplicable: [{ schema: IFC4, elements: [{ class: IfcSite, id: second }] }]

  - id: buildingsmart/has-building
    description: A file in the IFC2X3 Coordination View 2.0 has a building.
    refs: SPS001
    for: ifcFile
    when: coordinationView
    require: { some: { instances: IfcBuilding } }
    message: the file has no building, which its model view demands
    fix: Add a building to the spatial structure.
    examples:
      pass: [{ schema: IFC2X3, header: *view }]
      fail: [{ schema: IFC2X3, header: *view, bare: true }]

  - id: buildingsmart/building-on-site
    description: In the IFC2X3 Coordination View 2.0, a building hangs under the site or, without one, under the project.
    refs: SPS001
    for: IfcBuilding
    when: { fact: file, is: coordinationView }
    require:
      - any:
          - some: whole+.IfcSite
          - all:
              - { count: { instances: IfcSite }, of: file, equals: 0 }
              - some: whole+.IfcProject
    message: the building is not part of the site or, in a file without a site, of the project
    fix: Put the building under the site in the spatial structure.
    examples:
      pass:
        - { schema: IFC2X3, header: *view, elements: [{ id: wing, partOf: building }] }
        - { schema: IFC2X3, header: *view, bare: true, elements: [{ class: IfcProject, id: p }, { id: b, partOf: p }] }
      fail:
        - { schema: IFC2X3, header: *view, elements: [{ id: annex, partOf: project }] }
        - { schema: IFC2X3, header: *view, bare: true, elements: [{ id: b }] }

  - id: buildingsmart/spatial-parent
    description: From IFC4 on, each spatial element is part of a parent that the spatial composition table allows.
    refs: SPS002
    for: IfcSpatialElement
    when: [fromIfc4, { fact: allowedParents, exists: true }]
    require:
      - { fact: whole.class, exists: true, oneOf: { fact: allowedParents } }
    message: "this {class} is part of an {whole.class}, but belongs under one of: {allowedParents}"
    cases:
      - when: { none: whole }
        message: "this {class} is part of nothing, but belongs under one of: {allowedParents}"
    fix: Move it to its place in the spatial structure.
    examples:
      pass: [{ class: IfcSpace }]
      fail:
        - { class: IfcBuildingStorey, id: cellar, partOf: site }
        - { bare: true, elements: [{ class: IfcSpace }] }
      notApplicable: [{ schema: IFC2X3, elements: [{ class: IfcBuildingStorey, id: cellar, partOf: site }] }]

  - id: buildingsmart/project-parts
    description: From IFC4 on, only sites, facilities, spaces and alignments stand directly under the project.
    refs: SPS002
    for: IfcObjectDefinition
    when:
      - some: Decomposes
      - { attribute: Decomposes, includes: { attribute: IfcProject.IsDecomposedBy } }
      - fromIfc4
    ifMissing: skip
    require: { is: [IfcSite, IfcFacility, IfcSpace, IfcExternalSpatialElement, IfcAlignment] }
    message: "an {class} cannot be a direct part of the project"
    fix: Put it into a site, facility or storey.
    examples:
      pass: [{ class: IfcBuilding, id: annex, partOf: project }]
      fail: [{ class: IfcBeam, partOf: project }]

  - id: buildingsmart/contained
    description: >
      Grids, annotations that are not nested in another, and elements that are neither features nor parts are
      contained in the spatial structure.
    refs: SPS007
    for: [IfcElement, IfcGrid, IfcAnnotation]
    unless:
      - IfcFeatureElement
      - all: [IfcElement, { some: Decomposes }]
      - all: [IfcAnnotation, { some: nestedIn.IfcAnnotation }]
    require: { some: containedIn }
    message: not contained in any storey, space, building or site
    fix: Assign it to a storey or another spatial element. Viewers leave it out of their tree.
    examples:
      pass: [{ class: IfcWall }, { class: IfcAnnotation, in: storey }]
      fail: [{ class: IfcWall, in: null }, { class: IfcAnnotation, in: null }]
      notApplicable:
        - { class: IfcOpeningElement, in: null }
        - { class: IfcSlab, partOf: storey }

  - id: buildingsmart/part-not-contained
    description: An element that is part of another is not also contained in the spatial structure.
    refs: [SPS003, SPS007]
    for: IfcElement
    when: { some: Decomposes.RelatingObject.IfcElement }
    require: { none: containedIn }
    message: "a part of an {Decomposes.RelatingObject.class} is also contained in a spatial element by itself"
    fix: Contain only the whole. Its parts lie where it lies, and would be counted twice.
    examples:
      pass: [[{ class: IfcRoof, id: roof }, { class: IfcSlab, partOf: roof }]]
      fail: [[{ class: IfcRoof, id: roof }, { class: IfcSlab, partOf: roof, in: storey }]]

  # Spatial elements are left to spatial-parent, as in buildingSMART's own test files.
  - id: buildingsmart/not-containable
    description: No other products than elements, grids and annotations are contained in the spatial structure.
    refs: SPS007
    for: IfcProduct
    unless:
      - { is: [IfcElement, IfcGrid, IfcAnnotation, IfcSpatialElement] }
      - all: [IfcPositioningElement, { fact: file.schema, equals: IFC4X1 }] # which asked for it
    require: { none: containedIn }
    message: "an {class} must not be contained in a spatial element"
    fix: >
      Aggregate an alignment into the project, and nest a port or referent in what it belongs to.
      IfcRelReferencedInSpatialStructure can tie it to a site or facility.
    examples:
      pass: [{ schema: IFC4X3, elements: [{ class: IfcAlignment, partOf: project }] }]
      fail: [{ schema: IFC4X3, elements: [{ class: IfcAlignment, in: site }] }]
      notApplicable: [{ schema: IFC4X1, elements: [{ class: IfcAlignment, in: site }] }]

  - id: buildingsmart/group-cycle
    description: No group contains itself, directly or through other groups.
    refs: GRP001
    for: IfcGroup
    require:
      - none: { cycle: members.IfcGroup }
    message: "the group contains itself, by way of {items}"
    fix: Take one of these groups out of the other.
    examples:
      pass: [[{ id: a }, { id: b, groups: [a] }, { id: c, groups: [a, b] }]]
      fail:
        - { id: a, groups: [a] }
        - [{ id: a, groups: [c] }, { id: b, groups: [a] }, { id: c, groups: [b] }]

  # The table of SPS002 lets two storeys be parts of each other, which no project could reach.
  - id: buildingsmart/part-cycle
    description: Nothing is a part of itself, directly or through others.
    for: IfcObjectDefinition
    when: { some: parts }
    require:
      - none: { cycle: parts }
    message: "it is a part of itself, by way of {items}"
    fix: Remove the aggregation that closes the circle.
    examples:
      pass: [[{ class: IfcRoof, id: roof }, { class: IfcSlab, partOf: roof }]]
      fail: [[{ class: IfcRoof, id: roof, partOf: slab }, { class: IfcSlab, id: slab, partOf: roof }]]

  - id: buildingsmart/user-defined-object
    description: From IFC4 on, an object without a type whose PredefinedType is USERDEFINED says what it is in ObjectType.
    refs: OJT001
    for: IfcObject
    when: [userDefined, { none: type }, fromIfc4]
    require: { attribute: ObjectType, exists: true }
    message: PredefinedType is USERDEFINED, but ObjectType does not say what it is
    fix: Fill in ObjectType, or choose one of the predefined types.
    examples:
      pass: [{ class: IfcWall, PredefinedType: USERDEFINED, ObjectType: Gabion }]
      fail: [{ class: IfcWall, PredefinedType: USERDEFINED }]

  - id: buildingsmart/user-defined-type
    description: From IFC4 on, a type whose PredefinedType is USERDEFINED says what it is in ElementType.
    refs: OJT001
    for: IfcTypeObject
    when: [userDefined, fromIfc4]
    require: { first: [ElementType, ProcessType, ResourceType], exists: true }
    message: PredefinedType is USERDEFINED, but ElementType does not say what it is
    fix: Fill in ElementType (ProcessType or ResourceType on such types), or choose one of the predefined types.
    examples:
      pass: [{ class: IfcWallType, PredefinedType: USERDEFINED, ElementType: Gabion }]
      fail: [{ class: IfcWallType, PredefinedType: USERDEFINED }]

  - id: buildingsmart/predefined-type-once
    description: From IFC4 on, an object leaves PredefinedType empty where its type defines one.
    refs: OJT001
    for: IfcObject
    when:
      - { attribute: type.PredefinedType, default: NOTDEFINED, notEquals: NOTDEFINED }
      - fromIfc4
    require: { attribute: PredefinedType, exists: false }
    message: "PredefinedType is {PredefinedType}, but must be empty because the type says {type.PredefinedType}"
    fix: Set the predefined type on the type alone. If the exporter writes both by itself, tell its maker.
    examples:
      pass: [{ class: IfcWall, type: { PredefinedType: SHEAR } }]
      fail: [{ class: IfcWall, PredefinedType: SHEAR, type: { PredefinedType: SHEAR } }]
      notApplicable: [{ class: IfcWall, PredefinedType: SHEAR, type: { PredefinedType: NOTDEFINED } }]
