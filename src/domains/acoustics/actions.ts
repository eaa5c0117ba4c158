import {
  joined,
  Measure,
  phrase,
  toList,
  types,
  Unknown,
  Worded,
  type Dataset,
  type Instance,
  type Registry,
  type Results,
  type Text,
  type Value,
  type ValueType,
} from '../../public/core.js';
import { dot, subtract } from '../../public/geometry.js';
import { areParallel, type JunctionElement } from '../junctions/index.js';
import { BANDS } from './construction.js';
import { rateAirborne, rateImpact } from './formulas/rating.js';
import { roomPairs } from './pairs/find.js';
import type { FacingMember } from './pairs/flanks.js';
import type { RoomPair } from './pairs/room-pair.js';
import type { PairSettings } from './pairs/settings.js';
import {
  describePath,
  limitingPath,
  type AirborneResult,
  type ImpactResult,
  type Prediction,
  type Shortfall,
} from './prognosis.js';
import { isShortfall, predictAirborne, predictImpact, type PredictionSettings } from './predict/index.js';
import type { JunctionArm, Situation } from './situation.js';
import { constructionOfFilling, constructionOfPanel, constructions, type ValueSettings } from './values/index.js';
import { givenFor } from './values/stored-paths.js';

type Settings = PairSettings & ValueSettings & PredictionSettings;

const READS = { analyses: [roomPairs, constructions], settings: ['acousticJunctions'], results: ['classify'] };
const AIRBORNE_TERMS = ['C', 'Ctr', 'C50_3150', 'Ctr50_3150', 'C50_5000', 'Ctr50_5000', 'C100_5000'] as const;
const IMPACT_TERMS = ['CI', 'CI50_2500'] as const;
const NO_VALUES = 'there are no acoustic values';
const NO_VOLUME = new Unknown(phrase`the volume of the receiving room is not known`);

const levels = (...names: string[]): Record<string, ValueType> =>
  Object.fromEntries(names.map((name) => [name, types.quantity('dB')]));

function termFacts(names: readonly string[], terms: Partial<Record<string, number>>): Record<string, Value> {
  const needsBands = (name: string): Unknown =>
    new Unknown(phrase`${name.replace('_', '-')} needs values by frequency band for every path`);
  return Object.fromEntries(names.map((name) => [name, terms[name] ?? needsBands(name)]));
}

function predicted<T extends AirborneResult | ImpactResult>(
  pair: RoomPair,
  settings: Settings,
  results: Results,
  predict: (situation: Situation, settings: Settings) => T | Shortfall,
): Prediction<T> {
  const obstacle = geometricObstacle(pair);
  if (obstacle) return { result: new Unknown(obstacle), lacking: [] };
  const result = predict(situationOf(pair, settings, results), settings);
  if (!isShortfall(result)) return { result, lacking: [] };
  const names = [...new Set(result.lacking.map(({ construction }) => `"${construction.name}"`))].sort();
  const lack = names.length > 0 ? [phrase`there are no acoustic values for ${names}`] : [];
  return { result: new Unknown(joined([...lack, ...result.obstacles], '; ')), lacking: result.lacking };
}

/** Rules get one reason for every lack of values, since the report lists the build-ups apart. */
function forRules(unknown: Unknown): Unknown {
  return unknown.reason.startsWith(NO_VALUES)
    ? new Unknown(phrase`there are no acoustic values for a wall, slab, door or window`)
    : unknown;
}

export function registerActions(registry: Registry<Dataset>): void {
  registry.addAction<RoomPair, Settings>({
    name: 'predictAirborne',
    on: ['roomPair'],
    ...READS,
    description: 'Sums the direct and flanking paths of airborne sound, after ISO 12354-1.',
    provides: { ...levels('RwApparent', 'DnTw', 'Dnw', ...AIRBORNE_TERMS), airbornePath: types.text },
    run(pair, settings, { results, keep }) {
      const { result } = keep(predicted<AirborneResult>(pair, settings, results, predictAirborne));
      if (result instanceof Unknown) return forRules(result);
      const { RwApparent, Dnw, DnTw = NO_VOLUME, terms, paths } = result;
      return {
        RwApparent,
        Dnw,
        DnTw,
        ...termFacts(AIRBORNE_TERMS, terms),
        airbornePath: new Worded(describePath(limitingPath(paths))),
      };
    },
  });
  registry.addAction<RoomPair, Settings>({
    name: 'predictImpact',
    on: ['roomPair'],
    ...READS,
    description: 'Sums the paths of impact sound into the room below, after ISO 12354-2 or a timber method.',
    provides: { ...levels('LnwApparent', 'LnTw', ...IMPACT_TERMS), impactPath: types.text },
    run(pair, settings, { results, keep }) {
      if (pair.layout !== 'above') return new Unknown(phrase`impact sound is predicted only for a room above another`);
      const { result } = keep(predicted<ImpactResult>(pair, settings, results, predictImpact));
      if (result instanceof Unknown) return forRules(result);
      const { LnwApparent, LnTw = NO_VOLUME, terms, paths } = result;
      return {
        LnwApparent,
        LnTw,
        ...termFacts(IMPACT_TERMS, terms),
        impactPath: new Worded(describePath(limitingPath(paths))),
      };
    },
  });
  registerRating(registry, 'rateAirborne', 'ISO 717-1', AIRBORNE_TERMS, rateAirborne);
  registerRating(registry, 'rateImpact', 'ISO 717-2', IMPACT_TERMS, rateImpact);
}

function registerRating(
  registry: Registry<Dataset>,
  name: string,
  standard: string,
  terms: readonly string[],
  rate: (spectrum: number[]) => { value: number; terms: Partial<Record<string, number>> } | undefined,
): void {
  registry.addAction<RoomPair, { spectrum: Value[] }>({
    name,
    description: `Rates a spectrum by ${standard}.`,
    shorthand: 'spectrum',
    options: {
      spectrum: {
        type: types.listOf(types.any),
        description: 'its 16 third-octave values from 100 Hz, or all 21 from 50 Hz.',
      },
    },
    provides: levels('rating', ...terms),
    run(_, { spectrum }) {
      const values = toList(spectrum).map((value) =>
        value instanceof Measure ? value.si : typeof value === 'number' ? value : NaN,
      );
      const padded = values.length === 16 ? [NaN, NaN, NaN, ...values, NaN, NaN] : values;
      const rating = padded.length === BANDS.length ? rate(padded) : undefined;
      return rating
        ? { rating: rating.value, ...termFacts(terms, rating.terms) }
        : new Unknown(phrase`a spectrum needs 16 or 21 numbers, one for each band`);
    },
  });
}

type SituationSettings = ValueSettings & PairSettings;

const globalIdOf = (element: Instance): string | null => element.text('GlobalId') ?? null;

/** Why the geometry of a pair allows no prognosis, if it does not. */
function geometricObstacle({ neighbours, gaps, flanks }: RoomPair): Text | undefined {
  if (neighbours.openArea > 0) return phrase`part of the face between the rooms has no wall or slab`;
  if (gaps.some(({ area }) => area === undefined))
    return phrase`an opening in the separating element has no usable shape`;
  return flanks.length === 0
    ? phrase`no junction was found round the separating element, so its flanks are unknown`
    : undefined;
}

/** A pair of rooms in the terms of the prognosis: areas and lengths from the geometry, values from the catalogues. */
function situationOf(pair: RoomPair, settings: SituationSettings, results: Results): Situation {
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
function isOnElastic(member: JunctionElement, settings: SituationSettings): boolean {
  const { junction, arm } = member;
  const crossing = junction.members.filter((other) => !areParallel(other.arm.panel, arm.panel, settings));
  if (arm.isContinuous || crossing.every((other) => junction.zone(member, other) !== 'short')) return false;
  return junction.strips.some(({ solid }) => {
    const offset = subtract(solid.orientedBox.frame.origin, junction.stretch.start);
    return dot(offset, arm.direction) > Math.abs(dot(offset, arm.panel.plane.z));
  });
}
