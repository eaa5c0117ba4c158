format: 1
name: schema
description: The file keeps to ISO 10303-21 and to the IFC schema that its header names.

rules:
  - id: schema/edition
    description: The file names a released edition of IFC, which it can be held to exactly.
    severity: info
    for: model
    require:
      - { fact: schemaIsExact, equals: true }
    message: "the file is {declaredSchema}; it was checked against the nearest edition, {checkedSchema}"
    fix: Faults that may come from the difference are warnings. Export as {checkedSchema} for a firm answer.
    examples:
      pass: [{ schema: IFC4X3 }]
      fail: [{ schema: IFC4X3, header: "FILE_SCHEMA(('IFC4X3_RC3'));" }]

  - id: schema/syntax
    description: Every instance can be read.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: syntax }
    message: "{detail}"
    fix: Export the model again. If it was edited by hand, mend this line.
    examples:
      pass: [{ step: "#1=IFCCARTESIANPOINT((0.,0.,0.));" }]
      fail: [{ step: "#1=IFCCARTESIANPOINT((0.,0.,0.);" }]

  - id: schema/spelling
    description: The file is spelt as ISO 10303-21 demands. ifcrules reads it either way; other programs may not.
    severity: warning
    find: schemaFault
    when:
      - { fact: kind, equals: spelling }
    message: "{detail} (places: {occurrences})"
    fix: Export the model again, and do not save it from a text editor.
    examples:
      pass: [{ step: "#1=IFCCARTESIANPOINT((0.,0.,0.));" }]
      fail: [{ step: "#1=IfcCartesianPoint((0.,0.,0.));" }]

  - id: schema/header
    description: The header has its three entries, each with the values it needs.
    severity: warning
    find: schemaFault
    when:
      - { fact: kind, equals: header }
    message: "{detail}"
    fix: Fill in author and organisation in the export settings, or tell the maker of the exporter.
    examples:
      pass: [{ header: "FILE_DESCRIPTION((''),'2;1'); FILE_NAME('','',(''),(''),'','',''); FILE_SCHEMA(('IFC4'));" }]
      fail: [{ header: "FILE_SCHEMA(('IFC4'));" }]

  - id: schema/unknown-entity
    description: Every instance is of a class that the schema has.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: unknown-entity }
    message: "{found} is not a class of {checkedSchema}"
    fix: Export as the IFC version that has this class, or map the objects to another class.
    cases: &near-edition
      - { when: [{ fact: schemaIsExact, equals: false }], severity: warning }
    examples:
      pass: [{ step: "#1=IFCCARTESIANPOINT((0.,0.,0.));" }]
      fail: [{ step: "#1=IFCWARPDRIVE($);" }]

  - id: schema/abstract-entity
    description: No instance is of an abstract class.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: abstract-entity }
    message: "{found} is abstract; use {allowed}"
    fix: Map these objects to a concrete class in the export settings.
    cases: *near-edition
    examples:
      pass: [{ step: "#1=IFCCARTESIANPOINT((0.,0.,0.));" }]
      fail: [{ step: "#1=IFCPOINT();" }]

  - id: schema/attribute-count
    description: Every instance has as many attributes as its class.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: attribute-count }
    message: "has {found}, but {checkedSchema} defines {allowed}"
    fix: Check that the header names the IFC version that the file is written in.
    cases: *near-edition
    examples:
      pass: [{ step: "#1=IFCCARTESIANPOINT((0.,0.,0.));" }]
      fail: [{ step: "#1=IFCCARTESIANPOINT((0.,0.,0.),$);" }]

  - id: schema/missing-value
    description: Every mandatory attribute has a value.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: missing-value }
    message: "{attributeName} is mandatory, but has no value"
    fix: Enter the value in the authoring tool. If it has no such field, tell the maker of the exporter.
    cases: *near-edition
    examples:
      pass: [{ step: "#1=IFCMATERIAL('Brick',$,$);" }]
      fail: [{ step: "#1=IFCMATERIAL($,$,$);" }]

  - id: schema/value-type
    description: Every value is of the type that its attribute takes.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: value-type }
    message: "{attributeName} is {found}, but must be {allowed}"
    fix: &exporter This is a fault of the exporter. Update it, or send this line to its maker.
    cases: *near-edition
    examples:
      pass: [{ step: "#1=IFCMATERIAL('Brick',$,$);" }]
      fail: [{ step: "#1=IFCMATERIAL(7,$,$);" }]

  - id: schema/reference-type
    description: Every reference leads to an instance of the right class.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: reference-type }
    message: "{attributeName} refers to {other.class}, but must be {allowed}"
    fix: *exporter
    cases: *near-edition
    examples:
      pass: [{ step: "#1=IFCCARTESIANPOINT((0.,0.,0.)); #2=IFCAXIS2PLACEMENT3D(#1,$,$);" }]
      fail: [{ step: "#1=IFCCARTESIANPOINT((0.,0.,0.)); #2=IFCAXIS2PLACEMENT3D(#1,#1,$);" }]

  - id: schema/select
    description: Where an attribute offers a choice of types, its value is of one of them.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: select }
    message: "{attributeName} is {found}, but must be {allowed}"
    fix: *exporter
    cases: *near-edition
    examples:
      pass: [{ step: "#1=IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('x'),$);" }]
      fail: [{ step: "#1=IFCPROPERTYSINGLEVALUE('A',$,'x',$);" }]

  - id: schema/enumeration
    description: Every enumeration value is one that the schema lists.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: enumeration }
    message: "{attributeName} is {found}, but must be {allowed}"
    fix: Choose a listed value, or USERDEFINED with your own word in ObjectType.
    cases: *near-edition
    examples:
      pass: [{ step: "#1=IFCACTORROLE(.ARCHITECT.,$,$);" }]
      fail: [{ step: "#1=IFCACTORROLE(.WIZARD.,$,$);" }]

  - id: schema/list-bounds
    description: Every list has as many items as the schema allows.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: list-bounds }
    message: "{attributeName} has {found}, but must have {allowed}"
    fix: Most often an empty set or relation. Purge unused items and export again.
    cases: *near-edition
    examples:
      pass: [{ step: "#1=IFCCARTESIANPOINT((0.,0.,0.));" }]
      fail: [{ step: "#1=IFCCARTESIANPOINT((0.,0.,0.,0.));" }]

  - id: schema/inverse-cardinality
    description: Every instance takes part in as many relations as the schema allows.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: inverse-cardinality }
    message: "{attributeName} needs {allowed}, but has {found}"
    fix: *exporter
    cases: *near-edition
    examples:
      pass: [[{ class: IfcWall, id: wall }, { class: IfcOpeningElement, voids: wall }]]
      fail: [{ class: IfcOpeningElement }]

  - id: schema/dangling-reference
    description: Every reference leads to an instance in the file.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: dangling-reference }
    message: "{attributeName} refers to {found}, which is not in the file (places: {occurrences})"
    fix: Part of the file is lost. Export the model again.
    examples:
      pass: [{ step: "#1=IFCCARTESIANPOINT((0.,0.,0.)); #2=IFCAXIS2PLACEMENT3D(#1,$,$);" }]
      fail: [{ step: "#2=IFCAXIS2PLACEMENT3D(#1,$,$);" }]

  - id: schema/cycle
    description: Nothing is placed, contained or defined by way of itself.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: cycle }
    message: "{attributeName} leads back to this instance: {found}"
    fix: Find these objects in the authoring tool, undo the circular link, and export again.
    examples:
      pass: [{ step: "#1=IFCCARTESIANPOINT((0.,0.,0.)); #2=IFCAXIS2PLACEMENT3D(#1,$,$); #3=IFCLOCALPLACEMENT($,#2);" }]
      fail:
        - { step: "#1=IFCCARTESIANPOINT((0.,0.,0.)); #2=IFCAXIS2PLACEMENT3D(#1,$,$); #3=IFCLOCALPLACEMENT(#3,#2);" }
        - step: |
            #1=IFCGROUP('0YvctVUKr0kugbFTf53O9L',$,$,$,$);
            #2=IFCRELAGGREGATES('0YvctVUKr0kugbFTf53O9M',$,$,$,#1,(#1));

  - id: schema/repeated-instance-number
    description: No instance number is used twice.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: repeated-instance-number }
    message: "{found} is defined more than once; only the first is checked"
    fix: Export the model again. IFC files cannot be joined by pasting them together.
    examples:
      pass: [{ step: "#1=IFCCARTESIANPOINT((0.,0.,0.));" }]
      fail: [{ step: "#1=IFCCARTESIANPOINT((0.,0.,0.)); #1=IFCCARTESIANPOINT((0.,0.,0.));" }]

  - id: schema/repeated-global-id
    description: No two instances share a GlobalId.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: repeated-global-id }
    message: "two instances have the same GlobalId"
    fix: Clear the stored IFC GUID of copied elements, and export again.
    examples:
      pass: [{ step: "#1=IFCGROUP('0YvctVUKr0kugbFTf53O9L',$,$,$,$); #2=IFCGROUP('0YvctVUKr0kugbFTf53O9M',$,$,$,$);" }]
      fail: [{ step: "#1=IFCGROUP('0YvctVUKr0kugbFTf53O9L',$,$,$,$); #2=IFCGROUP('0YvctVUKr0kugbFTf53O9L',$,$,$,$);" }]

  - id: schema/malformed-global-id
    description: Every GlobalId has the form that IFC defines.
    severity: error
    find: schemaFault
    when:
      - { fact: kind, equals: malformed-global-id }
    message: "the GlobalId must be {allowed}"
    fix: Clear the stored IFC GUID of these elements, and export again.
    examples:
      pass: [{ step: "#1=IFCGROUP('0YvctVUKr0kugbFTf53O9L',$,$,$,$);" }]
      fail: [{ step: "#1=IFCGROUP('wall-1',$,$,$,$);" }]
