import { groupBy, RulesetError, type Problem } from '../../../engine/index.js';
import { PROJECT_FILE } from '../../api/project.js';
import type { RulesetOptions, Rulesets } from '../../api/rulesets.js';
import type { Report } from '../../report/types.js';
import { isEnriching, type Parameter, type Review, type Setup, type Verdict } from '../protocol.js';
import { asListed, confined, prepare } from './prepare.js';

export interface ReviewOptions extends RulesetOptions {
  /** As they were named at the start. */
  readonly pluginNames: readonly string[];
}

export const only = (setup: Setup, fits: (ruleset: string) => boolean): Setup => ({
  ...setup,
  rulesets: setup.rulesets.filter(fits),
});
export const checking = (setup: Setup): Setup => only(setup, (name) => !isEnriching(name));

/** What the editor shows of the ticked rulesets, and those of them that check, unless there are mistakes. */
export async function compile(setup: Setup, options: ReviewOptions): Promise<{ review: Review; rulesets?: Rulesets }> {
  try {
    const [rulesets, enriching] = await confined(setup, () =>
      [checking(setup), only(setup, isEnriching)].map((part) =>
        part.rulesets.length > 0 ? prepare(part, options) : undefined,
      ),
    );
    const used = [...(rulesets?.files ?? []), ...(enriching?.files ?? [])];
    const notices = [...(rulesets?.notices ?? []), ...idlePlugins(used, options.pluginNames)].map(asListed);
    const files = used.map((one) => asListed(one).file);
    return { rulesets, review: { problems: [], notices, parameters: parametersOf(used), files } };
  } catch (error) {
    if (error instanceof RulesetError) return { review: { problems: error.problems.map(asListed), notices: [] } };
    throw error;
  }
}

/** Plugins that the text names, though the studio was not started with them. */
function idlePlugins(files: Rulesets['files'], running: readonly string[]): Problem[] {
  const advice = `This plugin is not running. The studio runs those that ${PROJECT_FILE} names when it starts.`;
  const named = files.flatMap(({ root }) => root.get('plugins')?.items() ?? []);
  return named.filter(({ text }) => !running.includes(text)).map((source) => source.problem(advice));
}

/** Each parameter with the value that the rulesets give it. */
function parametersOf(files: Rulesets['files']): Parameter[] {
  const declarations = files.flatMap((file) =>
    (file.root.get('parameters')?.entries() ?? []).map(([name, source]) => ({ name, source, ruleset: file.name })),
  );
  return [...groupBy(declarations, ({ name }) => name)].map(([name, all]) => {
    const parts = all.map(({ source }) => (source.isMap ? source.value : { default: source.value }));
    const merged = Object.assign({}, ...parts) as Record<string, unknown>;
    const unit = merged.unit ? ` ${String(merged.unit)}` : '';
    const values = [merged.default ?? []].flat();
    const choices = typeof merged.default === 'boolean' ? [true, false] : merged.oneOf;
    const isList = merged.list === true || Array.isArray(merged.default);
    const { description = '' } = merged;
    return {
      name,
      ruleset: all[0].ruleset,
      value: values.map((value) => (typeof value === 'number' ? `${value}${unit}` : String(value))).join(', '),
      description: String(typeof description === 'object' ? Object.values(description ?? {})[0] : description),
      choices: Array.isArray(choices) && !isList ? choices.map(String) : [],
    };
  });
}

export function verdictsOf({ models }: Report, { rules }: Rulesets): Verdict[] {
  const files = new Map(rules.map(({ id, file }) => [id, file]));
  return models[0].rules.map(({ id, status, checked, failed, notEvaluated, reasons }) => {
    const reason = reasons.toSorted((a, b) => b.count - a.count).at(0)?.reason;
    return asListed({ id, file: files.get(id) ?? '', status, checked, failed, notEvaluated, reason });
  });
}
