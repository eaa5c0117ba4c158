import { prismOver } from '../../../building/sight/crossings.js';
import { withoutStrips } from '../../../building/sight/outline.js';
import { extentIn } from '../../../geometry/math/transform.js';
import { along } from '../../../geometry/math/vector.js';
import { withWholes } from '../../../geometry/shape.js';
import { shadowOnFace, type Band } from '../../../geometry/solid/cover.js';
import { faceIn } from '../../../geometry/solid/faces.js';
import type { Fabric } from './fabric.js';
import { facing } from './pair.js';
import { isVirtual, piecesOf, type Boundary } from './part.js';
import { isAnyOf } from './settings.js';

/** The boundaries of the doors, windows and panels in a boundary, and in its partner. The parent runs on over them. */
export function innerBoundaries(parent: Boundary, { inserts, settings }: Fabric): Boundary[] {
  const { element, partner, plane, side } = parent;
  if (!element || isVirtual(parent)) return [];
  // Behind a type 2b boundary, elements may be seen from their ends, and so are their doors.
  const isThrough = side !== 'INTERNAL' || partner !== undefined;
  const hosts = new Set((isThrough ? parent.layers : [element]).flatMap(withWholes));
  const band: Band = [-settings.tolerance, isThrough ? parent.distance : settings.cavity];
  let rest = faceIn(plane, parent.region);

  return inserts.near(prismOver(rest, band)).flatMap(({ filling, host, solid }) => {
    if (!filling || !hosts.has(host) || rest.region.isEmpty) return [];
    const isPanel = isAnyOf(filling, settings.panels);
    if (isPanel && side === 'INTERNAL') return [];
    // A panel has no opening that reaches the room, so its boundary goes back to where it is.
    const setback = isPanel ? extentIn(plane, solid.points).minZ : 0;
    const seat = setback > settings.tolerance ? { ...plane, origin: along(plane.origin, plane.z, setback) } : plane;
    const region = withoutStrips(shadowOnFace(rest, solid.pieces, band), settings.narrowest);
    rest = { ...rest, region: rest.region.minus(region) };
    // A window below the ground has a light well.
    const shared = { element: filling, side: side === 'INTERNAL' ? side : 'EXTERNAL' } as const;
    return piecesOf(region).flatMap((piece) => {
      const own: Boundary = { ...parent, ...shared, plane: seat, region: piece, parent, partner: undefined };
      const [opposite] = partner ? piecesOf(facing(partner, partner.region, own, piece, settings)[0]) : [];
      if (!partner || !opposite || isVirtual(partner)) return [own];
      own.partner = { ...partner, ...shared, region: opposite, parent: partner, partner: own };
      return [own, own.partner];
    });
  });
}
