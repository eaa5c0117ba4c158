import { groupBy } from '../../../engine/group-by.js';
import type { JunctionReport } from '../../domains/junctions/derived.js';
import { sectionSketch } from '../charts/section.js';
import { junctionColour } from '../colours.js';
import type { Page, Pane } from '../contract.js';
import { junctionText, typeName } from '../details/junction.js';
import { button, div, dropdown, html, span, swatch, type Child } from '../dom.js';
import { VirtualList } from '../virtual-list.js';
import { decimal, dotted, say } from '../words.js';

/** By type: the unclassified first, then the most frequent. */
export function junctionTypes(junctions: readonly JunctionReport[]): [string, JunctionReport[]][] {
  const rank = (own: readonly JunctionReport[]): number => (own[0].type === null ? junctions.length : own.length);
  return [...groupBy(junctions, typeName)].sort(([, a], [, b]) => rank(b) - rank(a));
}

const lengthText = (junctions: readonly JunctionReport[]): string =>
  `${decimal(junctions.reduce((sum, { length }) => sum + length, 0))} m`;

/** Least where all cores come close to the line and reach far from it, as in a textbook. */
function oddnessOf({ elements }: JunctionReport): number {
  const own = elements.map(({ section }) => {
    const [near, , far] = section ?? [];
    return section ? Math.hypot(...near) - Math.min(0.6, Math.hypot(...far)) : Infinity;
  });
  return own.reduce((sum, oddness) => sum + oddness, elements.length);
}

export function typeCard([name, own]: [string, JunctionReport[]]): Child {
  return [
    sectionSketch(
      own.reduce((a, b) => (oddnessOf(b) < oddnessOf(a) ? b : a)),
      false,
    ),
    span('name', swatch(junctionColour(own[0])), name),
    span('muted', dotted(decimal(own.length), lengthText(own))),
  ];
}

export function junctionsPane(page: Page): Pane {
  const types = junctionTypes(page.view.junctions);
  const shown = types.filter(([name]) => !page.junctionType || name === page.junctionType).flatMap(([, own]) => own);
  const choose = (item: JunctionReport): void => page.choose({ kind: 'junction', item });
  const showType = (name: string): void => {
    page.junctionType = name;
    page.open('junctions');
  };
  const rowOf = (junction: JunctionReport): Child => [
    sectionSketch(junction, false),
    div(
      'text',
      div('title', span('name', typeName(junction)), span('muted', junctionText(junction))),
      div('meta', span('where', junction.elements.map(({ name, id }) => name || `#${id}`).join(', '))),
    ),
  ];
  const list = new VirtualList(say('Junctions'), 58, rowOf, choose);
  list.show(shown);
  const options = types.map(([name, own]) => [name, `${name} (${decimal(own.length)})`] as const);
  const cards = (): HTMLElement[] =>
    types.map((type) => {
      const isAlone = type[0] === page.junctionType;
      const card = button('card', () => showType(isAlone ? '' : type[0]), typeCard(type));
      card.setAttribute('aria-pressed', String(isAlone));
      card.setAttribute('aria-label', `${type[0]} (${type[1].length})`);
      return card;
    });
  return {
    node: div(
      'listing',
      div('filters', dropdown(say('Type'), [['', say('All types')], ...options], page.junctionType, showType)),
      div('count', dotted(say('{n} junction|{n} junctions', { n: shown.length }), lengthText(shown))),
      list.node,
    ),
    reflect(choice) {
      list.mark(choice?.item);

      page.trace(
        (choice ? [] : shown).map((junction) => ({
          points: [junction.start, junction.end],
          colour: junctionColour(junction),
          width: 2.5,
          storey: junction.storey ?? undefined,
          onClick: () => choose(junction),
        })),
      );
    },
    overview: () => html('section', {}, html('h2', {}, say('Junction types')), div('cards', cards())),
  };
}
