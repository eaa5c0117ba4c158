import { defineAnalysis, Missing, Unknown, type Unevaluated } from '../../engine/index.js';
import { extentIn } from '../geometry/math/transform.js';
import { GEOMETRY_SETTINGS } from '../geometry/plugin/settings.js';
import { productsOf, sceneOf, withoutRepeats, type Body, type Scene } from '../geometry/scene.js';
import { hasOwnBody, shapesOf, unlessBooleanFails, withWholes, type Shapes } from '../geometry/shape.js';
import { isEnclosedBy } from '../geometry/solid/overlap.js';
import { indexOfSolids, type SpatialIndex } from '../geometry/spatial-index.js';
import type { Dataset } from '../ifc/dataset.js';
import type { Instance } from '../ifc/instance.js';
import { fillingsOf, hostOf, openingsOf } from '../ifc/view/index.js';
import { fitted, type Room } from './fit.js';
import { asBox } from './frames.js';
import { FABRIC_SETTINGS, isAnyOf, type FabricSettings } from './settings.js';
import type { Surroundings } from './sight/behind.js';
import { roomsOf, SPACE_SETTINGS } from './spaces/index.js';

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
  /** The spaces that pass for rooms until their shapes show other spaces inside. */
  readonly groups: ReadonlySet<Instance>;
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
  /** The rooms that have no usable shape. */
  readonly lostRooms: readonly Unevaluated[];
  /** The elements whose shape could not be worked out. */
  readonly lostElements: readonly Unevaluated[];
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
  const outlined = new Set(openings.map(fillingsOf).flatMap((own) => (own.length === 1 ? own : [])));
  const fillings = [...select(settings.fillings), ...select(settings.panels).filter(frameOf)].filter(
    (filling) => !outlined.has(filling),
  );
  const hosts = openings.flatMap((opening) => hostOf(opening) ?? []);
  const all = [...spaces, ...frames, ...layers, ...openings, ...fillings, ...hosts];
  const shapes = await shapesOf(all, 'gross', settings);

  const scene = await sceneOf(layers, 'gross', settings);
  const solids = [...scene.bodies, ...frames.flatMap((frame) => bodyOfFrame(frame, shapes, settings))];
  const solidIndex = indexOfSolids(solids);
  const boxes = fillings
    .flatMap((filling) => asBox(filling, shapes))
    .map((body) => {
      const host = frameOf(body.product) ?? hostOf(body.product) ?? elementRound(body, solidIndex, settings);
      return { ...body, host, filling: body.product };
    });
  const inserts = (await sceneOf(openings, 'gross', settings)).bodies
    .filter(({ product }) => fillingsOf(product).length < 2)
    .map((body) => ({ ...body, host: hostOf(body.product), filling: fillingsOf(body.product).at(0) }))
    .concat(boxes)
    .filter((insert): insert is Insert => insert.host !== undefined);
  // A door or window that stands in no wall closes the room by itself.
  const bodies = [...solids, ...boxes.filter(({ host }) => !host)];
  const elements = indexOfSolids(bodies);

  const named = await sceneOf(roomsOf(dataset, settings), 'gross', settings);
  const groups = new Set(named.bodies.filter((body) => isGroup(body, named, settings)).map(({ product }) => product));
  const decks = await shapesOf(
    layers.filter((layer) => isAnyOf(layer, settings.decks)),
    'net',
    settings,
  );
  const rooms = named.bodies
    .filter(({ product }) => !groups.has(product))
    .map((body) => fitted(body, scene.index, decks, settings));
  const lostFrames = frames.flatMap((thing) => {
    const flaw = shapes.meshes(thing).find((mesh) => mesh instanceof Unknown);
    return flaw && !(flaw instanceof Missing) ? { thing, reason: flaw.phrase } : [];
  });
  return {
    rooms: new Map(rooms.map((room) => [room.product, room])),
    groups,
    drawn: await sceneOf(spaces, 'gross', settings),
    spaces: indexOfSolids(rooms),
    bodies,
    elements,
    inserts: indexOfSolids(inserts),
    loose: boxes.filter(({ product, host }) => host && !frameOf(product) && !hostOf(product)),
    shapes,
    withinHosts: await shapesOf(openings, 'net', settings),
    lostRooms: [...named.failed, ...named.bodiless],
    lostElements: [...scene.failed, ...lostFrames],
  };
}

/** A space round other spaces is a gross area or a dwelling. A second copy of a room does not make it one. */
function isGroup({ solid }: Body, { index }: Scene, { tolerance, groupShare }: FabricSettings): boolean {
  const others = solid.isClosed ? index.near(solid.box, -tolerance).filter((other) => other.solid !== solid) : [];
  const filled = unlessBooleanFails(() =>
    others
      .map((other) => other.solid)
      .filter((other) => other.isClosed && isEnclosedBy(other, solid, tolerance) && other.volume < 0.99 * solid.volume)
      .reduce((share, other) => share + other.volume / solid.volume, 0),
  );
  return !(filled instanceof Unknown) && filled > 0 && filled >= groupShare;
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
