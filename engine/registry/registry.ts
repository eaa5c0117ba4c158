import { withAssigned } from '../assign/assignable.js';
import { OPERATORS } from '../builtins/operators.js';
import { KEYWORDS } from '../compile/keywords.js';
import type { Thing } from '../values/value.js';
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

  constructor() {
    for (const operator of OPERATORS) this.addOperator(operator);
  }

  // The casts below erase a definition's own types; the compiler checks classes and options before it calls one.

  addSubject<T extends Thing, O = Options>(subject: SubjectDefinition<Input, T, O>): void {
    addOnce(this.subjects, 'subject', this.withAnalyses(subject) as unknown as SubjectDefinition<Input>);
  }

  addFact<T extends Thing, O = Options>(fact: FactDefinition<Input, T, O>): void {
    const namesakes = this.facts.get(fact.name) ?? [];
    const isTaken = namesakes.some(
      (other) => other.on?.some((className) => fact.on?.includes(className) ?? true) ?? true,
    );
    if (isTaken || this.operators.has(fact.name) || KEYWORDS.includes(fact.name)) throw nameTaken('fact', fact.name);
    const [own, source] = withAssigned(this.withAnalyses(fact) as unknown as FactDefinition<Input>);
    this.facts.set(fact.name, [...namesakes, own]);
    if (source) this.addFact(source);
  }

  addOperator(operator: OperatorDefinition): void {
    if (this.facts.has(operator.name) || KEYWORDS.includes(operator.name)) throw nameTaken('operator', operator.name);
    addOnce(this.operators, 'operator', operator);
  }

  addAction<T extends Thing, O = Options>(action: ActionDefinition<Input, T, O>): void {
    if (action.name === 'set') throw nameTaken('action', action.name);
    addOnce(this.actions, 'action', this.withAnalyses(action) as unknown as ActionDefinition<Input>);
  }

  addSettings(settings: SettingsDefinition): void {
    if (this.settings.get(settings.name) !== settings) addOnce(this.settings, 'settings group', settings);
  }

  /** Adds its settings groups too. An analysis that a subject, fact or action names is added with that. */
  addAnalysis(analysis: DeclaredAnalysis): void {
    if (this.analyses.get(analysis.name) === analysis) return;
    addOnce(this.analyses, 'analysis', analysis);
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

function addOnce<D extends { readonly name: string }>(known: Map<string, D>, kind: string, definition: D): void {
  if (known.has(definition.name)) throw nameTaken(kind, definition.name);
  known.set(definition.name, definition);
}

function nameTaken(kind: string, name: string): Error {
  return new Error(`Cannot add the ${kind} "${name}": that name is taken.`);
}
