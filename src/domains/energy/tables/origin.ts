import { findProperty, materialsOf, originOf, propertiesNamed, type Instance } from '../../../public/core.js';
import type { Row } from './row.js';

const ESTIMATE = 'as an estimate from';

/** The fixed material properties of IFC2X3 have no description, so their origins go into this set. */
export const ORIGIN_SET = 'ifcrules_Origin';
export const originName = (property: string): string => `OriginOf${property}`;

export function citation({ origin, isEstimate }: Row, rule: string): string {
  return `${originOf(rule)}, ${isEstimate ? ESTIMATE : 'from'} ${origin}`;
}

/** Whether a property of a thing, or of one of its materials, was taken from a row that is an estimate. */
export function isEstimated(thing: Instance, property: string): boolean {
  return [thing, ...materialsOf(thing)]
    .flatMap((owner) => [
      findProperty(owner, ORIGIN_SET, originName(property))?.value,
      ...propertiesNamed(owner, property).map(
        ({ source }) => source.text('Description') ?? source.text('Specification'),
      ),
    ])
    .some((origin) => typeof origin === 'string' && origin.includes(ESTIMATE));
}
