import type { Dataset } from '../ifc/dataset.js';
import type { TargetInput } from '../report/handlers.js';
import { ModelError } from '../step/errors.js';
import { check, type CheckOptions } from './check.js';
import { handlersOf, namesOf } from './handlers.js';
import { bytesOf, datasetOf, nameOf, openFile, type ModelSource } from './open.js';
import type { RulesetOptions } from './rulesets.js';

export interface TargetOptions extends RulesetOptions {
  readonly to: string;
  /** In place of the target's ruleset, if it has one. They should extend that. */
  readonly rulesets?: CheckOptions['rulesets'];
  /** The target's own options. */
  readonly [option: string]: unknown;
}

export interface Converted {
  /** Nothing is written to disk. */
  readonly content: Uint8Array;
  readonly summary: object;
  /** The summary for people. */
  readonly text: string;
}

/** Converts a file. Throws a ModelError if it cannot be read, or the target cannot hold it. */
export async function convert(source: ModelSource, options: TargetOptions): Promise<Converted> {
  const { to, plugins, rulesets, parameters, language, ...own } = options;
  const { targets } = handlersOf(plugins);
  const target = targets.find(({ name }) => name === to);
  if (!target) throw new TypeError(`convert() writes ${namesOf(targets).join(', ')}.`);
  const [file, bytes] = [nameOf(source), await bytesOf(source)];
  const input: TargetInput = {
    file,
    bytes,
    open: async () => datasetOf([await openFile({ file, content: bytes }, plugins)]),
    async check() {
      if (!target.ruleset) throw new TypeError('A target that checks needs "ruleset".');
      let dataset: Dataset | undefined;
      const report = await check([await openFile({ file, content: bytes }, plugins)], {
        ...{ plugins, parameters, language },
        rulesets: rulesets ?? [target.ruleset],
        onChecked: (_, checked) => (dataset = checked),
      });
      if (dataset) return { report, dataset };
      throw new ModelError('not-ifc', file, `${to} is written from IFC. Give an IFC model.`);
    },
  };
  const { content, summary, text = '' } = await target.convert(input, own);
  const asBytes = typeof content === 'string' ? Buffer.from(content) : content;
  return { content: asBytes, summary: { version: 1, file, ...summary, to }, text };
}
