import { allClassNames, allSchemas, definitionsOf, suggest } from '../../../public/core.js';
import type { IdsDocument } from '../read/document.js';
import { admits, type Restriction } from '../read/restriction.js';

/** The classes that an entity facet names, as IFC spells them. */
export function classesIn(restriction: Restriction, document: IdsDocument): string[] {
  const { element, values, patterns } = restriction;
  for (const name of values.filter((value) => definitionsOf(value).length === 0)) {
    const hint = suggest(
      name,
      allClassNames().map((known) => known.toUpperCase()),
    );
    document.refuse(element, `No IFC version has a class "${name}".${hint || ' Write it like IFCWALL.'}`);
  }
  const named = values.length > 0 ? values.flatMap((name) => definitionsOf(name)[0]?.name ?? []) : allClassNames();
  const classes = [...new Set(named)].filter((name) => admits({ ...restriction, values: [] }, name.toUpperCase()));
  if (classes.length === 0 && (named.length > 0 || patterns.length > 0)) {
    document.refuse(element, 'No IFC class meets this restriction. Classes are written in upper case, as in IFCWALL.*');
  }
  return classes;
}

const FEW = 6;
const FAMILIES = [
  'IfcElement',
  'IfcTypeProduct',
  'IfcProduct',
  'IfcObjectDefinition',
  'IfcRoot',
  'IfcRepresentationItem',
];

function isWithin(name: string, other: string): boolean {
  return name !== other && definitionsOf(name).every((entity) => entity.isA(other));
}

/** IFC2X3 finds such a class through its type, and not always under the same supertype as later versions. */
function isTypedInIfc2x3(name: string): boolean {
  const [ifc2x3] = allSchemas();
  return !ifc2x3.entity(name) && ifc2x3.entity(`${name}Type`) !== undefined;
}

/** A short list for `for`, which with its subtypes covers these classes in every IFC version. */
export function coverOf(classes: readonly string[]): string[] {
  const widened = (name: string): string => FAMILIES.find((family) => isWithin(name, family)) ?? name;
  const roots = (names: readonly string[]): string[] =>
    [...new Set(names)].filter((name, _, all) => isTypedInIfc2x3(name) || !all.some((other) => isWithin(name, other)));
  return classes.length <= FEW ? roots(classes) : roots(classes.map(widened));
}
