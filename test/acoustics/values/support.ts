import { join } from 'node:path';
import { packagePath, RulesetError, type ParameterValues, type Problem } from '../../../engine/index.js';
import type { Construction } from '../../../src/domains/acoustics/construction.js';
import {
  constructionOfFilling,
  constructionOfPanel,
  VALUE_SETTINGS,
} from '../../../src/domains/acoustics/values/index.js';
import type { Settings } from '../../../src/domains/acoustics/values/plies.js';
import { buildModel, type ElementSpec } from '../../../src/ifc/builder/index.js';
import type { Plugin } from '../../../src/ifc/dataset.js';
import { check, type ModelSource } from '../../../src/index.js';
import { junctionSurvey } from '../../../src/domains/junctions/find.js';
import { folderWith } from '../../support/process.js';

const RULESET = `
extends: [junctions, ${JSON.stringify(packagePath('rulesets', 'parts', 'acoustic-values.yaml'))}]
rules: [{ id: probe, for: probed, require: { value: 1, equals: 1 } }]`;

/** The constructions of a model's walls and slabs, and then of its doors. */
export async function constructionsIn(model: ModelSource, parameters: ParameterValues = {}): Promise<Construction[]> {
  const found: Construction[] = [];
  const probe: Plugin = {
    name: 'probe',
    register(registry) {
      if (!registry.settings.has(VALUE_SETTINGS.name)) registry.addSettings(VALUE_SETTINGS);
      registry.addSubject<never, Settings>({
        name: 'probed',
        description: 'Collects constructions.',
        settings: ['geometry', 'materials', 'junctions', VALUE_SETTINGS.name],
        async select(dataset, settings) {
          const { panels } = await junctionSurvey.of(dataset, settings);
          found.push(...panels.flanking.map((panel) => constructionOfPanel(panel, settings)));
          found.push(...dataset.models[0].ofClass('IfcDoor').map((door) => constructionOfFilling(door, settings)));
          return { things: [] };
        },
      });
    },
  };
  await check([model], { rulesets: [{ text: RULESET, file: 'probe.yaml' }], plugins: [probe], parameters });
  return found;
}

export const modelOf = (elements: ElementSpec[], step: string[] = []): ModelSource => ({
  file: 'model.ifc',
  content: buildModel({ elements, step }),
});

export const catalogueFile = (content: string | Uint8Array, name = 'project.yaml'): string =>
  join(folderWith({ [name]: content }), name);

/** The first construction, with a catalogue of these entries. */
export async function constructionOf(elements: ElementSpec[], ...entries: object[]): Promise<Construction> {
  const catalogue = catalogueFile(
    `format: 1\nentries:\n${entries.map((entry) => `  - ${JSON.stringify(entry)}\n`).join('')}`,
  );
  return (await constructionsIn(modelOf(elements), { catalogue }))[0];
}

type Layers = [material: string, millimetres: number][];

const layered = (layers: Layers): ElementSpec[] =>
  layers.map(([material, size]) => ({ material, thickness: size / 1000 }));
const depthOf = (layers: Layers): number => layers.reduce((sum, [, size]) => sum + size, 0) / 1000;

/** Its layers run along Y. */
export const wall = (name: string, layers: Layers, more: ElementSpec = {}): ElementSpec => ({
  class: 'IfcWall',
  name,
  box: [4, depthOf(layers), 3],
  layers: layered(layers),
  ...more,
});

/** Its layers are given from the top. */
export const slab = (name: string, layers: Layers, more: ElementSpec = {}): ElementSpec => ({
  class: 'IfcSlab',
  name,
  box: [4, 5, depthOf(layers)],
  layers: layered(layers.toReversed()),
  ...more,
});

export function problemOf(step: () => unknown): Problem {
  try {
    step();
  } catch (error) {
    if (error instanceof RulesetError) return error.problems[0];
    throw error;
  }
  throw new Error('It was accepted.');
}
