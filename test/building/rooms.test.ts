import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ENGLISH } from '../../engine/language/phrasebook.js';
import { check } from '../../src/api/check.js';
import { roomsPlugin } from '../../src/domains/rooms/index.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { sectionsOf } from '../../src/report/section/build.js';
import { checkElements } from '../support/placed.js';
import { factsOfSpaces, listing } from './spaces.js';

const plain = [{}, {}, {}];
const first = async (model, facts, ruleset?) => (await factsOfSpaces(model, facts, ruleset))[0];

test('outdoor spaces, gross areas and groups are no rooms, in each spelling', async () => {
  const cases = [
    ['IFC4', { PredefinedType: 'EXTERNAL' }, true, 'stated'],
    ['IFC2X3', { InteriorOrExteriorSpace: 'EXTERNAL' }, true, 'stated'],
    ['IFC4X3', { properties: { 'Pset_SpaceCommon.IsExternal': true } }, true, 'stated'],
    ['IFC2X3', { InteriorOrExteriorSpace: 'INTERNAL', LongName: 'Dachterrasse' }, true, 'inferred'],
    ['IFC4', { PredefinedType: 'GFA' }, false, 'stated'],
    ['IFC2X3', { LongName: 'BGF 1. OG' }, false, 'inferred'],
    ['IFC2X3', { CompositionType: 'COMPLEX' }, false, 'stated'],
  ];
  for (const [schema, space, isOutdoor, source] of cases) {
    const [found, other] = await factsOfSpaces({ schema, elements: [space, ...plain] }, [
      'isRoom',
      'isOutdoor',
      'isRoomSource',
    ]);
    assert.equal([found, other[0]], [[false, isOutdoor, source], true], JSON.stringify(space));
  }
  assert.equal(await factsOfSpaces([{ id: 'flat' }, { partOf: 'flat' }], ['isRoom']), [[false], [true]]);
});

test('a mark on every space is not believed, and names then tell', async () => {
  const marks = [
    { InteriorOrExteriorSpace: 'EXTERNAL' },
    { properties: { 'Pset_SpaceCommon.IsExternal': true } },
    { CompositionType: 'COMPLEX' },
  ];
  for (const mark of marks) {
    const elements = ['Bedroom', 'Room', 'Balcony'].map((LongName) => ({ ...mark, LongName }));
    assert.equal(await factsOfSpaces({ schema: 'IFC2X3', elements }, ['isRoom']), [[true], [true], [false]]);
  }
});

test('an IFC2X3 balcony is not asked for a schedule, and is in no pair of rooms', async () => {
  for (const [side, spaces] of [
    ['EXTERNAL', 1],
    ['INTERNAL', 2],
  ]) {
    const elements = [
      { class: 'IfcSpace', box: [4, 3, 2.5] },
      { class: 'IfcWall', box: [0.2, 3, 2.5], at: [4, 0, 0] },
      { class: 'IfcSpace', InteriorOrExteriorSpace: side, box: [2, 3, 2.5], at: [4.2, 0, 0] },
    ];
    const { rules } = await checkElements(elements, ['beps-completeness', 'acoustics'], { schema: 'IFC2X3' });
    const met = (id) => rules.filter((rule) => id.test(rule.id)).map((rule) => rule.checked + rule.notEvaluated);
    assert.equal([met(/occupancy-schedule$/), met(/^acoustics.airborne$/)], [[spaces], [spaces - 1]]);
  }
});

test('a fact is assigned, else stated, else inferred, and remembers which', async () => {
  const facts = ['use', 'useSource', 'isHeated', 'isHeatedSource'];
  const named = { LongName: 'Garage' };
  const described = { ...named, properties: { 'Own.Use': 'Büro', 'Own.Heated': true } };
  assert.equal(await first([named], facts), ['garage', 'inferred', false, 'inferred']);
  assert.equal(await first([described], facts), ['office', 'stated', true, 'stated']);
  const assign = 'assign: [{ for: IfcSpace, use: storage, isHeated: no }]';
  assert.equal(await first([described], facts, assign), ['storage', 'assigned', false, 'assigned']);
  assert.equal(await first([{ LongName: 'RN 1' }], facts), [undefined, undefined, true, 'inferred']);
});

test('what is inferred follows what is assigned', async () => {
  const facts = ['isOutdoor', 'isRoom', 'isHeated'];
  assert.equal(await first([{}], facts, 'assign: [{ use: balcony }]'), [true, false, false]);
  assert.equal(await first([{ LongName: 'Terrace' }], facts, 'assign: [{ use: living }]'), [false, true, true]);
  assert.equal(await first([{ PredefinedType: 'EXTERNAL' }], facts, 'assign: [{ isOutdoor: false }]'), [
    false,
    true,
    true,
  ]);
});

test('a cellar is unheated, but a bathroom in it is not', async () => {
  const spaces = ['Kellerraum 1', 'Bad Keller', 'Abstellraum'].map((LongName) => ({ LongName }));
  assert.equal(await factsOfSpaces(spaces, ['isHeated']), [[false], [true], [true]]);
});

test('the report lists rooms from the lowest storey up, with the rooms of each dwelling and the source of each fact', async () => {
  const content = buildModel(
    [
      { class: 'IfcBuildingStorey', id: 'high', Name: 'Attic', at: [0, 0, 3] },
      { class: 'IfcBuildingStorey', id: 'low', Name: 'Ground' },
      { Name: '1', LongName: 'Loft', in: 'high' },
      { Name: '10', LongName: 'Garage', in: 'low' },
      { Name: '2', LongName: 'WC', in: 'low' },
    ],
    'IfcSpace',
  );
  const text = listing(['dwelling', 'isHeated'], 'assign: [{ elements: [Loft, WC], dwelling: A }]');
  const [model] = (await check([{ file: 'a.ifc', content }], { rulesets: [{ file: 'own.yaml', text }] })).models;
  const [{ rows, overview }] = sectionsOf(model, [roomsPlugin], ENGLISH, { medium: 'page', all: false });
  assert.equal(
    rows.map(({ cells }) => cells[0]),
    ['2 WC', '10 Garage', '1 Loft'],
  );
  assert.equal(overview[0].rows, [
    ['A', '2 WC, 1 Loft'],
    ['–', '10 Garage'],
  ]);
  assert.equal(rows[1].details[0].facts, [
    ['Use', 'garage (inferred)'],
    ['Dwelling', '–'],
    ['Heated', 'no (inferred)'],
  ]);
});

test.run();
