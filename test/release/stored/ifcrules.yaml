models: [hous?.ifc]
extends: [schema, beps-completeness]
outputs: [out.json, { file: out.csv, format: csv-utf8 }]
baseline: baseline.json
failOn: warning
rules:
  - id: own/u-value
    for: IfcWall
    when: { property: Pset_WallCommon.IsExternal, equals: true }
    require: { property: Pset_WallCommon.ThermalTransmittance, atMost: $mostU }
    message: "U is {actual}"
parameters:
  mostU: 0.25 W/m2K
waivers:
  - { rule: own/*, elements: ["31OwS3ZEjMQeh_n6F4Aw36"], reason: It adjoins the garage., by: The client, until: 2999-12-31 }
  - { rule: own/u-value, model: other.ifc, reason: It is for another model. }
  - { rule: "beps/*conductivity*", elements: [Brick], reason: The data sheet is on its way. }
