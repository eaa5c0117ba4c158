import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { findCycles } from '../../src/ifc/consistency/cycles.js';
import { checkConsistency } from '../../src/ifc/consistency/index.js';
import { parseModel } from '../../src/ifc/model.js';
import { check, enrich, prepareRulesets, shippedRulesets } from '../../src/index.js';
import { guid, stepText } from '../step/step-text.js';

const HOUSE = readFileSync(packagePath('fixtures', 'sample-house.ifc'), 'utf8');
const house = parseModel(HOUSE, 'house.ifc');
const [wall, other] = house.ofClass('IfcWall');
const [storey, building, axes, point, set] = [
  'BuildingStorey',
  'Building',
  'Axis2Placement3D',
  'CartesianPoint',
  'PropertySet',
].map((name) => house.ofClass(`Ifc${name}`)[0].id);
const body = wall.one('Representation')!.one('Representations')!;
const solid = body.one('Items')!;
const placement = wall.one('ObjectPlacement')!.id;

const added = (text: string, ...lines: string[]) => text.replace('DATA;\n', `DATA;\n${lines.join('\n')}\n`);
const changed = (id: number, from: string | RegExp, to: string, ...lines: string[]) =>
  added(
    HOUSE.replace(new RegExp(`^#${id}=.*`, 'm'), (line) => line.replace(from, to)),
    ...lines,
  );
const asBody = (...lines: string[]) => changed(body.id, `#${solid.id}`, '#1', ...lines);
const relation = (id: number, name: string, whole: number, part: number) =>
  `#${id}=IFCREL${name}(${guid(id)},$,$,$,#${whole},(#${part}));`;

/** Each model, the circle that it has, and whether that leaves the first wall without a shape. */
const CYCLES: Record<string, [string, number[], boolean]> = {
  placements: [
    changed(placement, /\(#\d+/, '(#1', `#1=IFCLOCALPLACEMENT(#${placement},#${axes});`),
    [1, placement],
    true,
  ],
  aggregation: [
    added(HOUSE, relation(1, 'AGGREGATES', wall.id, other.id), relation(2, 'AGGREGATES', other.id, wall.id)),
    [wall.id, 2, other.id, 1],
    false,
  ],
  nesting: [added(HOUSE, relation(1, 'NESTS', wall.id, wall.id)), [wall.id, 1], false],
  containment: [
    added(HOUSE, `#1=IFCRELCONTAINEDINSPATIALSTRUCTURE(${guid(1)},$,$,$,(#${building}),#${storey});`),
    [building, 1, storey, house.byId(storey)!.one('Decomposes')!.id],
    false,
  ],
  'mapped items': [
    asBody(
      '#1=IFCMAPPEDITEM(#2,#3);',
      `#2=IFCREPRESENTATIONMAP(#${axes},#${body.id});`,
      `#3=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#${point},$,$);`,
    ),
    [1, 2, body.id],
    true,
  ],
  'boolean operands': [
    asBody(`#1=IFCBOOLEANRESULT(.UNION.,#2,#${solid.id});`, '#2=IFCBOOLEANRESULT(.UNION.,#1,#1);'),
    [1, 2],
    true,
  ],
  'composite curves': [
    changed(
      solid.id,
      /\(#\d+/,
      '(#3',
      '#1=IFCCOMPOSITECURVE((#2),.F.);',
      '#2=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#1);',
      '#3=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#1);',
    ),
    [1, 2],
    true,
  ],
  'complex properties': [changed(set, '(#', '(#1,#', "#1=IFCCOMPLEXPROPERTY('A',$,'B',(#1));"), [1], false],
  'classification references': [
    added(
      HOUSE,
      "#1=IFCCLASSIFICATIONREFERENCE($,'A',$,#2,$,$);",
      "#2=IFCCLASSIFICATIONREFERENCE($,'B',$,#1,$,$);",
      `#3=IFCRELASSOCIATESCLASSIFICATION(${guid(3)},$,$,$,(#${wall.id}),#1);`,
    ),
    [1, 2],
    false,
  ],
  'unit definitions': [
    changed(
      house.ofClass('IfcUnitAssignment')[0].id,
      /\(\(#\d+/,
      '((#1',
      "#1=IFCCONVERSIONBASEDUNIT(#3,.LENGTHUNIT.,'foot',#2);",
      '#2=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3),#1);',
      '#3=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);',
    ),
    [1, 2],
    true,
  ],
};

const names = [...shippedRulesets().keys()];
const checking = prepareRulesets(names.filter((name) => !name.startsWith('enrich-')));
const enriching = prepareRulesets(names.filter((name) => name.startsWith('enrich-')));
const sizes = prepareRulesets([
  { file: 'size.yaml', text: 'rules: [{ id: size, for: IfcWall, require: { fact: volume, above: 0 } }]' },
]);
const crashes = (rules) =>
  rules
    .flatMap(({ reasons }) => reasons.map(({ reason }) => reason))
    .filter((reason) => /failed \(|crashed|longer than/.test(reason));

for (const [name, [content, circle, losesShape]] of Object.entries(CYCLES)) {
  test(`a cycle in ${name} is one finding, and stops no ruleset`, async () => {
    const source = { file: 'a.ifc', content };
    const [{ findings, rules }] = (await check([source], { rulesets: checking })).models;
    const found = findings.filter(({ rule }) => rule === 'schema/cycle').map(({ data }) => data.found);
    assert.equal(found, [[...circle, circle[0]].map((id) => `#${id}`).join(' → ')]);
    assert.equal(crashes(rules), []);

    const [size] = (await check([source], { rulesets: sizes })).models[0].rules;
    assert.is(size.status, losesShape ? 'not-evaluated' : 'passed');

    const enriched = await enrich(source, { rulesets: enriching });
    assert.equal(crashes(enriched.summary.rules), []);
    const faults = checkConsistency(parseModel(enriched.content, 'b.ifc'));
    assert.is(faults.filter(({ kind }) => kind === 'cycle').length, 1);
  });
}

test('a long chain is no cycle, and a long cycle needs no deep stack', () => {
  const chain = (first: string) => [
    '#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);',
    `#3=IFCLOCALPLACEMENT(${first},#2);`,
    ...Array.from({ length: 50_000 }, (_, index) => `#${index + 4}=IFCLOCALPLACEMENT(#${index + 3},#2);`),
  ];
  const faultsOf = (first: string) =>
    checkConsistency(parseModel(stepText(chain(first)), 'a.ifc')).map(({ found }) => found);
  assert.equal(faultsOf('$'), []);
  assert.equal(faultsOf('#50003'), ['#3 → #50003 → #50002 → #50001 → #50000 → #49999 → … → #3']);
});

test('circles are found exactly where a graph cannot be sorted, and each is real', () => {
  const graphs = fc.array(fc.tuple(fc.nat(7), fc.nat(7)), { maxLength: 12 });
  fc.assert(
    fc.property(graphs, (links) => {
      let left = links;
      for (let round = 0; round < 8; round++) left = left.filter(([, end]) => left.some(([start]) => start === end));
      const cycles = findCycles(links.flat(), 8);
      assert.is(cycles.length > 0, left.length > 0);
      for (const rows of cycles)
        rows.forEach((row, at) => assert.ok(links.some(([a, b]) => a === row && b === rows[(at + 1) % rows.length])));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.run();
