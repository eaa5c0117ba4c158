import type { ElementReference } from '../../report/types.js';
import type { Page } from '../contract.js';
import { button, div, html, span, type Child } from '../dom.js';
import { icon, statusTag } from '../marks.js';
import type { Entry } from '../model-view.js';
import { dotted, fileName, findingCount, say, withPowers } from '../words.js';

const MOST_LINKS = 50;

export const heading = (title: Child, subtitle: Child): HTMLElement =>
  div('heading', html('h2', {}, title), html('p', { class: 'muted' }, subtitle));

export const section = (title: string, ...children: Child[]): HTMLElement =>
  html('section', {}, html('h3', {}, title), children);

function links<Item>(items: readonly Item[], linkTo: (item: Item) => Child): Child {
  const rest = items.length - MOST_LINKS;
  return [
    html(
      'ul',
      { class: 'links' },
      items.slice(0, MOST_LINKS).map((item) => html('li', {}, linkTo(item))),
    ),
    rest > 0 && html('p', { class: 'muted' }, say('and {count} more', { count: rest })),
  ];
}

export const elementText = ({ type, id, storey, file }: ElementReference): string =>
  dotted(`${type} #${id}`, storey, file && fileName(file));

export function elementLinks(elements: readonly ElementReference[], page: Page): Child {
  return links(elements, (item) =>
    button(
      'ifcr-element',
      () => page.choose({ kind: 'element', item }),
      span('name', page.view.nameOf(item)),
      span('muted', dotted(elementText(item), item.globalId)),
    ),
  );
}

export function findingLinks(entries: readonly Entry[], page: Page): HTMLElement {
  return section(
    findingCount(entries.length),
    links(entries, (item) =>
      button(
        'finding-link',
        () => page.choose({ kind: 'finding', item }),
        icon(item.finding.severity),
        span('', withPowers(item.finding.message), ' ', statusTag(item)),
      ),
    ),
  );
}
