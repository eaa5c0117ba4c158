import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { check, convert, formatReport } from '../../src/index.js';
import { withStudio } from '../studio/support.js';
import { folderWith, runCli } from '../support/process.js';

/** The plugins that the manual shows, by the file names in their first lines. */
const PLUGINS = Object.fromEntries(
  [...readFileSync(packagePath('docs', 'plugins.md'), 'utf8').matchAll(/```js\n(\/\/ (\w+\.mjs)[^]*?)```/g)].map(
    ([, code, name]) => [name, code],
  ),
);
const DOORS = buildModel({
  elements: [
    { class: 'IfcDoor', Name: '=A', Tag: 'D1' },
    { class: 'IfcDoor', Name: 'B, left' },
    { class: 'IfcWindow', Name: 'W' },
  ],
});
const FILES = {
  ...PLUGINS,
  'doors.ifc': DOORS,
  'house.rooms': '\uFEFFKitchen; 12.5\r\n\r\nStudy; 6\r\n',
  'bad.rooms': 'Kitchen; 12.5\nStudy\n',
  'office.needs': 'IfcDoor Tag\n',
  'bad.needs': 'IfcDoor Tag\nIfcDoor\n',
  'areas.yaml': `rules:
    - { id: large, for: plannedRoom, require: { fact: plannedArea, atLeast: 8 m2 }, message: Too small }
    - { id: walls, find: IfcWall }`,
};
const PROJECT = {
  ...FILES,
  'ifcrules.yaml': 'extends: office.needs\nplugins: [todo.mjs, programme.mjs, needs.mjs, schedule.mjs]',
};
const project = folderWith(PROJECT);
const run = (command: string, folder = project) => runCli(command.split(' '), folder);
const read = (file: string, folder = project) => readFileSync(join(folder, file), 'utf8');
const verdicts = ({ models: [{ rules }] }) => rules.map(({ id, status, failed }) => `${id} ${status} ${failed}`);

test('a format is chosen by name or ending, and listed in help and errors', () => {
  const { status, stdout } = run('check doors.ifc -f todo');
  assert.equal([status, stdout.split('\n').length], [1, 2]);
  assert.match(stdout, /^\[ \] needs\/line-1: .*Tag/);
  run('check doors.ifc -o a.todo');
  assert.is(read('a.todo'), stdout);
  assert.match(run('check doors.ifc -f tood').stderr, /Did you mean "todo"\? The formats are todo, html, /);
  assert.match(run('check --help --plugin todo.mjs', folderWith(FILES)).stdout, 'todo, html, ');
});

test('a reader gives its documents to rules on its subjects, and to no others', () => {
  const report = JSON.parse(run('check house.rooms -r areas.yaml -f json').stdout);
  assert.equal(verdicts(report), ['large failed 1', 'walls not-evaluated 0']);
  assert.equal([report.models[0].schema, report.models[0].findings[0].line], ['a room programme', 3]);
  const together = JSON.parse(run('check house.rooms doors.ifc --federate -r areas.yaml -f json').stdout);
  assert.equal(verdicts(together), ['large failed 1', 'walls passed 0']);
  assert.match(run('check house.rooms').stderr, 'house.rooms: this is a room programme, but these rules need IFC.');
  assert.match(run('check bad.rooms -r areas.yaml').stderr, /^bad.rooms:2: write a name/);
  assert.is(run('check house.rooms -r areas.yaml -o r.html -o r.bcf -o r.sarif -o r.csv').status, 1);
  const [, packed] = /id="data"[^>]*>([^<]*)/.exec(read('r.html'));
  assert.match(String(gunzipSync(Buffer.from(packed, 'base64'))), 'Too small');
  assert.match(run('explain large house.rooms -r areas.yaml').stdout, 'Study');
  assert.match(run('facts house.rooms plannedRoom -r areas.yaml').stdout, 'plannedRoom: 2 in house.rooms');
});

test('a translated file is a ruleset, and converts to one with the same verdicts', () => {
  assert.is(run('convert office.needs -o office.yaml').stdout, 'Rules: 1.\n');
  for (const ruleset of ['office.needs', 'office.yaml'])
    assert.equal(verdicts(JSON.parse(run(`check doors.ifc -r ${ruleset} -f json`).stdout)), ['needs/line-1 failed 1']);
  assert.match(run('check doors.ifc -r bad.needs').stderr, /^bad.needs:2.* Write a class and an attribute/);
});

test('a target is chosen by name or ending, with flags of its own', () => {
  assert.is(run('convert doors.ifc -o a.schedule.csv').stdout, 'Rows: 2.\n');
  assert.is(read('a.schedule.csv'), '\uFEFFName,Tag\r\n\'=A,D1\r\n"B, left",\r\n');
  const { stdout } = run(
    'convert doors.ifc --plugin=schedule.mjs --to schedule --of IfcWindow -o w -f json',
    folderWith(FILES),
  );
  assert.equal(JSON.parse(stdout), { version: 1, file: 'doors.ifc', rows: 1, to: 'schedule' });
  assert.match(run('convert --help').stdout, /--of <class>/);
  assert.match(
    run('convert doors.ifc -o b.schedule.csv --approximate 5mm').stderr,
    '--approximate does not apply to schedule',
  );
});

test("a target writes the results of its ruleset, with the project's parameters", () => {
  const folder = folderWith({
    'doors.ifc': DOORS,
    'base.yaml':
      'parameters: { name: Z }\nrules: [{ id: named, find: IfcElement, when: { attribute: Name, equals: $name } }]',
    'ifcrules.yaml': 'extends: base.yaml\nplugins: p.mjs\nparameters: { name: W }',
    'p.mjs': `export default { name: 'p', targets: [{ name: 'count', ruleset: 'base.yaml',
      convert: async (input) => ({ content: (await input.check()).report.models[0].findings.map((f) => f.elements[0].name).join() }) }] };`,
  });
  run('convert doors.ifc --to count -o a', folder);
  run('convert doors.ifc --to count -o b --set name==A', folder);
  assert.equal([read('a', folder), read('b', folder)], ['W', '=A']);
});

test('a mistake in the project file does not stop a built-in conversion', () => {
  const folder = folderWith({ 'ifcrules.yaml': 'plugins: gone.mjs', 'a.xyz': '0 0 0\n1 0 0\n0 1 0\n' });
  const { status, stderr } = run('convert a.xyz -o a.xml', folder);
  assert.equal([status, /left out[^]*gone.mjs/.test(stderr)], [0, true]);
});

test("in the library, a plugin's names hide built-in ones, and content can choose a reader", async () => {
  const plugins = [
    {
      name: 'own',
      formats: [{ name: 'sarif', write: () => Uint8Array.of(1, 2) }],
      targets: [{ name: 'landxml', convert: ({ bytes }, { times }) => ({ content: String(bytes).repeat(times) }) }],
      readers: [
        {
          name: 'notes',
          subjects: [],
          recognises: (bytes) => bytes.includes('<Notes'),
          read: (_, file) => ({ file, format: 'Notes' }),
        },
      ],
    },
  ];
  const notes = { file: 'a.xml', content: '<Notes/>' };
  const rulesets = [{ file: 'r.yaml', text: 'rules: [{ id: windows, find: IfcWindow }]' }];
  const report = await check([{ file: 'doors.ifc', content: DOORS }, notes], { plugins, rulesets, federate: true });
  assert.equal([verdicts(report), report.models[0].schema], [['windows failed 1'], 'IFC4 + Notes']);
  assert.equal(verdicts(await check([notes], { plugins, rulesets })), ['windows not-evaluated 0']);
  assert.equal([...(await formatReport(report, 'sarif', { plugins }))], [1, 2]);
  assert.is(String((await convert(notes, { to: 'landxml', times: 2, plugins })).content), '<Notes/><Notes/>');
});

const FAILING = "() => { throw new Error('no luck'); }";
const format = (write) => [`formats: [{ name: 'x', write: ${write} }]`, 'check doors.ifc -f x -o out'];
const reader = (parts) => [
  `readers: [{ name: 'x', endings: ['.rooms'], subjects: [], ${parts} }]`,
  'check house.rooms -f json -o out',
];
const translator = (read) => [
  `translators: [{ name: 'x', endings: ['.needs'], read: ${read} }]`,
  'check doors.ifc -r office.needs -f json -o out',
];
const target = (parts) => [`targets: [{ name: 'x', ${parts} }]`, 'convert doors.ifc --to x -o out'];

for (const [[lists, command], expected] of [
  [format(FAILING), /the format "x" of the plugin "p" failed: no luck/],
  [format('() => ({})'), /format "x" of the plugin "p" .* must give text/],
  [format('3'), /plugin p: The format "x" needs the function "write"/],
  [['formats: {}', 'check doors.ifc'], /plugin p: "formats" must be a list/],
  [['formats: [null]', 'check doors.ifc'], /plugin p: The format "\?" needs "name"/],
  [reader(`read: ${FAILING}`), /^house.rooms: the reader "x" of the plugin "p" failed: no luck/],
  [reader('read: () => 7'), /reader "x" of the plugin "p" .* must give { file, format/],
  [reader('read() {}, recognises: async () => true'), /reader "x" of the plugin "p" .* true or false/],
  [reader("read() {}, endings: '.rooms'"), /plugin p: The reader "x" needs a list/],
  [reader("read() {}, subjects: ['IfcWall']"), /plugin p: A reader names "IfcWall", which is no subject/],
  [translator(FAILING), /^office.needs: the translator "x" of the plugin "p" failed: no luck/],
  [translator(`async ${FAILING}`), /translator "x" of the plugin "p" .* not be async/],
  [translator('() => ({ rulez: [] })'), /translator "x" of the plugin "p" .*rulez/],
  [target(`convert: ${FAILING}`), /^doors.ifc: the target "x" of the plugin "p" failed: no luck/],
  [target("convert: () => 'text'"), /target "x" of the plugin "p" .* must give { content }/],
  [target("convert() {}, options: { output: { value: 'a' } }"), /plugin p: The target "x" needs .* none of to, output/],
]) {
  test(`${lists} is named as the cause, and the earlier file stays`, () => {
    const folder = folderWith({ ...FILES, out: 'earlier', 'p.mjs': `export default { name: 'p', ${lists} };` });
    const before = readdirSync(folder);
    const { status, stderr } = run(`${command} --plugin p.mjs`, folder);
    assert.match(stderr, expected);
    assert.equal([status, read('out', folder), readdirSync(folder)], [2, 'earlier', before]);
  });
}

test('the studio lists, opens and downloads what plugins add', async () => {
  const failing = `export default { name: 'p', formats: [{ name: 'x', write: ${FAILING} }] };`;
  const folder = folderWith({ ...PROJECT, 'p.mjs': failing });
  await withStudio(folder, ['--plugin', 'p.mjs'], async ({ call, post }) => {
    const { models, rulesets, formats } = await call('start');
    assert.equal(models, ['bad.rooms', 'doors.ifc', 'house.rooms']);
    assert.equal(rulesets, ['areas.yaml', 'bad.needs', 'ifcrules.yaml', 'office.needs']);
    assert.equal([formats[0].name, formats[0].label, formats[0].ending], ['todo', 'To-do list', '.todo']);
    assert.match((await post('pick', { path: 'bad.rooms' })).text, 'bad.rooms:2: write a name');
    for (const [path, ruleset] of [
      ['house.rooms', 'areas.yaml'],
      ['doors.ifc', 'office.needs'],
    ]) {
      await call('pick', { path });
      const setup = { rulesets: [ruleset] };
      assert.is((await call('check', setup)).verdicts[0].failed, 1);
      const { text } = await post('report', { ...setup, format: 'todo' });
      assert.is(text, run(`check ${path} -r ${ruleset} -f todo`, folder).stdout);
    }
    const { status, text } = await post('report', { rulesets: ['schema'], format: 'x' });
    assert.equal([status, /the format .*x.* of the plugin .*p.* failed: no luck/.test(text)], [422, true]);
  });
});

test.run();
