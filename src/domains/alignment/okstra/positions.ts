import { phrase, type XmlElement } from '../../../public/core.js';
import type { ReadingLog } from '../xml/log.js';
import { attempt, coordinatesIn } from '../xml/numbers.js';
import { targetOf } from './objects.js';

const GEOMETRY_LINKS = new Set([
  'Punktgeometrie',
  'dargestellt_von_Punkt',
  'dargestellt_von_Knoten',
  'pointProperty',
  'pointMember',
]);

/** Object, node, multi-point, point: a longer chain of links is a loop. */
const LONGEST_CHAIN = 4;

/** `gml:coordinates` has separators of its own choice, and commas within a tuple by default. */
function tupleOf({ name, text, attributes: { cs = ',', decimal = '.' } }: XmlElement): string {
  if (name === 'pos') return text;
  const hasDecimalCommas = cs === ',' && /\d\s+[-\d]/.test(text);
  return (hasDecimalCommas ? text : text.replaceAll(cs, ' ')).replaceAll(decimal, '.');
}

/** Where each point of a file lies. Geometry is often given by a link into another object, before or after. */
export class Positions {
  private readonly known = new Map<string, readonly number[] | string>();

  constructor(private readonly log: ReadingLog) {}

  /** Takes a `gml:Point`, or anything that holds or names one. */
  add(element: XmlElement): void {
    const { id } = element.attributes;
    if (id === undefined) return;
    const position = attempt(this.log, phrase`the point`, () => this.within(element));
    if (position) this.known.set(id, position);
  }

  private within({ children }: XmlElement): readonly number[] | string | undefined {
    for (const child of children) {
      const { name, attributes } = child;
      if (name === 'pos' || name === 'coordinates') return coordinatesIn(tupleOf(child), `<${name}>`, child, this.log);
      if (attributes.href && GEOMETRY_LINKS.has(name)) return targetOf(child);
      // What has an id was added when it closed.
      const found = attributes.id === undefined ? this.within(child) : (this.known.get(attributes.id) ?? attributes.id);
      if (found) return found;
    }
    return undefined;
  }

  /** Easting, northing and perhaps a height. */
  of(id: string | undefined): readonly number[] | undefined {
    let position: readonly number[] | string | undefined = id;
    for (let step = 0; typeof position === 'string' && step <= LONGEST_CHAIN; step++) {
      position = this.known.get(position);
    }
    return typeof position === 'string' ? undefined : position;
  }
}
