import { decimal, XmlOutput } from '../../../public/core.js';
import { lengthOf, planAt, pointsFromSegments, positionAt } from '../geometry/index.js';
import { gradientBetween } from '../geometry/intersection-points.js';
import type {
  Alignment,
  CantSegment,
  Design,
  IntersectionPoint,
  PlanSegment,
  Point2,
  Terrain,
  Writer,
} from '../model.js';
import { distinctNames } from '../xml/names.js';
import { parameterOf, piecesOf } from '../xml/pieces.js';
import { LEFT_RAIL, SPIRAL_TYPES } from './enumerations.js';

// The schema demands a date; a fixed one lets the same design always give the same bytes.
const ROOT = {
  xmlns: 'http://www.landxml.org/schema/LandXML-1.2',
  version: '1.2',
  date: '1970-01-01',
  time: '00:00:00',
};

const UNITS = {
  linearUnit: 'meter',
  areaUnit: 'squareMeter',
  volumeUnit: 'cubicMeter',
  temperatureUnit: 'celsius',
  pressureUnit: 'HPA',
  angularUnit: 'radians',
  directionUnit: 'radians',
};

function writePoints(out: XmlOutput, points: readonly IntersectionPoint[], startStation: number): void {
  points.forEach((point, index) => {
    const text = `${decimal(startStation + point.distance)} ${decimal(point.height)}`;
    if (!point.curve) return out.leaf('PVI', text);
    const { kind, radius } = point.curve;
    const [entry, exit] = [gradientBetween(points[index - 1], point), gradientBetween(point, points[index + 1])];
    if (kind === 'parabola') out.leaf('ParaCurve', text, { length: radius * Math.abs(exit - entry) });
    else out.leaf('CircCurve', text, { length: radius * Math.abs(Math.atan(exit) - Math.atan(entry)), radius });
  });
}

function writeAlignment(out: XmlOutput, alignment: Alignment, name: string): void {
  const { startStation, equations, profiles } = alignment;
  out.element('Alignment', { name, length: lengthOf(alignment), staStart: startStation }, () => {
    writePlan(out, alignment);
    let offset = startStation;
    for (const { distance, ahead } of equations) {
      out.leaf('StaEquation', undefined, {
        staInternal: startStation + distance,
        staBack: offset + distance,
        staAhead: ahead,
      });
      offset = ahead - distance;
    }
    for (const profile of profiles) {
      out.element('Profile', { name }, () =>
        out.element('ProfAlign', { name: profile.name ?? name }, () =>
          writePoints(out, pointsFromSegments(profile.segments), startStation),
        ),
      );
    }
    writeCant(out, alignment, name);
  });
}

function writeSurface(out: XmlOutput, { points, triangles }: Terrain, name: string): void {
  const definition = (): void => {
    out.element('Pnts', {}, () => {
      for (let at = 0; at < points.length; at += 3) {
        out.leaf('P', `${decimal(points[at + 1])} ${decimal(points[at])} ${decimal(points[at + 2])}`, {
          id: `${at / 3 + 1}`,
        });
      }
    });
    out.element('Faces', {}, () => {
      for (let at = 0; at < triangles.length; at += 3) {
        out.leaf('F', `${triangles[at] + 1} ${triangles[at + 1] + 1} ${triangles[at + 2] + 1}`);
      }
    });
  };
  out.element('Surface', { name }, () => out.element('Definition', { surfType: 'TIN' }, definition));
}

function writeDesign(out: XmlOutput, { alignments, terrains, georeference: { crs } }: Design): void {
  out.element('Units', {}, () => out.leaf('Metric', undefined, UNITS));
  if (crs) out.leaf('CoordinateSystem', undefined, { name: crs, epsgCode: /^EPSG:\s*(\d+)$/i.exec(crs)?.[1] });
  out.leaf('Application', undefined, { name: 'ifcrules' });
  if (alignments.length > 0) {
    out.element('Alignments', {}, () =>
      distinctNames(alignments, out).forEach((name, index) => writeAlignment(out, alignments[index], name)),
    );
  }
  const surfaces = terrains.filter(({ name, triangles }) => {
    if (triangles.length === 0) out.lose(`the terrain "${name}", which has no triangles`);
    return triangles.length > 0;
  });
  if (surfaces.length > 0) {
    out.element('Surfaces', {}, () =>
      distinctNames(surfaces, out).forEach((name, index) => writeSurface(out, surfaces[index], name)),
    );
  }
}

/** LandXML 1.2. It names the Viennese bend, but has no place for the centre of gravity that shapes it. */
export const LANDXML_WRITER: Writer = {
  capacity: {
    plan: ['line', 'arc', 'clothoid', 'bloss', 'cosine', 'sine', 'helmert', 'cubic'],
    profile: ['line', 'parabola', 'arc'],
    severalProfiles: true,
    cant: true,
    equations: true,
    mapConversion: false,
  },
  write(design) {
    const out = new XmlOutput();
    out.element('LandXML', ROOT, () => writeDesign(out, design));
    return out.finish();
  },
};

const ahead = ([x, y]: Point2, direction: number, distance: number): Point2 => [
  x + distance * Math.cos(direction),
  y + distance * Math.sin(direction),
];

/** Where the tangents meet. If they do not meet ahead, any point on the first still gives the direction. */
function cornerOf(segment: PlanSegment): Point2 {
  const { start, direction, length } = segment;
  const end = planAt(segment, length);
  const offset =
    (end.point[0] - start[0]) * Math.sin(end.direction) - (end.point[1] - start[1]) * Math.cos(end.direction);
  const reach = offset / Math.sin(end.direction - direction);
  return ahead(start, direction, reach > length / 100 && reach < length * 100 ? reach : length / 2);
}

function writeElement(out: XmlOutput, segment: PlanSegment, staStart: number): void {
  const { kind, start, direction, length, startCurvature, endCurvature } = segment;
  const End = planAt(segment, length).point;
  const points = (named: Record<string, Point2>) => (): void => {
    for (const [name, [x, y]] of Object.entries(named)) out.leaf(name, `${decimal(y)} ${decimal(x)}`);
  };
  if (kind === 'line') return out.element('Line', { staStart, length }, points({ Start: start, End }));

  const hand = Math.sign(startCurvature || endCurvature);
  const rot = hand > 0 ? 'ccw' : 'cw';
  const radiusOf = (curvature: number): number | string => (curvature === 0 ? 'INF' : hand / curvature);
  if (kind === 'arc') {
    const Center = ahead(start, direction + Math.PI / 2, 1 / startCurvature);
    const attributes = { staStart, length, crvType: 'arc', rot, radius: radiusOf(startCurvature) };
    return out.element('Curve', attributes, points({ Start: start, Center, End }));
  }
  if (startCurvature * endCurvature < 0) {
    out.lose(`for other programs, the change of hand within a ${kind} transition, written as a negative end radius`);
  }
  const attributes = {
    staStart,
    length,
    spiType: SPIRAL_TYPES[kind],
    rot,
    radiusStart: radiusOf(startCurvature),
    radiusEnd: radiusOf(endCurvature),
    constant: parameterOf(segment),
  };
  out.element('Spiral', attributes, points({ Start: start, PI: cornerOf(segment), End }));
}

/** No `dir` is written: programs disagree on how it counts, and the points say the same. */
function writePlan(out: XmlOutput, { plan, startStation }: Alignment): void {
  out.element('CoordGeom', {}, () => {
    let station = startStation;
    for (const segment of piecesOf(plan)) {
      writeElement(out, segment, station);
      station += segment.length;
    }
  });
}

const STANDARD_GAUGE = 1.435;
const SAME = 1e-5;

/** The heights of the left and the right rail. */
type Rails = readonly [left: number, right: number];

const railsAt = ({ kind, left, right }: CantSegment, end: 0 | 1): Rails =>
  kind === 'constant' ? [left[0], right[0]] : [left[end], right[end]];

function pivotOf(segments: readonly CantSegment[]): string | undefined {
  const rails = segments.flatMap((segment) => [railsAt(segment, 0), railsAt(segment, 1)]);
  return [...LEFT_RAIL].find(([, leftRail]) =>
    rails.every(([left, right]) => Math.abs(leftRail(right - left) - left) < SAME),
  )?.[0];
}

function writeStation(out: XmlOutput, alignment: Alignment, segment: CantSegment, end: 0 | 1): void {
  const { kind, start, length } = segment;
  const [left, right] = railsAt(segment, end);
  const cant = right - left;
  // Sampled just inside the segment, since the curvature may jump at its ends.
  const inside = start + length * (end ? 0.99 : 0.01);
  const curvature = alignment.plan.length > 0 ? positionAt(alignment, inside).curvature : 0;
  out.leaf('CantStation', undefined, {
    station: alignment.startStation + start + end * length,
    appliedCant: Math.abs(cant) * 1000,
    transitionType: end || kind === 'constant' ? undefined : SPIRAL_TYPES[kind === 'linear' ? 'clothoid' : kind],
    curvature: (curvature || cant) < 0 ? 'cw' : 'ccw',
    adverse: curvature * cant < 0 ? 'true' : undefined,
  });
}

function writeCant(out: XmlOutput, alignment: Alignment, name: string): void {
  const segments = alignment.cant?.segments.filter(({ length }) => length > 0) ?? [];
  if (segments.length === 0) return;
  const rotationPoint = pivotOf(segments);
  if (!rotationPoint) out.lose(`the height of each rail of "${name}"; only the cant between them is kept`);
  const gauge = alignment.cant?.railDistance;
  if (gauge === undefined) out.lose(`that "${name}" has no rail distance; ${STANDARD_GAUGE} m is written`);

  out.element('Cant', { name, gauge: gauge ?? STANDARD_GAUGE, rotationPoint }, () => {
    segments.forEach((segment, index) => {
      writeStation(out, alignment, segment, 0);
      const next = segments.at(index + 1);
      if (!next) return writeStation(out, alignment, segment, 1);
      const gap = next.start - segment.start - segment.length;
      if (Math.abs(gap) > 1e-3) out.lose(`gaps and overlaps in the cant of "${name}", which are closed`);
      const isStep = railsAt(segment, 1).some((height, rail) => Math.abs(height - railsAt(next, 0)[rail]) > SAME);
      const length = Math.min(segment.length, next.start - segment.start);
      if (isStep || gap > 1e-3) writeStation(out, alignment, { ...segment, length }, 1);
    });
  });
}
