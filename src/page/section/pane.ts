import { groupBy } from '../../../engine/group-by.js';
import { cellText, numericColumns } from '../../report/section/parts.js';
import type { Cell, Line, WordedSection } from '../../report/section/types.js';
import type { Page, Pane } from '../contract.js';
import { elementLinks, findingLinks, heading, section as titled } from '../details/parts.js';
import { div, dropdown, html, span, swatch, type Child } from '../dom.js';
import { searchFor } from '../filters.js';
import { icon } from '../marks.js';
import type { Item, ModelView } from '../model-view.js';
import type { Stroke } from '../viewer/overlay.js';
import { VirtualList } from '../virtual-list.js';
import { byName, decimal, dotted, phrasebook, say } from '../words.js';
import { blocksOf, settingOf, tableOf } from './blocks.js';
import { drawingOf, SEVERITY_COLOURS } from './figures.js';

/** How a section's list is narrowed and sorted. Columns go by their titles, so that it outlasts a change of rules. */
export interface Listing {
  readonly filters: Map<string, string>;
  search: string;
  /** A sign and a column's title; empty for the section's own order. */
  order: string;
}

/** A shorter list is taken in at a glance. */
const LEAST_SORTED = 3;

const textsOf = ({ section: { columns = [] }, row }: Item): string[] =>
  columns.map((column, at) => cellText(row.cells[at], column, phrasebook));

const tagOf = (cell: Cell<string>): string | undefined => (typeof cell === 'object' ? cell?.tag : undefined);

/** Away from its column, a number needs the column's title. */
function titledText({ section: { columns = [] }, row: { cells } }: Item, at: number): string {
  const cell = cells[at];
  const text = cellText(cell, columns[at], phrasebook) + (tagOf(cell) ? ` (${tagOf(cell)})` : '');
  return typeof cell === 'number' ? `${columns[at].title} ${text}` : text;
}

/** A section's tab: its rows as a list with filters, or else its overview. */
export function sectionPane(section: WordedSection, page: Page): Pane {
  const { title, headline, overview = [], columns = [], firstRow } = section;
  const [all, setting] = [page.view.itemsOf(section), settingOf(page, page.view)];
  if (all.length === 0) {
    const content = [heading(title, headline), div('stack', blocksOf(overview, setting))];
    return { node: html('div', { class: 'summary', tabindex: 0, role: 'region', 'aria-label': title }, content) };
  }
  const listing: Listing = page.listings.get(section.name) ?? { filters: new Map(), search: '', order: '' };
  page.listings.set(section.name, listing);
  const texts = new Map(all.map((item) => [item, textsOf(item)]));
  const textAt = (item: Item, column: number): string => texts.get(item)?.[column] ?? '';
  const listed = [...columns.keys()].filter((at) => at === 0 || !columns[at].isUnlisted);
  const numeric = numericColumns(
    columns,
    all.map(({ row }) => row.cells),
  );

  const rowOf = (item: Item): Child => {
    const { mark, sketch, colour } = item.row;
    const last = listed.slice(1).findLast((at) => numeric.includes(at));
    const others = dotted(...listed.slice(1).map((at) => at !== last && titledText(item, at)));
    const name = span('name', !sketch && colour && swatch(colour), textAt(item, 0));
    return [
      mark && icon(mark),
      sketch && drawingOf(sketch, setting),
      div(
        'text',
        div('title', name, span('rule muted', last !== undefined && textAt(item, last))),
        div('meta', span('where', others)),
      ),
    ];
  };
  const list = new VirtualList(title, 58, rowOf, (item) => page.choose({ kind: 'row', item }));
  const count = html('span', { role: 'status' });
  let [shown, isChosen] = [all, false];
  const trace = (): void =>
    page.trace(isChosen || section.isPartOfModel ? [] : shown.flatMap((item) => strokesOf(item, page)));
  const refresh = (): void => {
    const matches = searchFor(listing.search);
    const fits = (item: Item): boolean =>
      columns.every(({ title }, at) => [textAt(item, at), ''].includes(listing.filters.get(title) ?? '')) &&
      matches(listed.map((at) => `${textAt(item, at)} ${tagOf(item.row.cells[at]) ?? ''}`.toLowerCase()).join('\n'));
    shown = sorted(all.filter(fits), listing.order, textAt);
    list.show(shown);
    const totals = columns.map((column, at) => {
      const sum = shown.reduce((total, { row }) => total + (typeof row.cells[at] === 'number' ? row.cells[at] : 0), 0);
      return column.hasTotal && cellText(sum, column, phrasebook);
    });
    count.textContent = dotted(
      shown.length < all.length && say('{count} of {total}', { count: shown.length, total: all.length }),
      ...totals,
      headline,
    );
  };

  const filterBy = (column: string, value: string): void => {
    listing.filters.set(column, value);
    page.open(section.name);
  };
  const filters = columns.map(({ title, filter }, at) => {
    const values = filter ? [...groupBy(all, (item) => textAt(item, at))].filter(([value]) => value) : [];
    const options = values.map(([value, { length }]) => [value, `${value} (${decimal(length)})`] as const);
    const chosen = listing.filters.get(title) ?? '';
    return filter && dropdown(title, [['', filter], ...options], chosen, (value) => filterBy(title, value));
  });
  const orders = listed
    .map((at) => columns[at].title)
    .flatMap((name) => [[`+${name}`, `${name} ↑`] as const, [`-${name}`, `${name} ↓`] as const]);
  const order = dropdown(say('Sort'), [['', say('Usual order')], ...orders], listing.order, (value) => {
    listing.order = value;
    refresh();
  });
  const search = html('input', {
    type: 'search',
    'aria-label': say('Search'),
    placeholder: say('Search'),
    value: listing.search,
    input: () => {
      listing.search = search.value;
      refresh();
      trace();
    },
  });
  refresh();

  const carded = columns.find(({ filter }) => filter)?.title;
  const filter =
    carded === undefined
      ? undefined
      : { value: listing.filters.get(carded) ?? '', set: (value: string) => filterBy(carded, value) };
  const first = firstRow === undefined ? undefined : shown.includes(all[firstRow]) ? all[firstRow] : shown.at(0);
  return {
    node: div(
      'listing',
      div('filters paired', search, all.length >= LEAST_SORTED && order, filters),
      div('count', count),
      list.node,
    ),
    reflect(choice) {
      list.mark(choice?.kind === 'finding' ? page.view.tieOf(choice.item.finding)?.item : choice?.item);
      isChosen = choice !== undefined;
      trace();
    },
    overview: overview.length > 0 ? () => div('stack', blocksOf(overview, { ...setting, filter })) : undefined,
    firstChoice: first && { kind: 'row', item: first },
  };
}

/** Rows without a value come last, either way. */
function sorted(items: Item[], order: string, textAt: (item: Item, column: number) => string): Item[] {
  const at = items.at(0)?.section.columns?.findIndex(({ title }) => order && title === order.slice(1)) ?? -1;
  if (at < 0) return items;
  return items.sort((a, b) => {
    const [one, other] = [a.row.cells[at], b.row.cells[at]];
    const rise =
      typeof one === 'number' && typeof other === 'number' ? one - other : byName(textAt(a, at), textAt(b, at));
    return Number(!textAt(a, at)) - Number(!textAt(b, at)) || (order.startsWith('-') ? -rise : rise);
  });
}

export const strokeOf = ({ points, colour, width = 2.5, storey }: Line<string>): Stroke => ({
  points,
  colour,
  width,
  storey: storey ?? undefined,
});

const strokesOf = (item: Item, page: Page): Stroke[] =>
  (item.row.lines ?? []).map((line) => ({ ...strokeOf(line), onClick: () => page.choose({ kind: 'row', item }) }));

/** The lines that are part of the model, with a dot for each open finding. */
export function modelStrokes(page: Page): Stroke[] {
  const { view } = page;
  const items = view.sections.filter(({ isPartOfModel }) => isPartOfModel).flatMap((section) => view.itemsOf(section));
  const dots = view.entries.flatMap((item) => {
    const { tie, item: own } = view.tieOf(item.finding) ?? {};
    if (!tie?.spot || !own?.section.isPartOfModel || item.status !== 'open') return [];
    const onClick = (): void => page.choose({ kind: 'finding', item });
    return { points: [tie.spot], colour: SEVERITY_COLOURS[item.finding.severity], width: 8, onClick };
  });
  const rims = dots.map(({ points }) => ({ points, colour: '#ffffff', width: 11 }));
  return [...items.flatMap((item) => strokesOf(item, page)), ...rims, ...dots.reverse()];
}

function headingOf(item: Item): HTMLElement {
  const [name, ...others] = textsOf(item);
  const { colour, subtitle = dotted(...others.map((_, at) => titledText(item, at + 1))) } = item.row;
  return heading([colour && swatch(colour), name], subtitle);
}

export function rowDetails(item: Item, page: Page): Child {
  const { view } = page;
  const tied = new Set(item.row.findings?.map(({ finding }) => view.entryAt(finding)));
  const entries = view.entries.filter((entry) => entry.status === 'open' && tied.has(entry));
  const elements = view.withGlobalIds(item.row.elements ?? []);
  return [
    headingOf(item),
    div('stack', blocksOf(item.row.details, settingOf(page, view))),
    div(
      'columns',
      entries.length > 0 && findingLinks(entries, page),
      elements.length > 0 && titled(say('Elements'), elementLinks(elements, page)),
    ),
  ];
}

export function printedSection(section: WordedSection, view: ModelView, page: Page): Child {
  const { title, headline, overview, columns = [], rows = [], printed = 'table' } = section;
  const setting = { ...settingOf(page, view), isPrinted: true };
  const [cells, marks] = [rows.map(({ cells }) => cells), rows.map(({ mark }) => mark)];
  const details = (item: Item): Child =>
    html('section', {}, headingOf(item), div('stack', blocksOf(item.row.details, setting)));
  return [
    html('h2', {}, title),
    headline && html('p', { class: 'muted' }, headline),
    div('stack', blocksOf(overview, setting)),
    printed === 'table' && rows.length > 0 && tableOf(columns, cells, setting, marks),
    printed === 'details' && view.itemsOf(section).map(details),
  ];
}
