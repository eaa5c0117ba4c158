import { defineAnalysis, type Dataset, type Instance, type Unknown } from '../../../public/core.js';
import { along, indexOfSolids, innerPointOf, UP } from '../../../public/geometry.js';
import { fabric, isOpenAt, outdoorOf, type Fabric, type Room } from '../../../public/building.js';
import { ENVELOPE_SETTINGS, type EnvelopeSettings } from './settings.js';

export interface Indoors extends Fabric {
  /** The rooms that seem open to the weather, perhaps only because a wall of theirs has no shape. */
  readonly doubts: ReadonlyMap<Instance, Unknown>;
}

export const indoors = defineAnalysis({
  name: 'indoors',
  description: 'The rooms that walls keep the weather out of, and the elements that do so.',
  settings: [ENVELOPE_SETTINGS],
  analyses: [fabric],
  async compute(dataset: Dataset, settings: EnvelopeSettings): Promise<Indoors> {
    const building = await fabric.of(dataset, settings);
    const doubts = new Map<Instance, Unknown>();
    const rooms = [...building.rooms.values()].filter((room) => {
      if (outdoorOf(room.product, settings).source === 'assigned' || !isOpenAir(room, building, settings)) return true;
      const doubt = building.doubtAt(room.product, false);
      if (doubt) doubts.set(room.product, doubt);
      return doubt !== undefined;
    });
    return {
      ...building,
      doubts,
      rooms: new Map(rooms.map((room) => [room.product, room])),
      spaces: indexOfSolids(rooms),
      elements: indexOfSolids([...building.bodies, ...building.loose]),
    };
  },
});

/** Balconies and porches are often drawn as spaces with neither a mark nor a name that tells. */
function isOpenAir({ product, solid }: Room, building: Fabric, settings: EnvelopeSettings): boolean {
  const floor = solid.faces.find(({ plane }) => plane.z[2] < -0.9);
  if (!floor) return false;
  const eye = along(innerPointOf(floor), UP, Math.min(settings.eyeHeight, 0.7 * (solid.box.maxZ - solid.box.minZ)));
  return isOpenAt(eye, settings.openAirShare, building, settings.outlook, product);
}
