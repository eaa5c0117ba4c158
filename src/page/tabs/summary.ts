import { groupBy } from '../../../engine/group-by.js';
import type { RuleStatus } from '../../../engine/index.js';
import type { RuleReport } from '../../report/types.js';
import type { Page, Pane } from '../contract.js';
import { button, disclosure, div, html, span, table, type Child } from '../dom.js';
import type { Filters } from '../filters.js';
import { icon, markName, statusName } from '../marks.js';
import { SEVERITIES, type ModelView } from '../model-view.js';
import { isOpen, verdictBanner } from '../verdict.js';
import { decimal, dotted, findingCount, say, some } from '../words.js';

const STATUSES: readonly RuleStatus[] = ['failed', 'not-evaluated', 'passed', 'not-applicable'];
const [MOST_RULES, MOST_REASONS] = [5, 8];

const COUNTED: Record<RuleStatus, (count: number) => string> = {
  failed: (count) => say('{count} failed', { count }),
  'not-evaluated': (count) => say('{count} not evaluated', { count }),
  passed: (count) => say('{count} passed', { count }),
  'not-applicable': (count) => say('{count} not applicable', { count }),
};

const outcomeName = (status: RuleStatus): string => (status === 'failed' ? say('Failed') : markName(status));

export function summaryPane(page: Page): Pane {
  const { report, views, view } = page;
  const content = [
    verdictBanner(report),
    views.length > 1 && [modelTable(page), html('h2', { class: 'model' }, view.title)],
    modelSummary(view, page, false),
  ];
  return {
    node: html('div', { class: 'summary', tabindex: 0, role: 'region', 'aria-label': say('Summary') }, content),
  };
}

export function modelTable(page: Page): HTMLElement {
  const rows = page.views.map((view) => {
    const { error, findings, rules } = view.report;
    const counts = SEVERITIES.map((severity) => findings.filter((finding) => finding.severity === severity).length);
    return [
      [button('link', () => page.open('summary', view), view.title), error !== undefined && div('muted', error)],
      ...[...counts, rules.filter(isOpen).length].map((count) => (error === undefined ? decimal(count) : '–')),
    ];
  });
  return table(
    [say('Model'), say('Errors'), say('Warnings'), say('Notes'), say('Rules not evaluated')],
    rows,
    [1, 2, 3, 4],
  );
}

/** On paper, nothing is folded away. */
export function modelSummary(view: ModelView, page: Page, isPrinted: boolean): Child {
  const { error, rules, findings, waived = [], fixed = [] } = view.report;
  if (error !== undefined) return html('p', { class: 'line' }, icon('error'), `${say('Not checked')}: ${error}`);
  const tile = (n: number, label: Child, filters: Partial<Filters>): HTMLElement =>
    button('tile', () => page.showFindings(filters), span('figure', decimal(n)), span('line', label));
  const compared = (['new', 'remaining'] as const).map((status) =>
    tile(findings.filter(({ baseline }) => baseline === status).length, statusName(status), { status }),
  );
  const names = { error: say('Errors'), warning: say('Warnings'), info: say('Notes') };
  return [
    div(
      'tiles',
      SEVERITIES.map((severity) =>
        tile(findings.filter((own) => own.severity === severity).length, [icon(severity), names[severity]], {
          severity,
        }),
      ),
      page.report.summary.baseline && [compared, tile(fixed.length, statusName('fixed'), { status: 'fixed' })],
      waived.length > 0 && tile(waived.length, statusName('waived'), { status: 'waived' }),
    ),
    html('h2', {}, say('Rules by ruleset')),
    div(
      'key',
      STATUSES.map((status) => span('key-entry', span(`swatch ${status}`), outcomeName(status))),
    ),
    [...groupBy(rules, ({ ruleset }) => ruleset)].map(([name, own]) => {
      const list = (): HTMLElement => ruleList(own, view, page);
      return isPrinted
        ? [div('ruleset', rulesetLine(name, own)), list()]
        : disclosure(div('ruleset', rulesetLine(name, own)), list);
    }),
    !isPrinted && failedList(view, page),
    reasonList(view, isPrinted),
  ];
}

function rulesetLine(name: string, rules: readonly RuleReport[]): Child {
  const counts = STATUSES.map((status) => [status, rules.filter((rule) => rule.status === status).length] as const);
  const present = counts.filter(([, n]) => n > 0);
  const shares = present.map(([status, n]) => {
    const share = span(status);
    share.style.flexGrow = String(n);
    return share;
  });
  const words = present.map(([status, n]) => COUNTED[status](n));
  return [span('name', name), span('muted', dotted(...words)), span('shares', shares)];
}

/** The gravest first, then those with the most findings. */
function failedList(view: ModelView, page: Page): Child {
  const failed = view.report.rules
    .filter(({ status }) => status === 'failed')
    .map((rule) => ({ ...rule, severity: view.gravestOf(rule) }))
    .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || b.failed - a.failed);
  const rest = failed.splice(MOST_RULES);
  return (
    failed.length > 0 && [
      html('h2', {}, say('Requirements that are not met')),
      ruleList(failed, view, page),
      rest.length > 0 && disclosure(say('and {count} more', { count: rest.length }), () => ruleList(rest, view, page)),
    ]
  );
}

/** A description alone reads as a statement of fact, so it only stands alone where it is one. */
function leadOf({ status, waived }: RuleReport): string | undefined {
  if (status === 'passed') return waived ? say('Not met, but waived') : undefined;
  return status === 'failed' ? say('Not met') : markName(status);
}

function ruleList(rules: readonly RuleReport[], view: ModelView, page: Page): HTMLElement {
  const items = STATUSES.flatMap((status) => rules.filter((rule) => rule.status === status)).map((rule) => {
    const { id, description, status, failed, checked, notEvaluated, waived = 0 } = rule;
    const outcome = [
      failed > 0 && button('link', () => page.showFindings({ rule: id }), findingCount(failed)),
      waived > 0 &&
        button(
          'link',
          () => page.showFindings({ rule: id, status: 'waived' }),
          `${decimal(waived)} ${statusName('waived')}`,
        ),
      checked > 0 && span('muted', say('{count} checked', { count: checked })),
      notEvaluated > 0 && span('unevaluated', COUNTED['not-evaluated'](notEvaluated)),
    ];
    const lead = leadOf(rule);
    const text = div('', div('', lead && html('strong', {}, `${lead}: `), description), div('muted', id));
    return html('li', {}, icon(status === 'failed' ? view.gravestOf(rule) : status), text, div('outcome', outcome));
  });
  return html('ul', { class: 'rules' }, items);
}

/** One entry for each reason, however many rules it stopped. */
function reasonList(view: ModelView, isPrinted: boolean): Child {
  const { rules } = view.report;
  const stops = rules.flatMap(({ id, reasons }) => reasons.map((reason) => ({ id, ...reason })));
  const byReason = [...groupBy(stops, ({ reason }) => reason)];
  const listOf = (own: typeof byReason): HTMLElement =>
    html(
      'ul',
      { class: 'rules' },
      own.map(([reason, stopped]) => {
        const names = [...new Set(stopped.flatMap(({ elements }) => elements.map((own) => view.nameOf(own))))];
        const details = [some(stopped.map(({ id }) => id)), some(names)].map((line) => div('muted', line));
        return html('li', {}, icon('not-evaluated'), div('', div('reason', reason), details));
      }),
    );
  const rest = isPrinted ? [] : byReason.splice(MOST_REASONS);
  return (
    byReason.length > 0 && [
      html('h2', {}, say('Not evaluated, and why')),
      listOf(byReason),
      rest.length > 0 && disclosure(say('and {count} more', { count: rest.length }), () => listOf(rest)),
    ]
  );
}
