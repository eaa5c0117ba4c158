import { phrase, type Text } from '../../../engine/index.js';
import type { IfcModel } from '../model.js';
import type { EntityDefinition, ExpressType, SimpleTypeName } from '../schema/index.js';
import { underlying } from '../schema/types.js';
import { describeBounds, describeChoice } from './wording.js';

export const enum Shape {
  Anything,
  Real,
  Integer,
  Number,
  Text,
  Binary,
  Enumeration,
  Entity,
  Select,
  List,
}

const SIMPLE: Record<SimpleTypeName, { shape: Shape; wording: Text; values?: string[] }> = {
  REAL: { shape: Shape.Real, wording: phrase`a number` },
  NUMBER: { shape: Shape.Number, wording: phrase`a number` },
  INTEGER: { shape: Shape.Integer, wording: phrase`a whole number` },
  STRING: { shape: Shape.Text, wording: phrase`a text` },
  BINARY: { shape: Shape.Binary, wording: phrase`a binary value` },
  BOOLEAN: { shape: Shape.Enumeration, wording: describeChoice(['.T.', '.F.']), values: ['T', 'F'] },
  LOGICAL: { shape: Shape.Enumeration, wording: describeChoice(['.T.', '.F.', '.U.']), values: ['T', 'F', 'U'] },
};

/** What one value may be. All shapes share this one class, which keeps the walk over the file monomorphic. */
export class ValueCheck {
  shape = Shape.Anything;
  /** For a list. */
  item: ValueCheck = this;
  min = 0;
  max = Number.MAX_SAFE_INTEGER;
  /** For an enumeration. */
  values: readonly string[] = [];
  /** For an entity or select: the entities allowed, with their subtypes. */
  entities: string[] = [];
  /** For a select: the types that may be named in front of a value, by upper-case name. */
  namedTypes: Map<string, ExpressType> | undefined = undefined;
  /** Whether each of the file's entity names is allowed: 1 yes, -1 no, 0 not yet known. */
  verdicts: Int8Array = NO_VERDICTS;

  constructor(readonly type: ExpressType | undefined) {}

  /** An unknown entity is allowed everywhere, because it has a fault of its own. */
  allows(entity: EntityDefinition | undefined): boolean {
    return !entity || this.entities.some((name) => entity.isA(name));
  }

  get expected(): Text {
    return this.type ? describeType(this.type) : phrase`a value`;
  }

  get expectedLength(): Text {
    const max = this.max === Number.MAX_SAFE_INTEGER ? Infinity : this.max;
    return describeBounds(this.min, max, (max === Infinity ? this.min : max) === 1 ? phrase`item` : phrase`items`);
  }
}

const NO_VERDICTS = new Int8Array(0);

/** For values that have no place in the schema, so that only their syntax is checked. */
export const ANYTHING = new ValueCheck(undefined);

/** Turns types into checks, once each. */
export class ValueChecks {
  private readonly compiled = new Map<ExpressType | string, ValueCheck>();

  constructor(private readonly model: IfcModel) {}

  of(type: ExpressType): ValueCheck {
    const key = type.kind === 'aggregate' ? type : type.name;
    let check = this.compiled.get(key);
    if (!check) this.compiled.set(key, (check = this.compile(type)));
    return check;
  }

  private compile(declared: ExpressType): ValueCheck {
    const check = new ValueCheck(declared);
    const type = underlying(declared);
    if (type.kind === 'simple') {
      check.shape = SIMPLE[type.name].shape;
      check.values = SIMPLE[type.name].values ?? [];
    } else if (type.kind === 'enumeration') {
      check.shape = Shape.Enumeration;
      check.values = type.values;
    } else if (type.kind === 'aggregate') {
      check.shape = Shape.List;
      check.item = this.of(type.of);
      check.min = type.min;
      check.max = Math.min(type.max, check.max);
    } else {
      check.shape = type.kind === 'entity' ? Shape.Entity : Shape.Select;
      check.verdicts = new Int8Array(this.model.entityOfType.length);
      addChoices(check, type);
    }
    return check;
  }
}

function addChoices(check: ValueCheck, type: ExpressType): void {
  if (type.kind === 'entity') check.entities.push(type.name);
  else if (type.kind === 'select') type.members.forEach((member) => addChoices(check, member));
  else if (type.kind !== 'aggregate') (check.namedTypes ??= new Map()).set(type.name.toUpperCase(), type);
}

function describeType(type: ExpressType): Text {
  switch (type.kind) {
    case 'simple':
      return SIMPLE[type.name].wording;
    case 'entity':
      return type.name;
    case 'aggregate':
      return phrase`a list of ${nameOf(type.of)}`;
    case 'defined':
      return phrase`${type.name} (${describeType(underlying(type))})`;
    case 'enumeration':
      return phrase`${type.name} (${describeChoice(type.values)})`;
    case 'select':
      return phrase`${type.name} (${describeChoice(type.members.map(nameOf))})`;
  }
}

function nameOf(type: ExpressType): Text {
  return type.kind === 'aggregate' ? phrase`lists of ${nameOf(type.of)}` : type.name;
}
