format: 1
name: enrich-energy
description: >
  Adds what a building energy simulation needs and the model lacks: slabs, roofs, windows and doors, space boundaries,
  IsExternal, material layers, thermal values, U-values and internal gains.

# In this order, so that the boundaries meet the elements that were created.
extends: [parts/enrich-elements.yaml, enrich-boundaries]

parameters:
  tables: { default: [], description: "Your tables of materials, constructions, fillings and rooms, YAML or CSV. An earlier one comes first." }
  useDefaults: { default: true, description: Whether the shipped table of estimates is tried after yours. }
  replaceValues: { default: false, description: "Whether the model's thermal values and gains give way to those of the tables and of ISO 6946." }
  replaceExternal: { default: false, description: Whether the model's IsExternal gives way to the one from geometry. }
  replaceMaterials: { default: false, description: Whether the model's materials and layers give way to the constructions of your tables. }
  airMaterials:
    description: Kinds or names of layers of still air.
    default: [kind:air]
  ventilatedMaterials:
    description: Kinds or names of well-ventilated air layers.
    default: [kind:ventilated-air]

tables:
  surfaces:
    description: The resistances of the inner and the other surface, by the direction of the heat flow.
    source: ISO 6946:2007, as the becalib library gives it
    rows:
      - { heatFlow: upwards, inside: 0.10 m2K/W, external: true, other: 0.04 m2K/W }
      - { heatFlow: downwards, inside: 0.17 m2K/W, external: true, other: 0.04 m2K/W }
      - { heatFlow: horizontal, inside: 0.13 m2K/W, external: true, other: 0.04 m2K/W }
      - { heatFlow: horizontal, inside: 0.13 m2K/W, external: false, other: 0.13 m2K/W }
  heatFlows:
    description: Heat flows towards the outdoors. Between rooms it may go either way, so the middle value serves.
    rows:
      - { external: false, direction: horizontal }
      - { class: { like: "IfcWall*" }, direction: horizontal }
      - { side: above, direction: upwards }
      - { side: below, direction: downwards }
      - { side: beside, direction: horizontal }
  exposures:
    description: Whether an element is external, by the share of one side that lies outdoors.
    rows:
      - { share: { atLeast: $externalShare }, isExternal: true }
      - { isExternal: false }
  commonSets:
    description: Where the properties go, by class.
    rows:
      - { class: { like: "IfcWall*" }, isExternal: Pset_WallCommon.IsExternal, uValue: Pset_WallCommon.ThermalTransmittance }
      - { class: { like: "IfcSlab*" }, isExternal: Pset_SlabCommon.IsExternal, uValue: Pset_SlabCommon.ThermalTransmittance }
      - { class: IfcRoof, isExternal: Pset_RoofCommon.IsExternal, uValue: Pset_RoofCommon.ThermalTransmittance }
      - { class: IfcCurtainWall, isExternal: Pset_CurtainWallCommon.IsExternal }
      - { class: { like: "IfcWindow*" }, isExternal: Pset_WindowCommon.IsExternal, uValue: Pset_WindowCommon.ThermalTransmittance }
      - { class: { like: "IfcDoor*" }, isExternal: Pset_DoorCommon.IsExternal, uValue: Pset_DoorCommon.ThermalTransmittance }
      - { class: { like: "IfcPlate*" }, isExternal: Pset_PlateCommon.IsExternal, uValue: Pset_PlateCommon.ThermalTransmittance }

settings:
  energyTables:
    tables: $tables
    defaults: parts/enrich-energy-defaults.yaml
    useDefaults: $useDefaults
  thermalLayers:
    airMaterials: $airMaterials
    ventilatedMaterials: $ventilatedMaterials
    # ISO 6946: unventilated air between surfaces of high emissivity, in m2K/W, as the DiGi.Analytical library quotes it.
    airLayers:
      - { thickness: 0 mm, upwards: 0, horizontal: 0, downwards: 0 }
      - { thickness: 5 mm, upwards: 0.11, horizontal: 0.11, downwards: 0.11 }
      - { thickness: 7 mm, upwards: 0.13, horizontal: 0.13, downwards: 0.13 }
      - { thickness: 10 mm, upwards: 0.15, horizontal: 0.15, downwards: 0.15 }
      - { thickness: 15 mm, upwards: 0.16, horizontal: 0.17, downwards: 0.17 }
      - { thickness: 25 mm, upwards: 0.16, horizontal: 0.18, downwards: 0.19 }
      - { thickness: 50 mm, upwards: 0.16, horizontal: 0.18, downwards: 0.21 }
      - { thickness: 100 mm, upwards: 0.16, horizontal: 0.18, downwards: 0.22 }
      - { thickness: 300 mm, upwards: 0.16, horizontal: 0.18, downwards: 0.23 }

conditions:
  replacing: { value: $replaceValues, equals: true }
  opaque: { is: [IfcWall, IfcSlab, IfcRoof] }
  # A roof of slabs is rated slab by slab.
  madeOfParts: { some: parts.opaque }
  opaqueMaterial:
    - any: [{ some: usedBy.opaque }, { some: usedBy.whole.opaque }]
    - { isMaterial: $airMaterials, equals: false }
    - { isMaterial: $ventilatedMaterials, equals: false }
  filling:
    any: [IfcWindow, IfcDoor, { some: whole.IfcCurtainWall }]
  glazed:
    any: [IfcWindow, IfcPlate, { property: GlazingAreaFraction, default: 0, above: 0 }, { some: materials, where: { isMaterial: kind:glass, equals: true } }]
  room: { fact: isRoom, equals: true }

facts:
  loads: IsDefinedBy.RelatingPropertyDefinition.IfcSpaceThermalLoadProperties # IFC2X3
  externalProperty: { lookup: commonSets.isExternal, by: { class: { fact: class } } }
  uValueProperty: { lookup: commonSets.uValue, by: { class: { fact: class } } }
  isExternal: { first: [{ property: "Pset_*Common.IsExternal" }, { property: "Pset_*Common.IsExternal", of: whole }] }
  heatFlow: { lookup: heatFlows.direction, by: { external: { fact: isExternal }, class: { fact: class }, side: { fact: outdoorSide } } }
  innerSurface: { lookup: surfaces.inside, by: { heatFlow: { fact: heatFlow } } }
  otherSurface: { lookup: surfaces.other, by: { heatFlow: { fact: heatFlow }, external: { fact: isExternal } } }
  uValue: { property: [ThermalTransmittance, ThermalTransmittanceWinter, HeatTransferCoefficient, Heat Transfer Coefficient (U)], unit: W/m2K }

# A value in another set, or under an exporter's own name, is the modeller's too. So each rule looks there first.
rules:
  - id: enrich/external
    description: A wall, slab, roof, window or door is external where it lies against open air or earth.
    for: [IfcWall, IfcSlab, IfcRoof, IfcCurtainWall, IfcWindow, IfcDoor]
    when:
      - any: [{ property: "Pset_*Common.IsExternal", exists: false }, { value: $replaceExternal, equals: true }]
    then:
      - setProperty:
          name: { fact: externalProperty }
          value: { lookup: exposures.isExternal, by: { share: { fact: outdoorShare } } }
          replace: $replaceExternal
    examples:
      pass: [{ class: IfcWall, box: [4, 0.2, 2.5] }]
      fail: [{ class: IfcWall, box: [4, 0.2, 2.5], properties: { Pset_WallCommon.IsExternal: false } }]

  - id: enrich/layers
    description: A wall, slab or roof without a material gets the layers of a construction in the tables.
    for: [IfcWall, IfcSlab, IfcRoof]
    when:
      - any: [{ none: materials }, { value: $replaceMaterials, equals: true }]
    unless: [madeOfParts, { some: parts.materials }]
    then:
      - layersFromTable: { replace: $replaceMaterials }
    examples:
      pass: [{ class: IfcWall, Name: Concrete wall, box: [4, 0.2, 2.5] }]
      fail: [{ class: IfcWall, Name: Concrete wall, material: Brick }]
      notEvaluated: [{ class: IfcWall, Name: Wall 1, box: [4, 0.2, 2.5] }]

  - id: enrich/conductivity
    description: A material of a wall, slab or roof gets its thermal conductivity from the tables.
    for: IfcMaterial
    when:
      - opaqueMaterial
      - any: [replacing, { property: [ThermalConductivity, Conductivity], exists: false }]
    then:
      - setFromTable: { column: conductivity, name: Pset_MaterialThermal.ThermalConductivity, setInIfc2x3: IfcThermalMaterialProperties, replace: $replaceValues }
    examples:
      pass: [{ class: IfcWall, material: Concrete }]
      fail: [{ class: IfcWall, material: { name: Concrete, properties: { Own.Conductivity: 1.7 W/mK } } }]

  - id: enrich/specific-heat
    description: A material of a wall, slab or roof gets its specific heat capacity from the tables.
    for: IfcMaterial
    when:
      - opaqueMaterial
      - any: [replacing, { property: [SpecificHeatCapacity, SpecificHeat], exists: false }]
    then:
      - setFromTable: { column: specificHeat, name: Pset_MaterialThermal.SpecificHeatCapacity, setInIfc2x3: IfcThermalMaterialProperties, replace: $replaceValues }
    examples:
      pass: [{ class: IfcWall, material: Concrete }]
      fail: [{ class: IfcWall, material: { name: Concrete, properties: { Own.SpecificHeat: 900 J/kgK } } }]

  - id: enrich/density
    description: A material of a wall, slab or roof gets its mass density from the tables.
    for: IfcMaterial
    when:
      - opaqueMaterial
      - any: [replacing, { property: [MassDensity, Density], exists: false }]
    then:
      - setFromTable: { column: density, name: Pset_MaterialCommon.MassDensity, setInIfc2x3: IfcGeneralMaterialProperties, replace: $replaceValues }
    examples:
      pass: [{ class: IfcWall, material: Concrete }]
      fail: [{ class: IfcWall, material: { name: Concrete, properties: { Own.Density: 2200 kg/m3 } } }]

  - id: enrich/u-value
    description: A wall, slab or roof gets the U-value of its layers, by ISO 6946.
    for: [IfcWall, IfcSlab, IfcRoof]
    when:
      - any: [replacing, { fact: uValue, exists: false }]
    unless: [madeOfParts, { some: whole.IfcStair }]
    then:
      - setProperty:
          name: { fact: uValueProperty }
          value: { layeredUValue: { heatFlow: { fact: heatFlow }, inside: { fact: innerSurface }, outside: { fact: otherSurface } } }
          type: IfcThermalTransmittanceMeasure
          guess: { isEstimated: ThermalConductivity }
          replace: $replaceValues
    examples:
      pass:
        - class: IfcWall
          properties: { Pset_WallCommon.IsExternal: true }
          layers: [{ material: { name: Loam, properties: { Pset_MaterialThermal.ThermalConductivity: 0.8 W/mK } }, thickness: 240 mm }]
      fail: [{ class: IfcWall, properties: { Pset_WallCommon.ThermalTransmittance: 0.2 W/m2K } }]
      notEvaluated:
        - class: IfcWall
          properties: { Pset_WallCommon.IsExternal: true }
          layers: [{ material: { name: Loam, properties: { Pset_MaterialThermal.ThermalConductivity: 0 W/mK } }, thickness: 240 mm }]

  - id: enrich/filling-u-value
    description: A window, door or curtain wall panel gets its U-value from the tables.
    for: [IfcWindow, IfcDoor, IfcPlate]
    when:
      - filling
      - any: [replacing, { fact: uValue, exists: false }]
    then:
      - setFromTable: { column: uValue, name: { fact: uValueProperty }, replace: $replaceValues }
    examples:
      pass: [&window { class: IfcWindow, properties: { Pset_WindowCommon.IsExternal: true } }]
      fail: [&ratedWindow { class: IfcWindow, properties: { Pset_WindowCommon.ThermalTransmittance: 0.8 W/m2K } }]

  - id: enrich/filling-resistance
    description: A window, door or panel gets the thermal resistance that is the reciprocal of its U-value.
    for: [IfcWindow, IfcDoor, IfcPlate]
    when:
      - filling
      - { fact: uValue, default: 0, above: 0 }
      - any: [replacing, { property: [ThermalResistance, Thermal Resistance (R)], exists: false }]
    then:
      - setProperty:
          name: ifcrules_Thermal.ThermalResistance
          value: { value: 1, dividedBy: { max: uValue } }
          type: IfcThermalResistanceMeasure
          guess: { isEstimated: ThermalTransmittance }
          replace: $replaceValues
    examples:
      pass: [*ratedWindow]
      fail: [{ class: IfcWindow, properties: { Own.ThermalResistance: 0.9 m2K/W } }]

  - id: enrich/solar-heat-gain
    description: Glazing gets its solar heat gain coefficient from the tables.
    for: [IfcWindow, IfcDoor, IfcPlate]
    when:
      - filling
      - glazed
      - any: [replacing, { property: [SolarHeatGainTransmittance, SolarHeatGainCoefficient, Solar Heat Gain Coefficient], exists: false }]
    unless: { some: materials, where: { property: SolarHeatGainCoefficient, exists: true } }
    then:
      - setFromTable: { column: solarHeatGain, name: Pset_DoorWindowGlazingType.SolarHeatGainTransmittance, replace: $replaceValues }
    examples:
      pass: [*window]
      fail: [{ class: IfcDoor, material: Oak }]

  - id: enrich/light-transmittance
    description: Glazing gets its visible light transmittance from the tables.
    for: [IfcWindow, IfcDoor, IfcPlate]
    when:
      - filling
      - glazed
      - any: [replacing, { property: [VisibleLightTransmittance, Translucency, VisualLightTransmittance, Visual Light Transmittance], exists: false }]
    unless: { some: materials, where: { property: VisibleTransmittance, exists: true } }
    then:
      - setFromTable: { column: lightTransmittance, name: Pset_DoorWindowGlazingType.VisibleLightTransmittance, replace: $replaceValues }
    examples:
      pass: [*window]
      fail: [{ class: IfcDoor, material: Oak }]

  - id: enrich/area-per-occupant
    description: A room gets its area per occupant from the tables, by its use.
    for: IfcSpace
    when:
      - room
      - any: [replacing, { property: [AreaPerOccupant, Area per Person], exists: false }]
    then:
      - setFromTable: { column: areaPerOccupant, name: Pset_SpaceInternalGainsDesign.AreaPerOccupant, replace: $replaceValues }
    examples:
      pass: [&office { LongName: Office }]
      fail: [{ LongName: Office, properties: { Own.AreaPerOccupant: 10 m2 } }]

  - id: enrich/occupant-gain
    description: A room gets its heat gain per occupant from the tables, by its use.
    for: IfcSpace
    when:
      - room
      - any: [replacing, { property: [HeatGainPerOccupant, Pset_SpaceThermalLoad.People, Total Heat Gain per person], exists: false }]
    unless: { some: loads, where: { attribute: ThermalLoadSource, equals: PEOPLE } }
    then:
      - setFromTable: { column: occupantGain, name: Pset_SpaceInternalGainsDesign.HeatGainPerOccupant, replace: $replaceValues }
    examples:
      pass: [*office]
      fail: [{ LongName: Office, properties: { Own.HeatGainPerOccupant: 80 W } }]

  - id: enrich/lighting-gain
    description: A room gets its heat gain from lighting from the tables, by its use.
    for: IfcSpace
    when:
      - room
      - any: [replacing, { property: [HeatGainLighting, Pset_SpaceThermalLoad.Lighting, Specified Lighting Load per area], exists: false }]
    unless: { some: loads, where: { attribute: ThermalLoadSource, equals: LIGHTING } }
    then:
      - setFromTable: { column: lightingGain, name: Pset_SpaceInternalGainsDesign.HeatGainLighting, replace: $replaceValues }
    examples:
      pass: [*office]
      fail: [{ LongName: Office, properties: { Own.HeatGainLighting: 8 W/m2 } }]

  - id: enrich/equipment-gain
    description: A room gets its heat gain from equipment from the tables, by its use.
    for: IfcSpace
    when:
      - room
      - any: [replacing, { property: [HeatGainEquipment, Pset_SpaceThermalLoad.EquipmentSensible, Specified Power Load per area], exists: false }]
    unless: { some: loads, where: { attribute: ThermalLoadSource, equals: EQUIPMENT } }
    then:
      - setFromTable: { column: equipmentGain, name: Pset_SpaceInternalGainsDesign.HeatGainEquipment, replace: $replaceValues }
    examples:
      pass: [*office]
      fail: [{ LongName: Office, properties: { Own.HeatGainEquipment: 8 W/m2 } }]

  - id: enrich/infiltration
    description: A room gets its infiltration, in air changes an hour, from the tables, by its use.
    for: IfcSpace
    when:
      - room
      - any: [replacing, { property: [InfiltrationRate, Pset_SpaceThermalLoad.InfiltrationSensible], exists: false }]
    unless: { some: loads, where: { attribute: ThermalLoadSource, equals: INFILTRATION } }
    then:
      - setFromTable: { column: airChanges, name: Pset_SpaceInternalGainsDesign.InfiltrationRate, replace: $replaceValues }
    examples:
      pass: [*office]
      fail: [{ LongName: Office, properties: { Own.InfiltrationRate: 0.5 } }]

  - id: enrich/occupancy-schedule
    description: A room gets its occupancy schedule from the tables, by its use.
    for: IfcSpace
    when:
      - room
      - any: [replacing, { property: OccupancySchedule, exists: false }]
    unless: { some: loads, where: [{ attribute: ThermalLoadSource, equals: PEOPLE }, { some: ThermalLoadTimeSeriesValues }] }
    then:
      - setFromTable: { column: occupancySchedule, name: Pset_SpaceInternalGainsDesign.OccupancySchedule, replace: $replaceValues }
    examples:
      pass: [*office]
      fail: [{ LongName: Office, properties: { Own.OccupancySchedule: Nights } }]

  - id: enrich/lighting-schedule
    description: A room gets its lighting schedule from the tables, by its use.
    for: IfcSpace
    when:
      - room
      - any: [replacing, { property: LightingSchedule, exists: false }]
    unless: { some: loads, where: [{ attribute: ThermalLoadSource, equals: LIGHTING }, { some: ThermalLoadTimeSeriesValues }] }
    then:
      - setFromTable: { column: lightingSchedule, name: Pset_SpaceInternalGainsDesign.LightingSchedule, replace: $replaceValues }
    examples:
      pass: [*office]
      fail: [{ LongName: Office, properties: { Own.LightingSchedule: Nights } }]

  - id: enrich/equipment-schedule
    description: A room gets its equipment schedule from the tables, by its use.
    for: IfcSpace
    when:
      - room
      - any: [replacing, { property: EquipmentSchedule, exists: false }]
    unless: { some: loads, where: [{ attribute: ThermalLoadSource, equals: EQUIPMENT }, { some: ThermalLoadTimeSeriesValues }] }
    then:
      - setFromTable: { column: equipmentSchedule, name: Pset_SpaceInternalGainsDesign.EquipmentSchedule, replace: $replaceValues }
    examples:
      pass: [*office]
      fail: [{ LongName: Office, properties: { Own.EquipmentSchedule: Nights } }]
