import { labelled, phrase, types, type Registry, type ValueType } from '../../../engine/index.js';
import type { Dataset, DerivedThing } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import type { Box } from '../math/box.js';
import { UP } from '../math/vector.js';
import { areaSeenAlong, sizesOf, slopeOf } from '../solid/measures.js';
import { axesOf } from '../solid/oriented-box.js';
import type { Solid } from '../solid/solid.js';
import type { GeometrySettings } from './settings.js';
import { fromSolids } from './solids.js';

interface BoxThing extends DerivedThing {
  readonly box: Box;
}

const LENGTH = types.quantity('m');
const AREA = types.quantity('m2');
const BOX_SIDES = ['minX', 'maxX', 'minY', 'maxY', 'minZ', 'maxZ'] as const;

/** Facts about the shape of one product. */
export function registerSizeFacts(registry: Registry<Dataset>): void {
  const add = (
    name: string,
    type: ValueType,
    description: string,
    measure: (solid: Solid, product: Instance) => number | BoxThing,
  ): void =>
    registry.addFact<Instance, GeometrySettings>({
      name,
      on: ['IfcProduct'],
      settings: ['geometry'],
      type,
      description,
      read: (product, options) =>
        fromSolids([product], { ...options, needsClosed: name === 'volume' }, (solid) => measure(solid, product)),
    });

  add(
    'length',
    LENGTH,
    'The longer level side of the box that fits it in its own directions.',
    (solid) => sizesOf(solid).length,
  );
  add('width', LENGTH, 'The shorter level side of that box.', (solid) => sizesOf(solid).width);
  add('height', LENGTH, 'The most upright side of that box.', (solid) => sizesOf(solid).height);
  add('thickness', LENGTH, 'The shortest side of that box.', (solid) => axesOf(solid.orientedBox)[0].size);
  add('area', AREA, 'The area of its largest side, less openings; for a space, its floor area.', (solid, product) =>
    areaSeenAlong(solid, product.isA('IfcElement') ? axesOf(solid.orientedBox)[0].direction : UP),
  );
  add('footprintArea', AREA, 'The area that it covers in plan.', (solid) => areaSeenAlong(solid, UP));
  add('surfaceArea', AREA, 'The area of all its faces.', (solid) => solid.surfaceArea);
  add('volume', types.quantity('m3'), 'Its volume, less openings.', (solid) => solid.volume);
  add('slope', types.quantity('deg'), 'The angle of its plane, or of the axis of a bar, to the level.', slopeOf);
  add('box', types.thing('boundingBox'), "The box round it along the world's axes.", ({ box }, product) => ({
    className: 'boundingBox',
    ...labelled(phrase`the box of ${product.label}`),
    elements: [product],
    box,
  }));
  for (const side of BOX_SIDES) {
    registry.addFact<BoxThing>({
      name: side,
      on: ['boundingBox'],
      type: LENGTH,
      description: `Its ${side.startsWith('min') ? 'least' : 'greatest'} ${side.at(-1)} coordinate.`,
      read: ({ box }) => box[side],
    });
  }
}
