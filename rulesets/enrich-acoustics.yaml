format: 1
name: enrich-acoustics
description: Writes the junctions, the acoustic values of elements, the transmission paths and the prognosis into the model.
extends: [acoustics]
# The prognosis reads what these add.
runsAfter: [enrich/density, enrich-timber/connections]

parameters:
  acousticForm:
    description: standard opens in any viewer. extension uses IfcJunction and IfcTransmissionPath, which are no part of IFC.
    default: standard

overrides:
  acoustics/dwellings: { enabled: false }
  acoustics/separated: { enabled: false }

rules:
  - id: enrich/acoustics
    description: The junctions, and the prognosis of each pair of rooms that has one, are written into the model.
    severity: warning
    for: model
    then:
      - writeAcoustics: { form: $acousticForm }
    require:
      - { fact: junctionsWritten, above: 0 }
    message: no junctions were found, so there is nothing to write
    fix: Check that the walls and slabs have bodies, and that they meet.
    examples:
      pass: [{ file: ../fixtures/four-flats-quiet.ifc }]
      fail: [{ class: IfcWall, box: [4, 0.2, 2.5] }]
