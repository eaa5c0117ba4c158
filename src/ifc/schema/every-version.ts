import { loadSchema, SCHEMA_VERSIONS, type EntityDefinition, type Schema } from './index.js';

/** A ruleset is checked before any model is read, so it may use the names of every schema version. */
export const allSchemas = (): Schema[] => SCHEMA_VERSIONS.map((version) => loadSchema(version));

export const allClassNames = (): string[] => [...new Set(allSchemas().flatMap((schema) => schema.entityNames()))];

const definitions = new Map<string, readonly EntityDefinition[]>();

/** A class in each version that has it. */
export function definitionsOf(className: string): readonly EntityDefinition[] {
  let found = definitions.get(className);
  if (!found) definitions.set(className, (found = allSchemas().flatMap((schema) => schema.entity(className) ?? [])));
  return found;
}
