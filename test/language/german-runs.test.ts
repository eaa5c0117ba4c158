import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { phrasesFor } from '../../engine/language/shipped.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { check, formatReport, formatText, prepareRulesets, shippedRulesets } from '../../src/index.js';
import type { Report } from '../../src/index.js';
import { corpusPath, corpusTest } from '../support/corpus.js';
import { sourcePhrases } from '../support/source-phrases.js';

const wordsIn = (texts: Iterable<string>) => new Set([...texts].join(' ').match(/(?<![\w./-])\p{L}+(?![\w/-])/gu));
const decimalsIn = (text: string) => text.match(/\d+(\.\d+)+/g) ?? [];
const withoutValues = (text = '') => text.replace(/\{[^{}]*\}/g, ' ');

const textsOf = (language?: string) =>
  prepareRulesets([...shippedRulesets().keys()], { language })
    .rules.flatMap(({ description, wordings }) => [
      description,
      ...wordings.flatMap(({ texts }) => [texts?.message, texts?.fix]),
    ])
    .map(withoutValues);
const germanTexts = [...textsOf('de'), ...Object.values(phrasesFor('de')).map(withoutValues)];
const german = wordsIn(germanTexts);
const { templates, strings } = sourcePhrases();
/** Every word of a sentence that the source or a shipped rule holds, unless the German has it too. */
const english = [
  ...wordsIn([...templates.keys(), ...textsOf(), ...[...strings].filter((text) => / [a-z]/.test(text))]),
];
const ENGLISH = new Set(english.filter((word) => /^[a-z]{2,}$/.test(word) && !german.has(word)));
// Keys of a catalogue and a room's use, which the report shows as the user has to type them.
for (const key of ['system', 'mass', 'bedroom']) ENGLISH.delete(key);

/** What is left of English words and decimal points in a text, beside those that the model brings along. */
function remainsIn(text: string, model: string): string[] {
  const names = model.match(/'[^'\n]*'|name="[^"]*"/g) ?? [];
  const [ownWords, ownNumbers] = [wordsIn(names), new Set(decimalsIn([...names, ...germanTexts].join(' ')))];
  return text.split('\n').flatMap((line) => {
    const bare = line.replace(/"[^"]*"|\S+\.(ifc|xml|ids)\b|LandXML \S+/g, '');
    const words = [...wordsIn([bare])].filter((word) => ENGLISH.has(word) && !ownWords.has(word));
    const found = [...words, ...decimalsIn(bare).filter((number) => !ownNumbers.has(number))];
    return found.length > 0 ? `${found.join(', ')} in: ${line.trim()}` : [];
  });
}

const sentencesOf = ({ models, notes = [] }: Report) => [
  ...notes,
  ...models.flatMap(({ rules, findings }) => [
    ...rules.flatMap(({ description, reasons }) => [description, ...reasons.map(({ reason }) => reason)]),
    ...findings.flatMap(({ message, fix }) => [message, fix]),
  ]),
];

/** The source of a junction value is quoted as its table gives it. */
const CITATION = /(?<=Ersatzwert\s+verwendet:)[^(]*\([^)]*\)/g;

async function assertGerman(model: string, rulesets: string[]) {
  const [report, original] = [await check([model], { rulesets, language: 'de' }), await check([model], { rulesets })];
  const WORDING = ['message', 'fix', 'description', 'reason', 'language', 'notes', 'assumptions'];
  const verdicts = (of: Report) =>
    JSON.stringify(of, (key, value) =>
      WORDING.includes(key) || (key === 'notEvaluated' && isNaN(value)) ? undefined : value,
    );
  assert.ok(verdicts(report) === verdicts(original), 'only the wording may differ');

  const source = readFileSync(model, 'utf8');
  assert.ok(remainsIn(formatText(original), source).length > 3, 'the search must find the English report English');
  const texts = [...sentencesOf(report), formatText(report, { all: true })];
  assert.equal([...new Set(remainsIn(texts.join('\n').replace(CITATION, ''), source))].slice(0, 25), []);
}

const BUILDING = ['beps', 'acoustics-de', 'timber-lod300', 'buildingsmart'];
const RUNS = {
  'four-flats-noisy.ifc': BUILDING,
  'sample-apartments.ifc': BUILDING,
  'sample-house.ifc': ['enrich-energy'],
  'alignment/faulty.xml': ['alignment'],
  'alignment/faulty.ifc': ['alignment'],
  'alignment/radians-as-gon.ifc': ['alignment'],
};

for (const [name, rulesets] of Object.entries(RUNS)) {
  test(`${name} in German has the same verdicts, no English and no decimal point`, () =>
    assertGerman(packagePath('fixtures', name), rulesets));
}

for (const name of ['fzk-haus-archicad.ifc', 'pilot-house-revit.ifc']) {
  corpusTest(test, `${name} in German has the same verdicts, no English and no decimal point`, () =>
    assertGerman(corpusPath('buildings', name), BUILDING),
  );
}

test('formats for machines have German messages, and all else as in English', async () => {
  const text = 'rules: [{ id: a, for: IfcDoor, require: { attribute: OverallWidth, atLeast: 2.5 m } }]';
  const content = buildModel([{ Name: 'Door 1.5', OverallWidth: 0.885 }], 'IfcDoor');
  const run = (language?: string) =>
    check([{ file: 'a.ifc', content }], { rulesets: [{ file: 'a.yaml', text }], language });
  const [report, original] = [await run('de'), await run()];
  const messages = (of: Report) => of.models[0].findings.map(({ message }) => message);
  assert.equal(messages(report), ['OverallWidth ist 0,885 m, muss aber mindestens 2,5 m sein']);
  for (const format of ['csv-utf8', 'junit', 'sarif']) {
    const written = async (of: Report) =>
      messages(of).reduce((rest, message) => rest.replaceAll(message, 'M'), String(await formatReport(of, format)));
    assert.is(await written(report), await written(original), format);
  }
});

test.run();
