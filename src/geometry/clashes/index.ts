import { types, type Registry, type Value, type ValueType } from '../../../engine/index.js';
import type { GeometrySettings } from '../plugin/settings.js';
import { areaOfFaces } from '../solid/faces.js';
import type { Dataset } from '../../ifc/dataset.js';
import { boundaryFaces } from './boundary-faces.js';
import { RELATIONS, type Clash } from './clash.js';
import { findClashes, type ClashOptions } from './find.js';

const CLASSES = types.listOf(types.className);
const PRODUCT = types.thing('IfcProduct');

export function registerClashes(registry: Registry<Dataset>): void {
  registry.addSubject<Clash, ClashOptions>({
    name: 'clash',
    description: 'Two products that share volume. Touching is no clash.',
    settings: ['geometry'],
    options: {
      pairs: {
        type: types.listOf(
          types.record({
            between: { type: CLASSES, description: 'the classes on one side.' },
            and: { type: CLASSES, description: 'the classes on the other side.' },
          }),
        ),
        description: 'the classes to test against each other, as in [{ between: IfcBeam, and: IfcDuctSegment }].',
      },
      tolerance: {
        type: types.quantity('m'),
        optional: true,
        description: 'An overlap no deeper is none. The default is the touch tolerance.',
      },
    },
    select: findClashes,
  });

  const add = (name: string, type: ValueType, description: string, read: (clash: Clash) => Value): void =>
    registry.addFact({ name, on: ['clash'], type, description, read });
  add('element', PRODUCT, 'The product of the "between" classes.', ({ first }) => first);
  add('other', PRODUCT, 'The product of the "and" classes.', ({ second }) => second);
  add('elements', types.listOf(PRODUCT), 'Both products.', ({ elements }) => elements);
  add('pair', types.text, 'Their classes, such as Wall-Space.', ({ group }) => group);
  add('volume', types.quantity('m3'), 'The volume that they share.', ({ volume }) => volume);
  add('depth', types.quantity('mm'), 'How far they reach into each other.', ({ overlap }) => overlap.depth);
  add('inner', PRODUCT, 'The product that lies wholly inside the other, if one does.', ({ inner }) => inner);
  add('relation', types.choice(...RELATIONS), 'How the file ties the two together.', ({ relation }) => relation);
  add(
    'acrossModels',
    types.boolean,
    'Whether they come from different files.',
    ({ elements: [a, b] }) => a.model !== b.model,
  );
  registry.addFact<Clash, GeometrySettings>({
    name: 'boundaryArea',
    on: ['clash'],
    analyses: [boundaryFaces],
    keeps: true,
    type: types.quantity('m2'),
    description:
      "How much of the shared volume's surface faces a space. Reading it adds those surfaces to the finding.",
    read: async (clash, settings, dataset, keep) => areaOfFaces(keep(await boundaryFaces.of(dataset, settings)(clash))),
  });
}
