import { about, type Context } from '../compile/context.js';
import { factsFor, notAFactOf } from '../compile/fact.js';
import { dereference, findClass } from '../compile/literal.js';
import { compileOptions, plainData } from '../compile/options.js';
import { Reads } from '../compile/reads.js';
import { applicability } from '../compile/rule.js';
import { groupBy } from '../group-by.js';
import { isShipped } from '../package-path.js';
import type { FactDefinition } from '../registry/definitions.js';
import type { Problem, Problems } from '../ruleset/problem.js';
import type { Source } from '../ruleset/source.js';
import { Decision } from '../run/decision.js';
import { suggest } from '../suggest.js';
import { madeFrom } from '../values/data-key.js';
import { commonType, types, type ValueType } from '../values/types.js';
import { Unknown, type Value } from '../values/value.js';
import { Assignments, type Assignment } from './assignments.js';
import { readForm, typedCell } from './form.js';

/** The keys of an entry that say what it is for. All others are facts. */
const SELECTING = ['for', 'when', 'unless', 'elements'];

const asText = (text: string, file: string): { text: string; file: string } => ({ text, file });

/** The assignments of all rulesets, which hold for every rule of the run. Undefined where there are none. */
export function compileAssignments(contexts: readonly Context[], problems: Problems): Assignments | undefined {
  const list: Assignment[] = [];
  for (const context of contexts) {
    for (const entry of context.file.root.get('assign')?.items() ?? []) {
      // A condition sees what is assigned above it, so that no assignment can depend on itself.
      const earlier = { ...context, named: new Map(), reads: new Reads(), assigned: gathered([...list], context) };
      const compiled = problems.attempt(() =>
        entry.isMap ? compileEntry(entry, earlier) : compileForm(entry, earlier, problems),
      );
      for (const assignment of compiled ?? []) list.push(assignment);
    }
  }
  for (const name of new Set(list.flatMap(({ values }) => [...values.keys()]))) {
    for (const { file, notices } of contexts) {
      const own = isShipped(file.file) ? undefined : file.root.get('facts')?.get(name);
      const message = `Rules that read this "${name}" do not see what "assign" says of the built-in one.`;
      if (own) notices.add(own.problem(message, 'key'));
    }
  }
  for (const notice of otherSpellings(list)) contexts[0].notices.add(notice);
  return gathered(list, contexts[0]);
}

/** "Flat A" and "flat a" are two dwellings, with limits between them that nobody meant. */
function otherSpellings(list: readonly Assignment[]): Problem[] {
  const texts = list.flatMap(({ place, values }) =>
    [...values].flatMap(([fact, text]) => (typeof text === 'string' ? { place, fact, text } : [])),
  );
  const alike = groupBy(texts, ({ fact, text }) => `${fact} ${text.normalize().replace(/\s/g, '').toLowerCase()}`);
  return [...alike.values()].flatMap(([{ fact, text }, ...others]) => {
    const other = others.find((one) => one.text !== text);
    if (!other) return [];
    return {
      ...other.place,
      message: `"${other.text}" is another ${fact} than "${text}". If they are one, spell them alike.`,
    };
  });
}

/** Equal assignments share the results of analyses, though they were compiled apart. */
function gathered(list: readonly Assignment[], { registry }: Context): Assignments | undefined {
  if (list.length === 0) return undefined;
  const said = list.map(({ classes, names, reads, values }) => [classes, names, reads, [...values]]);
  return madeFrom(new Assignments(list, registry), JSON.stringify(said));
}

function compileEntry(entry: Source, outer: Context): Assignment[] {
  const written = entry
    .get('for')
    ?.items()
    .map((item) => classOfInput(item, outer));
  const given = entry.entries().filter(([key]) => !SELECTING.includes(key));
  if (given.length === 0) throw entry.error(`This assigns nothing. Add one of ${assignableIn(outer).join(', ')}.`);
  const base = about(outer, types.thing(...(written ?? [])));
  const facts = given.map(([name, source]) => assignable(name, source, base));
  const classes = written ?? ownersOf(facts.flat());
  const values = new Map(
    given.map(([name, source], index) => [name, valueOf(source, typeOf(facts[index], source, base), base)]),
  );
  const subject = types.thing(...classes);
  const conditions = applicability(entry, about({ ...outer, subject }, subject));
  const when = conditions.length > 0 ? new Decision({ kind: 'all', children: conditions }) : undefined;
  outer.reads.written.set('assign', entry);
  const elements = entry.get('elements')?.items();
  const identifiers = [...outer.registry.identifiers.keys()].slice(0, 2);
  return (elements ?? [entry]).map((source) => ({
    place: source.problem(''),
    names: elements ? [[identifiers, source.spelling]] : [],
    classes,
    when,
    reads: when && outer.reads.key,
    values,
  }));
}

function compileForm(reference: Source, context: Context, problems: Problems): Assignment[] {
  const { text, file } = context.file.dataFiles.load(reference, asText) as ReturnType<typeof asText>;
  const { titles, rows, notices } = readForm(
    text,
    file,
    [...context.registry.identifiers.keys()],
    assignableIn(context),
  );
  for (const notice of notices) context.notices.add(notice);
  const columns = new Map(
    [...titles].map(([name, title]) => {
      const facts = assignable(name, title, context, [...context.registry.identifiers.keys()]);
      return [name, { facts, type: typeOf(facts, title, context) }];
    }),
  );
  return rows.flatMap(({ place, names, cells }) => {
    const given = [...columns].flatMap(([name, column]) => {
      const cell = cells.get(name);
      const value = cell && problems.attempt(() => valueOf(typedCell(cell, column.type), column.type, context));
      return cell ? [{ name, value, ...column }] : [];
    });
    const values = new Map(given.map(({ name, value }) => [name, value]));
    return { place, names, values, classes: ownersOf(given.flatMap(({ facts }) => facts)) };
  });
}

function classOfInput(source: Source, context: Context): string {
  const name = findClass(source, source.text, context);
  if (!context.registry.subjects.has(name)) return name;
  throw source.error(`"${name}" is worked out from the model, so nothing can be assigned to it. Name a class.`);
}

const ownersOf = (facts: readonly FactDefinition<unknown>[]): string[] => [
  ...new Set(facts.flatMap(({ on }) => on ?? [])),
];

const assignableIn = ({ registry }: Context): string[] =>
  [...registry.facts].flatMap(([name, facts]) => (facts.some((fact) => fact.assignable) ? name : []));

function assignable(name: string, place: Source, context: Context, otherKeys = SELECTING): FactDefinition<unknown>[] {
  // A plugin's namesake that cannot be assigned leaves the built-in fact, which shipped rules read.
  const facts = [context.registry, context.registry.views.builtIn]
    .map((registry) => factsFor(name, { ...context, registry }).filter((fact) => fact.assignable))
    .find(({ length }) => length > 0);
  if (facts) return facts;
  const known = assignableIn(context);
  if (known.includes(name)) throw place.error(notAFactOf(name, context), 'key');
  const remark = otherKeys === SELECTING ? '' : ' Start the title of a column of your own with #.';
  const hint = suggest(name, [...known, ...otherKeys]) || ` These can: ${known.join(', ')}.${remark}`;
  throw place.error(`"${name}" is no fact that can be assigned.${hint}`, 'key');
}

function typeOf(facts: readonly FactDefinition<unknown>[], place: Source, context: Context): ValueType {
  return commonType(
    facts.map((fact) => {
      const fixed = fact.refine && compileOptions(fact, undefined, place, context).fixed;
      return (fixed && !(fixed instanceof Unknown) && fact.refine?.(fixed)) || fact.type;
    }),
  );
}

function valueOf(written: Source, type: ValueType, context: Context): Value {
  const source = dereference(written, context);
  if (source instanceof Unknown) throw written.error(`Cannot go on: ${source.reason}`);
  if (type.kind === 'text' && /^none$/i.test(source.text) && !type.choices?.includes(source.text)) return undefined;
  // The form writes yes and no, which YAML reads as text.
  const isWord = type.kind === 'boolean' && !type.list && typeof source.value === 'string';
  return plainData(isWord ? typedCell(source, type) : source, type, context) as Value;
}
