/**
 * What lies behind the faces of a room, from the plan's boxes alone. A face is cut along every edge of every box, so
 * that the same things lie behind all points of a piece, and a line is followed from the middle of each piece.
 */
import { lengthOf, middleOf, undersideAt } from './plan.js';
import type { Axis, Box, Element, Pitch, Plan, Space, Span } from './plan.js';

export interface Piece {
  readonly side: (typeof SIDES)[number][number] | 'slope';
  /** In mm². */
  readonly area: number;
  readonly behind: 'room' | 'outdoors' | 'ground' | 'junction';
  readonly elements: readonly Element[];
  readonly space?: Space;
}

interface Line {
  readonly from: readonly number[];
  readonly axis: Axis;
  readonly sign: number;
}

const SIDES = [
  ['west', 'east'],
  ['south', 'north'],
  ['floor', 'ceiling'],
] as const;

const within = ([from, to]: Span, at: number): boolean => from < at && at < to;

function cut(span: Span, marks: readonly number[]): Span[] {
  const ends = [...new Set([...span, ...marks.filter((mark) => within(span, mark))])].sort((a, b) => a - b);
  return ends.slice(1).map((to, index) => [ends[index], to]);
}

/** The area of the part of an upright rectangle that is under the roof. It does not span the ridge. */
export function areaUnder(pitch: Pitch, y: Span, z: Span): number {
  const [low, high] = y.map((at) => undersideAt(pitch, at)).sort((a, b) => a - b);
  const above = (level: number): number =>
    (Math.max(high - level, 0) ** 2 - Math.max(low - level, 0) ** 2) / (2 * pitch.slope);
  return above(z[0]) - above(z[1]);
}

/** The distances at which a line enters and leaves a box, unless the box is beside or behind it. */
function passage({ from, axis, sign }: Line, box: Box): Span | undefined {
  if (!box.every((span, other) => other === axis || within(span, from[other]))) return undefined;
  const [a, b] = box[axis].map((at) => sign * (at - from[axis]));
  return Math.max(a, b) > 0 ? [Math.max(Math.min(a, b), 0), Math.max(a, b)] : undefined;
}

function follow(plan: Plan, room: Space, line: Line, pitch?: Pitch): Omit<Piece, 'side' | 'area'> {
  const { from, axis, sign } = line;
  const met = plan.elements
    .flatMap((element) => {
      if (element.kind === 'stair' || (element.kind === 'roof' && plan.pitch)) return [];
      const holes = plan.openings.filter(({ host }) => host === element);
      if (element.across === axis && holes.some(({ box }) => passage(line, box))) return [];
      // Only the part of the column that plugs the slab is between rooms.
      const isColumn = element.kind === 'column';
      if (isColumn && axis !== 2) return [];
      const [x, y, z] = element.box;
      const span = passage(line, [x, y, isColumn ? [plan.elevations[1] - 1, plan.elevations[1]] : z]);
      return span ? [{ element, distance: span[0] }] : [];
    })
    .sort((a, b) => a.distance - b.distance);
  const [next] = plan.spaces
    .flatMap((space) => space.boxes.map((box) => ({ space, span: passage(line, box) })))
    .flatMap(({ space, span }) => (span && space !== room ? [{ space, distance: span[0] }] : []))
    .sort((a, b) => a.distance - b.distance) as ({ space: Space; distance: number } | undefined)[];
  const toRoof =
    pitch && axis === 1
      ? sign * (pitch.ridge - from[1]) + (undersideAt(pitch, pitch.ridge) - from[2]) / pitch.slope
      : Infinity;
  const toJoint = Math.min(...plan.joints.map((joint) => (axis === 2 && passage(line, joint)?.[0]) || Infinity));
  const end = Math.min(next?.distance ?? Infinity, toRoof, toJoint);

  const elements: Element[] = [];
  for (const { element, distance } of met) {
    if (distance > end) break;
    elements.push(element);
    if (element.across !== axis) return { behind: 'junction', elements };
    if (element.external && element.kind === 'slab') return { behind: 'ground', elements };
    if (element.external) return { behind: 'outdoors', elements, space: next?.space.outdoor ? next.space : undefined };
  }
  if (pitch && toRoof === end)
    return { behind: 'junction', elements: [...elements, sign < 0 ? pitch.south : pitch.north] };
  if (toJoint < (next?.distance ?? Infinity)) return { behind: 'junction', elements };
  if (!next) throw new Error(`The plan leaves ${room.name} open at ${from.join(', ')}.`);
  return { behind: 'room', elements, space: next.space };
}

export function piecesOf(plan: Plan, room: Space): Piece[] {
  const pitch = room.storey === plan.elevations.length - 1 ? plan.pitch : undefined;
  const pieces: Piece[] = [];
  const boxes = [
    ...plan.spaces.flatMap((space) => space.boxes),
    ...[...plan.elements, ...plan.openings].map(({ box }) => box),
  ];
  for (const box of room.boxes) {
    for (const axis of [0, 1, 2] as const) {
      const [u, v] = [0, 1, 2].filter((other) => other !== axis);
      const inSight = boxes.filter((other) => [u, v].every((k) => other[k][0] < box[k][1] && box[k][0] < other[k][1]));
      const marks = [0, 1, 2].map((k) => inSight.flatMap((other) => other[k]));
      if (pitch) marks[1].push(pitch.ridge);
      if (pitch && axis === 1) marks[2].push(...marks[1].map((y) => undersideAt(pitch, y)));
      for (const [end, side] of SIDES[axis].entries()) {
        if (pitch && side === 'ceiling') {
          for (const y of cut(box[1], [pitch.ridge])) {
            const area = lengthOf(box[0]) * lengthOf(y) * Math.hypot(1, pitch.slope);
            pieces.push({
              side: 'slope',
              area,
              behind: 'outdoors',
              elements: [y[0] < pitch.ridge ? pitch.south : pitch.north],
            });
          }
          continue;
        }
        for (const a of cut(box[u], marks[u])) {
          for (const b of cut(box[v], marks[v])) {
            const from = [0, 1, 2].map((k) => (k === axis ? box[axis][end] : middleOf(k === u ? a : b)));
            // A ceiling may lie inside the slab, so its line starts lower down.
            if (side === 'ceiling') from[2] = box[2][0] + 1;
            if (pitch && axis === 1 && from[2] > undersideAt(pitch, from[1])) continue;
            const area = pitch && axis === 0 ? areaUnder(pitch, a, b) : lengthOf(a) * lengthOf(b);
            const line = { from, axis, sign: end === 0 ? -1 : 1 };
            const isSeam = room.boxes.some((other) => other !== box && passage(line, other)?.[0] === 0);
            if (area > 1e-3 && !isSeam) pieces.push({ side, area, ...follow(plan, room, line, pitch) });
          }
        }
      }
    }
  }
  return pieces;
}
