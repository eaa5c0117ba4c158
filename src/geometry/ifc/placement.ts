import { phrase, Unknown } from '../../../engine/index.js';
import type { Instance } from '../../ifc/instance.js';
import { cached } from '../../ifc/view/cache.js';
import { unitsOf } from '../../ifc/view/index.js';
import { compose, frameFrom, IDENTITY, type Frame, type Transform } from '../math/transform.js';
import { dot, norm, scale, UP, type Vector } from '../math/vector.js';

/** Up to three numbers of a file's list as a vector, times a factor. */
export function vectorFrom(values: unknown, factor = 1): Vector | undefined {
  if (!Array.isArray(values) || values.length === 0 || values.some((value) => typeof value !== 'number'))
    return undefined;
  const [x, y = 0, z = 0] = values as number[];
  return [x * factor, y * factor, z * factor];
}

/** An IfcCartesianPoint in metres. */
export function pointOf(point: Instance | undefined): Vector | undefined {
  return point && vectorFrom(point.raw('Coordinates'), unitsOf(point.model).lengthFactor);
}

export function directionOf(direction: Instance | undefined): Vector | undefined {
  const vector = vectorFrom(direction?.raw('DirectionRatios'));
  return vector && norm(vector) > 0 ? vector : undefined;
}

/** An IfcAxis2Placement2D or 3D; undefined where it has no location. */
export function frameOf(placement: Instance | undefined): Frame | undefined {
  const origin = pointOf(placement?.one('Location'));
  if (!placement || !origin) return undefined;
  return frameFrom(
    origin,
    directionOf(placement.one('Axis')) ?? UP,
    directionOf(placement.one('RefDirection')) ?? IDENTITY.x,
  );
}

/** An IfcCartesianTransformationOperator, which may scale and mirror. */
export function transformOf(operator: Instance | undefined): Transform | undefined {
  const origin = pointOf(operator?.one('LocalOrigin'));
  if (!operator || !origin) return undefined;
  const { x, y, z } = frameFrom(
    origin,
    directionOf(operator.one('Axis3')) ?? UP,
    directionOf(operator.one('Axis1')) ?? IDENTITY.x,
  );
  const givenY = directionOf(operator.one('Axis2'));
  const factor = operator.number('Scale') ?? 1;
  const yFactor = (operator.number('Scale2') ?? factor) * (givenY && dot(givenY, y) < 0 ? -1 : 1);
  return { origin, x: scale(x, factor), y: scale(y, yFactor), z: scale(z, operator.number('Scale3') ?? factor) };
}

/** Remembered, since those of the site, the building and a storey are in the chain of nearly every product. */
const ownFrameOf = cached((placement: Instance) =>
  frameOf(placement.one(placement.isA('IfcLinearPlacement') ? 'CartesianPosition' : 'RelativePlacement')),
);

/** Where a product stands in the world, in double precision. */
export const placementOf = cached((product: Instance): Frame | Unknown => {
  if (Number.isNaN(unitsOf(product.model).lengthFactor))
    return new Unknown(phrase`the model's length unit cannot be read`);
  let frame = IDENTITY;
  const seen = new Set<Instance>();
  for (let [holder, link] = [product, 'ObjectPlacement']; holder.raw(link);) {
    const placement = holder.one(link);
    if (!placement) return new Unknown(phrase`its placement refers to an instance that is not in the file`);
    if (seen.has(placement)) return new Unknown(phrase`its placement is relative to itself`);
    seen.add(placement);
    const own = ownFrameOf(placement);
    if (!own) return new Unknown(phrase`its ${placement.className} gives no position that ifcrules can work out`);
    frame = compose(own, frame);
    [holder, link] = [placement, 'PlacementRelTo'];
  }
  return frame;
});
