import type { Assignments } from '../assign/assignments.js';
import { compileActions } from '../compile/action.js';
import { about, within, type Context } from '../compile/context.js';
import { Reads } from '../compile/reads.js';
import { compileRoles } from '../compile/roles.js';
import type { Rule } from '../compile/rule.js';
import { Translations } from '../language/translations.js';
import { isShipped, packagePath } from '../package-path.js';
import type { Registry } from '../registry/registry.js';
import type { RulesetFile } from '../ruleset/load.js';
import type { ParameterValues } from '../ruleset/parameters.js';
import { Problems } from '../ruleset/problem.js';
import { heirOf, Scope, type Sharing } from '../ruleset/scope.js';
import { types } from '../values/types.js';

/** Compiled rulesets with what they were compiled from. */
export interface Inspected {
  readonly rules: readonly Rule[];
  readonly files: readonly RulesetFile[];
  readonly registry: Registry;
  readonly parameters: ParameterValues;
  readonly language?: string;
  readonly assigned?: Assignments;
  readonly sharing?: Sharing;
}

/** Where the compiler stood when it reached the rule, so that parts of it can be compiled one by one. */
export function contextOfRule(rulesets: Inspected, rule: Rule): Context {
  const scope = Scope.ofHeads(rulesets.files, rulesets.sharing).find(({ head }) => head === rule.heads[0]);
  const place = rulesets.rules.findIndex(({ id }) => id === rule.id);
  const context = after(rulesets.rules.slice(0, place), rulesets);
  return enter(rule, { ...context, scope: scope ?? context.scope, named: new Map() }, rulesets);
}

/** Where a new rule on this class would stand, in a ruleset that extends all of these. */
export function contextOfClass(rulesets: Inspected, className: string): Context {
  const subject = types.thing(className);
  return about({ ...after(rulesets.rules, rulesets), subject }, subject);
}

/** The same place for a shipped rule, from which users' own names and plugins hide nothing. */
export function asShipped(context: Context): Context {
  const lineage = context.file.lineage.filter(({ file }) => isShipped(file));
  return within(context, { ...context.file, file: packagePath('rulesets', 'heir'), lineage });
}

/** Makes the facts that a rule's actions give known to what is compiled next. */
export function declareResults(rule: Rule, context: Context): void {
  compileActions(rule.source, rule.reads, context);
}

function after(earlier: readonly Rule[], rulesets: Inspected): Context {
  const { files, registry, parameters, language, assigned } = rulesets;
  const translations = new Translations(files, language, new Problems(), registry.translations);
  const heir = heirOf(files);
  const context: Context = {
    registry,
    parameters,
    language,
    assigned,
    translations,
    phrasebook: translations.phrasebook,
    scope: Scope.ofHeads([heir])[0],
    notices: new Problems(),
    provided: new Map(),
    providedBeside: [],
    named: new Map(),
    reads: new Reads(),
    file: heir,
    self: types.thing(),
    subject: types.thing(),
    roles: new Map(),
    expanding: [],
  };
  for (const rule of earlier) if (rule.actions.length > 0) declareResults(rule, enter(rule, context, rulesets));
  return context;
}

function enter(rule: Rule, base: Context, { files }: Inspected): Context {
  const subject = types.thing(...rule.classes);
  const file = files.find((candidate) => candidate.file === rule.file) ?? base.file;
  const context = about({ ...within(base, file), subject }, subject);
  const roles = rule.source.get('roles');
  return roles ? { ...context, roles: compileRoles(roles, context).types } : context;
}
