format: 1
name: floors
description: An example office's rule against rooms with narrow corners. Its figures come from no standard.
needsPlugins: [ifcrules-floor-pack]

parameters:
  leastWidth: { default: 1 m, description: A part of a room that is narrower is hard to furnish. }
  mostNarrowArea: { default: 0.5 m2, description: How much of a room may be narrow. }
  narrowUses:
    description: Rooms with these uses may be narrow.
    default: [corridor, hall, stair, storage, technical, shaft]

settings:
  floors: { leastWidth: $leastWidth }

rules:
  - id: floors/narrow-parts
    description: Little of a room is too narrow to furnish.
    severity: warning
    for: floor
    when: { fact: space.isRoom, equals: true }
    unless: { fact: space.use, default: living, oneOf: $narrowUses }
    require: { fact: narrowArea, atMost: $mostNarrowArea }
    message: "{actual} of its floor is narrow, more than {expected}"
    fix: Widen the narrow part, or give it to the room beside it.
    examples:
      pass:
        - [{ class: IfcSpace, box: [4, 3, 2.5] }]
      fail:
        - [{ class: IfcSpace, box: [4, 0.8, 2.5] }]
      notEvaluated:
        - [{ class: IfcSpace, Name: Without a shape }]

translations:
  de:
    floors/narrow-parts:
      description: Nur wenig von einem Raum ist zu schmal zum Möblieren.
      message: "{actual} des Bodens sind schmal, mehr als {expected}"
      fix: Verbreitern Sie den schmalen Teil, oder schlagen Sie ihn dem Nachbarraum zu.
    phrases:
      Floors: Böden
      Room: Raum
      Narrow: Schmal
      "{area} are narrow": "{area} sind schmal"
