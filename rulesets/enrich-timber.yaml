format: 1
name: enrich-timber
description: >
  Adds what the timber rulesets ask for and geometry can tell: the load-bearing layer, the element behind each facing
  shell, the storeys that an element spans, and the connections of walls to walls and slabs.
extends: [junctions]
# New slabs need connections too.
runsAfter: [enrich/floor-slab]

parameters:
  storeyReach: { default: 1 m, description: An element spans the storeys in which it has more than this height. }
  maxCeilingDrop: { default: 1 m, description: The widest gap between a suspended ceiling and its slab (an estimate). }
  minShellShare: { default: 50 %, description: The least part of the smaller of ceiling and slab that faces the other. }
  replaceLayerCategories:
    default: true
    description: Whether LoadBearing takes the place of another category, such as the material class that Revit puts there.

conditions:
  marked: { attribute: Category, default: "", like: LoadBearing }
  # Skirtings, mouldings and pipe wrappings are coverings too, but no layer of a wall or slab.
  facingShell:
    - IfcCovering
    - { fact: predefinedType, default: NOTDEFINED, noneOf: [MOLDING, SKIRTINGBOARD, SLEEVING, WRAPPING, COPING] }

facts:
  slabsAbove:
    liesAgainst: { class: [IfcSlab], gap: $maxCeilingDrop, angle: $angleTolerance, share: $minShellShare }
    where: [{ position: subject, equals: above }, { none: linedElement }]
  furtherStoreys:
    storeysReached: $storeyReach
    where: { not: { fact: self, equals: { fact: subject.storey } } }

# A failing example is one that the rule must leave alone.
rules:
  - id: enrich-timber/load-bearing-layer
    description: Gives the category LoadBearing to the layers of a structural material that form the core.
    for: [IfcWallType, IfcSlabType, IfcWall, IfcSlab]
    when: [{ none: layers.marked }, { some: coreLayers }]
    then:
      - markLayers: { layers: { fact: coreLayers }, category: LoadBearing, replace: $replaceLayerCategories }
    examples:
      pass:
        - { class: IfcWall, type: { layers: [&board { material: Gypsum board, thickness: 15 mm }, &clt { material: CLT, thickness: 100 mm }] } }
      fail:
        - { class: IfcWall, type: { layers: [*board] } }
        - { class: IfcWall, type: { layers: [*clt, { material: Studs, thickness: 60 mm, Category: LoadBearing }] } }
      notEvaluated:
        - { schema: IFC2X3, elements: [{ class: IfcWall, layers: [*clt] }] }
        - { set: { replaceLayerCategories: false }, class: IfcWall, layers: [{ material: CLT, thickness: 100 mm, Category: Wood }] }

  - id: enrich-timber/likely-load-bearing-layer
    description: Where no material is known as structural, guesses that the thickest layer of an unknown one is the core.
    for: [IfcWallType, IfcSlabType, IfcWall, IfcSlab]
    when:
      - none: layers.marked
      - some: likelyCoreLayers
      # A facing shell has no core.
      - any:
          - all: [{ is: [IfcWall, IfcSlab] }, { none: linedElement }]
          - all: [IfcTypeProduct, { some: occurrences, where: [{ is: [IfcWall, IfcSlab] }, { none: linedElement }] }]
    then:
      - markLayers: { layers: { fact: likelyCoreLayers }, category: LoadBearing, replace: $replaceLayerCategories, guess: true }
    examples:
      pass:
        - { class: IfcWall, layers: [{ material: Product 7, thickness: 120 mm }], box: [4, 0.12, 2.5] }
      fail:
        - - &wall { class: IfcWall, id: wall, material: CLT, box: [4, 0.14, 2.5] }
          - { class: IfcWall, layers: [{ material: Product 7, thickness: 60 mm }], box: [4, 0.06, 2.5], at: [0, 0.14, 0] }

  - id: enrich-timber/aggregate-covering
    description: Aggregates a covering to the element that IfcRelCoversBldgElements names for it.
    for: IfcCovering
    when: [facingShell, { none: whole }, { some: CoversElements }]
    then:
      - relate: { partOf: { fact: CoversElements.RelatingBuildingElement } }
    examples:
      pass:
        - [{ id: lining }, { class: IfcRelCoversBldgElements, RelatingBuildingElement: { class: IfcWall }, RelatedCoverings: [lining] }]
      fail:
        - { PredefinedType: CEILING }

  - id: enrich-timber/aggregate-ceiling
    description: Aggregates a suspended ceiling to the slab above it.
    for: IfcCovering
    when:
      - { fact: predefinedType, default: NOTDEFINED, equals: CEILING }
      - none: whole
      - none: linedElement
      - some: slabsAbove
    then:
      - relate: { partOf: { fact: slabsAbove } }
    examples:
      pass:
        - [&slab { class: IfcSlab, material: CLT, box: [4, 3, 0.2], at: [0, 0, 3] }, { PredefinedType: CEILING, box: [4, 3, 0.03], at: [0, 0, 2.5] }]
      fail:
        - [*slab, { PredefinedType: CEILING, box: [4, 3, 0.03], at: [0, 0, 3.7] }]

  - id: enrich-timber/aggregate-shell
    description: Aggregates a facing shell, floor build-up or ceiling to the wall or slab that it lies against.
    for: IfcCovering
    when: [facingShell, { none: whole }]
    then:
      - relate: { partOf: { fact: linedElement } }
    examples:
      pass:
        - [*wall, { box: [4, 0.05, 2.5], at: [0, 0.14, 0] }]
      fail:
        - [*wall, { partOf: wall, box: [4, 0.05, 2.5], at: [0, 0.14, 0] }]
        - [*wall, { PredefinedType: SKIRTINGBOARD, box: [4, 0.02, 0.1], at: [0, 0.14, 0] }]
      notEvaluated:
        - [*wall, { box: [4, 0.05, 2.5], at: [0, 2, 0] }]

  - id: enrich-timber/shell-out-of-storey
    description: Takes an aggregated shell out of its storey or space, since it lies there through its element.
    for: IfcCovering
    when:
      - facingShell
      - some: whole.IfcElement.storey
      - any: [{ some: ContainedInStructure }, { some: referencedIn.IfcBuildingStorey }]
    then:
      - unrelate:
          containedIn: { fact: ContainedInStructure.RelatingStructure }
          referencedIn: { fact: referencedIn.IfcBuildingStorey }
    examples:
      pass: [{ partOf: { class: IfcWall }, in: storey }]
      fail: [{ partOf: { class: IfcWall } }, { in: storey }]

  - id: enrich-timber/storey-references
    description: References an element that spans several storeys in those that do not contain it.
    for: [IfcWall, IfcCurtainWall, IfcColumn, IfcRoof, IfcStair, IfcChimney]
    when:
      - none: whole.IfcElement
      - any: [{ some: Representation.Representations }, { some: parts }]
      - some: storey
      - { count: building.parts.IfcBuildingStorey, atLeast: 2 }
      - { count: { storeysReached: $storeyReach }, atLeast: 2 }
    then:
      - relate: { referencedIn: { fact: furtherStoreys } }
    examples:
      pass:
        - [&upstairs { class: IfcBuildingStorey, id: upstairs, Elevation: 3, at: [0, 0, 3] }, { box: [4, 0.2, 6] }]
      fail:
        - [*upstairs, { box: [4, 0.2, 3.4] }]

  # Last, so that the junctions are those of the enriched model.
  - id: enrich-timber/connections
    description: Connects the walls of each junction to the walls and slabs that they touch. Existing connections stay.
    for: junction
    when: { some: members.wall }
    then: [connectElements]
    examples:
      pass:
        - [*wall, { class: IfcWall, material: CLT, box: [3, 0.14, 2.5], rotate: 90, at: [2, 0.14, 0] }]
        - [*wall, { class: IfcSlab, material: CLT, box: [4, 3, 0.2], at: [0, 0, 2.5] }]
      fail:
        - [*wall, { class: IfcWall, material: CLT, box: [4, 0.14, 2.5], at: [0, 3, 0] }]
