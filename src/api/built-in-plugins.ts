import { buildingPlugin } from '../building/index.js';
import { acousticsPlugin } from '../domains/acoustics/index.js';
import { alignmentPlugin } from '../domains/alignment/index.js';
import { energyPlugin } from '../domains/energy/index.js';
import { idsPlugin } from '../domains/ids/index.js';
import { junctionsPlugin } from '../domains/junctions/index.js';
import { roomsPlugin } from '../domains/rooms/index.js';
import { standardPlugin } from '../domains/standard/index.js';
import { timberPlugin } from '../domains/timber/index.js';
import { geometryPlugin } from '../geometry/plugin/index.js';
import { ifcPlugin } from '../ifc/plugin/index.js';
import type { Plugin } from '../report/plugin.js';

export const BUILT_IN_PLUGINS: readonly Plugin[] = [
  ifcPlugin,
  geometryPlugin,
  buildingPlugin,
  energyPlugin,
  timberPlugin,
  junctionsPlugin,
  acousticsPlugin,
  roomsPlugin,
  alignmentPlugin,
  idsPlugin,
  standardPlugin,
];
