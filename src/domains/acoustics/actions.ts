import {
  joined,
  Measure,
  phrase,
  toList,
  types,
  Unknown,
  Worded,
  type Dataset,
  type Registry,
  type Results,
  type Value,
  type ValueType,
} from '../../public/core.js';
import { BANDS } from './construction.js';
import { rateAirborne, rateImpact } from './formulas/rating.js';
import { roomPairs } from './pairs/find.js';
import type { RoomPair } from './pairs/room-pair.js';
import type { PairSettings } from './pairs/settings.js';
import { describePath, limitingPath } from './paths.js';
import { isShortfall, predictAirborne, predictImpact, type PredictionSettings } from './predict/index.js';
import type { AirborneResult, ImpactResult, Prediction, Shortfall } from './prognosis.js';
import { geometricObstacle, situationOf } from './situation-of.js';
import type { Situation } from './situation.js';
import { constructions, type ValueSettings } from './values/index.js';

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
