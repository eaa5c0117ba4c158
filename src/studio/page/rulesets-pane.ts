import { isEnriching } from '../protocol.js';
import { button, el, fill, hint } from './dom.js';
import type { Workspace } from './workspace.js';

const isNational = (name: string): boolean => /^acoustics-[a-z]{2}$/.test(name);

export function tickRow(workspace: Workspace, name: string, description?: string, extra?: HTMLElement): HTMLElement {
  const box = el('input', { type: 'checkbox', checked: workspace.ticked.has(name), ariaLabel: name });
  box.onchange = () => {
    if (box.checked) workspace.ticked.add(name);
    else workspace.ticked.delete(name);
    workspace.announce('setup');
  };
  const text = el('span', {}, el('strong', {}, name), description && el('small', { title: description }, description));
  return el('div', { className: 'st-tick' }, el('label', {}, box, text), extra);
}

export function rulesetsPane(workspace: Workspace, edit: (path?: string) => void): HTMLElement {
  const pane = el('div', { className: 'st-scroll' });
  // The list is longer than the screen, so what is ticked is also named above it.
  const ticked = el('p', { className: 'st-ticked' });
  const nameTicked = (): void => {
    ticked.textContent = `Ticked: ${[...workspace.ticked].filter((name) => !isEnriching(name)).join(', ') || 'nothing'}`;
  };
  workspace.on(['setup'], nameTicked);
  nameTicked();
  const shipped = (fits: (name: string) => boolean): HTMLElement[] =>
    workspace.start.shipped
      .filter(({ name }) => !isEnriching(name) && fits(name))
      .map(({ name, description }) => tickRow(workspace, name, description));

  function draw(): void {
    const own = workspace.ownRulesets.map((path) => {
      const opener = /\.ya?ml$/i.test(path) ? button('Edit', () => edit(path)) : undefined;
      if (opener) opener.ariaLabel = `Edit ${path}`;
      return tickRow(workspace, path, workspace.drafts.has(path) ? 'Not saved' : undefined, opener);
    });
    const national = el('summary', {}, 'Sound insulation by country');
    fill(
      pane,
      hint('Tick what the model should be checked against. The findings follow at once.'),
      ticked,
      el('h2', { title: workspace.start.folder }, 'In the working folder'),
      ...own,
      own.length === 0 && hint('There is no .yaml or .ids file here yet.'),
      own.length === 0 && button('Write a rule of your own', () => edit()),
      el('h2', {}, 'Shipped with ifcrules'),
      ...shipped((name) => name === 'schema'),
      ...shipped((name) => name !== 'schema' && !isNational(name)),
      el('details', { open: [...workspace.ticked].some(isNational) }, national, ...shipped(isNational)),
    );
  }
  workspace.on(['files'], draw);
  draw();
  return pane;
}
