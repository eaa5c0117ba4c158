import { groupBy } from '../../../public/core.js';
import { dot, faceIn, type Region } from '../../../public/geometry.js';
import { outlineOf, piecesOf, split, type Part, type Probe } from '../../../public/building.js';
import type { Boundary } from './part.js';

/** The cosine of 25°. The two sides of a curved or tapered wall are not quite parallel. */
export const ALIGNED = 0.9;

/** The parts of a region of one part that another faces, and does not face. */
export function facing(own: Part, region: Region, other: Part, opposite: Region, settings: Probe): [Region, Region] {
  const band = [-settings.cavity, own.distance + settings.cavity] as const;
  return split(region, outlineOf(faceIn(other.plane, opposite), own.plane, band));
}

/** Cuts the parts on the two sides of an element to the same outlines, so that each piece has one partner. */
export function paired(parts: readonly Part[], settings: Probe): Boundary[] {
  const rest = new Map(parts.map((part) => [part, part.region]));
  const pieces = new Map(parts.map((part): [Part, Boundary[]] => [part, []]));
  const between = groupBy(
    parts.filter(({ neighbour }) => neighbour),
    ({ room, neighbour = room }) => `${Math.min(room.id, neighbour.id)} ${Math.max(room.id, neighbour.id)}`,
  );
  for (const group of between.values()) {
    group.forEach((a, index) => {
      for (const b of group.slice(index + 1)) {
        if (b.room !== a.neighbour || dot(a.plane.z, b.plane.z) > -ALIGNED) continue;
        const left = (part: Part): Region => rest.get(part) ?? part.region;
        if (left(a).isEmpty || left(b).isEmpty) continue;
        for (const region of piecesOf(facing(a, left(a), b, left(b), settings)[0])) {
          const [opposite] = piecesOf(facing(b, left(b), a, region, settings)[0]).sort((x, y) => y.area - x.area);
          if (!opposite) continue;
          const own: Boundary = { ...a, region };
          own.partner = { ...b, region: opposite, partner: own };
          pieces.get(a)?.push(own);
          pieces.get(b)?.push(own.partner);
          rest.set(a, left(a).minus(region)).set(b, left(b).minus(opposite));
        }
      }
    });
  }
  return parts.flatMap((part) => [
    ...(pieces.get(part) ?? []),
    ...piecesOf(rest.get(part) ?? part.region).map((region) => ({ ...part, region })),
  ]);
}
