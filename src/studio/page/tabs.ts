import { el } from './dom.js';

/** Panes of which one shows at a time. Arrow keys move between their tabs. */
export function tabs<Name extends string>(
  panes: Record<Name, HTMLElement>,
): { element: HTMLElement; show(name: Name): void } {
  const names = Object.keys(panes) as Name[];
  const buttons = names.map((name) => el('button', { type: 'button', role: 'tab', onclick: () => show(name) }, name));
  function show(chosen: Name): void {
    names.forEach((name, index) => {
      Object.assign(panes[name], { hidden: name !== chosen, role: 'tabpanel', ariaLabel: name });
      Object.assign(buttons[index], { ariaSelected: String(name === chosen), tabIndex: name === chosen ? 0 : -1 });
    });
  }
  const list = el('div', { className: 'st-tabs', role: 'tablist' }, ...buttons);
  list.onkeydown = ({ key, target }) => {
    const step = { ArrowLeft: names.length - 1, ArrowRight: 1 }[key];
    const next = step && buttons[(buttons.indexOf(target as HTMLButtonElement) + step) % names.length];
    if (!next) return;
    next.click();
    next.focus();
  };
  return {
    element: el('aside', { className: 'st-side', ariaLabel: 'Rules' }, list, ...Object.values<HTMLElement>(panes)),
    show,
  };
}
