import { groupBy, SEVERITIES, type Phrasebook } from '../../engine/index.js';
import type { FormatOptions } from './formats.js';
import type { Plugin } from './plugin.js';
import { sectionsOf } from './section/build.js';
import { cellText, MARK_NAMES, numericColumns } from './section/parts.js';
import type { Block, Cell, Column, WordedSection } from './section/types.js';
import { summarise } from './summary.js';
import { inert, painter, shortened, table, wrapped } from './terminal.js';
import { byRule, elementName, findingLines, listed, place, severityLabel, type View } from './text-findings.js';
import type { Finding, ModelReport, Report, Summary, WaivedFinding } from './types.js';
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

const SHOWN_RULES = 8;

function baselineCounts({ findings, fixed = [] }: ModelReport): NonNullable<Summary['baseline']> {
  const remaining = findings.filter(({ baseline }) => baseline === 'remaining').length;
  return { new: findings.length - remaining, remaining, fixed: fixed.length };
}

/** The findings of a run that was compared with an earlier one: every new one, and a count of the others by rule. */
function baselineLines({ findings, fixed = [] }: ModelReport, view: View): string[] {
  const { paint, all, words } = view;
  const fresh = findings.filter(({ baseline }) => baseline !== 'remaining');
  const remaining = findings.filter(({ baseline }) => baseline === 'remaining');
  const section = (title: string, own: readonly Finding[], isWhole: boolean): string[] => {
    if (own.length === 0) return [];
    const lines = isWhole ? findingLines(own, [], { ...view, all: true }) : briefLines(own, view);
    return [`${paint('bold', title)}: ${words.number(own.length)}`, ...lines];
  };
  const gone = fixed.map((finding) => ({ ...finding, fix: undefined }));
  return [
    ...section(words.say('New since the baseline'), fresh, true),
    ...section(words.say('Remaining from the baseline'), remaining, all),
    ...section(words.say('Fixed since the baseline'), gone, all),
  ];
}

function briefLines(findings: readonly Finding[], view: View): string[] {
  const { say, number, counted } = view.words;
  const rules = byRule(findings);
  const lines = rules
    .slice(0, SHOWN_RULES)
    .map((own) => `    ${severityLabel(own[0].severity, view).label}${inert(own[0].rule)}: ${number(own.length)}`);
  if (rules.length <= SHOWN_RULES) return [...lines, ''];
  const others = counted(rules.length - SHOWN_RULES, '{count} other rule');
  return [...lines, `    ${say('and {others}; --all lists them', { others })}`, ''];
}

/** With `all`, each waived finding under its reason. Otherwise the totals count them. */
function waivedLines({ waived = [] }: ModelReport, view: View): string[] {
  const { paint, all, words } = view;
  if (!all || waived.length === 0) return [];
  const lines = [...groupBy(waived, (finding) => waiverText(finding, view))].flatMap(([waiver, own]) => [
    ...wrapped('    ', `${waiver}:`),
    ...own.flatMap((finding) => {
      const text = [finding.message, place(finding, '', words)].filter(Boolean).join(': ');
      return wrapped('      - ', `${text} [${finding.rule}]`);
    }),
  ]);
  return [`${paint('bold', words.say('Waived'))}: ${words.number(waived.length)}`, ...lines, ''];
}

function waiverText({ waiver: { reason, by, until } }: WaivedFinding, { words: { say } }: View): string {
  const terms = [by && say('by {name}', { name: by }), until && say('until {day}', { day: until })].filter(Boolean);
  return terms.length > 0 ? `${reason.trim()} (${terms.join(', ')})` : reason.trim();
}

const SHOWN_ROWS = 12;
const INDENT = '    ';

/** The headline, the overview and the table. Pictures and the details of rows are for the page. */
function sectionLines(section: WordedSection, { paint, all, words: { phrasebook: book } }: View): string[] {
  const { title, headline, overview = [], columns = [], rows = [] } = section;
  const shown = all ? rows : rows.slice(0, SHOWN_ROWS);
  const hasMarks = shown.some(({ mark }) => mark);
  const cells = shown.map(({ cells, mark }) => (hasMarks ? [...cells, mark && book.words(MARK_NAMES[mark])] : cells));
  const hidden = rows.length - shown.length;
  return [
    paint('bold', inert(title)) + (headline ? `: ${inert(headline)}` : ''),
    ...tableLines(hasMarks ? [...columns, { title: '' }] : columns, cells, book),
    ...(hidden > 0 ? [INDENT + book.say('and {count} more; --all lists them', { count: hidden })] : []),
    ...overview.flatMap((block) => blockLines(block, all, book)),
    '',
  ];
}

function blockLines(block: Block<string, number>, all: boolean, book: Phrasebook): string[] {
  const listed = (items: readonly string[]): string[] => items.flatMap((item) => wrapped(`${INDENT}- `, item));
  switch (block.type) {
    case 'text':
      return wrapped(INDENT, block.mark ? `${book.words(MARK_NAMES[block.mark])}: ${block.text}` : block.text);
    case 'result':
      return wrapped(INDENT, `${block.symbol}${block.index ?? ''} ${block.text}`);
    case 'notes':
      return listed(block.notes);
    case 'facts':
      return block.facts.flatMap(([name, value]) => (value ? wrapped(INDENT, `${name}: ${value}`) : []));
    case 'table':
      return tableLines(block.columns, block.rows, book);
    case 'bars':
      return table(
        [[block.title, '', ''], ...block.bars.map(({ name, text, note = '' }) => [name, text, note])],
        INDENT,
      );
    case 'cards':
      return table([[block.title, ''], ...block.cards.map(({ name, note = '' }) => [name, note])], INDENT);
    case 'group':
      if (block.folded !== undefined && !all) return [];
      return [
        ...(block.folded ? wrapped(INDENT, block.folded) : []),
        ...block.blocks.flatMap((own) => blockLines(own, all, book)),
      ];
    default:
      return [];
  }
}

function tableLines(
  columns: readonly Column<string>[],
  rows: readonly (readonly Cell<string>[])[],
  book: Phrasebook,
): string[] {
  if (rows.length === 0) return [];
  const texts = [columns.map(({ title }) => title), ...rows].map((row) =>
    columns.map((column, at) => {
      const cell = row[at];
      const tag = typeof cell === 'object' && cell?.tag ? ` (${cell.tag})` : '';
      return shortened(cellText(cell, column, book), column.width ?? Infinity) + tag;
    }),
  );
  const numeric = numericColumns(columns, rows);
  return table(
    texts,
    INDENT,
    [...columns.keys()].filter((at) => !numeric.includes(at)),
  );
}
