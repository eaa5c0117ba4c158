import type { Page } from './contract.js';
import { button, div, dropdown, html, span, type Child } from './dom.js';
import { icon } from './marks.js';
import type { ModelView } from './model-view.js';
import { verdictOf } from './verdict.js';
import { dotted, say } from './words.js';

export function titleOf({ report }: Page, view: ModelView): HTMLElement {
  const { tool, rulesets } = report;
  const about = dotted(view.report.schema, [...new Set(rulesets)].join(', '), `${tool.name} ${tool.version}`);
  return div('titles', html('h1', {}, view.title), html('p', { class: 'muted' }, about));
}

export function headerOf(page: Page, onModel: (view: ModelView) => void): Child {
  const { views, view, report } = page;
  const { mark, title } = verdictOf(report);
  const models = views.map((own, index) => [String(index), own.title] as const);
  return [
    titleOf(page, view),
    views.length > 1 && dropdown(say('Model'), models, String(views.indexOf(view)), (at) => onModel(views[Number(at)])),
    span(`pill ${mark}`, icon(mark), title),
    button('tool', () => print(), say('Print')),
  ];
}
