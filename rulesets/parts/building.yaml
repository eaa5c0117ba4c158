format: 1
name: building
description: >
  What encloses and joins rooms. Every ruleset gets these values; give your own under the same keys.

# The lengths are estimates, tried on models from ArchiCAD and Revit.
settings:
  elements:
    elementKinds:
      - { kind: roof, class: IfcRoof }
      - { kind: roof, class: IfcSlab, type: ROOF }
      - { kind: roof, class: IfcSlab, partOf: IfcRoof }
      - { kind: floor, class: IfcSlab }
      - { kind: wall, class: IfcWall }
      - { kind: window, class: IfcWindow }
      - { kind: door, class: IfcDoor }
      - { kind: panel, class: IfcPlate }
  fabric:
    separating: [IfcWall, IfcSlab, IfcRoof, IfcCurtainWall]
    otherLayers: [IfcCovering, IfcColumn, IfcBeam, IfcFooting, IfcPlate]
    decks: [IfcSlab, IfcRoof]
    framed: [IfcCurtainWall]
    fillings: [IfcDoor, IfcWindow]
    panels: [IfcPlate]
    tolerance: 0.03 m
    thickestFrame: 0.6 m
    overreach: 1.5 m
    groupShare: 0.5
  enclosure:
    depth: 1.2 m
    cavity: 0.1 m
    wallClearance: 0.15 m
    ceilingClearance: 0.9 m
    roofClearance: 3 m
    narrowest: 0.05 m
    outlook: 20 m
    groundLevel: 0 m
  connections:
    doors: [IfcDoor]
    stairs: [IfcStair, IfcStairFlight]
    ramps: [IfcRamp, IfcRampFlight]
    notWalkedOn: [IfcRailing, IfcMember]
    # Exporters write a wall of no known category as a proxy.
    barriers: [IfcBuildingElementProxy]
    liftTypes: [ELEVATOR]
    leastPassageWidth: 0.5 m
    leastPassageHeight: 1.5 m
    highestSill: 0.4 m
    narrowestTread: 0.12 m
    landingReach: 0.8 m
    longestLanding: 2.5 m
  envelope:
    # A curtain wall keeps its shape here: a box round it would hide the panels beside it.
    framed: []
    construction: [IfcWall, IfcSlab, IfcRoof, IfcCovering, IfcCurtainWall, IfcPlate, IfcColumn]
    depth: 1.2 m
    cavity: 0.2 m
    # Longer than a hall that has no space.
    outlook: 300 m
    openAirShare: 0.25
    # Above a balcony's parapet, and below most lintels.
    eyeHeight: 1.6 m
    framing: [IfcMember, IfcBeam]
    leastSideSlope: 60 deg
  spaceHulls:
    sight: 5 m
    leastSideSlope: 72.5 deg
  apertures:
    class: [IfcDoor, IfcWindow]
    within: 0.6 m
    # A trim that reaches past a partition does not make it a window of the next room.
    leastShare: 0.1
  roomPairs:
    # Sound passes a slit that is of no account elsewhere.
    narrowestSlit: 0.02 m
