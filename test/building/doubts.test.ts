import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildModel } from '../../src/ifc/builder/index.js';
import { check } from '../../src/index.js';
import { enriched } from '../energy/boundary-enrichment/support.js';
import { factsOfSpaces } from './spaces.js';
import { areasBy, differences, nameOf, survey } from './support.js';

const space = (id, x, LongName, width = 4) => ({
  class: 'IfcSpace',
  id,
  LongName,
  box: [width, 3, 2.5],
  at: [x, 0, 0],
});
const door = (id, voids, x) => [
  { class: 'IfcOpeningElement', id: `${id} opening`, voids, box: [0.2, 1, 2], at: [x, 1, 0] },
  { class: 'IfcDoor', id, fills: `${id} opening`, box: [0.05, 1, 2], at: [x + 0.1, 1, 0] },
];

/** Two flats of two rooms in a row, with the wall `party` between a2 and b1. */
const FLATS = [
  space('a1', 0, 'Living'),
  space('a2', 4.2, 'Bedroom'),
  space('b1', 8.4, 'Living'),
  space('b2', 12.6, 'Bedroom'),
  ...['west', 'in a', 'party', 'in b', 'east'].map((id, at) => ({
    class: 'IfcWall',
    id,
    box: [0.2, 3, 2.5],
    at: [4.2 * at - 0.2, 0, 0],
  })),
  { class: 'IfcWall', id: 'south', box: [17, 0.2, 2.5], at: [-0.2, -0.2, 0] },
  { class: 'IfcWall', id: 'north', box: [17, 0.2, 2.5], at: [-0.2, 3, 0] },
  { class: 'IfcSlab', id: 'floor', box: [17, 3.4, 0.2], at: [-0.2, -0.2, -0.2] },
  { class: 'IfcSlab', id: 'roof', box: [17, 3.4, 0.2], at: [-0.2, -0.2, 2.5] },
  ...door('door a', 'in a', 4),
  ...door('door b', 'in b', 12.4),
];

const built = (elements) => Buffer.from(buildModel({ elements })).toString();
const changed = (id, change) => built(FLATS.map((one) => (one.id === id ? change(one) : one)));
const bodiless = (id) => changed(id, (one) => ({ class: one.class, id }));
const damaged = (ids) => built(FLATS).replace(new RegExp(`('(?:${ids})',[^#]*#\\d+,)#\\d+`, 'g'), '$1#999999');

async function checked(ifc, text, parameters = {}) {
  const rulesets = [{ file: 'own.yaml', text }];
  return (await check([{ file: 'test.ifc', content: Buffer.from(ifc) }], { rulesets, parameters })).models[0];
}
const ruleIn = (model, id) => model.rules.find((rule) => rule.id === id);
/** The names of what a rule did not evaluate for some reason. */
const namedIn = (rule, pattern) =>
  rule.reasons.filter(({ reason }) => pattern.test(reason)).flatMap(({ elements }) => elements.map(({ name }) => name));
const asking = (className, fact, more = '') => `${more}\nrules: [{ id: own, for: ${className}, require: [${fact}] }]`;

test('flats stay apart where their wall is a proxy, or a room ends far short of it', async () => {
  const models = [
    changed('party', (wall) => ({ ...wall, class: 'IfcBuildingElementProxy' })),
    changed('a2', (room) => ({ ...room, box: [3.7, 3, 2.5] })),
  ];
  for (const ifc of models)
    assert.equal((await factsOfSpaces(ifc, ['dwelling'])).flat(), ['a1 Living', 'a1 Living', 'b1 Living', 'b1 Living']);
});

test('a gap that nothing bars is still an open side', async () => {
  const { ways } = await survey(built(FLATS.filter(({ id }) => id !== 'party')));
  assert.equal(
    ways.all.filter(({ kind }) => kind === 'open').map(({ rooms }) => rooms.map(nameOf)),
    [['a2', 'b1']],
  );
});

test('flats that run into one for want of a wall get no dwelling, so that nothing passes as within one', async () => {
  const dwellings = await factsOfSpaces(built(FLATS.filter(({ id }) => id !== 'party')), ['dwelling']);
  assert.equal(dwellings.flat(), [undefined, undefined, undefined, undefined]);
});

test('a room or wall whose mesh has no top is the same, whichever way it is wound', async () => {
  const sides = [
    [0, 3, 2, 1],
    [0, 1, 5, 4],
    [1, 2, 6, 5],
    [2, 3, 7, 6],
    [3, 0, 4, 7],
  ];
  for (const id of ['a2', 'party']) {
    for (const faces of [sides, sides.map((corners) => corners.toReversed())]) {
      const ifc = changed(id, ({ box: [x, y, z], ...rest }) => {
        const points = [0, z].flatMap((height) => [
          [0, 0, height],
          [x, 0, height],
          [x, y, height],
          [0, y, height],
        ]);
        return { ...rest, faceSet: { points, faces, closed: false } };
      });
      const { building } = await survey(ifc);
      const parts = [...building.rooms.values()].flatMap((room) => building.partsOf(room));
      const areas = areasBy(parts, ({ element, neighbour }) => nameOf(element) === 'party' && nameOf(neighbour));
      assert.equal(differences(areas, { a2: 7.5, b1: 7.5 }), [], id);
    }
  }
});

for (const [how, ifc] of Object.entries({ 'a damaged shape': damaged('party'), 'no shape': bodiless('party') })) {
  test(`a wall with ${how} leaves the dwellings on its two sides unknown`, async () => {
    const { rules } = await checked(ifc, asking('IfcSpace', '{ fact: dwelling, exists: true }'));
    assert.equal(namedIn(rules[0], /"party".* may close it/).sort(), ['a1', 'a2', 'b1', 'b2']);
  });

  test(`a wall with ${how} is named where its rooms get virtual boundaries`, async () => {
    const model = await checked(
      ifc,
      asking('IfcSpace', '{ fact: openArea, atMost: 0 m2 }', 'extends: enrich-boundaries'),
    );
    assert.equal(namedIn(ruleIn(model, 'own'), /"party".* may close it/).sort(), ['a2', 'b1']);
  });
}

test('a door whose opening is damaged keeps its boundaries', async () => {
  const { boundaries } = await enriched(Buffer.from(damaged('door a opening')));
  const own = boundaries.filter((one) => nameOf(one.one('RelatedBuildingElement')) === 'door a');
  assert.equal(
    own.map((one) => nameOf(one.one('RelatingSpace'))),
    ['a1', 'a2'],
  );
});

const INDOORS = '{ fact: outdoorShare, atMost: 0.1 }';
const outdoorWalls = ({ findings }) => findings.map(({ elements }) => elements[0].name).sort();

test('damaged outer walls turn no partition into an outer wall', async () => {
  const model = await checked(damaged('south|north'), asking('IfcWall', INDOORS));
  assert.equal(outdoorWalls(model), []);
  assert.ok(namedIn(model.rules[0], /"south".* may close it/).includes('party'));
});

test('a room that is assigned to be indoors is so, though it is open at its sides', async () => {
  const ifc = built(FLATS.filter(({ id }) => !['south', 'north'].includes(id)));
  const walls = async (more) => outdoorWalls(await checked(ifc, asking('IfcWall', INDOORS, more)));
  assert.ok((await walls('')).includes('party'));
  assert.equal(await walls('assign: [{ for: IfcSpace, isOutdoor: false }]'), ['east', 'west']);
});

const PAIRS = 'extends: acoustics';
const pairsIn = ({ derived }) =>
  derived.roomPairs.map(({ label }) =>
    label
      .match(/\b[ab]\d|copy|zone/g)
      .sort()
      .join(),
  );

test('a space that is taken for a group is named, until it is assigned', async () => {
  const ifc = built([...FLATS, space('zone', 8.4, 'Kitchen', 2.5)]);
  assert.equal(namedIn(ruleIn(await checked(ifc, PAIRS), 'acoustics/airborne'), /taken for a group/), ['b1']);
  const boundaries = ruleIn(await checked(ifc, 'extends: enrich-boundaries'), 'enrich/space-enclosed');
  assert.equal(namedIn(boundaries, /taken for a group/), ['b1']);
  const assign = 'assign: [{ elements: [b1], isRoom: true }, { elements: [zone], isRoom: false }]';
  assert.equal(pairsIn(await checked(ifc, `${PAIRS}\n${assign}`)), ['a1,a2', 'a2,b1', 'b1,b2']);
  const kept = await checked(ifc, `${PAIRS}\nassign: [{ elements: [b1], isRoom: true }]`);
  assert.ok(pairsIn(kept).includes('b1,b2'));
});

test('of two copies of a room, that with a use is paired and the other is named, in either order', async () => {
  const copy = space('copy', 4.2, 'Space');
  for (const elements of [
    [copy, ...FLATS],
    [...FLATS, copy],
  ]) {
    const model = await checked(built(elements), PAIRS);
    assert.equal(pairsIn(model), ['a1,a2', 'a2,b1', 'b1,b2']);
    assert.equal(namedIn(ruleIn(model, 'acoustics/airborne'), /taken for a copy of .*"a2"/), ['copy']);
  }
});

test('a model whose only space is a gross area is not evaluated', async () => {
  const ifc = built([...FLATS.filter((one) => one.class !== 'IfcSpace'), space('all', 0, 'BGF', 16.6)]);
  const { status, reasons } = ruleIn(await checked(ifc, PAIRS), 'acoustics/airborne');
  assert.equal([status, reasons[0].reason], ['not-evaluated', 'none of the spaces is a room']);
});

test('a length of zero is refused by the name that the user gave it', async () => {
  const pairs = await checked(built(FLATS), PAIRS, { greatestSeparation: '0 m' });
  assert.match(ruleIn(pairs, 'acoustics/airborne').reasons[0].reason, '"greatestSeparation" must be above zero');
  const walls = await checked(built(FLATS), asking('IfcWall', INDOORS, 'settings: { envelope: { outlook: 0 m } }'));
  assert.match(walls.rules[0].reasons[0].reason, '"outlook" must be above zero');
});

test('a lift that joins no rooms is named', async () => {
  const lift = { class: 'IfcTransportElement', id: 'lift', PredefinedType: 'ELEVATOR', box: [1, 1, 2], at: [30, 0, 0] };
  const { ways } = await survey(built([...FLATS, lift]));
  assert.equal(
    ways.unevaluated.map(({ thing }) => nameOf(thing)),
    ['lift'],
  );
});

test.run();
