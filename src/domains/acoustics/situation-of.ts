import { phrase, type Instance, type Results, type Text } from '../../public/core.js';
import { dot, subtract } from '../../public/geometry.js';
import { areParallel, type JunctionElement } from '../junctions/index.js';
import type { FacingMember } from './pairs/flanks.js';
import type { RoomPair } from './pairs/room-pair.js';
import type { PairSettings } from './pairs/settings.js';
import type { JunctionArm, Situation } from './situation.js';
import { constructionOfFilling, constructionOfPanel, type ValueSettings } from './values/index.js';
import { givenFor } from './values/stored-paths.js';

type Settings = ValueSettings & PairSettings;

const globalIdOf = (element: Instance): string | null => element.text('GlobalId') ?? null;

/** Why the geometry of a pair allows no prognosis, if it does not. */
export function geometricObstacle({ neighbours, gaps, flanks }: RoomPair): Text | undefined {
  if (neighbours.openArea > 0) return phrase`part of the face between the rooms has no wall or slab`;
  if (gaps.some(({ area }) => area === undefined))
    return phrase`an opening in the separating element has no usable shape`;
  return flanks.length === 0
    ? phrase`no junction was found round the separating element, so its flanks are unknown`
    : undefined;
}

/** A pair of rooms in the terms of the prognosis: areas and lengths from the geometry, values from the catalogues. */
export function situationOf(pair: RoomPair, settings: Settings, results: Results): Situation {
  const { neighbours, gaps, flanks } = pair;
  const areaOf = (some: typeof gaps): number => some.reduce((sum, { area = 0 }) => sum + area, 0);
  const arm = ({ member, side, area, continuesSeparator }: FacingMember): JunctionArm => ({
    construction: constructionOfPanel(member.arm.panel, settings),
    globalId: globalIdOf(member.elements[0]),
    side,
    area,
    slots: member.slotsIn(results),
    continuesSeparator,
    isContinuous: member.arm.isContinuous,
    isOnElastic: isOnElastic(member, settings),
  });
  return {
    layout: pair.layout,
    area: pair.area,
    sourceVolume: pair.volumeOf('source'),
    receiverVolume: pair.volumeOf('receiver'),
    separators: neighbours.separators.map((separator) => ({
      construction: constructionOfPanel(separator.panel, settings),
      globalId: globalIdOf(separator.panel.elements[0]),
      side: separator.side,
      area: Math.max(0, separator.region.area - areaOf(gaps.filter((gap) => gap.separator === separator))),
    })),
    fillings: gaps.flatMap(({ filling, area = 0 }) =>
      filling
        ? {
            construction: constructionOfFilling(filling, settings),
            globalId: globalIdOf(filling),
            side: 0 as const,
            area,
          }
        : [],
    ),
    holeArea: areaOf(gaps.filter(({ filling }) => !filling)),
    flanks: flanks.map(({ junction, length, D, F, f }, index) => ({
      type: junction.typeIn(results),
      number: index + 1,
      length,
      D: arm(D),
      F: F && arm(F),
      f: f && arm(f),
      given: givenFor(pair, index),
    })),
  };
}

/** Whether one of the junction's elastic strips lies at this element's end, clear of the cores that cross it. */
function isOnElastic(member: JunctionElement, settings: Settings): boolean {
  const { junction, arm } = member;
  const crossing = junction.members.filter((other) => !areParallel(other.arm.panel, arm.panel, settings));
  if (arm.isContinuous || crossing.every((other) => junction.zone(member, other) !== 'short')) return false;
  return junction.strips.some(({ solid }) => {
    const offset = subtract(solid.orientedBox.frame.origin, junction.stretch.start);
    return dot(offset, arm.direction) > Math.abs(dot(offset, arm.panel.plane.z));
  });
}
