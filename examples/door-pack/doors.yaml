format: 1
name: doors
description: An example office's rules for its door schedule. They come from no standard.
needsPlugins: [ifcrules-door-pack]

parameters:
  doorModule: { default: 100 mm, description: The step of door widths. }

rules:
  - id: doors/modular-width
    description: Door widths keep to the module.
    severity: warning
    for: IfcDoor
    require: { attribute: OverallWidth, multipleOf: $doorModule }
    fix: Choose a door of a modular width.
    examples:
      pass: [{ OverallWidth: 900 mm }]
      fail: [{ OverallWidth: 885 mm }]

  - id: doors/one-size-for-each-mark
    description: Doors with the same mark have the same size.
    for: doorMark
    with: { ignoreCase: true }
    require: { count: { distinct: doors.sizeCode }, atMost: 1 }
    message: "doors with this mark have {actual} sizes"
    fix: Give each size a mark of its own.
    examples:
      pass:
        - - { class: IfcDoor, Tag: D1, OverallWidth: 0.9 m, OverallHeight: 2.1 m }
          - { class: IfcDoor, Tag: D2, OverallWidth: 1 m, OverallHeight: 2.1 m }
      fail:
        - - { class: IfcDoor, Tag: D1, OverallWidth: 0.9 m, OverallHeight: 2.1 m }
          - { class: IfcDoor, Tag: d1, OverallWidth: 1 m, OverallHeight: 2.1 m }
