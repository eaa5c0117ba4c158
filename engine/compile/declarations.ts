import type { RulesetFile } from '../ruleset/load.js';
import type { Problems } from '../ruleset/problem.js';
import type { Section } from '../ruleset/scope.js';
import type { Source } from '../ruleset/source.js';
import { suggest } from '../suggest.js';
import { types } from '../values/types.js';
import type { Context } from './context.js';
import { verifyTable } from './lookup.js';
import { compileNamedCondition, compileNamedFact } from './named.js';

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

/** Within one ruleset an inherited parameter has one value, which the author of the overruled file may not expect. */
export function noticeRivals({ lineage }: RulesetFile, notices: Problems): void {
  for (const name of new Set(lineage.flatMap(({ root }) => root.get('parameters')?.keys() ?? []))) {
    const given = lineage.flatMap((file) => {
      const source = file.root.get('parameters')?.get(name);
      return source ? { file, source } : [];
    });
    const last = given[given.length - 1];
    const shared = given.filter(({ file }) => last.file.lineage.includes(file));
    for (const { file, source } of given.filter((one) => !shared.includes(one))) {
      const isInherited = shared.some((base) => file.lineage.includes(base.file));
      if (!isInherited || JSON.stringify(source.value) === JSON.stringify(last.source.value)) continue;
      const advice = 'To check both values, give the two rulesets side by side, each with its own -r.';
      const message = `"${last.file.name}" sets "${name}" too and comes later under "extends", so its value holds for what both inherit. ${advice}`;
      notices.add(source.problem(message, 'key'));
    }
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
