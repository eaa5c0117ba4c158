import { ROUNDING, unobstructed, withoutStrips, type Patch } from '../../../public/building.js';
import {
  groupBy,
  instancesOf,
  Unknown,
  type DerivedThing,
  type Instance,
  type Selection,
} from '../../../public/core.js';
import { areaOfFaces, faceIn, Region, rounded, surfacesOf, type Face } from '../../../public/geometry.js';
import { gapsIn, type Enclosure } from './enclosure.js';
import { partsOffElement, shapesOfFillings } from './on-element.js';
import { partsOffSpace } from './on-space.js';
import { unpairedParts } from './partners.js';
import { elementOf, isOfFirstLevelClass, spaceOf, type PlacedPatch, type Survey } from './survey.js';

/** Faces that a finding shows, with the products that they bring into it. */
export interface Measurement {
  readonly faces: readonly Face[];
  readonly others?: readonly Instance[];
}

/** Measured when a rule first asks, so that what a rule exempts costs nothing and is never "not evaluated". */
export class Measured<M extends Measurement = Measurement> implements DerivedThing {
  readonly #measure: () => M | Unknown;
  #result?: M | Unknown;

  /** `source` is a boundary or a space. */
  constructor(
    readonly className: string,
    readonly source: Instance,
    readonly survey: Survey,
    measure: () => M | Unknown,
  ) {
    this.#measure = measure;
  }

  get result(): M | Unknown {
    return (this.#result ??= this.#measure());
  }

  get label(): string {
    return this.source.label;
  }

  get elements(): Instance[] {
    const others = this.#result instanceof Unknown ? [] : (this.#result?.others ?? []);
    const all = [this.source, spaceOf(this.source), elementOf(this.source), ...others];
    return [...new Set(all)].filter((instance) => instance !== undefined);
  }

  get data(): Record<string, unknown> {
    const { result } = this;
    if (result instanceof Unknown) return {};
    return { area: rounded(areaOfFaces(result.faces)), surfaces: result.faces.flatMap(surfacesOf) };
  }

  read<T>(value: (result: M) => T): T | Unknown {
    return this.result instanceof Unknown ? this.result : value(this.result);
  }
}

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

/** All of a boundary that has the same space behind it, or air, or elements without end. */
interface Side {
  readonly beyond: Patch['beyond'];
  readonly neighbour: Instance | undefined;

  readonly patches: readonly PlacedPatch[];
}

function sidesOf(boundary: Instance, survey: Survey): Side[] | Unknown {
  const all = survey.patchesOf(boundary);
  if (all instanceof Unknown) return all;
  return [...groupBy(all, (patch) => patch.space ?? patch.beyond).values()].map((patches) => ({
    beyond: patches[0].beyond,
    neighbour: patches[0].space,
    patches,
  }));
}

function facesOfSide({ patches }: Side, { settings }: Survey): Face[] {
  return [...groupBy(patches, (patch) => patch.plane)].flatMap(([plane, own]) => {
    const region = withoutStrips(Region.union(own.map((patch) => patch.region)), settings.narrowest);
    return region.isEmpty ? [] : faceIn(plane, region);
  });
}

/** The share of a side that looks into open air, as against a shaft, a plenum or a room without a space. */
function openShareOf({ beyond, patches }: Side, { surroundings, settings }: Survey): number {
  if (beyond !== 'air') return 0;
  const faces = patches.map(({ plane, region }) => faceIn(plane, region));
  const open = patches.map(({ distance }, index) =>
    unobstructed(faces[index], surroundings, [distance + ROUNDING, distance + settings.outlook]),
  );
  return open.reduce((sum, region) => sum + region.area, 0) / areaOfFaces(faces);
}
