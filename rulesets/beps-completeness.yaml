format: 1
name: beps-completeness
description: >
  The model holds the data that a building energy performance simulation needs: space boundaries, internal gains
  and thermal values. After Lilis, Giannakis, Katsigarakis and Rovas, "A tool for IFC building energy performance
  simulation suitability checking", whose messages the rules keep.

parameters:
  glassMaterials:
    description: Kinds or names of materials that let light through.
    default: [kind:glass]
  airMaterials:
    description: Kinds or names of air layers, which have a resistance rather than a conductivity.
    default: [kind:air]
  # The ranges are estimates, wide enough for any building material. They catch zeros and wrong units.
  conductivityRange: { default: [0.003, 430], unit: W/mK, description: Plausible thermal conductivities (an estimate). }
  densityRange: { default: [1, 12000], unit: kg/m3, description: Plausible mass densities (an estimate). }
  heatCapacityRange: { default: [100, 4500], unit: J/kgK, description: Plausible specific heat capacities (an estimate). }
  uValueRange: { default: [0.05, 10], unit: W/m2K, description: Plausible U-values of doors and glazing (an estimate). }

conditions:
  # ArchiCAD and Revit write second-level boundaries as plain IfcRelSpaceBoundary named '2ndLevel', even in IFC4.
  namedSecondLevel:
    - { attribute: Name, default: "", like: ["2nd*Level*", "Second*Level*"] }
  secondLevel:
    any: [IfcRelSpaceBoundary2ndLevel, namedSecondLevel]
  # Behind a type 2b boundary lies an element, not a space, so it has no partner.
  type2b:
    any:
      - { attribute: Description, default: "", like: ["2b", "2b *", "type 2b"] }
      - { attribute: Name, default: "", like: "2b" }
  internal:
    - { attribute: InternalOrExternalBoundary, default: NOTDEFINED, equals: INTERNAL }
  external:
    - { attribute: InternalOrExternalBoundary, default: NOTDEFINED, like: "EXTERNAL*" }
  virtual:
    - { attribute: PhysicalOrVirtualBoundary, default: NOTDEFINED, equals: VIRTUAL }

  room: { fact: isRoom, equals: true }
  envelopeClass:
    is: [IfcWall, IfcSlab, IfcRoof]
  # A wall, slab or roof, or a layer of one that is modelled as a part. Roof glazing is checked as a plate.
  envelope:
    any:
      - envelopeClass
      - all: [{ is: [IfcBuildingElementPart, IfcCovering] }, { some: whole.envelopeClass }]
  opaqueMaterial:
    - some: usedBy.envelope
    - { isMaterial: $airMaterials, equals: false }
  hasGlass:
    some: materials
    where: { isMaterial: $glassMaterials, equals: true }
  # Plates also serve as gussets and sheathing, which are no part of the envelope.
  windowDoorOrPanel:
    any:
      - is: [IfcWindow, IfcDoor]
      - some: whole.IfcCurtainWall
      - { fact: predefinedType, default: NOTDEFINED, equals: CURTAIN_PANEL }
      - some: ProvidesBoundaries
      - hasGlass
  # A door counts as opaque unless something says it is glazed. A panel counts as glazed unless its material is not.
  transparent:
    any:
      - IfcWindow
      - hasGlass
      - all: [IfcPlate, { none: materials }]
      - { fact: glazedShare, default: 0, above: 0 }
      - { property: Pset_DoorWindowGlazingType.GlassLayers, default: 0, above: 0 }

# Where each value may stand. The first home that has one counts. To add your office's own, extend this ruleset
# and define the fact again under the same name.
facts:
  # IFC2X3 keeps loads in IfcSpaceThermalLoadProperties, one for each source.
  loads: IsDefinedBy.RelatingPropertyDefinition.IfcSpaceThermalLoadProperties
  peopleLoads: { fact: loads, where: [{ attribute: ThermalLoadSource, equals: PEOPLE }] }
  lightingLoads: { fact: loads, where: [{ attribute: ThermalLoadSource, equals: LIGHTING }] }
  equipmentLoads: { fact: loads, where: [{ attribute: ThermalLoadSource, equals: EQUIPMENT }] }
  infiltrationLoads: { fact: loads, where: [{ attribute: ThermalLoadSource, equals: INFILTRATION }] }

  occupancySchedule:
    first: [{ property: [Pset_SpaceInternalGainsDesign.OccupancySchedule, OccupancySchedule] }, peopleLoads.ThermalLoadTimeSeriesValues]
  lightingSchedule:
    first: [{ property: [Pset_SpaceInternalGainsDesign.LightingSchedule, LightingSchedule] }, lightingLoads.ThermalLoadTimeSeriesValues]
  equipmentSchedule:
    first: [{ property: [Pset_SpaceInternalGainsDesign.EquipmentSchedule, EquipmentSchedule] }, equipmentLoads.ThermalLoadTimeSeriesValues]
  lightingGain:
    first:
      - property:
          - Pset_SpaceInternalGainsDesign.HeatGainLighting
          - Pset_SpaceThermalLoad.Lighting
          - Specified Lighting Load per area # Revit
      - lightingLoads.MaximumValue
  areaPerOccupant:
    property:
      - Pset_SpaceInternalGainsDesign.AreaPerOccupant
      - Pset_SpaceOccupancyRequirements.AreaPerOccupant
      - Area per Person # Revit
  occupantGain:
    first:
      - property:
          - Pset_SpaceInternalGainsDesign.HeatGainPerOccupant
          - Pset_SpaceThermalLoad.People
          - Total Heat Gain per person # Revit
      - peopleLoads.MaximumValue
  equipmentGain:
    first:
      - property:
          - Pset_SpaceInternalGainsDesign.HeatGainEquipment
          - Pset_SpaceThermalLoad.EquipmentSensible
          - Specified Power Load per area # Revit
      - equipmentLoads.MaximumValue
  infiltration:
    first:
      - property:
          - Pset_SpaceInternalGainsDesign.InfiltrationRate
          - Pset_SpaceThermalLoad.InfiltrationSensible
      - infiltrationLoads.MaximumValue

  specificHeatCapacity:
    property:
      - Pset_MaterialThermal.SpecificHeatCapacity
      - IfcThermalMaterialProperties.SpecificHeatCapacity # IFC2X3
      - SpecificHeatCapacity
      - SpecificHeat
    unit: J/kgK
  thermalConductivity:
    property:
      - Pset_MaterialThermal.ThermalConductivity
      - IfcThermalMaterialProperties.ThermalConductivity # IFC2X3
      - ThermalConductivity
      - Conductivity
    unit: W/mK
  massDensity:
    property:
      - Pset_MaterialCommon.MassDensity
      - IfcGeneralMaterialProperties.MassDensity # IFC2X3
      - MassDensity
      - Density
    unit: kg/m3

  glazedShare:
    property: Pset_DoorCommon.GlazingAreaFraction
  lightTransmittance:
    first:
      - property:
          - Pset_DoorWindowGlazingType.VisibleLightTransmittance
          - Pset_DoorWindowGlazingType.Translucency # IFC2X3
          - VisualLightTransmittance
          - Visual Light Transmittance # Revit
      - max: { property: VisibleTransmittance, of: materials, where: [{ property: VisibleTransmittance, exists: true }] }
  solarHeatGain:
    first:
      - property:
          - Pset_DoorWindowGlazingType.SolarHeatGainTransmittance
          - SolarHeatGainCoefficient
          - Solar Heat Gain Coefficient # Revit
      - max: { property: SolarHeatGainCoefficient, of: materials, where: [{ property: SolarHeatGainCoefficient, exists: true }] }
  uValue:
    first:
      - property:
          - Pset_WindowCommon.ThermalTransmittance
          - Pset_DoorCommon.ThermalTransmittance
          - Pset_PlateCommon.ThermalTransmittance
          - Pset_DoorWindowGlazingType.ThermalTransmittanceWinter
          - HeatTransferCoefficient
          - Heat Transfer Coefficient (U) # Revit
      - { property: Pset_CurtainWallCommon.ThermalTransmittance, of: whole }
    unit: W/m2K
  thermalResistance:
    property:
      - ThermalResistance
      - Thermal Resistance (R) # Revit

rules:
  # ---- Prerequisites

  - id: beps/building
    description: The model has a building.
    for: model
    require:
      - some: IfcBuilding
    message: building is missing
    fix: Add a building to the project structure, and put the storeys in it.
    examples:
      pass: [{ class: IfcBuilding }]
      fail: [{ bare: true, elements: [{ class: IfcProject }] }]

  - id: beps/site
    description: Each building is attached to a site, which gives the ground conditions.
    needs: beps/building
    for: IfcBuilding
    when:
      - none: whole.IfcBuilding
    require:
      - some: whole.IfcSite
    message: site attached to the building is missing
    fix: Export the site, with the building placed under it in the project structure.
    examples:
      pass: [{ Name: On its site }]
      fail: [{ bare: true, elements: [{ class: IfcSite }, { class: IfcBuilding }] }]

  - id: beps/space
    description: The model has spaces.
    for: model
    require:
      - some: IfcSpace
    message: space is missing
    fix: Place rooms (Revit) or zones (ArchiCAD), and include them in the export.
    examples:
      pass: [{ class: IfcSpace }]
      fail: [{ class: IfcWall }]

  - id: beps/building-element
    description: The model has building elements, such as walls and slabs.
    for: model
    require:
      - some: IfcBuildingElement
    message: building element is missing
    fix: Export the architectural model, with its walls, slabs and roofs.
    examples:
      pass: [{ class: IfcWall }, { schema: IFC4X3, elements: [{ class: IfcSlab }] }]
      fail: [{ class: IfcSpace }]

  - id: beps/units
    description: The project declares its units, that of length at least.
    for: model
    require:
      - some: IfcProject.UnitsInContext.Units
        where: [{ attribute: UnitType, default: USERDEFINED, equals: LENGTHUNIT }]
    message: units are missing
    fix: Set the project units, and export again.
    examples:
      pass: [{ lengthUnit: mm }, { lengthUnit: foot }]
      fail: [{ bare: true, elements: [{ class: IfcProject }] }]

  # ---- The five space boundary rules, with Table 1 as the third

  - id: beps/second-level-boundaries
    description: The model has second-level space boundaries.
    needs: [beps/space, beps/building-element]
    for: model
    require:
      - some: IfcRelSpaceBoundary.secondLevel
    message: 2nd level space boundaries are missing
    fix: Export with space boundaries set to 2nd level.
    examples:
      pass:
        - { class: IfcRelSpaceBoundary2ndLevel }
        - { class: IfcRelSpaceBoundary, Name: 2ndLevel }
      fail:
        - { class: IfcSpace }
        - { class: IfcRelSpaceBoundary, Name: 1stLevel }

  - id: beps/space-has-boundaries
    description: No room is left without second-level space boundaries.
    needs: beps/second-level-boundaries
    for: IfcSpace
    when: [room]
    require:
      - some: BoundedBy.secondLevel
    message: 2nd level space boundaries are missing for this space
    fix: Check that the room is enclosed and has a volume, and export again.
    examples:
      pass: [[{ id: room }, { class: IfcRelSpaceBoundary2ndLevel, RelatingSpace: room }]]
      fail: [[{ id: room }, { id: hall }, { class: IfcRelSpaceBoundary2ndLevel, RelatingSpace: room }]]

  - id: beps/related-element
    description: Each boundary names its building element. A virtual one between two rooms needs none.
    needs: beps/second-level-boundaries
    for: IfcRelSpaceBoundary
    when: [secondLevel]
    unless:
      - all: [virtual, internal]
    require:
      - { attribute: RelatedBuildingElement, exists: true }
    message: related building element is missing
    fix: The room is open to the outside here. Close it with a wall, slab or roof that bounds rooms.
    groupBy: RelatingSpace
    examples:
      pass: [{ Name: 2ndLevel, RelatedBuildingElement: { class: IfcWall } }]
      fail: [{ Name: 2ndLevel, PhysicalOrVirtualBoundary: VIRTUAL, InternalOrExternalBoundary: EXTERNAL }]
      notApplicable: [{ Name: 2ndLevel, PhysicalOrVirtualBoundary: VIRTUAL, InternalOrExternalBoundary: INTERNAL }]

  - id: beps/internal-or-external
    description: Each boundary that passes heat says whether it is internal or external.
    needs: beps/second-level-boundaries
    for: IfcRelSpaceBoundary
    when: [secondLevel]
    unless: [type2b]
    require:
      - is: [internal, external]
    message: space boundary is neither internal nor external
    fix: Mark the element as internal or external, and export again.
    groupBy: RelatingSpace
    examples:
      pass: [{ Name: 2ndLevel, InternalOrExternalBoundary: EXTERNAL_EARTH }]
      fail: [{ Name: 2ndLevel, InternalOrExternalBoundary: NOTDEFINED }]

  - id: beps/boundary-links
    description: Boundaries are of a class that can hold corresponding and parent links.
    severity: info
    needs: beps/second-level-boundaries
    for: model
    require:
      - none: IfcRelSpaceBoundary.namedSecondLevel
        where: [{ isNot: IfcRelSpaceBoundary2ndLevel }]
    message: >
      {itemCount} boundaries are plain IfcRelSpaceBoundary named '2ndLevel'. This form cannot hold corresponding
      and parent links, so those were not checked
    fix: Your simulation tool must pair the boundaries by geometry, or have them made anew as IfcRelSpaceBoundary2ndLevel.
    examples:
      pass: [{ class: IfcRelSpaceBoundary2ndLevel, Name: 2ndLevel }]
      fail: [{ class: IfcRelSpaceBoundary, Name: 2ndLevel }]

  - id: beps/corresponding-wall
    description: A boundary of an internal wall names its partner on the other side.
    needs: beps/second-level-boundaries
    for: IfcRelSpaceBoundary2ndLevel
    when: [internal, { some: RelatedBuildingElement.IfcWall }]
    unless: [type2b]
    require:
      - { attribute: CorrespondingBoundary, exists: true }
    message: corresponding space boundary is missing for internal wall
    fix: &partner Model the room on the other side, or mark the element as external. Then make the boundaries anew.
    groupBy: RelatingSpace
    examples:
      pass: [{ InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcWall }, CorrespondingBoundary: { class: IfcRelSpaceBoundary2ndLevel } }]
      fail: [{ InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcWall } }]
      notApplicable: [{ InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcWall }, Description: 2b }]

  - id: beps/corresponding-slab
    description: A boundary of an internal slab names its partner on the other side.
    needs: beps/second-level-boundaries
    for: IfcRelSpaceBoundary2ndLevel
    when: [internal, { some: RelatedBuildingElement.IfcSlab }]
    unless: [type2b]
    require:
      - { attribute: CorrespondingBoundary, exists: true }
    message: corresponding space boundary is missing for internal slab
    fix: *partner
    groupBy: RelatingSpace
    examples:
      pass: [{ InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcSlab }, CorrespondingBoundary: { class: IfcRelSpaceBoundary2ndLevel } }]
      fail: [{ InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcSlab } }]

  - id: beps/corresponding-door
    description: A boundary of an internal door names its partner on the other side.
    needs: beps/second-level-boundaries
    for: IfcRelSpaceBoundary2ndLevel
    when: [internal, { some: RelatedBuildingElement.IfcDoor }]
    unless: [type2b]
    require:
      - { attribute: CorrespondingBoundary, exists: true }
    message: corresponding space boundary is missing for internal door
    fix: *partner
    groupBy: RelatingSpace
    examples:
      pass: [{ InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcDoor }, CorrespondingBoundary: { class: IfcRelSpaceBoundary2ndLevel } }]
      fail: [{ InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcDoor } }]

  - id: beps/corresponding-window
    description: A boundary of an internal window names its partner on the other side.
    needs: beps/second-level-boundaries
    for: IfcRelSpaceBoundary2ndLevel
    when: [internal, { some: RelatedBuildingElement.IfcWindow }]
    unless: [type2b]
    require:
      - { attribute: CorrespondingBoundary, exists: true }
    message: corresponding space boundary is missing for internal window
    fix: *partner
    groupBy: RelatingSpace
    examples:
      pass: [{ InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcWindow }, CorrespondingBoundary: { class: IfcRelSpaceBoundary2ndLevel } }]
      fail: [{ InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcWindow } }]

  - id: beps/parent-external-door
    description: A boundary of an external door names the boundary that it lies in.
    needs: beps/second-level-boundaries
    for: IfcRelSpaceBoundary2ndLevel
    when: [external, { some: RelatedBuildingElement.IfcDoor }]
    require:
      - { attribute: ParentBoundary, exists: true }
    message: parent space boundary is missing for external door
    fix: &parent Host the element in a wall, roof or curtain wall. Then make the boundaries anew.
    groupBy: RelatingSpace
    examples:
      pass: [{ InternalOrExternalBoundary: EXTERNAL, RelatedBuildingElement: { class: IfcDoor }, ParentBoundary: { class: IfcRelSpaceBoundary2ndLevel } }]
      fail: [{ InternalOrExternalBoundary: EXTERNAL, RelatedBuildingElement: { class: IfcDoor } }]

  - id: beps/parent-internal-door
    description: A boundary of an internal door names the boundary that it lies in.
    needs: beps/second-level-boundaries
    for: IfcRelSpaceBoundary2ndLevel
    when: [internal, { some: RelatedBuildingElement.IfcDoor }]
    require:
      - { attribute: ParentBoundary, exists: true }
    message: parent space boundary is missing for internal door
    fix: *parent
    groupBy: RelatingSpace
    examples:
      pass: [{ InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcDoor }, ParentBoundary: { class: IfcRelSpaceBoundary2ndLevel } }]
      fail: [{ InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcDoor } }]

  - id: beps/parent-external-window
    description: A boundary of an external window names the boundary that it lies in.
    needs: beps/second-level-boundaries
    for: IfcRelSpaceBoundary2ndLevel
    when: [external, { some: RelatedBuildingElement.IfcWindow }]
    require:
      - { attribute: ParentBoundary, exists: true }
    message: parent space boundary is missing for external window
    fix: *parent
    groupBy: RelatingSpace
    examples:
      pass: [{ InternalOrExternalBoundary: EXTERNAL, RelatedBuildingElement: { class: IfcWindow }, ParentBoundary: { class: IfcRelSpaceBoundary2ndLevel } }]
      fail: [{ InternalOrExternalBoundary: EXTERNAL, RelatedBuildingElement: { class: IfcWindow } }]

  - id: beps/parent-internal-window
    description: A boundary of an internal window names the boundary that it lies in.
    needs: beps/second-level-boundaries
    for: IfcRelSpaceBoundary2ndLevel
    when: [internal, { some: RelatedBuildingElement.IfcWindow }]
    require:
      - { attribute: ParentBoundary, exists: true }
    message: parent space boundary is missing for internal window
    fix: *parent
    groupBy: RelatingSpace
    examples:
      pass: [{ InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcWindow }, ParentBoundary: { class: IfcRelSpaceBoundary2ndLevel } }]
      fail: [{ InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcWindow } }]

  - id: beps/parent-plate
    description: A boundary of an external plate names the boundary that it lies in.
    needs: beps/second-level-boundaries
    for: IfcRelSpaceBoundary2ndLevel
    when: [external, { some: RelatedBuildingElement.IfcPlate }]
    require:
      - { attribute: ParentBoundary, exists: true }
    message: parent space boundary is missing for plate
    fix: *parent
    groupBy: RelatingSpace
    examples:
      pass: [{ InternalOrExternalBoundary: EXTERNAL, RelatedBuildingElement: { class: IfcPlate }, ParentBoundary: { class: IfcRelSpaceBoundary2ndLevel } }]
      fail: [{ InternalOrExternalBoundary: EXTERNAL, RelatedBuildingElement: { class: IfcPlate } }]

  - id: beps/internal-plate
    description: Plates bound rooms only towards the outside.
    needs: beps/second-level-boundaries
    for: IfcRelSpaceBoundary
    when: [secondLevel, { some: RelatedBuildingElement.IfcPlate }]
    require:
      - isNot: internal
    message: plate cannot have an internal space boundary
    fix: Model internal glazing as a window or a wall.
    groupBy: RelatingSpace
    examples:
      pass: [{ Name: 2ndLevel, InternalOrExternalBoundary: EXTERNAL, RelatedBuildingElement: { class: IfcPlate } }]
      fail: [{ Name: 2ndLevel, InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcPlate } }]

  - id: beps/external-opening
    description: No empty opening leads to the outside.
    needs: beps/second-level-boundaries
    for: IfcRelSpaceBoundary
    when: [secondLevel, { some: RelatedBuildingElement.IfcOpeningElement }]
    unless: [{ some: RelatedBuildingElement.fillings }] # some exporters bound a window's opening as well as the window
    require:
      - isNot: external
    message: external space boundary with IfcOpeningElement as related building element was found
    fix: Fill the opening with a door or window, or remove it.
    groupBy: RelatingSpace
    examples:
      pass: [{ Name: 2ndLevel, InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcOpeningElement } }]
      fail: [{ Name: 2ndLevel, InternalOrExternalBoundary: EXTERNAL, RelatedBuildingElement: { class: IfcOpeningElement } }]

  - id: beps/external-virtual
    description: No virtual element separates a room from the outside.
    needs: beps/second-level-boundaries
    for: IfcRelSpaceBoundary
    when: [secondLevel, { some: RelatedBuildingElement.IfcVirtualElement }]
    require:
      - isNot: external
    message: external space boundary with IfcVirtualElement as related building element was found
    fix: Close the room with a real element, or model the room beyond the separation line.
    groupBy: RelatingSpace
    examples:
      pass: [{ Name: 2ndLevel, InternalOrExternalBoundary: INTERNAL, RelatedBuildingElement: { class: IfcVirtualElement } }]
      fail: [{ Name: 2ndLevel, InternalOrExternalBoundary: EXTERNAL, RelatedBuildingElement: { class: IfcVirtualElement } }]

  - id: beps/relating-space
    description: Each boundary names its space.
    needs: beps/second-level-boundaries
    for: IfcRelSpaceBoundary
    when: [secondLevel]
    require:
      - { attribute: RelatingSpace, exists: true }
    message: relating space is missing
    fix: Make the boundaries anew; this one has lost its space.
    examples:
      pass: [{ Name: 2ndLevel, RelatingSpace: { class: IfcSpace } }]
      fail: [{ Name: 2ndLevel, RelatingSpace: null }]

  - id: beps/ground-boundary
    description: Some boundary lies against the ground.
    severity: warning
    needs: beps/second-level-boundaries
    for: model
    require:
      - some: IfcRelSpaceBoundary.secondLevel
        where:
          - any:
              - { attribute: InternalOrExternalBoundary, default: NOTDEFINED, equals: EXTERNAL_EARTH }
              # IFC2X3 lacks that value, so the word may follow the type in the description.
              - all: [external, { attribute: Description, default: "", like: "*EXTERNAL_EARTH*" }]
    message: ground boundary condition is missing
    fix: Mark the boundaries on the ground as EXTERNAL_EARTH, or set the ground contact in your simulation tool.
    cases:
      - when: [{ fact: schema, equals: IFC2X3 }]
        fix: IFC2X3 has no EXTERNAL_EARTH. Export as IFC4, or describe the boundaries on the ground as '2a EXTERNAL_EARTH'.
    examples:
      pass:
        - { class: IfcRelSpaceBoundary2ndLevel, InternalOrExternalBoundary: EXTERNAL_EARTH }
        - { schema: IFC2X3, elements: [{ class: IfcRelSpaceBoundary, Name: 2ndLevel, Description: 2a EXTERNAL_EARTH, InternalOrExternalBoundary: EXTERNAL }] }
      fail:
        - { class: IfcRelSpaceBoundary2ndLevel, InternalOrExternalBoundary: EXTERNAL }
        - { schema: IFC2X3, elements: [{ class: IfcRelSpaceBoundary, Name: 2ndLevel, Description: 2a, InternalOrExternalBoundary: EXTERNAL }] }

  # ---- Spaces (Table 2)

  - id: beps/occupancy-schedule
    description: Each room has an occupancy schedule.
    needs: beps/space
    for: IfcSpace
    when: [room]
    require:
      - { fact: occupancySchedule, exists: true }
    message: occupancy schedule is missing
    fix: &gains >
      Add it to the room's Pset_SpaceInternalGainsDesign, which holds OccupancySchedule, LightingSchedule,
      EquipmentSchedule, HeatGainLighting, AreaPerOccupant, HeatGainPerOccupant, HeatGainEquipment and InfiltrationRate.
    examples:
      pass:
        - properties: { Pset_SpaceInternalGainsDesign.OccupancySchedule: Office hours }
      fail:
        - properties: { Pset_SpaceInternalGainsDesign.OccupancySchedule: null }

  - id: beps/lighting-schedule
    description: Each room has a lighting schedule.
    needs: beps/space
    for: IfcSpace
    when: [room]
    require:
      - { fact: lightingSchedule, exists: true }
    message: lighting schedule is missing
    fix: *gains
    examples:
      pass:
        - properties: { Pset_SpaceInternalGainsDesign.LightingSchedule: Office hours }
      fail:
        - properties: { Pset_SpaceInternalGainsDesign.LightingSchedule: null }

  - id: beps/equipment-schedule
    description: Each room has an equipment schedule.
    needs: beps/space
    for: IfcSpace
    when: [room]
    require:
      - { fact: equipmentSchedule, exists: true }
    message: equipment schedule is missing
    fix: *gains
    examples:
      pass:
        - properties: { Pset_SpaceInternalGainsDesign.EquipmentSchedule: Office hours }
      fail:
        - properties: { Pset_SpaceInternalGainsDesign.EquipmentSchedule: null }

  - id: beps/lighting-gain
    description: Each room has its heat gain from lighting.
    needs: beps/space
    for: IfcSpace
    when: [room]
    require:
      - { fact: lightingGain, exists: true }
    message: heat gain lighting parameter is missing
    fix: *gains
    examples:
      pass:
        - properties: { Pset_SpaceInternalGainsDesign.HeatGainLighting: 10 W/m2 }
        - properties: { Pset_SpaceThermalLoad.Lighting: 200 W }
        - schema: IFC2X3
          elements:
            - { id: room }
            - class: IfcRelDefinesByProperties
              RelatedObjects: [room]
              RelatingPropertyDefinition: { class: IfcSpaceThermalLoadProperties, ThermalLoadSource: LIGHTING, MaximumValue: 200 W }
      fail:
        - properties: { Pset_SpaceInternalGainsDesign.HeatGainLighting: null }

  - id: beps/area-per-occupant
    description: Each room has its area per occupant.
    needs: beps/space
    for: IfcSpace
    when: [room]
    require:
      - { fact: areaPerOccupant, exists: true }
    message: area per occupant parameter is missing
    fix: *gains
    examples:
      pass:
        - properties: { Pset_SpaceInternalGainsDesign.AreaPerOccupant: 12 m2 }
        - properties: { Pset_SpaceOccupancyRequirements.AreaPerOccupant: 12 m2 }
      fail:
        - properties: { Pset_SpaceInternalGainsDesign.AreaPerOccupant: null }

  - id: beps/occupant-gain
    description: Each room has its heat gain from occupants.
    needs: beps/space
    for: IfcSpace
    when: [room]
    require:
      - { fact: occupantGain, exists: true }
    message: heat gain per occupant parameter is missing
    fix: *gains
    examples:
      pass:
        - properties: { Pset_SpaceInternalGainsDesign.HeatGainPerOccupant: 100 W }
        - properties: { Pset_SpaceThermalLoad.People: 200 W }
      fail:
        - properties: { Pset_SpaceInternalGainsDesign.HeatGainPerOccupant: null }

  - id: beps/equipment-gain
    description: Each room has its heat gain from equipment.
    needs: beps/space
    for: IfcSpace
    when: [room]
    require:
      - { fact: equipmentGain, exists: true }
    message: heat gain equipment parameter is missing
    fix: *gains
    examples:
      pass:
        - properties: { Pset_SpaceInternalGainsDesign.HeatGainEquipment: 8 W/m2 }
        - properties: { Pset_SpaceThermalLoad.EquipmentSensible: 150 W }
      fail:
        - properties: { Pset_SpaceInternalGainsDesign.HeatGainEquipment: null }

  - id: beps/infiltration-rate
    description: Each room has its infiltration rate.
    needs: beps/space
    for: IfcSpace
    when: [room]
    require:
      - { fact: infiltration, exists: true }
    message: infiltration rate parameter is missing
    fix: *gains
    examples:
      pass:
        - properties: { Pset_SpaceInternalGainsDesign.InfiltrationRate: 0.5 }
        - properties: { Pset_SpaceThermalLoad.InfiltrationSensible: 50 W }
      fail:
        - properties: { Pset_SpaceInternalGainsDesign.InfiltrationRate: null }

  # ---- Opaque materials (Table 3)

  - id: beps/material
    description: Each wall, slab and roof has a material, itself or through its parts.
    needs: beps/building-element
    for: [IfcWall, IfcSlab, IfcRoof]
    when:
      - none: parts.envelopeClass
    require:
      - any: [{ some: materials }, { some: parts.materials }]
    message: material is missing
    fix: Give the element or its type a material, or better a layered build-up.
    examples:
      pass: [{ material: Brick }, { type: { layers: [{ material: Brick, thickness: 240 mm }] } }]
      fail: [{ Name: Bare wall }]

  - id: beps/specific-heat-capacity
    description: Each material of a wall, slab or roof has a specific heat capacity.
    needs: beps/building-element
    for: IfcMaterial
    when: [opaqueMaterial]
    require:
      - { fact: specificHeatCapacity, exists: true }
    message: SpecificHeatCapacity parameter is missing
    fix: &thermal >
      Enter the material's thermal values and export them: ThermalConductivity and SpecificHeatCapacity in
      Pset_MaterialThermal, MassDensity in Pset_MaterialCommon.
    examples:
      pass:
        - { class: IfcWall, material: { name: Brick, properties: { Pset_MaterialThermal.SpecificHeatCapacity: 1000 J/kgK } } }
        - schema: IFC2X3
          elements: [{ class: IfcWall, material: { name: Brick, properties: { IfcThermalMaterialProperties.SpecificHeatCapacity: 1000 J/kgK } } }]
      fail: [{ class: IfcWall, material: Brick }]
      notApplicable: [{ class: IfcFurniture, material: Oak }, { class: IfcWall, material: Air }]

  - id: beps/thermal-conductivity
    description: Each material of a wall, slab or roof has a thermal conductivity.
    needs: beps/building-element
    for: IfcMaterial
    when: [opaqueMaterial]
    require:
      - { fact: thermalConductivity, exists: true }
    message: ThermalConductivity parameter is missing
    fix: *thermal
    examples:
      pass:
        - { class: IfcWall, material: { name: Brick, properties: { Pset_MaterialThermal.ThermalConductivity: 0.8 W/mK } } }
        - schema: IFC2X3
          elements: [{ class: IfcWall, material: { name: Brick, properties: { IfcThermalMaterialProperties.ThermalConductivity: 0.8 W/mK } } }]
      fail: [{ class: IfcWall, material: Brick }]

  - id: beps/mass-density
    description: Each material of a wall, slab or roof has a mass density.
    needs: beps/building-element
    for: IfcMaterial
    when: [opaqueMaterial]
    require:
      - { fact: massDensity, exists: true }
    message: MassDensity parameter is missing
    fix: *thermal
    examples:
      pass:
        - { class: IfcWall, material: { name: Brick, properties: { Pset_MaterialCommon.MassDensity: 1800 kg/m3 } } }
        - schema: IFC2X3
          elements: [{ class: IfcWall, material: { name: Brick, properties: { IfcGeneralMaterialProperties.MassDensity: 1800 kg/m3 } } }]
      fail: [{ class: IfcWall, material: Brick }]

  # ---- Windows, doors and curtain wall panels (Table 4)

  - id: beps/light-transmittance
    description: Glazing has a visible light transmittance.
    needs: beps/building-element
    for: [IfcWindow, IfcDoor, IfcPlate]
    when: [windowDoorOrPanel, transparent]
    require:
      - { fact: lightTransmittance, exists: true }
    message: Visual light transmittance parameter is missing
    fix: &glazing Add VisibleLightTransmittance and SolarHeatGainTransmittance to the type's Pset_DoorWindowGlazingType.
    examples:
      pass: [{ type: { properties: { Pset_DoorWindowGlazingType.VisibleLightTransmittance: 0.7 } } }]
      fail: [{ class: IfcWindow }, { class: IfcDoor, material: Glass }]
      notApplicable: [{ class: IfcDoor, material: Oak }]

  - id: beps/solar-heat-gain
    description: Glazing has a solar heat gain coefficient.
    needs: beps/building-element
    for: [IfcWindow, IfcDoor, IfcPlate]
    when: [windowDoorOrPanel, transparent]
    require:
      - { fact: solarHeatGain, exists: true }
    message: solar heat gain coefficient parameter is missing
    fix: *glazing
    examples:
      pass: [{ type: { properties: { Pset_DoorWindowGlazingType.SolarHeatGainTransmittance: 0.5 } } }]
      fail: [{ class: IfcWindow }, { class: IfcDoor, material: Glass }]
      notApplicable: [{ class: IfcDoor, material: Oak }]

  - id: beps/heat-transfer-coefficient
    description: Each window, door and panel has a U-value.
    needs: beps/building-element
    for: [IfcWindow, IfcDoor, IfcPlate]
    when: [windowDoorOrPanel]
    require:
      - { fact: uValue, exists: true }
    message: heat transfer coefficient parameter is missing
    fix: &u-value Add ThermalTransmittance to the type's Pset_WindowCommon, Pset_DoorCommon or Pset_PlateCommon.
    examples:
      pass: [{ type: { properties: { Pset_WindowCommon.ThermalTransmittance: 1.1 W/m2K } } }]
      fail: [{ class: IfcWindow }, { class: IfcDoor }]
      notApplicable: [{ class: IfcPlate, material: Steel }]

  - id: beps/thermal-resistance
    description: Each window, door and panel has a thermal resistance.
    needs: beps/building-element
    for: [IfcWindow, IfcDoor, IfcPlate]
    when: [windowDoorOrPanel]
    require:
      - { fact: thermalResistance, exists: true }
    message: thermal resistance parameter is missing
    fix: *u-value
    cases:
      - when: [{ fact: uValue, exists: true }]
        severity: info
        fix: It follows from the U-value, which is there. Add ThermalResistance only if your simulation tool asks for it.
    examples:
      pass: [{ type: { properties: { Analytical Properties.ThermalResistance: 0.9 m2K/W } } }]
      fail: [{ class: IfcWindow }, { class: IfcDoor }]
      notApplicable: [{ class: IfcPlate, material: Steel }]

  # ---- Plausible values

  - id: beps/specific-heat-capacity-range
    description: A material's specific heat capacity is plausible.
    severity: warning
    needs: beps/units
    for: IfcMaterial
    when: [opaqueMaterial, { fact: specificHeatCapacity, exists: true }]
    require:
      - { fact: specificHeatCapacity, between: $heatCapacityRange }
    message: "SpecificHeatCapacity is {actual}; plausible (by estimate) is between {expected}"
    fix: &plausible Check the value and its unit. Exporters often write 0 where nothing was entered.
    examples:
      pass: [{ class: IfcWall, material: { name: Brick, properties: { Pset_MaterialThermal.SpecificHeatCapacity: 1000 J/kgK } } }]
      fail: [{ class: IfcWall, material: { name: Brick, properties: { Pset_MaterialThermal.SpecificHeatCapacity: 1 J/kgK } } }]

  - id: beps/thermal-conductivity-range
    description: A material's thermal conductivity is plausible.
    severity: warning
    needs: beps/units
    for: IfcMaterial
    when: [opaqueMaterial, { fact: thermalConductivity, exists: true }]
    require:
      - { fact: thermalConductivity, between: $conductivityRange }
    message: "ThermalConductivity is {actual}; plausible (by estimate) is between {expected}"
    fix: *plausible
    examples:
      pass: [{ class: IfcWall, material: { name: Brick, properties: { Pset_MaterialThermal.ThermalConductivity: 0.8 W/mK } } }]
      fail: [{ class: IfcWall, material: { name: Brick, properties: { Pset_MaterialThermal.ThermalConductivity: 0 W/mK } } }]

  - id: beps/mass-density-range
    description: A material's mass density is plausible.
    severity: warning
    needs: beps/units
    for: IfcMaterial
    when: [opaqueMaterial, { fact: massDensity, exists: true }]
    require:
      - { fact: massDensity, between: $densityRange }
    message: "MassDensity is {actual}; plausible (by estimate) is between {expected}"
    fix: *plausible
    examples:
      pass: [{ class: IfcWall, material: { name: Brick, properties: { Pset_MaterialCommon.MassDensity: 1800 kg/m3 } } }]
      fail: [{ class: IfcWall, material: { name: Brick, properties: { Pset_MaterialCommon.MassDensity: 0 kg/m3 } } }]

  - id: beps/heat-transfer-coefficient-range
    description: The U-value of a window, door or panel is plausible.
    severity: warning
    needs: beps/units
    for: [IfcWindow, IfcDoor, IfcPlate]
    when: [windowDoorOrPanel, { fact: uValue, exists: true }]
    require:
      - { fact: uValue, between: $uValueRange }
    message: "heat transfer coefficient is {actual}; plausible (by estimate) is between {expected}"
    fix: *plausible
    examples:
      pass: [{ properties: { Pset_WindowCommon.ThermalTransmittance: 1.1 W/m2K } }]
      fail: [{ properties: { Pset_WindowCommon.ThermalTransmittance: 0 W/m2K } }]

  - id: beps/light-transmittance-range
    description: The visual light transmittance of glazing is a share above 0 and up to 1.
    severity: warning
    for: [IfcWindow, IfcDoor, IfcPlate]
    when: [windowDoorOrPanel, transparent, { fact: lightTransmittance, exists: true }]
    require:
      - { fact: lightTransmittance, above: 0, atMost: 1 }
    message: "visual light transmittance is {actual}; for glazing it is above 0 and at most 1"
    fix: *plausible
    examples:
      pass: [{ properties: { Pset_DoorWindowGlazingType.VisibleLightTransmittance: 0.6 } }]
      fail: [{ properties: { Pset_DoorWindowGlazingType.VisibleLightTransmittance: 60 } }]

  - id: beps/solar-heat-gain-range
    description: The solar heat gain coefficient of glazing is a share above 0 and up to 1.
    severity: warning
    for: [IfcWindow, IfcDoor, IfcPlate]
    when: [windowDoorOrPanel, transparent, { fact: solarHeatGain, exists: true }]
    require:
      - { fact: solarHeatGain, above: 0, atMost: 1 }
    message: "solar heat gain coefficient is {actual}; for glazing it is above 0 and at most 1"
    fix: *plausible
    examples:
      pass: [{ properties: { Pset_DoorWindowGlazingType.SolarHeatGainTransmittance: 0.6 } }]
      fail: [{ properties: { Pset_DoorWindowGlazingType.SolarHeatGainTransmittance: 60 } }]
