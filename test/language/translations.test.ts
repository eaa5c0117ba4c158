import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileRulesets, loadRulesets, RulesetError, runRules, Unknown } from '../../engine/index.js';
import { Phrasebook } from '../../engine/language/phrasebook.js';
import { box, item, ruleWith, toyRegistry, verdictOn } from '../engine/toy.js';

const folder = mkdtempSync(join(tmpdir(), 'ifcrules-language-'));
test.after(() => rmSync(folder, { recursive: true }));
const write = (name: string, text: string) => writeFileSync(join(folder, name), text);

const compile = (text: string, language?: string, registry = toyRegistry()) =>
  compileRulesets(loadRulesets([{ text, file: join(folder, 'own.yaml') }], new Map()), registry, {}, language);
const BOX = box({ name: 'line', note: 3, open: true, tags: ['a'], items: [item({ name: 'pin', note: 1 })] });
const findingOf = async (text: string, language?: string) =>
  (await runRules(compile(text, language).rules, [BOX]))[0].findings[0];

function mistakes(text: string, language?: string) {
  try {
    compile(text, language);
  } catch (error) {
    if (!(error instanceof RulesetError)) throw error;
    return error.problems.map(({ file, line, message }) => `${file.slice(folder.length + 1)}:${line} ${message}`);
  }
  return [];
}

const FAILING = 'require: { fact: note, atLeast: 5 }';

test('a text by language falls back from a region to its language, and then to the original', async () => {
  const text = ruleWith(`${FAILING}, message: { de: "nur {actual}", de-CH: "bloss {actual}", en: "only {actual}" }`);
  const expected = { de: 'nur 3', DE: 'nur 3', 'de_AT.UTF-8': 'nur 3', 'de-ch': 'bloss 3', fr: 'only 3', en: 'only 3' };
  for (const [language, message] of Object.entries(expected))
    assert.is((await findingOf(text, language)).message, message, language);
  assert.is((await findingOf(text)).message, 'only 3');
  assert.is((await findingOf(ruleWith(`${FAILING}, message: { fr: peu, it: poco }`), 'de')).message, 'peu');
});

write(
  'base.yaml',
  `rules:
  - { id: wide, for: box, ${FAILING}, description: Wide., message: narrow, fix: Widen it.,
      cases: [{ when: { fact: open, equals: false }, message: shut }, { when: { fact: open, equals: true }, fix: Shut it. }] }
translations: { de: { wide: { description: Breit., message: schmal, cases: [{}, { fix: Schließen. }] } } }`,
);

test('"translations" gives the texts of a rule and of its cases', async () => {
  const { message, fix } = await findingOf('extends: base.yaml', 'de');
  assert.equal([message, fix], ['schmal', 'Schließen.']);
  assert.is(compile('extends: base.yaml', 'de').rules[0].description, 'Breit.');
  assert.is(compile('extends: base.yaml').rules[0].description, 'Wide.');
});

test('a later ruleset replaces single texts, and may read its own parameters in them', async () => {
  const text =
    'extends: base.yaml\nparameters: { page: 4 }\ntranslations: { de: { wide: { message: "Seite {$page}" } } }';
  const { message, fix } = await findingOf(text, 'de');
  assert.equal([message, fix], ['Seite 4', 'Schließen.']);
});

test('an override is not replaced by an inherited translation, but can have its own', async () => {
  const text = 'extends: base.yaml\noverrides: { wide: { message: ours } }';
  const { message, fix } = await findingOf(text, 'de');
  assert.equal([message, fix], ['ours', 'Schließen.']);
  assert.is((await findingOf(`${text}\ntranslations: { de: { wide: { message: unsere } } }`, 'de')).message, 'unsere');
  assert.is((await findingOf(text.replace('ours', '{ en: ours, de: eigene }'), 'de')).message, 'eigene');
});

test('a search explains itself where only the translation asks for it', async () => {
  const text = `rules: [{ id: r, find: box, when: { fact: note, below: 5 }, message: small }]
translations: { de: { r: { message: "nur {actual}" } } }`;
  assert.is((await findingOf(text, 'de')).message, 'nur 3');
});

test('a file gives a further language, its phrases included, and is read only when a language is asked for', async () => {
  write(
    'fr.yaml',
    `format: 1
r: { fix: Élargir. }
phrases: { "{label} is {actual}, but must {demand}": "{label} vaut {actual}, mais doit {demand}",
  "be at least {expected}": "valoir au moins {expected}" }`,
  );
  const text = `${ruleWith(FAILING)}\ntranslations: { fr: fr.yaml }`;
  const { message, fix } = await findingOf(text, 'fr');
  assert.equal([message, fix], ['note vaut 3, mais doit valoir au moins 5', 'Élargir.']);
  assert.equal(compile(text, 'fr').notices, []);
  const lost = text.replace('fr.yaml', 'lost.yaml');
  assert.equal(mistakes(lost), []);
  assert.match(mistakes(lost, 'fr')[0], 'own.yaml:2 There is no file at');
});

test('mistakes are shown with their line, in whichever language they are', () => {
  const rule = `rules:\n  - id: width\n    for: box\n    ${FAILING}\n`;
  const inline = {
    '    message:\n      en: fine\n      fr: "{nmae}"': /^own.yaml:7 .*Did you mean "name"/,
    '    message: { german: x }': /^own.yaml:5 .*by its code, such as de/,
    '    message: {actual}': /^own.yaml:5 .*put it in quotes/,
    'translations:\n  fr:\n    widht: { message: x }': /^own.yaml:7 There is no rule "widht".*Did you mean "width"/,
    'translations:\n  fr:\n    width: x': /^own.yaml:7 .*under the rule's id/,
    'translations:\n  fr:\n    width: { cases: [{ fix: x }] }': /^own.yaml:7 "width" has no case 1/,
    'translations:\n  fr:\n    phrases: { "{count} errors": "{cuont}" }': /^own.yaml:7 .*has no \{cuont\}/,
  };
  for (const [text, expected] of Object.entries(inline)) assert.match(mistakes(rule + text).join(), expected);
  const inFile = {
    'width:\n  fix: "{nmae}"': /^it.yaml:2 .*Did you mean "name"/,
    'width:\n  mesage: x': /^it.yaml:2 Unknown key "mesage". Did you mean "message"/,
    'format: 2': /^it.yaml:1 .*newer ifcrules/,
    '': /^it.yaml:1 A translation lists rule ids/,
  };
  for (const [text, expected] of Object.entries(inFile)) {
    write('it.yaml', text);
    assert.match(mistakes(`${rule}translations: { it: it.yaml }`, 'de').join(), expected);
  }
});

test('a language that nothing has gives a note', () => {
  const notes = (language: string) => compile(ruleWith(`${FAILING}, fix: { it: x }`), language).notices;
  for (const language of ['en-GB', 'de', 'it']) assert.equal(notes(language), []);
  for (const language of ['fr', '../national'])
    assert.match(notes(language)[0].message, `"${language}", so they stay as written. There are: de, en, it.`);
});

test('a rule without a message is worded in German, with names as they are', async () => {
  const sentences = {
    '{ fact: note, between: [5, 7] }': 'note ist 3, muss aber zwischen 5 und 7 liegen',
    '{ not: { fact: name, like: "l*" } }': 'name ist line, darf aber nicht zum Muster l* passen',
    '{ count: items, atLeast: 2 }': 'die Anzahl von items ist 1, muss aber mindestens 2 sein',
    '{ fact: lid, exists: true }': 'lid fehlt',
    '{ some: lid }': 'lid: nichts gefunden',
    '{ none: items }': 'items darf nicht vorkommen, gefunden wurde aber pin',
    '{ every: items, require: { fact: note, equals: 2 } }': 'pin: note ist 1, muss aber 2 sein',
    '{ fact: colour, equals: red }, ifMissing: fail': 'colour hat keinen Wert',
    '{ fact: note, equals: 1 }, message: "{name}, {name:term}, {lid}"': 'line, Gerade, (kein Wert)',
  };
  for (const [condition, sentence] of Object.entries(sentences))
    assert.is((await findingOf(ruleWith(`require: ${condition}`), 'de')).message, sentence);
});

test('an operator without a translation keeps its whole English sentence', async () => {
  const registry = toyRegistry();
  const fails = (): boolean | Unknown => false;
  registry.addOperator({ name: 'rhymes', phrase: 'rhyme with', description: '', operand: 'one', test: fails });
  const { rules } = compile(ruleWith('require: { fact: name, rhymes: cat }'), 'de', registry);
  assert.is((await runRules(rules, [BOX]))[0].findings[0].message, 'name is line, but must rhyme with cat');
});

test('text is equal however its umlauts are stored, and a number may have a decimal comma', async () => {
  assert.is(await verdictOn('{ fact: name, equals: Tür }', { name: 'Tu\u0308r' }), 'passed');
  assert.is(await verdictOn('{ fact: note, equals: "0,24" }', { note: 0.24 }), 'passed');
  assert.is(await verdictOn('{ fact: note, equals: "0,24" }', { note: 0.25 }), 'failed');
});

test('finished sentences are recognised by topic, part by part, and the most exact pattern wins', () => {
  const { translate, say } = new Phrasebook({
    'reason|{a} is lost': '{a} fehlt',
    'reason|the door of {a} is lost': 'die Tür von {a} fehlt',
    'reason|near (a) {a:names}, {why:reason}': 'bei {a}: {why}',
    'reason|{all:reason}': 'endless',
  });
  assert.is(translate('reason', 'the door of {a} $& is lost; odd'), 'die Tür von {a} $& fehlt; odd');
  assert.is(translate('reason', 'near (a) A, B, the key is lost'), 'bei A, B: the key fehlt');
  assert.is(translate('label', 'x is lost'), 'x is lost');
  assert.is(say('{a} and {b}', { a: '{b}', b: 0 }), '{b} and 0');
});

test.run();
