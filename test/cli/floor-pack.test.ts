import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { assertAccessible, openTab, pageOpener, redPixels, rowsOf, textOf } from '../page/support.js';
import { browserTest } from '../support/browser.js';
import { folderWith, runCli, runNode } from '../support/process.js';

const open = pageOpener(test, { webgl: true });

const [RULES, PLUGIN] = ['floors.yaml', 'plugin.js'].map((name) => packagePath('examples', 'floor-pack', name));

/** A room of 4 by 3 m with a niche of 0.6 by 2 m, and a plain one, turned and on a map grid. */
const outline = [
  [0, 0],
  [4, 0],
  [4, 3],
  [0.6, 3],
  [0.6, 5],
  [0, 5],
];
const model = buildModel({
  lengthUnit: 'mm',
  placement: { at: [32_500_000, 5_400_000, 300], rotate: 20 },
  elements: [
    { class: 'IfcSpace', Name: 'Plain', box: [3, 3, 2.5], at: [5, 0, 0] },
    { class: 'IfcSpace', Name: 'Niche', extrude: { outline, height: 2.5 } },
  ],
});
const folder = folderWith({
  'a.ifc': model,
  'listless.mjs': "export default { name: 'listless', register() {}, sections: { name: 'a' } };",
  'broken.mjs': "export default { name: 'broken', register() {}, sections: [{ name: 'a', build: () => ({}) }] };",
  'storeys.mjs': /## Report sections[^]*?```js\n([^]*?)```/.exec(
    readFileSync(packagePath('docs/plugins.md'), 'utf8'),
  )[1],
});
const checked = (...args) => runCli(['check', 'a.ifc', '-r', RULES, '--plugin', PLUGIN, ...args], folder);

test("the pack's examples hold, and its table reaches the text report", () => {
  assert.match(runCli(['test', RULES, '--plugin', PLUGIN]).stdout, '3 examples: 3 as expected');
  assert.match(
    checked().stdout,
    /^Floors: 1\.20 m² are narrow\n.*Narrow\n +Niche .*13\.20 m² +1\.20 m² +Warning\n +Plain .*9\.00 m² +0\.00 m² +Passed$/m,
  );
});

browserTest(test, 'its tab has the plan, the overlay and the finding, in the language asked for', async () => {
  checked('-o', 'a.html', '--lang', 'de');
  await open(readFileSync(join(folder, 'a.html'), 'utf8'), async (page) => {
    await openTab(page, 'Böden');
    assert.is(await textOf(page, '[role=status]'), '22,20 m² · 1,20 m² sind schmal');
    assert.match(await textOf(page, '.details'), /Niche[^]*Schmal\s+1,20 m²[^]*1 Befund\s+1,2 m² des Bodens/);
    assert.is(await page.getByRole('img', { name: 'Grundriss' }).locator('[fill-rule]').count(), 2);
    assert.ok((await redPixels(page)).count > 100);
    await assertAccessible(page);
    await rowsOf(page).last().click();
    assert.is((await redPixels(page)).count, 0);
  });
});

test("the manual's section works, and a broken one ends the run with the plugin's name and no page", () => {
  const run = (plugin, ...args) =>
    runCli(['check', packagePath('fixtures/sample-house.ifc'), '--plugin', plugin, ...args], folder);
  assert.match(run('storeys.mjs').stdout, /^Storeys\n +Name +Line\n +Ground floor +\d+$/m);
  for (const name of ['broken', 'listless']) {
    const { status, stderr } = run(`${name}.mjs`, '-o', 'broken.html');
    assert.equal([status, existsSync(join(folder, 'broken.html'))], [2, false]);
    assert.match(stderr, new RegExp(`^plugin ${name}: .*section.*\n$`));
  }
});

test('a program that imports the pack finds both entries, and passes the plugin to the format', () => {
  const script = `import { check, formatText } from 'ifcrules';
    import plugin from './pack/plugin.js';
    const options = { plugins: [plugin], rulesets: [${JSON.stringify(RULES)}] };
    console.log(formatText(await check([${JSON.stringify(join(folder, 'a.ifc'))}], options), options));`;
  const project = folderWith({
    'main.mjs': script,
    'pack/package.json': '{ "type": "module" }',
    'pack/plugin.js': readFileSync(PLUGIN),
    'pack/section.js': readFileSync(PLUGIN.replace('plugin.js', 'section.js')),
  });
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(packagePath(), join(project, 'node_modules', 'ifcrules'), 'dir');
  assert.match(runNode([join(project, 'main.mjs')]).stdout, 'Floors: 1.20 m² are narrow');
});

test.run();
