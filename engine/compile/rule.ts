import type { Phrasebook } from '../language/phrasebook.js';
import type { RulesetFile } from '../ruleset/load.js';
import type { Source } from '../ruleset/source.js';
import { limitsIn } from '../run/limits.js';
import { Decision, type Condition, type Leaf } from '../run/decision.js';
import type { Severity } from '../run/result.js';
import { types } from '../values/types.js';
import { Unknown } from '../values/value.js';
import { compileActions, type Action } from './action.js';
import { compileConditions } from './condition.js';
import { about, within, type Context, type Expression } from './context.js';
import { dereference, findClass } from './literal.js';
import { compileSubjectOf } from './path.js';
import type { Reads } from './reads.js';
import { compileRoles, type Roles } from './roles.js';
import { compileSelection, type Selector } from './selection.js';
import { compileWording, mayExplain, type Wording } from './wording.js';

export type { Wording };

export interface Rule {
  readonly id: string;
  readonly ruleset: string;
  readonly file: string;
  readonly source: Source;
  readonly description: string;
  readonly severity: Severity;
  readonly enabled: boolean;
  readonly refs: readonly string[];
  readonly needs: readonly string[];
  readonly classes: readonly string[];
  /** True for `find`, where every subject that meets `when` is a finding. */
  readonly isSearch: boolean;
  /** Whether a search's findings need to know why `when` held, which takes time to find out. */
  readonly explainsSearch: boolean;
  readonly mustApply: boolean;
  readonly ifMissing: 'not-evaluated' | 'fail' | 'skip';
  readonly select: Selector;
  readonly roles?: Roles;
  readonly when?: Decision;
  readonly actions: readonly Action[];
  readonly require?: Decision;
  readonly limits: readonly Leaf[];
  /** In order of precedence; each part of a finding comes from the first that fits and has it. */
  readonly wordings: readonly Wording[];
  readonly phrasebook: Phrasebook;
  readonly groupBy?: Expression;
  readonly data: readonly (readonly [name: string, Expression])[];
  readonly reads: Reads;
  /** The rulesets, of those given side by side, for which it runs. */
  readonly heads: readonly RulesetFile[];
  /** The same rule for other such rulesets, which adapt it in another way. */
  readonly variants?: readonly Rule[];
}

export interface Override {
  readonly source: Source;
  readonly file: RulesetFile;
}

export function compileRule(source: Source, overrides: readonly Override[], base: Context): Rule {
  const id = source.at('id').text;
  const selector = subjectKey(source);
  const written = dereference(selector, base);
  if (written instanceof Unknown) throw selector.error(`Cannot go on: ${written.reason}`);
  const classes = written.items().map((item) => findClass(item, item.text, base));
  const subject = types.thing(...classes);
  const plainContext = about({ ...base, subject }, subject);
  const roles = optional(source.get('roles'), (given) => compileRoles(given, plainContext));
  const context = { ...plainContext, roles: roles?.types ?? plainContext.roles };

  const layers = [{ source, file: base.file }, ...overrides];
  const latest = (key: string): Source | undefined =>
    layers.findLast((layer) => layer.source.get(key))?.source.get(key);
  // Overrides come first: they narrow the rule cheaply, and leave the rule's own last test as the one that {actual} shows.
  const conditions = layers.toReversed().flatMap((layer) => applicability(layer.source, within(context, layer.file)));
  const when = conditions.length > 0 ? new Decision({ kind: 'all', children: conditions }) : undefined;
  const enabled = latest('enabled')?.value !== false;
  const actions = compileActions(source, enabled ? base.reads : undefined, context);
  const requirement = optional(source.get('require'), (given) => compileConditions(given, context));
  const texts = (key: string): string[] => (source.get(key)?.items() ?? []).map((item) => item.text);
  const place = { id, source, file: base.file };
  const wordings = [
    ...overrides.toReversed().map((override) => compileWording({ id, ...override, isOverride: true }, context)),
    ...(source.get('cases')?.items() ?? []).map((item, caseIndex) => ({
      ...compileWording({ ...place, source: item, caseIndex }, context),
      when: new Decision(compileConditions(item.at('when'), context)),
    })),
    compileWording(place, context),
  ];
  const description = base.translations.textOf(place, 'description').chosen?.source.text.trim() ?? '';
  const { reads } = base;
  reads.written.set(
    'texts',
    JSON.stringify([description, wordings.flatMap(({ texts }) => Object.values(texts ?? {}))]),
  );
  for (const [index, layer] of layers.filter(({ source }) => source.keys().some(bearsOnOutcome)).entries()) {
    for (const key of layer.source.keys().filter(bearsOnOutcome))
      reads.written.set(`${index} ${layer.file.file} ${key}`, layer.source.at(key));
  }

  return {
    id,
    ruleset: base.file.name,
    file: base.file.file,
    source,
    description,
    severity: (latest('severity')?.value ?? 'error') as Severity,
    enabled,
    refs: texts('refs'),
    needs: texts('needs'),
    classes,
    isSearch: source.get('find') !== undefined,
    explainsSearch: when?.namesThings || !source.get('message') || wordings.some(mayExplain),
    mustApply: source.get('mustApply')?.value === true,
    ifMissing: (latest('ifMissing')?.value ?? 'not-evaluated') as Rule['ifMissing'],
    select: compileSelection(classes, source.get('with'), selector, plainContext),
    roles,
    when,
    actions,
    require: requirement && new Decision(requirement),
    limits:
      requirement && classes.some((name) => base.registry.subjects.get(name)?.keepsLimits) ? limitsIn(requirement) : [],
    wordings,
    phrasebook: base.phrasebook,
    groupBy: optional(source.get('groupBy'), (given) => compileSubjectOf(given, context)),
    data: (source.get('data')?.entries() ?? []).map(([name, given]) => [name, compileSubjectOf(given, context)]),
    reads,
    heads: [base.scope.head],
  };
}

const bearsOnOutcome = (key: string): boolean => !['description', 'refs', 'examples', 'enabled'].includes(key);

function subjectKey(source: Source): Source {
  const [each, search, requirement] = [source.get('for'), source.get('find'), source.get('require')];
  if (each && search) throw search.error('A rule has either "for" or "find", not both.', 'key');
  if (search && requirement) {
    throw requirement.error('"find" reports all that meet "when", so it takes no "require". Use "for" instead.', 'key');
  }
  if (each && !requirement && !source.get('then')) {
    throw source.error('This rule requires nothing, so it could never fail. Add "require", or write "find" for "for".');
  }
  const key = each ?? search;
  if (!key) throw source.error('The rule does not say what it is about. Add "for", such as "for: model" or a class.');
  return key;
}

export function applicability(source: Source, context: Context): Condition[] {
  const [when, unless] = [source.get('when'), source.get('unless')];
  const conditions = when ? [compileConditions(when, context)] : [];
  return unless ? [...conditions, { kind: 'not', child: compileConditions(unless, context, 'any') }] : conditions;
}

function optional<T>(source: Source | undefined, compile: (source: Source) => T): T | undefined {
  return source && compile(source);
}
