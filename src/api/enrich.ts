import { compileRulesets, runRules, type Rule, type RuleOutcome, type RulesetReference } from '../../engine/index.js';
import { fileFor } from '../ifc/edit/container.js';
import { allowEditing, editorOf } from '../ifc/edit/index.js';
import type { Dataset } from '../ifc/dataset.js';
import { parseModel } from '../ifc/model.js';
import { totalsOf, type EnrichChange, type EnrichSummary, type Obstacle } from '../report/enrich-summary.js';
import { elementReference, findingReport, ruleReport } from '../report/from-outcomes.js';
import type { Finding, RuleReport } from '../report/types.js';
import { refuseIfHeapIsFull } from '../step/memory.js';
import { notesOnAssignments, type Progress } from './check.js';
import { bytesOf, nameOf, type ModelSource } from './open.js';
import { prepareSharing, type RulesetOptions, type Rulesets } from './rulesets.js';
import { VERSION } from './version.js';

export interface EnrichOptions extends RulesetOptions {
  /** Shipped names, paths or YAML text; or the result of `prepareRulesets`. */
  readonly rulesets: readonly RulesetReference[] | Rulesets;
  /** Gives the content as an .ifczip archive, with the model under this name. */
  readonly zipAs?: string;
  readonly onProgress?: (progress: Progress) => void;
}

export interface Enrichment {
  /** The enriched file. Nothing is written to disk. */
  readonly content: Uint8Array;
  readonly summary: EnrichSummary;
}

/** The model is written once, so what one ruleset adapts holds for those beside it. */
function rulesetsOf({ rulesets, ...options }: EnrichOptions): Rulesets {
  if (!('rules' in rulesets)) return prepareSharing(rulesets, options, { asOne: true });
  const { files, registry, parameters, language, sharing } = rulesets;
  if (sharing?.asOne || files.at(-1)?.lineage.length === files.length) return rulesets;
  return { ...rulesets, ...compileRulesets(files, registry, parameters, language, { asOne: true }) };
}

/** The rules, with those whose actions ask for it repeated after the last of them. */
function withRepeats({ rules }: Rulesets): Rule[] {
  const repeated = rules.filter(({ actions }) => actions.some(({ runsTwice }) => runsTwice));
  return rules.flatMap((rule) => (rule === repeated.at(-1) ? [rule, ...repeated] : rule));
}

/** Runs rules whose actions add to a model. Throws a ModelError if the model cannot be read. */
export async function enrich(source: ModelSource, options: EnrichOptions): Promise<Enrichment> {
  const rulesets = rulesetsOf(options);
  const file = nameOf(source);
  const original = await bytesOf(source);
  let model = parseModel(original, file);
  let isEdited = false;
  let reported = 0;
  const changes: EnrichChange[] = [];
  const rules: RuleReport[] = [];
  const met = new Set<Rule>();
  const notPossible: Obstacle[] = [];
  const findings: Finding[] = [];

  const afterRule = (outcome: RuleOutcome): Dataset | undefined => {
    const rule = outcome.rule.id;
    const editor = editorOf(model);
    const report = ruleReport(outcome, elementReference);
    const isRepeat = met.has(outcome.rule);
    met.add(outcome.rule);
    if (!isRepeat) rules.push(report);
    // Actions that give facts, such as `set`, add nothing to the file.
    if (!isRepeat && outcome.rule.actions.some(({ provides }) => provides.length === 0)) {
      for (const reason of report.reasons) notPossible.push({ rule, ...reason });
    }
    for (const finding of isRepeat ? [] : outcome.findings)
      findings.push(findingReport(rule, finding, elementReference));
    for (const { what, effect = 'added', element, detail, origin, isGuess = false } of editor.changes.slice(reported)) {
      changes.push({ rule, what, effect, isGuess, element: element && elementReference(element), detail, origin });
    }
    reported = editor.changes.length;
    if (!editor.hasEdits) return undefined;
    [model, isEdited, reported] = [editor.toModel(), true, 0];
    return allowEditing({ models: [model] });
  };
  // Computed subjects are costly to find again, so rules on them are repeated only for other such rules.
  const isComputed = (rule: Rule): boolean => rule.classes.some((name) => rulesets.registry.subjects.has(name));
  const dataset = allowEditing({ models: [model] });
  const notes = rulesets.assigned ? notesOnAssignments([await rulesets.assigned.review(dataset)], rulesets) : [];
  await runRules(withRepeats(rulesets), dataset, {
    afterRule,
    mayRead: (next, earlier) => isComputed(next) || !isComputed(earlier),
    onProgress(done, rule) {
      refuseIfHeapIsFull(file);
      options.onProgress?.({ file, stage: rule.id, done });
    },
  });

  return {
    content: await fileFor(model, original, isEdited, options.zipAs),
    summary: {
      version: 1,
      tool: { name: 'ifcrules', version: VERSION },
      file,
      schema: model.schemaName,
      rulesets: rulesets.files.map(({ name }) => name),
      isChanged: isEdited,
      totals: totalsOf(changes, notPossible),
      changes,
      notPossible,
      rules,
      findings,
      ...(notes.length > 0 && { notes }),
    },
  };
}
