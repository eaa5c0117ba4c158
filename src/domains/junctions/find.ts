import { defineAnalysis, type Dataset } from '../../public/core.js';
import { GEOMETRY_SETTINGS } from '../../public/geometry.js';
import { MATERIAL_SETTINGS } from '../../public/building.js';
import { attachFittings } from './attachments.js';
import { Junction } from './junction.js';
import { bundlesOf } from './lines/bundles.js';
import { findContacts } from './lines/contacts.js';
import { curvedStretches } from './lines/curved.js';
import { stretchesOf } from './lines/stretches.js';
import { findPanels, type Panels } from './panels/index.js';
import { JUNCTION_SETTINGS, type JunctionSettings } from './settings.js';

export interface JunctionSurvey {
  readonly panels: Panels;
  readonly junctions: readonly Junction[];
}

export const junctionSurvey = defineAnalysis({
  name: 'junctions',
  description: 'The cores of walls and slabs, and the lines along which they meet.',
  settings: [GEOMETRY_SETTINGS, MATERIAL_SETTINGS, JUNCTION_SETTINGS],
  compute: findJunctions,
});

async function findJunctions(dataset: Dataset, settings: JunctionSettings): Promise<JunctionSurvey> {
  const panels = await findPanels(dataset, settings);
  const order = new Map(panels.flanking.map((panel, index) => [panel, index]));
  const contacts = findContacts(
    panels.flanking.filter((panel) => panel.isFlat),
    settings,
  );
  const straight = bundlesOf(contacts, settings).flatMap((bundle) => stretchesOf(bundle, order, settings));
  const junctions = [...straight, ...curvedStretches(panels.flanking, settings)].map(
    (stretch) => new Junction(stretch, settings),
  );
  await attachFittings(junctions, panels, dataset, settings);
  return { panels, junctions };
}
