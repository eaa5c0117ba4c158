import { phrase, suggestion } from '../../../engine/index.js';
import { BuilderError } from '../builder/values.js';
import { stableGlobalId } from '../global-id.js';
import { Instance } from '../instance.js';
import type { IfcModel } from '../model.js';
import type { AttributeDefinition, EntityDefinition } from '../schema/index.js';
import { pointingAt } from '../view/links.js';
import { encodeString } from '../../step/encode.js';
import type { StepValue } from '../../step/values.js';
import { argumentSpans, decodeArgument, idsIn, listOf } from './arguments.js';
import { ModelEncoder } from './encoder.js';
import { ownerHistoryFor } from './owner-history.js';
import { EditError, NewInstance, type Attributes, type Change, type Target } from './types.js';
import { usersInFile } from './usage.js';

export interface Content {
  readonly entity: EntityDefinition;
  /** The STEP text of each argument. */
  readonly values: readonly string[];
}

/** These belong to one owner, whatever their inverses allow. */
const NEVER_SHARED = ['IfcRoot', 'IfcRepresentation', 'IfcProductRepresentation', 'IfcObjectPlacement'];

const keyOf = ({ entity, values }: Content): string => `${entity.name}(${values.join(',')})`;

/** A model with its pending edits. Everything here reads the model as it will be written. */
export class Draft {
  /** New instances, and those of the file that differ from it. */
  readonly contents = new Map<Target, Content>();
  readonly removed = new Set<Target>();
  readonly changes: Change[] = [];
  /** New instances that only stand in for an entity of a schema extension. */
  readonly foreign = new Map<Target, { className: string; kept: number; others: readonly string[] }>();
  private readonly added = new Map<number, NewInstance>();
  private readonly shared = new Map<string, NewInstance>();
  /** By id, the entries of `contents` that refer to it or once did. */
  private readonly mentions = new Map<number, Set<Target>>();
  private readonly references = new WeakMap<Content, Map<number, ReadonlySet<number>>>();
  private readonly encoder: ModelEncoder;
  private globalIds?: Set<string | undefined>;
  private lastId: number;

  constructor(readonly model: IfcModel) {
    this.encoder = new ModelEncoder(model);
    this.lastId = model.step.rows.largestId;
  }

  concrete(className: string): EntityDefinition {
    const { schema } = this.model;
    const entity = schema.entity(className);
    if (!entity)
      throw new EditError(phrase`${schema.version} has no ${className}.${suggestion(className, schema.entityNames())}`);
    if (entity.abstract) throw new EditError(phrase`${entity.name} is abstract; choose one of its subclasses`);
    return entity;
  }

  /** The arguments with these attributes set, without changing anything yet. */
  encode(entity: EntityDefinition, attributes: Attributes, base?: readonly string[]): string[] {
    const values = base ? [...base] : entity.attributes.map(({ derived }): string => (derived ? '*' : '$'));
    for (const [name, value] of Object.entries(attributes)) {
      if (value === undefined) continue;
      const { index, type, optional } = this.definition(entity, name);
      if (value === null && !optional) throw new EditError(phrase`${entity.name} needs a value for ${name}`);
      try {
        values[index] = this.encoder.write(value, type);
      } catch (error) {
        if (!(error instanceof BuilderError || error instanceof EditError)) throw error;
        throw new EditError(phrase`${entity.name}.${name} cannot be written: ${error.phrase}`);
      }
    }
    return values;
  }

  add(className: string, attributes: Attributes, seed?: string, base?: readonly string[]): NewInstance {
    const entity = this.concrete(className);
    const values = this.encode(entity, attributes, base);
    const isRoot = entity.isA('IfcRoot');
    const missing = entity.attributes.slice(isRoot ? 2 : 0).find((one) => !one.optional && values[one.index] === '$');
    if (missing) throw new EditError(phrase`${entity.name} needs a value for ${missing.name}`);
    if (isRoot) {
      if (seed === undefined) throw new TypeError(`A new ${entity.name} needs a seed for its GlobalId.`);
      values[0] = encodeString(this.freshGlobalId(`${entity.name} ${seed}`));
      if (!entity.attributes[1].optional && values[1] === '$') values[1] = `#${ownerHistoryFor(this).id}`;
    }
    const content = { entity, values };
    const mayShare = !NEVER_SHARED.some((name) => entity.isA(name)) && entity.inverses.every(({ min }) => min === 0);
    const twin = mayShare ? this.shared.get(keyOf(content)) : undefined;
    if (twin && this.contents.has(twin) && keyOf(this.content(twin)) === keyOf(content)) return twin;

    const instance = new NewInstance(this.nextId(), entity);
    this.added.set(instance.id, instance);
    this.store(instance, content);
    if (mayShare) this.shared.set(keyOf(content), instance);
    return instance;
  }

  update(target: Target, attributes: Attributes): void {
    const { entity, values } = this.content(target);
    const wanted = this.encode(entity, attributes, values);
    // The file's own spelling of an equal value stays.
    this.put(target, { entity, values: wanted.map((text, at) => (isSame(text, values[at]) ? values[at] : text)) });
  }

  put(target: Target, content: Content): void {
    if (keyOf(content) !== keyOf(this.content(target))) this.store(target, content);
  }

  /** Sets a list of references. An empty one becomes `$`. */
  setList(target: Target, attribute: string, ids: readonly number[]): void {
    const { entity, values } = this.content(target);
    const { index } = this.definition(entity, attribute);
    const text = ids.length > 0 ? listOf(ids) : '$';
    this.put(target, { entity, values: values.map((value, at) => (at === index ? text : value)) });
  }

  /** Takes an instance out, with no regard for what refers to it. */
  drop(target: Target): void {
    this.contents.delete(target);
    this.removed.add(target);
  }

  content(target: Target): Content {
    const known = this.contents.get(target);
    if (known) return known;
    if (this.removed.has(target)) throw new EditError(phrase`${target.label} has been removed`);
    if (!(target instanceof Instance) || target.model !== this.model) {
      throw new EditError(phrase`${target.label} belongs to another model`);
    }
    const { bytes } = this.model.step;
    const values = argumentSpans(target).map(({ start, end }) => bytes.toString('latin1', start, end));
    return { entity: this.entityOf(target), values };
  }

  entityOf(target: Target): EntityDefinition {
    const entity = this.contents.get(target)?.entity ?? target.entity;
    if (!entity) throw new EditError(phrase`${target.label} is of no class of ${this.model.schema.version}`);
    return entity;
  }

  isA(target: Target, className: string): boolean {
    return (this.contents.get(target)?.entity ?? target.entity)?.isA(className) ?? false;
  }

  raw(target: Target, attribute: string): StepValue | undefined {
    const content = this.contents.get(target);
    if (!content) return target instanceof Instance ? target.raw(attribute) : undefined;
    const definition = content.entity.attribute(attribute);
    return definition && decodeArgument(content.values[definition.index]);
  }

  byId(id: number): Target | undefined {
    const target = this.added.get(id) ?? this.model.byId(id);
    return target && !this.removed.has(target) ? target : undefined;
  }

  many(target: Target, attribute: string): Target[] {
    const content = this.contents.get(target);
    if (content) return [...this.idsAt(content, attribute)].flatMap((id) => this.byId(id) ?? []);
    const found = target instanceof Instance && target.entity?.attribute(attribute) ? target.many(attribute) : [];
    return found.filter((other) => !this.removed.has(other));
  }

  /** The instances of a class whose attribute refers to the target. */
  referrers(target: Target, className: string, attribute: string): Target[] {
    const inFile = target instanceof Instance ? pointingAt(target, className, attribute) : [];
    const pending = [...(this.mentions.get(target.id) ?? [])].filter((other) => {
      const content = this.contents.get(other);
      return content?.entity.isA(className) && this.idsAt(content, attribute).has(target.id);
    });
    return [...inFile.filter((other) => this.isUntouched(other)), ...pending].sort((a, b) => a.id - b.id);
  }

  /** Whatever refers to the target, perhaps more than once. The first call reads the whole file. */
  *users(target: Target): Generator<Target> {
    for (const other of this.mentions.get(target.id) ?? []) {
      const content = this.contents.get(other);
      if (content?.entity.attributes.some(({ name }) => this.idsAt(content, name).has(target.id))) yield other;
    }
    if (target instanceof Instance) for (const other of usersInFile(target)) if (this.isUntouched(other)) yield other;
  }

  /** What names a target in the seed of a GlobalId. */
  identity(target: Target): string {
    const globalId = this.raw(target, 'GlobalId');
    return typeof globalId === 'string' ? globalId : `#${target.id}`;
  }

  /** Adds a line to the summary, about a target that may be new. */
  note(target: Target, change: Omit<Change, 'element'>): void {
    this.changes.push(target instanceof Instance ? { ...change, element: target } : change);
  }

  private isUntouched(instance: Instance): boolean {
    return !this.contents.has(instance) && !this.removed.has(instance);
  }

  private idsAt(content: Content, attribute: string): ReadonlySet<number> {
    const index = content.entity.attribute(attribute)?.index;
    if (index === undefined) return new Set();
    const known = this.references.get(content) ?? new Map<number, ReadonlySet<number>>();
    const ids = known.get(index) ?? new Set(idsIn(content.values[index]));
    this.references.set(content, known.set(index, ids));
    return ids;
  }

  private store(target: Target, content: Content): void {
    this.contents.set(target, content);
    for (const id of content.values.flatMap(idsIn)) {
      this.mentions.set(id, (this.mentions.get(id) ?? new Set<Target>()).add(target));
    }
  }

  private definition(entity: EntityDefinition, name: string): AttributeDefinition {
    const definition = entity.attribute(name);
    if (definition && !definition.derived) return definition;
    throw new EditError(phrase`${entity.name} has no attribute ${name} in ${this.model.schema.version}`);
  }

  private nextId(): number {
    return ++this.lastId;
  }

  private freshGlobalId(seed: string): string {
    const taken = (this.globalIds ??= new Set(this.model.ofClass('IfcRoot').map((root) => root.text('GlobalId'))));
    const project = this.model.ofClass('IfcProject').at(0)?.text('GlobalId') ?? '';
    for (let attempt = 0; ; attempt++) {
      const globalId = stableGlobalId(`${project} ${seed} ${attempt}`);
      if (taken.has(globalId)) continue;
      taken.add(globalId);
      return globalId;
    }
  }
}

/** Whether two arguments mean the same, however they are spelt. */
export function isSame(a: string, b: string): boolean {
  return a === b || JSON.stringify(decodeArgument(a)) === JSON.stringify(decodeArgument(b));
}
