import type { Finding } from '../../report/types.js';
import type { Page, Pane } from '../contract.js';
import { button, div, dropdown, html, span, type Child } from '../dom.js';
import { filtered, hasStatus, isFiltering, type Filters } from '../filters.js';
import { icon, markName, statusName, statusTag, type Mark } from '../marks.js';
import { SEVERITIES, type Entry, type ModelView } from '../model-view.js';
import { isOpen } from '../verdict.js';
import { VirtualList } from '../virtual-list.js';
import { byName, decimal, counted, fileName, findingCount, say } from '../words.js';

const STATUSES = ['open', 'new', 'remaining', 'waived', 'fixed'] as const;

/** An empty list looks like a pass, so it says where it is none. */
function noFindings({ report: { error, rules } }: ModelView): string {
  if (error !== undefined) return `${say('Not checked')}: ${error}`;
  return rules.some(isOpen)
    ? say('No findings, but not everything could be evaluated. The summary says what, and why.')
    : say('No findings. The summary says what was checked.');
}

export function findingsPane(page: Page): Pane {
  const { view, filters } = page;
  const rowOf = (entry: Entry): Child => {
    const { finding } = entry;
    const { subject, message } = view.wordingOf(finding);
    return [
      icon(finding.severity),
      div(
        'text',
        div('title', span('name', statusTag(entry), subject)),
        div('title', html('span', { class: 'message', title: message }, message)),
        div(
          'meta',
          span('rule', view.ruleOf(finding)),
          span('where', finding.elements[0] && view.storeyOf(finding.elements[0])),
        ),
      ),
    ];
  };
  const list = new VirtualList<Entry>(say('Findings'), 74, rowOf, (item) => page.choose({ kind: 'finding', item }));
  const count = html('span', { role: 'status' });
  const empty = html('p', { class: 'empty' });
  const clear = button('link', () => page.showFindings({}), say('Clear filters'));
  const refresh = (): void => {
    const entries = filtered(view, filters);
    const all = view.entries.filter((entry) => hasStatus(entry, filters.status)).length;
    list.show(entries);
    count.textContent =
      entries.length === all
        ? findingCount(all)
        : counted(all, '{shown} of {count} finding', '{shown} of {count} findings', { shown: entries.length });
    clear.hidden = !isFiltering(filters);
    empty.hidden = entries.length > 0;
    empty.textContent = all > 0 || filters.status !== 'open' ? say('No finding fits the filters.') : noFindings(view);
  };

  const choice = (
    name: Exclude<keyof Filters, 'status' | 'text'>,
    [label, every]: [string, string],
    valuesOf: (finding: Finding) => readonly (string | undefined)[],
    nameOf: (value: string) => string = String,
    order: readonly string[] = [],
  ): Child => {
    // A filter outlasts a change of model or rules, and must show even where nothing fits it.
    const counts = new Map<string, number>(filters[name] ? [[filters[name], 0]] : []);
    for (const entry of view.entries) {
      if (!hasStatus(entry, filters.status)) continue;
      for (const value of new Set(valuesOf(entry.finding))) if (value) counts.set(value, (counts.get(value) ?? 0) + 1);
    }
    if (counts.size === 0) return undefined;
    const options = [...counts]
      .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b) || byName(a, b))
      .map(([value, n]) => [value, `${nameOf(value)} (${decimal(n)})`] as const);
    return dropdown(label, [['', every], ...options], filters[name], (value) => {
      filters[name] = value;
      if (name === 'storey') page.isolate(value);
      refresh();
    });
  };
  const statuses = STATUSES.map(
    (status) => [status, view.entries.filter((own) => hasStatus(own, status)).length] as const,
  )
    .filter(([status, n]) => n > 0 || status === 'open' || status === filters.status)
    .map(([status, n]) => [status, `${statusName(status)} (${decimal(n)})`] as const);
  const search = html('input', {
    type: 'search',
    'aria-label': say('Search'),
    placeholder: say('Search messages, names, GlobalIds'),
    value: filters.text,
    input: () => {
      filters.text = search.value;
      refresh();
    },
  });
  const storeysOf = ({ elements }: Finding): (string | undefined)[] => elements.map((own) => view.storeyOf(own));
  const controls = div(
    'filters',
    search,
    choice(
      'severity',
      [say('Severity'), say('All severities')],
      (own) => [own.severity],
      (mark) => markName(mark as Mark),
      SEVERITIES,
    ),
    choice('rule', [say('Rule'), say('All rules')], ({ rule }) => [rule]),
    choice('storey', [say('Storey'), say('All storeys')], storeysOf, String, view.model?.storeys),
    choice('type', [say('Class'), say('All classes')], ({ elements }) => elements.map(({ type }) => type)),

    choice('file', [say('File'), say('All files')], ({ elements }) => elements.map(({ file }) => file), fileName),
    statuses.length > 1 &&
      dropdown(say('Status'), statuses, filters.status, (status) => {
        filters.status = status as Filters['status'];
        page.open('findings');
      }),
  );
  refresh();
  return {
    node: div('listing', controls, div('count', count, clear), list.node, empty),
    reflect: (chosen) => chosen?.kind !== 'element' && list.mark(chosen?.item),
  };
}
