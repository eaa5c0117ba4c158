import {
  cached,
  defineAnalysis,
  hostOf,
  Missing,
  phrase,
  types,
  Unknown,
  type Dataset,
  type Instance,
  type Registry,
} from '../../../public/core.js';
import {
  along,
  indexOfSolids,
  UP,
  type Vector,
  areaOfFaces,
  carriersOf,
  faceIn,
  innerPointOf,
  shapesOf,
  unlessBooleanFails,
  type Face,
  type Shapes,
} from '../../../public/geometry.js';
import { asBox, escapes, frameOutline, isAnyOf, isOpenAt, whatLiesBehind } from '../../../public/building.js';
import type { EnvelopeSettings } from './settings.js';
import { broadFacesOf } from './broad-faces.js';
import { indoors, type Indoors } from './fabric.js';

const OUTDOOR_SIDES = ['above', 'below', 'beside'] as const;
type OutdoorSide = (typeof OUTDOOR_SIDES)[number];

interface Exposure {
  /** Of the area of one side, and at most 1. */
  readonly share: number;
  readonly side?: OutdoorSide;
}

/** Rays start this far in front of a surface. */
const STANDOFF = 0.02;
const NARROWEST = 0.02;

/** How much of an element lies against open air or earth, itself or through the layers that are modelled apart. */
const exposures = defineAnalysis({
  name: 'exposures',
  description: 'How much of each element faces outdoors. An element is measured when it is first asked for.',
  analyses: [indoors],
  compute: (dataset: Dataset, settings: EnvelopeSettings) =>
    cached(async (element: Instance): Promise<Exposure | Unknown> => {
      const invalid = (['depth', 'outlook'] as const).find((name) => !(settings[name] > 0));
      if (invalid) return new Unknown(phrase`the setting "${invalid}" must be above zero`);
      const fabric = await indoors.of(dataset, settings);
      const faces = await sidesOf(element, settings);
      return faces instanceof Unknown ? faces : measure(element, faces, fabric, settings);
    }),
});

async function sidesOf(element: Instance, settings: EnvelopeSettings): Promise<Face[] | Unknown> {
  const host = hostOf(element);
  if (!host) return ownSidesOf(element, await shapesOf([element], 'gross', settings), settings);
  // What sits in an opening is judged by that part of its host, which spares meshing its frame and fittings.
  const opening = element.one('FillsVoids')?.one('RelatingOpeningElement') ?? element;
  const shapes = await shapesOf([host, opening], 'gross', settings);
  const sides = ownSidesOf(host, shapes, settings);
  if (sides instanceof Unknown) return new Unknown(phrase`its host cannot be measured: ${sides.phrase}`);
  const parts = sides
    .map(({ plane, region }) => faceIn(plane, region.withinRings(frameOutline(opening, shapes, plane, settings.depth))))
    .filter(({ region }) => !region.isEmpty);
  return parts.length > 0 ? parts : sides;
}

function ownSidesOf(element: Instance, shapes: Shapes, settings: EnvelopeSettings): Face[] | Unknown {
  const carriers = carriersOf(element);
  const panels = carriers.filter((carrier) => !isAnyOf(carrier, settings.framing));
  const faces: Face[] = [];
  for (const carrier of panels.length > 0 ? panels : carriers) {
    const isFramed = isAnyOf(carrier, settings.fillings);
    const solid = (isFramed ? asBox(carrier, shapes).at(0)?.solid : undefined) ?? shapes.solid(carrier);
    const own = solid instanceof Unknown ? solid : unlessBooleanFails(() => broadFacesOf(solid));
    if (own instanceof Unknown) return own;
    faces.push(...own);
  }
  return faces.length > 0 ? faces : new Missing(phrase`it has no body`);
}

function measure(
  element: Instance,
  faces: readonly Face[],
  fabric: Indoors,
  settings: EnvelopeSettings,
): Exposure | Unknown {
  const areas: Record<OutdoorSide, number> = { above: 0, below: 0, beside: 0 };
  let hidden = 0;
  for (const face of faces) {
    const rise = face.plane.z[2];
    const side = Math.abs(rise) <= Math.cos(settings.leastSideSlope) ? 'beside' : rise > 0 ? 'above' : 'below';
    for (const { region, beyond, distance, space } of whatLiesBehind(face, element, fabric, settings)) {
      const doubt = space && fabric.doubts.get(space);
      if (doubt) return new Unknown(phrase`it is not known whether ${space.label} is indoors: ${doubt.phrase}`);
      if (beyond === 'element') hidden += region.area;
      if (beyond !== 'air') continue;
      for (const part of region.withoutSlivers(NARROWEST).parts()) {
        const point = along(innerPointOf(faceIn(face.plane, part)), face.plane.z, distance + STANDOFF);
        if (isInTheOpen(point, face.plane.z, fabric, settings)) areas[side] += part.area;
      }
    }
  }
  const outdoors = areas.above + areas.below + areas.beside;
  if (outdoors === 0) return { share: 0 };
  const side = OUTDOOR_SIDES.reduce((a, b) => (areas[b] > areas[a] ? b : a));
  return { share: Math.min(1, (2 * outdoors) / (areaOfFaces(faces) - hidden)), side };
}

export function registerEnvelope(registry: Registry<Dataset>): void {
  registry.addFact<Instance, EnvelopeSettings>({
    name: 'outdoorShare',
    on: ['IfcElement'],
    analyses: [exposures],
    type: types.number,
    description: 'How much of one side lies against open air or earth, itself or through layers modelled apart.',
    async read(element, settings, dataset) {
      const exposure = await exposures.of(dataset, settings)(element);
      return exposure instanceof Unknown ? exposure : exposure.share;
    },
  });
  registry.addFact<Instance, EnvelopeSettings>({
    name: 'outdoorSide',
    on: ['IfcElement'],
    analyses: [exposures],
    type: types.choice(...OUTDOOR_SIDES),
    description: 'Where most of that area is. A side is at least as steep as `leastSideSlope`.',
    async read(element, settings, dataset) {
      const exposure = await exposures.of(dataset, settings)(element);
      return exposure instanceof Unknown ? exposure : exposure.side;
    },
  });
}

const NO_INSERTS = indexOfSolids<never>([]);

/**
 * Stricter than the test behind a room's face, where one glance into the open is enough: an element may stand in a model
 * that has neither spaces nor a closed shell, and from an inner wall of that some glance always gets out.
 */
function isInTheOpen(point: Vector, normal: Vector, fabric: Indoors, settings: EnvelopeSettings): boolean {
  const obstacles = { ...fabric, inserts: NO_INSERTS };
  return (
    [normal, UP].some((direction) => escapes(point, direction, obstacles, settings.outlook)) ||
    isOpenAt(point, settings.openAirShare, obstacles, settings.outlook)
  );
}
