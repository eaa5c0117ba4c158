// Junctions, paths and pairs of rooms have no class in IFC, so a virtual element carries the properties of each.
import {
  propertiesIn,
  type Editor,
  type Instance,
  type NewInstance,
  type TableValue,
  type Target,
} from '../../../public/core.js';
import { descriptionOf, isAsWritten, markedOrigin } from '../values/written-mark.js';
import { IDENTIFIER, storedSet } from '../values/stored-paths.js';
import { BANDS } from '../construction.js';

export interface Entry {
  /** A list has one value for each band, or just that at 500 Hz. */
  readonly value: string | number | readonly number[] | undefined;
  readonly origin: string;
  readonly type?: string;
}

export type Entries = Readonly<Record<string, Entry | undefined>>;

const toHundredth = (value: number): number => Math.round(value * 100) / 100;

/** An entry as it goes into the file; undefined where it has no value. */
export function prepared(
  { value, origin, type }: Entry,
  owner: string,
): { value: string | number | TableValue; type: string; origin: string } | undefined {
  if (value === undefined) return undefined;
  if (typeof value !== 'object') {
    const single = typeof value === 'number' ? toHundredth(value) : value;
    return {
      value: single,
      type: type ?? (typeof single === 'number' ? 'IfcReal' : 'IfcText'),
      origin: markedOrigin(origin, owner, [single]),
    };
  }
  const frequencies = value.length === 1 ? [500] : BANDS;
  const table = value.flatMap((level, band) =>
    Number.isFinite(level) ? [[frequencies[band], toHundredth(level)] as const] : [],
  );
  if (table.length === 0) return undefined;
  // IFC2X3 has no measure for decibels.
  return {
    value: { table, definingType: 'IfcFrequencyMeasure', definedType: 'IfcReal' },
    type: 'IfcReal',
    origin: markedOrigin(
      origin,
      owner,
      table.map(([, level]) => level),
    ),
  };
}

export class Carrier {
  private made?: NewInstance;

  /** `sets` names every set that it can have. */
  constructor(
    private readonly editor: Editor,
    readonly identifier: string,
    private readonly sets: readonly string[],
  ) {}

  /** Its instance, if the model has it already or it has been made. */
  get target(): Target | undefined {
    const set = this.sets.map((name) => this.stored(name)).find(Boolean);
    const links = set
      ? this.editor.model.referrers(set, 'IfcRelDefinesByProperties', 'RelatingPropertyDefinition')
      : [];
    return this.made ?? links.at(0)?.one('RelatedObjects');
  }

  make(objectType: string, name: string): NewInstance {
    return (this.made = this.editor.add(
      'IfcVirtualElement',
      { Name: name.slice(0, 255), ObjectType: objectType },
      this.identifier,
    ));
  }

  /** Brings a set up to date, and leaves what others have entered. Returns whether anything changed. */
  write(setName: string, entries: Entries): boolean {
    const set = this.stored(setName);
    if (!set && Object.values(entries).every((entry) => entry?.value === undefined)) return false;
    const present = set && propertiesIn(set);
    const members: Target[] = [];
    const outdated: Instance[] = [];
    let isChanged = false;
    for (const [name, entry] of Object.entries({
      [IDENTIFIER]: { value: this.identifier, origin: 'finds this set again', type: 'IfcIdentifier' },
      ...entries,
    })) {
      const [old, wanted] = [present?.get(name), entry && prepared(entry, this.identifier)];
      if (old && (name === IDENTIFIER || !isAsWritten(old) || descriptionOf(old) === wanted?.origin))
        members.push(old.source);
      else {
        if (old) outdated.push(old.source);
        if (wanted) members.push(this.addProperty(name, wanted));
        isChanged ||= Boolean(old ?? wanted);
      }
    }
    if (!isChanged) return false;
    if (set) {
      const others = set
        .many('HasProperties')
        .filter((member) => !members.includes(member) && !outdated.includes(member));
      this.editor.update(set, { HasProperties: [...members, ...others] });
      for (const property of outdated) this.editor.remove(property);
    } else this.addSet(setName, members);
    return true;
  }

  private stored(setName: string): Instance | undefined {
    return storedSet(this.editor.model, setName, this.identifier);
  }

  private addSet(name: string, members: readonly Target[]): void {
    const { editor, target } = this;
    if (!target) throw new TypeError('A carrier is made before it gets properties.');
    const set = editor.add('IfcPropertySet', { Name: name, HasProperties: members }, `${this.identifier} ${name}`);
    editor.add(
      'IfcRelDefinesByProperties',
      { RelatedObjects: [target], RelatingPropertyDefinition: set },
      `${this.identifier} ${name}`,
    );
  }

  private addProperty(name: string, { value, type, origin }: NonNullable<ReturnType<typeof prepared>>): Target {
    const { schema } = this.editor.model;
    const named = { Name: name, [schema.entity('IfcProperty')?.attributes[1].name ?? 'Description']: origin };
    if (typeof value !== 'object')
      return this.editor.add('IfcPropertySingleValue', { ...named, NominalValue: { type, value } });
    return this.editor.add('IfcPropertyTableValue', {
      ...named,
      DefiningValues: value.table.map(([frequency]) => ({ type: value.definingType, value: frequency })),
      DefinedValues: value.table.map(([, level]) => ({ type: value.definedType, value: level })),
    });
  }
}
