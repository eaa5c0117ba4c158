import type { Phrasebook } from '../../engine/index.js';
import { cellText, MARK_NAMES, numericColumns } from './section/parts.js';
import type { Block, Cell, Column, WordedSection } from './section/types.js';
import { inert, shortened, table, wrapped } from './terminal.js';
import type { View } from './text-findings.js';

const SHOWN_ROWS = 12;
const INDENT = '    ';

/** The headline, the overview and the table. Pictures and the details of rows are for the page. */
export function sectionLines(section: WordedSection, { paint, all, words: { phrasebook: book } }: View): string[] {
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
