import { groupBy, instancesOf, Unknown, type Instance, type Selection } from '../../../public/core.js';
import type { Face } from '../../../public/geometry.js';
import { gapsIn, type Enclosure } from './enclosure.js';
import { partsOffElement, shapesOfFillings } from './on-element.js';
import { partsOffSpace } from './on-space.js';
import { unpairedParts } from './partners.js';
import { facesOfSide, openShareOf, sidesOf, type Side } from './sides.js';
import { isOfFirstLevelClass, type Survey } from './survey.js';
import { Measured, type Measurement } from './things.js';

export interface EnclosureMeasurement extends Enclosure {
  readonly boundaries: readonly Instance[];
}

export interface SideMeasurement extends Measurement {
  readonly side: Side;
  readonly allSides: readonly Measured<SideMeasurement>[];
  openShare(): number;
}

interface BoundarySubject {
  readonly name: string;
  readonly description: string;
  select(name: string, survey: Survey): Selection<Measured> | Promise<Selection<Measured>>;
}

const asMeasurement = (faces: Face[] | Unknown): Measurement | Unknown =>
  faces instanceof Unknown ? faces : { faces };

function eachBoundary(
  measure: (boundary: Instance, survey: Survey) => Measurement | Unknown,
): (name: string, survey: Survey) => Selection<Measured> {
  return (name, survey) => ({
    things: survey.boundaries.map((boundary) => new Measured(name, boundary, survey, () => measure(boundary, survey))),
  });
}

function selectEnclosures(name: string, survey: Survey): Selection<Measured<EnclosureMeasurement>> {
  const models = new Set(survey.boundaries.map((boundary) => boundary.model));
  const things = [...models]
    .flatMap((model) => instancesOf(model, 'IfcSpace'))
    .flatMap((space) => {
      const levels = [...groupBy(space.many('BoundedBy'), isOfFirstLevelClass).values()];
      return (levels.length > 0 ? levels : [[]]).map(
        (boundaries) =>
          new Measured(name, space, survey, () => {
            const gaps = gapsIn(space, boundaries, survey);
            return gaps instanceof Unknown ? gaps : { ...gaps, boundaries };
          }),
      );
    });
  return { things };
}

function selectSides(name: string, survey: Survey): Selection<Measured<SideMeasurement>> {
  const things = survey.boundaries.flatMap((boundary) => {
    const sides = sidesOf(boundary, survey);
    if (sides instanceof Unknown) return new Measured<SideMeasurement>(name, boundary, survey, () => sides);
    const allSides: Measured<SideMeasurement>[] = sides.map(
      (side) =>
        new Measured(name, boundary, survey, () => ({
          side,
          allSides,
          // Joining the patches is costly, and a side that agrees with its boundary is never asked for its area.
          get faces(): Face[] {
            return facesOfSide(side, survey);
          },
          others: side.neighbour ? [side.neighbour] : [],
          openShare: () => openShareOf(side, survey),
        })),
    );
    return allSides;
  });
  return { things, unevaluated: survey.unmeshed };
}

export const SUBJECTS: readonly BoundarySubject[] = [
  {
    name: 'boundaryOffSpace',
    description: 'For each space boundary, the part that does not lie on its space.',
    select: eachBoundary((boundary, survey) => asMeasurement(partsOffSpace(boundary, survey))),
  },
  {
    name: 'boundaryOffElement',
    description: 'For each space boundary, the part that does not lie on its element.',
    async select(name, survey) {
      const fillings = await shapesOfFillings(survey);
      return eachBoundary((boundary) => asMeasurement(partsOffElement(boundary, fillings, survey)))(name, survey);
    },
  },
  {
    name: 'boundaryGap',
    description: 'For each space of a model with boundaries, the part of its hull that they leave open.',
    select: selectEnclosures,
  },
  {
    name: 'boundaryUnpaired',
    description:
      'For each space boundary, the part that its partner, or a boundary of the space behind, does not face.',
    select: (name, survey) => ({ ...eachBoundary(unpairedParts)(name, survey), unevaluated: survey.unmeshed }),
  },
  {
    name: 'boundarySide',
    description: 'A part of a space boundary with one thing behind it: a space, air, or elements without end.',
    select: selectSides,
  },
];
