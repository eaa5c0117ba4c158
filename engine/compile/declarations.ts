import { isShipped } from '../package-path.js';
import type { RulesetFile } from '../ruleset/load.js';
import type { Problems } from '../ruleset/problem.js';
import { sectionOf, type Definition, type Scope, type Section } from '../ruleset/scope.js';
import type { Source } from '../ruleset/source.js';
import { suggest } from '../suggest.js';
import { types } from '../values/types.js';
import type { Context } from './context.js';
import { verifyTable } from './lookup.js';
import { compileNamedCondition, compileNamedFact } from './named.js';
import type { Override, Rule } from './rule.js';

const SECTIONS = ['parameters', 'conditions', 'facts', 'tables'] as const;

export interface Declaration {
  readonly section: Section;
  readonly name: string;
  readonly source: Source;
  readonly context: Context;
}

export function declarationsOf(context: Context): Declaration[] {
  return SECTIONS.flatMap((section) =>
    (context.file.root.get(section)?.entries() ?? []).map(([name, source]) => ({ section, name, source, context })),
  );
}

/** Looks at the names that rulesets declare, once all rules are compiled and it is known which of them are read. */
export function reviewDeclarations(declarations: readonly Declaration[], problems: Problems): void {
  const unused = declarations.filter(
    ({ section, name, context }) => !context.scope.wasUsed(context.file, section, name),
  );
  declarations.forEach(noticeReplacement);
  for (const declaration of unused) problems.attempt(() => reviewUnused(declaration));
}

function inheritedNames({ section, context: { file, scope } }: Declaration): string[] {
  return file.lineage.filter((other) => other !== file).flatMap((other) => scope.names(other, section));
}

/** An author whose own rules read a name may not know that inherited rules read it too. */
function noticeReplacement(declaration: Declaration): void {
  const { section, name, source, context } = declaration;
  if (section === 'parameters' || !context.scope.wasUsedBy(context.file, section, name)) return;
  if (!inheritedNames(declaration).includes(name)) return;
  const message = `This replaces the inherited "${name}", for the inherited rules too. If that is not meant, rename it.`;
  context.notices.add(source.problem(message, 'key'));
}

/** Within one ruleset an inherited name has one meaning, which the author of the overruled file may not expect. */
export function noticeRivals(head: RulesetFile, notices: Problems): void {
  for (const section of SECTIONS) {
    for (const name of new Set(head.lineage.flatMap(({ root }) => root.get(section)?.keys() ?? []))) {
      const given = head.lineage.flatMap((file) => {
        const source = file.root.get(section)?.get(name);
        return source ? { file, source } : [];
      });
      const last = given[given.length - 1];
      const shared = given.filter(({ file }) => last.file.lineage.includes(file));
      for (const rival of given.filter(({ file }) => shared.some((base) => file.lineage.includes(base.file))))
        noticeOverruled(rival, last, name, head, notices);
    }
  }
}

/** The same for a setting, where a rule reads the one in force. */
export function noticeRivalSettings(inForce: Definition, section: Section, name: string, context: Context): void {
  const { head } = context.scope;
  for (const file of head.lineage.filter(({ lineage }) => lineage.includes(context.file))) {
    const source = sectionOf(file, section)?.get(name);
    if (source && !isShipped(file.file)) noticeOverruled({ file, source }, inForce, name, head, context.notices);
  }
}

function noticeOverruled(
  { file, source }: Definition,
  inForce: Definition,
  name: string,
  head: RulesetFile,
  notices: Problems,
): void {
  if (inForce.file.lineage.includes(file)) return;
  if (JSON.stringify(source.value) === JSON.stringify(inForce.source.value)) return;
  const advice = head.lineage.includes(head)
    ? 'To check both values, give the two rulesets side by side, each with its own -r.'
    : 'A model is enriched with one value, so keep only the one that you mean.';
  const message = `"${inForce.file.name}" sets "${name}" too, and its value holds for what both inherit. ${advice}`;
  notices.add(source.problem(message, 'key'));
}

/** Says what one ruleset changes for itself alone, where no variant in the report would show it. */
export function noticeUnshared(
  scope: Scope,
  overrides: ReadonlyMap<string, readonly Override[]>,
  rules: readonly Rule[],
  notices: Problems,
): void {
  const advice = 'If it should, list both under "extends" in one ruleset.';
  const beside = (names: string): string => `This does not hold for ${names}, given beside it. ${advice}`;
  for (const { source } of scope.missed) notices.add(source.problem(beside(`"${scope.head.name}"`), 'key'));
  for (const rule of rules.filter((one) => one.enabled)) {
    const heads = [rule, ...(rule.variants ?? [])].flatMap((one) => one.heads);
    const off = overrides.get(rule.id)?.findLast(({ source }) => source.get('enabled'));
    if (off && !isShipped(off.file.file) && !heads.includes(scope.head))
      notices.add(off.source.problem(beside(heads.map(({ name }) => `"${name}"`).join(', ')), 'key'));
  }
}

function reviewUnused(declaration: Declaration): void {
  const { section, name, source, context } = declaration;
  const inherited = inheritedNames(declaration);
  const hint = inherited.includes(name) ? '' : suggest(name, inherited);
  const message = `No rule uses "${name}", so it has no effect.${hint}`;
  // A misspelt parameter would leave the inherited limit in force.
  if (hint && section === 'parameters') throw source.error(message, 'key');
  context.notices.add(source.problem(message, 'key'));

  // No rule says what it is for, so it is held to what any subject, with any rule's roles, allows.
  const roles = context.file.lineage
    .flatMap(({ root }) => root.get('rules')?.items() ?? [])
    .flatMap((rule) => rule.get('roles')?.keys() ?? []);
  const anywhere = { ...context, roles: new Map(roles.map((role) => [role, types.thing()])) };
  if (section === 'conditions') compileNamedCondition(name, source, anywhere);
  if (section === 'facts') compileNamedFact(name, source, anywhere);
  if (section === 'tables') verifyTable(source, anywhere);
}
