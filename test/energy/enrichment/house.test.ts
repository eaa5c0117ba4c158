import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { check } from '../../../src/index.js';
import { shapesOf } from '../../../src/geometry/shape.js';
import { fillingsOf, instancesOf, partsOf, storeyOf } from '../../../src/ifc/view/index.js';
import { assertNear } from '../../support/placed.js';
import { bareHouse, enriched, hole, HOUSE_TABLE, named, only, shell, tableFile, valueOf, wall } from './support.js';

const tables = tableFile('house.yaml', HOUSE_TABLE);
const PLACES = [
  { schema: 'IFC4' },
  { schema: 'IFC2X3', lengthUnit: 'mm', placement: { rotate: 31, at: [400000, 5000000, 300] } },
  { schema: 'IFC4X3', lengthUnit: 'foot', placement: { rotate: 200 } },
];

async function volumesOf(model, className) {
  const products = instancesOf(model, className);
  const shapes = await shapesOf(products, 'gross', { timeLimit: 30 });
  return products.map((product) => Number(shapes.solid(product).volume.toFixed(2)));
}

for (const place of PLACES) {
  test(`${place.schema}: walls, openings and spaces become a complete model, once`, async () => {
    const { content, model, summary } = await enriched(
      { ...place, elements: bareHouse },
      { tables, useDefaults: false },
    );
    assert.equal(
      summary.rules.flatMap(({ reasons }) => reasons),
      [],
    );
    const [report] = (await check([{ file: 'out.ifc', content }], { rulesets: ['schema', 'beps'] })).models;
    // IFC2X3 cannot hold the links between boundaries, which gives a note.
    const expected = place.schema === 'IFC2X3' ? ['beps/boundary-links'] : [];
    assert.equal(
      report.findings.map(({ rule, message }) => (expected.includes(rule) ? rule : `${rule}: ${message}`)),
      expected,
    );
    assert.equal(
      report.rules.flatMap(({ reasons }) => reasons),
      [],
    );

    // 8.6 m by 4.6 m; 0.25 m between the storeys, and the default 0.2 m below and above.
    assert.equal(await volumesOf(model, 'IfcSlab'), [7.91, 9.89, 7.91]);
    assert.is(partsOf(instancesOf(model, 'IfcRoof')[0]).length, 1);
    const fillings = ['window hole', 'entrance', 'doorway'].map((name) => fillingsOf(named(model, name))[0]);
    assert.equal(
      fillings.map((one) => [one.className, valueOf(one, 'IsExternal'), valueOf(one, 'IsGuess')]),
      [
        ['IfcWindow', true, true],
        ['IfcDoor', true, true],
        ['IfcDoor', false, true],
      ],
    );
    assert.is(summary.changes.filter(({ isGuess }) => isGuess).length, 7);
    assert.is(storeyOf(named(model, 'south above')), named(model, 'upstairs'));

    const uValues = [named(model, 'south'), named(model, 'partition'), ...instancesOf(model, 'IfcSlab')];
    const resistances = [
      0.13 + 0.2 / 0.5 + 0.1 / 0.04 + 0.04,
      0.13 + 0.1 / 0.5 + 0.13,
      0.17 + 0.1 / 0.5 + 0.1 / 0.04 + 0.04,
      0.13 + 0.25 / 0.5 + 0.13,
      0.1 + 0.1 / 0.5 + 0.1 / 0.04 + 0.04,
    ];
    assert.equal(
      uValues.map((one) => valueOf(one, 'ThermalTransmittance')),
      resistances.map((total) => Number((1 / total).toPrecision(3))),
    );

    const again = await enriched(content, { tables, useDefaults: false });
    assert.ok(Buffer.from(again.content).equals(content));
  });
}

const upper = (box, at, more) => ({ class: 'IfcSpace', box, at, in: 'upstairs', ...more });
const twoStoreys = [
  ...bareHouse.slice(0, 2),
  ...shell(),
  ...shell(2.85, {}, ' above'),
  { class: 'IfcSpace', box: [8, 4, 2.6] },
];

test('a stairwell beside a slab stays open', async () => {
  const slab = { class: 'IfcSlab', box: [6, 4, 0.25], at: [0, 0, 2.6] };
  const rooms = [upper([6, 4, 2.6], [0, 0, 2.85]), upper([2, 4, 2.6], [6, 0, 2.85])];
  const { model } = await enriched([...twoStoreys, slab, ...rooms], { ruleset: only('floor-slab') });
  assert.equal(await volumesOf(model, 'IfcSlab'), [6, 7.91]);
});

test('a new floor leaves out the stair that arrives at it', async () => {
  const stair = { class: 'IfcStair', box: [3, 1, 2.85], at: [1, 1, 0] };
  const { model } = await enriched([...twoStoreys, stair, upper([8, 4, 2.6], [0, 0, 2.85])], {
    ruleset: only('floor-slab'),
  });
  assert.equal(await volumesOf(model, 'IfcSlab'), [7.91, 9.14]);
});

test('a pitched ceiling gets a slab on each slope, in one roof', async () => {
  const section = [
    [0, 0],
    [4, 0],
    [4, 2.6],
    [2, 4.1],
    [0, 2.6],
  ];
  const attic = { class: 'IfcSpace', extrude: { outline: section, height: 8 }, tilt: 90, rotate: 90 };
  const { model } = await enriched([...shell(), attic], { ruleset: only('roof*') });
  assert.is(partsOf(instancesOf(model, 'IfcRoof')[0]).length, 2);
  for (const volume of await volumesOf(model, 'IfcSlab')) assertNear(volume, 2.5 * 8 * 0.2, 0.25);
});

test('the two openings of a cavity wall get one window', async () => {
  const leaf = wall('leaf', [8.6, 0.1, 2.6], [-0.3, -0.45, 0]);
  const holes = [hole('a', 'south', [1, 0.3, 1], [1, -0.3, 1]), hole('b', 'leaf', [1, 0.1, 1], [1, -0.45, 1])];
  const first = await enriched([...shell(), leaf, ...holes], { ruleset: only('window') });
  assert.is(instancesOf(first.model, 'IfcWindow').length, 1);
  assert.not.ok((await enriched(first.content, { ruleset: only('window', 'fill-relation') })).summary.isChanged);
});

test('IsExternal sees through cavities, past balconies, and into rooms that have no space', async () => {
  const slabs = [-0.2, 2.6].map((z) => ({ class: 'IfcSlab', box: [8.6, 8, 0.2], at: [-0.3, -0.3, z] }));
  const { model } = await enriched(
    [
      ...shell(),
      ...slabs,
      { class: 'IfcSpace', box: [3, 4, 2.6] },
      { class: 'IfcSpace', id: 'balcony', box: [8, 3, 2.6], at: [0, 4.3, 0] },
      wall('leaf', [8.6, 0.1, 2.6], [-0.3, -0.5, 0]),
      wall('beside the space', [0.1, 4, 2.6], [3, 0, 0]),
      wall('between no spaces', [0.1, 4, 2.6], [6, 0, 0]),
    ],
    { ruleset: only('external') },
  );
  const internal = instancesOf(model, 'IfcWall').filter((one) => valueOf(one, 'IsExternal') !== true);
  assert.equal(
    internal.map((one) => one.text('Name')),
    ['beside the space', 'between no spaces'],
  );
});

test("the modeller's values stay, unless a parameter says otherwise", async () => {
  const properties = { 'Pset_WallCommon.IsExternal': false, 'Pset_WallCommon.ThermalTransmittance': '9 W/m2K' };
  const own = (name) => ({ name, properties: { 'Pset_MaterialThermal.ThermalConductivity': '1 W/mK' } });
  const layers = [
    { material: own('Block'), thickness: 0.2 },
    { material: own('Concrete'), thickness: 0.1 },
  ];
  const elements = [wall('wall', [4, 0.3, 2.6], [0, 0, 0], { properties, layers })];
  const valuesIn = ({ model }) => [
    ...['IsExternal', 'ThermalTransmittance'].map((name) => valueOf(named(model, 'wall'), name)),
    ...instancesOf(model, 'IfcMaterial').map((material) => valueOf(material, 'ThermalConductivity')),
  ];
  assert.equal(valuesIn(await enriched(elements, { tables })), [false, 9, 1, 1]);
  // 1 / (0.13 + 0.2 / 0.5 + 0.1 / 1 + 0.04); the default for concrete displaces nothing.
  const replaced = await enriched(elements, { tables, replaceValues: true, replaceExternal: true });
  assert.equal(valuesIn(replaced), [true, 1.49, 0.5, 1]);
});

test.run();
