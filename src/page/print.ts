import { groupBy } from '../../engine/group-by.js';
import type { Page } from './contract.js';
import { waiverText } from './details/finding.js';
import { div, facts, html, table, type Child } from './dom.js';
import { filtered, isFiltering } from './filters.js';
import { titleOf } from './header.js';
import { icon, statusTag } from './marks.js';
import type { Entry, ModelView } from './model-view.js';
import { printedSection } from './section/pane.js';
import { modelSummary, modelTable } from './tabs/summary.js';
import { verdictBanner } from './verdict.js';
import { dotted, findingCount, say, withPowers } from './words.js';

/** Up to this many findings are printed in full. Beyond it, each rule gets its first few. */
const [MOST_PRINTED, MOST_PER_RULE] = [1000, 25];

/** The whole report as a document. `picture` is the 3D view as it stands. */
export function printedReport(page: Page, picture: HTMLCanvasElement | undefined): HTMLElement {
  const models = page.views.map((view, index) =>
    html(
      'article',
      {},
      titleOf(page, view),
      index === 0 && [verdictBanner(page.report), page.views.length > 1 && modelTable(page)],
      view === page.view && picture,
      modelSummary(view, page, true),
      printedFindings(view, page),
      view.sections.map((section) => printedSection(section, view, page)),
    ),
  );
  return div('printed', models);
}

function printedFindings(view: ModelView, { filters }: Page): Child {
  const isFiltered = isFiltering(filters);
  const entries = isFiltered ? filtered(view, filters) : view.entries;
  if (view.entries.length === 0) return undefined;
  const most = entries.length > MOST_PRINTED ? MOST_PER_RULE : Infinity;
  const rowOf = (entry: Entry): Child[] => {
    const { severity, message, elements, group } = entry.finding;
    const names = elements.slice(0, 3).map((own) => div('', dotted(view.nameOf(own), own.storey, own.globalId)));
    const more = elements.length > 3 && say('and {count} more', { count: elements.length - 3 });
    return [
      div('line', icon(severity), div('', statusTag(entry), withPowers(message), div('muted', waiverText(entry)))),
      elements.length > 0 ? [names, more] : group,
    ];
  };
  const counts = { shown: entries.length, count: view.entries.length };
  return [
    html('h2', {}, say('Findings')),
    isFiltered && html('p', { class: 'cut' }, say('Filters are set: they leave {shown} of {count} findings.', counts)),
    [...groupBy(entries, ({ finding }) => finding.rule)].map(([rule, own]) => [
      html('h3', {}, dotted(rule, findingCount(own.length))),
      facts([
        [say('Requirement'), view.rules.get(rule)?.description],
        [say('What to do'), own[0].finding.fix],
      ]),
      table([say('Finding'), say('Elements')], own.slice(0, most).map(rowOf)),
      own.length > most &&
        html(
          'p',
          { class: 'cut' },
          say('The first {shown} of {count} are printed.', { shown: most, count: own.length }),
        ),
    ]),
  ];
}
