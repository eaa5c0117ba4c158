import { Region } from '../../../geometry/math/region.js';
import { withWholes, type Shapes } from '../../../geometry/shape.js';
import { silhouetteOf } from '../../../geometry/solid/cover.js';
import { Solid } from '../../../geometry/solid/solid.js';
import type { Instance } from '../../../ifc/instance.js';
import { fillingsOf, openingsOf } from '../../../ifc/view/index.js';
import type { Panel } from '../../junctions/panels/panel.js';
import { spanAlong } from '../../../geometry/mesh/mesh.js';
import type { Separator } from './neighbours.js';

/** An opening in the shared face. Without a filling it is a hole. */
export interface Gap {
  readonly separator: Separator;
  readonly opening: Instance;
  readonly filling?: Instance;
  /** Undefined where the opening has no shape, so that it is not known whether it lies between these rooms. */
  readonly area: number | undefined;
}

export function openingsIn({ elements }: Panel): Instance[] {
  return [...new Set(elements.flatMap(withWholes).flatMap(openingsOf))];
}

/** The doors, windows and holes in a separator. */
export function gapsOf(separator: Separator, shapes: Shapes): Gap[] {
  const { panel } = separator;
  // Two leaves each have an opening for one door, so filled openings come first and each place counts once.
  const openings = openingsIn(panel).sort((a, b) => fillingsOf(b).length - fillingsOf(a).length);
  let free = separator.region;
  return openings.flatMap((opening): Gap[] => {
    const filling = fillingsOf(opening).at(0);
    const solid = shapes.solid(opening);
    if (!(solid instanceof Solid)) return [{ separator, opening, filling, area: undefined }];
    const [low, high] = spanAlong(solid.points, panel.plane.z, panel.plane.origin);
    const isRecess = !filling && (low > 0.01 - panel.coreThickness / 2 || high < panel.coreThickness / 2 - 0.01);
    const region = isRecess ? Region.EMPTY : free.within(silhouetteOf(solid, panel.plane));
    free = free.minus(region);
    // A room that begins at the screed meets a door's opening in a sliver, at most.
    return region.area > 1e-3 && !region.withoutSlivers(0.02).isEmpty
      ? [{ separator, opening, filling, area: region.area }]
      : [];
  });
}
