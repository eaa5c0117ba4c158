import { fillingsOf, openingsOf, Unknown, type Instance } from '../../../public/core.js';
import { along, hasOwnBody, withWholes } from '../../../public/geometry.js';
import { fillingsAcross, holesAcross, type Enclosure } from '../../../public/building.js';
import type { Separator } from './neighbours.js';

/** An opening in the shared face. Without a filling it is a hole. */
export interface Gap {
  readonly separator: Separator;
  readonly opening: Instance;
  readonly filling?: Instance;
  /** Undefined where the opening has no shape, so that it is not known whether it lies between these rooms. */
  readonly area: number | undefined;
}

/** Metres. The core is tried this far inside its faces, clear of its linings. */
const SKIN = 0.002;

/** Metres. A recess that leaves less of the core is a hole. */
const REMNANT = 0.008;

/** The doors, windows and holes in a separator. A lining does not close a hole in the core. */
export function gapsOf(separator: Separator, building: Enclosure, narrowest: number): Gap[] {
  const { elements, plane, coreThickness } = separator.panel;
  const distance = Math.max(SKIN, coreThickness - 2 * SKIN);
  const origin = along(plane.origin, plane.z, -distance / 2);
  const core = { plane: { ...plane, origin }, region: separator.region, through: elements, distance };
  const fine = { ...building, settings: { ...building.settings, narrowest, tolerance: REMNANT } };
  const fillings = fillingsAcross(core, fine);
  const rest = fillings.reduce((free, { region }) => free.minus(region), core.region);
  const shapeless = [...new Set(elements.flatMap(withWholes).flatMap(openingsOf))].filter(
    (opening) => !hasOwnBody(opening) || building.shapes.solid(opening) instanceof Unknown,
  );
  return [
    ...[...fillings, ...holesAcross({ ...core, region: rest }, fine)].map(({ product, filling, region }) => ({
      separator,
      opening: product,
      filling,
      area: region.area,
    })),
    ...shapeless.map((opening) => ({ separator, opening, filling: fillingsOf(opening).at(0), area: undefined })),
  ];
}
