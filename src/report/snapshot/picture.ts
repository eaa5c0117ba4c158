import {
  boxOfBoxes,
  boxOfPoints,
  centreOf,
  cornersOfBox,
  grown,
  highCorner,
  lowCorner,
  type Box,
} from '../../geometry/math/box.js';
import { distance, subtract, type Vector } from '../../geometry/math/vector.js';
import { cached } from '../../ifc/view/cache.js';
import type { Line } from '../fault.js';
import { bestDirection, cameraFor, directionOf, type Camera } from './camera.js';
import { pointsOf, type Shape } from './shape.js';

/** What a snapshot shows, in world coordinates. */
export interface Picture {
  /** The whole model, with what matters most to its look first. */
  readonly surroundings: readonly Shape[];
  readonly involved: readonly Involved[];
  readonly faults: readonly Shape[];
  readonly faultLines: readonly Line[];
  /** Alignments, and the segments of them that are involved. */
  readonly axes: readonly Line[];
  readonly involvedAxes: readonly Line[];
  /** Stations at fault. */
  readonly spots: readonly Vector[];
}

export interface Involved {
  readonly shape: Shape;
  /** The checked element, as opposed to one that it was measured against. */
  readonly isSubject: boolean;
  /** Spaces are see-through. */
  readonly isSpace: boolean;
}

/** Metres that are shown around a fault at the least, around an element, and around a station. */
const MARGINS = { fault: 1, element: 1.2, station: 70 };
/** Metres around a fault within which its elements are framed too. */
const NEIGHBOURHOOD = 2.5;
const FRAMED_POINTS = 20_000;

export const sizeOf = (box: Box): number => distance(lowCorner(box), highCorner(box));

/** What the camera closes in on: the fault, else the involved elements. Nothing where the whole model is shown. */
export const focusOf = cached(({ involved, faultLines, spots, involvedAxes }: Picture): Vector[] => {
  const around = (points: Vector[], margin: number): Vector[] => [
    ...points,
    ...cornersOfBox(grown(boxOfPoints([centreOf(boxOfPoints(points))]), margin)),
  ];
  if (spots.length > 0) {
    const ends = involvedAxes.flat().filter((end) => spots.some((spot) => distance(spot, end) < 5 * MARGINS.station));
    return around([...spots, ...ends], MARGINS.station);
  }
  const points = [...sampled(involved.map(({ shape }) => shape)), ...involvedAxes.flat()];
  if (faultLines.length > 0) {
    const near = grown(boxOfPoints(faultLines.flat()), NEIGHBOURHOOD);
    const [low, high] = [lowCorner(near), highCorner(near)];
    const within = (point: Vector, axis: number): number => Math.max(low[axis], Math.min(high[axis], point[axis]));
    const nearby = points.map((point): Vector => [within(point, 0), within(point, 1), within(point, 2)]);
    return [...around(faultLines.flat(), MARGINS.fault), ...nearby];
  }
  return points.length > 0 ? around(points, MARGINS.element) : [];
});

export function cameraOf(picture: Picture): Camera {
  const { surroundings, involved, faults, axes } = picture;
  const focus = focusOf(picture);
  const framed = focus.length > 0 ? focus : [...sampled(mainPartOf(surroundings)), ...axes.flat()];
  // North stays up, as on a site plan.
  if (axes.length > 0) return cameraFor(framed, directionOf(90, 70));
  if (framed.length === 0) return cameraFor(cornersOfBox(grown(boxOfPoints([[0, 0, 0]]), 10)), directionOf(58, 30));
  const main = mainPartOf(surroundings);
  const middle = centreOf(main.length > 0 ? boxOfBoxes(main.map(({ box }) => box)) : boxOfPoints(framed));
  const shapes = faults.length > 0 ? faults : focus.length > 0 ? involved.map(({ shape }) => shape) : main;
  return cameraFor(framed, bestDirection(shapes, subtract(middle, centreOf(boxOfPoints(framed)))));
}

function sampled(shapes: readonly Shape[]): Vector[] {
  const share = Math.max(12, FRAMED_POINTS / shapes.length);
  return shapes.flatMap((shape) => [...pointsOf(shape, share)]);
}

/** Without a wide site, or a survey marker far away, beside which the building would be a dot. */
const mainPartOf = cached((shapes: readonly Shape[]): Shape[] => {
  const quantile = (values: number[], share: number): number =>
    values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
  const centres = shapes.map(({ box }) => centreOf(box));
  const median = (axis: number): number =>
    quantile(
      centres.map((centre) => centre[axis]),
      0.5,
    );
  const middle: Vector = [median(0), median(1), median(2)];
  const reaches = shapes.map(({ box }, at) => distance(centres[at], middle) + sizeOf(box) / 2);
  const limit = 2 * quantile(reaches, 0.9);
  return shapes.filter((_, at) => reaches[at] <= limit);
});

/** The largest surface among their boxes. */
export function bulkOf(involved: readonly Involved[]): number {
  return involved.reduce((most, { shape: { box } }) => {
    const [x, y, z] = subtract(highCorner(box), lowCorner(box));
    return Math.max(most, x * y + y * z + z * x);
  }, 0);
}

/** Level lines at round coordinates, which give a bare axis a scale and a perspective. */
export function gridAround(box: Box): Line[] {
  const step = 10 ** Math.round(Math.log10(sizeOf(box) / 12));
  const count = Math.ceil((2 * sizeOf(box)) / step);
  const [x, y] = centreOf(box).map((value) => step * (Math.round(value / step) - count));
  const [side, z] = [2 * count * step, centreOf(box)[2]];
  return Array.from({ length: 2 * count + 1 }, (_, at) => at * step).flatMap((offset): Line[] => [
    [
      [x + offset, y, z],
      [x + offset, y + side, z],
    ],
    [
      [x, y + offset, z],
      [x + side, y + offset, z],
    ],
  ]);
}
