import { suggest } from '../../../engine/index.js';
import { encodeString } from '../../step/encode.js';
import { stableGlobalId } from '../global-id.js';
import {
  loadSchema,
  type AttributeDefinition,
  type EntityDefinition,
  type Schema,
  type SchemaVersion,
} from '../schema/index.js';
import { underlying } from '../schema/types.js';
import { placementAt, WORLD } from './frames.js';
import {
  addContext,
  addSpatialStructure,
  addUnits,
  LENGTH_UNITS,
  type LengthUnit,
  type SpatialStructure,
} from './project.js';
import { addOwnerHistory } from './owner-history.js';
import { BuilderError, Handle, ValueEncoder, type BuilderValue } from './values.js';

export interface BuilderOptions {
  /** IFC4 unless given. */
  readonly schema?: SchemaVersion;
  /** The unit that lengths are written in. They are always given in metres. */
  readonly lengthUnit?: LengthUnit;
  /** Start empty, without project, units, site, building and storey. */
  readonly bare?: boolean;
  /** Models with different seeds have different GlobalIds. */
  readonly seed?: string;
  readonly firstId?: number;
  /** Lines that replace the content of the header section. */
  readonly header?: readonly string[];
}

/** Values by attribute name. An `undefined` one is skipped. */
export type Attributes = Readonly<Record<string, BuilderValue | undefined>>;

/** The one-to-many relationships: the attribute of the one, and that of the many. */
const RELATIONSHIPS = {
  IfcRelAggregates: ['RelatingObject', 'RelatedObjects'],
  IfcRelNests: ['RelatingObject', 'RelatedObjects'],
  IfcRelContainedInSpatialStructure: ['RelatingStructure', 'RelatedElements'],
  IfcRelReferencedInSpatialStructure: ['RelatingStructure', 'RelatedElements'],
  IfcRelDefinesByType: ['RelatingType', 'RelatedObjects'],
  IfcRelDefinesByProperties: ['RelatingPropertyDefinition', 'RelatedObjects'],
  IfcRelAssociatesMaterial: ['RelatingMaterial', 'RelatedObjects'],
  IfcRelAssociatesClassification: ['RelatingClassification', 'RelatedObjects'],
  IfcRelAssignsToGroup: ['RelatingGroup', 'RelatedObjects'],
} as const;

export type Relationship = keyof typeof RELATIONSHIPS;

/** Writes small IFC models. The same calls always give the same text. */
export class IfcBuilder {
  readonly schema: Schema;
  readonly lengthUnit: LengthUnit;
  /** The project, site, building and storey; undefined in a bare model. */
  readonly structure?: SpatialStructure;
  private readonly encoder: ValueEncoder;
  private readonly rows = new Map<Handle, string[]>();
  private readonly rawLines: string[] = [];
  private readonly shared = new Map<string, Handle>();
  private readonly related = new Map<Handle, Set<Handle>>();
  private nextId: number;

  constructor(private readonly options: BuilderOptions = {}) {
    this.schema = loadSchema(options.schema ?? 'IFC4');
    this.lengthUnit = options.lengthUnit ?? 'm';
    this.encoder = new ValueEncoder(this.schema, LENGTH_UNITS[this.lengthUnit].factor);
    this.nextId = options.firstId ?? 1;
    if (!options.bare) this.structure = addSpatialStructure(this);
  }

  get units(): Handle {
    return this.once('units', () => addUnits(this));
  }

  /** The three-dimensional representation context. */
  get context(): Handle {
    return this.once('context', () => addContext(this));
  }

  /** The site's placement, which other placements are relative to. */
  get origin(): Handle {
    return this.once('origin', () => this.add('IfcLocalPlacement', { RelativePlacement: placementAt(this, WORLD) }));
  }

  /** Adds an instance. To refer forwards or in a circle, add it first and `update` it later. */
  add(className: string, attributes: Attributes = {}): Handle {
    const entity = this.concreteEntity(className);
    const handle = new Handle(this.nextId++, entity);
    this.rows.set(
      handle,
      entity.attributes.map((attribute) =>
        attribute.derived ? '*' : this.encoder.encode(this.defaultFor(handle, attribute), attribute.type),
      ),
    );
    return this.update(handle, attributes);
  }

  update(handle: Handle, attributes: Attributes): Handle {
    const row = this.rows.get(handle);
    if (!row) throw new BuilderError(`#${handle.id} is not part of this model.`);
    for (const [name, value] of Object.entries(attributes)) {
      if (value === undefined) continue;
      const attribute = this.attributeOf(handle.entity, name);
      try {
        row[attribute.index] = this.encoder.encode(value, attribute.type);
      } catch (error) {
        if (!(error instanceof BuilderError)) throw error;
        throw new BuilderError(`${handle.entity.name}.${attribute.name}: ${error.message}`);
      }
    }
    return handle;
  }

  /** Adds `related` to the one relationship of this class that `relating` has. */
  relate(relationship: Relationship, relating: Handle, related: Handle): Handle {
    const [one, many] = RELATIONSHIPS[relationship];
    const link = this.once(`${relationship} ${relating.id}`, () => this.add(relationship, { [one]: relating }));
    const members = (this.related.get(link) ?? new Set<Handle>()).add(related);
    this.related.set(link, members);
    return this.update(link, { [many]: [...members] });
  }

  /** Takes `related` out of every relationship of this class made by `relate`, and drops those left empty. */
  unrelate(relationship: Relationship, related: Handle): void {
    for (const [key, link] of this.shared) {
      const members = this.related.get(link);
      if (link.entity.name !== relationship || !members?.delete(related)) continue;
      this.update(link, { [RELATIONSHIPS[relationship][1]]: [...members] });
      if (members.size > 0) continue;
      this.rows.delete(link);
      this.shared.delete(key);
    }
  }

  /** The instance that was made under this key, made now if there is none. */
  once(key: string, create: () => Handle): Handle {
    const handle = this.shared.get(key) ?? create();
    this.shared.set(key, handle);
    return handle;
  }

  /** Appends text to the data section unchecked, which is how to write what the schema forbids. */
  appendRaw(line: string): void {
    this.rawLines.push(line);
  }

  /** The definition of an attribute that can be given a value. */
  attributeOf(entity: EntityDefinition, name: string): AttributeDefinition {
    const attribute = entity.attribute(name);
    if (attribute?.derived) throw new BuilderError(`${entity.name}.${name} is derived and takes no value.`);
    if (attribute) return attribute;
    const names = entity.attributes.map((known) => known.name);
    throw new BuilderError(
      `${entity.name} has no attribute "${name}" in ${this.schema.version}.${suggest(name, names)}`,
    );
  }

  toString(): string {
    const view = this.schema.version === 'IFC2X3' ? 'CoordinationView' : 'DesignTransferView';
    const header = this.options.header ?? [
      `FILE_DESCRIPTION(('ViewDefinition [${view}]'),'2;1');`,
      "FILE_NAME('model.ifc','2000-01-01T00:00:00',(''),(''),'ifcrules','ifcrules','');",
      `FILE_SCHEMA((${encodeString(this.schema.identifier)}));`,
    ];
    const rows = [...this.rows]
      .sort(([a], [b]) => a.id - b.id)
      .map(([{ id, entity }, row]) => `#${id}=${entity.name.toUpperCase()}(${row.join(',')});`);
    const data = ['DATA;', ...rows, ...this.rawLines, 'ENDSEC;'];
    return ['ISO-10303-21;', 'HEADER;', ...header, 'ENDSEC;', ...data, 'END-ISO-10303-21;', ''].join('\n');
  }

  private concreteEntity(className: string): EntityDefinition {
    const entity = this.schema.entity(className);
    if (!entity) {
      const hint = suggest(className, this.schema.entityNames());
      throw new BuilderError(`${this.schema.version} has no class "${className}".${hint}`);
    }
    if (!entity.abstract) return entity;
    const subtypes = entity.subtypes.slice(0, 5).map((subtype) => subtype.name);
    throw new BuilderError(`${entity.name} is abstract. Name a class below it, such as ${subtypes.join(', ')}.`);
  }

  private defaultFor(handle: Handle, { name, optional, type }: AttributeDefinition): BuilderValue {
    if (optional) return null;
    if (name === 'GlobalId') return stableGlobalId(`${this.options.seed ?? ''}#${handle.id}`);
    if (name === 'OwnerHistory') return this.once('owner', () => addOwnerHistory<Handle>(this, 'ifcrules'));
    const base = underlying(type);
    if (base.kind === 'simple' && base.name === 'BOOLEAN') return false;
    if (base.kind !== 'enumeration') return null;
    return name === 'CompositionType' ? 'ELEMENT' : base.values.includes('NOTDEFINED') ? 'NOTDEFINED' : null;
  }
}
