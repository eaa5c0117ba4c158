import { cached, defineAnalysis, type Dataset } from '../../../public/core.js';
import { faceIn, outsideShadow, type Body, type Face, type Piece } from '../../../public/geometry.js';
import { elementKindOf, isAnyOf, KIND_SETTINGS, type Fabric } from '../../../public/building.js';
import { indoors } from '../envelope/fabric.js';
import { ELEMENT_SETTINGS, type ElementSettings } from './settings.js';

export type Level = 'floor' | 'roof';

export interface OpenRooms extends Fabric {
  readonly settings: ElementSettings;
  /** The parts of a room's floor with no slab under them, and of its ceiling with nothing at all above. */
  openFacesOf(room: Body): Readonly<Record<Level, readonly Face[]>>;
}

export const openRooms = defineAnalysis({
  name: 'openRooms',
  description: 'Where rooms lack a floor or a roof. A room is measured when it is first asked for.',
  settings: [KIND_SETTINGS, ELEMENT_SETTINGS],
  analyses: [indoors],
  async compute(dataset: Dataset, settings: ElementSettings): Promise<OpenRooms> {
    const fabric = await indoors.of(dataset, settings);
    return { ...fabric, settings, openFacesOf: cached((room: Body) => openFacesOf(room, fabric, settings)) };
  },
});

export const piecesOf = (bodies: readonly Body[]): Piece[] => bodies.flatMap(({ solid }) => solid.pieces);

export const floorsOf = ({ solid }: Body): Face[] => solid.faces.filter(({ plane }) => plane.z[2] < -0.99);

function openFacesOf(room: Body, fabric: Fabric, settings: ElementSettings): Record<Level, Face[]> {
  const { overshoot, raisedFloor, lowestRoof, lowestCover, highestCover } = settings;
  // From where it is drawn: a room that stands out of a low roof seems to begin on top of that.
  const { minZ } = (fabric.rooms.get(room.product)?.drawn ?? room.solid).box;
  const { maxZ } = room.solid.box;
  const column = { ...room.solid.box, minZ: minZ - raisedFloor, maxZ: maxZ + highestCover };
  const covers = fabric.elements.near(column, overshoot).filter(({ product }) => !isAnyOf(product, settings.uprights));
  // A room of a default height may stand well out of its roof, so all but its own floor can be its cover.
  const isOverhead = ({ product, solid }: Body): boolean =>
    solid.box.maxZ >
    minZ + (elementKindOf(product, settings) === 'roof' ? lowestRoof : Math.min(lowestCover, (maxZ - minZ) / 2));
  const overhead = piecesOf(covers.filter(isOverhead));
  const roomsAbove = piecesOf(fabric.spaces.near(column).filter(({ solid }) => solid.box.maxZ > maxZ + 0.01));
  const ceilings = room.solid.faces.filter(({ plane }) => plane.z[2] > Math.cos(settings.steepestCeiling));
  const open = (faces: readonly Face[], uncovered: (face: Face) => Face['region']): Face[] =>
    faces
      .map((face) => faceIn(face.plane, uncovered(face).withoutSlivers(settings.narrowestSlab)))
      .filter(({ region }) => !region.isEmpty);
  return {
    floor: open(floorsOf(room), (face) => outsideShadow(face, piecesOf(covers), [-overshoot, raisedFloor])),
    roof: open(ceilings, (face) => {
      const bare = outsideShadow(face, overhead, [minZ - maxZ, highestCover]);
      return outsideShadow({ ...face, region: bare }, roomsAbove, [0.01, highestCover]);
    }),
  };
}
