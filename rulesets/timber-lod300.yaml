format: 1
name: timber-lod300
description: >
  As timber-lod200, and each facing shell, floor build-up and suspended ceiling is a covering of its own, with its
  own layers.
extends: [timber-lod200]

parameters:
  frameMaterials:
    description: Kinds or names of layers, or of their materials, that stand for studs or joists.
    default: [kind:frame, kind:lumber]
  airMaterials:
    description: Kinds or names of air layers.
    default: [kind:air]
  barrierMaterials:
    description: Kinds or names of foils, which are no air layer even if they have air in their name.
    default: [kind:membrane]
  minCoreThickness: { default: 60 mm, description: A thinner solid layer is a board rather than a core (an estimate). }
  minBoundaryArea: { default: 1 m2, description: A covering bounds the spaces that it meets over this area (an estimate). }

conditions:
  # From this level on, the rules on types and layers hold for coverings too.
  layered:
    any: [mainLayered, shell]
  solidLayer: { some: Material.solidMaterial }
  frameLayer: { isMaterial: $frameMaterials, equals: true }
  airLayer:
    any:
      - { attribute: IsVentilated, default: false, equals: true }
      # Some exporters mark every layer as a possible air gap.
      - all: [{ fact: isAirGap, equals: true }, { none: Material }]
      - { some: Material, where: [{ isMaterial: $airMaterials, equals: true }, { isMaterial: $barrierMaterials, equals: false }] }
  solidCore: [solidLayer, { attribute: LayerThickness, atLeast: $minCoreThickness }]
  shellLayer:
    - not: loadBearing
    - any:
        - { isMaterial: $shellMaterials, equals: true }
        # Beside a single solid core, air sets off a shell. Between two cores it is the joint of a double-leaf wall.
        - all: [airLayer, { count: subject.layers.solidCore, equals: 1 }, { count: subject.layers.loadBearing, atMost: 1 }]

rules:
  - id: timber/shell-separate
    description: Facing shells, floor build-ups and suspended ceilings are not layers of the wall or slab itself.
    refs: ["3.2"]
    needs: [timber/has-types, timber/has-layer-sets]
    for: [IfcWallType, IfcSlabType]
    # A type with no core is all shell, which timber/shell-is-covering reports.
    when:
      - some: occurrences.mainLayered
      - { some: layers, where: { is: [loadBearing, solidLayer, frameLayer] } }
    require: { none: layers, where: shellLayer }
    message: it has layers that belong to a facing shell, floor build-up or suspended ceiling
    fix: Move these layers, and those outside them, to an IfcCovering that is aggregated to the element.
    groupBy: class
    examples:
      pass:
        - { class: IfcWall, type: { layers: [&clt { material: CLT, thickness: 100 mm }, &board { material: Gypsum board, thickness: 15 mm }] } }
        - { class: IfcWall, type: { layers: [*clt, &air { material: Air, thickness: 50 mm }, *clt] } }
        - { class: IfcSlab, type: { layers: [{ material: Glulam deck, thickness: 30 mm }, *air, { material: Wool, thickness: 300 mm }] } }
      fail:
        - { class: IfcWall, type: { layers: [*clt, { material: Facing shell, thickness: 75 mm }] } }
        - { class: IfcWall, type: { layers: [*clt, *air, *board] } }
        - { class: IfcSlab, type: { layers: [{ material: Zementestrich, thickness: 50 mm }, *clt] } }

  - id: timber/boundary-on-covering
    description: Where a covering encloses a space, the boundary names the covering, not only the element behind it.
    refs: ["3.2"]
    needs: timber/has-boundaries
    for: IfcSpace
    when: { some: BoundedBy.RelatedBuildingElement.parts.shell }
    require:
      - none: BoundedBy.RelatedBuildingElement.parts.shell
        where:
          - { none: ProvidesBoundaries.RelatingSpace, where: { fact: self, equals: subject } }
          - { contactArea: subject, atLeast: $minBoundaryArea }
    message: a covering encloses it, but its boundaries name only the element behind that
    fix: Make the coverings room-bounding, and export the boundaries again.
    groupBy: storey.Name
    examples:
      pass:
        - - &room { id: room, box: [4, 3, 2.5] }
          - &wall { class: IfcWall, id: wall, box: [4, 0.1, 2.5], at: [0, -0.15, 0] }
          - &onWall { class: IfcRelSpaceBoundary, RelatingSpace: room, RelatedBuildingElement: wall }
          - &lining { class: IfcCovering, id: lining, partOf: wall, box: [4, 0.05, 2.5], at: [0, -0.05, 0] }
          - { class: IfcRelSpaceBoundary, RelatingSpace: room, RelatedBuildingElement: lining }
        - [*room, *wall, *onWall, { class: IfcCovering, Name: On the far side, partOf: wall, box: [4, 0.05, 2.5], at: [0, -0.2, 0] }]
      fail:
        - [*room, *wall, *onWall, *lining]
