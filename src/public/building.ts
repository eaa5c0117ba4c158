// `ifcrules/building`. List an analysis under `analyses`, and hand it the options that you are then given.

// Which spaces are rooms, what they are for and whose they are.
export { heatedOf, isRoom, outdoorOf, roomsOf, SPACE_SETTINGS, useOf } from '../building/spaces/index.js';
export type { Sourced, SpaceSettings } from '../building/spaces/index.js';
export { dwellingOf, dwellingsFromDoors } from '../building/spaces/dwellings.js';

// What encloses them and joins them.
export { fabric, type Fabric, type Insert } from '../building/fabric.js';
export type { Room } from '../building/fit.js';
export { enclosure, flawOfSettings, type Enclosure } from '../building/enclosure/index.js';
export { isVirtual, piecesOf, type Beyond, type Part } from '../building/enclosure/part.js';
export { fillingsAcross, fillingsIn, holesAcross, type Filling } from '../building/enclosure/inserts.js';
export { connections, type Connection, type Connections } from '../building/connections.js';

// Materials and settings, and the line of sight from faces other than a room's.
export { elementKindOf, KIND_SETTINGS, type KindSettings } from '../building/element-kinds.js';
export { lookBehind } from '../building/enclosure/look.js';
export { asBox, flawOfFrame, frameOutline } from '../building/frames.js';
export {
  buildUpOf,
  fitsMaterial,
  listedLayersOf,
  MATERIAL_PATTERNS,
  MATERIAL_SETTINGS,
  materialNamed,
  materialOf,
  type Across,
  type ListedLayer,
  type Material,
  type MaterialSettings,
  type Ply,
} from '../building/materials/index.js';
export { escapes, isOpenAt } from '../building/outdoors.js';
export {
  ENCLOSURE_SETTINGS,
  FABRIC_SETTINGS,
  isAnyOf,
  overridesOf,
  type ConnectionSettings,
  type EnclosureSettings,
  type FabricSettings,
} from '../building/settings.js';
export { unobstructed, whatLiesBehind, type Patch, type Probe } from '../building/sight/behind.js';
export {
  heightOf,
  isRectangle,
  middleOf,
  outlineOf,
  outside,
  ROUNDING,
  split,
  turnedOver,
  withoutStrips,
  type Outline,
} from '../building/sight/outline.js';
export { sheetOf } from '../building/sight/sheets.js';
export { usesIn } from '../building/spaces/index.js';
export { levelsOf } from '../building/storeys.js';
