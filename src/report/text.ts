import { groupBy, SEVERITIES } from '../../engine/index.js';
import type { FormatOptions } from './formats.js';
import type { Plugin } from './plugin.js';
import { sectionsOf } from './section/build.js';
import { summarise } from './summary.js';
import { inert, painter, wrapped } from './terminal.js';
import { elementName, findingLines, listed, type View } from './text-findings.js';
import { baselineCounts, baselineLines, waivedLines } from './text-history.js';
import { sectionLines } from './text-sections.js';
import type { ModelReport, Report, Summary } from './types.js';
import { ENGLISH_WORDS, wordsOf } from './words.js';

const SHOWN_REASONS = 6;
const SHOWN_NAMES = 3;

export function formatText(report: Report, { colour, all = false, plugins = [] }: FormatOptions = {}): string {
  const [paint, words] = [painter(colour), wordsOf(report)];
  const hasBaseline = report.summary.baseline !== undefined;
  const lines = report.models.flatMap((model) => modelLines(model, { paint, all, words }, plugins, hasBaseline));
  if (report.models.length > 1) {
    const heading = words.say('All {count} models', { count: report.models.length });
    lines.push(`${paint('bold', `${heading}:`)} ${summaryLine(report.summary, words)}`);
  }
  return `${lines.join('\n').trimEnd()}\n`;
}

function modelLines(model: ModelReport, view: View, plugins: readonly Plugin[], hasBaseline: boolean): string[] {
  const { paint, all, words } = view;
  const file = paint('bold', inert(model.file));
  if (model.error !== undefined) return [file, `${paint('red', words.say('not checked'))}  ${inert(model.error)}`, ''];
  const size = model.instances === undefined ? '' : `, ${words.counted(model.instances, '{count} instance')}`;
  const baseline = hasBaseline ? baselineCounts(model) : undefined;
  return [
    `${file}  ${paint('dim', inert(model.schema ?? '') + size)}`,
    '',
    ...sectionsOf(model, plugins, words.phrasebook, { medium: 'text', all }).flatMap((own) => sectionLines(own, view)),
    ...(hasBaseline ? baselineLines(model, view) : findingLines(model.findings, model.rules, view)),
    ...waivedLines(model, view),
    ...notEvaluatedLines(model, view),
    summaryLine({ ...summarise([model], 'error'), waived: model.waived?.length, baseline }, words),
    '',
  ];
}

/** One entry for each reason, however many rules it stopped. */
function notEvaluatedLines(model: ModelReport, { paint, all, words }: View): string[] {
  const { say, counted } = words;
  const entries = model.rules.flatMap((rule) => rule.reasons.map((reason) => ({ id: rule.id, ...reason })));
  const byReason = [...groupBy(entries, (entry) => entry.reason)];
  if (byReason.length === 0) return [];
  const [reasonLimit, nameLimit] = all ? [Infinity, Infinity] : [SHOWN_REASONS, SHOWN_NAMES];
  const some = (names: string[]): string => listed(names.slice(0, nameLimit), names.length - nameLimit, words);

  const lines = byReason.slice(0, reasonLimit).flatMap(([reason, stopped]) => {
    const elements = [
      ...new Set(stopped.flatMap((entry) => entry.elements.map((element) => elementName(element, '', words)))),
    ];
    const rules = some(stopped.map((entry) => entry.id));
    const what = elements.length > 0 ? say('{rules} for {elements}', { rules, elements: some(elements) }) : rules;
    return wrapped('    - ', `${reason}: ${what}`);
  });
  const hidden = byReason.length - reasonLimit;
  const others = counted(hidden, '{count} other reason');
  const more = hidden > 0 ? [`    - ${say('and {others}; --all lists them', { others })}`] : [];
  return [paint('magenta', say('Not evaluated')), ...lines, ...more, ''];
}

export function summaryLine(summary: Summary, { say, number, counted } = ENGLISH_WORDS): string {
  const { findings, rules, unreadableModels, waived = 0, baseline } = summary;
  const found = SEVERITIES.filter((severity) => findings[severity] > 0).map((severity) =>
    counted(
      findings[severity],
      severity === 'error' ? '{count} error' : severity === 'warning' ? '{count} warning' : '{count} note',
    ),
  );
  const statuses = Object.entries(rules)
    .filter(([, count]) => count > 0)
    .map(([status, count]) => say(`{count} ${status.replace('-', ' ')}`, { count: number(count) }));
  const sentences = [
    found.join(', ') || say('No findings'),
    baseline &&
      say('Against the baseline: {new} new, {remaining} remaining, {fixed} fixed', {
        new: number(baseline.new),
        remaining: number(baseline.remaining),
        fixed: number(baseline.fixed),
      }),
    waived > 0 && counted(waived, '{count} finding waived', '{count} findings waived'),
    `${say('Rules')}: ${statuses.join(', ') || say('none ran')}`,
    unreadableModels > 0 &&
      counted(unreadableModels, '{count} model could not be read', '{count} models could not be read'),
  ];
  return `${sentences.filter(Boolean).join('. ')}.`;
}
