import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { handlersOf } from '../../src/api/handlers.js';
import { folderWith, runCli } from '../support/process.js';
import { ENDLESS, typed, withStudio } from './support.js';

const HOUSE = readFileSync(packagePath('fixtures', 'sample-house.ifc'));
const WALLS = 'rules: [{ id: walls, find: IfcWall }]\n';

test('it starts from ifcrules.yaml, and gives what the command line gives', async () => {
  const folder = folderWith({
    'house.ifc': HOUSE,
    'office.yaml': 'rules: [{ id: walls, find: IfcWall }, { id: windows, find: IfcWindow }]',
    'ifcrules.yaml':
      'models: house.ifc\nextends: office.yaml\nfailOn: never\nwaivers: [{ rule: windows, reason: Agreed. }]',
  });
  await withStudio(folder, [], async ({ call, post }) => {
    const { chosen, loaded, formats } = await call('start');
    assert.equal([chosen.rulesets, loaded], [['ifcrules.yaml'], ['house.ifc']]);
    const download = await post('report', { ...chosen, format: 'json' });
    assert.is(download.text, runCli(['check', '-f', 'json'], folder).stdout);
    assert.ok(JSON.parse(download.text).summary.waived > 0);

    assert.equal(
      formats.map(({ name }) => name),
      handlersOf().formats.map(({ name }) => name),
    );
    for (const { name } of formats) {
      const { status, text } = await post('report', { ...chosen, format: name });
      assert.ok(status === 200 && text.length > 0, `${name}: ${text}`);
    }

    // Unsaved text stands in for a file that a ticked one extends.
    const drafts = { 'office.yaml': 'rules: [{ id: slabs, find: IfcSlab }, { id: windows, find: IfcWindow }]' };
    const { findings, ran } = await call('check', { ...chosen, drafts });
    assert.equal([findings.report.models[0].rules.map(({ id }) => id), ran], [['slabs', 'windows'], 1]);

    const enriching = { rulesets: ['enrich-energy'] };
    await call('enrich', enriching);
    runCli(['enrich', 'house.ifc', '-r', 'enrich-energy', '-o', 'out.ifc'], folder);
    const { text } = await post('enriched');
    assert.is.not(text, HOUSE.toString());
    assert.is(text, readFileSync(join(folder, 'out.ifc'), 'utf8'));
  });
});

test('saving replaces only what was opened and has not changed since', async () => {
  const folder = folderWith({ 'mine.yaml': 'name: a\r\nextends: schema\r\n' });
  const onDisk = () => readFileSync(join(folder, 'mine.yaml'), 'utf8');
  await withStudio(folder, [], async ({ call, post }) => {
    const path = 'mine.yaml';
    assert.is((await post('save', { path, text: WALLS })).status, 409);
    const opened = await call('read', { path });
    const { version } = await call('save', { path, text: `${opened.text}# ä\n`, version: opened.version });
    assert.is(onDisk(), 'name: a\r\nextends: schema\r\n# ä\r\n');
    writeFileSync(join(folder, path), 'theirs');
    assert.is((await post('save', { path, text: WALLS, version })).status, 409);
    assert.is(onDisk(), 'theirs');
    assert.match((await post('save', { path: 'absent/new.yaml', text: WALLS })).text, 'its folder does not exist');
  });
});

test('a rule that never ends can be cancelled, and the studio goes on', async () => {
  const folder = folderWith({ 'house.ifc': HOUSE, 'endless.mjs': ENDLESS });
  await withStudio(folder, ['house.ifc', '--plugin', './endless.mjs'], async ({ call, post }) => {
    const stuck = post('check', typed('rules: [{ id: stuck, for: IfcWall, require: { fact: endless, above: 0 } }]'));
    while ((await call('progress')).stage !== 'stuck') await pause(20);
    assert.is((await call('review', typed('rules:\n  - id: a\n    find: IfcWal'))).problems[0].line, 3);
    await call('cancel');
    assert.is((await stuck).status, 499);
    const errors = async () => (await call('check', typed(WALLS))).findings.report.summary.findings.error;
    const walls = HOUSE.toString().match(/=\s*IFCWALL(STANDARDCASE)?\(/g).length;
    assert.is(await errors(), walls);

    const broken = await post('upload?name=cut.ifc', HOUSE.subarray(0, 5000));
    assert.is(broken.status, 422);
    assert.match(broken.text, 'cut.ifc');
    assert.is(await errors(), walls);
    assert.equal(await call('upload?name=twin.ifc&add', HOUSE), { loaded: ['house.ifc', 'twin.ifc'] });
    assert.is(await errors(), 2 * walls);
  });
});

test('a start that cannot succeed says why, and a broken project file is no such case', async () => {
  const folder = folderWith({ 'ifcrules.yaml': 'extends: schema\nrulez: []' });
  await withStudio(folder, [], async ({ call, port }) => {
    assert.is((await call('check', (await call('start')).chosen)).problems[0].line, 2);
    const cases = [
      [['--port', port], 'another program uses it'],
      [['--port', 'x'], 'Give a number'],
      [['absent.ifc'], 'no such file'],
      [['--plugin', './absent.mjs'], 'There is no plugin'],
    ];
    for (const [args, message] of cases) {
      const { status, stderr } = runCli(['studio', '--no-open', ...args], folder);
      assert.is(status, 2);
      assert.match(stderr, message);
    }
  });
});

test.run();
