import { isEnriching, type Start } from '../protocol.js';
import { button, el, fill, hint, offerDownload } from './dom.js';
import { tickRow } from './rulesets-pane.js';
import { call, fetchFile } from './server.js';
import type { Status } from './status.js';
import type { Workspace } from './workspace.js';

/** The other formats are folded away. */
const COMMON = ['html', 'bcf', 'csv', 'text'];

export function downloadPane(workspace: Workspace, status: Status): HTMLElement {
  const stem = (): string => (workspace.loaded[0] ?? '').replace(/^.*[/\\]/, '').replace(/\.\w+$/, '');

  function making<T>(label: string, work: () => Promise<T>): Promise<T | undefined> {
    // The refusal of an earlier try would seem to be about this one.
    status.alert.hidden = true;
    return status.during(label, work);
  }

  function row({ name, ending, label, description: use }: Start['formats'][number]): HTMLElement {
    const fetcher = button(`↓ ${ending}`, async () => {
      const setup = { ...workspace.setup, format: name };
      const content = await making('Writing the report', () => fetchFile('report', setup));
      if (content) offerDownload(`${stem()}-report${ending}`, content);
    });
    fetcher.ariaLabel = `↓ ${ending} ${label}`;
    fetcher.dataset.format = name;
    return el('div', { className: 'st-tick' }, el('span', {}, el('strong', {}, label), el('small', {}, use)), fetcher);
  }

  const summary = el('pre', { className: 'st-summary', hidden: true, tabIndex: 0 });
  const enrich = (): Promise<void> =>
    making('Enriching the model', async () => {
      const result = await call('enrich', workspace.setup);
      [summary.textContent, summary.hidden] = [result.summary, false];
      summary.scrollIntoView({ block: 'nearest' });
      offerDownload(`${stem()}-enriched.ifc`, await fetchFile('enriched', {}));
    });
  workspace.on(['model'], () => (summary.hidden = true));

  const { formats } = workspace.start;
  const enriching = workspace.start.shipped.filter(({ name }) => isEnriching(name));
  const pane = el('div', { className: 'st-scroll' });
  fill(
    pane,
    el('h2', {}, 'The report'),
    ...COMMON.flatMap((common) => formats.filter(({ name }) => name === common)).map(row),
    el(
      'details',
      {},
      el('summary', {}, 'More formats'),
      ...formats.filter(({ name }) => !COMMON.includes(name)).map(row),
    ),
    el('h2', {}, 'An enriched copy of the model'),
    hint('Tick what to add. Actions in your own ticked rulesets run too. The original is never changed.'),
    ...enriching.map(({ name, description }) => tickRow(workspace, name, description)),
    el('p', {}, button('Download the enriched model', enrich, 'st-primary')),
    summary,
  );
  return pane;
}
