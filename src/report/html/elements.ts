import { formatValue, groupBy, Unknown } from '../../../engine/index.js';
import { bodyItemsOf } from '../../geometry/ifc/body.js';
import { surfaceOfBoundary } from '../../geometry/ifc/connection-surface.js';
import { placementOf } from '../../geometry/ifc/placement.js';
import { productsOf } from '../../geometry/scene.js';
import { carriersOf } from '../../geometry/shape.js';
import { surfacesOf } from '../../geometry/solid/faces.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import {
  classificationsOf,
  materialsOf,
  membersOf,
  occurrencesOf,
  propertySetsOf,
  typeOf,
  usersOfMaterial,
} from '../../ifc/view/index.js';
import { elementReference, federatedReference } from '../from-outcomes.js';
import type { ModelReport } from '../types.js';
import type { PageElement, PageModel, PageSet } from './types.js';

/** The instances that findings name. */
export function namedIn({ findings, waived = [] }: ModelReport, { models }: Dataset): Instance[] {
  const named = new Set<Instance>();
  for (const { elements } of [...findings, ...waived]) {
    for (const { id, file } of elements) {
      const instance = models.find((model) => file === undefined || model.file === file)?.byId(id);
      if (instance) named.add(instance);
    }
  }
  return [...named];
}

export function storeysOf(dataset: Dataset): string[] {
  const heightOf = (storey: Instance): number => {
    const placement = placementOf(storey);
    return placement instanceof Unknown ? 0 : placement.origin[2];
  };
  const storeys = productsOf(dataset, ['IfcBuildingStorey']).sort(
    (a, b) => heightOf(a) - heightOf(b) || (a.number('Elevation') ?? 0) - (b.number('Elevation') ?? 0),
  );
  return [...new Set(storeys.flatMap((storey) => storey.text('Name') ?? []))];
}

/** The drawn products come first, in their order. */
export function elementTable(
  drawn: readonly Instance[],
  named: readonly Instance[],
  isFederated: boolean,
): Pick<PageModel, 'elements' | 'propertySets'> {
  const refer = isFederated ? federatedReference : elementReference;
  const places = new Map(drawn.map((product, place) => [product, place]));
  const usersOfItem = itemUsers(drawn);
  const propertySets: PageSet[] = [];
  const known = new Map<string, number>();
  const placeOfSet = (set: PageSet): number => {
    const key = JSON.stringify(set);
    if (!known.has(key)) known.set(key, propertySets.push(set) - 1);
    return known.get(key) ?? 0;
  };
  const elements = [...new Set([...drawn, ...named])].map((instance): PageElement => {
    const element = { ...refer(instance), sets: setsOf(instance).map(placeOfSet) };
    if (places.has(instance) || drawn.length === 0) return element;
    const standIns = (usersOfItem.get(instance) ?? standInsOf(instance)).flatMap(carriersOf);
    const faces = instance.isA('IfcRelSpaceBoundary') ? surfaceOfBoundary(instance) : undefined;
    return {
      ...element,
      shownBy: [...new Set(standIns)].flatMap((product) => places.get(product) ?? []),
      surfaces: Array.isArray(faces) ? faces.flatMap(surfacesOf) : undefined,
    };
  });
  return { elements, propertySets };
}

function itemUsers(products: readonly Instance[]): Map<Instance, Instance[]> {
  const uses = products.flatMap((product) => {
    const items = bodyItemsOf(product);
    return items instanceof Unknown ? [] : items.map(({ item }) => ({ item, product }));
  });
  return new Map([...groupBy(uses, ({ item }) => item)].map(([item, own]) => [item, own.map((use) => use.product)]));
}

const ENDS_OF_RELATIONS = ['RelatingSpace', 'RelatedBuildingElement', 'RelatingElement', 'RelatedElement'];

/** The products that show where something without a body is. */
function standInsOf(instance: Instance): Instance[] {
  const productsFor = (user: Instance): Instance[] =>
    user.isA('IfcTypeObject') ? occurrencesOf(user) : user.isA('IfcElement') || user.isA('IfcSpace') ? [user] : [];
  if (instance.isA('IfcMaterial')) return usersOfMaterial(instance).flatMap(productsFor);
  if (instance.isA('IfcGroup')) return membersOf(instance).flatMap(productsFor);
  if (instance.isA('IfcRelConnects'))
    return ENDS_OF_RELATIONS.flatMap((end) => instance.many(end)).flatMap(productsFor);
  return productsFor(instance);
}

function setsOf(instance: Instance): PageSet[] {
  if (!instance.isA('IfcObjectDefinition') && !instance.isA('IfcMaterial')) return [];
  const sets = [...propertySetsOf(instance)].map(([name, properties]): PageSet => [
    name || '?',
    [...properties].map(([key, { value }]) => [key, value === undefined ? '' : formatValue(value, undefined, 6)]),
  ]);
  return [['', instance.isA('IfcMaterial') ? [] : generalOf(instance)], ...sets];
}

function generalOf(instance: Instance): PageSet[1] {
  const rows: [string, string | undefined][] = [
    ['LongName', instance.text('LongName')],
    ['Type', typeOf(instance)?.text('Name')],
    ['Material', [...new Set(materialsOf(instance).flatMap((material) => material.text('Name') ?? []))].join(', ')],
    ...classificationsOf(instance).map(({ system, code, name }): [string, string] => [
      system ?? 'Classification',
      [code, name].join(' ').trim(),
    ]),
  ];
  return rows.filter((row): row is [string, string] => Boolean(row[1]));
}
