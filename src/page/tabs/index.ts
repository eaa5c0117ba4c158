import type { Page, Pane } from '../contract.js';
import { html, span } from '../dom.js';
import type { ModelView } from '../model-view.js';
import { sectionPane } from '../section/pane.js';
import { decimal, say } from '../words.js';
import { findingsPane } from './findings.js';
import { summaryPane } from './summary.js';

export interface Tab {
  readonly name: string;
  readonly title: string;
  readonly pane: (page: Page) => Pane;
  readonly count?: number;
}

export function tabsFor({ report, sections }: ModelView): Tab[] {
  const count = report.error === undefined ? report.findings.length : undefined;
  return [
    { name: 'summary', title: say('Summary'), pane: summaryPane },
    { name: 'findings', title: say('Findings'), pane: findingsPane, count },
    ...sections.map((section): Tab => {
      const { name, title, rows } = section;
      return { name, title, pane: (page) => sectionPane(section, page), count: rows?.length };
    }),
  ];
}

export function tabBar(page: Page, current: string): HTMLElement {
  const all = tabsFor(page.view);
  const keydown = (event: Event): void => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[(event as KeyboardEvent).key];
    if (step) page.open(all[(all.findIndex(({ name }) => name === current) + step + all.length) % all.length].name);
  };
  const tabs = all.map(({ name, title, count }) => {
    const state = { 'aria-selected': String(name === current), tabindex: name === current ? 0 : -1 };
    const label = [title, count !== undefined && [' ', span('badge', decimal(count))]];
    return html('button', { type: 'button', role: 'tab', ...state, click: () => page.open(name) }, label);
  });
  return html('div', { class: 'tabs', role: 'tablist', keydown }, tabs);
}
