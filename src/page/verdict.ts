import type { Report } from '../report/types.js';
import { div, html } from './dom.js';
import { icon, type Mark } from './marks.js';
import { say } from './words.js';

const FAILS_ON = {
  error: 'This check fails if there are errors.',
  warning: 'This check fails if there are errors or warnings.',
  info: 'Any finding fails this check.',
  'not-evaluated': 'Any finding fails this check, and so does anything that was not evaluated.',
  never: 'This check was set never to fail.',
} as const;

/** The exit code in words. A pass is only called plain where everything was evaluated. */
export function verdictOf({ summary, models }: Report): { mark: Mark; title: string; text: string } {
  const { exitCode, failOn, findings, unreadableModels, baseline } = summary;
  const open = models
    .flatMap(({ rules }) => rules)
    .filter((own) => own.status === 'not-evaluated' || own.notEvaluated > 0);
  const text = [
    unreadableModels > 0 && say('{n} model could not be read.|{n} models could not be read.', { n: unreadableModels }),
    say(FAILS_ON[failOn]),
    baseline && say('Findings that remain from the baseline do not count.'),
    open.length > 0 &&
      say('{n} rule could not be evaluated in full.|{n} rules could not be evaluated in full.', { n: open.length }),
    say('Exit code {n}.', { n: exitCode }),
  ]
    .filter(Boolean)
    .join(' ');
  if (exitCode === 2) return { mark: 'error', title: say('Not completed'), text };
  if (exitCode === 1) return { mark: 'error', title: say('Failed'), text };
  const hasFindings = findings.error + findings.warning + findings.info > 0;
  if (failOn === 'never' && hasFindings) return { mark: 'info', title: say('Checked, with findings'), text };
  if (open.length > 0) return { mark: 'not-evaluated', title: say('Passed as far as evaluated'), text };
  if (summary.rules.passed + summary.rules.failed === 0)
    return { mark: 'not-applicable', title: say('No rule applied'), text };
  return { mark: 'passed', title: say(hasFindings ? 'Passed, with findings' : 'Passed'), text };
}

export function verdictBanner(report: Report): HTMLElement {
  const { mark, title, text } = verdictOf(report);
  const paragraphs = [text, ...(report.notes ?? [])].map((paragraph) => html('p', {}, paragraph));
  return div(`verdict ${mark}`, icon(mark), div('', html('h2', {}, title), paragraphs));
}
