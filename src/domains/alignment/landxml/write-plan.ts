import { decimal, type XmlOutput } from '../../../public/core.js';
import { planAt } from '../geometry/index.js';
import type { Alignment, PlanSegment, Point2 } from '../model.js';
import { parameterOf, piecesOf } from '../xml/pieces.js';
import { SPIRAL_TYPES } from './enumerations.js';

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
export function writePlan(out: XmlOutput, { plan, startStation }: Alignment): void {
  out.element('CoordGeom', {}, () => {
    let station = startStation;
    for (const segment of piecesOf(plan)) {
      writeElement(out, segment, station);
      station += segment.length;
    }
  });
}
