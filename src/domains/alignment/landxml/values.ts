import { ModelError, phrase, type XmlElement } from '../../../public/core.js';
import type { Point2 } from '../model.js';
import type { ReadingLog } from '../xml/log.js';
import { coordinatesIn, numberIn, Unreadable } from '../xml/numbers.js';

/** Metres in each unit of the file. */
interface Units {
  readonly length: number;
  readonly height: number;
  readonly cant: number;
  readonly hasGon: boolean;
}

const METRES = new Map([
  ['millimeter', 0.001],
  ['centimeter', 0.01],
  ['meter', 1],
  ['kilometer', 1000],
  ['inch', 0.0254],
  ['foot', 0.3048],
  ['feet', 0.3048],
  ['ussurveyfoot', 1200 / 3937],
  ['mile', 1609.344],
  ['miles', 1609.344],
]);

/** From a `Metric` or `Imperial` element. */
export function readUnits(element: XmlElement | undefined, file: string, log: ReadingLog): Units {
  const { linearUnit, elevationUnit, directionUnit } = element?.attributes ?? {};
  const isImperial = element?.name === 'Imperial';
  const metresIn = (unit: string): number => {
    const metres = METRES.get(unit.toLowerCase());
    if (metres !== undefined) return metres;
    const explanation = `the unit "${unit}" is not known. Use "meter", "foot" or "USSurveyFoot".`;
    throw new ModelError('unreadable', file, explanation, element?.line);
  };
  if (!linearUnit) {
    log.defect(
      'other',
      element ?? {},
      isImperial
        ? phrase`No unit of length is declared; feet are assumed`
        : phrase`No unit of length is declared; metres are assumed`,
    );
  }
  const length = metresIn(linearUnit || (isImperial ? 'foot' : 'meter'));
  // Heights have only one word for both kinds of foot.
  const followsLength = !elevationUnit || (elevationUnit === 'feet' && /foot/i.test(linearUnit ?? ''));
  const height = followsLength ? length : metresIn(elevationUnit);
  if (height !== length) log.note(`heights are read in the declared "${elevationUnit}", lengths in "${linearUnit}"`);
  return { length, height, cant: isImperial ? 0.0254 : 0.001, hasGon: directionUnit === 'grads' };
}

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
