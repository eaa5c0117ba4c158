import { readdirSync, readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { strFromU8 } from 'fflate';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { validateXML } from 'xmllint-wasm';
import { packagePath } from '../../engine/index.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { corpusPath, corpusTest } from '../support/corpus.js';
import { anywhere, assertNear, holds } from '../support/placed.js';
import {
  all,
  checkToBcf,
  findingOf,
  HOSTILE,
  modelOf,
  readBcf,
  reportOf,
  reportWith,
  wall,
  written,
} from './support.js';

/** A column that stands half in a wall, in a volume whose middle is at x + 2, 0.15, 1.5. */
const clashAt = (x) => [
  { class: 'IfcWall', GlobalId: wall(x).globalId, Tag: '4711', box: [4, 0.2, 3], at: [x, 0, 0] },
  { class: 'IfcColumn', GlobalId: wall(x + 1).globalId, box: [0.4, 0.4, 3], at: [x + 1.8, 0.1, 0] },
];
const source = (elements, where = {}, file = 'a.ifc') => ({ file, content: buildModel({ ...where, elements }) });
const GEOMETRY = { rulesets: ['beps-geometry'] };
const clashesIn = ({ topics }) => topics.filter(({ title }) => title.includes('[geometry/clash]'));
const own = (rule) => ({ rulesets: [{ file: 'own.yaml', text: `rules: [{ id: own, ${rule} }]` }] });

const dot = (a, b) => a.reduce((sum, value, axis) => sum + value * b[axis], 0);

/** Where a viewer that follows the viewpoint shows a point, from 0 to 1 across and down, and how far away it is. */
function seen({ viewpoint }, point) {
  const [eye, ahead, up] = ['CameraViewPoint', 'CameraDirection', 'CameraUpVector'].map((name) =>
    all(viewpoint, name)[0].children.map(({ text }) => Number(text)),
  );
  const right = [1, 2, 0].map((next) => ahead[next] * up[(next + 1) % 3] - ahead[(next + 1) % 3] * up[next]);
  const offset = point.map((value, axis) => value - eye[axis]);
  const depth = dot(offset, ahead);
  const height = 2 * depth * Math.tan((Number(all(viewpoint, 'FieldOfView')[0].text) * Math.PI) / 360);
  assertNear(dot(ahead, up), 0, 1e-5);
  assert.ok(up[2] > 0 && depth > 0);
  return { across: 0.5 + dot(offset, right) / (height * (4 / 3)), down: 0.5 - dot(offset, up) / height, depth };
}

function colourAt(topic, point) {
  const png = Buffer.from(topic.png);
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  const rows = inflateSync(png.subarray(41, 41 + png.readUInt32BE(33)));
  assert.is(png.subarray(-12).toString('hex'), '0000000049454e44ae426082');
  const { across, down } = seen(topic, point);
  assert.ok(across > 0 && across < 1 && down > 0 && down < 1, 'the point is outside the picture');
  const at = Math.floor(down * height) * (3 * width + 1) + 1 + 3 * Math.floor(across * width);
  const [red, green, blue] = rows.subarray(at, at + 3);
  return red - blue < 30 ? (blue - red > 30 ? 'blue' : 'grey') : green < 0.55 * red ? 'red' : 'amber';
}

test('the camera looks at the clash in world metres, and the snapshot shows it there', () =>
  holds(
    { where: anywhere },
    async ({ where }) => {
      const [topic, ...others] = clashesIn(await checkToBcf(source(clashAt(0), where), GEOMETRY));
      const { at, rotate } = where.placement;
      const [cos, sin] = [Math.cos, Math.sin].map((of) => of((rotate * Math.PI) / 180));
      const placed = (x, y, z) => [at[0] + x * cos - y * sin, at[1] + x * sin + y * cos, at[2] + z];
      assert.equal([topic.selected.toSorted(), others], [[wall(0).globalId, wall(1).globalId], []]);
      assert.is(colourAt(topic, placed(2, 0.15, 1.5)), 'red');
      assert.match(colourAt(topic, placed(0.5, 0.1, 1.5)), /amber|blue/);
      assert.ok(seen(topic, placed(2, 0.15, 1.5)).depth < 12);
    },
    6,
  ));

test('an element is seen through the walls around it, which stay faint', async () => {
  const elements = [
    { class: 'IfcWall', box: [6, 6, 3] },
    { class: 'IfcColumn', box: [0.5, 0.5, 2], at: [3, 3, 0] },
  ];
  const { topics } = await checkToBcf(
    source(elements),
    own('for: IfcColumn, require: { attribute: Tag, exists: true }'),
  );
  assert.equal([colourAt(topics[0], [3.25, 3.25, 1]), colourAt(topics[0], [3.25, 3.25, -0.9])], ['amber', 'grey']);
});

test('GUIDs outlast a new export, a mended neighbour and another language', async () => {
  const guidsOf = (result) => clashesIn(result).map(({ guid }) => guid);
  const first = await checkToBcf(source([0, 5, 50].flatMap(clashAt)), GEOMETRY);
  assert.equal(
    clashesIn(first)
      .map(({ selected }) => selected.length)
      .sort(),
    [2, 4],
  );
  const again = source([50, 5].flatMap(clashAt).reverse(), { lengthUnit: 'mm' }, 'revision B.ifc');
  const second = await checkToBcf(again, { ...GEOMETRY, language: 'de' });
  assert.equal(guidsOf(second).sort(), guidsOf(first).sort());
  assert.match(clashesIn(second)[0].description, 'Regel geometry/clash');

  const third = await checkToBcf(source(clashAt(50)), { ...GEOMETRY, baseline: first.report });
  const statuses = (result) => clashesIn(result).map(({ guid, status, selected }) => [selected.length, guid, status]);
  const expected = statuses(first).map(([count, guid]) => [count, guid, count === 4 ? 'Closed' : 'Open']);
  assert.equal(statuses(third).sort(), expected.sort());
});

test('a material stands for its elements, and an isolated space is not switched off', async () => {
  const elements = [
    { ...clashAt(0)[0], material: 'Brick' },
    { class: 'IfcSpace', GlobalId: wall(5).globalId, box: [4, 3, 3], at: [0, 0.2, 0] },
  ];
  const lacking = (name) => own(`for: ${name}, require: { attribute: Description, exists: true }`);
  const [material] = (await checkToBcf(source(elements), lacking('IfcMaterial'))).topics;
  assert.equal([material.selected, all(material.viewpoint, 'AuthoringToolId')[0].text], [[wall(0).globalId], '4711']);
  const [space] = (await checkToBcf(source(elements), lacking('IfcSpace'), 'bcf-3')).topics;
  assert.equal(space.exceptions, [wall(5).globalId]);
  // An exception inverts what the hint says.
  assert.is(all(space.viewpoint, 'ViewSetupHints')[0].attributes.SpacesVisible, 'false');
});

test("an alignment's finding is marked at its station", async () => {
  const file = packagePath('fixtures', 'alignment', 'sound.xml');
  const { report, topics } = await checkToBcf(file, own('for: alignmentSegment, require: { fact: length, atMost: 0 }'));
  const [{ start }] = report.models[0].derived.alignments as { start: number[] }[];
  const height = Number(/<PVI>\S+ ([^<]+)/.exec(readFileSync(file, 'utf8'))[1]);
  assert.is(colourAt(topics[0], [...start, height]), 'red');
});

test('selections are split at 1,000, and lose nothing', async () => {
  const walls = Array.from({ length: 2400 }, (_, id) => wall(id));
  const pairs = walls.slice(0, 1200).map((one, id) => findingOf('pairs', [one, walls[id + 1200]]));
  const { topics } = readBcf(await written('bcf', reportOf([modelOf([findingOf('one', walls), ...pairs])], 'error')));
  assert.equal(
    topics.map(({ selected }) => selected.length),
    [1000, 1000, 400, 1000, 1000, 400],
  );
  for (const parts of [topics.slice(0, 3), topics.slice(3)])
    assert.is(new Set(parts.flatMap(({ selected }) => selected)).size, 2400);
});

test('two models of one project keep their own topics', async () => {
  const models = ['a/x.ifc', 'b/x.ifc'].map((file) => modelOf([findingOf('r', [])], { file }));
  assert.is(readBcf(await written('bcf', reportOf(models, 'error'))).topics.length, 2);
});

for (const [format, version] of [
  ['bcf', '2.1'],
  ['bcf-3', '3.0'],
]) {
  corpusTest(test, `BCF ${version} is valid against its schemas, with hostile names too`, async () => {
    const archives = [
      await checkToBcf(source(clashAt(0)), { rulesets: ['beps'] }, format),
      ...(await Promise.all(HOSTILE.map(async (name) => readBcf(await written(format, reportWith(name)))))),
    ];
    assert.match(archives[1].topics[0].title, HOSTILE[0]);
    for (const { folder, guid } of archives[0].topics) assert.match(`${folder}${guid}`, /^([\da-f-]{36})\/\1$/);
    const folder = corpusPath('formats', `bcf-${version}`);
    const schemas = readdirSync(folder).map((fileName) => ({
      fileName,
      contents: readFileSync(`${folder}/${fileName}`, 'utf8'),
    }));
    const endings = {
      markup: '.bcf',
      visinfo: '.bcfv',
      version: '.version',
      ...(version === '3.0' && { extensions: '.xml' }),
    };
    for (const [name, ending] of Object.entries(endings)) {
      const xml = archives
        .flatMap(({ files }) => Object.entries(files).filter(([path]) => path.endsWith(ending)))
        .map(([, bytes], index) => ({ fileName: `${index}.xml`, contents: strFromU8(bytes) }));
      assert.ok(xml.length >= archives.length);
      const schema = schemas.filter(({ fileName }) => fileName === `${name}.xsd`);
      const { valid, errors } = await validateXML({ xml, schema, preload: schemas.filter((one) => one !== schema[0]) });
      assert.ok(valid, errors.map(({ rawMessage }) => rawMessage).join('\n'));
    }
  });
}

test.run();
