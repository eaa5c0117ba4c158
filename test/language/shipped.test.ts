import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { formatProblem, groupBy, packagePath, Source, validateAgainst } from '../../engine/index.js';
import { shapeOf, slotsOf, splitKey } from '../../engine/language/patterns.js';
import { phraseEntries, shippedLanguages, shippedTranslations } from '../../engine/language/shipped.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { check, prepareRulesets, shippedRulesets } from '../../src/index.js';
import { sourcePhrases } from '../support/source-phrases.js';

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

const { templates, strings, plainReasons } = sourcePhrases();
for (const { name, phrase } of prepareRulesets(['schema']).registry.operators.values())
  templates.set(`${phrase} {}`, name);
// The remarks on pairs of rooms are sentences in YAML.
const remarks = readFileSync(packagePath('rulesets', 'parts', 'acoustic-assumptions.yaml'), 'utf8');
for (const [sentence] of remarks.matchAll(/(?<=^ {6})\S.*/gm)) templates.set(sentence, 'acoustic-assumptions.yaml');
const hasWords = (shape: string) => /\p{L}{2}/u.test(shape.replace(/\b(Ifc\w*|mm|kg|Hz|dB)\b/g, ''));

for (const language of shippedLanguages()) {
  const files = shippedTranslations(language);

  test(`${language}: every text of every shipped rule is translated, with the same placeholders`, () => {
    const faulty = [...textsOf(language)].filter(([place, text]) => {
      const original = english.get(place);
      if (original === undefined) return text !== undefined;
      const isWorded = /[a-z]{2}/.test(original.replace(/\{.*?\}/g, ''));
      return (isWorded && text === original) || placeholders(text) !== placeholders(original);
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

  const entries = files.flatMap(phraseEntries).map(([key, { text }]) => ({ key, text, shape: shapeOf(key) }));
  const shapes = new Set(entries.map(({ shape }) => shape));

  test(`${language}: every template of the source is translated, whole or clause by clause`, () => {
    const isCovered = (shape: string) => shapes.has(shape) || !hasWords(shape);
    const lacking = [...templates].filter(([shape]) => !isCovered(shape) && !shape.split('; ').every(isCovered));
    assert.equal(lacking, []);
  });

  test(`${language}: every translation has a template, or is a word that the source gives at run time`, () => {
    const used = new Set([...templates.keys()].flatMap((shape) => [shape, ...shape.split('; ')]));
    const isWord = (key: string) => /^(term\||fault\||)[^|{]*$/.test(key) && strings.has(splitKey(key)[1]);
    const unused = entries.filter(({ key, shape }) => !used.has(shape) && !isWord(key));
    assert.equal(
      unused.map(({ key }) => key),
      [],
    );
  });

  test(`${language}: a translation has the values of its English, each under a name of its own`, () => {
    const faulty = entries.filter(
      ({ key, text }) => slotsOf(key).sort().join() !== [...new Set(slotsOf(text))].sort().join(),
    );
    assert.equal(faulty, []);
  });

  test(`${language}: no template has two different translations`, () => {
    const byPlace = ({ key, text }: (typeof entries)[number]) =>
      text.replace(/\{(\w+)\}/g, (_, name) => `{${slotsOf(key).indexOf(name)}}`);
    // A word under a topic is looked up there, so it may differ.
    const rivals = entries.filter(({ key, shape }) => templates.has(shape) && !/^(term|fault)\|\w+$/.test(key));
    const split = [...groupBy(rivals, ({ shape }) => shape).values()].filter(
      (same) => new Set(same.map(byPlace)).size > 1,
    );
    assert.equal(split, []);
  });
}

test('no reason in the source is a plain string', () => {
  assert.ok(templates.size > 500);
  assert.equal(plainReasons, []);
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
