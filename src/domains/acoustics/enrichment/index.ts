import { editing, phrase, types, Unknown, type Dataset, type Registry } from '../../../public/core.js';
import { junctionSurvey } from '../../junctions/index.js';
import { roomPairs } from '../pairs/find.js';
import type { PairSettings } from '../pairs/settings.js';
import { PREDICTIONS } from '../prognosis.js';
import { constructions, type ValueSettings } from '../values/index.js';
import { writeFillingValues, writePanelValues } from './element-values.js';
import { EXTENSION, STANDARD } from './forms.js';
import { writeJunction, writePair } from './prognosis.js';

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
