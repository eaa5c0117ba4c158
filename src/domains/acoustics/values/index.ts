import { defineAnalysis, Instance } from '../../../public/core.js';
import { junctionSurvey, type Panel } from '../../junctions/index.js';
import type { Construction } from '../construction.js';
import { assemble } from './assemble.js';
import { buildUpOf, buildUpOfElement } from './build-up.js';
import type { Settings } from './plies.js';
import { VALUE_SETTINGS } from './settings.js';
import { identityOf, keysFor, type Identity, type TemplateEntry } from './template-entry.js';

export { VALUE_SETTINGS, type ValueSettings } from './settings.js';
export type { TemplateEntry } from './template-entry.js';

const identities = new WeakMap<Construction, Identity>();

export const constructions = defineAnalysis({
  name: 'constructions',
  description: 'The acoustic values of a wall, slab, door or window.',
  settings: [...(junctionSurvey.settings ?? []), VALUE_SETTINGS],
  compute(part: Panel | Instance, settings: Settings): Construction {
    const buildUp =
      part instanceof Instance
        ? buildUpOfElement(part, part.isA('IfcDoor') ? 'door' : 'window')
        : buildUpOf(part, settings);
    const construction = assemble(buildUp, settings);
    identities.set(construction, identityOf(buildUp, settings.layerCodes));
    return construction;
  },
});

/** What is known of a wall or slab, with the linings that are modelled apart from it. */
export const constructionOfPanel: (panel: Panel, settings: Settings) => Construction = constructions.of;
export const constructionOfFilling: (doorOrWindow: Instance, settings: Settings) => Construction = constructions.of;

/** What the catalogue template says of a construction that one of the functions above gave. */
export function templateEntryOf(construction: Construction, lackingValueNames: readonly string[]): TemplateEntry {
  const { name, kind, leaves } = construction;
  const identity = identities.get(construction) ?? { type: name, with: [], layers: [] };
  return { name, kind, leaves, ...identity, lacking: keysFor(construction, lackingValueNames) };
}
