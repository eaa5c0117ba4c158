import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as assert from 'uvu/assert';
import { buildModel } from '../../src/ifc/builder/index.js';
import { check, formatReport } from '../../src/index.js';
import { launchBrowser } from '../support/browser.js';
import { folderWith } from '../support/process.js';

export const formatHtml = (report, options?) => formatReport(report, 'html', options);

export const modelOf = (spec, file = 'test.ifc') => ({ file, content: buildModel(spec) });

/** A report, with the options that the command line would give its formatter. */
export async function checked(models, options) {
  const datasets = new Map();
  const report = await check(models, { ...options, onChecked: (file, dataset) => datasets.set(file, dataset) });
  return { report, datasets };
}

export async function htmlOf(models, options, view3d?) {
  const { report, datasets } = await checked(models, options);
  return formatHtml(report, { datasets, view3d, plugins: options.plugins });
}

/** Opens pages from files in one browser. Any error, dialog or request for something else fails the test. */
export function pageOpener(test, { webgl }) {
  let browser;
  test.after(() => browser?.close());
  return async (html, body) => {
    browser ??= await launchBrowser({ webgl });
    const page = await browser.newPage({ viewport: { width: 1000, height: 700 }, reducedMotion: 'reduce' });
    const address = pathToFileURL(join(folderWith({ 'report.html': html }), 'report.html')).href;
    const mishaps = [];
    page.on('pageerror', (error) => mishaps.push(error.message));
    page.on('console', (message) => message.type() === 'error' && mishaps.push(message.text()));
    page.on('dialog', (dialog) => mishaps.push(dialog.message()) && dialog.dismiss());
    page.on('request', (request) => request.url() !== address && mishaps.push(request.url()));
    try {
      await page.goto(address);
      await page.waitForSelector('.ifcr');
      await body(page);
      assert.equal(mishaps, []);
    } finally {
      await page.close();
    }
  };
}

export const openTab = (page, name) => page.getByRole('tab', { name }).click();
export const rowsOf = (page) => page.locator('.ifcr-list [role=option]');
export const textOf = (page, selector) => page.locator(selector).first().innerText();

export async function assertAccessible(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  assert.equal(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

/** How many pixels of the 3D view are of the fault's red, and where their middle is, from 0 to 1. */
export function redPixels(page) {
  return page.evaluate(`(() => {
    dispatchEvent(new Event('beforeprint'));
    const canvas = document.querySelector('.printed canvas');
    const { data, width, height } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    dispatchEvent(new Event('afterprint'));
    let [count, x, y] = [0, 0, 0];
    for (let at = 0; at < width * height; at++) {
      if (data[4 * at] < 190 || data[4 * at + 1] > 90) continue;
      [count, x, y] = [count + 1, x + (at % width) / width, y + at / width / height];
    }
    return { count, x: x / count, y: y / count };
  })()`);
}
