import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { solidOf } from '../../../src/geometry/shape.js';
import { buildModel } from '../../../src/ifc/builder/index.js';
import { parseModel } from '../../../src/ifc/model.js';
import { editorOf } from '../../../src/index.js';
import { named, origin } from './support.js';

const CONTENT = buildModel({
  lengthUnit: 'mm',
  elements: [
    { class: 'IfcWall', id: 'A', Name: 'A', box: [4, 0.2, 3] },
    { class: 'IfcWall', id: 'B', Name: 'B', box: [4, 0.2, 3], at: [0, 5, 0] },
    { class: 'IfcOpeningElement', Name: 'hole', voids: 'A', box: [1, 0.2, 2], at: [1, 0, 0.5] },
  ],
});

async function solidIn(model, name) {
  return (await solidOf(named(model, name), 'net', { timeLimit: 60 })) as Extract<
    Awaited<ReturnType<typeof solidOf>>,
    { volume: number }
  >;
}

/** The solids of both walls before and after an edit. */
async function walls(edit) {
  const model = parseModel(CONTENT, 'in.ifc');
  const before = [await solidIn(model, 'A'), await solidIn(model, 'B')];
  edit(editorOf(model), named(model, 'A'), model);
  const later = editorOf(model).toModel();
  return { before, after: [await solidIn(later, 'A'), await solidIn(later, 'B')] };
}

const assertNear = (actual, expected) => assert.ok(Math.abs(actual - expected) < 1e-3, `${actual} is not ${expected}`);

test('solids outlast a new property', async () => {
  const { before, after } = await walls((editor, wall) => editor.setProperty(wall, 'Office', 'Seen', true, { origin }));
  assertNear(after[0].volume, 2);
  assert.ok(after[0] === before[0] && after[1] === before[1]);
});

test('a product that gets another placement moves, and the others keep their solids', async () => {
  const { before, after } = await walls((editor, wall, model) =>
    editor.update(wall, { ObjectPlacement: named(model, 'B').one('ObjectPlacement') }),
  );
  assertNear(after[0].box.minY, 5);
  assert.ok(after[1] === before[1]);
});

test('a change deep in a shape takes effect', async () => {
  const { after } = await walls((editor, wall) =>
    editor.update(wall.one('Representation').one('Representations').one('Items'), { Depth: 6 }),
  );
  assertNear(after[0].box.maxZ, 6);
});

test('a wall whose opening is removed is whole again', async () => {
  const { before, after } = await walls((editor, _, model) => editor.remove(named(model, 'hole')));
  assertNear(after[0].volume, 2.4);
  assert.ok(after[1] === before[1]);
});

test('another length unit takes effect', async () => {
  const { after } = await walls((editor, _, model) => {
    const unit = model.ofClass('IfcSIUnit').find((one) => one.enumeration('UnitType') === 'LENGTHUNIT');
    editor.update(unit, { Prefix: 'CENTI' });
  });
  assertNear(after[1].box.maxZ, 30);
});

const SPELLINGS = [
  (text) => text,
  (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  (text) => text.replaceAll('\n', ''),
  (text) => text.replace(/\n#(\d+)=(\w+)/g, (_, id, name) => `\n/* #1=X(); */ #${id} =\n ${name.toLowerCase()} `),
  (text) => text.replace('\n#9=', '\nENDSEC;\nDATA;\n#9='),
  (text) => text.replace('\n#9=', '\nendsec;\ndata;\n#9='),
  (text) => text.replace('\n#9=', '\nrubbish;\n#9='),
];

const EDITS = [
  (editor, product, n) => editor.setProperty(product, 'Office', `P${n}`, "it's; #1", { origin }),
  (editor, product, n) => editor.update(product, { Description: 'ä'.repeat(n) }),
  (editor, product) => product.isA('IfcWall') && editor.changeClass(product, 'IfcColumn'),
  (editor, product) => editor.remove(product),
];

function indexOf({ step }) {
  const { rows, count, entityNames, header, faults, lowerCaseKeywords, dataEnd } = step;
  const columns = ['ids', 'types', 'starts', 'argumentStarts', 'ends'].map((name) => [...rows[name].slice(0, count)]);
  const lines = columns[2].map((start) => step.lineAt(start));
  return { columns, lines, entityNames, header, faults, lowerCaseKeywords, dataEnd, largest: rows.largestId };
}

test('an edited model is indexed exactly as a fresh reading of its file', () => {
  const edits = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(20)), { minLength: 1, maxLength: 5 });
  const property = fc.property(fc.constantFrom(...SPELLINGS), edits, (spell, steps) => {
    let model = parseModel(spell(CONTENT), 'in.ifc');
    for (const [edit, n] of steps) {
      const products = model.ofClass('IfcElement');
      if (products.length > 0) edit(editorOf(model), products[n % products.length], n);
      const fresh = parseModel(editorOf(model).toBytes(), 'in.ifc');
      model = editorOf(model).toModel();
      assert.equal(indexOf(model), indexOf(fresh));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test.run();
