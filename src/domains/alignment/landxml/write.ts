import { decimal, XmlOutput } from '../../../public/core.js';
import { lengthOf, pointsFromSegments } from '../geometry/index.js';
import type { Alignment, Design, IntersectionPoint, Terrain, Writer } from '../model.js';
import { distinctNames } from '../xml/names.js';
import { gradientBetween } from '../geometry/intersection-points.js';
import { writeCant } from './write-cant.js';
import { writePlan } from './write-plan.js';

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
