import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { browserTest } from '../support/browser.js';
import { folderWith } from '../support/process.js';
import { room } from '../support/placed.js';
import {
  assertAccessible,
  checked,
  formatHtml,
  htmlOf,
  modelOf,
  openTab,
  pageOpener,
  rowsOf,
  textOf,
} from './support.js';

const open = pageOpener(test, { webgl: false });

const rulesetOf = (...rules) => ({ file: 'own.yaml', text: JSON.stringify({ format: 1, name: 'own', rules }) });
const needs = (id, severity, subject, more = {}) => ({
  id: `own/${id}`,
  description: `The ${id} is given.`,
  severity,
  for: subject,
  require: [{ property: `Own.${id}`, exists: true }],
  message: `lacks its ${id}`,
  ...more,
});
const rulesets = [rulesetOf(needs('rating', 'error', 'IfcElement'), needs('colour', 'warning', 'IfcDoor'))];
const building = modelOf({
  elements: [
    { class: 'IfcBuildingStorey', id: 'low', Name: 'Ground' },
    { class: 'IfcBuildingStorey', id: 'high', Name: 'Attic' },
    { class: 'IfcWall', Name: 'North wall', in: 'low', box: [4, 0.2, 3] },
    { class: 'IfcWall', Name: 'Gable', in: 'high' },
    { class: 'IfcDoor', Name: 'Front door', in: 'low' },
  ],
});
const namesIn = (page) => rowsOf(page).locator('.name').allInnerTexts();

browserTest(test, 'findings are filtered, searched and chosen by keyboard, without WebGL', async () =>
  open(await htmlOf([building], { rulesets }, true), async (page) => {
    assert.match(await textOf(page, '.verdict'), /Failed[^]*Exit code 1/);
    await assertAccessible(page);
    await page.getByRole('tab', { name: 'Summary' }).press('ArrowRight');
    assert.match(await textOf(page, '.notice'), 'no WebGL');
    for (const [label, value, names] of [
      ['Severity', 'warning', ['Front door']],
      ['Rule', 'own/colour', ['Front door']],
      ['Storey', 'Attic', ['Gable']],
      ['Class', 'IfcWall', ['North wall', 'Gable']],
    ]) {
      await page.getByLabel(label, { exact: true }).selectOption(value);
      assert.equal(await namesIn(page), names);
      await page.getByText('Clear filters').click();
    }
    await page.getByRole('searchbox').fill('RATING ground');
    assert.equal(await namesIn(page), ['North wall', 'Front door']);
    assert.is(await textOf(page, '[role=status]'), '2 of 4 findings');
    await page.getByRole('listbox').press('End');
    assert.is(await textOf(page, '.details h2'), 'Front door: lacks its rating');
    await assertAccessible(page);
    await page.getByLabel('Close the details').press('Enter');
    assert.is(await page.locator(':focus').getAttribute('role'), 'listbox');
  }),
);

browserTest(test, 'hostile names stay text everywhere', async () => {
  const name = '</script><img src=x onerror=alert(1)>';
  const elements = [
    { class: 'IfcBuildingStorey', id: 'storey', Name: name },
    { class: 'IfcWall', Name: name, in: 'storey', box: [4, 0.2, 3], properties: { [`${name}.${name}`]: name } },
  ];
  const rule = needs('rating', 'error', 'IfcWall', { description: name, message: name, fix: name });
  const model = modelOf({ elements }, '<img src=x onerror=alert(1)>.ifc');
  const html = await htmlOf([model], { rulesets: [rulesetOf(rule)] }, true);
  assert.not.match(html, '<img src=x');
  await open(html, async (page) => {
    const assertText = async (selector, times) => {
      assert.is((await page.locator(selector).first().textContent()).split(name).length - 1, times, selector);
      assert.is(await page.locator('img').count(), 0);
    };
    assert.is(await page.title(), `${model.file} – ifcrules`);
    await assertText('.summary', 1);
    await openTab(page, 'Findings');
    await assertText('.filters', 1);
    await assertText('.ifcr-list', 3);
    await rowsOf(page).click();
    await assertText('.details', 6);
    await page.locator('.ifcr-element').click();
    await page.locator('.details details dl').waitFor();
    await assertText('.details', 6);
    await page.evaluate('dispatchEvent(new Event("beforeprint"))');
    await assertText('.printed table', 3);
  });
});

browserTest(test, '50,000 findings make few rows, and the print says where it cuts', async () => {
  const { report } = await checked([building], { rulesets });
  const [model] = report.models;
  const findings = Array.from({ length: 50_000 }, (_, index) => ({
    ...model.findings[0],
    message: `number ${index}.`,
  }));
  await open(await formatHtml({ ...report, models: [{ ...model, findings }] }), async (page) => {
    await openTab(page, 'Findings');
    await page.getByRole('listbox').evaluate((list) => list.scrollTo(0, list.scrollHeight / 2));
    await page.getByText('number 25001.').click();
    assert.ok((await rowsOf(page).count()) < 60);
    await page.getByRole('listbox').press('End');
    assert.match(await textOf(page, '[role=option][aria-selected=true]'), 'number 49999.');
    await page.evaluate('dispatchEvent(new Event("beforeprint"))');
    await page.emulateMedia({ media: 'print' });
    assert.match(await textOf(page, '.ifcr'), 'The first 25 of 50,000 are printed.');
    assert.not.ok(await page.getByRole('listbox').isVisible());
  });
});

browserTest(test, 'an unreadable model, and what was not evaluated, are said in the language asked for', async () => {
  const models = [{ file: 'cut.ifc', content: 'ISO-10303-21;' }, building];
  await open(await htmlOf(models, { rulesets: ['beps-geometry'], language: 'de' }, false), async (page) => {
    assert.match(await textOf(page, '.verdict'), /Nicht abgeschlossen[^]*1 Modell war nicht lesbar[^]*Exit-Code 2/);
    assert.match(await textOf(page, '.summary'), /Nicht ausgewertet, und warum[^]*Gable/);
    await page.getByLabel('Modell', { exact: true }).selectOption('cut.ifc');
    assert.match(await textOf(page, '.summary'), 'Nicht geprüft: ');
    await openTab(page, 'Befunde');
    assert.is(await textOf(page, '[role=tab][aria-selected=true]'), 'Befunde');
    assert.match(await textOf(page, '.listing .empty'), /^Nicht geprüft: /);
  });
});

browserTest(
  test,
  'what is not met or not evaluated says so, and a filter shows in a model that lacks its value',
  async () => {
    const unsure = needs('size', 'error', 'IfcBeam', { require: [{ property: 'Own.size', above: 1 }] });
    const frame = modelOf({ elements: [{ class: 'IfcBeam', Name: 'Purlin' }] }, 'frame.ifc');
    const own = [rulesetOf(needs('rating', 'error', 'IfcWall'), unsure)];
    await open(await htmlOf([building, frame], { rulesets: own }), async (page) => {
      assert.match(await textOf(page, '.summary'), 'Not met: The rating is given.');
      assert.match(await textOf(page, '.summary table'), /test\.ifc\s+2\s+0\s+0\s+0\s+frame\.ifc\s+0\s+0\s+0\s+1/);
      await page.getByRole('button', { name: '2 findings' }).click();
      await page.getByLabel('Model', { exact: true }).selectOption('frame.ifc');
      assert.is(await page.getByLabel('Rule', { exact: true }).inputValue(), 'own/rating');
      assert.match(await textOf(page, '.listing .empty'), 'not everything could be evaluated');
    });
  },
);

browserTest(test, 'on a phone, a chosen finding comes into view, and closing it leads back to the list', async () =>
  open(await htmlOf([building], { rulesets }), async (page) => {
    await page.setViewportSize({ width: 390, height: 700 });
    await openTab(page, 'Findings');
    const topOf = async (selector) => (await page.locator(selector).boundingBox()).y;
    const listTop = await topOf('.side');
    await rowsOf(page).first().click();
    assert.ok(Math.abs((await topOf('.details')) - listTop) < 2);
    await page.getByLabel('Close the details').click();
    assert.is(await topOf('.side'), listTop);
    await rowsOf(page).first().click();
    await openTab(page, 'Findings');
    assert.is(await topOf('.side'), listTop);
  }),
);

browserTest(test, 'a federation is filtered by file, and waived, new and fixed findings by status', async () => {
  const other = modelOf({ elements: [{ class: 'IfcBeam', Name: 'Purlin' }] }, 'frame.ifc');
  const { report, datasets } = await checked([building, other], { rulesets, federate: true });
  const [waived, fixed, ...rest] = report.models[0].findings;
  const model = {
    ...report.models[0],
    findings: rest.map((finding, index) => ({ ...finding, baseline: index === 0 ? 'new' : 'remaining' })),
    waived: [{ ...waived, waiver: { reason: 'Agreed on site' } }],
    fixed: [fixed],
  };
  await open(await formatHtml({ ...report, models: [model] }, { datasets }), async (page) => {
    await openTab(page, 'Findings');
    await page.getByLabel('File').selectOption('frame.ifc');
    assert.equal(await namesIn(page), ['remainingPurlin']);
    await page.getByText('Clear filters').click();
    for (const [status, name] of Object.entries({ new: 'Front door', fixed: 'Gable', waived: 'North wall' })) {
      await page.getByLabel('Status').selectOption(status);
      assert.equal(await namesIn(page), [status + name]);
    }
    await rowsOf(page).click();
    assert.match(await textOf(page, '.details'), 'Agreed on site');
  });
});

browserTest(test, 'a finding of an alignment stands at its station, and a click on it there chooses it', async () => {
  const { report, datasets } = await checked([packagePath('fixtures', 'alignment', 'faulty.xml')], {
    rulesets: ['alignment'],
  });
  const [{ findings, derived }] = report.models;
  const { data, message } = findings.find((finding) => finding.data.layout === 'plan');
  await open(await formatHtml(report, { datasets }), async (page) => {
    await openTab(page, 'Alignments');
    assert.match(await textOf(page, '.details .heading'), /m long · Stations 1\+000 to 1\+40\d/);
    const band = page.getByRole('img', { name: 'Curvature' });
    const marker = band.locator('.marker').filter({ hasText: message });
    const axis = band.locator('.grid').last();
    const [at, left, right] = await Promise.all([
      marker.getAttribute('cx'),
      axis.getAttribute('x1'),
      axis.getAttribute('x2'),
    ]);
    assert.ok(Math.abs((at - left) / (right - left) - data.distance / derived.alignments[0].length) < 0.001);
    await assertAccessible(page);
    await marker.dispatchEvent('click');
    assert.match(await textOf(page, '.details h2'), message);
  });
});

browserTest(test, 'a spectrum is drawn against the reference curve at its rating', async () => {
  const R = [27, 28, 27, 28, 29, 31, 33, 35, 38, 40, 42, 44, 46, 47, 48, 49];
  const entries = [{ type: 'Solid *', system: 'heavy', mass: 200, R }];
  const catalogue = `${folderWith({ 'values.yaml': JSON.stringify({ format: 1, entries }) })}/values.yaml`;
  const [, ...shell] = room([8.2, 4, 3]);
  const solids = [...shell, { class: 'IfcWall', box: [0.2, 4, 3], at: [4, 0, 0] }];
  const elements = [
    ...solids.map((element) => ({ ...element, type: { Name: `Solid ${element.class}` } })),
    ...[0, 4.2].map((x) => ({ class: 'IfcSpace', Name: `At ${x}`, box: [4, 4, 3], at: [x, 0, 0] })),
  ];
  await open(
    await htmlOf([modelOf({ elements })], { rulesets: ['acoustics'], parameters: { catalogue } }),
    async (page) => {
      await openTab(page, 'Room pairs');
      const bands = await page.locator('.plot .chart circle').allTextContents();
      assert.equal([bands.length, bands[0].split(':')[0], bands[15].split(':')[0]], [16, '100 Hz', '3150 Hz']);
      // ISO 717-1 defines the rating as the shifted curve's value at 500 Hz, the eighth band.
      const rating = Number(/(\d+) dB/.exec(await textOf(page, '.rating'))[1]);
      const heightsOf = async (index) =>
        [...(await page.locator('.plot .curve').nth(index).getAttribute('d')).matchAll(/ ([\d.]+)/g)].map(
          ([, y]) => +y,
        );
      const [reference, predicted] = [await heightsOf(-2), await heightsOf(-1)];
      const [first, last] = [bands[0], bands[15]].map((band) => parseFloat(band.split(':')[1]));
      const level = first + ((reference[7] - predicted[0]) * (last - first)) / (predicted[15] - predicted[0]);
      assert.ok(Math.abs(level - rating) < 0.2);
    },
  );
});

test.run();
