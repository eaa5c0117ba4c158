import { types, Unknown, type Registry } from '../../../engine/index.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import { hostOf, storeyOf } from '../../ifc/view/index.js';
import { along, dot } from '../math/vector.js';
import { rayHits } from '../mesh/triangles.js';
import type { Body } from '../scene.js';
import { grossSolidOf, loadShapes } from '../shape.js';
import { axesOf, type BoxAxis } from '../solid/oriented-box.js';
import type { Solid } from '../solid/solid.js';
import { sceneOfClasses } from './class-scenes.js';
import type { GeometrySettings } from './settings.js';
import { fromSolids } from './solids.js';

interface ApertureOptions extends GeometrySettings {
  readonly class: readonly string[];
  readonly within: number;
}

/** Many models have no space boundaries, and nearness alone would also give a room the windows of the next one. */
export function registerApertures(registry: Registry<Dataset>): void {
  registry.addFact<Instance, ApertureOptions>({
    name: 'apertures',
    on: ['IfcSpace'],
    settings: ['geometry'],
    type: types.listOf(types.thing('IfcProduct')),
    description:
      'The doors and windows that open into it: a line through their middle, square to their plane, meets it.',
    shorthand: 'class',
    options: {
      class: {
        type: types.listOf(types.className),
        default: ['IfcDoor', 'IfcWindow'],
        description: 'The classes to look among.',
      },
      within: {
        type: types.quantity('m'),
        default: '0.6 m',
        description: 'How deep the reveal between one and the space may be.',
      },
    },
    verify: ({ within = 0 }) => (within < 0 ? '"within" cannot be negative.' : undefined),
    label: (options) => `its ${options.class.join(' or ')}`,
    async read(space, options, dataset) {
      const { index, bodies, failed, bodiless } = await sceneOfClasses(dataset, 'net', options);
      await loadShapes(
        bodies.filter(isBulky).flatMap(({ product }) => hostOf(product) ?? []),
        'gross',
        options,
      );
      const storey = storeyOf(space);
      const doubts = [...failed, ...bodiless].filter(
        ({ thing }) => !storey || (storeyOf(thing as Instance) ?? storey) === storey,
      );
      return fromSolids([space], options, (room) => [
        ...index
          .near(room.box, options.within)
          .filter((body) => opensInto(body, room, options.within))
          .map(({ product }) => product),
        ...doubts
          .slice(0, 1)
          .map(({ thing, reason }) => new Unknown(`${thing?.label} might open into it, but ${reason}`)),
      ]);
    },
  });
}

/** A narrow window with a deep sill may be thinnest along its wall. */
function isBulky({ solid }: Body): boolean {
  const [thin, middle] = axesOf(solid.orientedBox);
  return thin.size > middle.size / 2;
}

function throughAxis(body: Body): BoxAxis {
  const axes = axesOf(body.solid.orientedBox);
  const host = isBulky(body) ? hostOf(body.product) : undefined;
  const wall = host && grossSolidOf(host);
  if (!wall || wall instanceof Unknown) return axes[0];
  const across = axesOf(wall.orientedBox)[0].direction;
  return axes.reduce((a, b) => (Math.abs(dot(b.direction, across)) > Math.abs(dot(a.direction, across)) ? b : a));
}

function opensInto(body: Body, room: Solid, reveal: number): boolean {
  const { direction, size } = throughAxis(body);
  const reach = size / 2 + reveal;
  const start = along(body.solid.orientedBox.frame.origin, direction, -reach);
  return room.pieces.some(({ mesh }) => rayHits(mesh, start, direction).some((distance) => distance <= 2 * reach));
}
