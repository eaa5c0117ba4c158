import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildModel } from '../../src/ifc/builder/index.js';
import { check } from '../../src/index.js';
import { areaOf, enriched, faultsIn } from '../energy/boundary-enrichment/support.js';
import { anywhere, assertNear, between, holds, room } from '../support/placed.js';
import { areasBy, differences, nameOf, survey } from './support.js';

const read = (name) => readFileSync(new URL(`cases/${name}.ifc`, import.meta.url));

async function boundariesOf(name) {
  const { boundaries, content } = await enriched(read(name));
  const keyOf = (one) => `#${one.one('RelatedBuildingElement').id} ${one.enumeration('InternalOrExternalBoundary')}`;
  return { count: boundaries.length, areas: areasBy(boundaries, keyOf, areaOf), content };
}

/** Two rooms of 4 by 4 by 2.5 m: floor, roof, the ends, the long sides and the partition. */
const TWO_ROOMS = {
  '#29 EXTERNAL_EARTH': 32,
  '#39 EXTERNAL': 32,
  '#49 EXTERNAL': 10,
  '#59 EXTERNAL': 10,
  '#69 EXTERNAL': 20,
  '#79 EXTERNAL': 20,
  '#89 INTERNAL': 20,
};

for (const name of ['partition-100mm', 'room-below-roof', 'room-into-roof']) {
  test(`${name} gets the twelve boundaries of two boxes`, async () => {
    const { count, areas } = await boundariesOf(name);
    assert.equal([count, differences(areas, TWO_ROOMS)], [12, []]);
  });
}

test('the boundaries of a room that was ended at its roof pass the boundary rules', async () => {
  const faults = await faultsIn((await boundariesOf('room-into-roof')).content);
  assert.equal(
    faults.map(({ rule }) => rule),
    [],
  );
});

test('a pitched roof leaves the knee walls their upright faces', async () => {
  const [knee, slope, gable] = [5 * 1.2, 5 * 3 * Math.SQRT2, 6 * 1.2 + 9];
  const expected = { '#29 EXTERNAL_EARTH': 30, '#61 EXTERNAL': gable, '#77 EXTERNAL': gable };
  Object.assign(expected, { '#92 EXTERNAL': knee, '#107 EXTERNAL': knee });
  Object.assign(expected, { '#122 EXTERNAL': slope, '#137 EXTERNAL': slope });
  assert.equal(differences((await boundariesOf('knee-wall')).areas, expected), []);
});

test('a column that fills an opening in a slab lets no sound through', async () => {
  const [plain, pierced] = await Promise.all(
    ['stack', 'column-through-slab'].map(async (name) => {
      const { models } = await check([{ file: 'test.ifc', content: read(name) }], { rulesets: ['acoustics-de'] });
      return models[0].derived.roomPairs[0];
    }),
  );
  assert.equal([pierced.openings, pierced.airborne], [[], plain.airborne]);
  assert.ok(plain.airborne);
});

const built = (elements, where) => buildModel({ ...where, elements });

test('rooms that are drawn to the middle of their wall have it between them', () =>
  holds(
    { where: anywhere, thickness: between(0.04, 0.5) },
    async ({ where, thickness }) => {
      const elements = [
        { class: 'IfcSpace', id: 'a', box: [4, 3, 2.5] },
        { class: 'IfcSpace', id: 'b', box: [4, 3, 2.5], at: [4, 0, 0] },
        { class: 'IfcWall', id: 'wall', box: [thickness, 3, 2.5], at: [4 - thickness / 2, 0, 0] },
      ];
      const { building } = await survey(built(elements, where));
      const parts = [...building.rooms.values()].flatMap((one) => building.partsOf(one));
      const areas = areasBy(parts, ({ neighbour, element }) => neighbour && `${nameOf(neighbour)} ${nameOf(element)}`);
      assert.equal(differences(areas, { 'a wall': 7.5, 'b wall': 7.5 }), []);
    },
    8,
  ));

test('rooms that are drawn to the axis of a boarded frame are not open to each other', async () => {
  const { building } = await survey(
    built([
      { class: 'IfcSpace', id: 'a', box: [4, 3, 2.5] },
      { class: 'IfcSpace', id: 'b', box: [4, 3, 2.5], at: [4, 0, 0] },
      { class: 'IfcWall', id: 'west', box: [0.012, 3, 2.5], at: [3.936, 0, 0] },
      { class: 'IfcWall', id: 'east', box: [0.012, 3, 2.5], at: [4.052, 0, 0] },
      { class: 'IfcSlab', id: 'floor', box: [8, 3, 0.028] },
    ]),
  );
  const parts = [...building.rooms.values()].flatMap((one) => building.partsOf(one));
  const areas = areasBy(parts, ({ neighbour, element }) => neighbour && `${nameOf(neighbour)} ${nameOf(element)}`);
  assert.equal(differences(areas, { 'a west': 7.416, 'b east': 7.416, 'a floor': 0.084, 'b floor': 0.084 }), []);
});

test('a room ends at a slab that it passes, but not at a gallery or in the well of a stair', async () => {
  const volumeWith = async (...elements) => {
    const { building } = await survey(built([{ class: 'IfcSpace', box: [6, 4, 4] }, ...elements]));
    return [...building.rooms.values()][0].solid.volume;
  };
  const slab = { class: 'IfcSlab', id: 'slab', box: [8, 6, 0.2], at: [-1, -1, 3] };
  assertNear(await volumeWith(slab), 72, 0.01);
  assertNear(await volumeWith({ ...slab, box: [3, 6, 0.2] }), 96, 0.01);
  const well = { class: 'IfcOpeningElement', voids: 'slab', box: [6, 4, 0.2], at: [0, 0, 3] };
  assertNear(await volumeWith(slab, well), 96, 0.01);
});

test('a box that pokes through a pitched roof ends under it', async () => {
  // The roof rises at 45° from 2 m, and leaves the box of 3 m at 1 m from its edge.
  const roof = { class: 'IfcSlab', box: [6, 4, 0.2], tilt: 45, at: [-1, -0.5, 1.5] };
  const { building } = await survey(built([{ class: 'IfcSpace', box: [4, 3, 3] }, roof]));
  assertNear([...building.rooms.values()][0].solid.volume, 36 - 4 * 0.5, 0.01);
});

test('a flat room far below a pitched roof is bounded by it', async () => {
  const roof = { class: 'IfcSlab', id: 'roof', box: [6, 6, 0.2], tilt: 30, at: [-1, -0.5, 2.5] };
  const { building } = await survey(built([{ class: 'IfcSpace', box: [4, 3, 2.5] }, roof]));
  const parts = building.partsOf([...building.rooms.values()][0], ({ plane }) => plane.z[2] > 0.9);
  const areas = areasBy(parts, ({ element, beyond, isShort }) => `${nameOf(element)} ${beyond} ${isShort}`);
  assert.equal(differences(areas, { 'roof air true': 12 }), []);
});

test('two flights join their rooms across a landing that has no space', async () => {
  const flight = (id, y, z) => ({ class: 'IfcRampFlight', id, box: [1.5, 6, 0.1], tilt: 5, at: [0.5, y, z] });
  const { ways } = await survey(
    built([
      { class: 'IfcSpace', id: 'low', box: [3, 4, 2.5] },
      { class: 'IfcSpace', id: 'high', box: [3, 4, 2.5], at: [0, 17.5, 1.05] },
      flight('first', 4, -0.1),
      flight('second', 11.5, 0.42),
    ]),
  );
  const ramps = ways.all.filter(({ kind }) => kind === 'ramp');
  assert.equal(
    ramps.map(({ rooms }) => rooms.map(nameOf).join()),
    ['low,high', 'low,high'],
  );
});

test('a space that other spaces fill is no room, but one with a cupboard in it is', async () => {
  const rooms = async (inner) => {
    const { building } = await survey(built([...room([4, 3, 2.5]), { class: 'IfcSpace', id: 'inner', box: inner }]));
    return [...building.rooms.keys()].map(nameOf);
  };
  assert.equal([await rooms([3, 3, 2.5]), await rooms([1, 1, 2.5])], [['inner'], ['room', 'inner']]);
});

test('a ramp and a lift join rooms, and a door in no wall of a room is named', async () => {
  const { ways } = await survey(
    built([
      { class: 'IfcSpace', id: 'low', box: [3, 4, 2.5] },
      { class: 'IfcSpace', id: 'high', box: [3, 4, 2.5], at: [0, 10, 0.55] },
      { class: 'IfcRamp', id: 'ramp', box: [1.5, 6, 0.1], tilt: 5, at: [0.5, 4, -0.1] },
      { class: 'IfcSpace', id: 'shaft 0', box: [2, 2, 3], at: [20, 0, 0] },
      { class: 'IfcSpace', id: 'shaft 1', box: [2, 2, 3], at: [20, 0, 3] },
      { class: 'IfcTransportElement', id: 'lift', PredefinedType: 'ELEVATOR', box: [1, 1.4, 2.2], at: [20.5, 0.3, 0] },
      { class: 'IfcDoor', id: 'stray', box: [1, 0.05, 2], at: [40, 0, 0] },
    ]),
  );
  assert.equal(
    ways.all.filter(({ element }) => element).map(({ kind, rooms }) => [kind, ...rooms.map(nameOf)]),
    [
      ['ramp', 'low', 'high'],
      ['lift', 'shaft 0', 'shaft 1'],
    ],
  );
  assert.equal(
    ways.unevaluated.map(({ thing }) => nameOf(thing)),
    ['stray'],
  );
});

test.run();
