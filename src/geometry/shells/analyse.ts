import { boxesMeet, boxOfPoints, type Box } from '../math/box.js';
import type { Surface } from '../math/surface.js';
import { add, norm, positionAlong, type Vector } from '../math/vector.js';
import { edgesOf, joinCollinear, type Edge, type Segment } from './edges.js';
import { cornersOf, encloses, facingOf, piecesOf, type Piece } from './pieces.js';
import { faceVector, type Shell } from './shell.js';
import { SignedSets } from '../math/signed-sets.js';

/** What is wrong with a shell, in its own coordinates. */
export interface ShellAnalysis {
  readonly shell: Shell;
  /** Edges that belong to one face only. */
  readonly isolatedSegments: readonly Segment[];
  readonly invertedSurfaces: readonly Surface[];
  /** The sum of the faces' area vectors, which is zero for a sound solid. */
  readonly surfaceVector: Vector;
}

/** Gaps no wider than `tolerance` count as closed. */
export function analyseShell(shell: Shell, tolerance: number): ShellAnalysis {
  const { points, faces } = shell;
  const faceVectors = faces.map((face) => faceVector(points, face));
  const surfaceVector = faceVectors.reduce(add, [0, 0, 0]);
  if (isPlainlySound(shell, faceVectors)) return { shell, isolatedSegments: [], invertedSurfaces: [], surfaceVector };
  const edges = edgesOf(points, faces, tolerance);
  const positions = (loop: readonly number[]): Vector[] => loop.map((index) => points[index]);
  return {
    shell,
    isolatedSegments: joinCollinear(points, edges.filter((edge) => edge.length === 1).flat(), tolerance),
    invertedSurfaces: invertedFacesOf(shell, edges, faceVectors, tolerance).map((face) => ({
      outer: positions(faces[face].outer),
      inner: faces[face].inner.map(positions),
    })),
    surfaceVector,
  };
}

/** Metres. The inside of a thinner solid takes a closer look to tell. */
const LEAST_THICKNESS = 1e-3;

/**
 * Whether a shell is one closed piece that faces outwards, with every edge run through once each way between the
 * same two points. Nearly all are, and this is much quicker to show than what is wrong with the others.
 */
function isPlainlySound(shell: Shell, faceVectors: readonly Vector[]): boolean {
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

/** The faces whose normals point into the material. Where a piece has no inside, those that differ from most of it. */
function invertedFacesOf(
  shell: Shell,
  edges: readonly Edge[],
  faceVectors: readonly Vector[],
  tolerance: number,
): number[] {
  // The edges of a curved face do not give its area.
  const weights = faceVectors.map((vector) => (shell.isFlat ? norm(vector) : 1));
  const pieces = piecesOf(edges, weights);
  const sizes = pieces.map(({ faces }) => faces.reduce((sum, face) => sum + weights[face], 0));
  const largest = pieces[sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b), 0))];
  const isCavity = cavityTest(shell, pieces);

  const isInsideOut = (piece: Piece): boolean => {
    // A lesser piece with a rim may be the lining of a recess, which rightly faces what it surrounds.
    if (piece.rim.length > 0 && !(shell.claimsClosed && piece === largest)) return false;
    const facing = facingOf(shell, piece);
    return shell.isVoid ? facing > 0 : facing < 0 && !isCavity(piece);
  };
  return pieces.flatMap((piece) => {
    const wrongSign = isInsideOut(piece) ? 1 : -1;
    return piece.faces.filter((face) => piece.signs[face] === wrongSign && weights[face] > tolerance ** 2);
  });
}

/** Face sets have no other way to give a cavity than as a piece within another. */
function cavityTest(shell: Shell, pieces: readonly Piece[]): (piece: Piece) => boolean {
  const positionsOf = (piece: Piece): Vector[] => cornersOf(shell, piece).map((index) => shell.points[index]);
  let boxes: Box[] | undefined;
  return (piece) => {
    const known = (boxes ??= pieces.map((each) => boxOfPoints(positionsOf(each))));
    const corners = positionsOf(piece);
    const box = boxOfPoints(corners);
    return pieces.some(
      (other, index) => other !== piece && boxesMeet(box, known[index]) && encloses(shell, other, corners),
    );
  };
}
