import earcut from 'earcut';
import { groupBy } from '../../../engine/group-by.js';
import { boxHolds, boxOfPoints, grown } from '../math/box.js';
import { flatMapped, flattened } from '../math/lists.js';
import { frameFrom, toLocal } from '../math/transform.js';
import { along, areaVector, distance, norm, positionAlong, subtract, unit, type Vector } from '../math/vector.js';
import {
  flipped,
  insideOut,
  mapTriangles,
  meshOf,
  pointsOf,
  triangleIn,
  volumeOf,
  type DraftMesh,
  type Mesh,
  type Triangle,
} from './mesh.js';
import { loopsOf, type Edge } from './rim.js';

/** Single precision places a point to about this, within a building-sized item. */
const SAME_POINT = 1e-5;
/** Cracks that narrow are rounding in the file or the tessellator. */
const CRACK = 3e-4;
/** Closing cracks takes time quadratic in their number; a mesh with more is a surface, not a damaged solid. */
const MOST_OPEN_EDGES = 4000;

export interface RepairedMesh {
  readonly mesh: Mesh;
  readonly isClosed: boolean;
}

/**
 * Makes a watertight, outward-facing mesh of a tessellator's triangles where that takes no guessing.
 * Flat holes are filled only on request, for items that are solid by definition.
 */
export function repaired(raw: Mesh, fillsHoles: boolean): RepairedMesh {
  const plain = welded({ points: pointsOf(raw), triangles: mapTriangles(raw, triangleIn) }, SAME_POINT);
  const steps = [(mesh: DraftMesh): DraftMesh => withoutTJunctions(welded(mesh, CRACK)), consistentlyWound];
  if (fillsHoles) steps.push((mesh) => withFlatHolesFilled(withoutTJunctions(withoutDoubles(mesh))));
  let mesh = plain;
  for (let step = 0; mesh.triangles.length === 0 || openEdges(mesh).length > 0; step++) {
    if (step === steps.length) return { mesh: meshOf(plain), isClosed: false };
    mesh = steps[step](mesh);
  }
  const closed = meshOf(mesh);
  return { mesh: volumeOf(closed) < 0 ? insideOut(closed) : closed, isClosed: true };
}

function edgesOf([a, b, c]: Triangle): Edge[] {
  return [
    [a, b],
    [b, c],
    [c, a],
  ];
}

/** The edges that are run through more often in one direction than in the other. */
function openEdges({ points: { length }, triangles }: DraftMesh): Edge[] {
  const balance = new Map<number, number>();
  for (const triangle of triangles) {
    for (let corner = 0; corner < 3; corner++) {
      const from = triangle[corner];
      const to = triangle[(corner + 1) % 3];
      const key = from < to ? from * length + to : to * length + from;
      balance.set(key, (balance.get(key) ?? 0) + (from < to ? 1 : -1));
    }
  }
  const open: Edge[] = [];
  balance.forEach((surplus, key) => {
    if (surplus === 0) return;
    const [low, high] = [Math.floor(key / length), key % length];
    for (let count = 0; count < Math.abs(surplus); count++) open.push(surplus > 0 ? [low, high] : [high, low]);
  });
  return open;
}

/** Splits each open edge at the ends of other open edges that lie on it. */
function withoutTJunctions(mesh: DraftMesh): DraftMesh {
  const { points } = mesh;
  const open = openEdges(mesh);
  if (open.length > MOST_OPEN_EDGES) return mesh;
  const ends = [...new Set(flattened(open))];
  const keyOf = (from: number, to: number): number => from * points.length + to;
  const stops = new Map<number, number[]>();
  for (const [from, to] of open) {
    const direction = unit(subtract(points[to], points[from]));
    const position = (index: number): number => positionAlong(points[index], direction, points[from]);
    const length = position(to);
    const reach = grown(boxOfPoints([points[from], points[to]]), CRACK);
    const onEdge = ends.filter((index) => {
      if (!boxHolds(reach, points[index])) return false;
      const at = position(index);
      return (
        index !== to && at > 0 && at < length && distance(points[index], along(points[from], direction, at)) < CRACK
      );
    });
    onEdge.sort((a, b) => position(a) - position(b));
    if (onEdge.length > 0) stops.set(keyOf(from, to), onEdge).set(keyOf(to, from), onEdge.toReversed());
  }

  if (stops.size === 0) return mesh;

  const split = (triangle: Triangle, depth: number): Triangle[] => {
    const corner = depth < 3 ? triangle.findIndex((from, at) => stops.has(keyOf(from, triangle[(at + 1) % 3]))) : -1;
    if (corner < 0) return [triangle];
    const [from, to, apex] = [0, 1, 2].map((step) => triangle[(corner + step) % 3]);
    const chain = [from, ...(stops.get(keyOf(from, to)) ?? []), to];
    return chain
      .slice(1)
      .flatMap((end, index) =>
        end === apex || chain[index] === apex ? [] : split([chain[index], end, apex], depth + 1),
      );
  };
  return { points, triangles: flatMapped(mesh.triangles, (triangle) => split(triangle, 0)) };
}

/** Turns the triangles of each patch to agree with their neighbours, keeping the direction that most of them have. */
function consistentlyWound(mesh: DraftMesh): DraftMesh {
  const uses = flattened(mesh.triangles.map((triangle, index) => edgesOf(triangle).map((edge) => ({ edge, index }))));
  const keyOf = (edge: Edge): number => Math.min(edge[0], edge[1]) * mesh.points.length + Math.max(edge[0], edge[1]);
  const byEdge = groupBy(uses, ({ edge }) => keyOf(edge));
  const flips = new Map<number, boolean>();
  for (const seed of mesh.triangles.keys()) {
    if (flips.has(seed)) continue;
    const patch = [seed];
    flips.set(seed, false);
    for (const current of patch) {
      for (const edge of edgesOf(mesh.triangles[current])) {
        const pair = byEdge.get(keyOf(edge)) ?? [];
        const neighbour = pair.length === 2 ? pair.find(({ index }) => !flips.has(index)) : undefined;
        if (!neighbour) continue;
        flips.set(neighbour.index, flips.get(current) !== (neighbour.edge[0] === edge[0]));
        patch.push(neighbour.index);
      }
    }
    if (patch.filter((index) => flips.get(index)).length * 2 > patch.length) {
      for (const index of patch) flips.set(index, !flips.get(index));
    }
  }
  return {
    ...mesh,
    triangles: mesh.triangles.map((triangle, index) => (flips.get(index) ? flipped(triangle) : triangle)),
  };
}

function withFlatHolesFilled(mesh: DraftMesh): DraftMesh {
  const caps = loopsOf(openEdges(mesh)).flatMap((loop): Triangle[] => {
    const rim = loop.toReversed();
    const corners = rim.map((index) => mesh.points[index]);
    const normal = areaVector(corners);
    const plane = frameFrom(corners[0], normal);
    const local = corners.map((corner) => toLocal(plane, corner));
    if (norm(normal) > 0 && local.some(([, , height]) => Math.abs(height) > 10 * CRACK)) return [];
    const indices = earcut(local.flatMap(([x, y]) => [x, y]));
    // A rim without area, or with points that earcut leaves out, still needs every one of its edges matched.
    if (indices.length !== 3 * (rim.length - 2)) return rim.slice(2).map((end, index) => [rim[0], rim[index + 1], end]);
    return rim
      .slice(2)
      .map((_, index) => [rim[indices[3 * index]], rim[indices[3 * index + 1]], rim[indices[3 * index + 2]]]);
  });
  return { ...mesh, triangles: [...mesh.triangles, ...caps] };
}

/** No building's faces are square to this direction, so sorting along it spreads their points out. */
const SKEW: Vector = [0.5377, 0.6203, 0.571];

/** Merges points within a tolerance, and drops the triangles that collapse or cancel each other. */
function welded(mesh: DraftMesh, tolerance: number): DraftMesh {
  const keys = mesh.points.map((point) => point[0] * SKEW[0] + point[1] * SKEW[1] + point[2] * SKEW[2]);
  const order = keys.map((_, index) => index).sort((a, b) => keys[a] - keys[b]);
  const points: Vector[] = [];
  const pointKeys: number[] = [];
  const renumbered = new Int32Array(keys.length);
  for (const index of order) {
    let match = points.length - 1;
    while (
      match >= 0 &&
      keys[index] - pointKeys[match] <= tolerance &&
      distance(points[match], mesh.points[index]) > tolerance
    )
      match--;
    if (match < 0 || keys[index] - pointKeys[match] > tolerance) {
      match = points.push(mesh.points[index]) - 1;
      pointKeys.push(keys[index]);
    }
    renumbered[index] = match;
  }
  const triangles: Triangle[] = [];
  for (const triangle of mesh.triangles) {
    const a = renumbered[triangle[0]];
    const b = renumbered[triangle[1]];
    const c = renumbered[triangle[2]];
    if (a !== b && b !== c && c !== a) triangles.push([a, b, c]);
  }
  return { points, triangles };
}

/** Keeps one of each set of identical triangles, and none where they face both ways. */
function withoutDoubles({ points, triangles }: DraftMesh): DraftMesh {
  const balance = new Map<string, { triangle: Triangle; turns: number }>();
  for (const [a, b, c] of triangles) {
    const sorted = [a, b, c].sort((x, y) => x - y) as unknown as Triangle;
    const entry = balance.get(sorted.join()) ?? { triangle: sorted, turns: 0 };
    entry.turns += Math.sign((b - a) * (c - b) * (c - a));
    balance.set(sorted.join(), entry);
  }
  const kept = [...balance.values()].filter(({ turns }) => turns !== 0);
  return { points, triangles: kept.map(({ triangle: [a, b, c], turns }) => (turns > 0 ? [a, b, c] : [a, c, b])) };
}
