import { groupBy } from '../../../../engine/index.js';
import { whatLiesBehind } from '../../../building/sight/behind.js';
import { Region } from '../../../geometry/math/region.js';
import { along } from '../../../geometry/math/vector.js';
import { withWholes } from '../../../geometry/shape.js';
import { faceIn, innerPointOf, type Face } from '../../../geometry/solid/faces.js';
import type { Instance } from '../../../ifc/instance.js';
import type { Fabric } from './fabric.js';
import { splitAtGround } from './ground.js';
import { splitAtHoles } from './holes.js';
import { isOutdoors } from './outdoors.js';
import { piecesOf, widthOf, type Part, type Side } from './part.js';
import { secondLook } from './second-look.js';
import { isAnyOf } from './settings.js';

/** Divides a face of a room wherever its element, or what lies beyond that, changes. */
export function partsOfFace(face: Face, space: Instance, fabric: Fabric): Part[] {
  const { plane } = face;
  const parts = whatLiesBehind(face, space, fabric, fabric.settings)
    .flatMap((patch) => (patch.through.length > 0 ? patch : secondLook(patch, plane, space, fabric)))
    .flatMap((patch): Part[] => {
      const { region, through: layers, distance } = patch;
      const element = elementAmong(layers, fabric);
      const part = { space, plane, region, element, layers, distance, neighbour: patch.space, isOpen: false };
      if (patch.beyond !== 'air') return [{ ...part, side: 'INTERNAL' }];
      return piecesOf(region).flatMap((piece) => beforeAir({ ...part, region: piece, side: 'INTERNAL' }, fabric));
    });
  return merged(parts.flatMap((part) => splitAtGround(part, fabric))).flatMap((part) => splitAtHoles(part, fabric));
}

/** The wall, slab or roof, even behind a lining; a layer that is modelled as a part gives its whole. */
function elementAmong(layers: readonly Instance[], { settings }: Fabric): Instance | undefined {
  return layers.flatMap(withWholes).find((layer) => isAnyOf(layer, settings.separating)) ?? layers[0];
}

/** The air is outdoors, or else a void that may have a room or the outdoors on its other side. */
function beforeAir(given: Part, fabric: Fabric): Part[] {
  const { space, plane, region, element, distance } = given;
  const { settings } = fabric;
  if (!element && widthOf(region) < settings.narrowest) return [given];
  const part = { ...given, isOpen: !element };
  const face = faceIn(plane, region);
  if (sideOf(face, distance, fabric) === 'EXTERNAL') return [{ ...part, side: 'EXTERNAL' }];
  const across = whatLiesBehind(face, space, fabric, { depth: settings.depth, cavity: settings.depth });
  return across.map((patch): Part => {
    const own = { ...part, region: patch.region };
    if (patch.distance <= distance || patch.beyond === 'element') return own;
    if (patch.space) return { ...own, neighbour: patch.space, distance: patch.distance };
    return { ...own, side: sideOf(faceIn(plane, patch.region), patch.distance, fabric), distance: patch.distance };
  });
}

function sideOf(face: Face, distance: number, fabric: Fabric): Side {
  const { plane, region } = face;
  const [piece] = piecesOf(region);
  if (!piece) return 'INTERNAL';
  const point = innerPointOf(faceIn(plane, piece));
  return isOutdoors(along(point, plane.z, distance + fabric.settings.tolerance), plane, fabric)
    ? 'EXTERNAL'
    : 'INTERNAL';
}

function merged(parts: readonly Part[]): Part[] {
  const keyOf = ({ element, neighbour, side, isOpen }: Part): string =>
    `${element?.id} ${neighbour?.id} ${side} ${isOpen}`;
  return [...groupBy(parts, keyOf).values()].map((alike) => ({
    ...alike[0],
    region: Region.union(alike.map(({ region }) => region)),
    layers: [...new Set(alike.flatMap(({ layers }) => layers))],
    distance: Math.max(...alike.map(({ distance }) => distance)),
  }));
}
