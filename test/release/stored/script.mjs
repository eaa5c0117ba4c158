import { readFileSync } from 'node:fs';
import * as ifcrules from 'ifcrules';
import office from './plugin.mjs';

const { check, convert, convertIds, enrich, formatReport, prepareRulesets, readBaseline, testExamples } = ifcrules;
const said = {};

const text = `
parameters: { least: 1 m }
rules:
  - id: own/width
    for: IfcWindow
    require: { attribute: OverallWidth, atLeast: $least }
    examples: { pass: [{ OverallWidth: 2 m }], fail: [{ OverallWidth: 1 m }] }
`;
const rulesets = prepareRulesets([{ file: 'own.yaml', text }], { parameters: { least: '1.5 m' } });
const datasets = new Map();
const stages = new Set();
const report = await check([{ file: 'memory.ifc', content: readFileSync('house.ifc') }], {
  rulesets,
  failOn: 'warning',
  onProgress: ({ stage }) => stages.add(stage),
  onChecked: (file, dataset) => datasets.set(file, dataset),
});
said.summary = report.summary;
said.finding = report.models[0].findings[0];
said.stages = ['reading', 'own/width'].filter((stage) => stages.has(stage));
said.json = JSON.parse(ifcrules.formatJson(report)).models[0].file;
said.text = ifcrules.formatText(report, { colour: false, all: true }).includes('own/width');
said.sarif = JSON.parse(String(await formatReport(report, 'sarif', { datasets }))).runs[0].results.length;
said.examples = (await testExamples(rulesets)).passed;

const [model] = datasets.get('memory.ifc').models;
const [wall] = ifcrules.instancesOf(model, 'IfcWall');
said.wall = {
  name: ifcrules.attributeValue(wall, 'Name'),
  storey: ifcrules.storeyOf(wall).text('Name'),
  hasType: ifcrules.typeOf(wall) !== undefined,
  u: ifcrules.amountOf(ifcrules.findProperty(wall, 'Pset_WallCommon', 'ThermalTransmittance').value),
};

const baseline = await readBaseline('baseline.json');
said.baseline = (await check(['house.ifc'], { rulesets: ['ifcrules.yaml'], baseline })).summary.baseline;
said.unreadable = (await check(['absent.ifc'])).summary.exitCode;

try {
  prepareRulesets([{ file: 'wrong.yaml', text: 'rules:\n  - { id: a, find: IfcWal }' }]);
} catch (error) {
  const [{ file, line, column }] = error.problems;
  said.mistake = { isRulesetError: error instanceof ifcrules.RulesetError, file, line, column };
}

const { content, summary } = await enrich('house.ifc', { rulesets: ['office.yaml'], plugins: [office] });
said.enriched = { totals: summary.totals, isTagged: Buffer.from(content).includes("'W1'") };
said.enrichText = ifcrules.formatEnrichSummary(summary).includes('office/tag');

const converted = await convert('road.xml', { to: 'ifc4x3' });
const road = await check([{ file: 'road.ifc', content: converted.content }], { rulesets: ['alignment'] });
said.road = road.models[0].derived.alignments.map(({ name, length }) => ({ name, length }));
said.ids = Object.keys(await convertIds('doors.ids')).sort();

console.log(JSON.stringify(said));
