import { joined, phrase, types, type Registry } from '../../../engine/index.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import { areKin } from '../shape.js';
import { distanceBetween } from '../solid/distance.js';
import { isEnclosedBy } from '../solid/overlap.js';
import { classScenes, doubtAbout, sceneOfClasses } from './class-scenes.js';
import type { GeometrySettings } from './settings.js';
import { fromSolids } from './solids.js';

interface NeighbourOptions extends GeometrySettings {
  readonly within?: number;
  readonly class: readonly string[];
}

const CLASS_OPTION = {
  type: types.listOf(types.className),
  default: 'IfcBuildingElement',
  description: 'The classes to look among.',
};

export function registerNeighbours(registry: Registry<Dataset>): void {
  registry.addFact<Instance, NeighbourOptions>({
    name: 'enclosed',
    on: ['IfcProduct'],
    analyses: [classScenes],
    type: types.listOf(types.thing('IfcProduct')),
    description: 'The products whose shapes are known to lie wholly inside its own, apart from its parts and wholes.',
    shorthand: 'class',
    options: { class: CLASS_OPTION },
    label: (options) => phrase`${joined(options.class, 'or')} inside it`,
    async read(product, options, dataset) {
      const { index } = await sceneOfClasses(dataset, 'net', options);
      return fromSolids([product], { ...options, needsClosed: true }, (solid) =>
        index
          .near(solid.box)
          .filter(
            (body) =>
              !areKin(product, body.product) &&
              body.solid.isClosed &&
              isEnclosedBy(body.solid, solid, options.touchTolerance),
          )
          .map((body) => body.product),
      );
    },
  });
  registry.addFact<Instance, NeighbourOptions>({
    name: 'neighbours',
    on: ['IfcProduct'],
    analyses: [classScenes],
    type: types.listOf(types.thing('IfcProduct')),
    description: 'The products whose shapes come within a distance of its own, apart from its parts and wholes.',
    shorthand: 'class',
    options: {
      class: CLASS_OPTION,
      within: {
        type: types.quantity('m'),
        optional: true,
        description: 'The distance. The default is the touch tolerance.',
      },
    },
    verify: ({ within = 0 }) => (within < 0 ? '"within" cannot be negative.' : undefined),
    label: (options) =>
      options.within === undefined
        ? phrase`${joined(options.class, 'or')} touching it`
        : phrase`${joined(options.class, 'or')} within ${options.within} m`,
    async read(product, options, dataset) {
      const { index, failed } = await sceneOfClasses(dataset, 'net', options);
      const reach = options.within === undefined ? options.touchTolerance : options.within + ROUNDING;

      return fromSolids([product], options, (solid) => [
        ...index
          .near(solid.box, reach)
          .filter((body) => !areKin(product, body.product) && distanceBetween(solid, body.solid, reach) <= reach)
          .map((body) => body.product),
        ...doubtAbout(failed),
      ]);
    },
  });
}

/** Meshes are exact to about this, so a neighbour at just the distance asked for is found at any rotation. */
const ROUNDING = 1e-5;
