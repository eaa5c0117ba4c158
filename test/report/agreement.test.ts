import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { FAIL_ON } from '../../src/report/summary.js';
import { all, findingOf, modelOf, parseXml, readBcf, reportOf, ruleOf, wall, written, writtenText } from './support.js';

const rule = fc.record({
  found: fc.array(
    fc.record({
      severity: fc.constantFrom('error', 'warning', 'info'),
      standing: fc.constantFrom('new', 'remaining', 'waived', 'fixed'),
    }),
    { maxLength: 2 },
  ),
  unevaluated: fc.constantFrom(undefined, undefined, [], [wall(99)]),
  otherwise: fc.constantFrom('passed', 'not-applicable'),
});
const run = fc.record({
  models: fc.array(fc.option(fc.array(rule, { maxLength: 3 }), { freq: 9 }), { minLength: 1, maxLength: 2 }),
  failOn: fc.constantFrom(...FAIL_ON),
  hasBaseline: fc.boolean(),
});

function build({ models, failOn, hasBaseline }) {
  const built = models.map((rules, index) => {
    const file = `model-${index}.ifc`;
    if (!rules) return modelOf([], { file, error: `${file} is cut off` });
    const having = (...standings) =>
      rules.flatMap(({ found }, at) =>
        found.flatMap(({ severity, standing }, id) => {
          const baseline = hasBaseline && standings.length > 1 ? standing : undefined;
          return standings.includes(standing) ? findingOf(`r${at}`, [wall(id)], { severity, baseline }) : [];
        }),
      );
    const findings = having('new', 'remaining');
    return modelOf(findings, {
      file,
      rules: rules.map(({ unevaluated: elements, otherwise }, at) => {
        const status = findings.some((one) => one.rule === `r${at}`)
          ? 'failed'
          : elements
            ? 'not-evaluated'
            : otherwise;
        return ruleOf(`r${at}`, status, elements ? [{ reason: `reason ${index}.${at}`, count: 1, elements }] : []);
      }),
      waived: having('waived').map((finding) => ({ ...finding, waiver: { reason: 'agreed' } })),
      fixed: hasBaseline ? having('fixed') : undefined,
    });
  });
  return reportOf(built, failOn);
}

const forAnyRun = (predicate, numRuns = 300) =>
  fc.assert(fc.asyncProperty(run.map(build), predicate), { seed: 20261221, numRuns });
const reasonsIn = ({ models }) => models.flatMap(({ rules }) => rules.flatMap(({ reasons }) => reasons));
const countOf = ({ models }, list) => models.flatMap((model) => model[list] ?? []).length;

test('failing on what was not evaluated holds for a rule whose findings all remain from the baseline', () => {
  const rules = [{ found: [{ severity: 'error', standing: 'remaining' }], unevaluated: [wall(99)] }];
  const exitCodeOf = (failOn) => build({ models: [rules], failOn, hasBaseline: true }).summary.exitCode;
  assert.equal(['info', 'not-evaluated'].map(exitCodeOf), [0, 1]);
});

test('JUnit fails and errs as the exit code does, and passes no rule without a verdict', () =>
  forAnyRun(async (report) => {
    const text = await writtenText('junit', report);
    const root = parseXml(text);
    for (const node of [root, ...root.children]) {
      const { tests, failures, errors, skipped } = node.attributes;
      const counts = ['testcase', 'failure', 'error', 'skipped'].map((name) => all(node, name).length);
      assert.equal([tests, failures, errors, skipped].map(Number), counts);
    }
    assert.is(all(root, 'error').length > 0 ? 2 : all(root, 'failure').length > 0 ? 1 : 0, report.summary.exitCode);
    for (const { reason } of reasonsIn(report)) {
      const owner = all(root, 'testcase').find((node) => JSON.stringify(node).includes(reason));
      assert.match(owner.children[0].name, /^(skipped|failure)$/);
    }
  }));

test("the exit code follows from SARIF's levels, suppressions, baseline states and notifications", () =>
  forAnyRun(async (report) => {
    const [{ results, invocations }] = JSON.parse(await writtenText('sarif', report)).runs;
    const [{ exitCode, executionSuccessful, toolExecutionNotifications: notes }] = invocations;
    const { failOn } = report.summary;
    const levels = ['error', 'warning', 'note'].slice(0, { never: 0, error: 1, warning: 2 }[failOn] ?? 3);
    const present = results.filter((one) => !one.suppressions?.length && one.baselineState !== 'absent');
    const failing = present.filter((one) => levels.includes(one.level) && one.baselineState !== 'unchanged');
    const hasFailed = failing.length > 0 || notes.some(({ level }) => level === 'error');
    assert.equal([exitCode, !executionSuccessful ? 2 : hasFailed ? 1 : 0], Array(2).fill(report.summary.exitCode));
    assert.equal(
      results.filter(({ properties }) => properties.failsRun),
      failing,
    );
    assert.is(present.length, countOf(report, 'findings'));
    assert.is(results.filter(({ suppressions }) => suppressions?.length).length, countOf(report, 'waived'));
    assert.is(results.filter(({ baselineState }) => baselineState === 'absent').length, countOf(report, 'fixed'));
    for (const { reason } of reasonsIn(report)) assert.match(JSON.stringify(notes), reason);
  }));

test('CSV marks the rows that fail the run', () =>
  forAnyRun(async (report) => {
    const rows: Record<string, string>[] = parse(await writtenText('csv-utf8', report), { bom: true, columns: true });
    const having = (...statuses) => rows.filter(({ Status }) => statuses.includes(Status));
    const hasFailed = rows.some(({ Fails }) => Fails === 'yes');
    assert.is(having('unreadable').length > 0 ? 2 : hasFailed ? 1 : 0, report.summary.exitCode);
    assert.equal(
      [having('open', 'new', 'remaining'), having('waived'), having('fixed')].map(({ length }) => length),
      ['findings', 'waived', 'fixed'].map((list) => countOf(report, list)),
    );
    assert.equal(
      having('not-evaluated').map(({ Message }) => Message),
      reasonsIn(report).map(({ reason }) => reason),
    );
  }));

test('BCF gives a high priority exactly where the run fails', () =>
  forAnyRun(async (report) => {
    const { topics } = readBcf(await written('bcf', report));
    const open = topics.filter(({ status }) => status === 'Open');
    assert.is(
      topics.some(({ priority }) => priority === 'High'),
      report.summary.exitCode > 0,
    );
    for (const { reason } of reasonsIn(report)) assert.ok(open.some(({ description }) => description.includes(reason)));
    assert.is(
      open.flatMap(({ description }) => description.match(/, line 7/g) ?? []).length,
      countOf(report, 'findings'),
    );
  }, 25));

test.run();
