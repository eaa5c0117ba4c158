import { Missing, Unknown, type Unevaluated } from '../../../../engine/index.js';
import { surfaceOfBoundary } from '../../../geometry/ifc/connection-surface.js';
import { productsOf, sceneOf, withoutRepeats } from '../../../geometry/scene.js';
import { shapesOf, unlessBooleanFails, withWholes, type Shapes } from '../../../geometry/shape.js';
import type { Face } from '../../../geometry/solid/faces.js';
import { SpatialIndex } from '../../../geometry/spatial-index.js';
import type { Dataset } from '../../../ifc/dataset.js';
import type { Instance } from '../../../ifc/instance.js';
import { cached } from '../../../ifc/view/cache.js';
import { instancesOf, isInstanceOf, openingsOf } from '../../../ifc/view/index.js';
import { whatLiesBehind, type Patch, type Surroundings } from '../../../building/sight/behind.js';
import { asBox } from '../../../building/frames.js';
import { overhangOf, type Overhang } from './overhang.js';
import { onSpace, seatsOn, type Seat } from './seats.js';
import type { BoundarySettings } from './settings.js';

export const spaceOf = cached((boundary: Instance) => boundary.one('RelatingSpace'));
export const elementOf = cached((boundary: Instance) => boundary.one('RelatedBuildingElement'));

export const openingFilledBy = (element: Instance): Instance | undefined =>
  element.one('FillsVoids')?.one('RelatingOpeningElement');

/** Doors and windows are slow to mesh, and their openings mostly tell all that is asked of them. */
export const isLoadedOnDemand = (element: Instance, { fillings }: BoundarySettings): boolean =>
  openingFilledBy(element) !== undefined &&
  openingsOf(element).length === 0 &&
  fillings.some((className) => isInstanceOf(element, className));

/** A file may hold first-level and second-level boundaries side by side; each kind is a whole of its own. */
export const isOfFirstLevelClass = (boundary: Instance): boolean =>
  boundary.className === 'IfcRelSpaceBoundary1stLevel';

/** A patch together with the plane that its region lies in. */
export interface PlacedPatch extends Patch {
  readonly plane: Face['plane'];
  /** How far behind that plane the boundary lies. */
  readonly standoff: number;
}

/** The boundaries of a dataset among their spaces and elements. What one rule measures is kept for the next. */
export class Survey {
  constructor(
    readonly settings: BoundarySettings,
    readonly shapes: Shapes,
    readonly boundaries: readonly Instance[],
    readonly surroundings: Surroundings,
    /** What keeps whole models from being measured. */
    readonly obstacles: readonly Unevaluated[],
    /** Spaces and elements that are missing from the surroundings. */
    readonly unmeshed: readonly Unevaluated[],
  ) {}

  readonly isFilling = (element: Instance): boolean =>
    this.settings.fillings.some((className) => isInstanceOf(element, className));

  readonly seatsOf = cached((boundary: Instance): Seat[] | Unknown => {
    const [faces, space] = [surfaceOfBoundary(boundary), spaceOf(boundary)];
    if (faces instanceof Unknown) return faces;
    const hull = space ? hullOf(space, this.shapes) : new Missing('it has no space');
    if (hull instanceof Unknown) return ofRelated('space', hull);
    return faces.flatMap((face) => seatsOn(face, hull, this.settings));
  });

  readonly overhangIn = cached((space: Instance): Overhang => {
    // Doors and windows stand off by themselves, inside their openings, and move no corner.
    const shell = space.many('BoundedBy').filter((boundary) => {
      const element = elementOf(boundary);
      return !element || !this.isFilling(element);
    });
    const largest = (seats: Seat[] | Unknown): Seat[] =>
      seats instanceof Unknown ? [] : seats.toSorted((a, b) => b.face.region.area - a.face.region.area).slice(0, 1);
    return overhangOf(shell.map(this.seatsOf).flatMap(largest));
  });

  readonly patchesOf = cached((boundary: Instance): PlacedPatch[] | Unknown => {
    const seats = this.seatsOf(boundary);
    if (seats instanceof Unknown) return seats;
    const space = spaceOf(boundary);
    if (!space || seats.length === 0) return OFF_SPACE;
    return seats.flatMap((seat) => {
      const face = onSpace(seat);
      const patches = whatLiesBehind(face, space, this.surroundings, this.settings);
      return patches.map((patch) => Object.assign(patch, { plane: face.plane, standoff: seat.standoff }));
    });
  });
}

export const OFF_SPACE = new Unknown('it does not lie on its space, so which side is behind it is not known');

export function hullOf(space: Instance, shapes: Shapes): readonly Face[] | Unknown {
  const solid = shapes.solid(space);
  if (solid instanceof Unknown) return solid;
  // A mesh with holes cannot be turned outwards, and every measure here goes by the outward side.
  return solid.isClosed ? unlessBooleanFails(() => solid.faces) : new Unknown('its mesh is not a closed solid');
}

export function ofRelated(role: string, { reason }: Unknown): Unknown {
  return new Unknown(`its ${role} cannot be measured: ${reason}`);
}

const surveys = cached<Dataset, Map<string, Promise<Survey>>>(() => new Map());

export function surveyOf(dataset: Dataset, settings: BoundarySettings): Promise<Survey> {
  const [known, key] = [surveys(dataset), JSON.stringify(settings)];
  const survey = known.get(key) ?? makeSurvey(dataset, settings);
  known.set(key, survey);
  return survey;
}

async function makeSurvey(dataset: Dataset, settings: BoundarySettings): Promise<Survey> {
  const none = await shapesOf([], 'gross', settings);
  const { boundaries, obstacles } = measurable(dataset, settings);
  const select = (classes: readonly string[]): Instance[] =>
    boundaries.length > 0 ? productsOf(dataset, classes) : [];
  const [spaces, elements] = [select(['IfcSpace']), withoutRepeats(select(settings.construction))];
  const fillings = select(settings.fillings).filter((filling) => !openingFilledBy(filling));
  const named = boundaries.flatMap((boundary) => {
    const element = elementOf(boundary);
    return [
      spaceOf(boundary),
      element && isLoadedOnDemand(element, settings) ? undefined : element,
      ...(element ? [openingFilledBy(element), ...withWholes(element).flatMap(openingsOf)] : []),
    ].filter((product) => product !== undefined);
  });
  if (boundaries.length === 0) {
    const nothing = new SpatialIndex<never>([], (box) => box);
    return new Survey(settings, none, [], { spaces: nothing, elements: nothing }, obstacles, []);
  }
  const shapes = await shapesOf([...new Set([...spaces, ...elements, ...fillings, ...named])], 'gross', settings);
  const [rooms, fabric] = [await sceneOf(spaces, 'gross', settings), await sceneOf(elements, 'gross', settings)];
  const bodies = [...fabric.bodies, ...fillings.flatMap((filling) => asBox(filling, shapes))];
  const surroundings = { spaces: rooms.index, elements: new SpatialIndex(bodies, (body) => body.solid.box) };
  return new Survey(settings, shapes, boundaries, surroundings, obstacles, [...rooms.failed, ...fabric.failed]);
}

/** A model that has no connection geometry at all is named once, not once for each boundary. */
function measurable({ models }: Dataset, settings: BoundarySettings): Pick<Survey, 'boundaries' | 'obstacles'> {
  const groups = models.map((model) => instancesOf(model, 'IfcRelSpaceBoundary')).filter((own) => own.length > 0);
  const lengths = ['tolerance', 'standoff', 'narrowest', 'depth', 'cavity', 'outlook'] as const;
  const invalid = lengths.find((name) => !(settings[name] > 0));
  if (invalid && groups.length > 0)
    return { boundaries: [], obstacles: [{ reason: `the setting "${invalid}" must be above zero` }] };
  const isBare = (own: readonly Instance[]): boolean =>
    own.every((boundary) => surfaceOfBoundary(boundary) instanceof Missing);
  return {
    boundaries: groups.filter((own) => !isBare(own)).flat(),
    obstacles: groups
      .filter(isBare)
      .map((own) => ({ reason: `no space boundary of ${own[0].model.file} has connection geometry` })),
  };
}
