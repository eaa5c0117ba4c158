import { phrase, type XmlElement } from '../../../public/core.js';
import type { Point2 } from '../model.js';
import type { ReadingLog } from '../xml/log.js';
import { coordinatesIn, numberIn, Unreadable } from '../xml/numbers.js';
import type { Units } from './units.js';

/** Reads the lengths and points of one file, in metres. */
export class Values {
  constructor(
    readonly units: Units,
    readonly log: ReadingLog,
    private readonly namedPoints: ReadonlyMap<string, string>,
  ) {}

  number(element: XmlElement, attribute: string): number {
    return numberIn(element.attributes[attribute], phrase`The ${attribute} of <${element.name}>`, element, this.log);
  }

  length(element: XmlElement, attribute: string): number {
    return this.number(element, attribute) * this.units.length;
  }

  optionalLength(element: XmlElement, attribute: string): number | undefined {
    return element.attributes[attribute]?.trim() ? this.length(element, attribute) : undefined;
  }

  /** As written: northing first, in the units of the file. */
  coordinates(element: XmlElement): number[] {
    const { pntRef } = element.attributes;
    const text = element.text === '' && pntRef !== undefined ? this.namedPoints.get(pntRef) : element.text;
    if (text === undefined) throw new Unreadable(element, phrase`There is no <CgPoint> named "${pntRef ?? ''}"`);
    return coordinatesIn(text, `<${element.name}>`, element, this.log);
  }

  point(element: XmlElement): Point2 {
    const [north, east] = this.coordinates(element);
    return [east * this.units.length, north * this.units.length];
  }
}
