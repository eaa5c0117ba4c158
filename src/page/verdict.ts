import { groupBy } from '../../engine/group-by.js';
import { phrase } from '../../engine/language/phrase.js';
import type { ModelReport, Report, RuleReport } from '../report/types.js';
import { div, html } from './dom.js';
import { icon, type Mark } from './marks.js';
import { counted, fileName, say, some, words } from './words.js';

const FAILS_ON = {
  error: phrase`This check fails if there are errors.`,
  warning: phrase`This check fails if there are errors or warnings.`,
  info: phrase`Any finding fails this check.`,
  'not-evaluated': phrase`Any finding fails this check, and so does anything that was not evaluated.`,
  never: phrase`This check was set never to fail.`,
} as const;

export const isOpen = ({ status, notEvaluated }: RuleReport): boolean => status === 'not-evaluated' || notEvaluated > 0;

const hasVerdict = ({ status, checked }: RuleReport): boolean =>
  checked > 0 || status === 'passed' || status === 'failed';

/** The rulesets that had something to judge in this model, and judged none of it. */
function undecidedIn({ rules }: ModelReport): string[] {
  const rulesets = [...groupBy(rules, ({ ruleset }) => ruleset)];
  return rulesets.filter(([, own]) => own.some(isOpen) && !own.some(hasVerdict)).map(([name]) => name);
}

/** The exit code in words. Only a check in which everything was evaluated is called passed. */
export function verdictOf({ summary, models }: Report): { mark: Mark; title: string; text: string } {
  const { exitCode, failOn, findings, unreadableModels, baseline } = summary;
  const open = models.flatMap(({ rules }) => rules).filter(isOpen);
  const undecided = models.flatMap((model) =>
    undecidedIn(model).map((name) => (models.length > 1 ? `${name} (${fileName(model.file)})` : name)),
  );
  const text = [
    unreadableModels > 0 &&
      counted(unreadableModels, '{count} model could not be read.', '{count} models could not be read.'),
    undecided.length > 0 && say('Nothing of {rulesets} could be evaluated.', { rulesets: some(undecided) }),
    open.length > 0 &&
      counted(
        open.length,
        '{count} rule could not be evaluated in full.',
        '{count} rules could not be evaluated in full.',
      ),
    open.length > 0 && exitCode === 0 && say('The model may or may not meet what was not evaluated.'),
    words(FAILS_ON[failOn]),
    baseline && say('Findings that remain from the baseline do not count.'),
    say('Exit code {count}.', { count: exitCode }),
  ]
    .filter(Boolean)
    .join(' ');
  if (exitCode === 2) return { mark: 'error', title: say('Not completed'), text };
  if (exitCode === 1) return { mark: 'error', title: say('Failed'), text };
  const hasFindings = findings.error + findings.warning + findings.info > 0;
  if (open.length > 0)
    return { mark: 'not-evaluated', title: hasFindings ? say('Incomplete, with findings') : say('Incomplete'), text };
  if (failOn === 'never' && hasFindings) return { mark: 'info', title: say('Checked, with findings'), text };
  if (summary.rules.passed + summary.rules.failed === 0)
    return { mark: 'not-applicable', title: say('No rule applied'), text };
  // A baseline keeps findings from failing the run, but the model is no better for that.
  if (baseline?.remaining) return { mark: 'warning', title: say('Earlier findings remain'), text };
  if (hasFindings) return { mark: 'passed', title: say('Passed, with findings'), text };
  return { mark: 'passed', title: summary.waived ? say('Passed, with waivers') : say('Passed'), text };
}

export function verdictBanner(report: Report): HTMLElement {
  const { mark, title, text } = verdictOf(report);
  const paragraphs = [text, ...(report.notes ?? [])].map((paragraph) => html('p', {}, paragraph));
  return div(`verdict ${mark}`, icon(mark), div('', html('h2', {}, title), paragraphs));
}
