import { suggest, type Rule } from '../../../engine/index.js';
import { explainVerdict } from '../../api/explain.js';
import { datasetOf, openFile } from '../../api/open.js';
import { loadShipped, manualOf, rulesIn } from '../../api/rule-manual.js';
import type { Rulesets } from '../../api/rulesets.js';
import { UsageError } from '../errors.js';
import { manualLines } from './manual-text.js';
import { print, rulesetsWith, theInstance, type AuthoringFlags } from './shared.js';
import { verdictLines } from './verdict-text.js';

export async function explainCommand(
  id: string,
  file: string | undefined,
  key: string | undefined,
  flags: AuthoringFlags,
): Promise<number> {
  const rulesets = await rulesetsWith(flags, (source) => source.get('id')?.text === id, id);
  const rule = findRule(id, rulesets);
  if (file === undefined) {
    const manual = manualOf(rule, rulesets);
    return print({ data: { rule: manual }, lines: manualLines(manual, flags.all) }, flags);
  }
  const dataset = datasetOf([await openFile(file, rulesets.plugins)]);
  const element = key === undefined ? undefined : theInstance(dataset, key, file);
  const verdict = await explainVerdict(rule, dataset, rulesets, {
    element,
    mostThings: flags.all ? Infinity : undefined,
  });
  const isComputed = rule.classes.some((name) => rulesets.registry.subjects.has(name));
  const kinds = rule.classes.join(' or ');
  const none = !element
    ? `There is no ${kinds} in ${file}.`
    : isComputed
      ? `No ${kinds} involves ${element.label}.`
      : `The rule is for ${kinds}, so it does not apply to ${element.label}.`;
  return print(
    { data: { file, ...verdict }, lines: verdictLines(rule, verdict, { file, none, all: flags.all }) },
    flags,
  );
}

function findRule(id: string, { rules }: Rulesets): Rule {
  const rule = rules.find((candidate) => candidate.id === id);
  if (rule) return rule;
  const shipped = loadShipped();
  if (shipped.has(id))
    throw new UsageError(`"${id}" is a ruleset, not a rule. "ifcrules rules ${id}" lists its rules.`);
  const written = [...shipped.values()].flatMap(({ lineage }) => lineage.flatMap(rulesIn));
  const ids = [...new Set([...rules.map((one) => one.id), ...written.map((one) => one.at('id').text)])];
  const citing = written.filter((one) =>
    one
      .get('refs')
      ?.items()
      .some(({ text }) => text === id),
  );
  const alike = new Set([
    ...citing.map((one) => one.at('id').text),
    ...ids.filter((one) => one.toLowerCase().includes(id.toLowerCase())),
  ]);
  const hint =
    alike.size > 0
      ? ` Did you mean ${[...alike]
          .slice(0, 6)
          .map((one) => `"${one}"`)
          .join(' or ')}?`
      : suggest(id, ids);
  throw new UsageError(
    `There is no rule "${id}".${hint || ' If it is your own, name its file with -r. "ifcrules rules NAME" lists the ids of a ruleset.'}`,
  );
}
