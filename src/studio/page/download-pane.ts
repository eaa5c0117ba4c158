import { isEnriching, type Start } from '../protocol.js';
import { button, el, fill, hint, offerDownload } from './dom.js';
import { tickRow } from './rulesets-pane.js';
import { call, fetchFile } from './server.js';
import type { Status } from './status.js';
import type { Workspace } from './workspace.js';

/** The commonest first. A format that is not here is offered under its own name. */
const ABOUT: Readonly<Record<string, readonly [label: string, use: string]>> = {
  html: ['Web page', 'This view as one file that can be mailed.'],
  bcf: ['BCF 2.1', 'Topics to work through in your modelling program.'],
  csv: ['Table', 'One row for each finding, for Excel.'],
  text: ['Text', 'As the command line prints it.'],
  'bcf-3': ['BCF 3.0', 'For programs that read the newer edition.'],
  'csv-utf8': ['Plain CSV', 'For programs other than Excel.'],
  json: ['JSON', 'Everything, for scripts and as a baseline.'],
  sarif: ['SARIF', 'For code scanning.'],
  junit: ['JUnit', 'For build servers.'],
  'ged-xml': ['Geometry errors', 'As XML, from the ruleset beps-geometry.'],
  obj: ['Geometry errors in 3D', 'As OBJ, from the ruleset beps-geometry.'],
  catalogue: ['Acoustic catalogue', 'A form for the values that the model lacks.'],
  'catalogue-csv': ['Acoustic catalogue table', 'The same form, for Excel.'],
};
const COMMON = 4;

export function downloadPane(workspace: Workspace, status: Status): HTMLElement {
  const stem = (): string => (workspace.loaded[0] ?? '').replace(/^.*[/\\]/, '').replace(/\.\w+$/, '');

  function row({ name, ending }: Start['formats'][number]): HTMLElement {
    const [label, use] = ABOUT[name] ?? [name, ''];
    const fetcher = button(`↓ ${ending}`, async () => {
      const setup = { ...workspace.setup, format: name };
      const content = await status.during('Writing the report', () => fetchFile('report', setup));
      if (content) offerDownload(`${stem()}-report${ending}`, content);
    });
    fetcher.ariaLabel = `↓ ${ending} ${label}`;
    fetcher.dataset.format = name;
    return el('div', { className: 'st-tick' }, el('span', {}, el('strong', {}, label), el('small', {}, use)), fetcher);
  }

  const summary = el('pre', { className: 'st-summary', hidden: true, tabIndex: 0 });
  const enrich = (): Promise<void> =>
    status.during('Enriching the model', async () => {
      const result = await call('enrich', workspace.setup);
      [summary.textContent, summary.hidden] = [result.summary, false];
      summary.scrollIntoView({ block: 'nearest' });
      offerDownload(`${stem()}-enriched.ifc`, await fetchFile('enriched', {}));
    });
  workspace.on(['model'], () => (summary.hidden = true));

  const rank = (name: string): number => [...Object.keys(ABOUT), name].indexOf(name);
  const formats = workspace.start.formats.toSorted((a, b) => rank(a.name) - rank(b.name));
  const enriching = workspace.start.shipped.filter(({ name }) => isEnriching(name));
  const pane = el('div', { className: 'st-scroll' });
  fill(
    pane,
    el('h2', {}, 'The report'),
    ...formats.filter(({ name }) => rank(name) < COMMON).map(row),
    el(
      'details',
      {},
      el('summary', {}, 'More formats'),
      ...formats.filter(({ name }) => rank(name) >= COMMON).map(row),
    ),
    el('h2', {}, 'An enriched copy of the model'),
    hint('Tick what to add. Actions in your own ticked rulesets run too. The original is never changed.'),
    ...enriching.map(({ name, description }) => tickRow(workspace, name, description)),
    el('p', {}, button('Download the enriched model', enrich, 'st-primary')),
    summary,
  );
  return pane;
}
