import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { folderWith, runCli } from '../support/process.js';
import { typed, withStudio } from './support.js';

const HOUSE = readFileSync(packagePath('fixtures', 'sample-house.ifc'));
const RULES = 'rules: [{ id: outside-rule, find: IfcWall }]\n';

test('only the page itself is answered', () =>
  withStudio(folderWith(), [], async ({ address, port, token, authorised, send }) => {
    assert.match(address, /^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/);
    const status = async (...request) => (await send(...request)).status;
    for (const path of ['/', '/studio.js', '/studio.css']) {
      assert.is(await status('GET', path), 401);
      assert.is(await status('GET', `${path}?token=${'0'.repeat(48)}`), 401);
      assert.is(await status('GET', `${path}?token=${token}`), 200);
      assert.is(await status('GET', `${path}?token=${token}`, { Host: `other.invalid:${port}` }), 403);
    }
    for (const name of ['list', 'upload', 'cancel']) {
      assert.is(await status('POST', `/api/${name}`, {}, '{}'), 401);
      assert.is(await status('POST', `/api/${name}?token=${token}`, {}, '{}'), 401);
    }
    const from = (Origin) => status('POST', '/api/list', { ...authorised, Origin }, '{}');
    assert.is(await from(`http://127.0.0.1:${port}`), 200);
    for (const origin of ['http://other.invalid', 'null', 'http://127.0.0.1']) assert.is(await from(origin), 403);
    for (const path of ['/../package.json', '/report.js', '/api/list']) {
      assert.is(await status('GET', `${path}?token=${token}`), 404);
    }

    const { headers } = await send('GET', `/?token=${token}`);
    assert.match(headers['content-security-policy'], /^default-src 'none'; script-src 'self';/);
    assert.not.match(headers['content-security-policy'], /unsafe|\*|https?:/);
    assert.not.ok(Object.keys(headers).some((name) => name.startsWith('access-control')));

    if (existsSync('/proc/net/tcp')) {
      const ending = `:${Number(port).toString(16).toUpperCase().padStart(4, '0')}`;
      const sockets = readFileSync('/proc/net/tcp', 'utf8').split('\n');
      const listening = sockets
        .map((line) => line.trim().split(/\s+/))
        .filter(([, local, , state]) => state === '0A' && local.endsWith(ending));
      assert.equal(
        listening.map(([, local]) => local),
        [`0100007F${ending}`],
      );
    }

    assert.is(await status('POST', '/api/save', { ...authorised, 'Content-Length': 5_000_001 }), 413);
    assert.is(await status('POST', '/api/upload', { ...authorised, 'Content-Length': 2_000_000_001 }), 413);
    const unannounced = { ...authorised, 'Transfer-Encoding': 'chunked' };
    assert.is(await status('POST', '/api/save', unannounced, ' '.repeat(5_000_001)), 413);
    for (const body of ['', '{', '7', '{"rulesets":[1]}'])
      assert.is(await status('POST', '/api/check', authorised, body), 400);
    for (const name of ['load', 'constructor']) assert.is(await status('POST', `/api/${name}`, authorised, '{}'), 404);
  }));

test('no file outside the working folder is listed, read or written', async () => {
  const top = folderWith({
    'work/house.ifc': HOUSE,
    'work/inside.yaml': RULES,
    'work/.hidden/ci.yaml': RULES,
    'work/notes.txt': 'notes',
    'work-2/rules.yaml': RULES,
    'work-2/house.ifc': HOUSE,
    'work-2/values.yaml': 'format: 1\nentries: [{ type: "*", Rw: 50 }]',
    'work-2/de.yaml': 'mine: { description: Fremd }',
    'work-2/deep/empty.txt': '',
    'node_modules/pack/package.json': '{ "ifcrules": { "ruleset": "rules.yaml" } }',
    'node_modules/pack/rules.yaml': RULES,
  });
  const [work, other] = [join(top, 'work'), join(top, 'work-2')];
  symlinkSync(other, join(work, 'linked'));
  symlinkSync(join(other, 'deep'), join(work, 'deep'));
  symlinkSync(join(other, 'rules.yaml'), join(work, 'link.yaml'));
  symlinkSync(join(other, 'absent.yaml'), join(work, 'dangling.yaml'));
  symlinkSync(join(work, 'notes.txt'), join(work, '.hidden', 'notes.yaml'));
  symlinkSync(join(work, '.hidden'), join(work, 'shown'));
  const ways = (name) => [`../work-2/${name}`, join(other, name), `linked/${name}`];
  const before = readdirSync(other);

  await withStudio(work, ['--lang', 'de'], async ({ call, post }) => {
    assert.equal(await call('list'), { models: ['house.ifc'], rulesets: ['inside.yaml'] });
    const barred = [
      'link.yaml',
      'dangling.yaml',
      'deep/../rules.yaml',
      '.hidden/ci.yaml',
      'shown/ci.yaml',
      'shown/new.yaml',
      'notes.txt',
      'house.ifc',
      'a\0.yaml',
    ];
    for (const path of [...ways('rules.yaml'), ...ways('new.yaml'), ...barred]) {
      assert.is((await post('read', { path })).status, 403, path);
      assert.is((await post('save', { path, text: 'x' })).status, 403, path);
    }
    for (const path of ways('house.ifc')) assert.is((await post('pick', { path })).status, 403, path);

    const mistakeIn = async (setup) => (await call('check', setup)).problems[0]?.message ?? 'none';
    assert.is(await mistakeIn(typed('extends: inside.yaml')), 'none');
    for (const path of [...ways('rules.yaml'), 'link.yaml', `${work}/deep/../rules.yaml`]) {
      assert.match(await mistakeIn(typed(`extends: ${path}`)), 'out of reach', path);
      assert.match(await mistakeIn({ rulesets: [path] }), 'out of reach', path);
      assert.match(await mistakeIn(typed(RULES, path)), 'out of reach', path);
    }
    assert.match(await mistakeIn(typed('extends: pack')), 'There is no ruleset named "pack"');
    for (const path of ways('values.yaml')) {
      assert.match(await mistakeIn(typed(`extends: acoustics\ncatalogues: ${path}`)), 'out of reach', path);
      const set = { rulesets: ['acoustics'], parameters: { catalogue: path } };
      assert.match(await mistakeIn(set), 'out of reach', path);
    }
    for (const path of ways('de.yaml')) {
      const text = `translations: { de: ${path} }\nrules: [{ id: mine, find: IfcWall }]`;
      assert.match(await mistakeIn(typed(text)), 'out of reach', path);
    }
    const examples = (file) =>
      post('examples', {
        path: 'typed.yaml',
        ...typed(`rules: [{ id: a, find: IfcWall, examples: { fail: [file: ${file}] } }]`),
      });
    assert.is(JSON.parse((await examples('house.ifc')).text).passed, 1);
    for (const path of ways('house.ifc')) assert.match((await examples(path)).text, 'out of reach', path);
  });
  assert.equal(readdirSync(other), before);
  assert.is(readFileSync(join(other, 'rules.yaml'), 'utf8'), RULES);

  const { status, stderr } = runCli(['studio', '--no-open', '-r', '../work-2/rules.yaml'], work);
  assert.is(status, 2);
  assert.match(stderr, 'only from the working folder');
});

test('a plugin runs only if it was named at the start', async () => {
  const plugin = (name) => `import { writeFileSync } from 'node:fs';
    writeFileSync('${name}.ran', '');
    export default { name: '${name}', register() {} };`;
  const folder = folderWith({
    'ifcrules.yaml': 'plugins: ./project.mjs\nextends: schema',
    ...Object.fromEntries(['project', 'flag', 'typed'].map((name) => [`${name}.mjs`, plugin(name)])),
  });
  await withStudio(folder, ['--plugin', './flag.mjs'], async ({ call }) => {
    const text = 'plugins: ./typed.mjs\nextends: schema';
    // The thread that checks starts only now, after the file has changed.
    writeFileSync(join(folder, 'ifcrules.yaml'), text);
    const { problems, notices } = await call('check', typed(text, 'ifcrules.yaml'));
    assert.equal(problems, []);
    assert.match(notices[0].message, 'not running');
  });
  assert.equal(
    readdirSync(folder).filter((name) => name.endsWith('.ran')),
    ['flag.ran', 'project.ran'],
  );
});

test.run();
