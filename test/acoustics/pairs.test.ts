import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fourFlats } from '../../fixtures/four-flats.js';
import { prepareRulesets } from '../../src/index.js';
import { anywhere, assertNear, checkElements, holds } from '../support/placed.js';

const rulesets = prepareRulesets(['acoustics']);
const pairsOf = async (elements, where) => (await checkElements(elements, rulesets, where)).derived.roomPairs;
const wall = (id, box, at) => ({ class: 'IfcWall', id, material: 'CLT', box, at });
const slab = (id, box, at) => ({ class: 'IfcSlab', id, material: 'CLT', box, at });
const space = (id, box, at) => ({ class: 'IfcSpace', id, box, at });
const flanks = ({ junctions }) =>
  junctions.map(({ type, length, F, f }) => `${type} ${length.toFixed(1)} ${F?.name}>${f?.name}`).sort();

test('elements larger than the rooms count only with what the rooms share', () =>
  holds(
    { where: anywhere },
    async ({ where }) => {
      const pairs = await pairsOf(fourFlats({}), where);
      assert.equal(pairs.map(({ label }) => label).sort(), [
        '0A beside 0B',
        '1A above 0A',
        '1A beside 1B',
        '1B above 0B',
      ]);
      const pair = pairs.find(({ label }) => label === '1A above 0A');
      assertNear(pair.area, 20, 1e-3);
      assertNear(pair.receiverVolume, 50, 1e-3);
      assert.equal(flanks(pair), [
        'Tv2-1-4 4.0 West wall 1>West wall 0',
        'Tv2-1-4 5.0 North wall 1>North wall 0',
        'Tv2-1-4 5.0 South wall 1>South wall 0',
        'Xv2-13-4 4.0 Party wall 1>Party wall 0',
      ]);
    },
    6,
  ));

test('between staggered rooms, the slab that runs on is the flank', async () => {
  const [pair] = await pairsOf([
    slab('slab', [10, 4, 0.2], [-1, 0, 2.5]),
    space('lower', [5, 4, 2.5], [0, 0, 0]),
    wall('below', [0.1, 4, 2.5], [5, 0, 0]),
    space('upper', [5, 4, 2.5], [2, 0, 2.7]),
    wall('above', [0.1, 4, 2.5], [1.9, 0, 2.7]),
  ]);
  assertNear(pair.area, 12, 1e-4);
  assert.equal(flanks(pair), ['Tv2-13 4.0 above>slab', 'Tv2-13 4.0 slab>below']);
  assertNear(pair.junctions.find(({ F }) => F.name === 'slab').F.area, 8, 1e-4);
});

test('an L-shaped room round another shares two walls with it', async () => {
  const outline = [
    [3.1, 0],
    [6, 0],
    [6, 6],
    [0, 6],
    [0, 3.1],
    [3.1, 3.1],
  ];
  const [pair, ...rest] = await pairsOf([
    space('corner', [3, 3, 2.5], [0, 0, 0]),
    { class: 'IfcSpace', id: 'L', extrude: { outline, height: 2.5 } },
    wall('east', [0.1, 3.1, 2.5], [3, 0, 0]),
    wall('north', [3, 0.1, 2.5], [0, 3, 0]),
    slab('floor', [8, 8, 0.2], [-1, -1, -0.2]),
  ]);
  // Round the corner, each wall also passes sound to the other: a path Df with no flank in the source room.
  const corner = ['east', 'north'].map((wall) => `Lh1-2 2.5 undefined>${wall}`);
  assert.equal([pair.label, rest], ['L beside corner', []]);
  assert.equal(flanks(pair).sort(), [...corner, ...Array(2).fill('Tv2-13 3.0 floor>floor')]);
  assertNear(pair.area, 15, 1e-4);
});

test('a room under a suspended ceiling still has its neighbour, and a room between two hides one from the other', async () => {
  const [pair] = await pairsOf([
    space('lower', [5, 4, 2.2], [0, 0, 0]),
    slab('slab', [5, 4, 0.2], [0, 0, 2.8]),
    space('upper', [5, 4, 2.5], [0, 0, 3]),
  ]);
  assert.is(pair.label, 'upper above lower');
  const row = [
    space('a', [4, 3, 2.5], [0, 0, 0]),
    wall('ab', [0.1, 3, 2.5], [4, 0, 0]),
    space('b', [0.8, 3, 2.5], [4.1, 0, 0]),
    wall('bc', [0.1, 3, 2.5], [4.9, 0, 0]),
    space('c', [3, 3, 2.5], [5, 0, 0]),
  ];
  assert.equal(
    (await pairsOf(row)).map(({ label }) => label),
    ['a beside b', 'c beside b'],
  );
});

test('rooms on both sides of a shaft that is open to the sky are a pair', async () => {
  const pairs = await pairsOf([
    space('a', [4, 3, 2.5], [0, 0, 0]),
    wall('first', [0.1, 3, 2.5], [4, 0, 0]),
    wall('second', [0.1, 3, 2.5], [4.7, 0, 0]),
    space('b', [4, 3, 2.5], [4.8, 0, 0]),
  ]);
  assert.equal(
    pairs.map(({ label, area }) => [label, area]),
    [['a beside b', 7.5]],
  );
});

test('a thin floor that lies inside the upper room separates it from a room that ends well below', async () => {
  const [pair] = await pairsOf([
    space('lower', [4, 3, 2.4], [0, 0, 0]),
    slab('boards', [4, 3, 0.028], [0, 0, 2.8]),
    space('upper', [4, 3, 2.4], [0, 0, 2.8]),
  ]);
  assert.equal(
    [pair.label, pair.separators.map(({ name, area }) => [name, area])],
    ['upper above lower', [['boards', 12]]],
  );
});

test('a recess that leaves 20 mm of a wall is no hole', async () => {
  const [{ openings }] = await pairsOf([
    space('a', [4, 3, 2.5], [0, 0, 0]),
    wall('wall', [0.12, 3, 2.5], [4, 0, 0]),
    { class: 'IfcOpeningElement', voids: 'wall', box: [0.1, 0.6, 0.6], at: [4, 1, 1] },
    space('b', [4, 3, 2.5], [4.12, 0, 0]),
  ]);
  assert.equal(openings, []);
});

test('a door between two rooms is a direct path of its own, and needs a value', async () => {
  const rated = (Rw) => ({ properties: { 'AcousticElement.SoundReductionSingle': Rw } });
  const withDoor = async (door) => {
    const opening = {
      class: 'IfcOpeningElement',
      id: 'hole',
      voids: 'Party wall 0',
      box: [0.1, 1, 2],
      at: [5, 1, 0.15],
    };
    const elements = [
      ...fourFlats({
        outerWall: rated(90),
        partyWall: rated(90),
        slab: rated(90),
        screed: { properties: { 'AcousticImprovement.SoundReductionImprovementSingle': 0 } },
      }),
      opening,
      { class: 'IfcDoor', Name: 'D1', fills: 'hole', ...door },
    ];
    return (await pairsOf(elements)).find(({ label }) => label === '0A beside 0B');
  };
  // 2 of 10 m² at 30 dB, and next to nothing through the rest.
  assertNear((await withDoor(rated(30))).airborne.RwApparent, 30 + 10 * Math.log10(10 / 2), 0.06);
  assert.match((await withDoor({})).notEvaluated.airborne, 'no acoustic values for "D1"');
});

test('a model without spaces goes by separating element, and says so', async () => {
  const pairs = await pairsOf(fourFlats({}).filter((element) => element.class !== 'IfcSpace'));
  const pair = pairs.find(({ label }) => label.includes('Party wall 1'));
  assert.equal([pair.source, pair.junctions.length], [null, 4]);
  assert.match(pair.assumptions[0], 'no spaces');
});

test('a ruleset decides how much of the edge must have junctions, and what is said otherwise', async () => {
  const remarks = async (share) => {
    const settings = { acousticAssumptions: { leastFlankedShare: share, partlyFlanked: 'Look at the edge.' } };
    const own = prepareRulesets([{ file: 'own.yaml', text: JSON.stringify({ extends: 'acoustics', settings }) }]);
    const { roomPairs } = (await checkElements(fourFlats({}), own)).derived;
    return roomPairs.find(({ label }) => label === '1A above 0A').assumptions;
  };
  // Its 18 m of junctions are 100.6 % of the edge of a square of 20 m².
  assert.equal([await remarks('100 %'), await remarks('101 %')], [[], ['Look at the edge.']]);
});

test.run();
