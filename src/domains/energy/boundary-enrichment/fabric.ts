import { Unknown } from '../../../../engine/index.js';
import type { Surroundings } from '../../../building/sight/behind.js';
import { asBox } from '../../../building/frames.js';
import { placementOf } from '../../../geometry/ifc/placement.js';
import { productsOf, sceneOf, withoutRepeats, type Body } from '../../../geometry/scene.js';
import { hasOwnBody, shapesOf, withWholes, type Shapes } from '../../../geometry/shape.js';
import { SpatialIndex } from '../../../geometry/spatial-index.js';
import type { Instance } from '../../../ifc/instance.js';
import type { IfcModel } from '../../../ifc/model.js';
import { fillingsOf, hostOf, instancesOf, openingsOf, partsOf, predefinedTypeOf } from '../../../ifc/view/index.js';
import { isAnyOf, type Settings } from './settings.js';

/** An opening, or a door, window or panel that has none to itself. */
export interface Insert extends Body {
  readonly host: Instance;
  /** Absent for an empty opening. */
  readonly filling: Instance | undefined;
}

/** The shapes that boundaries are made from. Elements have their openings uncut. */
export interface Fabric extends Surroundings {
  readonly settings: Settings;
  readonly shapes: Shapes;
  /** The openings, cut off where their hosts end. */
  readonly withinHosts: Shapes;
  readonly rooms: readonly Instance[];
  readonly inserts: SpatialIndex<Insert>;
  /** The height of the ground in world coordinates. */
  readonly ground: number;
}

export function isRoom(space: Instance, { notRooms }: Settings): boolean {
  return (
    !notRooms.includes(predefinedTypeOf(space) ?? 'NOTDEFINED') &&
    space.enumeration('InteriorOrExteriorSpace') !== 'EXTERNAL' &&
    !partsOf(space).some((part) => part.isA('IfcSpace'))
  );
}

export const indexOf = <T extends Body>(bodies: readonly T[]): SpatialIndex<T> =>
  new SpatialIndex(bodies, (body) => body.solid.box);

export async function fabricOf(model: IfcModel, settings: Settings): Promise<Fabric> {
  const select = (classes: readonly string[]): Instance[] => productsOf({ models: [model] }, classes);
  const frameOf = (part: Instance): Instance | undefined =>
    withWholes(part).findLast((whole) => isAnyOf(whole, settings.framed));
  const rooms = select(['IfcSpace']).filter((space) => isRoom(space, settings));
  const frames = select(settings.framed).filter((frame) => frameOf(frame) === frame);
  const layers = withoutRepeats(select([...settings.separating, ...settings.otherLayers]).filter((it) => !frameOf(it)));
  const openings = [...new Set([...layers, ...frames].flatMap(withWholes).flatMap(openingsOf))].filter(hasOwnBody);
  // An opening gives the outline of its door or window, which spares meshing those.
  const outlined = new Set(openings.map(fillingsOf).flatMap((own) => (own.length === 1 ? own : [])));
  const loose = [...select(settings.fillings), ...select(settings.panels).filter(frameOf)].filter(
    (filling) => !outlined.has(filling),
  );
  const hosts = openings.flatMap((opening) => hostOf(opening) ?? []);
  const shapes = await shapesOf([...rooms, ...frames, ...layers, ...openings, ...loose, ...hosts], 'gross', settings);

  const bodies = [
    ...(await sceneOf(layers, 'gross', settings)).bodies,
    ...frames.flatMap((frame) => bodyOfFrame(frame, shapes, settings)),
  ];
  const elements = indexOf(bodies);
  const inserts = [
    ...(await sceneOf(openings, 'gross', settings)).bodies.flatMap((body): Insert[] => {
      const [host, fillings] = [hostOf(body.product), fillingsOf(body.product)];
      return host && fillings.length < 2 ? [{ ...body, host, filling: fillings[0] }] : [];
    }),
    ...loose
      .flatMap((filling) => asBox(filling, shapes))
      .flatMap((body): Insert[] => {
        const host = frameOf(body.product) ?? hostOf(body.product) ?? elementRound(body, elements, settings);
        return host ? [{ ...body, host, filling: body.product }] : [];
      }),
  ];
  return {
    settings,
    shapes,
    withinHosts: await shapesOf(openings, 'net', settings),
    rooms,
    spaces: (await sceneOf(rooms, 'gross', settings)).index,
    elements,
    inserts: indexOf(inserts),
    ground: groundStoreyHeight(model) + settings.groundLevel,
  };
}

/** A flat curtain wall is one box, without the joints between its parts. A curved one must be taken as it is. */
function bodyOfFrame(product: Instance, shapes: Shapes, { depth }: Settings): Body[] {
  const boxes = asBox(product, shapes);
  if (boxes.every(({ solid }) => Math.min(...solid.orientedBox.size) < depth / 2)) return boxes;
  const solid = shapes.solid(product);
  return solid instanceof Unknown ? [] : [{ product, solid }];
}

/** The host of a door or window whose file names none: the element that shares most of its box. */
function elementRound({ solid }: Body, elements: SpatialIndex<Body>, settings: Settings): Instance | undefined {
  const { box } = solid;
  const shared = ({ solid: { box: other } }: Body): number =>
    (Math.min(box.maxX, other.maxX) - Math.max(box.minX, other.minX)) *
    (Math.min(box.maxY, other.maxY) - Math.max(box.minY, other.minY)) *
    (Math.min(box.maxZ, other.maxZ) - Math.max(box.minZ, other.minZ));
  return elements
    .near(box)
    .filter(({ product }) => isAnyOf(product, settings.separating))
    .sort((a, b) => shared(b) - shared(a))[0]?.product;
}

function groundStoreyHeight(model: IfcModel): number {
  const levels = instancesOf(model, 'IfcBuildingStorey').flatMap((storey) => {
    const placement = placementOf(storey);
    if (placement instanceof Unknown) return [];
    const height = placement.origin[2];
    return { height, offZero: Math.abs(storey.number('Elevation') ?? Infinity) };
  });
  levels.sort((a, b) => a.offZero - b.offZero || Math.abs(a.height) - Math.abs(b.height));
  return levels[0]?.height ?? 0;
}
