import type { Instance } from '../ifc/instance.js';
import { predefinedTypeOf, wholeOf } from '../ifc/view/index.js';

/** A roof, or a slab of one. */
export function isRoof(element: Instance): boolean {
  if (!element.isA('IfcSlab')) return element.isA('IfcRoof');
  return predefinedTypeOf(element) === 'ROOF' || (wholeOf(element)?.isA('IfcRoof') ?? false);
}
