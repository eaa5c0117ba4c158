import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { prepareRulesets } from '../../src/index.js';
import { anywhere, assertNear, between, checkElements, holds, room } from '../support/placed.js';

const rulesets = prepareRulesets(['beps-geometry']);
const wall = (box, at = [0, 0, 0], more = {}) => ({ class: 'IfcWall', box, at, ...more });
const size = { x: between(2, 12), y: between(2, 8), z: between(2.2, 4) };

async function clashes(elements, where) {
  const { findings } = await checkElements(elements, rulesets, where);
  return findings.filter(({ rule }) => rule === 'geometry/clash' || rule === 'geometry/containment');
}

test('a closed room of touching elements has no finding, anywhere', () =>
  holds({ where: anywhere, ...size }, async ({ where, x, y, z }) => {
    const { findings, rules } = await checkElements(room([x, y, z]), rulesets, where);
    assert.equal(findings, []);
    assert.equal(rules.find(({ id }) => id === 'geometry/clash').status, 'passed');
  }));

test('walls on one axis that overlap share length × thickness × height', () =>
  holds(
    { where: anywhere, ...size, thickness: between(0.1, 0.5), overlap: between(0.01, 1.5) },
    async ({ where, x, z, thickness, overlap }) => {
      const [clash, ...rest] = await clashes(
        [wall([x, thickness, z]), wall([4, thickness, z], [x - overlap, 0, 0])],
        where,
      );
      assert.equal([clash.rule, clash.severity, clash.data.pair, rest], ['geometry/clash', 'info', 'Wall-Wall', []]);
      assertNear(clash.data.volume, overlap * thickness * z, 1e-5, 'volume');
      assertNear(clash.data.depth, Math.min(overlap, thickness), 1e-4, 'depth');
      assert.is(clash.data.surfaces.length, 6);
    },
  ));

test('walls that cross at an angle share a parallelogram prism', () =>
  holds({ where: anywhere, degrees: between(20, 160) }, async ({ where, degrees }) => {
    const angle = (degrees * Math.PI) / 180;
    const crossing = wall([6, 0.3, 2], [5 - 3 * Math.cos(angle), -3 * Math.sin(angle), 0], { rotate: degrees });
    const [clash] = await clashes([wall([10, 0.2, 3]), crossing], where);
    assertNear(clash.data.volume, (0.2 * 0.3 * 2) / Math.sin(angle), 1e-5);
  }));

test('a wall that reaches into a space is an error, with the surface that faces the space', () =>
  holds({ where: anywhere, ...size, depth: between(0.01, 0.15) }, async ({ where, x, y, z, depth }) => {
    const [clash] = await clashes(
      [{ class: 'IfcSpace', box: [x, y, z] }, wall([x, 0.2, z], [0, depth - 0.2, 0])],
      where,
    );
    assert.equal(
      [clash.severity, clash.data.pair, clash.elements.map(({ type }) => type)],
      ['error', 'Wall-Space', ['IfcWall', 'IfcSpace']],
    );
    assertNear(clash.data.volume, x * z * depth, 2e-4);
    assertNear(clash.data.boundaryArea, x * z, 2e-3);
  }));

test('a clash between walls is an error where a space lies against it', async () => {
  const walls = [wall([4, 0.2, 2.5]), wall([4, 0.2, 2.5], [3, 0, 0])];
  const [clash] = await clashes([...walls, { class: 'IfcSpace', box: [7, 3, 2.5], at: [0, 0.2, 0] }]);
  assert.is(clash.severity, 'error');
  assertNear(clash.data.boundaryArea, 1 * 2.5, 1e-3);
  assert.is(clash.data.boundarySurfaces.length, 1);
});

test('an overlap in a corner, which meets the space only along an edge, is minor', async () => {
  const elements = [
    wall([4.2, 0.2, 2.5], [-0.2, -0.2, 0]),
    wall([0.2, 3.2, 2.5], [-0.2, -0.2, 0]),
    { class: 'IfcSpace', box: [4, 3, 2.5] },
  ];
  assert.equal(
    (await clashes(elements)).map(({ severity }) => severity),
    ['info'],
  );
});

test('a duplicate, and a wall inside a space, are containments', () =>
  holds(
    { where: anywhere },
    async ({ where }) => {
      const summary = async (elements) =>
        (await clashes(elements, where)).map(({ rule, severity }) => `${rule} ${severity}`);
      assert.equal(await summary([wall([4, 0.2, 2.5]), wall([4, 0.2, 2.5])]), ['geometry/containment info']);
      assert.equal(await summary([wall([2, 0.1, 2.5], [1, 1, 0]), { class: 'IfcSpace', box: [4, 3, 2.5] }]), [
        'geometry/containment error',
      ]);
    },
    10,
  ));

test('a beam through an opening is no clash, and through the wall beside it is one', () =>
  holds(
    { where: anywhere },
    async ({ where }) => {
      const pierced = [
        wall([4, 0.2, 2.5], [0, 0, 0], { id: 'w' }),
        { class: 'IfcOpeningElement', voids: 'w', box: [0.3, 0.2, 0.3], at: [1, 0, 1] },
      ];
      const beam = (x) => ({ class: 'IfcBeam', box: [0.3, 2, 0.3], at: [x, -1, 1] });
      assert.equal(await clashes([...pierced, beam(1)], where), []);
      assertNear((await clashes([...pierced, beam(1.1)], where))[0].data.volume, 0.1 * 0.2 * 0.3, 1e-5);
    },
    10,
  ));

test('openings clash only inside their host', async () => {
  const opening = (host, box, at) => ({ class: 'IfcOpeningElement', voids: host, box, at });
  const leaves = [wall([4, 0.2, 2.5], [0, 0, 0], { id: 'a' }), wall([4, 0.2, 2.5], [0, 0.2, 0], { id: 'b' })];
  assert.equal(
    await clashes([...leaves, opening('a', [1, 2, 2], [1, -1, 0]), opening('b', [1, 2, 2], [1, -1, 0])]),
    [],
  );
  const [clash] = await clashes([
    leaves[0],
    opening('a', [1, 2, 2], [1, -1, 0]),
    opening('a', [1, 2, 2], [1.5, -1, 0]),
  ]);
  assert.is(clash.data.pair, 'Opening-Opening');
  assertNear(clash.data.volume, 0.5 * 0.2 * 2, 1e-4);
});

test('a part does not clash with its whole, and a wall of parts clashes as one', async () => {
  assert.equal(
    await clashes([wall([4, 0.2, 2.5], [0, 0, 0], { id: 'w' }), wall([4, 0.1, 2.5], [0, 0, 0], { partOf: 'w' })]),
    [],
  );
  const layer = (y) => ({ class: 'IfcBuildingElementPart', partOf: 'w', box: [4, 0.1, 2.5], at: [0, y, 0] });
  const [clash, ...rest] = await clashes([
    { class: 'IfcWall', id: 'w' },
    layer(0),
    layer(0.1),
    wall([4, 0.2, 2.5], [3, 0, 0]),
  ]);
  assert.equal(rest, []);
  assertNear(clash.data.volume, 1 * 0.2 * 2.5, 1e-4);
  assertNear(clash.data.depth, 0.2, 1e-4);
});

test('a skin thinner than the tolerance is no clash, even where it goes round a corner', async () => {
  const corner = {
    class: 'IfcWall',
    extrude: {
      outline: [
        [-0.2, -0.2],
        [4, -0.2],
        [4, 0.002],
        [0.002, 0.002],
        [0.002, 3],
        [-0.2, 3],
      ],
      height: 2.5,
    },
  };
  assert.equal(await clashes([corner, { class: 'IfcSpace', box: [4, 3, 2.5] }]), []);
});

test('a gross area gives one finding for each room in it, and none for the walls', async () => {
  const found = await clashes([...room([4, 3, 2.5]), { class: 'IfcSpace', box: [4.4, 3.4, 2.5], at: [-0.2, -0.2, 0] }]);
  assert.equal(
    found.map(({ data }) => data.pair),
    ['Space-Space'],
  );
});

test('an element without a body or with an open mesh is not evaluated, by name', async () => {
  const points = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const open = {
    class: 'IfcWall',
    id: 'open',
    brep: {
      points,
      faces: [
        [0, 2, 1],
        [0, 1, 3],
        [0, 3, 2],
      ],
    },
  };
  const { rules } = await checkElements([wall([4, 0.2, 2.5]), { class: 'IfcWall', id: 'bare' }, open], rulesets);
  const { status, reasons } = rules.find(({ id }) => id === 'geometry/clash');
  assert.is(status, 'not-evaluated');
  assert.equal(
    reasons.map(({ reason, elements }) => [reason, elements[0].name]),
    [
      ['it has no body', 'bare'],
      ['its mesh is not a closed solid', 'open'],
    ],
  );
});

test.run();
