import {
  cached,
  defineAnalysis,
  instancesOf,
  isInstanceOf,
  Missing,
  openingsOf,
  phrase,
  Unknown,
  type Dataset,
  type Instance,
  type Unevaluated,
} from '../../../public/core.js';
import {
  areaOfFaces,
  indexOfSolids,
  shapesOf,
  surfaceOfBoundary,
  unlessBooleanFails,
  withWholes,
  type Face,
  type Shapes,
  type Solid,
} from '../../../public/geometry.js';
import {
  ENCLOSURE_SETTINGS,
  fabric,
  flawOfSettings,
  lookBehind,
  type Fabric,
  type Patch,
} from '../../../public/building.js';
import { overhangOf, type Overhang } from './on-element.js';
import { onSpace, seatsOn, type Seat } from './seats.js';
import { BOUNDARY_SETTINGS, type BoundarySettings } from './settings.js';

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
    readonly surroundings: Fabric,
    /** What keeps whole models from being measured. */
    readonly obstacles: readonly Unevaluated[],
    /** Spaces and elements that are missing from the surroundings. */
    readonly unmeshed: readonly Unevaluated[],
  ) {}

  readonly isFilling = (element: Instance): boolean =>
    this.settings.fillings.some((className) => isInstanceOf(element, className));

  /** The faces of a space as it is drawn; or as it ends at its slabs, where its boundaries lie only on those. */
  readonly hullOf = cached((space: Instance): readonly Face[] | Unknown => {
    const drawn = hullOf(this.shapes.solid(space));
    const room = this.surroundings.rooms.get(space);
    const fitted = room && room.solid !== room.drawn ? hullOf(room.solid) : undefined;
    if (drawn instanceof Unknown || !fitted || fitted instanceof Unknown) return drawn;
    const faces = space.many('BoundedBy').flatMap((boundary) => {
      const surface = surfaceOfBoundary(boundary);
      return surface instanceof Unknown ? [] : surface;
    });
    const seated = (hull: readonly Face[]): number =>
      areaOfFaces(faces.flatMap((face) => seatsOn(face, hull, this.settings).map((seat) => seat.face)));
    const liesOn = (hull: readonly Face[]): boolean => seated(hull) > 0.999 * areaOfFaces(faces);
    return !liesOn(drawn) && liesOn(fitted) ? fitted : drawn;
  });

  readonly seatsOf = cached((boundary: Instance): Seat[] | Unknown => {
    const [faces, space] = [surfaceOfBoundary(boundary), spaceOf(boundary)];
    if (faces instanceof Unknown) return faces;
    const hull = space ? this.hullOf(space) : new Missing(phrase`it has no space`);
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
      const patches = lookBehind(face, space, this.surroundings, this.settings);
      return patches.map((patch) => Object.assign(patch, { plane: face.plane, standoff: seat.standoff }));
    });
  });
}

export const OFF_SPACE = new Unknown(phrase`it does not lie on its space, so which side is behind it is not known`);

function hullOf(solid: Solid | Unknown): readonly Face[] | Unknown {
  if (solid instanceof Unknown) return solid;
  // A mesh with holes cannot be turned outwards, and every measure here goes by the outward side.
  return solid.isClosed ? unlessBooleanFails(() => solid.faces) : new Unknown(phrase`its mesh is not a closed solid`);
}

export function ofRelated(role: 'space' | 'element' | 'partner', { phrase: reason }: Unknown): Unknown {
  const reasons = {
    space: phrase`its space cannot be measured: ${reason}`,
    element: phrase`its element cannot be measured: ${reason}`,
    partner: phrase`its partner cannot be measured: ${reason}`,
  };
  return new Unknown(reasons[role]);
}

export const boundarySurvey = defineAnalysis({
  name: 'boundarySurvey',
  description: "Where a file's space boundaries lie on their spaces, and what is behind them.",
  settings: [ENCLOSURE_SETTINGS, BOUNDARY_SETTINGS],
  analyses: [fabric],
  async compute(dataset: Dataset, settings: BoundarySettings): Promise<Survey> {
    await shapesOf([], 'gross', settings);
    const { boundaries, obstacles } = measurable(dataset, settings);
    // Without boundaries there is nothing to mesh.
    const building = await fabric.of(boundaries.length > 0 ? dataset : { models: [] }, settings);
    const named = boundaries.flatMap((boundary) => {
      const element = elementOf(boundary);
      return [
        spaceOf(boundary),
        element && isLoadedOnDemand(element, settings) ? undefined : element,
        ...(element ? [openingFilledBy(element), ...withWholes(element).flatMap(openingsOf)] : []),
      ].filter((product) => product !== undefined);
    });
    const others = [...building.drawn.bodies, ...building.loose].map(({ product }) => product);
    const shapes = await shapesOf([...new Set([...others, ...named])], 'gross', settings);
    // The file may bound any space, so a balcony counts as a neighbour too.
    const spaces = indexOfSolids(building.drawn.bodies.map((body) => building.rooms.get(body.product) ?? body));
    const unmeshed = [...building.drawn.failed, ...building.lostElements];
    return new Survey(settings, shapes, boundaries, { ...building, spaces }, obstacles, unmeshed);
  },
});

/** A model that has no connection geometry at all is named once, not once for each boundary. */
function measurable({ models }: Dataset, settings: BoundarySettings): Pick<Survey, 'boundaries' | 'obstacles'> {
  const groups = models.map((model) => instancesOf(model, 'IfcRelSpaceBoundary')).filter((own) => own.length > 0);
  const flaw = flawOfSettings(settings, 'standoff');
  if (flaw && groups.length > 0) return { boundaries: [], obstacles: [{ reason: flaw.phrase }] };
  const isBare = (own: readonly Instance[]): boolean =>
    own.every((boundary) => surfaceOfBoundary(boundary) instanceof Missing);
  return {
    boundaries: groups.filter((own) => !isBare(own)).flat(),
    obstacles: groups
      .filter(isBare)
      .map((own) => ({ reason: phrase`no space boundary of ${own[0].model.file} has connection geometry` })),
  };
}
