import { groupBy, Unknown, type Instance } from '../../../public/core.js';
import { areaOfFaces, faceIn, Region, type Face } from '../../../public/geometry.js';
import { ROUNDING, unobstructed, withoutStrips, type Patch } from '../../../public/building.js';
import type { PlacedPatch, Survey } from './survey.js';

/** All of a boundary that has the same space behind it, or air, or elements without end. */
export interface Side {
  readonly beyond: Patch['beyond'];
  readonly neighbour: Instance | undefined;

  readonly patches: readonly PlacedPatch[];
}

export function sidesOf(boundary: Instance, survey: Survey): Side[] | Unknown {
  const all = survey.patchesOf(boundary);
  if (all instanceof Unknown) return all;
  return [...groupBy(all, (patch) => patch.space ?? patch.beyond).values()].map((patches) => ({
    beyond: patches[0].beyond,
    neighbour: patches[0].space,
    patches,
  }));
}

export function facesOfSide({ patches }: Side, { settings }: Survey): Face[] {
  return [...groupBy(patches, (patch) => patch.plane)].flatMap(([plane, own]) => {
    const region = withoutStrips(Region.union(own.map((patch) => patch.region)), settings.narrowest);
    return region.isEmpty ? [] : faceIn(plane, region);
  });
}

/** The share of a side that looks into open air, as against a shaft, a plenum or a room without a space. */
export function openShareOf({ beyond, patches }: Side, { surroundings, settings }: Survey): number {
  if (beyond !== 'air') return 0;
  const faces = patches.map(({ plane, region }) => faceIn(plane, region));
  const open = patches.map(({ distance }, index) =>
    unobstructed(faces[index], surroundings, [distance + ROUNDING, distance + settings.outlook]),
  );
  return open.reduce((sum, region) => sum + region.area, 0) / areaOfFaces(faces);
}
