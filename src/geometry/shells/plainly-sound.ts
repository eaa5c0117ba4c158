import { norm, positionAlong, type Vector } from '../math/vector.js';
import type { Shell } from './shell.js';
import { SignedSets } from './signed-sets.js';

/** Metres. The inside of a thinner solid takes a closer look to tell. */
const LEAST_THICKNESS = 1e-3;

/**
 * Whether a shell is one closed piece that faces outwards, with every edge run through once each way between the
 * same two points. Nearly all are, and this is much quicker to show than what is wrong with the others.
 */
export function isPlainlySound(shell: Shell, faceVectors: readonly Vector[]): boolean {
  const { points, faces, isFlat, isVoid } = shell;
  if (!isFlat || isVoid || !isOneClosedPiece(shell)) return false;
  let volume = 0;
  let area = 0;
  for (let face = 0; face < faces.length; face++) {
    volume += positionAlong(points[faces[face].outer[0]], faceVectors[face], points[faces[0].outer[0]]) / 3;
    area += norm(faceVectors[face]);
  }
  return volume > (LEAST_THICKNESS * area) / 2;
}

function isOneClosedPiece({ points: { length }, faces }: Shell): boolean {
  const faceOfEdge = new Map<number, number>();
  const sets = new SignedSets(faces.length);
  let pairs = 0;
  for (let face = 0; face < faces.length; face++) {
    const { outer, inner } = faces[face];
    for (let hole = -1; hole < inner.length; hole++) {
      const loop = hole < 0 ? outer : inner[hole];
      for (let corner = 0, from = loop[loop.length - 1]; corner < loop.length; from = loop[corner++]) {
        const to = loop[corner];
        if (from === to || faceOfEdge.has(from * length + to)) return false;
        faceOfEdge.set(from * length + to, face);
        const neighbour = faceOfEdge.get(to * length + from);
        if (neighbour === undefined) continue;
        sets.join(face, neighbour, 1);
        pairs++;
      }
    }
  }
  return 2 * pairs === faceOfEdge.size && faces.every((_, face) => sets.setOf(face) === sets.setOf(0));
}
