// Takes docs/images/report.png, the README's picture of the sample building's report. It needs Chromium.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { packagePath } from '../engine/index.js';
import { check, formatReport, type Dataset } from '../src/index.js';

const datasets = new Map<string, Dataset>();
const report = await check([packagePath('fixtures', 'sample-apartments.ifc')], {
  rulesets: ['beps', 'acoustics-de'],
  onChecked: (file, dataset) => datasets.set(file, dataset),
});
const folder = mkdtempSync(join(tmpdir(), 'ifcrules-'));
writeFileSync(join(folder, 'report.html'), await formatReport(report, 'html', { datasets }));

const browser = await chromium.launch({
  executablePath: process.env.IFCRULES_BROWSER ?? '/usr/bin/chromium',
  args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-background-networking'],
});
try {
  const page = await browser.newPage({ viewport: { width: 1200, height: 760 }, reducedMotion: 'reduce' });
  await page.goto(pathToFileURL(join(folder, 'report.html')).href);
  await page.getByRole('tab', { name: 'Room pairs' }).click();
  await page.screenshot({ path: packagePath('docs', 'images', 'report.png') });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
