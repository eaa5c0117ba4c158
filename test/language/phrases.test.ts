import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  fixed,
  inEnglish,
  joined,
  Measure,
  packagePath,
  phrase,
  Phrasebook,
  types,
  Unknown,
} from '../../engine/index.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { check, type Plugin } from '../../src/index.js';
import { wordsOf } from '../../src/report/words.js';

const inLanguage = (language: string) => new Phrasebook({ or: 'oder' }, language).words;

test('numbers take the decimal sign of any language, and texts and whole numbers stay', () => {
  const sample = phrase`${'Wall 1.5'} #${12345}: ${new Measure(9.27512, 'm2')}, ${fixed(-0.5, 2)}`;
  assert.is(inEnglish(sample), 'Wall 1.5 #12345: 9.275 m2, -0.50');
  for (const language of ['de', 'de-at', 'fr', 'nb', 'pt-br']) {
    assert.is(inLanguage(language)(sample), 'Wall 1.5 #12345: 9,275 m2, -0,50', language);
  }
  for (const language of ['de-ch', 'ja', 'xx', 'not a tag']) assert.is(inLanguage(language)(sample), inEnglish(sample));
});

test('a count is grouped as its language does it, unless a translation says otherwise', () => {
  const counts = [undefined, 'it', 'de'].map((language) => wordsOf({ language }).number(1234567).replace(/\s/g, ' '));
  assert.equal(counts, ['1,234,567', '1.234.567', '1 234 567']);
});

test('a list changes its separator only where its numbers have commas', () => {
  const words = inLanguage('de');
  assert.equal([[1.5, 2], [1, 2], ['1,5', 'b'], joined([1.5, 2], 'or')].map(words), [
    '1,5; 2',
    '1, 2',
    '1,5, b',
    '1,5 oder 2',
  ]);
});

test('a phrase survives JSON and cloning, and its values are never read as a template', () => {
  const { words } = new Phrasebook(
    { '{a} hides {b}': '{b} liegt hinter {a}', 'it is gone': 'weg', 'see {n}': 'siehe {n}' },
    'de',
  );
  const sample = phrase`${'it is gone {b} $&'} hides ${[phrase`it is gone`, 0.5]}; see ${7}`;
  for (const copy of [sample, structuredClone(sample), JSON.parse(JSON.stringify(sample))]) {
    assert.is(words(copy), 'weg; 0,5 liegt hinter it is gone {b} $&; siehe 7');
  }
  assert.is(new Unknown(sample).reason, 'it is gone {b} $& hides it is gone, 0.5; see 7');
});

const pluginWith = (reason, translations?): Plugin => ({
  name: 'depth',
  register(registry) {
    registry.addFact({ name: 'sunk', description: 'How deep.', type: types.number, read: () => new Unknown(reason) });
    if (translations) registry.addTranslations('de', translations);
  },
});

async function reasonOf(plugin: Plugin, language?: string, phrases = {}, value = 'fact: sunk') {
  const text = `rules: [{ id: a, for: IfcWall, require: { ${value}, atLeast: 1 } }]
translations: { de: { phrases: ${JSON.stringify(phrases)} } }`;
  const model = { file: 'a.ifc', content: buildModel([{ Name: 'W' }], 'IfcWall') };
  const { models } = await check([model], { rulesets: [{ file: 'a.yaml', text }], plugins: [plugin], language });
  return models[0].rules[0].reasons[0].reason;
}

test("a plugin brings translations, and a ruleset's win over them", async () => {
  const plugin = pluginWith(phrase`it lies ${1.5} m deep`, { 'it lies {depth} m deep': 'es liegt {depth} m tief' });
  assert.is(await reasonOf(plugin), 'it lies 1.5 m deep');
  assert.is(await reasonOf(plugin, 'de-AT'), 'es liegt 1,5 m tief');
  assert.is(await reasonOf(plugin, 'de', { reason: { 'it lies {x} m deep': 'Tiefe {x}' } }), 'Tiefe 1,5');
});

test('a faulty translation is refused, with the name of its plugin', async () => {
  for (const [phrases, cause] of [
    ['de.yaml', /an object/],
    [{ a: 1 }, /"a" is not a text/],
    [{ '{a} b': '{c}' }, /has \{c\}/],
  ]) {
    const error = await reasonOf(pluginWith('x', phrases)).catch((thrown) => thrown);
    assert.match(error.message, /plugin depth/);
    assert.match(error.message, cause);
  }
});

test("a plugin's plain reason is recognised by patterns, also where it quotes a built-in one", async () => {
  const phrases = { reason: { 'no depth for {name}, as {why:reason}': 'keine Tiefe für {name}: {why}' } };
  assert.is(
    await reasonOf(pluginWith('no depth for W, as it has no body'), 'de', phrases),
    'keine Tiefe für W: es gibt keinen Körper',
  );
});

test('a pattern for a built-in reason need not have the shape of its template', async () => {
  const reason = (phrases) => reasonOf(pluginWith(''), 'de', phrases, 'property: A.B');
  assert.is(await reason({}), 'A.B hat keinen Wert');
  assert.is(await reason({ reason: { 'A.{name} has no value': '{name} fehlt in A' } }), 'B fehlt in A');
  assert.is(await reason({ reason: { '{x} no value': 'too vague to win' } }), 'A.B hat keinen Wert');
  assert.is(await reason({ label: { 'A.B': 'die Tiefe' } }), 'die Tiefe hat keinen Wert');
});

test('a German baseline fits a finding that had no German when it was stored, and no other', async () => {
  const sound = readFileSync(packagePath('fixtures', 'alignment', 'sound.xml'), 'utf8');
  const run = (mark: string, baseline?) => {
    const model = { file: 'a.xml', content: Buffer.from(sound.replace('<Start>', `<Start>${mark}`)) };
    return check([model], { rulesets: ['alignment'], language: 'de', baseline });
  };
  const stored = JSON.parse(
    JSON.stringify(await run('a')).replace(
      / ist (\\"a[^"]*"), also keine Zahl, daher entfällt das Element/,
      ' is $1, which is not a number, so the element is left out',
    ),
  );
  assert.match(JSON.stringify(stored), 'which is not a number');
  assert.is((await run('a', stored)).summary.baseline?.new, 0);
  assert.is((await run('b', stored)).summary.baseline?.new, 1);
});

test.run();
