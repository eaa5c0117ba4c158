import type { Instance } from '../../../ifc/instance.js';
import type { Panel } from '../../junctions/panels/panel.js';
import type { Construction } from '../construction.js';
import { assemble } from './assemble.js';
import { buildUpOf, buildUpOfElement, type BuildUp } from './build-up.js';
import type { Settings } from './plies.js';
import { identityOf, keysFor, type Identity, type TemplateEntry } from './template-entry.js';

export { VALUE_SETTINGS, type ValueSettings } from './settings.js';
export type { TemplateEntry } from './template-entry.js';

const constructions = new WeakMap<Settings, WeakMap<Panel | Instance, Construction>>();
const identities = new WeakMap<Construction, Identity>();

/** What is known of a wall or slab, with the linings that are modelled apart from it. */
export function constructionOfPanel(panel: Panel, settings: Settings): Construction {
  return remembered(panel, settings, () => buildUpOf(panel, settings));
}

export function constructionOfFilling(doorOrWindow: Instance, settings: Settings): Construction {
  const kind = doorOrWindow.isA('IfcDoor') ? 'door' : 'window';
  return remembered(doorOrWindow, settings, () => buildUpOfElement(doorOrWindow, kind));
}

/** What the catalogue template says of a construction that one of the functions above gave. */
export function templateEntryOf(construction: Construction, lackingValueNames: readonly string[]): TemplateEntry {
  const { name, kind, leaves } = construction;
  const identity = identities.get(construction) ?? { type: name, with: [], layers: [] };
  return { name, kind, leaves, ...identity, lacking: keysFor(construction, lackingValueNames) };
}

function remembered(key: Panel | Instance, settings: Settings, read: () => BuildUp): Construction {
  const known = constructions.get(settings) ?? new WeakMap<Panel | Instance, Construction>();
  let construction = known.get(key);
  if (!construction) {
    const buildUp = read();
    construction = assemble(buildUp, settings);
    identities.set(construction, identityOf(buildUp, settings.layerCodes));
    constructions.set(settings, known.set(key, construction));
  }
  return construction;
}
