import type { JunctionReport } from '../../domains/junctions/derived.js';
import { figure, key } from '../charts/parts.js';
import { isSeenInPlan, KIND_COLOURS, sectionSketch } from '../charts/section.js';
import { junctionColour } from '../colours.js';
import type { Page } from '../contract.js';
import { button, div, facts, html, swatch, table, type Child } from '../dom.js';
import { decimal, dotted, say, term } from '../words.js';
import { heading } from './parts.js';

export const typeName = ({ type }: JunctionReport): string => type ?? say('Unclassified');

export const junctionText = ({ length, storey }: JunctionReport): string => dotted(`${decimal(length, 2)} m`, storey);

export function junctionDetails(junction: JunctionReport, page: Page): Child {
  const { elements, aliases, interlayers, fasteners } = junction;
  const names = (items: JunctionReport['interlayers']): string =>
    items.map(({ name, id }) => name || `#${id}`).join(', ');
  const rows = elements.map(({ name, id, globalId, kind, slots, section }) => {
    const [item] = page.view.withGlobalIds([globalId]);
    const label = name || `#${id}`;
    const core = section && Math.hypot(section[0][0] - section[3][0], section[0][1] - section[3][1]);
    return [
      slots.join('') || '–',
      item ? button('link', () => page.choose({ kind: 'element', item }), label) : label,
      term(kind),
      core === undefined ? '–' : `${decimal(core * 1000)} mm`,
    ];
  });
  return [
    heading([swatch(junctionColour(junction)), typeName(junction)], junctionText(junction)),
    div(
      'beside',
      elements[0].section
        ? figure(
            say(isSeenInPlan(junction) ? 'Plan view' : 'Section'),
            sectionSketch(junction, true),
            key(Object.entries(KIND_COLOURS).map(([kind, colour]) => [colour, term(kind)])),
          )
        : html('p', { class: 'muted' }, say('A curved junction has no one section.')),
      div(
        '',
        table([say('Slot'), say('Element'), say('Kind'), say('Core')], rows, [3]),
        facts([
          [say('Also called'), aliases.join(', ')],
          [say('Interlayers'), names(interlayers)],
          [say('Fasteners'), names(fasteners)],
        ]),
      ),
    ),
  ];
}
