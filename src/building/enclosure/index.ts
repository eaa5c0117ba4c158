import { defineAnalysis, phrase, Unknown } from '../../../engine/index.js';
import { unlessBooleanFails } from '../../geometry/shape.js';
import type { Face } from '../../geometry/solid/faces.js';
import type { Dataset } from '../../ifc/dataset.js';
import { cached } from '../../ifc/view/cache.js';
import { fabric, type Fabric } from '../fabric.js';
import { isLying, type Room } from '../fit.js';
import { ENCLOSURE_SETTINGS, type EnclosureSettings } from '../settings.js';
import { partsOfFace } from './divide.js';
import type { Part } from './part.js';

/** What is behind each face of each room. A face is divided when it is first asked for. */
export interface Enclosure extends Fabric {
  readonly settings: EnclosureSettings;
  /** The parts do not overlap, and together they are the room's faces, or those that are wanted. */
  partsOf(room: Room, isWanted?: (face: Face) => boolean): Part[] | Unknown;
  /** Why a part that has no element may have one all the same. */
  doubtAbout(part: Part): Unknown | undefined;
}

const LENGTHS = ['tolerance', 'narrowest', 'depth', 'cavity', 'outlook'] as const;

/** What keeps some settings from being used. */
export function flawOfSettings<S extends EnclosureSettings>(
  settings: S,
  ...more: (keyof S & string)[]
): Unknown | undefined {
  const invalid = [...LENGTHS, ...more].find((name) => !(Number(settings[name]) > 0));
  return invalid && new Unknown(phrase`the setting "${invalid}" must be above zero`);
}

export const enclosure = defineAnalysis({
  name: 'enclosure',
  description: 'The parts of the faces of rooms, each with the elements crossed and what comes after them.',
  settings: [ENCLOSURE_SETTINGS],
  analyses: [fabric],
  options: ['construction'],
  async compute(dataset: Dataset, settings: EnclosureSettings): Promise<Enclosure> {
    const dividerOf = cached((room: Room) => cached((face: Face) => partsOfFace(face, room.product, result)));
    const result: Enclosure = {
      ...(await fabric.of(dataset, settings)),
      settings,
      partsOf: (room, isWanted = () => true) =>
        flawOfSettings(settings) ??
        unlessBooleanFails(() => room.solid.faces.filter(isWanted).flatMap(dividerOf(room))),
      doubtAbout: (part) =>
        !part.element && (part.isOpen || part.distance > settings.tolerance)
          ? result.doubtAt(part.room, isLying(part))
          : undefined,
    };
    return result;
  },
});
