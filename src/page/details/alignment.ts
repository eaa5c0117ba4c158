import { stationAt } from '../../domains/alignment/geometry/stations.js';
import type { PageAlignment } from '../../report/html/types.js';
import { distanceOf, lengthOf } from '../axes.js';
import { curvatureChart, GROUND, profileChart } from '../charts/bands.js';
import type { Drawing } from '../charts/markers.js';
import { figure, key } from '../charts/parts.js';
import { planChart } from '../charts/plan.js';
import type { Range } from '../charts/scale.js';
import { segmentColour } from '../colours.js';
import type { Page } from '../contract.js';
import { div, html, type Child } from '../dom.js';
import type { Entry, ModelView } from '../model-view.js';
import { decimal, dotted, say, stationText } from '../words.js';
import { findingLinks, heading } from './parts.js';

/** Metres shown around a finding on a long alignment. */
const WINDOW = 2000;

export function stationRange(alignment: PageAlignment): string {
  const [from, to] = [0, lengthOf(alignment)].map((at) => stationText(stationAt(alignment, at)));
  return say('Stations {from} to {to}', { from, to });
}

export const alignmentText = (alignment: PageAlignment): string =>
  dotted(say('{length} m long', { length: decimal(lengthOf(alignment), 1) }), stationRange(alignment));

export function alignmentDetails(alignment: PageAlignment, page: Page): Child {
  return [
    heading(alignment.name, alignmentText(alignment)),
    alignmentDrawings(alignment, page.view, page),
    findingLinks(page.view.entriesAlong(alignment), page),
  ];
}

export function alignmentDrawings(alignment: PageAlignment, view: ModelView, page: Page, chosen?: Entry): Child {
  const length = lengthOf(alignment);
  if (length === 0) return html('p', { class: 'muted' }, say('This alignment has no plan to draw.'));
  const at = chosen && distanceOf(chosen.finding);
  const start = Math.max(0, Math.min(length - WINDOW, (at ?? 0) - WINDOW / 2));
  const range: Range = at === undefined || length <= WINDOW ? [0, length] : [start, start + WINDOW];
  const onChoose = (item: Entry): void => page.choose({ kind: 'finding', item });
  const drawing: Drawing = { alignment, range, entries: view.entriesAlong(alignment), chosen, onChoose };
  const legend: [string, string][] = [
    [segmentColour('line'), say('Straight')],
    [segmentColour('arc'), say('Curve')],
    [segmentColour('clothoid'), say('Transition')],
  ];
  if (alignment.ground.length > 0) legend.push([GROUND, say('Terrain')]);
  return div(
    'drawings',
    figure(say('Plan'), planChart(drawing), key(legend)),
    div(
      'bands',
      figure(
        `${say('Profile')}, m`,
        profileChart(drawing),
        alignment.profiles.length === 0 && html('p', { class: 'muted' }, say('This alignment has no profile.')),
      ),
      figure(say('Curvature'), curvatureChart(drawing)),
    ),
  );
}
