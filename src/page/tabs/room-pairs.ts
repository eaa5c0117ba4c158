import type { RoomPairReport } from '../../domains/acoustics/derived.js';
import type { Page, Pane } from '../contract.js';
import { marginOf, markOf, pairName, resultsText } from '../details/room-pair.js';
import { div, html, span, type Child } from '../dom.js';
import { searchFor } from '../filters.js';
import { icon } from '../marks.js';
import { VirtualList } from '../virtual-list.js';
import { decimal, dotted, say } from '../words.js';

const leastMargin = ({ limits }: RoomPairReport): number => Math.min(...limits.map(marginOf));
const isPredicted = ({ airborne, impact }: RoomPairReport): boolean => Boolean(airborne ?? impact);

export const worstFirst = (pairs: readonly RoomPairReport[]): RoomPairReport[] =>
  pairs.toSorted((a, b) => leastMargin(a) - leastMargin(b) || Number(isPredicted(b)) - Number(isPredicted(a)));

export function roomPairsPane(page: Page): Pane {
  const pairs = worstFirst(page.view.roomPairs);
  const rowOf = (pair: RoomPairReport): Child => {
    const margin = leastMargin(pair);
    return [
      icon(markOf(pair)),
      div(
        'text',
        div('title', span('name', pairName(pair))),
        div(
          'meta',
          span('where', resultsText(pair)),
          Number.isFinite(margin) && span('rule', `${margin > 0 ? '+' : ''}${decimal(margin, 1)} dB`),
        ),
      ),
    ];
  };
  const list = new VirtualList(say('Room pairs'), 58, rowOf, (item) => page.choose({ kind: 'roomPair', item }));
  list.show(pairs);
  const search = html('input', {
    type: 'search',
    'aria-label': say('Search'),
    placeholder: say('Search rooms'),
    input: () => list.show(pairs.filter((pair) => searchFor(search.value)(pairName(pair).toLowerCase()))),
  });
  const count = dotted(
    say('{shown} of {n} with a prognosis', { shown: pairs.filter(isPredicted).length, n: pairs.length }),
    pairs.some(({ airborne, impact }) => airborne?.hasEstimates || impact?.hasEstimates) && `* ${say('estimate')}`,
  );
  return {
    node: div('listing', div('filters', search), div('count', count), list.node),
    reflect: (choice) => list.mark(choice?.item),
    firstChoice: { kind: 'roomPair', item: pairs[0] },
  };
}
