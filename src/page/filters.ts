import type { Entry, ModelView } from './model-view.js';

/** An empty text lets everything through. */
export interface Filters {
  text: string;
  status: 'open' | 'new' | 'remaining' | 'waived' | 'fixed';
  severity: string;
  rule: string;
  storey: string;
  type: string;
  file: string;
}

export const NO_FILTERS: Readonly<Filters> = {
  text: '',
  status: 'open',
  severity: '',
  rule: '',
  storey: '',
  type: '',
  file: '',
};

export const isFiltering = (filters: Filters): boolean =>
  (Object.keys(NO_FILTERS) as (keyof Filters)[]).some((name) => filters[name] !== NO_FILTERS[name]);

export const hasStatus = (entry: Entry, status: Filters['status']): boolean =>
  entry.status === status || (entry.status === 'open' && entry.finding.baseline === status);

const texts = new WeakMap<Entry, string>();

function textOf(entry: Entry): string {
  let text = texts.get(entry);
  if (text === undefined) {
    const { message, rule, group, elements } = entry.finding;
    const names = elements.flatMap(({ name, type, id, globalId, storey }) => [name, type, `#${id}`, globalId, storey]);
    texts.set(entry, (text = [message, rule, group, ...names].join('\n').toLowerCase()));
  }
  return text;
}

/** Whether a text holds every word of a search, in any order. */
export function searchFor(search: string): (lowerCase: string) => boolean {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.includes(word));
}

export function filtered(view: ModelView, { text, status, severity, rule, storey, type, file }: Filters): Entry[] {
  const matches = searchFor(text);
  return view.entries.filter((entry) => {
    const { finding } = entry;
    return (
      hasStatus(entry, status) &&
      (!severity || finding.severity === severity) &&
      (!rule || finding.rule === rule) &&
      (!storey || finding.elements.some((element) => view.storeyOf(element) === storey)) &&
      (!type || finding.elements.some((element) => element.type === type)) &&
      (!file || finding.elements.some((element) => element.file === file)) &&
      (!text || matches(textOf(entry)))
    );
  });
}
