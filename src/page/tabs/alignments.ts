import type { PageAlignment } from '../../report/html/types.js';
import type { Page, Pane } from '../contract.js';
import { stationRange } from '../details/alignment.js';
import { div, span, type Child } from '../dom.js';
import { icon } from '../marks.js';
import { VirtualList } from '../virtual-list.js';
import { say } from '../words.js';

export function alignmentsPane(page: Page): Pane {
  const { view } = page;
  const rowOf = (alignment: PageAlignment): Child => {
    const entries = view.entriesAlong(alignment);
    return [
      div(
        'text',
        div('title', span('name', alignment.name), entries.length > 0 && icon(entries[0].finding.severity)),
        div(
          'meta',
          span('where', stationRange(alignment)),
          span('rule', say('{n} finding|{n} findings', { n: entries.length })),
        ),
      ),
    ];
  };
  const list = new VirtualList(say('Alignments'), 58, rowOf, (item) => page.choose({ kind: 'alignment', item }));
  list.show(view.alignments);
  const weight = (alignment: PageAlignment): number => alignment.plan.length;
  return {
    node: div('listing', list.node),
    reflect: (choice) => list.mark(choice?.kind === 'finding' ? view.alignmentOf(choice.item.finding) : choice?.item),
    firstChoice: { kind: 'alignment', item: view.alignments.reduce((a, b) => (weight(b) > weight(a) ? b : a)) },
  };
}
