import { defineAnalysis, types, type Registry } from '../../../engine/index.js';
import type { Dataset } from '../../ifc/dataset.js';
import { cached } from '../../ifc/view/cache.js';
import { classScenes, sceneOfClasses } from '../plugin/class-scenes.js';
import type { GeometrySettings } from '../plugin/settings.js';
import { shadowOnFace } from '../solid/cover.js';
import { areaOfFaces, faceIn, type Face } from '../solid/faces.js';
import { findClashes, RELATIONS, type Clash, type ClashOptions } from './find.js';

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

  const add = registry.factsOn<Clash>('clash');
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

const SPACES = ['IfcSpace'];

/** Measures each clash once, when it is first asked about. */
const boundaryFaces = defineAnalysis({
  name: 'clashBoundaries',
  description: 'Where the surfaces of clashes face a space.',
  analyses: [classScenes],
  compute: (dataset: Dataset, settings: GeometrySettings) =>
    cached((clash: Clash) => boundaryFacesOf(clash, dataset, settings)),
});

/**
 * The parts of a clash's surface with a space right in front of them. There the two products both claim the space's
 * boundary, or one of them lies in the space and removes it.
 */
async function boundaryFacesOf(clash: Clash, dataset: Dataset, settings: GeometrySettings): Promise<Face[]> {
  const { index } = await sceneOfClasses(dataset, 'gross', { ...settings, class: SPACES });
  const reach = settings.touchTolerance;
  const pieces = index.near(clash.overlap.solid.box, reach).flatMap(({ solid }) => solid.pieces);
  if (pieces.length === 0) return [];
  return clash.overlap.solid.faces.flatMap((face) => {
    const region = shadowOnFace(face, pieces, [reach, reach]).withoutSlivers(reach);
    return region.isEmpty ? [] : faceIn(face.plane, region);
  });
}
