import type { Page, Pane, TabName } from '../contract.js';
import { html, span } from '../dom.js';
import type { ModelView } from '../model-view.js';
import { decimal, say, type Phrase } from '../words.js';
import { alignmentsPane } from './alignments.js';
import { findingsPane } from './findings.js';
import { junctionsPane } from './junctions.js';
import { roomPairsPane } from './room-pairs.js';
import { summaryPane } from './summary.js';

interface Tab {
  readonly title: Phrase;
  readonly pane: (page: Page) => Pane;
  readonly count?: (view: ModelView) => number | undefined;
}

export const TABS: Record<TabName, Tab> = {
  summary: { title: 'Summary', pane: summaryPane },
  findings: {
    title: 'Findings',
    pane: findingsPane,
    count: ({ report }) => (report.error === undefined ? report.findings.length : undefined),
  },
  junctions: { title: 'Junctions', pane: junctionsPane, count: ({ junctions }) => junctions.length },
  roomPairs: { title: 'Room pairs', pane: roomPairsPane, count: ({ roomPairs }) => roomPairs.length },
  alignments: { title: 'Alignments', pane: alignmentsPane, count: ({ alignments }) => alignments.length },
};

export function tabsFor(view: ModelView): TabName[] {
  return (Object.keys(TABS) as TabName[]).filter((name) => name === 'findings' || TABS[name].count?.(view) !== 0);
}

export function tabBar(page: Page, current: TabName): HTMLElement {
  const names = tabsFor(page.view);
  const keydown = (event: Event): void => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[(event as KeyboardEvent).key];
    if (step) page.open(names[(names.indexOf(current) + step + names.length) % names.length]);
  };
  const tabs = names.map((name) => {
    const count = TABS[name].count?.(page.view);
    const state = { 'aria-selected': String(name === current), tabindex: name === current ? 0 : -1 };
    const label = [say(TABS[name].title), count !== undefined && [' ', span('badge', decimal(count))]];
    return html('button', { type: 'button', role: 'tab', ...state, click: () => page.open(name) }, label);
  });
  return html('div', { class: 'tabs', role: 'tablist', keydown }, tabs);
}
