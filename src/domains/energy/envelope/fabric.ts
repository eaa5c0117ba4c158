import { defineAnalysis, type Dataset } from '../../../public/core.js';
import { along, indexOfSolids, innerPointOf, UP } from '../../../public/geometry.js';
import { fabric, isOpenAt, type Fabric, type Room } from '../../../public/building.js';
import { ENVELOPE_SETTINGS, type EnvelopeSettings } from './settings.js';

export const indoors = defineAnalysis({
  name: 'indoors',
  description: 'The rooms that walls keep the weather out of, and the elements that do so.',
  settings: [ENVELOPE_SETTINGS],
  analyses: [fabric],
  async compute(dataset: Dataset, settings: EnvelopeSettings): Promise<Fabric> {
    const building = await fabric.of(dataset, settings);
    const rooms = [...building.rooms.values()].filter((room) => !isOpenAir(room, building, settings));
    return {
      ...building,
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
