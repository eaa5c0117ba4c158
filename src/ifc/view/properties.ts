import type { Instance } from '../instance.js';
import { cached } from './cache.js';
import { follow, pointingAt, unique, type Link } from './links.js';
import { namesInSet, namesOfSet, propertiesIn, type Property } from './property-set.js';
import { typeOf } from './types.js';

const DEFINITION: Link = ['IfcRelDefinesByProperties', 'RelatedObjects', 'RelatingPropertyDefinition'];

const ownSetsOf = cached((instance: Instance): readonly Instance[] => {
  if (instance.isA('IfcProfileDef')) return pointingAt(instance, 'IfcProfileProperties', 'ProfileDefinition');
  if (!instance.isA('IfcRoot')) return pointingAt(instance, 'IfcMaterialProperties', 'Material');
  // Types should hold their sets themselves, but some exporters attach them by relationship.
  const held = instance.isA('IfcTypeObject') ? instance.many('HasPropertySets') : [];
  return held.concat(follow(instance, DEFINITION)).filter((set) => set.isA('IfcPropertySetDefinition'));
});

/** Its own sets, then those of its type. */
export function allSetsOf(instance: Instance): readonly Instance[] {
  const type = typeOf(instance);
  return type ? ownSetsOf(instance).concat(ownSetsOf(type)) : ownSetsOf(instance);
}

/** Among same-named sets of one owner, the first that gives the property a value counts. */
function ownProperty(instance: Instance, setName: string, name: string): Property | undefined {
  let empty: Property | undefined;
  for (const set of ownSetsOf(instance)) {
    const mayHold = namesOfSet(set).includes(setName) && (name.includes('.') || namesInSet(set).includes(name));
    const property = mayHold ? propertiesIn(set).get(name) : undefined;
    if (property?.value !== undefined) return property;
    empty ??= property;
  }
  return empty;
}

const inherited = cached((property: Property): Property => ({ ...property, fromType: true }));

/**
 * One property or quantity, decoding only the sets of that name.
 * IFC overrides by name, so a property of the occurrence hides the type's even when it has no value.
 */
export function findProperty(instance: Instance, set: string, name: string): Property | undefined {
  const own = ownProperty(instance, set, name);
  if (own) return own;
  const type = typeOf(instance);
  const ofType = type && ownProperty(type, set, name);
  return ofType && inherited(ofType);
}

/** The properties of this name in whichever sets have one. */
export function propertiesNamed(instance: Instance, name: string): Property[] {
  const holders = allSetsOf(instance).filter((set) => namesInSet(set).includes(name));
  if (holders.length === 0) return [];
  return unique(holders.map((set) => namesOfSet(set)[0])).flatMap((set) => findProperty(instance, set, name) ?? []);
}

/** Every property and quantity by set and name, with type and occurrence merged as `findProperty` does. */
export const propertySetsOf = cached((instance: Instance): ReadonlyMap<string, ReadonlyMap<string, Property>> => {
  const merged = new Map<string, Map<string, Property>>();
  for (const set of allSetsOf(instance)) {
    for (const setName of namesOfSet(set)) {
      const properties = merged.get(setName) ?? new Map<string, Property>();
      merged.set(setName, properties);
      for (const [name, property] of propertiesIn(set)) {
        if (!properties.has(name)) properties.set(name, findProperty(instance, setName, name) ?? property);
      }
    }
  }
  return merged;
});
