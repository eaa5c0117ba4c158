import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildModel } from '../../../src/ifc/builder/index.js';
import type { Instance } from '../../../src/ifc/instance.js';
import { anywhere, assertNear, between, holds, room } from '../../support/placed.js';
import { areasBy, enriched, faultsIn, type Enriched } from './support.js';

type Description = Parameters<typeof buildModel>[0];
const built = (elements: unknown[], where: object = {}): Buffer =>
  Buffer.from(buildModel({ ...where, elements } as Description));

/** Such as "room south 2a EXTERNAL", alike in every schema. */
function summaryOf(boundary: Instance): string {
  const [type, side = boundary.enumeration('InternalOrExternalBoundary')] =
    boundary.text('Description')?.split(' ') ?? [];
  const isVirtual = boundary.enumeration('PhysicalOrVirtualBoundary') === 'VIRTUAL';
  const element = isVirtual ? 'virtual' : boundary.one('RelatedBuildingElement')?.text('Name');
  return `${boundary.one('RelatingSpace')?.text('Name')} ${element} ${type} ${side}`;
}

function assertAreas({ boundaries }: Enriched, expected: Record<string, number>, only = /./): void {
  const areas = areasBy(boundaries, summaryOf);
  assert.equal([...areas.keys()].filter((key) => only.test(key)).sort(), Object.keys(expected).sort());
  for (const [key, area] of Object.entries(expected)) assertNear(areas.get(key) ?? 0, area, 0.005, key);
}

const filled = (className: string, id: string, voids: string, box: number[], at: number[]): object => ({
  class: className,
  id,
  fills: { class: 'IfcOpeningElement', voids, box, at },
});

/** A hall, and behind its east wall two rooms with a partition between them. */
function house(x: number, y: number, z: number, cut: number): object[] {
  const length = x + 3.6;
  return [
    { class: 'IfcSpace', id: 'hall', box: [x, y, z] },
    { class: 'IfcSpace', id: 'a', box: [3, cut, z], at: [x + 0.2, 0, 0] },
    { class: 'IfcSpace', id: 'b', box: [3, y - cut - 0.1, z], at: [x + 0.2, cut + 0.1, 0] },
    { class: 'IfcSlab', id: 'floor', box: [length, y + 0.4, 0.2], at: [-0.2, -0.2, -0.2] },
    { class: 'IfcSlab', id: 'roof', box: [length, y + 0.4, 0.2], at: [-0.2, -0.2, z] },
    { class: 'IfcWall', id: 'south', box: [length, 0.2, z], at: [-0.2, -0.2, 0] },
    { class: 'IfcWall', id: 'north', box: [length, 0.2, z], at: [-0.2, y, 0] },
    { class: 'IfcWall', id: 'west', box: [0.2, y, z], at: [-0.2, 0, 0] },
    { class: 'IfcWall', id: 'middle', box: [0.2, y, z], at: [x, 0, 0] },
    { class: 'IfcWall', id: 'east', box: [0.2, y, z], at: [x + 3.2, 0, 0] },
    { class: 'IfcWall', id: 'partition', box: [3, 0.1, z], at: [x + 0.2, cut, 0] },
    filled('IfcDoor', 'door', 'middle', [0.4, 0.9, 2], [x - 0.1, 0.5, 0]),
    filled('IfcWindow', 'window', 'south', [1, 0.8, 1.2], [0.5, -0.5, 0.9]),
  ];
}

test('a house gets its known boundaries wherever it stands, and a second run changes nothing', () =>
  holds(
    { where: anywhere, x: between(2, 8), y: between(4, 8), z: between(2.3, 4), cut: between(1.5, 3) },
    async ({ where, x, y, z, cut }) => {
      const result = await enriched(built(house(x, y, z, cut), where));
      const expected = {
        'hall floor 2a EXTERNAL_EARTH': x * y,
        'hall roof 2a EXTERNAL': x * y,
        'hall south 2a EXTERNAL': x * z,
        'hall north 2a EXTERNAL': x * z,
        'hall west 2a EXTERNAL': y * z,
        'hall middle 2a INTERNAL': (y - 0.1) * z,
        'hall middle 2b INTERNAL': 0.1 * z,
        'hall door 2a INTERNAL': 1.8,
        'hall window 2a EXTERNAL': 1.2,
      };
      assertAreas(result, expected, /^hall/);
      assert.equal(await faultsIn(result.content), []);
      const linked = result.boundaries.filter((boundary) => boundary.one('CorrespondingBoundary'));
      assert.is(linked.length, where.schema === 'IFC2X3' ? 0 : 8);
      for (const one of linked) assert.is(one.one('CorrespondingBoundary')?.one('CorrespondingBoundary'), one);
      for (const replace of ['false', 'true'])
        assert.ok(Buffer.from((await enriched(result.content, { replace })).content).equals(result.content));
    },
    12,
  ));

test('a sloped roof and its skylight have their true areas', () =>
  holds(
    { where: anywhere, tilt: between(10, 60) },
    async ({ where, tilt }) => {
      const [cos, sin] = [Math.cos((tilt * Math.PI) / 180), Math.sin((tilt * Math.PI) / 180)];
      const [run, rise] = [5 * cos, 5 * sin];
      const points = [0, 4].flatMap((x) => [
        [x, 0, 0],
        [x, run, 0],
        [x, run, rise],
      ]);
      const faces = [
        [0, 2, 1],
        [3, 4, 5],
        [0, 1, 4, 3],
        [1, 2, 5, 4],
        [0, 3, 5, 2],
      ];
      const skylight = { class: 'IfcOpeningElement', voids: 'roof', box: [1, 1.5, 0.2], tilt, at: [1, cos, sin] };
      const elements = [
        { class: 'IfcSpace', id: 'attic', brep: { points, faces } },
        { class: 'IfcRoof', id: 'roof', box: [4, 5, 0.2], tilt },
        { class: 'IfcWindow', id: 'skylight', fills: skylight },
      ];
      const result = await enriched(built(elements, where), { groundLevel: '-3 m' });
      assertAreas(result, { 'attic roof 2a EXTERNAL': 20, 'attic skylight 2a EXTERNAL': 1.5 }, /roof|sky/);
    },
    8,
  ));

test('walls are divided at the ground level', () =>
  holds(
    { where: anywhere, level: between(0.2, 2.2) },
    async ({ where, level }) => {
      const result = await enriched(built(room([4, 3, 2.5]), where), { groundLevel: `${level} m` });
      const expected = { 'room south 2a EXTERNAL_EARTH': 4 * level, 'room south 2a EXTERNAL': 4 * (2.5 - level) };
      assertAreas(result, expected, /south/);
    },
    8,
  ));

test('rooms that touch share a virtual element, which replace does not leave behind', async () => {
  const halves = [
    { class: 'IfcSpace', id: 'a', box: [2, 3, 2.5] },
    { class: 'IfcSpace', id: 'b', box: [2, 3, 2.5], at: [2, 0, 0] },
  ];
  const result = await enriched(built([...halves, ...room([4, 3, 2.5]).slice(1)]));
  assertAreas(result, { 'a virtual 2a INTERNAL': 7.5, 'b virtual 2a INTERNAL': 7.5 }, /virtual/);
  assert.equal([result.summary.findings, await faultsIn(result.content)], [[], []]);
  const again = await enriched(result.content, { replace: 'true', groundLevel: '1 m' });
  assert.equal([again.summary.isChanged, again.model.ofClass('IfcVirtualElement').length], [true, 1]);
  assert.equal(await faultsIn(again.content), []);
});

test('a room without a ceiling is reported, and closed virtually', async () => {
  const result = await enriched(built(room([4, 3, 2.5]).filter(({ id }) => id !== 'ceiling')));
  assertAreas(result, { 'room virtual 2a EXTERNAL': 12 }, /virtual/);
  assert.is(result.summary.findings.length, 1);
  assert.match(result.summary.findings[0].message, 'not enclosed: 12 m2');
});

test('a curtain wall is the parent of its panels', async () => {
  const result = await enriched(
    built([
      ...room([4, 3, 2.5]).filter(({ id }) => id !== 'south'),
      { class: 'IfcCurtainWall', id: 'facade' },
      { class: 'IfcPlate', id: 'pane', partOf: 'facade', box: [1.95, 0.03, 2.5], at: [0, -0.08, 0] },
      { class: 'IfcMember', partOf: 'facade', box: [0.1, 0.15, 2.5], at: [1.95, -0.15, 0] },
      { class: 'IfcPlate', Name: 'pane', partOf: 'facade', box: [1.95, 0.03, 2.5], at: [2.05, -0.08, 0] },
    ]),
  );
  assertAreas(result, { 'room facade 2a EXTERNAL': 10, 'room pane 2a EXTERNAL': 9.75 }, /facade|pane|virtual/);
  assert.equal(await faultsIn(result.content), []);
});

test('a wall before a shaft is not external', async () => {
  const result = await enriched(built(house(4, 5, 2.5, 2).filter((_, index) => index !== 2)));
  assertAreas(result, { 'a partition 2b INTERNAL': 7.5 }, /partition/);
});

test('plain boundaries get back their class and links', async () => {
  const { content } = await enriched(built(house(4, 5, 2.5, 2)));
  const text = Buffer.from(content).toString('latin1');
  const plain = text.replace(/BOUNDARY2NDLEVEL(\(.*),[#\d$]+,[#\d$]+\);/g, 'BOUNDARY$1);');
  assert.is.not(plain, text);
  assert.is(Buffer.from((await enriched(Buffer.from(plain, 'latin1'))).content).toString('latin1'), text);
});

test('a room without boundaries is linked to neighbours that keep theirs', async () => {
  const { content, boundaries } = await enriched(built(house(4, 5, 2.5, 2)));
  const gone = boundaries.filter((boundary) => summaryOf(boundary).startsWith('a '));
  const partial = gone.reduce(
    (text, { id }) => text.replace(new RegExp(`^#${id}=.*\n`, 'm'), '').replaceAll(`,#${id});`, ',$$);'),
    Buffer.from(content).toString('latin1'),
  );
  const result = await enriched(Buffer.from(partial, 'latin1'));
  assert.equal([result.boundaries.length, await faultsIn(result.content)], [boundaries.length, []]);
});

test.run();
