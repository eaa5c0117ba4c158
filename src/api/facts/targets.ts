import type { Thing } from '../../../engine/index.js';
import type { Dataset } from '../../ifc/dataset.js';
import { Instance } from '../../ifc/instance.js';
import { elementsOf } from '../../report/from-outcomes.js';

/** The subject `model` takes in every element. */
export const involves = (thing: Thing, element: Instance): boolean =>
  thing.className === 'model' || elementsOf(thing).includes(element);

export const globalIdsOf = (thing: Thing): string[] =>
  elementsOf(thing).flatMap((element) => element.text('GlobalId') ?? []);

/** The instances that `#12`, `12` or a GlobalId stands for; failing those, the ones with this name. */
export function findInstances({ models }: Dataset, key: string): Instance[] {
  const number = /^#?\d{1,15}$/.test(key) ? Number(key.replace('#', '')) : undefined;
  const byNumber = number === undefined ? [] : models.flatMap((model) => model.byId(number) ?? []);
  if (byNumber.length > 0) return byNumber;
  const having = (className: string, attribute: string): Instance[] =>
    models.flatMap((model) => model.ofClass(className).filter((instance) => instance.text(attribute) === key));
  const byGlobalId = having('IfcRoot', 'GlobalId');
  return byGlobalId.length > 0 ? byGlobalId : having('IfcObjectDefinition', 'Name');
}
