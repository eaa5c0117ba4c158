import { fitsWildcard, type Unevaluated } from '../../../../engine/index.js';
import type { Surroundings } from '../../../building/sight/behind.js';
import { asBox } from '../../../building/frames.js';
import { along, UP } from '../../../geometry/math/vector.js';
import { productsOf, sceneOf, withoutRepeats, type Body } from '../../../geometry/scene.js';
import { shapesOf } from '../../../geometry/shape.js';
import { innerPointOf } from '../../../geometry/solid/faces.js';
import { SpatialIndex } from '../../../geometry/spatial-index.js';
import type { Instance } from '../../../ifc/instance.js';
import type { IfcModel } from '../../../ifc/model.js';
import { cached } from '../../../ifc/view/cache.js';
import { findProperty, hostOf, predefinedTypeOf } from '../../../ifc/view/index.js';
import { isOpenAt } from './rays.js';
import type { EnvelopeSettings } from './settings.js';

/** The rooms of a model and what encloses them. Openings are left uncut, so they count as closed. */
export interface Fabric extends Surroundings {
  readonly rooms: ReadonlyMap<Instance, Body>;
  /** Elements whose shape could not be worked out. */
  readonly failed: readonly Unevaluated[];
}

/** Above a balcony's parapet, and below most lintels. */
const EYE_HEIGHT = 1.6;

const indexOf = (bodies: readonly Body[]): SpatialIndex<Body> => new SpatialIndex(bodies, (body) => body.solid.box);
const fabrics = cached<IfcModel, Map<string, Promise<Fabric>>>(() => new Map());

export function fabricOf(model: IfcModel, settings: EnvelopeSettings): Promise<Fabric> {
  const key = JSON.stringify([settings.construction, settings.openAirShare, settings.outdoorNames]);
  const fabric = fabrics(model).get(key) ?? makeFabric(model, settings);
  fabrics(model).set(key, fabric);
  return fabric;
}

async function makeFabric(model: IfcModel, settings: EnvelopeSettings): Promise<Fabric> {
  const select = (classes: readonly string[]): Instance[] => productsOf({ models: [model] }, classes);
  const spaces = withoutRepeats(select(['IfcSpace'])).filter((space) => !isMarkedAsNoRoom(space, settings));
  const elements = withoutRepeats(select(settings.construction));
  const looseFillings = select(['IfcDoor', 'IfcWindow']).filter((filling) => !hostOf(filling));
  const shapes = await shapesOf([...spaces, ...elements, ...looseFillings], 'gross', settings);
  const [spaceScene, scene] = [await sceneOf(spaces, 'gross', settings), await sceneOf(elements, 'gross', settings)];
  const enclosing = indexOf([...scene.bodies, ...looseFillings.flatMap((filling) => asBox(filling, shapes))]);
  const rooms = spaceScene.bodies.filter((space) => !isOpenAir(space, enclosing, spaceScene.index, settings));
  return {
    rooms: new Map(rooms.map((room) => [room.product, room])),
    spaces: indexOf(rooms),
    elements: enclosing,
    failed: scene.failed,
  };
}

function isMarkedAsNoRoom(space: Instance, { outdoorNames = [] }: EnvelopeSettings): boolean {
  const name = (space.text('LongName') || (space.text('Name') ?? '')).toLowerCase();
  return (
    outdoorNames.some((pattern) => fitsWildcard(name, pattern.toLowerCase())) ||
    ['EXTERNAL', 'GFA'].includes(predefinedTypeOf(space) ?? '') ||
    space.enumeration('InteriorOrExteriorSpace') === 'EXTERNAL' ||
    findProperty(space, 'Pset_SpaceCommon', 'IsExternal')?.value === true
  );
}

/** Balconies and porches are often drawn as spaces without being marked as external. */
function isOpenAir(
  { product, solid }: Body,
  elements: SpatialIndex<Body>,
  spaces: SpatialIndex<Body>,
  { openAirShare }: EnvelopeSettings,
): boolean {
  const floor = solid.faces.find(({ plane }) => plane.z[2] < -0.9);
  if (!floor) return false;
  const eye = along(innerPointOf(floor), UP, Math.min(EYE_HEIGHT, 0.7 * (solid.box.maxZ - solid.box.minZ)));
  return isOpenAt(eye, openAirShare, [elements, spaces], product);
}
