import { defineAnalysis, Missing, phrase, Unknown, type Text, type Unevaluated } from '../../engine/index.js';
import { extentIn } from '../geometry/math/transform.js';
import { insideOut, volumeOf } from '../geometry/mesh/mesh.js';
import { GEOMETRY_SETTINGS } from '../geometry/plugin/settings.js';
import { productsOf, sceneOf, withoutRepeats, type Body, type Scene } from '../geometry/scene.js';
import { carriersOf, hasOwnBody, shapesOf, unlessBooleanFails, withWholes, type Shapes } from '../geometry/shape.js';
import { isEnclosedBy } from '../geometry/solid/overlap.js';
import { Solid, type Piece } from '../geometry/solid/solid.js';
import { indexOfSolids, type SpatialIndex } from '../geometry/spatial-index.js';
import type { Dataset } from '../ifc/dataset.js';
import type { Instance } from '../ifc/instance.js';
import { fillingsOf, hostOf, openingsOf, storeyOf } from '../ifc/view/index.js';
import { fitted, type Room } from './fit.js';
import { asBox } from './frames.js';
import { FABRIC_SETTINGS, isAnyOf, type FabricSettings } from './settings.js';
import type { Surroundings } from './sight/behind.js';
import { roomOf, roomsOf, SPACE_SETTINGS, useOf } from './spaces/index.js';

/** An opening, or a door, window or panel that has none to itself. */
export interface Insert extends Body {
  readonly host: Instance;
  /** Absent for an empty opening. */
  readonly filling: Instance | undefined;
}

/** The rooms and what stands round them. Elements have their openings uncut; `inserts` tells where those are. */
export interface Fabric extends Surroundings {
  /** Those that have a shape, in file order. `spaces` is their index. */
  readonly rooms: ReadonlyMap<Instance, Room>;
  /** Every space as it is drawn, room or not. */
  readonly drawn: Scene;
  /** What `elements` indexes. */
  readonly bodies: readonly Body[];
  readonly inserts: SpatialIndex<Insert>;
  /** Boxes round the doors and windows that fill no opening. */
  readonly loose: readonly Body[];
  /** Answers for all of these. */
  readonly shapes: Shapes;
  /** The openings, cut off where their hosts end. */
  readonly withinHosts: Shapes;
  /** The rooms that have no usable shape, or whose shape shows them to be a group or a copy of others. */
  readonly lostRooms: readonly Unevaluated[];
  /** The elements whose shape could not be worked out. */
  readonly lostElements: readonly Unevaluated[];
  /** Why a gap at a room's side, or at its top or bottom, may be none: a wall or slab without a shape may stand there. */
  doubtAt(room: Instance, isLying: boolean): Unknown | undefined;
}

export const fabric = defineAnalysis({
  name: 'fabric',
  description: 'The shapes of the rooms, and of the elements and openings round them.',
  settings: [GEOMETRY_SETTINGS, SPACE_SETTINGS, FABRIC_SETTINGS],
  options: ['construction'],
  compute: fabricOf,
});

async function fabricOf(dataset: Dataset, settings: FabricSettings): Promise<Fabric> {
  const { construction = [...settings.separating, ...settings.otherLayers] } = settings;
  const select = (classes: readonly string[]): Instance[] =>
    productsOf(dataset, classes).filter((product) => !product.isA('IfcFeatureElement'));
  const frameOf = (part: Instance): Instance | undefined =>
    withWholes(part).findLast((whole) => isAnyOf(whole, settings.framed));
  const spaces = select(['IfcSpace']);
  const frames = select(settings.framed).filter((frame) => frameOf(frame) === frame);
  const layers = withoutRepeats(select(construction).filter((element) => !frameOf(element)));
  const openings = [...new Set([...layers, ...frames].flatMap(withWholes).flatMap(openingsOf))].filter(hasOwnBody);
  // An opening gives the outline of its door or window, which spares meshing those.
  const holes = (await sceneOf(openings, 'gross', settings)).bodies;
  const outlined = new Set(
    holes.map(({ product }) => fillingsOf(product)).flatMap((own) => (own.length === 1 ? own : [])),
  );
  const fillings = [...select(settings.fillings), ...select(settings.panels).filter(frameOf)].filter(
    (filling) => !outlined.has(filling),
  );
  const hosts = openings.flatMap((opening) => hostOf(opening) ?? []);
  const all = [...spaces, ...frames, ...layers, ...openings, ...fillings, ...hosts];
  const shapes = await shapesOf(all, 'gross', settings);

  const scene = await sceneOf(layers, 'gross', settings);
  const solids = [...scene.bodies.map(facingOut), ...frames.flatMap((frame) => bodyOfFrame(frame, shapes, settings))];
  const solidIndex = indexOfSolids(solids);
  const boxes = fillings
    .flatMap((filling) => asBox(filling, shapes))
    .map((body) => {
      const host = frameOf(body.product) ?? hostOf(body.product) ?? elementRound(body, solidIndex, settings);
      return { ...body, host, filling: body.product };
    });
  const inserts = holes
    .filter(({ product }) => fillingsOf(product).length < 2)
    .map((body) => ({ ...body, host: hostOf(body.product), filling: fillingsOf(body.product).at(0) }))
    .concat(boxes)
    .filter((insert): insert is Insert => insert.host !== undefined);
  // A door or window that stands in no wall closes the room by itself.
  const bodies = [...solids, ...boxes.filter(({ host }) => !host)];
  const elements = indexOfSolids(bodies);

  const named = await sceneOf(roomsOf(dataset, settings), 'gross', settings);
  const setAside = named.bodies.flatMap((body) => {
    const reason = whyNoRoom(body, named, settings);
    return reason ? { thing: body.product, reason } : [];
  });
  const decks = await shapesOf(
    layers.filter((layer) => isAnyOf(layer, settings.decks)),
    'net',
    settings,
  );
  const rooms = named.bodies
    .filter(({ product }) => !setAside.some(({ thing }) => thing === product))
    .map((body) => fitted(facingOut(body), scene.index, decks, settings));
  const lostFrames = [...frames, ...fillings.filter((filling) => !frameOf(filling))].flatMap((thing) => {
    const flaw = shapes.meshes(thing).find((mesh) => mesh instanceof Unknown);
    return flaw && !(flaw instanceof Missing) ? { thing, reason: flaw.phrase } : [];
  });
  const emptyFrames = frames.flatMap((thing) =>
    carriersOf(thing).length === 0 ? { thing, reason: phrase`it has no body` } : [],
  );
  const shapeless = [...scene.failed, ...lostFrames, ...scene.bodiless, ...emptyFrames];
  return {
    rooms: new Map(rooms.map((room) => [room.product, room])),
    drawn: await sceneOf(spaces, 'gross', settings),
    spaces: indexOfSolids(rooms),
    bodies,
    elements,
    inserts: indexOfSolids(inserts),
    loose: boxes.filter(({ product, host }) => host && !frameOf(product) && !hostOf(product)),
    shapes,
    withinHosts: await shapesOf(openings, 'net', settings),
    lostRooms: [...named.failed, ...named.bodiless, ...setAside],
    lostElements: [...scene.failed, ...lostFrames],
    doubtAt: (room, isLying) => doubtAmong(shapeless, room, isLying, settings),
  };
}

/** Only its storey tells where an element without a shape is. A slab may belong to the storey on either side of it. */
function doubtAmong(
  shapeless: readonly Unevaluated[],
  room: Instance,
  isLying: boolean,
  { separating, decks }: FabricSettings,
): Unknown | undefined {
  for (const { thing, reason } of shapeless) {
    const element = thing as Instance;
    const isOf = (classes: readonly string[]): boolean => withWholes(element).some((one) => isAnyOf(one, classes));
    const [own, other] = [storeyOf(room), storeyOf(element)];
    const isElsewhere = !isLying && own && other && own.model === other.model && own !== other;
    if (isOf(separating) && isOf(decks) === isLying && !isElsewhere)
      return new Unknown(phrase`${element.label} may close it, but ${reason}`);
  }
  return undefined;
}

/** A mesh with holes comes as it was wound. Inside out, it would be seen from nowhere and look at nothing. */
function facingOut(body: Body): Body {
  const { pieces } = body.solid;
  const isInverted = ({ mesh, isClosed }: Piece): boolean => !isClosed && volumeOf(mesh) < -1e-4;
  if (!pieces.some(isInverted)) return body;
  const turned = pieces.map((piece) => (isInverted(piece) ? { ...piece, mesh: insideOut(piece.mesh) } : piece));
  return { ...body, solid: new Solid(turned) };
}

/** Why shapes tell that a space is no room: it is a gross area or dwelling round others, or a second copy of one. */
function whyNoRoom(body: Body, { index, bodies }: Scene, settings: FabricSettings): Text | undefined {
  const { product, solid } = body;
  const { tolerance, groupShare } = settings;
  const isAssigned = (space: Instance): boolean => roomOf(space, settings).source === 'assigned';
  if (!solid.isClosed || isAssigned(product)) return undefined;
  const inner = unlessBooleanFails(() =>
    index
      .near(solid.box, -tolerance)
      .filter((other) => other !== body && other.solid.isClosed && isEnclosedBy(other.solid, solid, tolerance)),
  );
  if (inner instanceof Unknown) return undefined;
  const isCopy = (other: Body): boolean => other.solid.volume >= 0.99 * solid.volume;
  // A model of building services repeats the architect's rooms, mostly without their names.
  const rank = (one: Body): number => (isAssigned(one.product) ? 0 : useOf(one.product, settings) ? 1 : 2);
  const [kept] = [body, ...inner.filter(isCopy)].sort(
    (a, b) => rank(a) - rank(b) || bodies.indexOf(a) - bodies.indexOf(b),
  );
  if (kept !== body) return phrase`it is taken for a copy of ${kept.product.label}; assign isRoom to settle that`;
  const filled = inner.reduce((sum, other) => sum + (isCopy(other) ? 0 : other.solid.volume), 0);
  return filled > 0 && filled >= groupShare * solid.volume
    ? phrase`it is taken for a group of the spaces inside it; assign isRoom to settle that`
    : undefined;
}

/** A flat curtain wall is one box, without the joints between its parts. A curved one must be taken as it is. */
function bodyOfFrame(product: Instance, shapes: Shapes, { thickestFrame }: FabricSettings): Body[] {
  const boxes = asBox(product, shapes);
  if (boxes.every(({ solid }) => Math.min(...solid.orientedBox.size) < thickestFrame)) return boxes;
  const solid = shapes.solid(product);
  return solid instanceof Unknown ? [] : [{ product, solid }];
}

/** The host of a door or window whose file names none: the element that shares most of its box. */
function elementRound({ solid }: Body, elements: SpatialIndex<Body>, settings: FabricSettings): Instance | undefined {
  const { frame, size } = solid.orientedBox;
  // In the door's own axes, so that the answer does not depend on how the building is turned.
  const shared = (other: Body): number => {
    const { minX, minY, minZ, maxX, maxY, maxZ } = extentIn(frame, other.solid.points);
    const overlap = (low: number, high: number, axis: number): number =>
      Math.max(0, Math.min(high, size[axis] / 2) - Math.max(low, -size[axis] / 2) + settings.tolerance);
    return overlap(minX, maxX, 0) * overlap(minY, maxY, 1) * overlap(minZ, maxZ, 2);
  };
  return elements
    .near(solid.box)
    .filter(({ product }) => isAnyOf(product, settings.separating))
    .map((body) => ({ ...body, share: shared(body) }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share)[0]?.product;
}
