import {
  cached,
  editing,
  editorOf,
  findProperty,
  phrase,
  types,
  Unknown,
  type Dataset,
  type Instance,
  type Registry,
} from '../../../public/core.js';
import { junctionSurvey, type Panel } from '../../junctions/index.js';
import type { Sourced, Spectrum } from '../construction.js';
import { roomPairs } from '../pairs/find.js';
import type { PairSettings } from '../pairs/settings.js';
import { PREDICTIONS } from '../prognosis.js';
import { buildUpOf, liningsOf } from '../values/build-up.js';
import { constructionOfFilling, constructionOfPanel, constructions, type ValueSettings } from '../values/index.js';
import type { Settings } from '../values/plies.js';
import { typeNamesOf } from '../values/type-names.js';
import { isAsWritten } from '../values/written-mark.js';
import { prepared } from './carrier.js';
import { EXTENSION, STANDARD } from './forms.js';
import { writeJunction, writePair } from './prognosis.js';

type Values = Readonly<Record<string, Sourced<number | Spectrum> | undefined>>;

const written = cached<Instance, Set<string>>(() => new Set());

function writeSet(element: Instance, set: string, values: Values): void {
  for (const [name, sourced] of Object.entries(values)) {
    const wanted = sourced && prepared(sourced, element.text('GlobalId') ?? '');
    const old = findProperty(element, set, name);
    // The value came from this very model.
    if (!wanted || sourced.origin.startsWith('model,')) continue;
    // A lining of two elements would take the values of each in turn, on every run.
    const key = `${set}.${name}`;
    if (written(element).has(key)) continue;
    written(element).add(key);
    const options = { ...wanted, replace: old && isAsWritten(old), isGuess: sourced.isEstimate };
    editorOf(element.model).setProperty(element, set, name, wanted.value, options);
  }
}

/** A set describes its own element, so a core whose linings are modelled apart gets the bare values. */
function writePanelValues(panel: Panel, settings: Settings): void {
  const [buildUp, { bare, complete, mass, sides, leaves, kind }] = [
    buildUpOf(panel, settings),
    constructionOfPanel(panel, settings),
  ];
  const linings = liningsOf(buildUp);
  const isBare =
    buildUp.faces.every(({ loose }) => loose.every(({ element }) => linings.includes(element))) &&
    leaves <= panel.elements.length;
  // Neither the bare nor the whole values fit an element that has some of its linings and not others.
  if (!isBare && linings.length > 0) return;
  const isWhole = linings.length === 0 && panel.elements.length === 1;
  const own = isWhole
    ? { ...(isBare ? bare : {}), ...Object.fromEntries(Object.entries(complete).filter(([, value]) => value)) }
    : isBare
      ? bare
      : {};
  for (const element of panel.elements) {
    writeSet(element, 'AcousticElement', {
      SoundReductionSingle: own.Rw,
      SoundReduction: own.R,
      SurfaceRelatedMass: isBare ? mass : undefined,
    });
    if (kind === 'slab') writeSet(element, 'AcousticImpact', { ImpactSoundSingle: own.Lnw, ImpactSound: own.Ln });
  }
  buildUp.faces.forEach((face, index) => {
    // An improvement belongs to all the linings of a face together.
    if (face.linings.length !== 1) return;
    const { deltaRw, deltaR, deltaLw, deltaL } = sides[buildUp.startsAtFront ? 1 - index : index];
    // One lining stands for all of its type on this element.
    const typeName = typeNamesOf(face.linings[0]).at(0);
    for (const lining of new Set(
      panel.linings.filter((one) => one === face.linings[0] || (typeName && typeNamesOf(one).at(0) === typeName)),
    )) {
      writeSet(lining, 'AcousticImprovement', {
        SoundReductionImprovementSingle: deltaRw,
        SoundReductionImprovement: deltaR,
        ImpactSoundImprovementSingle: deltaLw,
        ImpactSoundImprovement: deltaL,
      });
      // The impact level of the whole floor goes with what is walked on.
      if (kind === 'slab' && index === 0)
        writeSet(lining, 'AcousticImpact', { ImpactSoundSingle: complete.Lnw, ImpactSound: complete.Ln });
    }
  });
}

function writeFillingValues(filling: Instance, settings: Settings): void {
  const { complete } = constructionOfFilling(filling, settings);
  writeSet(filling, 'AcousticElement', { SoundReductionSingle: complete.Rw, SoundReduction: complete.R });
}

type Options = PairSettings & ValueSettings & { form: 'standard' | 'extension' };

export function registerAcousticEnrichment(registry: Registry<Dataset>): void {
  registry.addAction<never, Options>({
    name: 'writeAcoustics',
    on: ['model'],
    description: 'Adds the junctions, and the values, paths and results of the prognosis that earlier rules made.',
    analyses: [roomPairs, constructions],
    results: ['classify', ...PREDICTIONS],
    options: {
      form: { type: types.choice('standard', 'extension'), default: 'standard', description: 'The classes to use.' },
    },
    provides: { junctionsWritten: types.number, pairsWritten: types.number },
    run: (_, options, { input, results }) =>
      editing(input, async () => {
        const pairs = (await results.resultOf(roomPairs))?.things;
        if (!pairs) return new Unknown(phrase`the rules of "acoustics" must run directly before it`);
        const form = options.form === 'extension' ? EXTENSION : STANDARD;
        const { junctions, panels } = await junctionSurvey.of(input, options);
        for (const panel of panels.flanking) writePanelValues(panel, options);
        for (const { filling } of pairs.flatMap(({ gaps }) => gaps)) if (filling) writeFillingValues(filling, options);
        const written = new Map(junctions.map((junction) => [junction, writeJunction(junction, results, form)]));
        return {
          junctionsWritten: written.size,
          pairsWritten: pairs.filter((pair) => writePair(pair, results, written, form)).length,
        };
      }),
  });
}
