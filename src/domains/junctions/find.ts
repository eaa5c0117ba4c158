import type { Dataset } from '../../ifc/dataset.js';
import { attachFittings } from './attachments.js';
import { Junction } from './junction.js';
import { bundlesOf } from './lines/bundles.js';
import { findContacts } from './lines/contacts.js';
import { curvedStretches } from './lines/curved.js';
import { stretchesOf } from './lines/stretches.js';
import { findPanels, type Panels } from './panels/index.js';
import type { JunctionSettings } from './settings.js';

export interface JunctionSurvey {
  readonly panels: Panels;
  readonly junctions: readonly Junction[];
}

const surveys = new WeakMap<Dataset, Promise<JunctionSurvey>>();

/** Every junction of a building, once. All rules of a run share the same settings, and so the same junctions. */
export function surveyJunctions(dataset: Dataset, settings: JunctionSettings): Promise<JunctionSurvey> {
  const survey = surveys.get(dataset) ?? findJunctions(dataset, settings);
  surveys.set(dataset, survey);
  return survey;
}

/** The survey that some rule has asked for, if one has. */
export function finishedSurvey(dataset: Dataset): Promise<JunctionSurvey | undefined> | undefined {
  return surveys.get(dataset)?.catch(() => undefined);
}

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
