import { spawn } from 'node:child_process';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { folderWith, runCli } from '../support/process.js';

const doors = (...widths) =>
  buildModel(
    widths.map((OverallWidth, n) => ({
      class: 'IfcDoor',
      Name: `D${n}`,
      GlobalId: `0${n}`.padEnd(22, 'a'),
      OverallWidth,
    })),
  );
const rule = (width) =>
  `rules:\n  - { id: wide, for: IfcDoor, require: { attribute: OverallWidth, atLeast: ${width} } }\n`;
const reportIn = (folder, file) => JSON.parse(readFileSync(join(folder, file), 'utf8'));

test("a bare check does the project's run, and an unreadable model does not stop the others", () => {
  const folder = folderWith({
    'ifcrules.yaml': `models: [in\\*.ifc, lost.ifc]\noutputs: [out.json, { file: out.log, format: text }]\n${rule('0.9 m')}`,
    'in/a.ifc': doors(0.8),
    'in/B.IFC': doors(1),
    'in/cut.ifc': doors(1).slice(0, 900),
    'in/notes.txt': '',
  });
  const { status, stdout } = runCli(['check'], folder);
  assert.equal(
    reportIn(folder, 'out.json').models.map(({ file, error, findings }) => [file, Boolean(error), findings.length]),
    [
      ['in/B.IFC', false, 0],
      ['in/a.ifc', false, 1],
      ['in/cut.ifc', true, 0],
      ['lost.ifc', true, 0],
    ],
  );
  assert.is(status, 2);
  assert.is(readFileSync(join(folder, 'out.log'), 'utf8'), stdout);
});

test("another model or ruleset leaves the project's reports alone, and flags win over the file", () => {
  const project = `models: a.ifc\noutputs: out.json\nfailOn: never\n${rule('0.9 m')}`;
  const folder = folderWith({ 'ifcrules.yaml': project, 'a.ifc': doors(0.8) });
  assert.is(runCli(['check', 'a.ifc'], folder).status, 0);
  assert.is(runCli(['check', 'a.ifc', '--fail-on', 'error'], folder).status, 1);
  assert.match(runCli(['check', '-r', 'schema'], folder).stdout, 'a.ifc');
  assert.not.ok(existsSync(join(folder, 'out.json')));
});

test('mistakes in the project file are named at their line', () => {
  for (const [line, cause] of [
    ['models: [x/*.ifc]', /ifcrules\.yaml:1:10: No file fits "x\/\*\.ifc"/],
    ['modles: [a.ifc]', /ifcrules\.yaml:1:1: .*Did you mean "models"/],
    ['models: a.ifc\ncatalogues: c.csv', /ifcrules\.yaml:2:13: No ruleset here reads catalogues/],
    ['models: a.ifc\nextends: acoustics\ncatalogues: c.csv', /ifcrules\.yaml:3:13: There is no file at c\.csv/],
    ['models: a.ifc\nwaivers: [{ rule: wid, reason: x }]', /ifcrules\.yaml:2:19: .*Did you mean "wide"/],
    ['models: a.ifc\nwaivers: [{ rule: wide }]', /ifcrules\.yaml:2:\d+: "reason" is missing/],
    ['models: a.ifc\nbaseline: b.json', /b\.json: There is no such file.*--no-baseline -o b\.json/],
    ['models: a.ifc\nbaseline: a.ifc', /a\.ifc: It is not JSON/],
    ['models: a.ifc\noutputs: { file: a.ifc, format: json }', /must be|one of the inputs/],
    ['', /Name a model/],
  ]) {
    const run = runCli(['check'], folderWith({ 'ifcrules.yaml': `${line}\n${rule('1 m')}`, 'a.ifc': doors(1) }));
    assert.is(run.status, 2, line);
    assert.match(run.stderr, cause);
  }
});

test("the project's catalogues reach the acoustic rules", () => {
  const folder = folderWith({
    'ifcrules.yaml': 'extends: acoustics\ncatalogues: [own.yaml]',
    'own.yaml': 'format: 99',
  });
  assert.match(runCli(['rules', 'ifcrules.yaml'], folder).stderr, /^own\.yaml:1:/);
});

test('with a baseline, only new findings fail the run', () => {
  const project = `models: a.ifc\nbaseline: old.json\n${rule('0.9 m')}`;
  const folder = folderWith({ 'ifcrules.yaml': project, 'a.ifc': doors(0.8, 0.8, 1) });
  const outcome = () => {
    const { status, stdout } = runCli(['check', '-f', 'json'], folder);
    return [status, JSON.parse(stdout).summary.baseline];
  };
  assert.is(runCli(['check', '--no-baseline', '-o', 'old.json'], folder).status, 1);
  assert.equal(outcome(), [0, { new: 0, remaining: 2, fixed: 0 }]);
  writeFileSync(join(folder, 'a.ifc'), doors(0.7, 1, 0.8));
  assert.equal(outcome(), [1, { new: 1, remaining: 1, fixed: 1 }]);
  assert.match(runCli(['check', '-o', 'old.json'], folder).stderr, 'it is one of the inputs');
});

test('a pattern that no shell has expanded names models, and an ending must fit its format', () => {
  const folder = folderWith({ 'ifcrules.yaml': rule('0.9 m'), 'a.ifc': doors(1), 'b.ifc': doors(1) });
  assert.is(runCli(['check', '*.ifc', '-o', 'r.json'], folder).status, 0);
  const { status, stderr } = runCli(['check', 'a.ifc', '-o', 'r.json', '-f', 'text'], folder);
  assert.is(status, 2);
  assert.match(stderr, '"-f json -o r.json -f text"');
  assert.is(reportIn(folder, 'r.json').models.length, 2);
});

test('the profile has each stage and rule', () => {
  const folder = folderWith({ 'ifcrules.yaml': rule('1 m'), 'a.ifc': doors(1) });
  const { stderr } = runCli(['check', 'a.ifc', '--profile'], folder);
  for (const name of ['starting', 'compiling the rulesets', 'reading', 'rules', 'writing to the screen', 'wide']) {
    assert.match(stderr, new RegExp(`\\d+ ms +\\d+ % {2}${name}\\n`));
  }
});

test('a watch runs again on each save, outlives a mistake, and reads only a changed model', async () => {
  const folder = folderWith({ 'ifcrules.yaml': 'extends: own.yaml', 'own.yaml': rule('0.9 m'), 'a.ifc': doors(0.8) });
  const child = spawn(process.execPath, [packagePath('dist', 'cli.js'), 'check', '*.ifc', '--watch', '-o', 'r.json'], {
    cwd: folder,
  });
  const messages = child.stderr.setEncoding('utf8')[Symbol.asyncIterator]();
  const nextRun = async () => {
    let text = '';
    while (!text.includes('Watching for changes')) {
      const { value, done } = await messages.next();
      assert.not.ok(done, text);
      text += value;
    }
    return { text, isRead: text.includes('Reading a.ifc'), errors: reportIn(folder, 'r.json').summary.findings.error };
  };
  const save = (file, content) => {
    writeFileSync(join(folder, 'new'), content);
    renameSync(join(folder, 'new'), join(folder, file));
    return nextRun();
  };
  const brief = ({ isRead, errors }) => [isRead, errors];
  try {
    assert.equal(brief(await nextRun()), [true, 1]);
    assert.equal(brief(await save('own.yaml', rule('0.7 m'))), [false, 0]);
    assert.match((await save('own.yaml', rule('wide'))).text, 'own.yaml:2:');
    assert.equal(brief(await save('own.yaml', rule('0.85 m'))), [false, 1]);
    assert.equal(brief(await save('a.ifc', doors(0.8, 0.8))), [true, 2]);
    assert.equal(brief(await save('b.ifc', doors(0.8))), [false, 3]);
  } finally {
    child.kill();
  }
});

test.run();
