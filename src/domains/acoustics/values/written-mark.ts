// A value that ifcrules wrote is a record of a prognosis, and must not come back as an input. One that somebody has
// changed since is theirs. A checksum in the property's description tells the two apart.
import { createHash } from 'node:crypto';
import { Measure, toList, type Property } from '../../../public/core.js';

const MARK = /\[ifcrules \w+-(\w+)\]$/;

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 8);

function checksumOf(values: readonly unknown[]): string {
  const plain = values.map((value) => (value instanceof Measure ? value.si : value));
  return digest(JSON.stringify(plain.map((value) => (typeof value === 'number' ? value.toFixed(3) : value))));
}

/** The owner's name keeps equal values of two owners apart, so that editing one leaves the other alone. */
export function markedOrigin(origin: string, owner: string, values: readonly (string | number)[]): string {
  return `${origin} [ifcrules ${digest(owner)}-${checksumOf(values)}]`;
}

export function descriptionOf({ source }: Property): string | undefined {
  return source.text('Description') ?? source.text('Specification');
}

export function isAsWritten(property: Property): boolean {
  const mark = MARK.exec(descriptionOf(property) ?? '');
  return mark !== null && mark[1] === checksumOf(toList(property.value));
}
