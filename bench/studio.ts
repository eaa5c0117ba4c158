// Usage: tsx bench/studio.ts [MODEL]
// Times the studio in a browser: the first check with beps, then edits of a property rule until the list shows them.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from '../test/support/browser.js';
import { folderWith } from '../test/support/process.js';
import { withStudio } from '../test/studio/support.js';
import { plainModel } from './models.js';

const EDITS = 9;
const model = process.argv[2] ?? plainModel('buildings/bimcollab-office-arc.ifczip');
const ruleWith = (rating: string): string =>
  `rules:\n  - id: fire\n    for: IfcWall\n    require: { property: FireRating, default: none, equals: ${rating} }\n`;

const folder = folderWith({ 'mine.yaml': ruleWith('R0') });
copyFileSync(model, join(folder, 'model.ifc'));
const browser = await launchBrowser();
await withStudio(folder, ['-r', 'mine.yaml', '-r', 'beps'], async ({ address }) => {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(600_000);
  await page.goto(address);

  /** Seconds from the user's next `event` until the list of findings holds the text, by the page's own clock. */
  async function timed(event: string, act: () => Promise<unknown>, text: string): Promise<number> {
    await page.evaluate(`void (window.elapsed = new Promise((resolve) => {
      let start;
      addEventListener('${event}', (event) => (start = event.timeStamp), { capture: true, once: true });
      const watcher = new MutationObserver(() => {
        if (!document.querySelector('.ifcr-list')?.textContent.includes('${text}')) return;
        watcher.disconnect();
        resolve((performance.now() - start) / 1000);
      });
      watcher.observe(document.body, { childList: true, subtree: true });
    }))`);
    await act();
    return page.evaluate<number>('window.elapsed');
  }

  const first = await timed('click', () => page.getByRole('button', { name: 'model.ifc' }).click(), 'R0');
  await page.getByText('Up to date').waitFor();
  await page.getByRole('tab', { name: 'My rules' }).click();
  const edits: number[] = [];
  for (let edit = 1; edit <= EDITS; edit++) {
    await page.locator('.cm-content').press('ControlOrMeta+a');
    edits.push(await timed('beforeinput', () => page.keyboard.insertText(ruleWith(`R${edit}`)), `R${edit}`));
    await page.getByText('Up to date · ran 1 rule').waitFor();
  }
  edits.sort((a, b) => a - b);
  const median = edits[Math.floor(EDITS / 2)];
  console.log(`First run: ${first.toFixed(2)} s`);
  console.log(`Edit: ${median.toFixed(2)} s (${edits[0].toFixed(2)} to ${edits[EDITS - 1].toFixed(2)} s)`);
  console.log(`Share: ${((100 * median) / first).toFixed(1)} %`);
}).finally(() => browser.close());
