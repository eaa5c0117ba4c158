import { phrase } from '../../../engine/index.js';
import type { Draft } from './draft.js';
import { leave, removeIfUnused } from './remove.js';
import { EditError, type Target } from './types.js';

const DEFINES = 'IfcRelDefinesByProperties';

/** The attribute in which a set lists its members. */
export function memberListOf(draft: Draft, set: Target): string | undefined {
  return ['HasProperties', 'Properties', 'ExtendedProperties', 'Quantities'].find(
    (name) => set.entity && draft.entityOf(set).attribute(name),
  );
}

/** The sets of a name that the owner has itself, not through its type. */
export function setsNamed(draft: Draft, owner: Target, name: string): Target[] {
  const sets = draft.isA(owner, 'IfcRoot')
    ? [
        ...draft.many(owner, 'HasPropertySets'),
        ...draft
          .referrers(owner, DEFINES, 'RelatedObjects')
          .flatMap((link) => draft.many(link, 'RelatingPropertyDefinition')),
      ]
    : draft.referrers(owner, 'IfcMaterialProperties', 'Material');
  return sets.filter((set) => draft.raw(set, 'Name') === name);
}

/** Throws unless a set can be given to this owner. */
export function requireOwner(draft: Draft, owner: Target): void {
  const owners = ['IfcObject', 'IfcContext', 'IfcTypeObject', 'IfcMaterial', 'IfcMaterialDefinition'];
  if (owners.some((name) => draft.isA(owner, name))) return;
  throw new EditError(phrase`an ${owner.className} cannot have properties in ${draft.model.schema.version}`);
}

export function addSet(draft: Draft, owner: Target, name: string, property: Target): void {
  if (draft.isA(owner, 'IfcRoot')) {
    const seed = `${draft.identity(owner)} ${name}`;
    attach(draft, owner, draft.add('IfcPropertySet', { Name: name, HasProperties: [property] }, seed));
  } else if (draft.model.schema.entity('IfcExtendedMaterialProperties')) {
    draft.add('IfcExtendedMaterialProperties', { Material: owner, Name: name, ExtendedProperties: [property] });
  } else draft.add('IfcMaterialProperties', { Material: owner, Name: name, Properties: [property] });
}

/** Puts a property into a set in place of others. Where the set is shared, the owner gets a copy of its own. */
export function putInSet(draft: Draft, owner: Target, set: Target, property: Target, old: readonly Target[]): void {
  const list = memberListOf(draft, set) ?? 'HasProperties';
  const members = [...draft.many(set, list).filter((member) => !old.includes(member)), property];
  const links = draft.referrers(set, DEFINES, 'RelatingPropertyDefinition');
  const holders = draft.referrers(set, 'IfcTypeObject', 'HasPropertySets');
  const isShared =
    holders.some((holder) => holder !== owner) ||
    links.some((link) => draft.many(link, 'RelatedObjects').some((object) => object !== owner));
  if (!isShared) {
    draft.update(set, { [list]: members });
    for (const member of old) removeIfUnused(draft, member);
    return;
  }
  const seed = `${draft.identity(owner)} ${draft.identity(set)}`;
  const copy = draft.add('IfcPropertySet', { HasProperties: members }, seed, draft.content(set).values);
  if (holders.includes(owner)) {
    const rest = draft.many(owner, 'HasPropertySets').filter((other) => other !== set);
    draft.setList(
      owner,
      'HasPropertySets',
      rest.map(({ id }) => id),
    );
  }
  for (const link of links.filter((one) => draft.many(one, 'RelatedObjects').includes(owner))) {
    // One relationship may hand over several sets, and the owner keeps the others.
    const others = draft.many(link, 'RelatingPropertyDefinition').filter((other) => other !== set);
    leave(draft, link, 'RelatedObjects', owner);
    for (const other of others) attach(draft, owner, other);
  }
  attach(draft, owner, copy);
}

function attach(draft: Draft, owner: Target, set: Target): void {
  if (draft.isA(owner, 'IfcTypeObject')) {
    return draft.update(owner, { HasPropertySets: [...draft.many(owner, 'HasPropertySets'), set] });
  }
  const seed = `${draft.identity(owner)} ${draft.identity(set)}`;
  draft.add(DEFINES, { RelatedObjects: [owner], RelatingPropertyDefinition: set }, seed);
}
