import type { EntityDefinition, Instance, Schema } from '../../../public/core.js';
import { typeClassOf } from './uses.js';

function lineage(entity: EntityDefinition | undefined): string[] {
  return entity ? [entity.name, ...lineage(entity.supertype)] : [];
}

/** The classes that an owner counts as: its own with their supertypes, and for a type those of its occurrences. */
export function classesOf(owner: Instance): string[] {
  const { schema } = owner.model;
  const own = lineage(owner.entity);
  const ofType = lineage(schema.entity(typeClassOf(owner) ?? ''));
  const occurrences = owner.isA('IfcTypeObject')
    ? own.flatMap((name) => lineage(schema.entity(name.replace(/(Type|Style)$/, '').replace(/^IfcType/, 'Ifc'))))
    : [];
  return [...new Set([...own, ...ofType, ...occurrences])];
}

/** A defined type and those that it narrows: a positive length is a length too. */
export function typeLineage(schema: Schema, name: string): string[] {
  const type = schema.type(name);
  const base = type?.kind === 'defined' ? type.underlying : undefined;
  return [name, ...(base?.kind === 'defined' ? typeLineage(schema, base.name) : [])];
}
