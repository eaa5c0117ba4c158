import { phrase, type XmlElement } from '../../../public/core.js';
import { segmentsFromPoints } from '../geometry/index.js';
import type { IntersectionPoint, Profile } from '../model.js';
import { attempt, Unreadable } from '../xml/numbers.js';
import { advancing } from '../xml/mending.js';
import { gradientBetween } from '../geometry/intersection-points.js';
import type { Values } from './values.js';

/** A parabola is given by its lengths before and after the point; its radius follows from the neighbours. */
interface Corner extends IntersectionPoint {
  readonly reach?: readonly [before: number, after: number];
}

function readCorner(element: XmlElement, startStation: number, values: Values): Corner {
  if (!['PVI', 'ParaCurve', 'UnsymParaCurve', 'CircCurve'].includes(element.name)) {
    throw new Unreadable(element, phrase`<${element.name}> is not supported in a profile`);
  }
  const [station, height, surplus] = values.coordinates(element);
  if (surplus !== undefined)
    throw new Unreadable(element, phrase`<${element.name}> holds more than a station and a height`);
  const { units } = values;
  const point = { distance: station * units.length - startStation, height: height * units.height, line: element.line };
  const size = (attribute: string): number => Math.abs(values.length(element, attribute));
  const rounded = attempt(values.log, phrase`the vertical curve`, (): Corner => {
    if (element.name === 'PVI') return point;
    // The length of a CircCurve is along the arc for some exporters and horizontal for others.
    if (element.name === 'CircCurve') {
      const radius = size('radius');
      return radius > 0 ? { ...point, curve: { kind: 'arc', radius } } : point;
    }
    const half = element.name === 'ParaCurve' ? size('length') / 2 : undefined;
    const reach = [half ?? size('lengthIn'), half ?? size('lengthOut')] as const;
    return reach[0] > 0 && reach[1] > 0 ? { ...point, reach } : point;
  });
  return rounded ?? point;
}

function parabola(point: IntersectionPoint, length: number, change: number): IntersectionPoint {
  return Math.abs(change) < 1e-12
    ? point
    : { ...point, curve: { kind: 'parabola', radius: length / Math.abs(change) } };
}

function resolve({ reach, ...point }: Corner, previous?: Corner, next?: Corner): IntersectionPoint[] {
  if (!previous || !next) return [{ distance: point.distance, height: point.height, line: point.line }];
  if (!reach) return [point];
  const [before, after] = reach;
  const [entry, exit] = [gradientBetween(previous, point), gradientBetween(point, next)];
  if (before === after) return [parabola(point, before + after, exit - entry)];
  // An unsymmetrical parabola is two symmetrical ones that meet at the station of the point.
  const first = { ...point, distance: point.distance - before / 2, height: point.height - (entry * before) / 2 };
  const second = { ...point, distance: point.distance + after / 2, height: point.height + (exit * after) / 2 };
  const between = gradientBetween(first, second);
  return [parabola(first, before, between - entry), parabola(second, after, exit - between)];
}

/** From a `ProfAlign`, whose stations run on through any station equation. */
export function readProfile(element: XmlElement, startStation: number, values: Values): Profile[] {
  const { log } = values;
  const written = element.children.flatMap(
    (child) => attempt(log, phrase`the profile point`, () => readCorner(child, startStation, values)) ?? [],
  );
  const corners = advancing(written, ({ curve, reach }) => Boolean(curve ?? reach), log);
  if (corners.length < 2) {
    log.count('profile of fewer than two points', 'profiles of fewer than two points');
    return [];
  }
  const points = corners.flatMap((corner, index) => resolve(corner, corners[index - 1], corners[index + 1]));
  return [{ name: element.attributes.name, segments: segmentsFromPoints(points) }];
}
