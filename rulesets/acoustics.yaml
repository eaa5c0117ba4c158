format: 1
name: acoustics
description: >
  Predicts airborne and impact sound insulation for each pair of neighbouring rooms, after ISO 12354. It sets no
  limits; the national rulesets do.
extends: [junctions, parts/acoustic-values.yaml, parts/acoustic-junctions.yaml]

parameters:
  # The first of these three that gives a room a dwelling counts. Where none does, it is inferred from the doors.
  dwellingZones:
    description: Patterns for the name, long name or object type of the zones that are dwellings.
    default: ["*dwelling*", "*apartment*", "flat*", "*wohnung*", "*wohneinheit*", "*nutzungseinheit*", "*logement*"]
  dwellingProperty:
    description: Properties of a space that name its dwelling.
    default: [Dwelling, Apartment, Wohnung, Wohneinheit]
  dwellingPattern:
    description: A regular expression whose first bracket takes the dwelling from a space's name, such as '(\d+)\.'
    default: ""
  everyRoomApart:
    description: true holds every pair to the limits between dwellings, as in a hotel or a model without spaces.
    default: false
  # The project's own choices.
  wallClearance: { default: 150 mm, description: How far a room may end from a wall that bounds it. }
  ceilingClearance: { default: 900 mm, description: "The same for a slab, with a suspended ceiling in between." }
  greatestSeparation: { default: 1.5 m, description: Rooms that are further apart are no neighbours. }
  leastSharedArea: { default: 0.5 m2, description: Nor are those that share less area. }

settings:
  dwellings:
    dwellingZones: $dwellingZones
    dwellingProperty: $dwellingProperty
    dwellingPattern: $dwellingPattern
  roomPairs:
    wallClearance: $wallClearance
    ceilingClearance: $ceilingClearance
    greatestSeparation: $greatestSeparation
    leastSharedArea: $leastSharedArea

facts:
  # The built-in facts, with the zones that the condition below picks.
  dwelling: { dwelling: { zones: { fact: groups.IfcZone.dwellingZone } } }
  dwellingSource: { dwellingSource: { zones: { fact: groups.IfcZone.dwellingZone } } }

conditions:
  dwellingZone:
    any:
      - { attribute: Name, default: "", like: $dwellingZones }
      - { attribute: LongName, default: "", like: $dwellingZones }
      - { attribute: ObjectType, default: "", like: $dwellingZones }
  betweenDwellings:
    any:
      - { value: $everyRoomApart, equals: true }
      - { fact: source.dwelling, notEquals: { fact: receiver.dwelling } }
  stacked: { fact: layout, equals: above }
  # Rooms that are open to each other, even in part, are one room acoustically.
  openPlan: { fact: openArea, above: 0 m2 }

rules:
  - id: acoustics/airborne
    description: The airborne sound insulation of each pair of rooms can be predicted.
    for: roomPair
    unless: [openPlan]
    then: [predictAirborne]
    examples:
      pass: [{ file: ../fixtures/four-flats-quiet.ifc }]
      fail:
        - [{ class: IfcSpace, box: [4, 3, 2.5] }, { class: IfcSpace, box: [4, 3, 2.5], at: [4, 0, 0] }]
      notEvaluated:
        - - { class: IfcSpace, box: [4, 3, 2.5] }
          - { class: IfcWall, Name: Of unknown build-up, box: [0.2, 3, 2.5], at: [4, 0, 0] }
          - { class: IfcSpace, box: [4, 3, 2.5], at: [4.2, 0, 0] }

  - id: acoustics/impact
    description: The impact sound level under each room can be predicted.
    for: roomPair
    when: [stacked]
    unless: [openPlan]
    then: [predictImpact]
    examples:
      pass: [{ file: ../fixtures/four-flats-quiet.ifc }]
      fail:
        - - { class: IfcSpace, box: [4, 3, 2.5] }
          - { class: IfcWall, box: [0.2, 3, 2.5], at: [4, 0, 0] }
          - { class: IfcSpace, box: [4, 3, 2.5], at: [4.2, 0, 0] }

  - id: acoustics/usable-values
    description: Acoustic properties hold numbers, since the prognosis passes over any others.
    severity: warning
    find: [IfcElement, IfcMaterial]
    when:
      - { fact: unusableAcousticValues, exists: true }
    message: "the prognosis cannot use {unusableAcousticValues}"
    fix: Enter one plain number, such as 54.5; for a spectrum, a table of frequency and value.
    examples:
      pass: [{ class: IfcWall, properties: { AcousticElement.SoundReductionSingle: "54,5 dB" } }]
      fail:
        - { class: IfcWall, properties: { AcousticElement.SoundReductionSingle: about 54 } }
        - { class: IfcSlab, properties: { AcousticImpact.ImpactSound: 48 } }

  - id: acoustics/dwellings
    description: It is known which rooms form a dwelling, since the limits hold between dwellings.
    severity: warning
    for: model
    require:
      - any:
          - { value: $everyRoomApart, equals: true }
          - { some: IfcSpace, where: { fact: dwelling, exists: true } }
    message: the dwellings are not known, so no pair of rooms can be held to a limit between dwellings
    fix: >
      Group the spaces in zones named "Dwelling ...", or give them a property Dwelling. If the names tell, use
      --set 'dwellingPattern=(\d+)\.' for names such as 3.1. To hold every pair to the limits, use --set everyRoomApart=true.
    examples:
      pass:
        - [{ class: IfcSpace, groups: [flat] }, { class: IfcZone, id: flat, Name: Apartment 1 }]
        - { class: IfcSpace, properties: { Own.Dwelling: A } }
        - { set: { dwellingPattern: '(\d+)\.' }, elements: [{ class: IfcSpace, Name: "3.1" }] }
      fail:
        - [{ class: IfcSpace, Name: "3.1", groups: [fire] }, { class: IfcZone, id: fire, Name: Fire compartment }]

  - id: acoustics/dwellings-stated
    description: The dwellings are stated or assigned. Inferred ones decide which limits apply, so they need a look.
    severity: info
    for: model
    when: [{ value: $everyRoomApart, equals: false }]
    require:
      - none: IfcSpace
        where:
          - { fact: dwellingSource, default: stated, equals: inferred }
          # A ruleset that extends this one may define the dwelling in its own way.
          - { fact: dwelling, default: "", equals: { dwelling: {} } }
    message: the dwellings were inferred from room names and doors, and the limits are applied between those
    fix: Check them under "Rooms". To correct them, write the form with -o rooms.assign.csv, and list it under "assign".
    examples:
      pass: [{ class: IfcSpace, properties: { Own.Dwelling: A } }]
      fail:
        - - { class: IfcSpace, LongName: Living room, box: [4, 3, 2.5] }
          - { class: IfcSpace, LongName: Bedroom, box: [4, 3, 2.5], at: [4, 0, 0] }

  - id: acoustics/separated
    description: Rooms of different dwellings have a wall or slab between them.
    needs: acoustics/dwellings
    for: roomPair
    when: [openPlan]
    require:
      - not: betweenDwellings
    message: "{self}: {openArea} between the dwellings has no wall or slab"
    fix: Model the separating wall or slab. A curtain wall between dwellings must be assessed by hand.
    examples:
      pass:
        - - { class: IfcSpace, box: [4, 3, 2.5], properties: { Own.Dwelling: A } }
          - { class: IfcSpace, box: [4, 3, 2.5], at: [4, 0, 0], properties: { Own.Dwelling: A } }
      fail:
        - - { class: IfcSpace, box: [4, 3, 2.5], properties: { Own.Dwelling: A } }
          - { class: IfcSpace, box: [4, 3, 2.5], at: [4, 0, 0], properties: { Own.Dwelling: B } }
