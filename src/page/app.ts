import type { PageFindings, PageGeometry } from '../report/html/types.js';
import type { Finding, Report } from '../report/types.js';
import type { Choice, Page, Pane, ReportHooks } from './contract.js';
import { elementDetails } from './details/element.js';
import { findingDetails } from './details/finding.js';
import { button, div, html, nodesOf, type Child } from './dom.js';
import { NO_FILTERS, type Filters } from './filters.js';
import { focusOf, legendOf } from './focus.js';
import { headerOf } from './header.js';
import { keyOf, ModelView, type Item } from './model-view.js';
import { keyEntries } from './section/figures.js';
import { modelStrokes, rowDetails, type Listing } from './section/pane.js';
import { tabBar, tabsFor } from './tabs/index.js';
import type { Stroke } from './viewer/overlay.js';
import { ViewerPanel } from './viewer/panel.js';
import { say, speak } from './words.js';

/** Holds what is chosen and filtered, and keeps the list, the 3D view and the details in step. */
export class App implements Page {
  readonly node = div('ifcr');
  readonly filters: Filters = { ...NO_FILTERS };
  readonly listings = new Map<string, Listing>();
  report!: Report;
  views: readonly ModelView[] = [];
  view!: ModelView;
  panel?: ViewerPanel;
  readonly #header = div('header');
  readonly #side = html('div', { class: 'side', role: 'tabpanel' });
  readonly #details = html('div', { class: 'details', role: 'region', tabindex: 0 });
  readonly #stage = div('stage', this.#details);
  readonly #body = div('body', this.#side, this.#stage);
  #tab: string;
  #pane?: Pane;
  #choice?: Choice;

  constructor(
    private geometry: PageGeometry,
    readonly hooks: ReportHooks,
  ) {
    this.#tab = hooks.firstTab ?? 'findings';
    this.node.append(this.#header, this.#body);
    this.node.addEventListener('keydown', ({ key, target }) => {
      if (key === 'Escape' && !(target instanceof HTMLInputElement)) this.choose(undefined);
    });
  }

  update(findings: PageFindings, geometry = this.geometry): void {
    const { report, sections } = findings;
    const isNewScene = geometry !== this.geometry;
    this.geometry = geometry;
    speak(findings);
    const file = this.views.length > 0 ? this.view.report.file : undefined;
    this.report = report;
    this.views = report.models.map(
      (own, at) =>
        new ModelView(
          own,
          this.geometry.models.find((model) => model.file === own.file),
          sections[at],
        ),
    );
    const readable = this.views.find((view) => view.report.error === undefined);
    const view = this.views.find((own) => own.report.file === file) ?? readable ?? this.views[0];
    const scrolled = this.#side.querySelector('.ifcr-list')?.scrollTop ?? 0;
    this.#choice = view.report.file === file ? carriedOver(this.#choice, view) : undefined;
    this.#show(this.#tab, view);
    this.#side.querySelector('.ifcr-list')?.scrollTo(0, scrolled);
    this.#present(this.#choice, isNewScene);
  }

  open(tab: string, view = this.view): void {
    const hadFocus = this.#choice !== undefined;
    this.#show(tab, view);
    this.#body.scrollTo(0, 0);
    const first = this.#pane?.firstChoice;
    this.#present(first, true);
    if (!first && hadFocus) this.panel?.viewer?.showAll('corner');
  }

  choose(choice: Choice | undefined): void {
    // The summary has no list in which to mark a finding.
    if (choice?.kind === 'finding' && this.#tab === 'summary') this.#show('findings', this.view);
    const flies = !(choice?.kind === 'element' && choice.inPlace);
    keepingFocus(
      this.#details,
      () => this.#present(choice, flies),
      () => (choice ? this.#details : this.#side.querySelector('[tabindex]')),
    );
    // On a phone the details are below the list. Whoever goes through the list by keys must still see it.
    if (!this.#side.querySelector(':focus-visible')) this.#body.scrollTo(0, choice ? this.#body.scrollHeight : 0);
  }

  showFindings(filters: Partial<Filters>): void {
    Object.assign(this.filters, NO_FILTERS, filters);
    this.isolate('');
    this.open('findings');
  }

  isolate(storey: string): void {
    this.panel?.isolate(storey);
  }

  trace(strokes: readonly Stroke[]): void {
    this.panel?.viewer?.trace(strokes);
  }

  #show(wanted: string, view: ModelView): void {
    this.view = view;
    const tabs = tabsFor(view);
    const { name: tab, title, pane } = tabs.find(({ name }) => name === wanted) ?? tabs[1];
    const rows = view.sections.find(({ name }) => name === tab)?.rows;
    this.#tab = tab;
    // A list without sketches needs little room, and a section without a list is read like the summary.
    const list = rows?.some(({ sketch }) => sketch) ? 'findings' : 'narrow';
    this.node.dataset.tab = tab === 'findings' ? tab : rows?.length ? list : 'summary';
    const rebuild = (): void => {
      this.#header.replaceChildren(
        div(
          'masthead',
          headerOf(this, (own) => this.open(tab, own)),
        ),
        tabBar(this, tab),
      );
      this.#pane = pane(this);
      this.#side.replaceChildren(this.#pane.node);
    };
    keepingFocus(this.node, rebuild, () => this.#header.querySelector('[aria-selected=true]'));
    this.#side.setAttribute('aria-label', title);
    this.#details.setAttribute('aria-label', say('Details'));
    const isNew = !this.panel || this.panel.model !== view.model;
    const panel = !isNew && this.panel ? this.panel : this.#replacePanel();
    panel.label();
    panel.viewer?.setAxes(modelStrokes(this));
    this.trace([]);
    if (isNew) panel.viewer?.showAll('corner', false);
  }

  #replacePanel(): ViewerPanel {
    this.panel?.viewer?.dispose();
    this.panel?.node.remove();
    const panel = new ViewerPanel(this.view.model, (item) =>
      this.choose(item && { kind: 'element', item, inPlace: true }),
    );
    if (panel.viewer) this.#stage.prepend(panel.node);
    this.node.classList.toggle('flat', !panel.viewer);
    return (this.panel = panel);
  }

  #present(choice: Choice | undefined, flies: boolean): void {
    this.#choice = choice;
    const isFlat = !this.panel?.viewer;
    const close = button('close', () => this.choose(undefined), '×');
    close.setAttribute('aria-label', say('Close the details'));
    const hint = isFlat && html('p', { class: 'empty' }, say('Choose an entry to see its details.'));
    const content = choice ? [close, detailsOf(choice, this)] : (this.#pane?.overview?.() ?? hint);
    const notice = say('This browser cannot show the 3D view, since it has no WebGL. Everything else works.');
    this.#details.replaceChildren(
      ...nodesOf([this.panel?.hasFailed && html('p', { class: 'notice' }, notice), content]),
    );
    this.#details.hidden = !content;
    this.#details.classList.toggle(
      'tall',
      this.#details.querySelector('.drawing:not(.sketch-view), .plot, .bars') !== null,
    );
    this.#details.scrollTop = 0;
    this.#pane?.reflect?.(choice);
    const focus = choice && focusOf(choice, this.view);
    this.panel?.explain(focus && keyEntries(legendOf(focus)));
    this.panel?.focusOn(focus, flies);
  }
}

function detailsOf(choice: Choice, page: Page): Child {
  if (choice.kind === 'finding') return findingDetails(choice.item, page);
  return choice.kind === 'element' ? elementDetails(choice.item, page) : rowDetails(choice.item, page);
}

/** The same thing among new findings, if it is still there. */
function carriedOver(choice: Choice | undefined, view: ModelView): Choice | undefined {
  if (choice?.kind === 'finding') {
    const { finding } = choice.item;
    const placeOf = ({ line, elements }: Finding): string => String([line, elements.map(keyOf)]);
    const item = view.entries.find(
      (own) => own.finding.rule === finding.rule && placeOf(own.finding) === placeOf(finding),
    );
    return item && { kind: 'finding', item };
  }
  if (choice?.kind === 'row') {
    const identityOf = ({ section, row }: Item): string => JSON.stringify([section.name, row.key ?? row.cells[0]]);
    const wanted = identityOf(choice.item);
    const item = view.sections.flatMap((section) => view.itemsOf(section)).find((own) => identityOf(own) === wanted);
    return item && { kind: 'row', item };
  }
  return choice;
}

/** Where `change` replaces the control that has the keyboard, the keyboard goes to its successor, or else to the fallback. */
function keepingFocus(area: HTMLElement, change: () => void, fallback: () => HTMLElement | null): void {
  const before = document.activeElement;
  const wasInside = before !== null && area.contains(before);
  change();
  if (!wasInside || before.isConnected) return;
  const label = before.getAttribute('aria-label');
  const namesake = [...area.querySelectorAll<HTMLElement>(before.localName)].find(
    (own) => label !== null && own.getAttribute('aria-label') === label,
  );
  (namesake ?? fallback())?.focus();
}
