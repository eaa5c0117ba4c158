import { StepFile } from '../step/file.js';
import { RepeatedTexts } from '../step/plain-text.js';
import { readBytes } from '../step/read-bytes.js';
import { Instance } from './instance.js';
import { declaredSchema } from './schema/declared.js';
import { type EntityDefinition, type Schema, loadSchema } from './schema/index.js';

const NONE: readonly Instance[] = Object.freeze([]);

/** By the target's row, which is cheaper to hash than the target. */
type ReferrerIndex = Map<number, Instance[]>;

/** Reads an .ifc or .ifczip file. Throws a ModelError if it cannot be checked at all. */
export async function readModel(path: string): Promise<IfcModel> {
  return parseModel(await readBytes(path), path);
}

/** Like `readModel`, for content in memory. `file` names it in messages. */
export function parseModel(content: Uint8Array | string, file: string): IfcModel {
  return new IfcModel(file, new StepFile(content, file));
}

/** A STEP file read through its IFC schema. Of instances that share a number, only the first is seen. */
export class IfcModel {
  readonly schema: Schema;
  /** As in the header, in upper case. */
  readonly schemaName: string;
  /** False if `schema` is only the nearest edition to the one the header names. */
  readonly schemaIsExact: boolean;
  readonly count: number;
  /** The entity for each code in `step.rows.types`. */
  readonly entityOfType: readonly (EntityDefinition | undefined)[];
  readonly #instances = new Map<number, Instance>();
  #names?: RepeatedTexts;
  readonly #classes = new Map<EntityDefinition, readonly Instance[]>();
  readonly #referrers = new Map<string, Map<string, ReferrerIndex>>();

  constructor(
    readonly file: string,
    readonly step: StepFile,
  ) {
    const { name, version, exact } = declaredSchema(step, file);
    this.schema = loadSchema(version);
    this.schemaName = name;
    this.schemaIsExact = exact;
    this.count = step.count;
    this.entityOfType = step.entityNames.map((written) => this.schema.entity(written));
  }

  byId(id: number): Instance | undefined {
    const row = Number.isInteger(id) && id >= 0 ? this.step.ids.rowOf(id) : -1;
    return row < 0 ? undefined : this.atRow(row);
  }

  /** The instance at a place in file order, from 0 to `count` - 1. */
  atRow(row: number): Instance {
    let instance = this.#instances.get(row);
    if (!instance) {
      instance = new Instance(this, row, this.entityOfType[this.step.rows.types[row]]);
      this.#instances.set(row, instance);
    }
    return instance;
  }

  /** The Name of the instance with this number. Where that comes first, as in a property, the rest is not decoded. */
  nameOf(id: number): string | undefined {
    const { bytes, ids, rows } = this.step;
    const row = ids.rowOf(id);
    if (row < 0) return undefined;
    const isFirst = this.entityOfType[rows.types[row]]?.attributes[0]?.name === 'Name';
    const name = isFirst ? (this.#names ??= new RepeatedTexts(bytes)).at(rows.argumentStarts[row] + 1) : undefined;
    return name ?? this.atRow(row).text('Name');
  }

  /** The instances of an entity and its subtypes, in file order; none if this schema has no such entity. */
  ofClass(name: string): readonly Instance[] {
    const entity = this.schema.entity(name);
    if (!entity) return NONE;
    let instances = this.#classes.get(entity);
    if (!instances) this.#classes.set(entity, (instances = this.#collect(entity)));
    return instances;
  }

  /** The instances of `entity` whose `attribute` refers to the target, each once, in file order. */
  referrers(target: Instance, entity: string, attribute: string): readonly Instance[] {
    let byAttribute = this.#referrers.get(entity);
    if (!byAttribute) this.#referrers.set(entity, (byAttribute = new Map()));
    let index = byAttribute.get(attribute);
    if (!index) byAttribute.set(attribute, (index = indexReferrers(this.ofClass(entity), attribute)));
    return (target.model === this && index.get(target.row)) || NONE;
  }

  #collect(entity: EntityDefinition): readonly Instance[] {
    const { rows, ids } = this.step;
    const types: number[] = [];
    this.entityOfType.forEach((candidate, type) => {
      if (candidate?.isA(entity.name)) types.push(type);
    });
    const found: Instance[] = [];
    for (const row of rows.ofTypes(types)) if (!ids.repeatedRows.has(row)) found.push(this.atRow(row));
    return found;
  }
}

function indexReferrers(candidates: readonly Instance[], attribute: string): ReferrerIndex {
  const index: ReferrerIndex = new Map();
  for (const referrer of candidates) {
    for (const target of referrer.many(attribute)) {
      const known = index.get(target.row);
      if (!known) index.set(target.row, [referrer]);
      else if (known[known.length - 1] !== referrer) known.push(referrer);
    }
  }
  return index;
}
