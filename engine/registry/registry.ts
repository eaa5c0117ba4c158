import { withAssigned } from '../assign/assignable.js';
import { OPERATORS } from '../builtins/operators.js';
import { KEYWORDS } from '../compile/keywords.js';
import type { Phrases } from '../language/phrasebook.js';
import { checkedPhrases, languageTag } from '../language/shipped.js';
import type { ValueType } from '../values/types.js';
import type { Thing, Value } from '../values/value.js';
import type { DeclaredAnalysis } from './analysis.js';
import type {
  ActionDefinition,
  ClassFamily,
  Configurable,
  FactDefinition,
  OperatorDefinition,
  Options,
  SettingsDefinition,
  SubjectDefinition,
} from './definitions.js';

const KINDS = ['subjects', 'facts', 'operators', 'actions', 'settings', 'analyses'] as const;
type Kind = (typeof KINDS)[number];
type AddFact<T> = (name: string, type: ValueType, description: string, read: (thing: T) => Value) => void;

/** Everything that rules can name. Built-in domains and users' plugins add to it in the same way. */
export class Registry<Input = unknown> {
  readonly subjects = new Map<string, SubjectDefinition<Input>>();
  readonly facts = new Map<string, FactDefinition<Input>[]>();
  readonly operators = new Map<string, OperatorDefinition>();
  readonly actions = new Map<string, ActionDefinition<Input>>();
  readonly settings = new Map<string, SettingsDefinition>();
  readonly analyses = new Map<string, DeclaredAnalysis>();
  readonly families: ClassFamily<Input>[] = [];
  /** What `assign` can call a thing by, under the title of a column. The first is unique, and the second its name. */
  readonly identifiers = new Map<string, (thing: Thing) => readonly string[]>();

  /** What shipped rulesets can name, and what all others can. They differ once `endBuiltIns` has been called. */
  views: { readonly builtIn: Registry<Input>; readonly all: Registry<Input> } = { builtIn: this, all: this };
  /** The phrases that plugins bring, by language tag in lower case. */
  readonly translations = new Map<string, Phrases>();

  constructor() {
    for (const operator of OPERATORS) this.addOperator(operator);
  }

  /** What is added from now on hides a built-in namesake, so that a plugin outlives a release that takes its name. */
  endBuiltIns(): void {
    if (this.isPastBuiltIns) return;
    const builtIn = new Registry<Input>();
    for (const kind of KINDS) for (const [name, definition] of this[kind]) builtIn[kind].set(name, definition as never);
    builtIn.families.push(...this.families);
    for (const [title, read] of this.identifiers) builtIn.identifiers.set(title, read);
    this.views = builtIn.views = { builtIn, all: this };
  }

  // The casts below erase a definition's own types; the compiler checks classes and options before it calls one.

  addSubject<T extends Thing, O = Options>(subject: SubjectDefinition<Input, T, O>): void {
    const isHiding = this.isHideable('subjects', subject.name);
    this.addOnce('subjects', 'subject', this.withAnalyses(subject));
    if (!isHiding) return;
    // The facts of the hidden subject could not read the things of this one.
    for (const [name, facts] of this.facts) {
      const narrowed = facts.map((fact) =>
        fact.plugin ? fact : { ...fact, on: fact.on?.filter((on) => on !== subject.name) },
      );
      this.facts.set(
        name,
        narrowed.filter(({ on }) => on?.length !== 0),
      );
    }
  }

  addFact<T extends Thing, O = Options>(fact: FactDefinition<Input, T, O>): void {
    const namesakes = this.facts.get(fact.name) ?? [];
    const isTaken = namesakes
      .filter((other) => other.plugin || !this.isPastBuiltIns)
      .some((other) => other.on?.some((className) => fact.on?.includes(className) ?? true) ?? true);
    if (this.isHideable('operators', fact.name)) this.operators.delete(fact.name);
    if (isTaken || this.operators.has(fact.name) || KEYWORDS.includes(fact.name)) throw nameTaken('fact', fact.name);
    const [own, source] = withAssigned(this.withAnalyses(fact) as unknown as FactDefinition<Input>);
    this.facts.set(fact.name, [...namesakes, own]);
    if (source) this.addFact(source);
  }

  /** A short way to add facts without options to some subjects. */
  factsOn<T extends Thing>(...on: string[]): AddFact<T> {
    return (name, type, description, read) => this.addFact<T>({ name, on, type, description, read });
  }

  addOperator(operator: OperatorDefinition): void {
    if (this.isHideable('facts', operator.name)) this.facts.delete(operator.name);
    if (this.facts.has(operator.name) || KEYWORDS.includes(operator.name)) throw nameTaken('operator', operator.name);
    this.addOnce('operators', 'operator', operator);
  }

  addAction<T extends Thing, O = Options>(action: ActionDefinition<Input, T, O>): void {
    if (action.name === 'set') throw nameTaken('action', action.name);
    this.addOnce('actions', 'action', this.withAnalyses(action));
  }

  addSettings(settings: SettingsDefinition): void {
    if (this.settings.get(settings.name) !== settings) this.addOnce('settings', 'settings group', settings);
  }

  /** Adds its settings groups too. An analysis that a subject, fact or action names is added with that. */
  addAnalysis(analysis: DeclaredAnalysis): void {
    if (this.analyses.get(analysis.name) === analysis) return;
    this.addOnce('analyses', 'analysis', analysis);
    for (const settings of analysis.settings ?? []) this.addSettings(settings);
    for (const other of analysis.analyses ?? []) this.addAnalysis(other);
  }

  /** The definition, with the settings of its analyses among its own. */
  private withAnalyses<D extends Configurable>(definition: D): D {
    const { analyses, settings = [] } = definition;
    if (!analyses) return definition;
    for (const analysis of analyses) this.addAnalysis(analysis);
    const theirs = analyses.flatMap((analysis) => analysis.settings ?? []).map(({ name }) => name);
    return { ...definition, settings: [...new Set([...theirs, ...settings])] };
  }

  private get isPastBuiltIns(): boolean {
    return this.views.builtIn !== this.views.all;
  }

  /** Whether the name has its built-in meaning alone, which a plugin may hide. */
  private isHideable(kind: Kind, name: string): boolean {
    if (!this.isPastBuiltIns || !this[kind].has(name)) return false;
    if (kind === 'facts') return !this.facts.get(name)?.some(({ plugin }) => plugin);
    return this[kind].get(name) === this.views.builtIn[kind].get(name);
  }

  private addOnce(kind: Kind, noun: string, definition: { readonly name: string }): void {
    const { name } = definition;
    if (this[kind].has(name) && !this.isHideable(kind, name)) throw nameTaken(noun, name);
    this[kind].set(name, definition as never);
  }

  /** Translations of a plugin's phrases, by their English, as under `phrases` in a ruleset. */
  addTranslations(language: string, phrases: Readonly<Record<string, string | Phrases>>): void {
    if (typeof language !== 'string') throw new Error('addTranslations needs a language first, such as "de".');
    const tag = languageTag(language);
    this.translations.set(tag, { ...this.translations.get(tag), ...checkedPhrases(phrases) });
  }

  addClasses(family: ClassFamily<Input>): void {
    this.families.push(family);
  }

  /** The proper spelling of a subject or class. */
  findClass(name: string): string | undefined {
    if (this.subjects.has(name)) return name;
    return this.families.map((family) => family.find(name)).find((found) => found !== undefined);
  }

  classNames(): string[] {
    return [...this.subjects.keys(), ...this.families.flatMap((family) => [...family.names()])];
  }

  isA(thing: Thing, className: string): boolean {
    if (thing.className === className) return true;
    for (const family of this.families) if (family.isA(thing, className)) return true;
    return false;
  }

  /** Whether a thing can belong to a class from each list; a list that is not known fits anything. */
  overlaps(some: readonly string[] | undefined, others: readonly string[] | undefined): boolean {
    if (!some || !others) return true;
    return some.some((a) => others.some((b) => a === b || this.families.some((family) => family.overlaps(a, b))));
  }
}

function nameTaken(kind: string, name: string): Error {
  return new Error(`Cannot add the ${kind} "${name}": that name is taken.`);
}
