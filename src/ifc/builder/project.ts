import type { IfcBuilder } from './builder.js';
import { placementAt, WORLD } from './frames.js';
import type { Handle } from './values.js';

export type LengthUnit = 'm' | 'cm' | 'mm' | 'foot';

export const LENGTH_UNITS: Readonly<Record<LengthUnit, { factor: number; prefix?: string }>> = {
  m: { factor: 1 },
  cm: { factor: 0.01, prefix: 'CENTI' },
  mm: { factor: 0.001, prefix: 'MILLI' },
  foot: { factor: 0.3048 },
};

export interface SpatialStructure {
  readonly project: Handle;
  readonly site: Handle;
  readonly building: Handle;
  readonly storey: Handle;
}

export function addSpatialStructure(builder: IfcBuilder): SpatialStructure {
  const project = builder.add('IfcProject', {
    Name: 'Project',
    UnitsInContext: builder.units,
    RepresentationContexts: [builder.context],
  });
  const addPart = (whole: Handle, className: string, Name: string, ObjectPlacement: Handle): Handle => {
    const part = builder.add(className, { Name, ObjectPlacement, CompositionType: 'ELEMENT' });
    builder.relate('IfcRelAggregates', whole, part);
    return part;
  };
  const placeOn = (PlacementRelTo: Handle): Handle =>
    builder.add('IfcLocalPlacement', { PlacementRelTo, RelativePlacement: placementAt(builder, WORLD) });
  const site = addPart(project, 'IfcSite', 'Site', builder.origin);
  const buildingPlacement = placeOn(builder.origin);
  const building = addPart(site, 'IfcBuilding', 'Building', buildingPlacement);
  const storey = addPart(building, 'IfcBuildingStorey', 'Storey', placeOn(buildingPlacement));
  builder.update(storey, { Elevation: 0 });
  return { project, site, building, storey };
}

export function addUnits(builder: IfcBuilder): Handle {
  const siUnit = (UnitType: string, Name: string, Prefix?: string): Handle =>
    builder.add('IfcSIUnit', { UnitType, Name, Prefix });
  const metre = siUnit('LENGTHUNIT', 'METRE', LENGTH_UNITS[builder.lengthUnit].prefix);
  return builder.add('IfcUnitAssignment', {
    Units: [
      builder.lengthUnit === 'foot' ? addFoot(builder, metre) : metre,
      siUnit('AREAUNIT', 'SQUARE_METRE'),
      siUnit('VOLUMEUNIT', 'CUBIC_METRE'),
      siUnit('PLANEANGLEUNIT', 'RADIAN'),
    ],
  });
}

function addFoot(builder: IfcBuilder, metre: Handle): Handle {
  const exponents = builder.schema.entity('IfcDimensionalExponents')?.attributes ?? [];
  return builder.add('IfcConversionBasedUnit', {
    Dimensions: builder.add(
      'IfcDimensionalExponents',
      Object.fromEntries(exponents.map(({ name }) => [name, name === 'LengthExponent' ? 1 : 0])),
    ),
    UnitType: 'LENGTHUNIT',
    Name: 'FOOT',
    ConversionFactor: builder.add('IfcMeasureWithUnit', {
      ValueComponent: { type: 'IfcRatioMeasure', value: LENGTH_UNITS.foot.factor },
      UnitComponent: metre,
    }),
  });
}

export function addContext(builder: IfcBuilder): Handle {
  return builder.add('IfcGeometricRepresentationContext', {
    ContextType: 'Model',
    CoordinateSpaceDimension: 3,
    Precision: 1e-5,
    WorldCoordinateSystem: placementAt(builder, WORLD),
  });
}
