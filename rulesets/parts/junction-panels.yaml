format: 1
name: junctions
description: >
  What counts as a wall, slab, lining or leaf in the search for junctions. These are the project's own choices, and
  hold wherever a ruleset gives no other value under "settings".

settings:
  junctions:
    wallClasses: [IfcWall]
    slabClasses: [IfcSlab]
    liningClasses: [IfcCovering]
    shellClasses: [IfcRoof]
    elasticClasses: [IfcVibrationIsolator]
    leastWallSlope: 60 deg
    # Just under 20, so that rounding does not decide for walls drawn at that angle.
    sameWay: 19.95 deg
    greatestThickness: 1.5 m
    framingSpacing: 800 mm
    leafShare: 80 %
    leafThicknessShare: 50 %
    strongestCores: [load-bearing, material]
