import type { Surface } from '../math/surface.js';
import { add, type Vector } from '../math/vector.js';
import { edgesOf } from './edges.js';
import { invertedFacesOf } from './inverted.js';
import { isPlainlySound } from './plainly-sound.js';
import { joinCollinear, type Segment } from './segments.js';
import { faceVector, type Shell } from './shell.js';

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
