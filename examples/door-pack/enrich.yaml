format: 1
name: enrich-doors
description: Marks doors by their size.
needsPlugins: [ifcrules-door-pack]

rules:
  - id: doors/mark-by-size
    description: A door without a mark gets its size as one.
    for: IfcDoor
    when: { attribute: Tag, exists: false }
    then:
      - markAs: { mark: { fact: sizeCode } }
    examples:
      pass: [{ OverallWidth: 0.9 m, OverallHeight: 2.1 m }]
      fail: [{ Tag: D1, OverallWidth: 0.9 m, OverallHeight: 2.1 m }]
