import { SyntaxFault } from '../step/decode.js';
import { watchHeap } from '../step/memory.js';
import { DERIVED, StepEnum, StepRef, StepTyped, type StepValue } from '../step/values.js';
import type { IfcModel } from './model.js';
import type { EntityDefinition } from './schema/index.js';

const NONE: readonly Instance[] = Object.freeze([]);

/** One instance of a model. Its accessors throw only for lack of memory: what is absent or of another type is undefined. */
export class Instance {
  readonly id: number;
  #arguments?: StepValue[] | SyntaxFault;

  constructor(
    readonly model: IfcModel,
    /** The place in `model.step`. */
    readonly row: number,
    /** Undefined if the model's schema has no such entity. */
    readonly entity: EntityDefinition | undefined,
  ) {
    this.id = model.step.rows.ids[row];
  }

  /** IfcWall; the file's own spelling for an unknown entity. */
  get className(): string {
    const { step } = this.model;
    return this.entity?.name ?? step.entityNames[step.rows.types[this.row]];
  }

  /** How a message names it. */
  get label(): string {
    const name = this.text('Name');
    return `${this.className}${name ? ` "${name}"` : ''} #${this.id}`;
  }

  get line(): number {
    const { step } = this.model;
    return step.lineAt(step.rows.starts[this.row]);
  }

  /** Whether the arguments could not be parsed. */
  get broken(): boolean {
    return this.#decoded() instanceof SyntaxFault;
  }

  isA(name: string): boolean {
    return this.entity?.isA(name) ?? false;
  }

  /** Undefined if this schema has no such attribute, or the instance is broken or has too few arguments. */
  raw(attribute: string): StepValue | undefined {
    const definition = this.entity?.attribute(attribute);
    if (!definition) return undefined;
    const values = this.#decoded();
    if (values instanceof SyntaxFault) return undefined;
    // Some exporters write * where they mean "no value".
    return values[definition.index] === DERIVED && !definition.derived ? null : values[definition.index];
  }

  /** Like `number` and `enumeration`, this looks inside a typed value such as IFCLABEL('x'). */
  text(attribute: string): string | undefined {
    // Whatever lists or reports instances asks for their names, so this is where memory is seen to run out.
    watchHeap(this.model.file);
    const value = this.#untyped(attribute);
    return typeof value === 'string' ? value : undefined;
  }

  number(attribute: string): number | undefined {
    const value = this.#untyped(attribute);
    return typeof value === 'number' ? value : undefined;
  }

  /** In upper case without the dots; T, F or U for a boolean or logical. */
  enumeration(attribute: string): string | undefined {
    const value = this.#untyped(attribute);
    return value instanceof StepEnum ? value.name : undefined;
  }

  /** The first of `many`. */
  one(attributeOrInverse: string): Instance | undefined {
    const value = this.raw(attributeOrInverse);
    return value instanceof StepRef ? this.model.byId(value.id) : this.many(attributeOrInverse)[0];
  }

  /** The instances an attribute or inverse leads to, with lists flattened and dangling references dropped. */
  many(attributeOrInverse: string): readonly Instance[] {
    const inverse = this.entity?.inverse(attributeOrInverse);
    if (inverse) return this.model.referrers(this, inverse.entity, inverse.attribute);
    const value = this.raw(attributeOrInverse);
    if (!value) return NONE;
    const found: Instance[] = [];
    collectInstances(this.model, value, found);
    return found;
  }

  #decoded(): StepValue[] | SyntaxFault {
    return (this.#arguments ??= this.model.step.decode(this.row));
  }

  #untyped(attribute: string): StepValue | undefined {
    const value = this.raw(attribute);
    return value instanceof StepTyped ? value.value : value;
  }
}

function collectInstances(model: IfcModel, value: StepValue, found: Instance[]): void {
  if (value instanceof StepRef) {
    const instance = model.byId(value.id);
    if (instance) found.push(instance);
  } else if (Array.isArray(value)) {
    for (const item of value) collectInstances(model, item, found);
  } else if (value instanceof StepTyped) collectInstances(model, value.value, found);
}
