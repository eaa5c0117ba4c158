// The model view passes over a reference to an instance that is not in the file. A rule must not take what lay
// behind it for absent, or "none", "count" and "default" would pass a damaged model. These functions find such gaps.
import { isList, toList, Unknown, type Value } from '../../../engine/index.js';
import { StepRef, type StepValue } from '../../step/values.js';
import type { Instance } from '../instance.js';
import type { IfcModel } from '../model.js';
import { unreadable } from '../view/attributes.js';
import { cached } from '../view/cache.js';
import { attributeValue, typeOf } from '../view/index.js';

/** Why a fact of this instance may be incomplete. */
export type Doubt = (instance: Instance) => Unknown | undefined;

/** The first reference in an attribute that leads nowhere. */
export function danglingIn(instance: Instance, attribute: string): Unknown | undefined {
  return toList(attributeValue(instance, attribute)).find((item) => item instanceof Unknown);
}

/** Like `danglingIn`, and also where a reference leads to an instance that cannot be parsed. */
export function damageIn(instance: Instance, attribute: string): Unknown | undefined {
  if (!instance.entity?.attribute(attribute)) return undefined;
  // Nearly every list is sound, which shows without decoding what it refers to.
  const list = instance.raw(attribute);
  const isSound = (item: StepValue): boolean => item instanceof StepRef && instance.model.step.isReadable(item.id);
  if (Array.isArray(list) && list.every(isSound)) return undefined;
  const broken = instance.many(attribute).find((target) => target.broken);
  return broken ? unreadable(broken) : danglingIn(instance, attribute);
}

/** Doubts the instances at one end of a relationship whose other end, named by its attribute's prefix, dangles. */
export function lostEnd(relationship: string, end: 'Relating' | 'Related'): Doubt {
  const doubtsIn = cached((model: IfcModel) => {
    const names = model.schema.entity(relationship)?.attributes.map(({ name }) => name) ?? [];
    const far = names.find((name) => name.startsWith(end)) ?? '';
    const near = names.find((name) => name.startsWith('Relat') && !name.startsWith(end)) ?? '';
    const doubts = new Map<Instance, Unknown>();
    for (const link of model.ofClass(relationship)) {
      const doubt = danglingIn(link, far);
      if (doubt) for (const instance of link.many(near)) doubts.set(instance, doubt);
    }
    return doubts;
  });
  return (instance) => doubtsIn(instance.model).get(instance);
}

export function anyOf(...doubts: Doubt[]): Doubt {
  return (instance) => doubts.reduce<Unknown | undefined>((found, doubt) => found ?? doubt(instance), undefined);
}

export const lostType = lostEnd('IfcRelDefinesByType', 'Relating');

/** For what an occurrence inherits from its type. */
export function withType(doubt: Doubt): Doubt {
  return anyOf(doubt, lostType, (instance) => {
    const type = typeOf(instance);
    return type && doubt(type);
  });
}

export const lostSet = withType(
  anyOf(lostEnd('IfcRelDefinesByProperties', 'Relating'), (owner) => damageIn(owner, 'HasPropertySets')),
);

export const damageInSet = cached((set: Instance) =>
  ['HasProperties', 'Quantities', 'Properties', 'ExtendedProperties'].map((list) => damageIn(set, list)).find(Boolean),
);

/** All that a material assignment consists of, or the damage on the way to it. */
export function partsOfAssignment(assignment: Instance): Instance[] | Unknown {
  const parts = new Set([assignment]);
  for (const part of parts) {
    for (const { name } of part.entity?.attributes ?? []) {
      if (!/^(For|Material)/.test(name)) continue;
      const damage = damageIn(part, name);
      if (damage) return damage;
      part.many(name).forEach((next) => parts.add(next));
    }
  }
  return [...parts];
}

export const lostAssignment = withType(lostEnd('IfcRelAssociatesMaterial', 'Relating'));

/** A fact that owns up to a gap: in place of a value that it did not find, or as a further item of its list. */
export function doubting<Rest extends unknown[]>(
  doubt: Doubt,
  read: (instance: Instance, ...rest: Rest) => Value,
): (instance: Instance, ...rest: Rest) => Value {
  return (instance, ...rest) => {
    const value = read(instance, ...rest);
    if (!isList(value)) return value ?? doubt(instance);
    const gap = doubt(instance);
    return gap ? [...value, gap] : value;
  };
}
