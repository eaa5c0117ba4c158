import { storeyOf, type DerivedThing, type Instance } from '../../../public/core.js';
import {
  along,
  areaOfFaces,
  boxOfPoints,
  innerPointOf,
  rayHits,
  rounded,
  surfacesOf,
  type Face,
  type Scene,
} from '../../../public/geometry.js';

export const SIDES = ['top', 'side', 'bottom'] as const;

export interface HullSettings {
  readonly sight: number;
  readonly leastSideSlope: number;
}

/** The surface of a space, with the patches of it that touch nothing. */
export class SpaceHull implements DerivedThing {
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
