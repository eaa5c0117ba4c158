import {
  hostOf,
  packagePath,
  phrase,
  storeyOf,
  types,
  type Dataset,
  type DerivedThing,
  type Instance,
  type Registry,
  type Selection,
} from '../../public/core.js';
import {
  along,
  areaOfFaces,
  boxOfPoints,
  faceIn,
  flatMapped,
  innerPointOf,
  isEnclosedBy,
  outsideShadow,
  productsOf,
  rayHits,
  rounded,
  sceneOf,
  surfacesOf,
  withoutRepeats,
  type Body,
  type Face,
  type GeometrySettings,
  type Scene,
} from '../../public/geometry.js';

const SIDES = ['top', 'side', 'bottom'] as const;

interface HullSettings {
  readonly sight: number;
  readonly leastSideSlope: number;
}

/** The surface of a space, with the patches of it that touch nothing. */
class SpaceHull implements DerivedThing {
  readonly className = 'spaceHull';
  readonly elements: readonly Instance[];
  /** Largest first. */
  readonly gaps: readonly Face[];

  constructor(
    readonly space: Instance,
    gaps: readonly Face[],
    private readonly surroundings: Scene,
    private readonly settings: HullSettings,
  ) {
    this.elements = [space];
    this.gaps = gaps.toSorted((a, b) => b.region.area - a.region.area);
  }

  get label(): string {
    return this.space.label;
  }

  get group(): string | undefined {
    return storeyOf(this.space)?.text('Name');
  }

  get area(): number {
    return areaOfFaces(this.gaps);
  }

  /** Where most of the open area is. */
  get side(): (typeof SIDES)[number] | undefined {
    const rise = Math.cos(this.settings.leastSideSlope);
    const sideOf = ({ plane }: Face): string => (plane.z[2] > rise ? 'top' : plane.z[2] < -rise ? 'bottom' : 'side');
    const areas = SIDES.map((side) => areaOfFaces(this.gaps.filter((gap) => sideOf(gap) === side)));
    return this.gaps.length > 0 ? SIDES[areas.indexOf(Math.max(...areas))] : undefined;
  }

  /** What lies straight beyond the largest gap, and how far away. */
  get beyond(): { product: Instance; distance: number } | undefined {
    const gap = this.gaps.at(0);
    if (!gap) return undefined;
    const start = innerPointOf(gap);
    const hits = this.surroundings.index
      .near(boxOfPoints([start, along(start, gap.plane.z, this.settings.sight)]))
      .filter(({ product }) => product !== this.space)
      .flatMap(({ product, solid }) =>
        solid.pieces.flatMap(({ mesh }) =>
          rayHits(mesh, start, gap.plane.z).map((distance) => ({ product, distance })),
        ),
      );
    return hits.filter(({ distance }) => distance <= this.settings.sight).sort((a, b) => a.distance - b.distance)[0];
  }

  get data(): Record<string, unknown> {
    const polygons = this.gaps.flatMap((gap) =>
      surfacesOf(gap).map((surface) => ({ ...surface, area: rounded(gap.region.area) })),
    );
    return { area: rounded(this.area), openSide: this.side, surfaces: polygons };
  }
}

const CLASSES = types.listOf(types.className);
const LENGTH = types.quantity('m');

export function registerGaps(registry: Registry<Dataset>): void {
  registry.addSettings({
    name: 'spaceHulls',
    description: 'How the gaps round a space are described. `parts/building.yaml` gives the defaults.',
    defaultsFile: packagePath('rulesets', 'parts', 'building.yaml'),
    options: {
      sight: { type: LENGTH, description: 'How far beyond a gap the next element is looked for.' },
      leastSideSlope: { type: types.quantity('deg'), description: 'A flatter gap is at the top or bottom.' },
    },
  });
  registry.addSubject<SpaceHull, GapOptions>({
    name: 'spaceHull',
    description: 'The surface of a space, and the parts of it that touch nothing.',
    settings: ['geometry', 'spaceHulls'],
    options: {
      enclosedBy: { type: CLASSES, description: 'the classes that close a space where they touch it.' },
      tolerance: { type: LENGTH, description: 'how near they must come.' },
      looselyEnclosedBy: {
        type: CLASSES,
        optional: true,
        description: 'Classes with a profile, such as curtain walls.',
      },
      looseTolerance: { type: LENGTH, optional: true, description: 'How near those must come.' },
      leastWidth: { type: LENGTH, description: 'narrower strips of open surface are ignored.' },
    },
    select: findHulls,
  });

  const add = registry.factsOn<SpaceHull>('spaceHull');
  add('space', types.thing('IfcSpace'), 'The space.', ({ space }) => space);
  add('openArea', types.quantity('m2'), 'The area that touches nothing.', ({ area }) => area);
  add('openSide', types.choice(...SIDES), 'Where most of that area is.', ({ side }) => side);
  add(
    'beyond',
    types.thing('IfcProduct'),
    'What lies straight beyond the largest open patch, within `sight`.',
    ({ beyond }) => beyond?.product,
  );
  add('gapWidth', types.quantity('mm'), 'How far away that is.', ({ beyond }) => beyond?.distance);
}

interface GapOptions extends GeometrySettings, HullSettings {
  readonly enclosedBy: readonly string[];
  readonly tolerance: number;
  readonly looselyEnclosedBy?: readonly string[];
  readonly looseTolerance?: number;
  readonly leastWidth: number;
}

/** Each space, with the parts of its hull that touch nothing. */
async function findHulls(dataset: Dataset, options: GapOptions): Promise<Selection<SpaceHull>> {
  const { enclosedBy, tolerance, looselyEnclosedBy = [], looseTolerance = tolerance, leastWidth } = options;
  const rooms = withoutRepeats(productsOf(dataset, ['IfcSpace']));
  const select = (classes: readonly string[]): Instance[] => (rooms.length > 0 ? productsOf(dataset, classes) : []);
  // Uncut hosts close their own openings, so the doors and windows in those need no meshing.
  const unhosted = select(looselyEnclosedBy).filter((product) => !hostOf(product));
  // Asked for at once, they are meshed while other rules run.
  const [spaces, close, loose] = await Promise.all(
    [rooms, select(enclosedBy), unhosted].map((products) => sceneOf(products, 'gross', options)),
  );
  const unevaluated = [...spaces.failed, ...spaces.bodiless];
  if (spaces.bodies.length === 0) return { things: [], unevaluated };

  const things = spaces.bodies.map((space) => {
    // A gross-area space round a room, or a second copy of it, encloses nothing.
    const around = close.index
      .near(space.solid.box)
      .filter(
        ({ product, solid }) =>
          product === space.product ||
          (product.isA('IfcSpace') &&
            solid.isClosed &&
            space.solid.isClosed &&
            isEnclosedBy(space.solid, solid, tolerance)),
      );
    const gaps = space.solid.faces.flatMap((face) => {
      const open = uncovered(uncovered(face, close, tolerance, around), loose, looseTolerance, []);
      return open.region
        .withoutSlivers(leastWidth)
        .parts()
        .map((part) => faceIn(face.plane, part));
    });
    return new SpaceHull(space.product, gaps, close, options);
  });
  const hasGaps = things.some((hull) => hull.gaps.length > 0);
  const unplaced = [...close.failed, ...loose.failed].filter(
    ({ thing }) => !unevaluated.some((known) => known.thing === thing),
  );
  const doubts = hasGaps
    ? unplaced.map(({ thing, reason }) => ({
        thing,
        reason: phrase`${reason}, so it may close a gap that is reported`,
      }))
    : [];
  return { things, unevaluated: [...unevaluated, ...doubts] };
}

function uncovered(face: Face, { index }: Scene, reach: number, ignored: readonly Body[]): Face {
  if (face.region.isEmpty) return face;
  const pieces = flatMapped(index.near(face.box, reach), (body) => (ignored.includes(body) ? [] : body.solid.pieces));
  return faceIn(face.plane, outsideShadow(face, pieces, [-reach, reach]));
}
