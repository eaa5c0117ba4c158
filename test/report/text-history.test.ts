import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { summarise } from '../../src/report/summary.js';
import { formatText } from '../../src/report/text.js';
import type { Finding, ModelReport, Report } from '../../src/report/types.js';

const finding = (rule: string, id: number, baseline?: Finding['baseline']): Finding => ({
  rule,
  severity: 'error',
  message: `bad ${rule}`,
  fix: 'Mend it.',
  elements: [{ id, globalId: null, type: 'IfcDoor', name: `D${id}` }],
  data: {},
  baseline,
});

function linesOf(parts: Partial<ModelReport>, { all = false, language = 'en' } = {}) {
  const model = { file: 'a.ifc', rules: [], findings: [], derived: {}, ...parts };
  const baseline = parts.fixed && { new: 0, remaining: 0, fixed: 0 };
  const summary = { ...summarise([model], 'error'), baseline };
  const tool = { name: 'ifcrules', version: '0' } as const;
  const report: Report = { version: 1, tool, rulesets: [], language, summary, models: [model] };
  return formatText(report, { all }).split('\n').filter(Boolean).slice(1);
}

const compared = {
  findings: [...[1, 2, 3, 4].map((id) => finding('width', id, 'new')), finding('tag', 5, 'remaining')],
  fixed: [finding('name', 6), finding('name', 7)],
};

test('a baseline run names every new finding, and counts the others by rule', () => {
  assert.equal(linesOf(compared), [
    'New since the baseline: 4',
    'error   bad width  [width]',
    '    "D1" #1, "D2" #2, "D3" #3, "D4" #4',
    '    Fix: Mend it.',
    'Remaining from the baseline: 1',
    '    error   tag: 1',
    'Fixed since the baseline: 2',
    '    error   name: 2',
    '5 errors. Against the baseline: 4 new, 1 remaining, 2 fixed. Rules: none ran.',
  ]);
});

test('"all" names remaining and fixed findings too, the fixed without advice', () => {
  assert.equal(linesOf(compared, { all: true }).slice(4, -1), [
    'Remaining from the baseline: 1',
    'error   bad tag  [tag]',
    '    "D5" #5',
    '    Fix: Mend it.',
    'Fixed since the baseline: 2',
    'error   bad name  [name]',
    '    "D6" #6, "D7" #7',
  ]);
});

test('waived findings are counted, and with "all" listed under their reasons', () => {
  const waived = [
    { ...finding('width', 1), waiver: { reason: 'A hatch\u001b[2J', by: 'QA', until: '2030-01-31' } },
    { ...finding('tag', 2), waiver: { reason: 'Existing' } },
  ];
  assert.equal(linesOf({ waived }), ['No findings. 2 findings waived. Rules: none ran.']);
  assert.equal(linesOf({ waived }, { all: true }).slice(0, -1), [
    'Waived: 2',
    '    A hatch\ufffd[2J (by QA, until 2030-01-31):',
    '      - bad width: "D1" #1 [width]',
    '    Existing:',
    '      - bad tag: "D2" #2 [tag]',
  ]);
});

test('a German count has no comma, which would read as a decimal one', () => {
  const findings = Array.from({ length: 1234 }, (_, id) => finding('tag', id));
  assert.is(linesOf({ findings }).at(-1), '1,234 errors. Rules: none ran.');
  assert.is(linesOf({ findings }, { language: 'de' }).at(-1), '1\u00a0234 Fehler. Regeln: keine ausgeführt.');
});

test.run();
