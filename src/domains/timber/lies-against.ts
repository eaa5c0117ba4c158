import { joined, phrase, types, Unknown, type Dataset, type Instance, type Registry } from '../../public/core.js';
import {
  areKin,
  axesOf,
  classScenes,
  dot,
  doubtAbout,
  frameFrom,
  Region,
  sceneOfClasses,
  shadowOf,
  silhouetteOf,
  solidOf,
  spanAlong,
  type Body,
  type GeometrySettings,
  type Solid,
  type Vector,
} from '../../public/geometry.js';

interface Options extends GeometrySettings {
  readonly class: readonly string[];
  readonly gap: number;
  readonly angle: number;
  readonly share: number;
}

/** Meshes are in single precision, so parallel faces differ by up to about this angle. */
const ROUNDING = 1e-4;

/** The direction through its thickness. That of a wall is level, even where the wall is lower than it is thick. */
function normalOf({ product, solid }: Body): Vector {
  const directions = axesOf(solid.orientedBox).map(({ direction }) => direction);
  const upright = directions.reduce((a, b) => (Math.abs(b[2]) > Math.abs(a[2]) ? b : a));
  return product.isA('IfcWall') && directions[0] === upright ? directions[1] : directions[0];
}

/** How much the two face each other across at most `gap`, as a share of the smaller of their large sides. */
function facingShare(own: Solid, other: Solid, normal: Vector, gap: number): number {
  const plane = frameFrom(own.points[0], normal);
  const [back, front] = spanAlong(own.points, plane.z, plane.origin);
  const near = Region.union(other.pieces.map((piece) => shadowOf(piece, plane, [back - gap, front + gap])));
  const outline = silhouetteOf(own, plane);
  const facing = outline.within(near).area;
  return facing > 0 ? facing / Math.min(outline.area, silhouetteOf(other, plane).area) : 0;
}

export function registerLiesAgainst(registry: Registry<Dataset>): void {
  registry.addFact<Instance, Options>({
    name: 'liesAgainst',
    on: ['IfcProduct'],
    analyses: [classScenes],
    type: types.listOf(types.thing('IfcProduct')),
    description: 'The products that lie flat against one of its two large sides, apart from its parts and wholes.',
    options: {
      class: { type: types.listOf(types.className), description: 'The classes to look among.' },
      gap: { type: types.quantity('m'), description: 'The widest gap between the two.' },
      angle: { type: types.quantity('deg'), description: 'The largest angle between the two.' },
      share: { type: types.quantity('%'), description: 'The least part of the smaller that faces the larger.' },
    },
    verify: ({ gap = 0, angle = 0, share = 1 }) =>
      gap < 0 || angle < 0 || share <= 0 || share > 1
        ? '"gap" and "angle" cannot be negative, and "share" must be above 0 % and at most 100 %.'
        : undefined,
    label: (options) => phrase`${joined(options.class, 'or')} that it lies against`,
    async read(product, options, dataset) {
      // Openings stay uncut: a window does not change what a wall stands in front of.
      const { index, failed } = await sceneOfClasses(dataset, 'gross', options);
      const solid = await solidOf(product, 'gross', options);
      if (solid instanceof Unknown) return solid;

      const gap = options.gap + options.touchTolerance;
      const normal = normalOf({ product, solid });
      const isParallel = (other: Body): boolean =>
        Math.acos(Math.min(1, Math.abs(dot(normal, normalOf(other))))) <= options.angle + ROUNDING;
      return [
        ...index
          .near(solid.box, gap)
          .filter((body) => !areKin(product, body.product) && isParallel(body))
          .filter((body) => facingShare(solid, body.solid, normal, gap) >= options.share)
          .map((body) => body.product),
        ...doubtAbout(failed),
      ];
    },
  });
}
