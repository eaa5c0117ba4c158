import { filesIn } from './attribution.js';
import { elementsText, entriesOf, failsUnevaluated, fileOf, plain, waiverText } from './entries.js';
import { fingerprinter } from './fingerprint.js';
import { shortened } from './terminal.js';
import type { ElementReference, FailOn, ModelReport, Report } from './types.js';

const COLUMNS = [
  ...['Model', 'Status', 'Fails', 'Severity', 'Rule', 'Message', 'Fix', 'Group', 'Storey', 'Class', 'Name'],
  ...['GlobalId', 'Instance', 'Line', 'Other GlobalIds', 'Other elements', 'Waiver', 'Fingerprint'],
] as const;

type Cell = string | number | null | undefined;
type Row = Partial<Record<(typeof COLUMNS)[number], Cell>>;

/** Excel holds 32,767 characters in a cell. */
const LONGEST_CELL = 32_000;
/** A formula can start a cell, or follow a semicolon where a spreadsheet splits at those in spite of quotes. */
const FORMULA = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;
/** What a spreadsheet would turn into a number, date or time: a room "1.2", a storey "01", a GlobalId of digits. */
export const NUMBER_LIKE = /^(?![1-9]\d{0,10}$|0$)\d[\d\s.,:/-]*(e[+-]?\d+)?$/i;

/**
 * For spreadsheets: UTF-16 with tabs, the one form that Excel splits and decodes in every locale. In UTF-8 it splits
 * at the locale's separator, and a "sep=" line makes it ignore the byte-order mark.
 */
export function formatCsv(report: Report): Uint8Array {
  const keptAsText = (text: string): string => (NUMBER_LIKE.test(text) ? `'${text}` : text);
  return Buffer.from(
    csvOf(tableOf(report), (text) => keptAsText(asCell(text)), '\t'),
    'utf16le',
  );
}

/** For scripts: RFC 4180 in UTF-8. */
export const formatCsvUtf8 = (report: Report): string => csvOf(tableOf(report));

const asCell = (text: string): string => plain(shortened(text.trim().replace(FORMULA, "$1'"), LONGEST_CELL));

/** Rows as CSV with a byte-order mark. `guard` keeps a text on one line, and from being taken for a formula. */
export function csvOf(rows: readonly (readonly Cell[])[], guard = asCell, separator = ','): string {
  const cell = (value: Cell): string => {
    const text = typeof value === 'string' ? guard(value) : String(value ?? '');
    return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return `\uFEFF${rows.map((cells) => `${cells.map(cell).join(separator)}\r\n`).join('')}`;
}

function tableOf({ models, summary }: Report): (readonly Cell[])[] {
  const rows = models.flatMap((model) => rowsOf(model, summary.failOn));
  return [COLUMNS, ...rows.map((row) => COLUMNS.map((name) => row[name]))];
}

const yesOrNo = (holds: boolean): string => (holds ? 'yes' : 'no');

function rowsOf(model: ModelReport, failOn: FailOn): Row[] {
  if (model.error !== undefined)
    return [{ Model: model.file, Status: 'unreadable', Fails: 'yes', Message: model.error }];
  const about = ([first, ...others]: readonly ElementReference[]): Row => ({
    Model: first ? fileOf(model, first) : model.file,
    Storey: first?.storey,
    Class: first?.type,
    Name: first?.name,
    GlobalId: first?.globalId,
    Instance: first?.id,
    'Other GlobalIds': others.flatMap(({ globalId }) => globalId ?? []).join(' '),
    'Other elements': elementsText(others, 10),
  });
  const fingerprintOf = fingerprinter();
  const findings = entriesOf(model, failOn).map(({ finding, state, waiver, fails }): Row => ({
    ...about(finding.elements),
    Model: filesIn(finding).at(0) ?? model.file,
    ...(state === 'fixed' ? { Instance: null } : { Line: finding.line }),
    Status: state === 'open' ? (finding.baseline ?? state) : state,
    Fails: yesOrNo(fails),
    Severity: finding.severity,
    Rule: finding.rule,
    Message: finding.message,
    Fix: finding.fix,
    Group: finding.group,
    Waiver: waiver && waiverText(waiver),
    Fingerprint: fingerprintOf(finding),
  }));
  const unevaluated = model.rules.flatMap((rule) =>
    rule.reasons.map(({ reason, elements }): Row => ({
      ...about(elements),
      Status: 'not-evaluated',
      Fails: yesOrNo(failsUnevaluated(rule, failOn)),
      Rule: rule.id,
      Message: reason,
    })),
  );
  return [...findings, ...unevaluated];
}

/** Guards a cell of a form that is read back, in a way that the reader of sheets undoes. */
export function formCell(text: string): string {
  // A spreadsheet that expects semicolons splits at them even inside quotes, so what follows one is guarded too.
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^[=+\-@'＝＋－＠]/, "'$&")
    .replace(/;(?=[\s"]*[=+\-@])/g, '?');
}
