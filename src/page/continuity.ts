import type { Finding } from '../report/types.js';
import type { Choice } from './contract.js';
import { keyOf, type ModelView } from './model-view.js';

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
  if (choice?.kind === 'junction') {
    const { start, end } = choice.item;
    const item = view.junctions.find((own) => String([own.start, own.end]) === String([start, end]));
    return item && { kind: 'junction', item };
  }
  if (choice?.kind === 'roomPair') {
    const { source, label, area } = choice.item;
    const item = view.roomPairs.find((own) => own.source === source && own.label === label && own.area === area);
    return item && { kind: 'roomPair', item };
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
