import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildModel } from '../../../src/ifc/builder/index.js';
import { parseModel } from '../../../src/ifc/model.js';
import { containerOf, findProperty, layersOf, referencedIn, typeOf, wholeOf } from '../../../src/ifc/view/index.js';
import { editorOf, Measure } from '../../../src/index.js';
import { assertValid, edited, named, origin, SCHEMAS } from './support.js';

const wall = (Name: string, rest = {}) => ({ class: 'IfcWall', id: Name, Name, ...rest });
const valueOf = (model, owner: string, set: string, name: string) =>
  findProperty(named(model, owner), set, name)?.value;

test('no change gives the identical file', () => {
  const model = parseModel(buildModel([wall('A')]), 'in.ifc');
  editorOf(model).update(named(model, 'A'), { Name: 'A' });
  assert.not.ok(editorOf(model).hasEdits);
  assert.ok(editorOf(model).toBytes().equals(model.step.bytes));
});

test('an update keeps the mark, line ends, comments and foreign bytes around it', () => {
  const line = "#1= IfcWall( '0000000000000000000001' ,$, /* a,b */ 'W\xe4nd, (1)' ,$,$,$,$,$,$);";
  const text = `\xef\xbb\xbf${buildModel({ step: [line] }).replaceAll('\n', '\r\n')}`;
  const model = parseModel(Buffer.from(text, 'latin1'), 'in.ifc');
  editorOf(model).update(model.byId(1), { Description: "it's" });
  assert.is(editorOf(model).toBytes().toString('latin1'), text.replace("(1)' ,$", "(1)' ,'it''s'"));
  editorOf(model).add('IfcMaterial', { Name: 'Oak' });
  assert.not.match(editorOf(model).toBytes().toString('latin1'), /[^\r]\n/);
});

for (const schema of SCHEMAS) {
  for (const lengthUnit of ['mm', 'foot']) {
    test(`seeded texts and lengths come back from ${schema} in ${lengthUnit}`, async () => {
      let seed = 7;
      const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
      const pieces = ["'", '\\', ');', '#1', '\n', 'ä', '木', '🌲', '\\X2\\', '/*', 'ENDSEC;', 'a'];
      const piece = () => pieces[Math.floor(random() * pieces.length)];
      const rows = Array.from({ length: 30 }, () => ({
        text: `x${Array.from({ length: 6 }, piece).join('')}`,
        length: 10 ** (random() * 12 - 8),
      }));
      const model = await edited({ schema, lengthUnit, elements: [wall('A')] }, (editor, before) =>
        rows.forEach(({ text, length }, at) => {
          editor.setProperty(named(before, 'A'), 'Set', `T${at}`, text, { origin });
          editor.setProperty(named(before, 'A'), 'Set', `L${at}`, new Measure(length, 'm'), { origin });
        }),
      );
      assert.is(model.ofClass('IfcPropertySet').length, 1);
      rows.forEach(({ text, length }, at) => {
        assert.is(valueOf(model, 'A', 'Set', `T${at}`), text);
        assert.ok(Math.abs((valueOf(model, 'A', 'Set', `L${at}`) as Measure).si / length - 1) < 1e-12);
      });
    });
  }

  test(`types, materials, tables and layers are valid in ${schema}`, async () => {
    const elements = [wall('A', { type: { Name: 'T' } }), wall('B')];
    const model = await edited({ schema, lengthUnit: 'mm', elements }, (editor, before) => {
      const table = {
        table: [
          [100, 40],
          [125, 42],
        ] as [number, number][],
        definingType: 'IfcFrequencyMeasure',
        definedType: 'IfcReal',
      };
      editor.setProperty(named(before, 'T'), 'Sound', 'R', table, { origin });
      for (const name of ['A', 'B'])
        editor.assignLayers(named(before, name), [{ material: 'CLT', thickness: 0.1 }], origin);
      editor.setProperty(editor.material('CLT'), 'Pset_MaterialCommon', 'Porosity', 0.5, { origin });
    });
    assert.is(findProperty(named(model, 'A'), 'Sound', 'R').pairs.length, 2);
    assert.is(layersOf(named(model, 'B'))[0].number('LayerThickness'), 100);
    assert.is(model.ofClass('IfcMaterialLayerSet').length, 1);
    assert.is(findProperty(model.ofClass('IfcMaterial')[0], 'Pset_MaterialCommon', 'Porosity').value, 0.5);
  });
}

test('a shared set or property never changes for the others', async () => {
  const step = [
    ...['A', 'B', 'C'].map((name, at) => `#${at + 1}=IFCWALL('000000000000000000000${at}',$,'${name}',$,$,$,$,$,$);`),
    "#4=IFCPROPERTYSINGLEVALUE('P',$,IFCLABEL('old'),$);",
    "#5=IFCPROPERTYSET('0000000000000000000005',$,'S',$,(#4));",
    "#6=IFCRELDEFINESBYPROPERTIES('0000000000000000000006',$,$,$,(#1,#2),#5);",
    "#7=IFCPROPERTYSET('0000000000000000000007',$,'S',$,(#4));",
    "#8=IFCRELDEFINESBYPROPERTIES('0000000000000000000008',$,$,$,(#3),#7);",
  ];
  const model = await edited({ step }, (editor, before) => {
    const set = (id: number, name: string, value: string, replace: boolean) =>
      editor.setProperty(before.byId(id), 'S', name, value, { origin, replace });
    assert.equal(
      [
        set(1, 'P', 'a', false),
        set(2, 'P', 'old', true),
        set(1, 'Q', 'q', false),
        set(1, 'P', 'a', true),
        set(3, 'P', 'c', true),
      ],
      ['kept', 'kept', 'added', 'replaced', 'replaced'],
    );
  });
  assert.equal(
    ['A', 'B', 'C'].map((name) => valueOf(model, name, 'S', 'P')),
    ['a', 'old', 'c'],
  );
  assert.equal(
    ['A', 'B', 'C'].map((name) => valueOf(model, name, 'S', 'Q')),
    ['q', undefined, undefined],
  );
  assert.is(findProperty(named(model, 'A'), 'S', 'P').source.text('Description'), origin);
});

test("a type's value is kept, or overridden on the occurrence alone", async () => {
  const model = await edited([wall('A', { type: { Name: 'T', properties: { 'S.P': 1.5 } } })], (editor, before) => {
    assert.is(editor.setProperty(named(before, 'A'), 'S', 'P', 2, { origin }), 'kept');
    assert.is(editor.setProperty(named(before, 'A'), 'S', 'P', 2, { origin, replace: true }), 'replaced');
  });
  assert.equal([valueOf(model, 'A', 'S', 'P'), valueOf(model, 'T', 'S', 'P')], [2, 1.5]);
});

test('GlobalIds are stable and unique, and equal points are shared', () => {
  const write = () => {
    const editor = editorOf(parseModel(buildModel([wall('A')]), 'in.ifc'));
    assert.is(...([0, 1].map(() => editor.add('IfcCartesianPoint', { Coordinates: [1, 2, 3] })) as [unknown, unknown]));
    for (const Name of ['x', 'y']) editor.add('IfcWall', { Name }, 'one seed');
    return editor.toBytes();
  };
  assert.ok(write().equals(write()));
  return assertValid(write());
});

test('removing takes along what only it used', async () => {
  const elements = [
    wall('A', { box: [4, 0.2, 3], properties: { 'S.P': 1 } }),
    wall('B', { box: [1, 1, 1] }),
    { class: 'IfcOpeningElement', voids: 'A' },
  ];
  const model = await edited(elements, (editor, before) => editor.remove(named(before, 'A')));
  assert.is(model.count, parseModel(buildModel([elements[1]]), 'b.ifc').count);
});

test('relations move, extend and vanish without becoming invalid', async () => {
  const model = await edited(
    [wall('A'), wall('B'), { class: 'IfcCovering', Name: 'C', partOf: 'A' }],
    (editor, before) => {
      const [a, b, c] = ['A', 'B', 'C'].map((name) => named(before, name));
      const storey = containerOf(a);
      assert.is(editor.relate('aggregates', b, c, origin), 'replaced');
      assert.is(editor.relate('aggregates', b, c, origin), 'kept');
      assert.throws(() => editor.relate('aggregates', c, b, origin), /part of itself/);
      assert.throws(() => editor.relate('contains', a, b, origin), /cannot be written/);
      for (const element of [a, b]) editor.unrelate('contains', storey, element);
      for (const element of [a, b]) editor.relate('references', storey, element, origin);
    },
  );
  assert.is(wholeOf(named(model, 'C')), named(model, 'B'));
  assert.is(referencedIn(named(model, 'A')).length, 1);
  assert.is(model.ofClass('IfcRelContainedInSpatialStructure').length, 0);
});

test('a changed class keeps common attributes, and its type follows', async () => {
  const model = await edited([wall('A', { PredefinedType: 'SHEAR', type: { Name: 'T' } })], (editor, before) => {
    assert.throws(() => editor.changeClass(named(before, 'A'), 'IfcPerson'), /takes no IfcPerson/);
    editor.changeClass(named(before, 'A'), 'IfcCovering');
  });
  assert.equal([named(model, 'A').className, typeOf(named(model, 'A')).className], ['IfcCovering', 'IfcCoveringType']);
});

test.run();
