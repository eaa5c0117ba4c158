import { phrase } from '../../../engine/index.js';
import { choicesOf } from '../builder/values.js';
import type { AttributeDefinition, EntityDefinition, ExpressType } from '../schema/index.js';
import { idsIn } from './arguments.js';
import type { Content, Draft } from './draft.js';
import { EditError, type Attributes, type Target } from './types.js';

/** Attributes carry over by name. Returns whether the class was another. */
export function changeClass(draft: Draft, target: Target, className: string, attributes: Attributes): boolean {
  const entity = draft.concrete(className);
  if (draft.entityOf(target) === entity) return false;
  const content = { entity, values: draft.encode(entity, attributes, converted(draft, target, entity).values) };
  const [type] = draft
    .referrers(target, 'IfcRelDefinesByType', 'RelatedObjects')
    .flatMap((link) => draft.many(link, 'RelatingType'));
  const typeEntity = typeClassOf(draft, entity);
  if (type && typeEntity && !draft.isA(type, typeEntity.name)) {
    const occurrences = draft
      .referrers(type, 'IfcRelDefinesByType', 'RelatingType')
      .flatMap((link) => draft.many(link, 'RelatedObjects'));
    // The type follows its last occurrence.
    const isLast = occurrences.every((other) => other === target || draft.isA(other, entity.name));
    if (isLast) draft.put(type, converted(draft, type, typeEntity));
  }
  draft.put(target, content);
  return true;
}

function typeClassOf(draft: Draft, entity: EntityDefinition | undefined): EntityDefinition | undefined {
  if (!entity) return undefined;
  const type = draft.model.schema.entity(`${entity.name}Type`);
  return type && !type.abstract
    ? type
    : typeClassOf(draft, entity.name.endsWith('Case') ? entity.supertype : undefined);
}

function converted(draft: Draft, target: Target, entity: EntityDefinition): Content {
  for (const user of new Set(draft.users(target))) {
    const content = draft.content(user);
    const refusing = content.entity.attributes.find(
      ({ type, index }) => !accepts(type, entity) && idsIn(content.values[index]).includes(target.id),
    );
    if (refusing)
      throw new EditError(phrase`${user.className}.${refusing.name} refers to it, and takes no ${entity.name}`);
  }
  const unmet = entity.inverses.find((one) => draft.referrers(target, one.entity, one.attribute).length < one.min);
  if (unmet) throw new EditError(phrase`an ${entity.name} needs an ${unmet.entity}`);
  const before = draft.content(target);
  return { entity, values: entity.attributes.map((attribute) => carriedOver(attribute, before, entity)) };
}

function carriedOver(
  { name, type, optional, derived }: AttributeDefinition,
  before: Content,
  entity: EntityDefinition,
): string {
  if (derived) return '*';
  const old = before.entity.attribute(name);
  const text = old && !old.derived ? before.values[old.index] : '$';
  const fits =
    type.kind === 'enumeration'
      ? type.values.includes(text.slice(1, -1).toUpperCase())
      : old?.type === type || JSON.stringify(old?.type) === JSON.stringify(type);
  if (fits && text !== '$') return text;
  if (optional) return '$';
  if (type.kind === 'enumeration' && type.values.includes('NOTDEFINED')) return '.NOTDEFINED.';
  throw new EditError(phrase`an ${entity.name} needs a value for ${name}`);
}

function accepts(type: ExpressType, entity: EntityDefinition): boolean {
  if (type.kind === 'aggregate') return accepts(type.of, entity);
  if (type.kind === 'defined') return accepts(type.underlying, entity);
  return type.kind === 'entity'
    ? entity.isA(type.name)
    : type.kind === 'select' && choicesOf(type).some((one) => accepts(one, entity));
}
