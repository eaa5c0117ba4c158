import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildModel } from '../../src/ifc/builder/index.js';
import { prepareRulesets } from '../../src/index.js';
import { guid, reportOn, shown, stepFile } from './support.js';

/** Groups named by their number, each with the members listed for it. */
const groups = (members: number[][]) =>
  stepFile(
    members
      .map((list, at) => {
        const link = `#${at + 100001}=IFCRELASSIGNSTOGROUP(${guid(at + 100001)},$,$,$,(${list.map((to) => `#${to + 1}`).join()}),$,#${at + 1});`;
        return `#${at + 1}=IFCGROUP(${guid(at)},$,'${at}',$,$);${list.length > 0 ? link : ''}`;
      })
      .join('\n'),
  );
const compile = (keys: string) => prepareRulesets([{ file: 'r.yaml', text: `rules: [{ id: r, ${keys} }]` }]);

test('a repeated step gives the nearest first, each once, and ends in a circle', async () => {
  const model = groups([[1, 2], [3], [3], [1]]);
  assert.equal(await shown(model, 'IfcGroup', '{members+.Name}'), ['1, 2, 3', '3, 1', '3, 1', '1, 3']);
  assert.equal(await shown(model, 'IfcGroup', '{members*.Name}'), ['0, 1, 2, 3', '1, 3', '2, 3, 1', '3, 1']);
});

test('first and last pick from the whole list before them', async () => {
  const model = groups([[1, 2], [2], []]);
  const ends = await shown(model, 'IfcGroup', '{members.first.Name} {members.Name.last}');
  assert.equal(ends, ['1 2', '2 2', '(no value) (no value)']);
});

test("a ruleset's own fact named last keeps its meaning", async () => {
  const text = 'facts: { last: Name }\nrules: [{ id: r, for: IfcWall, require: { fact: whole.last, equals: A } }]';
  assert.equal(prepareRulesets([{ file: 'r.yaml', text }]).rules.length, 1);
});

test('cycle agrees with a plain search on any graph', async () => {
  const graphs = fc.array(fc.uniqueArray(fc.nat(6), { maxLength: 2 }), { minLength: 7, maxLength: 7 });
  const property = fc.asyncProperty(graphs, async (members) => {
    const leadsTo = (from: number, goal: number) => {
      const reached = new Set([from]);
      for (const at of reached) members[at].forEach((next) => reached.add(next));
      return reached.has(goal);
    };
    const keys = 'find: IfcGroup, data: { back: { cycle: members } }';
    const { findings } = await reportOn(groups(members), keys);
    assert.equal(
      findings.map(({ data }) => (data.back as { name: string }[]).map(({ name }) => Number(name))),
      members.map((list, at) => list.filter((next) => leadsTo(next, at))),
    );
  });
  await fc.assert(property, { seed: 8, numRuns: 60 });
});

test('a circle of 20,000 groups ends in findings', async () => {
  const ring = Array.from({ length: 20000 }, (_, at) => [(at + 1) % 20000]);
  const { rules } = await reportOn(groups(ring), 'for: IfcGroup, require: { none: { cycle: members } }');
  assert.is(rules[0].failed, 20000);
});

test('a lost member leaves all that lead to it undecided', async () => {
  const model = groups([[1], [9], [0], []]);
  for (const condition of ['{ none: { cycle: members } }', '{ none: members+.IfcWall }']) {
    const [rule] = (await reportOn(model, `for: IfcGroup, require: ${condition}`)).rules;
    assert.equal([rule.checked, rule.notEvaluated], [1, 3], condition);
  }
  assert.equal(await shown(groups([[1, 9], []]), 'IfcGroup', '{members.first.Name}'), ['(unknown)', '(no value)']);
});

test('misuse is a mistake in the ruleset', () => {
  assert.throws(() => compile('for: IfcWall, require: { fact: Name+, exists: true }'), /repeats a step/);
  assert.throws(() => compile('for: IfcWall, require: { some: type.last }'), /picks from a list/);
  assert.throws(() => compile('for: IfcWall, require: { none: { cycle: Name } }'), /objects are needed/);
});

test('a slip in the name of a standard property earns a note, and a name of your own none', () => {
  const notes = (name: string) =>
    compile(`for: IfcWall, require: { property: ${name}, exists: true }`).notices.map(({ message }) => message);
  assert.match(notes('Pset_WallCommon.IsExtrenal')[0], 'Did you mean "IsExternal"?');
  assert.match(notes('Pset_WallComon.IsExternal')[0], 'Did you mean "Pset_WallCommon"?');
  assert.match(notes('[A.B, Qto_WallBaseQuantities.netVolume]')[0], 'Did you mean "NetVolume"?');
  const fine = ['Pset_WallCommon.Status', 'Pset_WallCommon.Colour', 'Pset_Office.Phase', 'Pset_WallCommon.IsExterna*'];
  assert.equal(fine.flatMap(notes), []);
});

test('the facts of a file', async () => {
  const header = "FILE_DESCRIPTION(('ViewDefinition [A_V2.0, B]','Option [C]'),'2;1'); FILE_SCHEMA(('IFC4'));";
  const model = buildModel({ header, lengthUnit: 'foot', elements: [{ class: 'IfcWall' }] });
  const message = '{file.schema} {file.viewDefinitions} {file.lengthUnit}';
  assert.equal(await shown(model, 'IfcWall', message), ['IFC4 A_V2.0, B 0.3048 m']);
});

test.run();
