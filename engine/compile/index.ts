import type { Assignments } from '../assign/assignments.js';
import { compileAssignments } from '../assign/compile.js';
import { groupBy } from '../group-by.js';
import type { Phrases } from '../language/phrasebook.js';
import { Translations } from '../language/translations.js';
import type { Registry } from '../registry/registry.js';
import type { RulesetFile } from '../ruleset/load.js';
import { resolveParameter, type ParameterValues } from '../ruleset/parameters.js';
import { Problems, RulesetError, type Problem } from '../ruleset/problem.js';
import { Scope, type Sharing } from '../ruleset/scope.js';
import { suggest } from '../suggest.js';
import { types } from '../values/types.js';
import { registryFor, type Context, type ProvidedFact } from './context.js';
import { runsFirst } from './action.js';
import { declarationsOf, noticeRivals, noticeUnshared, reviewDeclarations } from './declarations.js';
import type { Named } from './named.js';
import { plainData, rejectUnknownKeys } from './options.js';
import { inRunningOrder, rulesetsInOrder } from './order.js';
import { collectOverrides } from './overrides.js';
import { Reads } from './reads.js';
import { compileRule, type Rule } from './rule.js';

export interface CompiledRules {
  /** In running order, those switched off included. */
  readonly rules: readonly Rule[];
  /** Things that are allowed, but probably not meant. */
  readonly notices: readonly Problem[];
  /** The phrases that the rulesets add for the language, if any. */
  readonly phrases?: Phrases;
  readonly assigned?: Assignments;
  readonly sharing?: Sharing;
}

/** Compiles loaded rulesets, or throws a RulesetError with every mistake found. No input is read. */
export function compileRulesets(
  files: readonly RulesetFile[],
  registry: Registry,
  parameters: ParameterValues = {},
  language?: string,
  sharing: Sharing = {},
): CompiledRules {
  const [problems, notices] = [new Problems(), new Problems()];
  const translations = new Translations(files, language, problems, registry.translations);
  const scopes = Scope.ofHeads(files, sharing);
  const provided = new Map(scopes.map((scope) => [scope, new Map<string, ProvidedFact[]>()]));
  const bases = scopes.map((scope) => ({
    registry,
    parameters,
    language,
    translations,
    phrasebook: translations.phrasebook,
    notices,
    scope,
    provided: provided.get(scope) ?? new Map<string, ProvidedFact[]>(),
    providedBeside: scope.others.flatMap((other) => provided.get(other) ?? []),
    named: new Map<string, Named>(),
  }));
  /** One for each head that has the file. */
  const contextsOf = (file: RulesetFile): Context[] =>
    bases
      .filter(({ scope }) => scope.head.lineage.includes(file))
      .map((base) => ({
        ...base,
        file,
        registry: registryFor(file, registry),
        reads: new Reads(),
        self: types.thing(),
        subject: types.thing(),
        roles: new Map(),
        expanding: [],
      }));

  const declared = files.flatMap((file) => file.root.get('parameters')?.keys() ?? []);
  for (const name of Object.keys(parameters).filter((given) => !declared.includes(given))) {
    const hint = suggest(name, declared) || ` They have ${[...new Set(declared)].join(', ') || 'none'}.`;
    problems.add({ file: `--set ${name}`, message: `The rulesets have no parameter "${name}".${hint}` });
  }
  for (const context of files.flatMap(contextsOf)) verifyDeclarations(context, problems);
  const assigned = compileAssignments(
    files.map((file) => contextsOf(file)[0]),
    problems,
  );

  const overrides = new Map(scopes.map((scope) => [scope, collectOverrides(scope.head.lineage, problems)]));
  const written = rulesetsInOrder(files).flatMap((file) =>
    (file.root.get('rules')?.items() ?? []).map((source) => ({ source, file })),
  );
  const isFirst = ({ source, file }: (typeof written)[0]): boolean => runsFirst(source, registryFor(file, registry));
  written.sort((a, b) => Number(isFirst(b)) - Number(isFirst(a)));
  const rules = inRunningOrder(written, problems).flatMap(({ source, file }) =>
    asOneRule(
      contextsOf(file).flatMap((context) => {
        const own = overrides.get(context.scope)?.get(source.at('id').text) ?? [];
        return problems.attempt(() => compileRule(source, own, { ...context, assigned })) ?? [];
      }),
    ),
  );
  const lent = scopes.flatMap((scope) =>
    scope.missed.filter(({ file, section, name }) => !scope.wasUsed(file, section, name)),
  );
  if (lent.length > 0 && !sharing.lent) return compileRulesets(files, registry, parameters, language, { lent });
  // A rule that did not compile has not marked the names it reads, so those are reviewed only after.
  problems.throwIfAny();
  reviewDeclarations(
    files.flatMap((file) => declarationsOf(contextsOf(file)[0])),
    problems,
  );
  for (const [scope, own] of overrides) {
    noticeRivals(scope.head, notices);
    noticeUnshared(scope, own, rules, notices);
  }
  problems.throwIfAny();
  if (!rules.some((rule) => rule.enabled)) {
    const message = 'Every rule is switched off, so nothing would be checked.';
    throw new RulesetError([{ file: files.at(-1)?.file ?? 'rulesets', message }]);
  }
  const notice = translations.noticeOfUnknownLanguage();
  if (notice) notices.add(notice);
  return { rules, notices: notices.all, phrases: translations.ownPhrases, assigned, sharing };
}

/** A rule as each head has compiled it. Those that read the same are one; the others become its variants. */
function asOneRule(compiled: readonly Rule[]): Rule[] {
  const enabled = compiled.filter((rule) => rule.enabled);
  if (enabled.length <= 1) return [...enabled, ...compiled].slice(0, 1);
  const [first, ...variants] = [...groupBy(enabled, ({ reads }) => reads.key).values()].map((alike) => ({
    ...alike[0],
    heads: alike.flatMap(({ heads }) => heads),
  }));
  return [variants.length > 0 ? { ...first, variants } : first];
}

/** Checks parameters and settings, whether or not a rule reads them. */
function verifyDeclarations(context: Context, problems: Problems): void {
  const { file, scope, registry } = context;
  for (const name of file.root.get('parameters')?.keys() ?? []) {
    problems.attempt(() => resolveParameter(name, scope.history(file, 'parameters', name), context.parameters));
  }
  for (const [group, values] of file.root.get('settings')?.entries() ?? []) {
    problems.attempt(() => {
      const specs = registry.settings.get(group)?.options;
      if (!specs) throw values.error(`Unknown settings "${group}".${suggest(group, registry.settings.keys())}`, 'key');
      rejectUnknownKeys(values, specs, `"${group}"`);
      for (const [name, value] of values.entries()) plainData(value, specs[name].type, context);
    });
  }
}
