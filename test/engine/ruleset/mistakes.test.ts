import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { formatProblem } from '../../../engine/index.js';
import { compile, mistakesIn, ruleWith } from '../toy.js';

const VALID = 'require: { fact: name, exists: true }';
const requiring = (condition: string) => ruleWith(`require: ${condition}`);
const headed = (head: string) => `${head}\n${ruleWith(VALID)}`;

// ‸ marks the place that the message must point at.
const MISTAKES: [text: string, message: string][] = [
  ['‸', 'The ruleset is empty'],
  ['‸rules: []', 'has no rules'],
  ['‸rulse: []', 'Did you mean "rules"?'],
  ['rules:\n  - id: r\n    for: box\n‸   require: x', 'Check the indentation'],
  ['rules:\n‸\t- id: r\n\t\t\tfor: a\n\tfind: b', 'Indent with spaces'],
  ['name: a\n‸name: b', 'given twice'],
  ['‸name:\u00a0a\nrules: []', 'no-break space'],
  ['‸```yaml\nrules: []\n```', 'Remove the ```'],
  [headed('format: ‸2'), 'needs a newer ifcrules'],
  [headed('extends: ‸absent.yaml'), 'no ruleset file'],
  [headed('overrides: { ‸rr/x: off }'), 'no rule "rr/x" to override'],
  [headed('settings: { ‸search: {} }'), 'Unknown settings'],
  [headed('parameters: { a: { default: 1, unit: ‸mmm2x } }'), 'Unknown unit'],

  [ruleWith('‸requires: x'), 'Did you mean "require"?'],
  [ruleWith(`severity: ‸warn, ${VALID}`), 'Did you mean "warning"?'],
  [ruleWith(`mustApply: ‸maybe, ${VALID}`), 'must be true or false'],
  [ruleWith(`needs: ‸r, ${VALID}`), 'in a circle'],
  [ruleWith(`needs: ‸absent, ${VALID}`), 'no rule "absent"'],
  [ruleWith(`message: ‸"{nmae}", ${VALID}`), 'Did you mean "name"?'],
  [ruleWith('then: [‸sett]'), 'Did you mean "set"?'],
  ['rules: [‸{ id: r, for: box }]', 'could never fail'],
  [`rules: [‸{ for: box, ${VALID} }]`, '"id" is missing'],
  [`rules: [{ id: r, for: ‸bxo, ${VALID} }]`, 'Did you mean "box"?'],
  [`rules: [{ id: r, for: ‸"box, item", ${VALID} }]`, 'write [box, item]'],
  [`rules: [{ id: r, find: box, ‸${VALID} }]`, 'takes no "require"'],
  [`rules: [{ id: r, for: item, ‸roles: { 1: item }, ${VALID} }]`, 'made of members'],
  ['rules: [{ id: r, find: box }, { id: ‸r, find: box }]', 'already used at toy.yaml:1'],

  [requiring('‸[]'), 'is empty'],
  [requiring('{ any: ‸[] }'), 'is empty'],
  [requiring('‸{ fact: name }'), 'has no test'],
  [requiring('{ fact: ‸widht, exists: true }'), 'Did you mean "width"?'],
  [requiring('{ fact: ‸name.width, exists: true }'), 'objects are needed'],
  [requiring('{ fact: width, ‸atleast: 1 m }'), 'Did you mean "atLeast"?'],
  [requiring('{ fact: width, ‸greaterThan: 1 m }'), 'Did you mean "above"?'],
  [requiring('{ fact: width, ‸max: 1 m }'), 'write "atMost"'],
  [requiring('{ fact: width, atMost: ‸"1,200 mm" }'), 'ambiguous'],
  [requiring('{ fact: width, atMost: ‸900 }'), 'needs a unit, such as mm or m'],
  [requiring('{ fact: width, atMost: ‸3 kg }'), 'The unit does not fit'],
  [requiring('{ fact: width, atMost: ‸.nan }'), 'not a usable number'],
  [requiring('{ fact: width, atMost: ‸{ fact: weight } }'), 'Expected a number in m'],
  [requiring('{ fact: width, between: ‸[2 m, 1 m] }'), 'must come first'],
  [requiring('{ fact: name, ‸atLeast: 3 }'), 'is for numbers'],
  [requiring('{ fact: name, ‸includes: a }'), 'is for lists'],
  [requiring('{ fact: name, equals: ‸[a, b] }'), 'use "oneOf"'],
  [requiring('{ fact: name, matches: ‸"*a" }'), 'use "like"'],
  [requiring('{ fact: open, equals: ‸yes }'), 'Expected true or false'],
  [requiring('{ fact: colour, notEquals: ‸Red }'), 'Did you mean "red"?'],
  [requiring('{ fact: lid, equals: ‸Top }'), 'add .Name'],
  [requiring('{ is: ‸item }'), 'can never be item'],
  [requiring('‸{ every: items }'), 'needs "require"'],
  [requiring('{ some: items, ‸require: item }'), 'under "where"'],
  [requiring('{ count: items, ‸default: 0, equals: 1 }'), 'remove "default"'],
  [requiring('{ sum: ‸items.name, equals: 1 }'), 'needs numbers'],
  [`parameters: { limit: 1 m }\n${requiring('{ fact: width, atMost: ‸$limt }')}`, 'Did you mean "$limit"?'],
  [`parameters: { limit: 1 m }\n${requiring('{ fact: width, atMost: ‸limit }')}`, 'Did you mean "$limit"?'],
  [`tables: { t: { rows: [{ most: 1 }] } }\n${requiring('{ lookup: ‸t.mots, equals: 1 }')}`, 'Did you mean "most"?'],
  [`conditions: { a: b, b: ‸a }\n${requiring('a')}`, 'a → b → a'],

  // No rule uses these.
  [headed('conditions: { spare: { fact: ‸widht, exists: true } }'), 'Did you mean "width"?'],
  [headed('facts: { spare: ‸lid.widht }'), 'Did you mean "width"?'],
  [headed('tables: { spare: { rows: [{ a: { atMost: ‸wide } }] } }'), 'Expected a number'],

  // These would hide a name that has a meaning.
  [headed('facts: { ‸subject: lid }'), 'a word of the rule language'],
];

for (const [marked, expected] of MISTAKES) {
  test(marked, () => {
    const before = marked.split('‸')[0].split('\n');
    const [{ file, line, column, message }] = mistakesIn(marked.replace('‸', ''));
    assert.match(message, expected);
    assert.equal([file, line, column], ['toy.yaml', before.length, before[before.length - 1].length + 1]);
  });
}

test('the mistakes of all rules come in one run, each with its line and a caret', () => {
  const problems = mistakesIn('rules:\n  - { id: a, find: bxo }\n  - { id: b, find: itme }');
  assert.equal(problems.map(formatProblem), [
    'toy.yaml:2:20: Unknown class "bxo". Did you mean "box"?\n  2 |   - { id: a, find: bxo }\n    |                    ^',
    'toy.yaml:3:20: Unknown class "itme". Did you mean "item"?\n  3 |   - { id: b, find: itme }\n    |                    ^',
  ]);
});

test('switching every rule off is a mistake', () => {
  assert.match(mistakesIn(headed('overrides: { "*": off }'))[0].message, 'nothing would be checked');
});

const NOTICES: [text: string, message: string][] = [
  [headed('conditions: { spare: { fact: open, equals: true } }'), 'No rule uses "spare"'],
  [requiring('{ fact: name, notEquals: "old*" }'), 'use "like" or "notLike"'],
  [requiring('{ fact: name, notLike: "^old" }'), 'use "matches"'],
  [requiring('{ fact: name, noneOf: "a, b" }'), 'write [a, b]'],
  [requiring('{ fact: note, equals: yes }'), 'write true or false'],
  [requiring('{ fact: note, equals: "< 3" }'), 'For a limit'],
  [`parameters: { old: a }\n${requiring('{ fact: name, noneOf: [$old, old] }')}`, 'write $old'],
];
for (const [text, expected] of NOTICES) {
  test(`notice: ${expected}`, () => assert.match(compile(text).notices[0].message, expected));
}

test.run();
