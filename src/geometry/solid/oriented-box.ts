import { flatMapped } from '../math/lists.js';
import { apply, frameFrom, toLocal, type Frame } from '../math/transform.js';
import { add, dot, norm, scale, unit, UP, type Vector } from '../math/vector.js';
import { areaOfTriangle, mapTriangles, pointsOf, spanAlong, spanOfMesh, type Mesh } from '../mesh/mesh.js';

/** A box in the shape's own directions. The frame's origin is its centre, and `size` goes along X, Y and Z. */
export interface OrientedBox {
  readonly frame: Frame;
  readonly size: Vector;
}

const directions = new WeakMap<Mesh, Vector[]>();
const MOST_DIRECTIONS = 24;

/** The normals of a mesh without regard to sign, those of the most area first. */
export function mainDirections(mesh: Mesh): Vector[] {
  let found = directions.get(mesh);
  if (found) return found;
  const areas = mapTriangles(mesh, areaOfTriangle).map((vector) => ({ vector, area: norm(vector) }));
  const sums: { normal: Vector; area: number }[] = [];
  for (const { vector, area } of areas.sort((a, b) => b.area - a.area)) {
    const normal = unit(vector);
    const same = sums.find((sum) => Math.abs(dot(sum.normal, normal)) > 1 - 1e-7);
    if (same) same.area += area;
    else if (area > 0 && sums.length < MOST_DIRECTIONS) sums.push({ normal, area });
  }
  found = sums.sort((a, b) => b.area - a.area).map((sum) => sum.normal);
  directions.set(mesh, found);
  return found;
}

/** The smallest box that stands upright or lies on one of the largest faces. Upright wins a near tie. */
export function orientedBoxOf(meshes: readonly Mesh[]): OrientedBox {
  const points = flatMapped(meshes, pointsOf);
  const extent = (mesh: Mesh): number => spanOfMesh(mesh, [0.6, 0.6, 0.5], points[0]).reduce((low, high) => high - low);
  const largest = meshes.reduce((a, b) => (extent(b) > extent(a) ? b : a));
  const volume = ({ size }: OrientedBox): number => size[0] * size[1] * size[2];
  let best = boxAbout(UP, points);
  for (const axis of mainDirections(largest).slice(0, 3)) {
    const candidate = Math.abs(axis[2]) < 1 - 1e-9 ? boxAbout(axis, points) : best;
    if (volume(candidate) < 0.9 * volume(best)) best = candidate;
  }
  return best;
}

/** The least rectangle round a convex outline has a side along one of its edges. */
function boxAbout(axis: Vector, points: readonly Vector[]): OrientedBox {
  const plane = frameFrom(points[0], axis);
  const outline = convexOutline(points.map((point) => toLocal(plane, point)));
  let best = { direction: plane.x, area: Infinity };
  outline.forEach((from, index) => {
    const to = outline[(index + 1) % outline.length];
    const [x, y] = unit([to[0] - from[0], to[1] - from[1], 0]);
    const [lengthwise, crosswise] = [spanAlong(outline, [x, y, 0], from), spanAlong(outline, [-y, x, 0], from)];
    const [length, width] = [lengthwise[1] - lengthwise[0], crosswise[1] - crosswise[0]];
    // Both short sides of a triangle and its long side give the same area; the lesser perimeter is the natural box.
    const area = length * width + 1e-3 * (length + width);
    if (length > 0 && area < best.area) best = { direction: add(scale(plane.x, x), scale(plane.y, y)), area };
  });
  const frame = frameFrom(points[0], axis, best.direction);
  const [x, y, z] = [frame.x, frame.y, frame.z].map((direction) => spanAlong(points, direction, frame.origin));
  const origin = apply(frame, [(x[0] + x[1]) / 2, (y[0] + y[1]) / 2, (z[0] + z[1]) / 2]);
  return { frame: { ...frame, origin }, size: [x[1] - x[0], y[1] - y[0], z[1] - z[0]] };
}

/** Andrew's monotone chain, on X and Y. */
function convexOutline(points: Vector[]): Vector[] {
  const half = (sorted: readonly Vector[]): Vector[] => {
    const chain: Vector[] = [];
    for (const point of sorted) {
      while (chain.length > 1) {
        const [a, b] = [chain[chain.length - 2], chain[chain.length - 1]];
        if ((b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]) > 0) break;
        chain.pop();
      }
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  points.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...half(points), ...half(points.toReversed())];
}

export interface BoxAxis {
  readonly direction: Vector;
  readonly size: number;
}

/** The box's axes from the shortest to the longest. */
export function axesOf({ frame, size }: OrientedBox): BoxAxis[] {
  return [frame.x, frame.y, frame.z]
    .map((direction, index) => ({ direction, size: size[index] }))
    .sort((a, b) => a.size - b.size);
}
