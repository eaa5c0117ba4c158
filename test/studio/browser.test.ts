import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Route } from 'playwright-core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildModel } from '../../src/ifc/builder/index.js';
import { browserTest, launchBrowser } from '../support/browser.js';
import { folderWith } from '../support/process.js';
import { ENDLESS, withStudio } from './support.js';

const MARKUP = '</script><img src=x onerror=alert(1)>';
const MODEL = Buffer.from(
  buildModel([
    { class: 'IfcDoor', Name: MARKUP, OverallWidth: 0.7, properties: { 'Pset_DoorCommon.FireRating': MARKUP } },
    { class: 'IfcDoor', Name: 'Cellar', OverallWidth: 0.8, properties: { 'Pset_DoorCommon.FireRating': 'EI30' } },
    { class: 'IfcDoor', Name: 'Front', OverallWidth: 1, properties: { 'Pset_DoorCommon.FireRating': 'EI30' } },
  ]),
).toString();
const doorsOf = (limit, key = 'atLeast') => `parameters: { least: ${limit} }
rules:
  - id: wide
    for: IfcDoor
    require: { attribute: OverallWidth, ${key}: $least }
    examples: { pass: [OverallWidth: 2 m], fail: [OverallWidth: 0.1 m] }
`;

const STUCK = {
  'doors.ifc': MODEL,
  'endless.mjs': ENDLESS,
  'ifcrules.yaml': 'plugins: ./endless.mjs\nrules: [{ id: stuck, for: IfcDoor, require: { fact: endless, above: 0 } }]',
};

let browser;
test.after(() => browser?.close());

/** Also fails on a script error, a breach of the page's policy, markup that ran, or a request to elsewhere. */
const inStudio = (folder, args, use) =>
  withStudio(folder, args, async ({ address }) => {
    browser ??= await launchBrowser({ webgl: false });
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(60_000);
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    // Chromium itself tries a style attribute when text is typed over a selection.
    await page.addInitScript(`addEventListener('securitypolicyviolation', ({ effectiveDirective, sourceFile }) => {
      if (effectiveDirective !== 'style-src-attr' || sourceFile) throw new Error(effectiveDirective + ' ' + sourceFile);
    })`);
    page.on('request', (request) => request.url().includes(new URL(address).origin) || faults.push(request.url()));
    page.on('dialog', (dialog) => (dialog.type() === 'beforeunload' || faults.push(dialog.message()), dialog.accept()));
    await page.goto(address);
    const press = (name, role = 'button') => page.getByRole(role, { name, exact: true }).last().click();
    const write = async (text) => {
      await page.locator('.cm-content').click();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.insertText(text);
    };
    const listed = (count) =>
      page.waitForFunction((wanted) => document.querySelectorAll('.ifcr-list [role=option]').length === wanted, count);
    await use({ page, press, write, listed });
    assert.is(await page.locator('img[src=x]').count(), 0);
    assert.equal(faults, []);
    await page.close();
  });

browserTest(test, 'from a dropped model to a saved ruleset and a report', async () => {
  const folder = folderWith({ 'mine.yaml': doorsOf('750 mm') });
  const onDisk = (name = 'mine.yaml') => readFileSync(join(folder, name), 'utf8');
  await inStudio(folder, ['-r', 'mine.yaml'], async ({ page, press, write, listed }) => {
    const dataTransfer = await page.evaluateHandle(
      ([content, name]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], name));
        return transfer;
      },
      [MODEL, `${MARKUP}.ifc`],
    );
    await page.getByText('Drop a model here').dispatchEvent('drop', { dataTransfer });
    await listed(1);
    assert.match(await page.locator('.ifcr-list').innerText(), MARKUP);

    await press('My rules', 'tab');
    await write(doorsOf('900 mm'));
    await listed(2);

    await write(doorsOf('900 mm', 'atLest'));
    assert.is(await page.locator('.cm-lintRange-error').innerText(), 'atLest');
    assert.match(await page.locator('.st-message').innerText(), /^line 5 .*Did you mean "atLeast"/);
    await page.getByText('These findings are from before it.').waitFor();
    assert.not.ok(await page.locator('.pill').isVisible());
    await page.emulateMedia({ media: 'print' });
    assert.ok(await page.getByText('These findings are from before it.').isVisible());
    await page.emulateMedia({ media: 'screen' });

    await write('rules:\n  - { id: a, find: IfcDoor, when: { property: ');
    await page.keyboard.type('Fire');
    await page.getByRole('option', { name: 'Pset_DoorCommon.FireRating' }).click();
    assert.match(await page.locator('.cm-content').innerText(), /property: Pset_DoorCommon.FireRating$/);

    await write(doorsOf('2 m'));
    await listed(3);
    await page.reload();
    await listed(3);
    assert.match(await page.locator('.cm-content').innerText(), 'least: 2 m');
    assert.is(onDisk(), doorsOf('750 mm'));
    await press('Run examples');
    await page.getByText('2 examples: 2 as expected, 0 not.').waitFor();

    await press('Parameters', 'tab');
    await page.getByRole('textbox', { name: 'least' }).fill('750 mm');
    await page.keyboard.press('Enter');
    await listed(1);

    await page.locator('.ifcr-list [role=option]').click();
    await page.locator('button.ifcr-element').first().click();
    await page.getByRole('searchbox', { name: 'Find a fact' }).fill('FireRating');
    assert.match(await page.locator('.st-facts').innerText(), MARKUP);
    await page.getByRole('button', { name: /^Start a rule from .*FireRating/ }).click();
    await listed(3);
    await press('my/door-fire-rating 2 findings, 3 checked Show');
    await listed(2);

    await press('Save');
    await page.getByText('Saved', { exact: true }).waitFor();
    assert.ok(onDisk().startsWith(`${doorsOf('2 m')}  - id: my/door-fire-rating\n    for: IfcDoor\n`));

    await press('Download', 'tab');
    await page.getByText('More formats').click();
    const [download] = await Promise.all([page.waitForEvent('download'), page.locator('[data-format=json]').click()]);
    const { findings } = JSON.parse(readFileSync(await download.path(), 'utf8')).models[0];
    assert.equal(
      findings.map(({ rule, elements }) => `${rule} ${elements[0].name}`),
      [`wide ${MARKUP}`, 'my/door-fire-rating Cellar', 'my/door-fire-rating Front'],
    );

    await press('My rules', 'tab');
    await write(doorsOf('1 mm'));
    writeFileSync(join(folder, 'mine.yaml'), `# ${MARKUP}\n${doorsOf('3 m')}`);
    await press('Save');
    await page.getByRole('dialog', { name: 'mine.yaml has changed on disk' }).waitFor();
    await press('Save under another name');
    await page.getByRole('textbox', { name: 'File name' }).fill('other');
    await page.keyboard.press('Enter');
    await page.getByText('Saved', { exact: true }).waitFor();
    assert.equal([onDisk(), onDisk('other.yaml')], [`# ${MARKUP}\n${doorsOf('3 m')}`, doorsOf('1 mm')]);
  });
});

browserTest(test, 'a check that never ends shows its rule, and after Cancel the studio goes on', async () => {
  const folder = folderWith({ ...STUCK, 'wide.yaml': doorsOf('900 mm') });
  await inStudio(folder, [], async ({ page, press, listed }) => {
    await press('doors.ifc');
    await page.locator('.st-stage', { hasText: 'stuck' }).waitFor();
    await press('Cancel');
    await page.getByText('The check did not finish.').waitFor();
    await press('ifcrules.yaml', 'checkbox');
    await press('wide.yaml', 'checkbox');
    await listed(2);

    const cut = { name: 'doors.ifc', mimeType: 'text/plain', buffer: Buffer.from(MODEL.slice(0, -40)) };
    await page.locator('input[type=file]').setInputFiles(cut);
    await page.getByText(/cut off.*It was not opened\. The findings are those of doors\.ifc, as read before/).waitFor();
    await press('Download', 'tab');
    await Promise.all([page.waitForEvent('download'), page.locator('[data-format=text]').click()]);
    assert.not.ok(await page.locator('.st-alert').isVisible());
  });
});

browserTest(test, 'Cancel holds for a check that was asked for before the model was open', async () => {
  await inStudio(folderWith(STUCK), [], async ({ page, press }) => {
    await page.goto('about:blank');
    const held = new Promise<Route>((hold) => void page.route('**/api/check', hold, { times: 1 }));
    await page.goBack();
    const check = await held;
    await press('doors.ifc');
    await page.getByText('The findings appear here').waitFor();
    await check.continue();
    await page.locator('.st-stage', { hasText: 'stuck' }).waitFor();
    await press('Cancel');
    await page.getByText('The check did not finish.').waitFor();
  });
});

test.run();
