import { RulesetError, type Phrasebook } from '../../../engine/index.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Plugin, Scenery, SectionContext, SectionDefinition } from '../plugin.js';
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
    definitionsOf(plugin).flatMap((definition) => {
      try {
        const section = definition.build(model, { ...context, gathered: gathered?.get(definition) });
        const name = `${plugin.name}/${definition.name}`;
        return section ? { ...readSection(section, { phrasebook, places }), name } : [];
      } catch (error) {
        throw failure(plugin, `report section "${definition.name}"`, error);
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
    for (const definition of definitionsOf(plugin)) {
      try {
        gathered.set(definition, await definition.gather?.(dataset, model, has3d));
      } catch (error) {
        throw failure(plugin, `report section "${definition.name}"`, error);
      }
    }
  }
  return gathered;
}

export async function sceneriesOf(
  plugins: readonly Plugin[],
  dataset: Dataset,
  model: ModelReport,
): Promise<Scenery[]> {
  const sceneries: Scenery[] = [];
  for (const plugin of plugins) {
    try {
      const scenery = await plugin.scenery?.(dataset, model);
      if (!scenery) continue;
      const isWhole = [scenery.terrains, scenery.lines].every(Array.isArray) && typeof scenery.locate === 'function';
      if (!isWhole) throw new Error('it needs "terrains", "lines" and "locate"');
      sceneries.push(scenery);
    } catch (error) {
      throw failure(plugin, 'scenery', error);
    }
  }
  return sceneries;
}

function definitionsOf(plugin: Plugin): readonly SectionDefinition[] {
  const { sections = [] } = plugin;
  const isWhole = (own?: SectionDefinition): boolean =>
    typeof own?.name === 'string' && typeof own.build === 'function';
  if (Array.isArray(plugin.sections ?? []) && sections.every(isWhole)) return sections;
  throw failure(plugin, 'report sections', '"sections" must be a list, and each needs "name" and "build"');
}

function failure(plugin: Plugin, what: string, error: unknown): RulesetError {
  const cause = (error instanceof Error ? error.message : String(error)).replace(/(?<![.?])$/, '.');
  const advice = 'Mend the plugin, or tell its author. "-f json" works without it.';
  const message = `Its ${what} cannot be shown: ${cause} ${advice}`;
  return new RulesetError([{ file: `plugin ${plugin.name}`, message }]);
}
