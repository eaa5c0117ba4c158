import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openFile } from '../../../src/api/open.js';
import { shapesOf } from '../../../src/geometry/shape.js';
import { check } from '../../../src/index.js';
import { assertNear } from '../placed.js';
import { generateBuilding, PLAIN, type Building } from './index.js';

const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);
const sample = seeds(60).map((seed) => generateBuilding(seed));
const total = (parts: readonly { area: number }[]) => parts.reduce((sum, { area }) => sum + area, 0);
const partsOf = ({ rooms }: Building) => rooms.flatMap(({ parts }) => parts);
const count = (text: string, entity: string) => text.split(`=${entity}(`).length - 1;

/** The names of the rooms that can be reached from one without entering any that is barred. */
function reached({ connections, rooms }: Building, start: string, barred: (use?: string) => boolean): string[] {
  const open = new Set(rooms.filter(({ use }) => !barred(use)).map(({ name }) => name));
  const found = new Set([start]);
  for (const name of found) {
    const ways = connections.map(({ from, to }) => [from.name, to?.name ?? '']).filter((ends) => ends.includes(name));
    for (const end of ways.flat()) if (open.has(end)) found.add(end);
  }
  return [...found].sort();
}

test('a seed always gives the same building, and each seed another', () => {
  assert.equal(generateBuilding(7), sample[7]);
  assert.is(new Set(sample.map(({ rooms }) => rooms.map(({ volume }) => volume).join())).size, sample.length);
});

test("a building's own features, given as overrides, give it again", () => {
  for (const seed of seeds(10)) assert.is(generateBuilding(seed, sample[seed].features).ifc, sample[seed].ifc);
});

test('place, unit and schema change the file and no answer', () => {
  const moved = generateBuilding(3, { rotate: 12, at: [4e6, -2e6, 9], lengthUnit: 'cm', schema: 'IFC2X3' });
  assert.is.not(moved.ifc, sample[3].ifc);
  assert.equal([moved.rooms, moved.pairs], [sample[3].rooms, sample[3].pairs]);
});

test('buildings have 2 to 12 rooms, and every feature varies', () => {
  for (const { rooms, description } of sample) assert.ok(rooms.length >= 2 && rooms.length <= 12, description);
  for (const feature of Object.keys(PLAIN).filter((name) => name !== 'partitions'))
    assert.ok(new Set(sample.map(({ features }) => String(features[feature]))).size > 1, feature);
});

const SIGNS: Record<string, (building: Building) => boolean> = {
  lShape: ({ elements }) => elements.some(({ name }) => name.endsWith('corner')),
  tJunction: (building) =>
    partsOf(building).some(
      ({ side, behind, elements: [first, ...rest] }) =>
        ['west', 'east'].includes(side) && behind === 'junction' && rest.length > 0 && !first.name.endsWith('corner'),
    ),
  openSide: ({ pairs }) => pairs.some(({ stacked, area, openArea }) => !stacked && openArea === area),
  partyWall: ({ pairs }) => pairs.some(({ between }) => between.some(({ elements }) => elements.length === 2)),
  plansDiffer: ({ rooms }) =>
    new Set(rooms.filter(({ name }) => name.endsWith('west 1')).map((room) => room.floorArea)).size > 1,
  doors: ({ ifc }) => count(ifc, 'IFCDOOR') > 0,
  looseDoor: ({ ifc }) => count(ifc, 'IFCDOOR') + count(ifc, 'IFCWINDOW') > count(ifc, 'IFCRELFILLSELEMENT'),
  windows: (building) => partsOf(building).some(({ elements }) => elements[0]?.kind === 'window'),
  stair: ({ pairs }) => pairs.some(({ stacked, openArea }) => stacked && Math.abs(openArea - 0.9 * 3.6) < 1e-9),
  column: ({ pairs }) => pairs.some(({ between }) => between.some(({ elements }) => elements[0]?.kind === 'column')),
  balcony: ({ ifc, spaces }) => ifc.includes('.EXTERNAL.') && spaces.some(({ isRoom }) => !isRoom),
  flats: ({ dwellings }) => dwellings.length >= 2,
};

for (const [feature, isIn] of Object.entries(SIGNS)) {
  test(`${feature} can be forced on and off`, () => {
    for (const seed of seeds(5)) {
      for (const wanted of [true, false]) {
        const building = generateBuilding(seed, { [feature]: wanted });
        assert.is(isIn(building), wanted, building.description);
      }
    }
  });
}

test('overrides that contradict each other are refused', () => {
  assert.throws(() => generateBuilding(1, { storeys: 1, stair: true }), /need two storeys/);
  assert.throws(() => generateBuilding(1, { doors: false, flats: true }), /need doors/);
});

test('an abutting partition takes its thickness from the face opposite', () => {
  const { rooms } = generateBuilding(1, { ...PLAIN, tJunction: true, partitions: 240 });
  const core = rooms.find(({ name }) => name === 'room 0 core')!;
  assertNear(core.junctionArea, (0.24 * core.volume) / core.floorArea, 1e-9);
});

test('two rooms see the same of each other', () => {
  for (const { rooms, pairs, description } of sample) {
    const facing = rooms.flatMap(({ parts }) => parts.filter(({ behind }) => behind === 'room'));
    assertNear(total(facing), 2 * total(pairs), 1e-6, description);
    for (const { a, b, between } of pairs) {
      const back = rooms.find(({ name }) => name === b.name)!.parts.filter(({ space }) => space?.name === a.name);
      for (const { elements, area } of between) {
        const same = back.filter(
          (part) =>
            part.elements.length === elements.length &&
            part.elements.every((element, at) => element === elements.at(-1 - at)),
        );
        assertNear(total(same), area, 1e-6, `${description}: ${b.name} to ${a.name}`);
      }
    }
  }
});

test('a door lies between the rooms that it joins, and a flat is what its doors reach', () => {
  for (const building of sample) {
    const { rooms, connections, dwellings, features, description } = building;
    for (const { from, to, element } of connections.filter(({ by }) => by === 'door')) {
      const parts = rooms
        .find(({ name }) => name === from.name)!
        .parts.filter(({ elements }) => elements[0] === element);
      assert.equal(
        parts.map(({ space }) => space),
        [to],
        description,
      );
    }
    for (const flat of dwellings) {
      const names = flat.map(({ name }) => name).sort();
      assert.equal(
        reached(building, names[0], (use) => use === 'hall' || use === 'stair'),
        names,
        description,
      );
    }
    if (features.doors && (features.stair || features.storeys === 1))
      assert.is(reached(building, rooms[0].name, () => false).length, rooms.length, description);
  }
});

test('the files conform to their schemas', async () => {
  const files = sample.slice(0, 15).map(({ description, ifc }) => ({ file: `${description}.ifc`, content: ifc }));
  for (const { file, findings } of (await check(files, { rulesets: ['schema'] })).models)
    assert.equal(
      findings.map(({ message }) => message),
      [],
      file,
    );
});

test('the shapes in the file have the known volumes, and the parts of a room cover its surface', async () => {
  for (const { ifc, spaces, elements, rooms, description } of sample.slice(0, 30)) {
    const model = await openFile({ file: 'building.ifc', content: ifc });
    const products = [...model.ofClass('IfcSpace'), ...model.ofClass('IfcElement')];
    const shapes = await shapesOf(products, 'net', { timeLimit: 30 });
    const solidOf = (globalId: string) =>
      shapes.solid(products.find((product) => product.text('GlobalId') === globalId));
    for (const { globalId, name, volume } of [...spaces, ...elements]) {
      assert.ok(solidOf(globalId).isClosed, `${description}: ${name}`);
      if (volume !== undefined) assertNear(solidOf(globalId).volume, volume, 1e-3, `${description}: ${name}`);
    }
    for (const { globalId, name, parts } of rooms)
      assertNear(solidOf(globalId).surfaceArea, total(parts), 1e-3, `${description}: surface of ${name}`);
  }
});

test.run();
