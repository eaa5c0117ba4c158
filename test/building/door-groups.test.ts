import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { dwellingsByDoors } from '../../src/building/spaces/door-groups.js';

const ROLES = {
  living: 'living',
  kitchen: 'cooking',
  bed: 'sleeping',
  bath: 'washing',
  hall: 'passing',
  stair: 'stair',
  lobby: 'common',
  office: 'working',
};

/** "a-b" is a door, and "a=b" an open side or a flight. A room's name starts with what it is. */
function dwellings(plan: string) {
  const links = plan.trim().split(/\s+/);
  const names = [...new Set(links.flatMap((link) => link.split(/[-=]/)))];
  const ways = links.flatMap((link) =>
    /[-=]/.test(link) ? { ends: link.split(/[-=]/), hasDoor: link.includes('-') } : [],
  );
  const found = [names, names.toReversed()].map((order) =>
    dwellingsByDoors(new Map(order.map((name) => [name, ROLES[/^[a-z]+/.exec(name)[0]]])), ways, 8)
      .map((rooms) => rooms.sort().join(' '))
      .sort(),
  );
  assert.equal(found[0], found[1], 'the order of the rooms does not matter');
  return found[0];
}

const flat = (n: string, entrance: string) =>
  `${entrance}-hall${n} hall${n}-living${n} hall${n}-bed${n} hall${n}-bath${n}`;
const roomsOf = (n: string) => `bath${n} bed${n} hall${n} living${n}`;

test("a flat's own hall is its own, and the one between flats is common", () => {
  for (const common of ['stair', 'hall', 'lobby', 'unnamed'])
    assert.equal(dwellings(`${flat('A', common)} ${flat('B', common)}`), [roomsOf('A'), roomsOf('B')], common);
});

test('with one flat on each storey, the stair and the corridors before the flats are common', () => {
  const plan = `stair1=stair2 stair1-hall1 stair2-hall2 ${flat('A', 'hall1')} ${flat('B', 'hall2')}`;
  assert.equal(dwellings(plan), [roomsOf('A'), roomsOf('B')]);
});

test('what lies off the common stair is in no flat, and what lies off a flat is in it', () => {
  const plan = `${flat('A', 'stair')} ${flat('B', 'stair')} stair-cellar cellar-store1 hallA-store2`;
  assert.equal(dwellings(plan), [`${roomsOf('A')} store2`, roomsOf('B')]);
});

test('an entrance hall that opens into the living room belongs to the flat', () => {
  const own = (n: string) => `stair-hall${n} hall${n}-living${n} living${n}-bed${n} living${n}-bath${n}`;
  assert.equal(dwellings(`${own('A')} ${own('B')}`), [roomsOf('A'), roomsOf('B')]);
});

test('flats that are entered through the living room keep their inner halls', () => {
  const own = (n: string) => `stair-living${n} living${n}-hall${n} hall${n}-bed${n} hall${n}-bath${n}`;
  assert.equal(dwellings(`${own('A')} ${own('B')}`), [roomsOf('A'), roomsOf('B')]);
});

test('a house is one dwelling with its stair, its second living room and its garage', () => {
  const plan = 'hall1-living1 hall1-living2 hall1-kitchen hall1-stair stair-hall2 hall2-bed hall2-bath hall1-garage';
  assert.equal(dwellings(plan), ['bath bed garage hall1 hall2 kitchen living1 living2 stair']);
});

test('a maisonette keeps its own stair', () => {
  const plan = `${flat('A', 'stair')} stair-hallB hallB-livingB hallB-stairB stairB-bedB stairB-bathB`;
  assert.equal(dwellings(plan), [roomsOf('A'), `${roomsOf('B')} stairB`]);
});

test('an office has no dwellings, though it has lounges, a kitchen and a shower', () => {
  const offices = [1, 2, 3, 4].map((n) => `hall-office${n}`).join(' ');
  assert.equal(dwellings(`${offices} hall-living1 hall-living2 living1-kitchen hall-bath`), []);
});

test('a flat above an office is a dwelling', () => {
  const offices = [1, 2, 3, 4].map((n) => `hall-office${n}`).join(' ');
  assert.equal(dwellings(`${offices} hall-kitchen stair-hall ${flat('A', 'stair')}`), [roomsOf('A')]);
});

test('nothing is inferred for a hotel, for rooms without doors, or for flats without entrance doors', () => {
  const guests = Array.from({ length: 9 }, (_, n) => `hall-bed${n} bed${n}-bath${n}`).join(' ');
  assert.equal(dwellings(`${guests} hall-living hall-kitchen`), []);
  assert.equal(dwellings('living bed1 bed2 kitchen bath'), []);
  assert.equal(dwellings('stair=livingA stair=livingB livingA-kitchenA livingB-kitchenB'), []);
});

test.run();
