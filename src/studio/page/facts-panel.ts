import type { FactLine } from '../../api/facts.js';
import type { ReportHooks } from '../../page/mount.js';
import type { Calls } from '../protocol.js';
import { button, el, fill, hint } from './dom.js';
import { call } from './server.js';
import type { Status } from './status.js';
import type { Workspace } from './workspace.js';

/** Lists what a rule can see of the chosen element, each with a button that starts a rule from it. */
export function factsPanel(
  workspace: Workspace,
  status: Status,
  startRule: (className: string, fact: FactLine) => void,
): ReportHooks['elementPanel'] {
  // The report page asks again after each edit, though the facts stay the same.
  let last: { key: string; box: HTMLElement } | undefined;
  workspace.on(['model'], () => (last = undefined));
  return ({ id, file, type }, _model, panel) => {
    const key = `${id} ${file}`;
    if (last?.key !== key) {
      const box = el('div', { className: 'st-facts' }, hint('Reading its facts…'));
      last = { key, box };
      status
        .track('Reading facts', () => call('facts', { id, file }))
        .then(
          (answer) => list(box, answer, (fact) => startRule(type, fact)),
          (error: Error) => {
            if (last?.box === box) last = undefined;
            fill(box, hint(error.message));
          },
        );
    }
    panel.append(last.box);
  };
}

function list(box: HTMLElement, answer: ReturnType<Calls['facts']>, startRule: (fact: FactLine) => void): void {
  const lines = [...answer.facts, ...answer.unknown];
  const row = (line: (typeof lines)[number]): HTMLElement => {
    const isKnown = 'condition' in line;
    const starter = isKnown && button('+ Rule', () => startRule(line));
    if (starter) Object.assign(starter, { ariaLabel: `Start a rule from ${line.label}`, title: line.condition });
    const label = line.label.startsWith(`${line.group}.`) ? line.label.slice(line.group.length + 1) : line.label;
    const text = isKnown ? line.value : `unknown: ${line.reason}`;
    const value = el('span', { className: 'st-value', title: text }, text);
    return el('div', { className: 'st-fact' }, el('span', {}, label), value, starter);
  };

  const rows = el('div');
  const search = el('input', { type: 'search', placeholder: 'Find a fact', ariaLabel: 'Find a fact' });
  const draw = (): void => {
    const wanted = search.value.trim().toLowerCase();
    const fits = (text: string): boolean => text.toLowerCase().includes(wanted);
    const byName = lines.filter(({ group, label }) => fits(`${group} ${label}`));
    const fitting = byName.length > 0 ? byName : lines.filter((line) => 'value' in line && fits(line.value));
    const groups = [...new Set(fitting.map(({ group }) => group))].flatMap((name) => [
      el('p', { className: 'st-group' }, name),
      ...fitting.filter(({ group }) => group === name).map(row),
    ]);
    fill(rows, ...groups, groups.length === 0 && hint('No fact has this text.'));
  };
  search.oninput = draw;
  draw();
  fill(box, hint('"+ Rule" starts a rule that asks the same of every element of this class.'), search, rows);
}
