import { cellText, numericColumns } from '../../report/section/parts.js';
import type { Bar, Block, Card, Cell, Column, Mark, Tie } from '../../report/section/types.js';
import type { Page } from '../contract.js';
import { button, disclosure, div, facts, html, span, swatch, table, type Child } from '../dom.js';
import { icon } from '../marks.js';
import type { Entry, ModelView } from '../model-view.js';
import { phrasebook } from '../words.js';
import { drawingOf, figure, figureOf, type Setting } from './figures.js';

export interface BlockSetting extends Setting {
  readonly page: Page;
  /** On paper, nothing is folded away. */
  readonly isPrinted?: boolean;
  /** The value that the cards filter by. */
  readonly filter?: { readonly value: string; set(value: string): void };
}

export function settingOf(page: Page, view: ModelView, chosen?: Tie<string, number>): BlockSetting {
  return { page, view, chosen, onFinding: (item: Entry) => page.choose({ kind: 'finding', item }) };
}

export function blocksOf(blocks: readonly Block<string, number>[] = [], setting: BlockSetting): Child {
  return blocks.map((block) => blockOf(block, setting));
}

function blockOf(block: Block<string, number>, setting: BlockSetting): Child {
  switch (block.type) {
    case 'text': {
      const { text, mark, look } = block;
      if (look === 'heading') return html('h3', {}, text);
      return look === 'tag'
        ? span('tag estimate', text)
        : html('p', { class: `line ${look ?? ''}` }, mark && icon(mark), text);
    }
    case 'result':
      return html('p', { class: 'rating' }, block.symbol, html('sub', {}, block.index), ` ${block.text}`);
    case 'notes': {
      const items = block.notes.map((note) => html('li', {}, note));
      return items.length > 0 && html('ul', { class: 'notes' }, items);
    }
    case 'facts':
      return facts(block.facts);
    case 'table':
      return block.rows.length > 0 && tableOf(block.columns, block.rows, setting);
    case 'bars':
      return figure(block.title, barsOf(block.bars));
    case 'cards': {
      const cards = block.cards.map((card) => cardOf(card, setting));
      return html('section', {}, html(setting.isPrinted ? 'h3' : 'h2', {}, block.title), div('cards', cards));
    }
    case 'group': {
      const content = (): Child => div(block.isRow ? 'row' : 'stack', blocksOf(block.blocks, setting));
      if (block.folded === undefined) return content();
      return setting.isPrinted
        ? div('stack', html('h3', {}, block.folded), content())
        : disclosure(block.folded, content);
    }
    default:
      return figureOf(block, setting);
  }
}

/** `marks` has one for each row. */
export function tableOf(
  columns: readonly Column<string>[],
  rows: readonly (readonly Cell<string>[])[],
  { page, view }: BlockSetting,
  marks: readonly (Mark | undefined)[] = [],
): HTMLElement {
  const cellOf = (cell: Cell<string>, at: number, mark?: Mark): Child => {
    const text = cellText(cell, columns[at], phrasebook);
    const { element = null, tag } = typeof cell === 'object' && cell ? cell : {};
    const [item] = view.withGlobalIds([element]);
    const content = [
      item ? button('link', () => page.choose({ kind: 'element', item }), text) : text,
      tag && [' ', span('tag estimate', tag)],
    ];
    return mark && at === 0 ? div('line', icon(mark), content) : content;
  };
  return table(
    columns.map(({ title }) => title),
    rows.map((cells, row) => cells.map((cell, at) => cellOf(cell, at, marks[row]))),
    numericColumns(columns, rows),
  );
}

function barsOf(bars: readonly Bar<string>[]): HTMLElement {
  const longest = bars.reduce((most, { value }) => Math.max(most, value), 0);
  const rows = bars.map(({ name, value, text, note, colour = '' }) => {
    const bar = span('bar');
    Object.assign(bar.style, { width: `${value > 0 ? (100 * value) / longest : 0}%`, background: colour });
    return [span('', name), span('', bar), span('number', text), span('number muted', note)];
  });
  return div('bars', rows);
}

function cardOf({ name, note, colour, sketch }: Card<string, number>, setting: BlockSetting): HTMLElement {
  const { filter } = setting;
  const content = [
    sketch && drawingOf(sketch, setting),
    span('name', colour && swatch(colour), name),
    span('muted', note),
  ];
  if (!filter) return div('card', content);
  const card = button('card', () => filter.set(filter.value === name ? '' : name), content);
  card.setAttribute('aria-pressed', String(filter.value === name));
  card.setAttribute('aria-label', note ? `${name} (${note})` : name);
  return card;
}
