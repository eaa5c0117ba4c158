import { readFileSync } from 'node:fs';
import { packagePath } from '../../../engine/package-path.js';
import type { SchemaVersion } from './versions.js';

/** The versions for which buildingSMART's property and quantity sets are at hand. */
export const SET_VERSIONS = ['IFC2X3', 'IFC4', 'IFC4X3'] as const satisfies SchemaVersion[];

export type SetVersion = (typeof SET_VERSIONS)[number];

/** Whether a set belongs on occurrences only, on types only, or on either. */
export type SetLevel = 'occurrence' | 'type' | 'either';

/** Its class, such as IfcPropertySingleValue; the type of its values; the values that it may take. */
export type PropertyRow = readonly [kind: string, dataType?: string, values?: readonly string[]];

/** A class may have a predefined type after a slash. Each property gives its place in the table's `forms`. */
export type SetRow = readonly [level: SetLevel, classes: readonly string[], properties: Record<string, number>];

export interface SetTable {
  readonly forms: readonly PropertyRow[];
  readonly sets: Readonly<Record<string, SetRow>>;
}

export interface StandardSet {
  readonly level: SetLevel;
  readonly applicability: readonly { readonly className: string; readonly predefinedType?: string }[];
  readonly properties: ReadonlyMap<string, PropertyRow>;
}

const tables: Partial<Record<SetVersion, SetTable>> = {};

function tableOf(version: SetVersion): SetTable {
  const path = packagePath('schemas', 'ifc', `${version}-sets.json`);
  return (tables[version] ??= JSON.parse(readFileSync(path, 'utf8')) as SetTable);
}

export const standardSetNames = (version: SetVersion): string[] => Object.keys(tableOf(version).sets);

export function standardSet(version: SetVersion, name: string): StandardSet | undefined {
  const { sets, forms } = tableOf(version);
  if (!Object.hasOwn(sets, name)) return undefined;
  const [level, classes, properties] = sets[name];
  return {
    level,
    applicability: classes
      .map((entry) => entry.split('/'))
      .map(([className, predefinedType]) => ({ className, predefinedType })),
    properties: new Map(Object.entries(properties).map(([property, form]) => [property, forms[form]])),
  };
}
