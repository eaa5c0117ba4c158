import { isAnyOf, type ConnectionSettings } from '../../../public/building.js';
import {
  containerOf,
  editing,
  editorOf,
  Instance,
  Missing,
  originOf,
  phrase,
  storeyOf,
  term,
  types,
  Unknown,
  valuePhrase,
  type Dataset,
  type Registry,
  type Value,
  type ValueType,
} from '../../../public/core.js';
import {
  apply,
  areaOfFaces,
  dot,
  faceIn,
  outsideShadow,
  productsOf,
  Region,
  scale,
  sceneOf,
  shadowOnFace,
  toLocal,
  UP,
  type Body,
  type Face,
  type Frame,
} from '../../../public/geometry.js';
import { addGuess, shapeAttributes, type Prism } from './guess.js';
import { floorsOf, openRooms, piecesOf, type Level, type OpenRooms } from './open-faces.js';
import type { ElementSettings } from './settings.js';

interface SlabOptions extends ElementSettings, Pick<ConnectionSettings, 'stairs' | 'ramps'> {
  readonly as: Level;
  readonly rooms: readonly Instance[];
  readonly thickness: number;
}

export function registerSlabs(registry: Registry<Dataset>): void {
  const add = (
    name: string,
    type: ValueType,
    description: string,
    measure: (room: Body, fabric: OpenRooms) => Value,
  ): void =>
    registry.addFact<Instance, ElementSettings>({
      name,
      description,
      on: ['IfcSpace'],
      analyses: [openRooms],
      type,
      async read(space, settings, dataset) {
        const fabric = await openRooms.of(dataset, settings);
        const room = fabric.rooms.get(space);
        return room ? measure(room, fabric) : new Missing(phrase`it is no indoor room with a shape`);
      },
    });
  add('openFloorShare', types.number, 'How much of its floor has no slab under it.', (room, fabric) => {
    const open = areaOfFaces(fabric.openFacesOf(room).floor);
    return open && open / areaOfFaces(floorsOf(room));
  });
  add(
    'openCeilingArea',
    types.quantity('m2'),
    'The area of its ceiling with no element and no room above.',
    (room, fabric) => areaOfFaces(fabric.openFacesOf(room).roof),
  );
  add('isOverRoom', types.boolean, 'Whether the open part of its floor lies over another room.', isOverRoom);
  add('isBesideSlab', types.boolean, 'Whether a slab adjoins the open part of its floor.', isBesideSlab);

  registry.addAction<Instance, SlabOptions>({
    name: 'addSlabs',
    // A new element can close a neighbouring room, which then lacks a roof.
    runsTwice: true,
    description: 'Closes the open floors or ceilings of rooms with slabs that reach over their walls. A guess.',
    on: ['IfcBuildingStorey'],
    settings: ['connections'],
    analyses: [openRooms],
    options: {
      as: { type: types.choice('floor', 'roof'), description: 'floor or roof.' },
      rooms: { type: types.listOf(types.thing('IfcSpace')), description: 'the rooms to close.' },
      thickness: { type: types.quantity('m'), description: 'the thickness, where no room below gives it.' },
    },
    run: (storey, options, { input, rule }) => editing(input, () => addSlabs(storey, input, options, originOf(rule))),
  });
  registry.addAction<Instance, { readonly slabs: readonly Instance[] }>({
    name: 'addRoof',
    runsTwice: true,
    description: 'Makes slabs the parts of a new IfcRoof, which takes their place in the storey. A guess.',
    on: ['IfcSpatialStructureElement'],
    shorthand: 'slabs',
    options: { slabs: { type: types.listOf(types.thing('IfcSlab')), description: 'the slabs of the roof.' } },
    run: (place, { slabs }, { input, rule }) => editing(input, () => addRoof(place, slabs, originOf(rule))),
  });
}

function isOverRoom(room: Body, fabric: OpenRooms): boolean {
  const { roomBelow, leastPatch } = fabric.settings;
  return fabric.openFacesOf(room).floor.some((face) => {
    const below = fabric.spaces.near(face.box, roomBelow).filter((other) => other !== room);
    return shadowOnFace(face, piecesOf(below), [0.01, roomBelow]).area > leastPatch;
  });
}

function isBesideSlab(room: Body, fabric: OpenRooms): boolean {
  const { slabReach, floorSlabs } = fabric.settings;
  return fabric
    .openFacesOf(room)
    .floor.some(({ box }) => fabric.elements.near(box, slabReach).some(({ product }) => isAnyOf(product, floorSlabs)));
}

async function addSlabs(
  storey: Instance,
  dataset: Dataset,
  options: SlabOptions,
  origin: string,
): Promise<Unknown | undefined> {
  const { as: level, thickness } = options;
  if (!(thickness >= 0.02)) return new Unknown(phrase`a slab must be at least 20 mm thick`);
  const fabric = await openRooms.of(dataset, options);
  const doubt = fabric.lostElements.find(({ thing }) => thing instanceof Instance && isAnyOf(thing, options.decks));
  if (doubt) return new Unknown(phrase`${valuePhrase(doubt.thing)} may close its rooms already, but ${doubt.reason}`);
  const wanted = new Set(options.rooms);
  const rooms = [...fabric.rooms.values()].filter(({ product }) => wanted.has(product));
  const flights = productsOf({ models: [storey.model] }, [...options.stairs, ...options.ramps]);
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

function addRoof(place: Instance, slabs: readonly Instance[], origin: string): undefined {
  if (slabs.length === 0) return;
  const editor = editorOf(place.model);
  const reason = `the roof slabs of ${place.text('Name') ?? 'one storey'} are taken to be one roof`;
  const kind = place.model.schema.version === 'IFC2X3' ? 'ShapeType' : 'PredefinedType';
  const ObjectPlacement = editor.add('IfcLocalPlacement', {
    PlacementRelTo: place.one('ObjectPlacement'),
    RelativePlacement: editor.add('IfcAxis2Placement3D', {
      Location: editor.add('IfcCartesianPoint', { Coordinates: [0, 0, 0] }),
    }),
  });
  const guess = { className: 'IfcRoof', what: 'roof', reason, cause: slabs[0], storey: place, origin };
  const roof = addGuess(editor, guess, { ObjectPlacement, [kind]: 'NOTDEFINED' });
  for (const slab of slabs) {
    editor.relate('aggregates', roof, slab, origin);
    // A part lies where its whole does, and IFC does not let it be contained as well.
    editor.unrelate('contains', containerOf(slab) ?? place, slab);
  }
}

export interface SlabPlan extends Prism {
  readonly rooms: readonly Instance[];
  /** Whether the thickness is the distance to the rooms below, and not the one that the rule assumes. */
  readonly isMeasured: boolean;
}

interface Tier {
  readonly plane: Frame;
  readonly patches: { readonly room: Body; readonly region: Region }[];
}

const TOLERANCE = 0.005;

/** One slab for each connected area that the rooms leave open in one plane. `stairs` keep their way free. */
function planSlabs(
  rooms: readonly Body[],
  level: Level,
  fabric: OpenRooms,
  { thickness, stairs }: { readonly thickness: number; readonly stairs: readonly Body[] },
): SlabPlan[] {
  const { uprights, thickestWall, wallEnd, widestJoint, stairReach, flightAbove, flightBelow, leastPatch } =
    fabric.settings;
  return tiersOf(rooms, level, fabric).flatMap(({ plane, patches }) => {
    const open = faceIn(plane, Region.union(patches.map(({ region }) => region)));
    const measured = level === 'floor' ? distanceToRoomsBelow(open, fabric) : undefined;
    const depth = measured ?? thickness;
    const reach = faceIn(plane, open.region.grown(thickestWall));
    const near = fabric.elements.near(reach.box, depth);
    const walls = near.filter(({ product }) => isAnyOf(product, uprights));
    const outline = Region.union([open.region, shadowOnFace(reach, piecesOf(walls), [-wallEnd, -TOLERANCE])])
      .grown(widestJoint / 2)
      .grown(-widestJoint / 2);
    const solid = [...near, ...fabric.spaces.near(reach.box, depth)];
    const free = outsideShadow(faceIn(plane, outline), piecesOf(solid), [TOLERANCE, depth - TOLERANCE]);
    const climbing = stairs.filter(
      ({ solid: { box } }) => box.minZ < open.box.minZ - depth - stairReach && box.maxZ > open.box.minZ - stairReach,
    );
    // Headroom is needed over the whole of a flight that arrives here.
    const region =
      level === 'floor' ? outsideShadow(faceIn(plane, free), piecesOf(climbing), [-flightAbove, flightBelow]) : free;
    // Drawn out vertically, the slabs of a pitched roof meet at the ridge.
    const direction = toLocal({ ...plane, origin: [0, 0, 0] }, scale(UP, Math.sign(plane.z[2])));
    return region
      .withoutSlivers(widestJoint)
      .simplified(2e-4)
      .parts()
      .map((part) => ({
        plane,
        region: part,
        direction,
        depth: depth / direction[2],
        isMeasured: measured !== undefined,
        rooms: patches.filter((patch) => patch.region.within(part).area > leastPatch).map(({ room }) => room.product),
      }))
      .filter((plan) => plan.rooms.length > 0);
  });
}

function tiersOf(rooms: readonly Body[], level: Level, fabric: OpenRooms): Tier[] {
  const tiers: Tier[] = [];
  for (const room of rooms) {
    for (const face of fabric.openFacesOf(room)[level]) {
      const isSame = ({ plane }: Tier): boolean =>
        dot(plane.z, face.plane.z) > 1 - 1e-6 && Math.abs(toLocal(plane, face.plane.origin)[2]) < TOLERANCE / 2;
      const tier = tiers.find(isSame) ?? { plane: face.plane, patches: [] };
      if (tier.patches.length === 0) tiers.push(tier);
      const rings = face.region.rings.map((ring) =>
        ring.map(([x, y]) => toLocal(tier.plane, apply(face.plane, [x, y, 0]))),
      );
      tier.patches.push({ room, region: Region.of(rings) });
    }
  }
  return tiers;
}

function distanceToRoomsBelow(floor: Face, { spaces, settings }: OpenRooms): number | undefined {
  const { thinnestSlab, thickestSlab, leastPatch } = settings;
  const distances = spaces
    .near(floor.box, thickestSlab)
    .filter((room) => shadowOnFace(floor, room.solid.pieces, [thinnestSlab, thickestSlab]).area > leastPatch)
    .map(({ solid }) => floor.box.minZ - solid.box.maxZ)
    .filter((distance) => distance >= thinnestSlab);
  return distances.length > 0 ? Math.min(...distances) : undefined;
}
