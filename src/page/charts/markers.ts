import type { PageAlignment } from '../../report/html/types.js';
import { distanceOf } from '../axes.js';
import { INK, SEVERITY_COLOURS } from '../colours.js';
import { svg, type Child } from '../dom.js';
import type { Entry } from '../model-view.js';
import type { Range } from './scale.js';

export interface Drawing {
  readonly alignment: PageAlignment;
  /** The distances that the bands show. */
  readonly range: Range;
  readonly entries: readonly Entry[];
  readonly chosen?: Entry;
  readonly onChoose: (entry: Entry) => void;
}

/** The gravest are drawn last, and the chosen one after them. */
export function markers(
  { entries, chosen, onChoose }: Drawing,
  placeOf: (at: number, entry: Entry) => Range | undefined,
): Child {
  return [...entries.filter((entry) => entry !== chosen).reverse(), ...(chosen ? [chosen] : [])].map((entry) => {
    const { severity, message } = entry.finding;
    const distance = distanceOf(entry.finding);
    const place = distance === undefined ? undefined : placeOf(distance, entry);
    const look = {
      class: 'marker',
      fill: SEVERITY_COLOURS[severity],
      r: entry === chosen ? 6.5 : entries.length > 60 ? 2.5 : 4.5,
    };
    const ring = {
      stroke: entry === chosen ? INK : entries.length > 60 ? 'none' : '#fff',
      click: () => onChoose(entry),
    };
    return place && svg('circle', { ...look, ...ring, cx: place[0], cy: place[1] }, svg('title', {}, message));
  });
}
