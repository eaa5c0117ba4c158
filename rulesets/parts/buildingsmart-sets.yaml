format: 1
name: buildingsmart
description: >
  Sets whose names start with Pset_ or Qto_ are those that buildingSMART defines for the file's IFC version. Each finding
  stands for all the elements that have the same fault.

rules:
  - id: buildingsmart/set-name
    description: The prefixes Pset_ and Qto_ are used only for standard sets.
    refs: [PSE001, QTY001]
    severity: warning
    for: reservedSet
    # A prefix that is spelt otherwise, as in PSet_Revit_Other, counts only where a standard set was meant.
    when:
      - any: [{ fact: setName, matches: "(Pset|Qto)_.*" }, { fact: likelyName, exists: true }]
    # IFC2X3 defines no quantity sets, and does not reserve their prefix.
    unless:
      - all: [{ fact: schema, equals: IFC2X3 }, { fact: setName, like: "qto*" }]
    require: { fact: isStandard, equals: true }
    message: "{setName} is not a standard set, though it has the prefix of one"
    cases:
      - when: { fact: standardIn, exists: true }
        message: "{setName} is not a standard set of {schema}, only of {standardIn}"
      - when: { fact: likelyName, exists: true }
        message: '{setName} is not a standard set. Did you mean "{likelyName}"?'
    fix: Use the standard name, or give your own set another prefix.
    data: { set: setName }
    examples:
      pass: [{ class: IfcWall, properties: { Pset_WallCommon.IsExternal: true } }]
      fail:
        - { class: IfcWall, properties: { Pset_WallComon.IsExternal: true } }
        - { class: IfcWall, properties: { PSet_WallCommon.IsExternal: true } }
        - { class: IfcWall, quantities: { Qto_WallQuantities.Width: 0.2 m } }
      notApplicable: [{ class: IfcWall, properties: { Office_Wall.IsExternal: true, PSet_Office.Phase: New } }]

  - id: buildingsmart/set-class
    description: A standard set is attached only to the classes that it is defined for, or to their types.
    refs: [PSE001, QTY001]
    severity: warning
    for: setUse
    when: { fact: standardClasses, exists: true }
    require: { fact: ownerClasses, includes: { fact: standardClasses } }
    message: "{setName} is on {ownerClass}, but defined for {standardClasses}"
    fix: Export the element with the right class, or use the set of its class.
    data: { set: setName }
    examples:
      pass:
        - { class: IfcWallStandardCase, properties: { Pset_WallCommon.IsExternal: true } }
        - { class: IfcWallType, properties: { Pset_WallCommon.IsExternal: true } }
        - { schema: IFC2X3, elements: [{ class: IfcDoorStyle, properties: { Pset_DoorCommon.IsExternal: true } }] }
      fail:
        - { class: IfcSlab, properties: { Pset_WallCommon.IsExternal: true } }
        - { class: IfcSlabType, properties: { Pset_WallCommon.IsExternal: true } }

  - id: buildingsmart/set-level
    description: A standard set that is defined for occurrences alone is not attached to a type, nor the other way round.
    refs: [PSE001, QTY001]
    severity: warning
    for: setUse
    when: { fact: standardLevel, exists: true }
    require: { fact: ownerLevel, equals: { fact: standardLevel } }
    message: "{setName} is on {ownerClass}, but defined for each {standardLevel}"
    fix: Move the set from the type to its occurrences, or the other way round.
    data: { set: setName }
    examples:
      pass: [{ schema: IFC4X3, elements: [{ class: IfcDoor, properties: { Pset_ManufacturerOccurrence.BarCode: A } }] }]
      fail: [{ schema: IFC4X3, elements: [{ class: IfcDoorType, properties: { Pset_ManufacturerOccurrence.BarCode: A } }] }]

  - id: buildingsmart/set-predefined-type
    description: A standard set that is defined for one predefined type is attached only to elements of that type.
    refs: [PSE001, QTY001]
    severity: warning
    for: setUse
    when: { fact: standardTypes, exists: true }
    require: { fact: ownerTypes, includes: { fact: standardTypes } }
    message: "{setName} is on {ownerClass} of the predefined type {ownerTypes.first}, but defined for {standardTypes}"
    fix: Set the predefined type, or leave the set out.
    data: { set: setName }
    examples:
      pass:
        - { class: IfcCovering, type: { PredefinedType: FLOORING }, properties: { Pset_CoveringFlooring.HasNonSkidSurface: true } }
      fail:
        - { class: IfcCovering, PredefinedType: CEILING, properties: { Pset_CoveringFlooring.HasNonSkidSurface: true } }

  - id: buildingsmart/property-name
    description: A standard set holds only the properties or quantities that it defines.
    refs: [PSE001, QTY001]
    severity: warning
    for: propertyUse
    # Exporters give the quantities of each material layer in such a group, under the layer's name.
    unless: { fact: propertyClass, equals: IfcPhysicalComplexQuantity }
    require: { fact: isStandard, equals: true }
    message: 'the standard {setName} has no "{propertyName}"'
    cases:
      - when: { fact: likelyName, exists: true }
        message: 'the standard {setName} has no "{propertyName}". Did you mean "{likelyName}"?'
      - when: { fact: standardIn, exists: true }
        message: 'the standard {setName} has no "{propertyName}" in {schema}, only in {standardIn}'
    fix: Use the standard name, or move the property to a set of your own.
    data: { set: setName, property: propertyName }
    examples:
      pass: [{ class: IfcWall, properties: { Pset_WallCommon.IsExternal: true } }]
      fail:
        - { class: IfcWall, properties: { Pset_WallCommon.isExternal: true } }
        - { class: IfcWall, quantities: { Qto_WallBaseQuantities.Thickness: 0.2 m } }

  - id: buildingsmart/property-class
    description: A standard property is a single, enumerated, bounded or other value, or a kind of quantity, as defined.
    refs: [PSE001, QTY001]
    severity: warning
    for: propertyUse
    when: { fact: standardClass, exists: true }
    require: { fact: propertyClass, equals: { fact: standardClass } }
    message: "{setName}.{propertyName} is an {propertyClass}, but must be an {standardClass}"
    fix: Correct the kind of the property in the exporter's property mapping.
    data: { set: setName, property: propertyName }
    examples:
      pass: [{ class: IfcWall, properties: { Pset_WallCommon.Status: { enumerated: [NEW] } } }]
      fail:
        - { class: IfcWall, properties: { Pset_WallCommon.Status: NEW } }
        - { class: IfcWall, quantities: { Qto_WallBaseQuantities.NetVolume: 2 m2 } }

  - id: buildingsmart/property-type
    description: The value of a standard property is of the defined type, or of one that narrows it.
    refs: PSE001
    severity: warning
    for: propertyUse
    when: [{ fact: standardValueType, exists: true }, { fact: valueTypes, exists: true }]
    require: { fact: valueTypes, includes: { fact: standardValueType } }
    message: "{setName}.{propertyName} is an {valueTypes.first}, but must be an {standardValueType}"
    fix: Correct the type in the exporter's property mapping. Other programs take the unit from it.
    data: { set: setName, property: propertyName }
    examples:
      pass: [{ class: IfcWall, properties: { Pset_WallCommon.ThermalTransmittance: 0.2 W/m2K } }]
      fail:
        - { class: IfcWall, properties: { Pset_WallCommon.ThermalTransmittance: 0.2 } }
        - { class: IfcWall, properties: { Pset_WallCommon.IsExternal: "Yes" } }

  - id: buildingsmart/property-value
    description: An enumerated standard property takes only the values that are listed for it.
    refs: PSE001
    severity: warning
    for: propertyUse
    when: [{ fact: standardValues, exists: true }, { fact: chosenValues, exists: true }]
    require: { fact: chosenValues, oneOf: { fact: standardValues } }
    message: "{setName}.{propertyName} is {chosenValues}, but must be one of: {standardValues}"
    fix: Use a listed value, in the same upper and lower case.
    data: { set: setName, property: propertyName }
    examples:
      pass: [{ class: IfcWall, properties: { Pset_WallCommon.Status: { enumerated: [NEW] } } }]
      fail: [{ class: IfcWall, properties: { Pset_WallCommon.Status: { enumerated: [Neu] } } }]
