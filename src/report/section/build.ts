import { RulesetError, type Phrasebook } from '../../../engine/index.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Plugin, SectionContext, SectionDefinition } from '../plugin.js';
import type { ModelReport } from '../types.js';
import { findingsOf } from './parts.js';
import { readSection } from './read.js';
import type { WordedSection } from './types.js';

type Gathered = ReadonlyMap<SectionDefinition, unknown>;

/** What the plugins have to show of a model, in words. Throws a RulesetError that names a plugin which fails. */
export function sectionsOf(
  model: ModelReport,
  plugins: readonly Plugin[],
  phrasebook: Phrasebook,
  context: SectionContext,
  gathered?: Gathered,
): WordedSection[] {
  if (model.error !== undefined) return [];
  const places = new Map(findingsOf(model).map((finding, place) => [finding, place]));
  return plugins.flatMap((plugin) =>
    (plugin.sections ?? []).flatMap((definition) => {
      try {
        const section = definition.build(model, { ...context, gathered: gathered?.get(definition) });
        const name = `${plugin.name}/${definition.name}`;
        return section ? { ...readSection(section, { phrasebook, places }), name } : [];
      } catch (error) {
        throw failure(plugin, definition, error);
      }
    }),
  );
}

export async function gather(
  model: ModelReport,
  plugins: readonly Plugin[],
  dataset: Dataset,
  has3d: boolean,
): Promise<Gathered> {
  const gathered = new Map<SectionDefinition, unknown>();
  for (const plugin of plugins) {
    for (const definition of plugin.sections ?? []) {
      try {
        gathered.set(definition, await definition.gather?.(dataset, model, has3d));
      } catch (error) {
        throw failure(plugin, definition, error);
      }
    }
  }
  return gathered;
}

function failure(plugin: Plugin, { name }: SectionDefinition, error: unknown): RulesetError {
  const cause = (error instanceof Error ? error.message : String(error)).replace(/(?<![.?])$/, '.');
  const advice = 'Mend the plugin, or tell its author. "-f json" works without sections.';
  const message = `Its report section "${name}" cannot be shown: ${cause} ${advice}`;
  return new RulesetError([{ file: `plugin ${plugin.name}`, message }]);
}
