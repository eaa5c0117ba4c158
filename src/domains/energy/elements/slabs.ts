import {
  Missing,
  phrase,
  term,
  types,
  Unknown,
  valuePhrase,
  type Registry,
  type Value,
  type ValueType,
} from '../../../../engine/index.js';
import { productsOf, sceneOf, type Body } from '../../../geometry/scene.js';
import { shadowOnFace } from '../../../geometry/solid/cover.js';
import { areaOfFaces } from '../../../geometry/solid/faces.js';
import type { Dataset } from '../../../ifc/dataset.js';
import type { Instance } from '../../../ifc/instance.js';
import { storeyOf } from '../../../ifc/view/index.js';
import { originOf } from '../../../ifc/edit/actions/shared.js';
import { editing, editorOf } from '../../../ifc/edit/index.js';
import { indoors, type Fabric } from '../envelope/fabric.js';
import type { EnvelopeSettings } from '../envelope/settings.js';
import { addGuess } from './guess.js';
import { facesAt, openFacesOf, piecesOf, type Level } from './open-faces.js';
import { shapeAttributes } from './prism.js';
import { planSlabs } from './slab-plan.js';

interface SlabOptions extends EnvelopeSettings {
  readonly as: Level;
  readonly rooms: readonly Instance[];
  readonly thickness: number;
}

/** A slab that ends this near to a floor, and beside it, lies at its level. */
const NEAR = 0.5;
const ROOM_BELOW = 2;

export function registerSlabs(registry: Registry<Dataset>): void {
  const add = (
    name: string,
    type: ValueType,
    description: string,
    measure: (room: Body, fabric: Fabric) => Value,
  ): void =>
    registry.addFact<Instance, EnvelopeSettings>({
      name,
      description,
      on: ['IfcSpace'],
      analyses: [indoors],
      type,
      async read(space, settings, dataset) {
        const fabric = await indoors.of(dataset, settings);
        const room = fabric.rooms.get(space);
        return room ? measure(room, fabric) : new Missing(phrase`it is no indoor room with a shape`);
      },
    });
  add('openFloorShare', types.number, 'How much of its floor has no slab under it.', (room, fabric) => {
    const open = areaOfFaces(openFacesOf(room, 'floor', fabric));
    return open && open / areaOfFaces(facesAt(room, 'floor'));
  });
  add(
    'openCeilingArea',
    types.quantity('m2'),
    'The area of its ceiling with no element and no room above.',
    (room, fabric) => areaOfFaces(openFacesOf(room, 'roof', fabric)),
  );
  add('isOverRoom', types.boolean, 'Whether the open part of its floor lies over another room.', isOverRoom);
  add('isBesideSlab', types.boolean, 'Whether a slab adjoins the open part of its floor.', isBesideSlab);

  registry.addAction<Instance, SlabOptions>({
    name: 'addSlabs',
    // A new element can close a neighbouring room, which then lacks a roof.
    runsTwice: true,
    description: 'Closes the open floors or ceilings of rooms with slabs that reach over their walls. A guess.',
    on: ['IfcBuildingStorey'],
    analyses: [indoors],
    options: {
      as: { type: types.choice('floor', 'roof'), description: 'floor or roof.' },
      rooms: { type: types.listOf(types.thing('IfcSpace')), description: 'the rooms to close.' },
      thickness: { type: types.quantity('m'), description: 'the thickness, where no room below gives it.' },
    },
    run: (storey, options, { input, rule }) => editing(input, () => addSlabs(storey, input, options, originOf(rule))),
  });
}

function isOverRoom(room: Body, fabric: Fabric): boolean {
  return openFacesOf(room, 'floor', fabric).some((face) => {
    const below = fabric.spaces.near(face.box, ROOM_BELOW).filter((other) => other !== room);
    return shadowOnFace(face, piecesOf(below), [0.01, ROOM_BELOW]).area > 0.1;
  });
}

function isBesideSlab(room: Body, fabric: Fabric): boolean {
  return openFacesOf(room, 'floor', fabric).some(({ box }) =>
    fabric.elements.near(box, NEAR).some(({ product }) => product.isA('IfcSlab')),
  );
}

async function addSlabs(
  storey: Instance,
  dataset: Dataset,
  options: SlabOptions,
  origin: string,
): Promise<Unknown | undefined> {
  const { as: level, thickness } = options;
  if (!(thickness >= 0.02)) return new Unknown(phrase`a slab must be at least 20 mm thick`);
  const fabric = await indoors.of(dataset, options);
  const doubt = fabric.lostElements.find(({ thing }) => /^Ifc(Slab|Roof)/.test(thing?.className ?? ''));
  if (doubt) return new Unknown(phrase`${valuePhrase(doubt.thing)} may close its rooms already, but ${doubt.reason}`);
  const wanted = new Set(options.rooms);
  const rooms = [...fabric.rooms.values()].filter(({ product }) => wanted.has(product));
  const flights = productsOf({ models: [storey.model] }, ['IfcStair', 'IfcStairFlight', 'IfcRamp', 'IfcRampFlight']);
  const stairs = level === 'floor' ? (await sceneOf(flights, 'gross', options)).bodies : [];
  const plans = planSlabs(rooms, level, fabric, { thickness, stairs });

  const editor = editorOf(storey.model);
  for (const plan of plans) {
    const millimetres = Math.round(plan.depth * plan.direction[2] * 1000);
    const basis = plan.isMeasured ? 'the distance to the rooms below' : 'an estimate';
    const reason = `${plan.region.area.toFixed(1)} m2 where rooms had no ${level}; ${millimetres} mm thick, ${basis}`;
    const [cause] = plan.rooms;
    addGuess(
      editor,
      { className: 'IfcSlab', what: `${level} slab`, reason, cause, storey: storeyOf(cause), origin },
      { ...shapeAttributes(editor, plan, storey), PredefinedType: level.toUpperCase() },
    );
  }
  const left = rooms.find(({ product }) => !plans.some((plan) => plan.rooms.includes(product)));
  return (
    left && new Unknown(phrase`rooms, stairs or elements leave no place for a ${term(level)} at ${left.product.label}`)
  );
}
