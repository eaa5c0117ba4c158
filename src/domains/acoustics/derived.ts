import {
  asPhrase,
  defineAnalysis,
  groupBy,
  packagePath,
  types,
  Unknown,
  type Dataset,
  type Instance,
  type Limit,
  type Results,
  type SettingsDefinition,
  type SettingsOf,
  type Text,
} from '../../public/core.js';
import { rounded } from '../../public/geometry.js';
import type { FacingMember } from './pairs/flanks.js';
import type { RoomPair } from './pairs/room-pair.js';
import { PREDICTIONS, prognosisOf, type AirborneResult, type ImpactResult } from './prognosis.js';
import { templateEntryOf } from './values/index.js';

type AssumptionSettings = SettingsOf<typeof ASSUMPTION_SETTINGS>;

const ASSUMPTION_SETTINGS = {
  name: 'acousticAssumptions',
  description: 'The remarks on pairs of rooms. `parts/acoustic-assumptions.yaml` gives the defaults.',
  defaultsFile: packagePath('rulesets', 'parts', 'acoustic-assumptions.yaml'),
  options: {
    withoutSpaces: { type: types.text, description: 'For a wall or slab that stands in for two rooms.' },
    severalSeparators: { type: types.text, description: 'For rooms with several walls or slabs in a row between.' },
    leastFlankedShare: { type: types.number, description: "How much of the shared face's edge should have junctions." },
    partlyFlanked: { type: types.text, description: 'For a pair that has some, but fewer.' },
  },
} satisfies SettingsDefinition;

export const assumptions = defineAnalysis({
  name: 'acousticAssumptions',
  description: 'The remarks that apply to each pair of rooms.',
  settings: [ASSUMPTION_SETTINGS],
  compute: (_: Dataset, settings: AssumptionSettings) => (pair: RoomPair) => remarksOn(pair, settings),
});

function remarksOn({ source, neighbours, flanks }: RoomPair, settings: AssumptionSettings): string[] {
  const flanked = flanks.reduce((sum, { length }) => sum + length, 0);
  // No outline of this area has a shorter edge than a square, near enough.
  const leastEdge = 4 * Math.sqrt(neighbours.separators.reduce((sum, { region }) => sum + region.area, 0));
  return [
    source ? '' : settings.withoutSpaces,
    neighbours.further.length > 0 ? settings.severalSeparators : '',
    flanks.length > 0 && flanked < settings.leastFlankedShare * leastEdge ? settings.partlyFlanked : '',
  ].filter(Boolean);
}

interface Part {
  readonly globalId: string | null;
  readonly name: string | null;
  readonly area: number | null;
}

type Words = (text: Text) => string;
type Reported<Result> = Omit<Result, 'notes'> & { readonly notes: readonly string[] };

/** An entry of `derived.roomPairs` in the report. */
export interface RoomPairReport {
  /** GlobalIds; null in a model without spaces. */
  readonly source: string | null;
  readonly receiver: string | null;
  readonly label: string;
  readonly layout: 'above' | 'beside';
  readonly area: number;
  readonly receiverVolume: number | null;
  readonly separators: readonly Part[];
  readonly openings: readonly Part[];
  readonly junctions: readonly {
    readonly number: number;
    readonly type: string | null;
    readonly length: number;
    readonly D: Part;
    readonly F?: Part;
    readonly f?: Part;
  }[];
  readonly airborne?: Reported<AirborneResult>;
  readonly impact?: Reported<ImpactResult>;
  /** Why a prognosis that a rule asked for is absent. */
  readonly notEvaluated: { readonly airborne?: string; readonly impact?: string };
  readonly assumptions: readonly string[];
  readonly limits: readonly Limit[];
}

const globalIdOf = (element: Instance | undefined): string | null => element?.text('GlobalId') ?? null;
const part = (element: Instance, area?: number): Part => ({
  globalId: globalIdOf(element),
  name: element.text('Name') ?? null,
  area: area === undefined ? null : rounded(area),
});
const facing = ({ member, area }: FacingMember): Part => part(member.elements[0], area);

function pairReport(pair: RoomPair, results: Results, words: Words): RoomPairReport {
  const { airborne, impact } = prognosisOf(pair, results);
  const volume = pair.volumeOf('receiver');
  return {
    source: globalIdOf(pair.source),
    receiver: globalIdOf(pair.receiver),
    label: pair.label,
    layout: pair.layout,
    area: rounded(pair.area),
    receiverVolume: volume === undefined ? null : rounded(volume),
    separators: pair.neighbours.separators.map(({ panel, region }) => part(panel.elements[0], region.area)),
    openings: pair.gaps.map(({ filling, opening, area }) => part(filling ?? opening, area)),
    junctions: pair.flanks.map(({ junction, length, D, F, f }, index) => ({
      number: index + 1,
      type: junction.typeIn(results) ?? null,
      length: rounded(length),
      D: facing(D),
      F: F && facing(F),
      f: f && facing(f),
    })),
    airborne: airborne instanceof Unknown ? undefined : airborne && { ...airborne, notes: airborne.notes.map(words) },
    impact: impact instanceof Unknown ? undefined : impact && { ...impact, notes: impact.notes.map(words) },
    notEvaluated: {
      airborne: airborne instanceof Unknown ? words(airborne.phrase) : undefined,
      impact: impact instanceof Unknown ? words(impact.phrase) : undefined,
    },
    assumptions: (results.resultOf(assumptions)?.(pair) ?? []).map((remark) => words(asPhrase('reason', remark))),
    limits: results.limitsOf(pair),
  };
}

export function deriveRoomPairs(pairs: readonly RoomPair[], results: Results, words: Words): Record<string, unknown> {
  const asked = pairs.filter((pair) => PREDICTIONS.some((action) => results.keptBy(action, pair)));
  const lacking = groupBy(
    pairs.flatMap((pair) => prognosisOf(pair, results).lacking),
    ({ construction }) => construction.name,
  );
  return {
    roomPairs: asked.map((pair) => pairReport(pair, results, words)),
    lackingValues: [...lacking.values()].map((own) =>
      templateEntryOf(own[0].construction, [...new Set(own.map(({ value }) => value))]),
    ),
  };
}
