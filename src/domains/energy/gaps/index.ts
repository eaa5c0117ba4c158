import { types, type Registry, type Value, type ValueType } from '../../../../engine/index.js';
import type { Dataset } from '../../../ifc/dataset.js';
import { findHulls, type GapOptions } from './find.js';
import { SIDES, type SpaceHull } from './space-hull.js';

const CLASSES = types.listOf(types.className);
const LENGTH = types.quantity('m');

export function registerGaps(registry: Registry<Dataset>): void {
  registry.addSubject<SpaceHull, GapOptions>({
    name: 'spaceHull',
    description: 'The surface of a space, and the parts of it that touch nothing.',
    settings: ['geometry'],
    options: {
      enclosedBy: { type: CLASSES, description: 'the classes that close a space where they touch it.' },
      tolerance: { type: LENGTH, description: 'how near they must come.' },
      looselyEnclosedBy: {
        type: CLASSES,
        optional: true,
        description: 'Classes with a profile, such as curtain walls.',
      },
      looseTolerance: { type: LENGTH, optional: true, description: 'How near those must come.' },
      leastWidth: { type: LENGTH, description: 'narrower strips of open surface are ignored.' },
    },
    select: findHulls,
  });

  const add = (name: string, type: ValueType, description: string, read: (hull: SpaceHull) => Value): void =>
    registry.addFact({ name, on: ['spaceHull'], type, description, read });
  add('space', types.thing('IfcSpace'), 'The space.', ({ space }) => space);
  add('openArea', types.quantity('m2'), 'The area that touches nothing.', ({ area }) => area);
  add('openSide', types.choice(...SIDES), 'Where most of that area is.', ({ side }) => side);
  add(
    'beyond',
    types.thing('IfcProduct'),
    'What lies straight beyond the largest open patch, within 5 m.',
    ({ beyond }) => beyond?.product,
  );
  add('gapWidth', types.quantity('mm'), 'How far away that is.', ({ beyond }) => beyond?.distance);
}
