import {
  editorOf,
  groupBy,
  inEnglish,
  stableGlobalId,
  storeyOf,
  Unknown,
  type Editor,
  type Results,
  type Target,
} from '../../../public/core.js';
import { between } from '../../../public/geometry.js';
import type { Junction } from '../../junctions/index.js';
import type { RoomPair } from '../pairs/room-pair.js';
import {
  describePath,
  limitingPath,
  prognosisOf,
  type AirborneResult,
  type ImpactResult,
  type PathResult,
} from '../prognosis.js';
import { PATH_SET, pairIdentifier, pathIdentifier } from '../values/stored-paths.js';
import { Carrier, type Entries } from './carrier.js';
import { fastenersOf, type Form } from './forms.js';

const GEOMETRY = 'geometry of the model';
const RESULT_SETS = ['AcousticElementInSitu', 'AcousticImpactInSitu'];

const originOf = ({ method, model, hasEstimates }: AirborneResult | ImpactResult): string =>
  `ifcrules prognosis, ${method}, ${model}${hasEstimates ? ', with estimated values' : ''}`;

function entriesFrom(
  origin: string,
  values: Readonly<Record<string, string | number | readonly number[] | undefined>>,
): Entries {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value, origin }]));
}

function note(editor: Editor, what: string, isNew: boolean, detail: string, origin: string, isGuess?: boolean): void {
  editor.report({ what, detail, origin, isGuess, effect: isNew ? 'added' : 'replaced' });
}

export function writeJunction(junction: Junction, results: Results, form: Form): Target {
  const type = junction.typeIn(results);
  const editor = editorOf(junction.elements[0].model);
  // The same elements can meet in several places.
  const middle = between(junction.stretch.start, junction.stretch.end, 0.5).map((metres) => Math.round(metres * 10));
  const identifier = stableGlobalId(
    [...junction.elements.map((element) => element.text('GlobalId')).sort(), ...middle].join(' '),
  );
  const carrier = new Carrier(editor, identifier, ['AcousticJunction']);
  const known = carrier.target;
  const made = known ? undefined : carrier.make('Junction', type ?? 'Unclassified junction');
  if (made) form.junction(editor, made, junction, type, identifier);
  const isChanged = carrier.write('AcousticJunction', {
    ...entriesFrom(GEOMETRY, { JunctionType: type, RealizingType: fastenersOf(junction) }),
    CommonLength: { value: junction.length, type: 'IfcLengthMeasure', origin: GEOMETRY },
  });
  if (isChanged) note(editor, 'junction', !known, junction.shownWith(results).label, GEOMETRY);
  return carrier.target as Target;
}

/** The results of a pair and its flanking paths. Returns whether it has a prognosis. */
export function writePair(
  pair: RoomPair,
  results: Results,
  junctions: ReadonlyMap<Junction, Target>,
  form: Form,
): boolean {
  const prognosis = prognosisOf(pair, results);
  const airborne = prognosis.airborne instanceof Unknown ? undefined : prognosis.airborne;
  const impact = prognosis.impact instanceof Unknown ? undefined : prognosis.impact;
  const either = airborne ?? impact;
  const editor = editorOf(pair.elements[0].model);
  const carrier = new Carrier(editor, pairIdentifier(pair), RESULT_SETS);
  const isNew = !carrier.target;
  if (isNew && !either) return false;
  if (isNew) {
    const made = carrier.make('RoomPair', pair.label);
    editor.add(
      'IfcRelAssignsToProduct',
      { RelatedObjects: [...new Set(pair.elements)], RelatingProduct: made },
      carrier.identifier,
    );
    const storey = storeyOf(pair.elements[0]);
    if (storey) editor.relate('contains', storey, made, 'the storey of its source room');
  }
  // Without a prognosis, the entries are empty and so take out the results of an earlier run.
  const summary = (
    result: AirborneResult | ImpactResult | undefined,
    values: Parameters<typeof entriesFrom>[1],
  ): Entries =>
    entriesFrom(result ? originOf(result) : '', {
      ...values,
      LimitingPath: result && inEnglish(describePath(limitingPath<PathResult>(result.paths))),
      Origin: result && originOf(result),
    });
  const changes = [
    carrier.write(
      RESULT_SETS[0],
      summary(airborne, {
        SoundReductionSingle: airborne?.RwApparent,
        SoundReduction: airborne?.spectrum,
        StandardizedLevelDifference: airborne?.DnTw,
      }),
    ),
    carrier.write(
      RESULT_SETS[1],
      summary(impact, {
        ImpactSoundSingle: impact?.LnwApparent,
        ImpactSound: impact?.spectrum,
        StandardizedImpactSound: impact?.LnTw,
      }),
    ),
  ];
  if (changes.includes(true))
    note(
      editor,
      'prognosis of a pair of rooms',
      isNew,
      pair.label,
      either ? originOf(either) : 'it no longer has one',
      airborne?.hasEstimates === true || impact?.hasEstimates,
    );
  writePaths(pair, airborne, impact, junctions, form);
  return either !== undefined;
}

function writePaths(
  pair: RoomPair,
  airborne: AirborneResult | undefined,
  impact: ImpactResult | undefined,
  junctions: ReadonlyMap<Junction, Target>,
  form: Form,
): void {
  const editor = editorOf(pair.elements[0].model);
  const paths = [...(airborne?.paths ?? []), ...(impact?.paths ?? [])];
  for (const alike of groupBy(paths, ({ name, junction }) => `${name} ${junction?.number ?? ''}`).values()) {
    const [{ name, junction, from, to, coupling, inputs }] = alike;
    if (!junction) continue;
    const flank = pair.flanks[junction.number - 1];
    const through = junctions.get(flank.junction);
    const [i, j] = [from, to].map((id) => flank.junction.elements.find((element) => element.text('GlobalId') === id));
    if (!through || !i || !j) continue;

    const carrier = new Carrier(editor, pathIdentifier(pair, junction.number - 1, name), [PATH_SET]);
    const [isNew, label] = [!carrier.target, `${inEnglish(describePath(alike[0]))}, ${pair.label}`];
    if (isNew)
      form.path(editor, carrier.make('TransmissionPath', label), { name, from: i, to: j }, through, carrier.identifier);
    const [R, L] = [
      airborne?.paths.find((path) => alike.includes(path)),
      impact?.paths.find((path) => alike.includes(path)),
    ];
    const origin = originOf((R ? airborne : impact) as AirborneResult | ImpactResult);
    const table = inputs.Kij ?? inputs['Dv,ij,n'];
    const isChanged = carrier.write(PATH_SET, {
      ...entriesFrom(origin, {
        PathName: name,
        Rooms: pair.label,
        DirectionAvrVelocityLevel: coupling?.Dvij,
        FlankingSoundReductionSingle: R?.Rw,
        FlankingSoundReduction: R?.spectrum,
        FlankingImpactSoundSingle: L?.Lnw,
        FlankingImpactSound: L?.spectrum,
        Origin: origin,
      }),
      VibrationReductionIndex: table && { value: coupling?.Kij, origin: table.origin.replace(/; shown at.*/, '') },
      CommonLength: { value: junction.length, type: 'IfcLengthMeasure', origin: GEOMETRY },
    });
    if (isChanged) note(editor, 'transmission path', isNew, label, origin);
  }
}
