import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { formatProblem, packagePath, Source, validateAgainst } from '../../engine/index.js';
import { isTopic, slotsOf } from '../../engine/language/patterns.js';
import { phraseEntries, phrasebookFor, shippedLanguages, shippedTranslations } from '../../engine/language/shipped.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { check, formatText, prepareRulesets, shippedRulesets, type Report } from '../../src/index.js';

const textsOf = (language?: string) =>
  new Map(
    prepareRulesets([...shippedRulesets().keys()], { language }).rules.flatMap(({ id, description, wordings }) => [
      [`${id} description`, description] as const,
      ...wordings.flatMap(({ texts }, at) =>
        (['message', 'fix'] as const).map((key) => [`${id} ${key} ${wordings.length - at}`, texts?.[key]] as const),
      ),
    ]),
  );
const english = textsOf();
const placeholders = (text = '') => [...new Set(text.match(/(?<=\{)[^{}:]+/g))].sort().join();

for (const language of shippedLanguages()) {
  const files = shippedTranslations(language);

  test(`${language}: every text of every shipped rule is translated, with the same placeholders`, () => {
    const faulty = [...textsOf(language)].filter(([place, text]) => {
      const original = english.get(place);
      if (original === undefined) return text !== undefined;
      const hasWords = /[a-z]{2}/.test(original.replace(/\{.*?\}/g, ''));
      return (hasWords && text === original) || placeholders(text) !== placeholders(original);
    });
    assert.equal(faulty, []);
  });

  test(`${language}: the files are valid, and name each shipped rule once`, () => {
    for (const { value, file = '' } of files)
      validateAgainst('ruleset', Source.from(file, { translations: { [language]: value } }));
    const ids = files.flatMap((root) => root.keys()).filter((key) => !['format', 'phrases'].includes(key));
    assert.equal(
      ids.filter((id, at) => !english.has(`${id} description`) || ids.indexOf(id) < at),
      [],
    );
  });

  test(`${language}: a phrase has no placeholder that its English lacks, and a pattern fits its own sentence`, () => {
    const { translate, say } = phrasebookFor(language);
    const faulty = files.flatMap(phraseEntries).filter(([key, phrase]) => {
      if (slotsOf(phrase.text).some((name) => !slotsOf(key).includes(name))) return true;
      const [topic, pattern] = key.split('|');
      if (!pattern || !isTopic(topic)) return false;
      const fill = (name: string) => (key.includes(`{${name}:rest}`) ? ' X' : 'X');
      const sentence = pattern.replace(/\{(\w+)(:\w+)?\}/g, (_, name) => fill(name));
      return (
        translate(topic, sentence) !== say(key, Object.fromEntries(slotsOf(key).map((name) => [name, fill(name)])))
      );
    });
    assert.equal(
      faulty.map(([key]) => key),
      [],
    );
  });

  test(`${language}: every operator, and every phrase that the engine or the text report says, is translated`, () => {
    const code = ['engine', 'src/report'].flatMap((folder) =>
      readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' })
        .filter((name) => (folder === 'engine' ? /\.ts$/ : /^text.*\.ts$/).test(name))
        .map((name) => readFileSync(packagePath(folder, name), 'utf8')),
    );
    const said = [...code.join().matchAll(/\b(?:say\(\s*|counted\([^,]+, )'([^']+)'/g)].map(([, phrase]) => phrase);
    const demands = [...prepareRulesets(['schema']).registry.operators.values()].map(
      ({ phrase }) => `${phrase} {expected}`,
    );
    assert.ok(said.length > 50 && demands.length > 10);
    const phrasebook = phrasebookFor(language);
    assert.equal(
      [...said, ...demands].filter((phrase) => !phrasebook.has(phrase)),
      [],
    );
  });
}

const fixture = (name: string) => packagePath('fixtures', name);
const RUNS = [
  [fixture('four-flats-noisy.ifc'), ['beps', 'acoustics-de', 'timber-lod300']],
  [fixture('alignment/faulty.xml'), ['alignment']],
  [fixture('alignment/radians-as-gon.ifc'), ['alignment']],
] as const;

test('German changes the wording alone, and leaves no English sentence in the text report', async () => {
  const WORDING = ['message', 'fix', 'description', 'reason', 'language'];
  const verdicts = (report: Report) =>
    JSON.stringify(report, (key, value) => (WORDING.includes(key) ? undefined : value));
  for (const [model, rulesets] of RUNS) {
    const german = await check([model], { rulesets, language: 'de' });
    assert.is(verdicts(german), verdicts(await check([model], { rulesets })));
    const [, ...lines] = formatText(german).split('\n');
    const words = / (the|is|are|has|no|not|of|and|with|at|for|above|beside) /;
    assert.equal(
      lines.filter((line) => words.test(line.replace(/"[^"]*"/g, ''))),
      [],
    );
  }
});

test('schema faults read as German sentences', async () => {
  const wall = "#9001=IFCWALL('short',$,5,$,$,$,$,$,.ODD.);\n#9002=IFCPOLYLINE(());\n#9003=IFCDIRECTION();\n";
  const content = Buffer.from(buildModel([{}], 'IfcWall'))
    .toString()
    .replace('DATA;\n', `DATA;\n${wall}`);
  const report = await check([{ file: 'a.ifc', content }], { language: 'de' });
  const messages = report.models[0].findings.map(({ message }) => message).join('\n');
  assert.match(messages, 'Name ist die Zahl 5, muss aber IfcLabel (ein Text) sein');
  assert.match(messages, /PredefinedType ist \.ODD\., muss aber IfcWallTypeEnum \(.* oder NOTDEFINED\) sein/);
  assert.match(messages, 'Points hat keine Einträge, muss aber mindestens 2 Einträge haben');
  assert.match(messages, 'hat keine Attribute, IFC4 legt aber 1 Attribut fest');
  assert.match(messages, 'die GlobalId muss 22 Zeichen aus');
});

test("a shipped translation replaces neither a user's override nor a user's rule of the same id", () => {
  const messageOf = (text: string) => {
    const { rules } = prepareRulesets([{ file: 'own.yaml', text }], { language: 'de' });
    return rules.find(({ id }) => id === 'schema/repeated-global-id')?.wordings[0].texts?.message;
  };
  assert.is(messageOf('extends: schema'), 'zwei Instanzen haben dieselbe GlobalId');
  assert.is(messageOf('extends: schema\noverrides: { schema/repeated-global-id: { message: ours } }'), 'ours');
  assert.is(messageOf('rules: [{ id: schema/repeated-global-id, find: IfcWall, message: ours }]'), 'ours');
});

test('what is made of an IDS file is German, and what its author wrote stays', async () => {
  const simple = (name: string, value: string) => `<${name}><simpleValue>${value}</simpleValue></${name}>`;
  const specification = (name: string, entity: string) => `
    <specification name="${name}" ifcVersion="IFC4" description="Keep it short; or equal to the plan.">
      <applicability><entity>${simple('name', entity)}</entity></applicability>
      <requirements><attribute>${simple('name', 'Name')}${simple('value', 'W1')}</attribute></requirements>
    </specification>`;
  const text = `<ids xmlns="http://standards.buildingsmart.org/IDS"><info><title>T</title></info>
    <specifications>${specification('Walls', 'IFCWALL')}${specification('Doors', 'IFCDOOR')}</specifications></ids>`;
  const model = { file: 'a.ifc', content: buildModel([{ Name: 'W2' }], 'IfcWall') };
  const [{ rules, findings }] = (await check([model], { rulesets: [{ file: 'a.ids', text }], language: 'de' })).models;
  assert.equal(
    findings.map(({ message }) => message),
    [
      'Name ist "W2", muss aber W1 sein',
      'nichts im Modell hat die Klasse IfcDoor; verlangt ist aber mindestens ein solches Element',
    ],
  );
  assert.is(
    rules[1].description,
    'Walls: jedes Element muss das Attribut Name mit dem Wert W1 haben. Keep it short; or equal to the plan.',
  );
});

test('the examples in the manual compile without a notice', () => {
  const examples = [...readFileSync(packagePath('docs/translations.md'), 'utf8').matchAll(/^```yaml\n(.*?)^```/gms)];
  assert.is(examples.length, 3);
  for (const [, text] of examples)
    assert.equal(prepareRulesets([{ file: 'a.yaml', text }], { language: 'de' }).notices.map(formatProblem), []);
});

test.run();
