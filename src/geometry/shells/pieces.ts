import { append } from '../math/lists.js';
import { add, between, cross, dot, norm, scale, subtract, unit, type Vector } from '../math/vector.js';
import { senseOf, type Edge } from './edges.js';
import { loopsOf, loopVector, type Shell } from './shell.js';
import { SignedSets } from '../math/signed-sets.js';

/** Faces that hang together, each with the sign that makes it agree with the others. */
export interface Piece {
  readonly faces: readonly number[];
  /** Indexed by face, for the whole shell: -1 where it must be turned over. */
  readonly signs: Int8Array;
  /** The points on its edges that have one face only. */
  readonly rim: readonly number[];
}

/** Splits a shell into pieces, turning over as little weight as makes each consistent. Outside is still open. */
export function piecesOf(edges: readonly Edge[], weights: readonly number[]): Piece[] {
  const sets = patchesOf(edges, weights.length);
  const signs = new Int8Array(weights.length).map((_, face) => sets.signOf(face));
  const agreement = (faces: readonly number[]): number =>
    faces.reduce((sum, face) => sum + signs[face] * weights[face], 0);
  const turn = (faces: readonly number[]): void => faces.forEach((face) => (signs[face] *= -1));
  const patches = sets.members();
  for (const faces of patches.values()) if (agreement(faces) < 0) turn(faces);

  // Where more than two faces meet, none is known to continue another: only the senses must add up to nothing.
  const junctions = edges.filter((edge) => edge.length > 2).map((edge) => sensesByPatch(edge, sets, signs));
  const junctionsOf = new Map<number, Junction[]>();
  for (const junction of junctions) for (const patch of junction.keys()) append(junctionsOf, patch, junction);
  const cheapestFirst = [...patches]
    .filter(([patch]) => junctionsOf.has(patch))
    .map(([patch, faces]) => ({ patch, faces, cost: agreement(faces) }))
    .sort((a, b) => a.cost - b.cost);
  for (const { patch, faces } of cheapestFirst) {
    const own = junctionsOf.get(patch) ?? [];
    if (!turningBalances(patch, own)) continue;
    turn(faces);
    for (const junction of own) junction.set(patch, -(junction.get(patch) ?? 0));
  }
  for (const junction of junctions) {
    const [first, ...others] = junction.keys();
    for (const other of others) sets.join(first, other, 1);
  }

  const rims = new Map<number, number[]>();
  for (const edge of edges) {
    if (edge.length === 1) for (const end of [edge[0].from, edge[0].to]) append(rims, sets.setOf(edge[0].face), end);
  }
  return Array.from(sets.members(), ([set, faces]) => ({ faces, signs, rim: rims.get(set) ?? [] }));
}

/** Joins faces across edges that have just two. Those that agree go first, so one stray pairing cannot turn half a solid. */
function patchesOf(edges: readonly Edge[], faceCount: number): SignedSets {
  const sets = new SignedSets(faceCount);
  for (const product of [1, -1]) {
    for (const edge of edges) {
      if (edge.length === 2 && senseOf(edge[0]) * senseOf(edge[1]) === -product)
        sets.join(edge[0].face, edge[1].face, product);
    }
  }
  return sets;
}

/** For each patch that ends at an edge, its net sense along it. */
type Junction = Map<number, number>;

function sensesByPatch(edge: Edge, sets: SignedSets, signs: Int8Array): Junction {
  const junction: Junction = new Map();
  for (const use of edge) {
    const patch = sets.setOf(use.face);
    const sense = (junction.get(patch) ?? 0) + senseOf(use) * signs[use.face];
    if (sense === 0) junction.delete(patch);
    else junction.set(patch, sense);
  }
  return junction;
}

function turningBalances(patch: number, junctions: readonly Junction[]): boolean {
  const gains = junctions.map((junction) => {
    const total = [...junction.values()].reduce((sum, sense) => sum + sense);
    return Math.abs(total) - Math.abs(total - 2 * (junction.get(patch) ?? 0));
  });
  return gains.some((gain) => gain > 0) && gains.every((gain) => gain >= 0);
}

/** Below this, in metres, a piece is a sheet drawn from both sides and has no inside. */
const LEAST_THICKNESS = 1e-5;
const CORNERS_TRIED = 8;
const DRAWN_IN = 0.01;

function meanOf(points: readonly Vector[], indexes: readonly number[]): Vector {
  return scale(
    indexes.reduce<Vector>((sum, index) => add(sum, points[index]), [0, 0, 0]),
    1 / indexes.length,
  );
}

export const cornersOf = ({ faces }: Shell, piece: Piece): number[] => [
  ...new Set(piece.faces.flatMap((face) => faces[face].outer)),
];

/** 1 where the piece's normals point away from what it encloses, -1 where into it, 0 where that cannot be told. */
export function facingOf(shell: Shell, piece: Piece): number {
  return shell.isFlat ? facingByVolume(shell, piece) : facingByOutermostFaces(shell, piece);
}

/** Measured from the middle of the rim, which caps a hole. */
function facingByVolume({ points, faces }: Shell, piece: Piece): number {
  const apex = meanOf(points, piece.rim.length > 0 ? piece.rim : faces[piece.faces[0]].outer);
  let [volume, area] = [0, 0];
  for (const face of piece.faces) {
    for (const loop of loopsOf(faces[face])) {
      const vector = loopVector(points, loop);
      volume += (piece.signs[face] * dot(subtract(meanOf(points, loop), apex), vector)) / 3;
      area += norm(vector);
    }
  }
  return Math.abs(volume) > (LEAST_THICKNESS * area) / 2 ? Math.sign(volume) : 0;
}

/** Edges alone give no volume. But a flat face with the whole piece to one side should face away from it. */
function facingByOutermostFaces(shell: Shell, piece: Piece): number {
  const { points, faces } = shell;
  const corners = cornersOf(shell, piece);
  const votes = piece.faces.flatMap((face) => {
    const { outer } = faces[face];
    const normal = scale(unit(loopVector(points, outer)), piece.signs[face]);
    const height = (index: number): number => dot(subtract(points[index], points[outer[0]]), normal);
    if (outer.some((index) => Math.abs(height(index)) > LEAST_THICKNESS)) return [];
    const [above, below] = [1, -1].map((side) => corners.some((index) => side * height(index) > LEAST_THICKNESS));
    return above === below ? [] : [below ? 1 : -1];
  });
  // A curved face can bulge past the edges and so mislead a single witness.
  return votes.length > 1 && votes.every((vote) => vote === votes[0]) ? votes[0] : 0;
}

/** Whether a piece encloses the solid that has these corners. They are drawn in a little, as they may lie on it. */
export function encloses(shell: Shell, piece: Piece, corners: readonly Vector[]): boolean {
  const middle = meanOf(corners, [...corners.keys()]);
  const stride = Math.ceil(corners.length / CORNERS_TRIED);
  return corners.every(
    (corner, index) =>
      index % stride !== 0 || Math.abs(windingAbout(between(corner, middle, DRAWN_IN), shell, piece)) > 0.5,
  );
}

/** How often the piece wraps around a point: about 0 outside it, and 1 or -1 inside. */
function windingAbout(point: Vector, { points, faces }: Shell, piece: Piece): number {
  let solidAngle = 0;
  for (const face of piece.faces) {
    for (const loop of loopsOf(faces[face])) {
      const rays = loop.map((index) => unit(subtract(points[index], point)));
      for (let corner = 2; corner < rays.length; corner++) {
        const [a, b, c] = [rays[0], rays[corner - 1], rays[corner]];
        solidAngle += 2 * piece.signs[face] * Math.atan2(dot(a, cross(b, c)), 1 + dot(a, b) + dot(b, c) + dot(c, a));
      }
    }
  }
  return solidAngle / (4 * Math.PI);
}
