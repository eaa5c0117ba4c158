import type { PageSet } from '../../report/html/types.js';
import type { ElementReference } from '../../report/types.js';
import type { Page } from '../contract.js';
import { disclosure, div, facts, html, type Child } from '../dom.js';
import { say } from '../words.js';
import { elementText, findingLinks, heading, section } from './parts.js';

const OPEN_SETS = 3;

export function elementDetails(reference: ElementReference, page: Page): Child {
  const { view, hooks } = page;
  const sets = (view.element(reference)?.sets ?? []).flatMap(
    (place) => view.model?.propertySets.slice(place, place + 1) ?? [],
  );
  const general = sets.find(([name]) => name === '')?.[1] ?? [];
  const labels = new Map([
    ['LongName', say('LongName')],
    ['Type', say('Type')],
    ['Classification', say('Classification')],
  ]);
  const panel = div('added');
  const { id, globalId, type, name, storey, file } = reference;
  hooks.elementPanel?.({ id, globalId, type, name, storey, file }, view.report.file, panel);
  const setPanel = ([title, rows]: PageSet, index: number): HTMLElement => {
    const details = disclosure(title, () => facts(rows.map(([property, value]) => [property, value || '–'])));
    details.open = index < OPEN_SETS;
    return details;
  };
  return [
    heading(html('span', {}, view.nameOf(reference)), elementText(reference)),
    div(
      'columns',
      findingLinks(view.entriesOn(reference), page),
      hooks.elementPanel
        ? panel
        : section(
            say('Properties'),
            facts([
              ['GlobalId', globalId],
              ...general.map(([label, value]) => [labels.get(label) ?? label, value] as const),
            ]),
            sets.filter(([title]) => title !== '').map(setPanel),
          ),
    ),
  ];
}
