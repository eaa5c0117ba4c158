import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { formatReport } from '../../src/index.js';
import { summarise } from '../../src/report/summary.js';
import { check } from '../../src/index.js';

export interface Node {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: Node[];
}

/** Throws unless the text is well-formed. */
export function parseXml(text: string): Node {
  const open: Node[] = [{ name: '', attributes: {}, text: '', children: [] }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const node = { name, attributes, text: '', children: [] };
    open.at(-1).children.push(node);
    open.push(node);
  });
  parser.on('text', (piece) => (open.at(-1).text += piece));
  parser.on('closetag', () => open.pop());
  parser.write(text).close();
  return open[0].children[0];
}

export const all = (node: Node, name: string): Node[] =>
  node.children.flatMap((child) => [...(child.name === name ? [child] : []), ...all(child, name)]);

export const written = async (format, report, options = {}) => formatReport(report, format, options);
export const writtenText = async (format, report) => (await written(format, report)) as string;

export function readBcf(bytes) {
  const files = unzipSync(bytes);
  const folders = Object.keys(files).filter((name) => name.endsWith('/'));
  const topics = folders.map((folder) => {
    const [markup, viewpoint] = ['markup.bcf', 'viewpoint.bcfv'].map((name) =>
      parseXml(strFromU8(files[folder + name])),
    );
    const textOf = (name) => all(markup, name)[0]?.text;
    const guidsIn = (name) =>
      all(viewpoint, name).flatMap((node) => all(node, 'Component').map(({ attributes }) => attributes.IfcGuid));
    const { Guid: guid, TopicStatus: status } = all(markup, 'Topic')[0].attributes;
    const [title, description, priority] = ['Title', 'Description', 'Priority'].map(textOf);
    const [selected, exceptions] = ['Selection', 'Exceptions'].map(guidsIn);
    const png = files[`${folder}snapshot.png`];
    return { folder, guid, status, title, description, priority, selected, exceptions, viewpoint, png };
  });
  return { files, topics };
}

export async function checkToBcf(source, options, format = 'bcf') {
  const datasets = new Map();
  const report = await check([source], { ...options, onChecked: (file, dataset) => datasets.set(file, dataset) });
  return { report, ...readBcf(await written(format, report, { datasets })) };
}

export const reportOf = (models, failOn) => ({
  version: 1,
  tool: { name: 'ifcrules', version: '1.0.0' },
  rulesets: ['own'],
  summary: summarise(models, failOn),
  models,
});

export const ruleOf = (id, status, reasons = []) => ({
  ...{ id, ruleset: 'own', description: `About ${id}.`, severity: 'error', refs: [] },
  ...{ status, checked: 1, failed: 0, notEvaluated: reasons.length, reasons },
});

export const wall = (id, name = 'Wall') => ({
  id,
  globalId: `0${String(id).padStart(21, 'w')}`,
  type: 'IfcWall',
  name,
});

export const findingOf = (rule, elements, more = {}) => ({
  ...{ rule, severity: 'error', message: 'it is wrong', line: 7, elements, data: {} },
  ...more,
});

export const modelOf = (findings, more = {}) => ({
  file: 'house.ifc',
  rules: [...new Set(findings.map(({ rule }) => rule))].map((id) => ruleOf(id, 'failed')),
  findings,
  derived: {},
  ...more,
});

/** Every text that a model, a ruleset or a waiver can bring in is this one. */
export function reportWith(text: string) {
  const one = { id: 1, globalId: text, type: 'IfcWall', name: text, storey: text };
  const surfaces = [
    {
      outer: [
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0],
      ],
      inner: [],
    },
  ];
  const finding = findingOf(text, [one, wall(2, text)], { message: text, fix: text, group: text, data: { surfaces } });
  const rule = { ...ruleOf(text, 'failed', [{ reason: text, count: 1, elements: [one] }]), description: text };
  const lackingValues = [
    { name: text, kind: 'wall', leaves: 1, type: text, with: [text], layers: [text], lacking: ['Rw'] },
  ];
  const waived = [{ ...finding, group: 'waived', waiver: { reason: text, by: text } }];
  const model = modelOf([finding], { file: `${text}.ifc`, rules: [rule], waived, derived: { lackingValues } });
  return reportOf([model, modelOf([], { file: text, error: text })], 'error');
}

export const HOSTILE = [
  '</script><img src=x onerror=alert(1)>',
  'a\u0000\u0001\u001b[31m\u007f\u0085\ufffe\uffff\r\ng evil\t\\',
  ']]> <![CDATA[ &amp; "\'',
  'lone \ud800 and \udc00',
  '=HYPERLINK("x");=1+1,=2\t=3\n=4',
  ' +1',
  '-1',
  '@SUM(1)',
  ' ',
];
