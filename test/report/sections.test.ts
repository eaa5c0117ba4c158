import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildModel } from '../../src/ifc/builder/index.js';
import { check, formatReport, formatText, phrase, quantity, RulesetError } from '../../src/index.js';
import { assertAccessible, openTab, pageOpener, rowsOf, textOf } from '../page/support.js';
import { browserTest } from '../support/browser.js';
import { folderWith } from '../support/process.js';

const open = pageOpener(test, { webgl: false });

const rules = 'rules: [{ id: own/wall, find: IfcWall, message: is a wall }]';
const report = await check([{ file: 'a.ifc', content: buildModel([{ Name: 'W' }], 'IfcWall') }], {
  rulesets: [{ file: 'own.yaml', text: rules }],
});
const showing = (build) => ({ plugins: [{ name: 'my-pack', register() {}, sections: [{ name: 'beams', build }] }] });

const beams = (count) => ({
  title: 'Beams',
  headline: phrase`${quantity(9.275, 'm2')} in all`,
  columns: [
    { title: 'Name' },
    { title: 'Kind', filter: 'All kinds' },
    { title: 'Depth', unit: 'mm', decimals: 1, hasTotal: true },
  ],
  rows: Array.from({ length: count }, (_, at) => ({
    cells: [`B${at + 1}`, at % 2 ? 'steel' : 'timber', at === 2 ? null : 0.1 * (count - at)],
    mark: at === 0 ? 'error' : undefined,
  })),
});

test('the text report has the table with its units, cut to twelve rows unless all are asked for', () => {
  const options = showing(() => beams(14));
  const text = formatText(report, options);
  assert.match(text, /^Beams: 9\.275 m² in all\n {4}Name +Kind +Depth\n {4}B1 +timber +1400\.0 mm +Error\n/m);
  assert.match(text, /B12 +steel +300\.0 mm\n {4}and 2 more; --all lists them/);
  assert.match(formatText(report, { ...options, all: true }), /B14 +steel +100\.0 mm\n\n/);
  assert.match(formatText({ ...report, language: 'de' }, options), /9,275 m²[^]*1400,0 mm +Fehler/);
});

test('the text report has the blocks that are words, and what is folded only when all is asked for', () => {
  const overview = [
    { type: 'text', text: 'too deep', mark: 'warning' },
    { type: 'result', symbol: 'U', index: 'm', text: quantity(0.24, 'W/m2K') },
    { type: 'facts', facts: [['Span', quantity(4, 'm', 2)]] },
    { type: 'bars', title: 'Shares', bars: [{ name: 'Oak', value: 0.4, text: quantity(0.4, '%') }] },
    { type: 'group', folded: 'Sources', blocks: [{ type: 'notes', notes: ['a table'] }] },
  ];
  const options = showing(() => ({ title: 'Beams', overview }));
  assert.match(
    formatText(report, options),
    /Beams\n +Warning: too deep\n +Um 0\.24 W\/m²K\n +Span: 4\.00 m\n +Shares\n +Oak +40 %\n\n/,
  );
  assert.match(formatText(report, { ...options, all: true }), /40 %\n +Sources\n +- a table\n/);
});

test('a plugin whose derive throws is named', async () => {
  const plugins = [{ name: 'my-pack', register() {}, derive: () => JSON.parse('{') }];
  const error = await check([{ file: 'a.ifc', content: buildModel([{}], 'IfcWall') }], { plugins }).catch((own) => own);
  assert.instance(error, RulesetError);
  assert.match(error.message, /^plugin my-pack: Its "derive" failed \(SyntaxError/);
});

test('a malformed section is refused with its plugin and its place, in every format that shows it', async () => {
  const table = (row) => () => ({ title: 'T', columns: [{ title: 'A' }], rows: [row] });
  const block = (own) => () => ({ title: 'T', overview: [own] });
  const cases = [
    [() => ({}), 'title must be a text, but is missing.'],
    [async () => ({ title: 'T' }), 'the section must be an object, but is a promise.'],
    [() => ({ title: 'T', colums: [] }), 'the section has the unknown key "colums". Did you mean "columns"?'],
    [() => ({ title: 'T', columns: [{ title: 'A', unit: 'ell' }] }), 'columns[0].unit must be a unit'],
    [table({ cells: ['a', 'b'] }), 'has 1 columns, but rows[0] has 2 cells.'],
    [table({ cells: [NaN] }), 'rows[0].cells[0] must be a finite number, but is NaN.'],
    [table({ cells: ['a'], colour: 'url(x)' }), 'rows[0].colour must be a colour'],
    [table({ cells: ['a'], findings: [{ finding: {} }] }), "finding must be one of the model's findings"],
    [table({ cells: ['a'], lines: [{ colour: '#000000', points: [[0, 0]] }] }), 'points[0] must be a list of 3'],
    [block({ type: 'toString' }), 'overview[0].type must be one of text, result,'],
    [block({ type: 'text', text: { html: '<b>' } }), 'overview[0].text must be a text, but is an object.'],
    [(model) => model.derived.beams.map(String), 'Cannot read properties of undefined'],
  ];
  for (const [build, expected] of cases) {
    for (const format of ['text', 'html']) {
      const error = await formatReport(report, format, showing(build)).catch((thrown) => thrown);
      assert.instance(error, RulesetError, expected);
      assert.match(error.message, 'plugin my-pack: Its report section "beams" cannot be shown: ');
      assert.match(error.message, expected);
    }
  }
});

browserTest(test, 'the page filters, searches, sorts and adds up a table, in the numbers of its language', async () => {
  const options = showing(() => beams(4));
  await open(await formatReport({ ...report, language: 'de' }, 'html', options), async (page) => {
    const names = () => rowsOf(page).locator('.name').allInnerTexts();
    await openTab(page, 'Beams');
    assert.is(await textOf(page, '[role=status]'), '800,0 mm · 9,275 m² in all');
    await page.getByLabel('Sortieren').selectOption('Depth ↑');
    assert.equal(await names(), ['B4', 'B2', 'B1', 'B3']);
    await page.getByLabel('Kind').selectOption('steel');
    assert.equal(await names(), ['B4', 'B2']);
    await page.getByRole('searchbox').fill('b2');
    assert.match(await textOf(page, '[role=status]'), '1 von 4 · 300,0 mm');
    await assertAccessible(page);
  });
});

browserTest(test, "a cell's tag shows in the list and the details, and can be searched for", async () => {
  const rows = [{ cells: ['B1', { text: 'oak', tag: 'guessed' }] }, { cells: ['B2', 'oak'] }];
  const options = showing(() => ({ title: 'Beams', columns: [{ title: 'Name' }, { title: 'Kind' }], rows }));
  await open(await formatReport(report, 'html', options), async (page) => {
    await openTab(page, 'Beams');
    assert.equal(await rowsOf(page).locator('.where').allInnerTexts(), ['oak (guessed)', 'oak']);
    await page.getByRole('searchbox').fill('guessed');
    await rowsOf(page).click();
    assert.match(await textOf(page, '.details'), /B1\s+oak \(guessed\)/);
  });
});

browserTest(test, 'the text and the page say whose finding it is, where rulesets side by side disagree', async () => {
  const shared =
    'parameters: { least: 1 m }\nrules: [{ id: width, for: IfcDoor, require: { attribute: OverallWidth, atLeast: $least }, message: narrow }]';
  const folder = folderWith({
    'shared.yaml': shared,
    'lax.yaml': 'extends: ./shared.yaml\nparameters: { least: 0.6 m }',
    'strict.yaml': 'extends: ./shared.yaml',
  });
  const doors = [0.5, 0.8, 1].map((OverallWidth) => ({ Name: `D${OverallWidth}`, OverallWidth }));
  const rulesets = ['lax.yaml', 'strict.yaml'].map((name) => join(folder, name));
  const both = await check([{ file: 'a.ifc', content: buildModel(doors, 'IfcDoor') }], { rulesets });
  assert.match(formatText(both), /\[width, 1 of 3\]\n.*"D0.5"[^]*\[width only in strict, 1 of 3\]\n.*"D0.8"/);
  await open(await formatReport(both, 'html'), async (page) => {
    await openTab(page, 'Findings');
    assert.equal(await rowsOf(page).locator('.rule').allInnerTexts(), ['width', 'width only in strict']);
  });
});

browserTest(test, "a plugin's text stays text in the terminal, the page and the print", async () => {
  const text = '<img src=x onerror=alert(1)>\u001b[2J';
  const points = [
    [0, 0],
    [1, 2],
  ];
  const figure = { title: text, paths: [{ points, dots: 2, notes: [text, text] }], labels: [{ at: [0, 1], text }] };
  const blocks = [
    { type: 'text', text },
    { type: 'notes', notes: [text] },
    { type: 'table', columns: [{ title: text }], rows: [[{ text, tag: text }]] },
    { type: 'bars', title: text, bars: [{ name: text, value: 1, text }] },
    { type: 'cards', title: text, cards: [{ name: text }] },
    { type: 'chart', ...figure },
    { type: 'drawing', view: 'section', ...figure },
  ];
  const options = showing(({ findings: [finding] }) => ({
    title: text,
    headline: text,
    overview: blocks,
    columns: [{ title: text, filter: text }],
    rows: [{ cells: [text], details: blocks, findings: [{ finding, subject: text }] }],
  }));
  assert.not.match(formatText(report, options), '\u001b');
  await open(await formatReport(report, 'html', options), async (page) => {
    await openTab(page, 'Findings');
    await rowsOf(page).click();
    // The heading, and the row's blocks: 1 + 1 + 3 + 3 + 2 + 4 + 4.
    assert.is((await page.locator('.details').textContent()).split(text).length - 1, 19);
    await page.getByRole('tab').last().click();
    await page.evaluate('dispatchEvent(new Event("beforeprint"))');
    assert.is(await page.locator('.printed svg.chart').count(), 2);
    assert.is(await page.locator('img').count(), 0);
  });
});

test.run();
