format: 1
name: missing-elements
description: >
  How missing slabs, doors and windows are found and shaped. Every ruleset gets these values; give your own under the same keys.

# All of these are estimates.
settings:
  missingElements:
    uprights: [IfcWall, IfcColumn]
    floorSlabs: [IfcSlab]
    leaves: [IfcWall, IfcSlab]

    # Where a room is open
    steepestCeiling: 75.5 deg
    # Strips along walls and under sills are no missing slab.
    narrowestSlab: 0.4 m
    leastPatch: 0.1 m2
    overshoot: 0.6 m
    raisedFloor: 1 m
    lowestRoof: 0.05 m
    lowestCover: 1 m
    highestCover: 200 m
    slabReach: 0.5 m
    roomBelow: 2 m

    # The shape of what is added
    widestJoint: 0.06 m
    thickestWall: 0.7 m
    wallEnd: 0.1 m
    thinnestSlab: 0.05 m
    thickestSlab: 0.8 m
    stairReach: 0.5 m
    flightAbove: 1 m
    flightBelow: 10 m
    panelThickness: 0.05 m

    # Where an opening or element lies
    sillReach: 0.3 m
    # Floor slabs, and the walls that stand on them, begin below the level of their storey.
    belowLevel: 0.5 m
