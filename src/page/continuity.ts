import type { Finding } from '../report/types.js';
import type { Choice } from './contract.js';
import { keyOf, type Item, type ModelView } from './model-view.js';

/** The same thing among new findings, if it is still there. */
export function carriedOver(choice: Choice | undefined, view: ModelView): Choice | undefined {
  if (choice?.kind === 'finding') {
    const { finding } = choice.item;
    const placeOf = ({ line, elements }: Finding): string => String([line, elements.map(keyOf)]);
    const item = view.entries.find(
      (own) => own.finding.rule === finding.rule && placeOf(own.finding) === placeOf(finding),
    );
    return item && { kind: 'finding', item };
  }
  if (choice?.kind === 'row') {
    const identityOf = ({ section, row }: Item): string => JSON.stringify([section.name, row.key ?? row.cells[0]]);
    const wanted = identityOf(choice.item);
    const item = view.sections.flatMap((section) => view.itemsOf(section)).find((own) => identityOf(own) === wanted);
    return item && { kind: 'row', item };
  }
  return choice;
}

/** Where `change` replaces the control that has the keyboard, the keyboard goes to its successor, or else to the fallback. */
export function keepingFocus(area: HTMLElement, change: () => void, fallback: () => HTMLElement | null): void {
  const before = document.activeElement;
  const wasInside = before !== null && area.contains(before);
  change();
  if (!wasInside || before.isConnected) return;
  const label = before.getAttribute('aria-label');
  const namesake = [...area.querySelectorAll<HTMLElement>(before.localName)].find(
    (own) => label !== null && own.getAttribute('aria-label') === label,
  );
  (namesake ?? fallback())?.focus();
}
