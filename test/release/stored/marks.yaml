extends: enrich-energy
overrides:
  "enrich/*": off
rules:
  - id: own/estimated
    find: IfcWall
    when: { isEstimated: ThermalConductivity, equals: true }
  - id: own/guessed
    find: IfcWindow
    when: { property: ifcrules_Guess.IsGuess, equals: true }
