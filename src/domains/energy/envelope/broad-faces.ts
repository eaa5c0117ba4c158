import { cached } from '../../../public/core.js';
import { along, innerPointOf, rayHits, scale, type Face, type Solid } from '../../../public/geometry.js';

const SKIN = 1e-4;
/** Smaller faces, as a share of the largest, change no verdict and are slow to look out from. */
const LEAST_SHARE = 0.02;

function depthBehind(face: Face, solid: Solid): number | undefined {
  const inwards = scale(face.plane.z, -1);
  const start = along(innerPointOf(face), inwards, SKIN);
  const depth = Math.min(...solid.skin.flatMap((mesh) => rayHits(mesh, start, inwards).slice(0, 1)));
  return Number.isFinite(depth) ? depth + SKIN : undefined;
}

/** Measured through the largest face, so that it holds for curved and L-shaped walls too. */
export const thicknessOf = cached((solid: Solid): number | undefined => {
  const [largest] = solid.faces;
  return largest && depthBehind(largest, solid);
});

/** The two sides of a wall or slab, without its edges. */
export const broadFacesOf = cached((solid: Solid): readonly Face[] => {
  const thickness = thicknessOf(solid) ?? 0;
  return solid.faces.filter(
    (face) =>
      face.region.area >= LEAST_SHARE * solid.faces[0].region.area && (depthBehind(face, solid) ?? 0) <= 2 * thickness,
  );
});
