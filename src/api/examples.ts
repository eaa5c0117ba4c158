import { dirname, resolve } from 'node:path';
import { compileRulesets, RulesetError, runRules } from '../../engine/index.js';
import type { Problem, Rule, RuleOutcome, RulesetFile, RuleStatus, Source } from '../../engine/index.js';
import { fileAccess } from '../../engine/ruleset/file-access.js';
import { allowEditing } from '../ifc/edit/index.js';
import { buildModel, SpecError } from '../ifc/builder/index.js';
import { parseModel } from '../ifc/model.js';
import { ModelError } from '../step/errors.js';
import { datasetOf, openFile, type OpenedFile } from './open.js';
import type { Rulesets } from './rulesets.js';

const EXPECTED: Readonly<Record<string, RuleStatus>> = {
  pass: 'passed',
  fail: 'failed',
  notApplicable: 'not-applicable',
  notEvaluated: 'not-evaluated',
};

export interface ExampleResults {
  readonly passed: number;
  /** Examples on which their rule gave another verdict. */
  readonly failures: readonly Problem[];
  /** Ids of rules that lack a passing or a failing example. */
  readonly untested: readonly string[];
}

/** Runs each rule, or each that is `wanted`, on its examples. Throws a RulesetError where an example is not a valid model. */
export async function testExamples(
  rulesets: Rulesets,
  wanted: (rule: Rule) => boolean = () => true,
): Promise<ExampleResults> {
  const failures: Problem[] = [];
  const untested: string[] = [];
  const asWritten = new Map(rulesets.files.map((file) => [file.file, withoutHeirs(file, rulesets)]));
  let passed = 0;
  for (const rule of rulesets.rules.filter((one) => one.enabled && wanted(one))) {
    const examples = rule.source.get('examples');
    if (!examples?.get('pass')?.items().length || !examples.get('fail')?.items().length) untested.push(rule.id);
    for (const [kind, list] of examples?.entries() ?? []) {
      // A rule that only runs actions cannot fail; its failing examples are those that it must leave alone.
      const expected = kind === 'fail' && !rule.require && !rule.isSearch ? 'not-applicable' : EXPECTED[kind];
      for (const example of list.items()) {
        const outcome = await runExample(rule, example, asWritten.get(rule.file) ?? rulesets);
        if (outcome.status === expected) passed++;
        else failures.push(example.problem(describeMiss(outcome, expected)));
      }
    }
  }
  return { passed, failures, untested };
}

/** Examples show a rule as its author wrote it, so those who extend it are left out, and so is what others assign. */
function withoutHeirs(file: RulesetFile, rulesets: Rulesets): Rulesets {
  const isForeign = (other: RulesetFile): boolean => other === file || other.root.get('assign') !== undefined;
  const files = rulesets.files.filter((other) => file.lineage.includes(other) || !other.lineage.some(isForeign));
  if (files.length === rulesets.files.length) return rulesets;
  try {
    return { ...rulesets, ...compileRulesets(files, rulesets.registry), files, parameters: {} };
  } catch (error) {
    // It cannot stand alone, for instance because it leaves a setting to those who extend it.
    if (error instanceof RulesetError) return rulesets;
    throw error;
  }
}

async function runExample(rule: Rule, example: Source, rulesets: Rulesets): Promise<RuleOutcome> {
  const set = example.isMap ? example.get('set') : undefined;
  const { rules } = set ? withParameters(rulesets, set) : rulesets;
  const position = rules.findIndex(({ id }) => id === rule.id);
  // Earlier actions may give facts that this rule reads. Prerequisites would make every example a whole building.
  const needed = rules.filter((other, index) => index === position || (index < position && other.actions.length > 0));
  const model = await modelOf(example, rule, rulesets);
  const outcomes = await runRules(
    needed.map((other) => ({ ...other, needs: [], enabled: other.enabled || other.id === rule.id })),
    // Edits stay in the editor, so each rule sees the example as it is written.
    allowEditing(datasetOf([model])),
  );
  return outcomes[outcomes.length - 1];
}

function withParameters({ files, registry, parameters }: Rulesets, set: Source): Pick<Rulesets, 'rules'> {
  if (!set.isMap) throw set.error('Write "set: { parameter: value }".');
  try {
    return compileRulesets(files, registry, { ...parameters, ...(set.value as object) });
  } catch (error) {
    throw error instanceof RulesetError ? set.error(error.problems[0].message) : error;
  }
}

async function modelOf(example: Source, rule: Rule, { plugins }: Rulesets): Promise<OpenedFile> {
  try {
    const file = example.isMap ? example.get('file') : undefined;
    if (file) {
      const path = resolve(dirname(rule.file), file.text);
      if (!fileAccess().allows(path)) throw file.error(`There is no file at ${path}. Check the path.`);
      return await openFile(path, plugins);
    }
    const spec = example.isMap
      ? Object.fromEntries(Object.entries(example.value as object).filter(([key]) => key !== 'set'))
      : example.value;
    return parseModel(
      buildModel(
        spec,
        rule.classes.find((name) => name.startsWith('Ifc')),
      ),
      'example.ifc',
    );
  } catch (error) {
    if (error instanceof ModelError) throw example.error(error.message);
    if (!(error instanceof SpecError)) throw error;
    throw error.path.reduce<Source>((place, step) => place.get(step) ?? place, example).error(error.message);
  }
}

function describeMiss({ rule, status, findings, unevaluated }: RuleOutcome, expected: RuleStatus): string {
  const why = findings.at(0)?.message ?? unevaluated.at(0)?.reason;
  const words = (verdict: RuleStatus): string => verdict.replace('-', ' ');
  return `${rule.id} should be "${words(expected)}" here, but is "${words(status)}"${why ? `: ${why}` : '.'}`;
}
