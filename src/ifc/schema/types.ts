export type SimpleTypeName = 'REAL' | 'INTEGER' | 'NUMBER' | 'STRING' | 'BOOLEAN' | 'LOGICAL' | 'BINARY';

export type NamedType =
  | { kind: 'defined'; name: string; underlying: ExpressType }
  | { kind: 'enumeration'; name: string; values: string[] }
  | { kind: 'select'; name: string; members: ExpressType[] };

export type ExpressType =
  | { kind: 'simple'; name: SimpleTypeName }
  | { kind: 'entity'; name: string }
  | { kind: 'aggregate'; of: ExpressType; min: number; max: number }
  | NamedType;

export interface AttributeDefinition {
  name: string;
  /** The place among an instance's arguments. */
  index: number;
  optional: boolean;
  /** Redeclared as computed by this entity or a supertype, and so written `*`. */
  derived: boolean;
  type: ExpressType;
}

/** The instances of `entity` that refer to this one through `attribute`. */
export interface InverseDefinition {
  name: string;
  entity: string;
  attribute: string;
  min: number;
  /** Infinity if unbounded. */
  max: number;
  /** Declared as one instance rather than as a set. */
  single: boolean;
}

export interface EntityDefinition {
  /** As the schema spells it: IfcWall. */
  readonly name: string;
  readonly abstract: boolean;
  readonly supertype?: EntityDefinition;
  /** Direct subtypes only. */
  readonly subtypes: EntityDefinition[];
  /** With inherited ones, in file order. */
  readonly attributes: AttributeDefinition[];
  /** With inherited ones. */
  readonly inverses: InverseDefinition[];
  attribute(name: string): AttributeDefinition | undefined;
  inverse(name: string): InverseDefinition | undefined;
  /** Whether this is the named entity, in any case, or a subtype of it. */
  isA(name: string): boolean;
}

/** The type that a chain of defined types comes down to. */
export function underlying(type: ExpressType): Exclude<ExpressType, { kind: 'defined' }> {
  return type.kind === 'defined' ? underlying(type.underlying) : type;
}
