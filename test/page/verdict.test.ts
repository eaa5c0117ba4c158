import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { browserTest } from '../support/browser.js';
import { formatHtml } from '../../src/report/html/index.js';
import { findingOf, modelOf, reportOf, ruleOf, wall } from '../report/support.js';
import { pageOpener, textOf } from './support.js';

const open = pageOpener(test, { webgl: false });

const passed = { ...ruleOf('a', 'passed'), ruleset: 'basics', checked: 1 };
const failed = ruleOf('b', 'failed');
const reasons = [{ reason: 'no values', count: 1, elements: [] }];
const undecided = { ...ruleOf('c', 'not-evaluated', reasons), ruleset: 'limits', checked: 0 };
const finding = (more) => findingOf('b', [wall(1)], more);

const CASES = [
  ['Passed', [], { rules: [passed] }],
  ['Incomplete', [], { rules: [passed, undecided] }, /^Nothing of limits could be evaluated\. 1 rule could not/],
  ['Incomplete', [], { rules: [passed, { ...undecided, checked: 3 }] }, /^1 rule could not be evaluated in full/],
  ['Incomplete, with findings', [finding({ severity: 'warning' })], { rules: [failed, undecided] }],
  ['Earlier findings remain', [finding({ severity: 'error', baseline: 'remaining' })], { rules: [failed], fixed: [] }],
  ['Passed, with waivers', [], { rules: [passed], waived: [finding({ waiver: { reason: 'agreed' } })] }],
];

browserTest(test, 'exit code 0 is only called a plain pass where it is one', async () => {
  for (const [title, findings, more, text = /./] of CASES) {
    await open(await formatHtml(reportOf([modelOf(findings, more)], 'error')), async (page) => {
      assert.equal([await textOf(page, '.verdict h2'), await textOf(page, '.pill')], [title, title]);
      assert.match(await textOf(page, '.verdict p'), text);
      assert.match(await textOf(page, '.verdict p'), /Exit code 0\.$/);
    });
  }
});

browserTest(test, 'a rule that passes by a waiver is not stated as met', async () => {
  const rules = [{ ...ruleOf('b', 'passed'), description: 'Walls are named.', waived: 1 }];
  const model = modelOf([], { rules, waived: [finding({ waiver: { reason: 'agreed' } })] });
  await open(await formatHtml(reportOf([model], 'error')), async (page) => {
    await page.locator('.ruleset').click();
    assert.match(await textOf(page, '.rules'), 'Not met, but waived: Walls are named.');
  });
});

test.run();
