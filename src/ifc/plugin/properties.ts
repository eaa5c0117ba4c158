import {
  fitsWildcard,
  isAbsent,
  phrase,
  toList,
  types,
  Unknown,
  type Registry,
  type Value,
} from '../../../engine/index.js';
import type { Dataset } from '../dataset.js';
import type { Instance } from '../instance.js';
import { nearestName } from '../schema/nearest-name.js';
import { SET_VERSIONS, standardSet, standardSetNames } from '../schema/standard-sets.js';
import { cached } from '../view/cache.js';
import { findProperty, propertiesNamed, propertySetsOf, type Property } from '../view/index.js';
import { follow, pointingAt } from '../view/links.js';
import { anyOf, damageInSet, doubting, lostSet, withType } from './lost-links.js';

const OWNERS = ['IfcObjectDefinition', 'IfcMaterialDefinition', 'IfcMaterial', 'IfcProfileDef'];

/** The properties that `Set.Name`, `Name` alone or a pattern with `*` stands for. */
function matchingProperties(instance: Instance, pattern: string): Property[] {
  if (pattern.includes('*')) {
    const qualified = pattern.includes('.') ? pattern : `*.${pattern}`;
    const found: Property[] = [];
    for (const [set, properties] of propertySetsOf(instance)) {
      for (const [name, property] of properties) if (fitsWildcard(`${set}.${name}`, qualified)) found.push(property);
    }
    return found;
  }
  if (!pattern.includes('.')) return propertiesNamed(instance, pattern);
  // Names of sets and of properties may both hold dots, so each dot is tried as the border.
  for (let dot = pattern.indexOf('.'); dot >= 0; dot = pattern.indexOf('.', dot + 1)) {
    const property = findProperty(instance, pattern.slice(0, dot), pattern.slice(dot + 1));
    if (property) return [property];
  }
  return [];
}

const lostMember = withType((owner) => {
  const sets = owner.isA('IfcRoot')
    ? [
        ...owner.many('HasPropertySets'),
        ...follow(owner, ['IfcRelDefinesByProperties', 'RelatedObjects', 'RelatingPropertyDefinition']),
      ]
    : pointingAt(owner, 'IfcMaterialProperties', 'Material');
  return sets.map(damageInSet).find(Boolean);
});

/** A set or a member that is lost could have been any property. */
const lostProperty = cached(anyOf(lostSet, lostMember));

export function readProperty(instance: Instance, homes: readonly string[]): Value {
  if (instance.broken) return new Unknown(phrase`${instance.label} cannot be read`);
  for (const home of homes) {
    const matches = matchingProperties(instance, home);
    const values = matches.map((property): Value => property.value).filter((value) => !isAbsent(value));
    if (values.length > 0) return values.length === 1 ? values[0] : values.flatMap(toList);
  }
  return lostProperty(instance);
}

export function registerProperties(registry: Registry<Dataset>): void {
  for (const name of ['property', 'quantity']) {
    registry.addFact<Instance, { name: string[] }>({
      name,
      on: OWNERS,
      description: `A ${name}, from the element or else its type, in SI units.`,
      type: types.any,
      shorthand: 'name',
      options: {
        name: {
          type: types.listOf(types.text),
          description: 'Set.Name, or Name alone for any set; * stands for any text. Of a list, the first with a value.',
        },
      },
      verify: (options) =>
        options.name?.length === 0 || options.name?.some(isAbsent) ? 'The name is empty.' : undefined,
      notice: (options) => options.name.map(slipInName).find(Boolean),
      label: (options) => options.name[0],
      read: (instance, options) => readProperty(instance, options.name),
    });
  }
  registry.addFact<Instance>({
    name: 'propertySets',
    on: OWNERS,
    description: 'The names of its property and quantity sets, those of its type included.',
    type: types.listOf(types.text),
    read: doubting(lostSet, (instance) => [...propertySetsOf(instance).keys()]),
  });
}

/** A hint where `Set.Name` is standard in no IFC version but close to one that is. It would quietly find nothing. */
function slipInName(written: string): string | undefined {
  const [, setName, name] = /^((?:Pset|Qto)_[^.*]+)\.([^.]+)/i.exec(written) ?? [];
  if (!setName) return undefined;
  const sets = SET_VERSIONS.flatMap((version) => standardSet(version, setName) ?? []);
  if (sets.length === 0) {
    const meant = nearestName(setName, SET_VERSIONS.flatMap(standardSetNames));
    return meant && `"${setName}" is not a standard set. Did you mean "${meant}"?`;
  }
  const names = sets.flatMap((set) => [...set.properties.keys()]);
  const meant = names.includes(name) || name.includes('*') ? undefined : nearestName(name, names);
  return meant && `The standard ${setName} has no "${name}". Did you mean "${meant}"?`;
}
