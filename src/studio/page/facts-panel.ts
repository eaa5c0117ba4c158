import type { FactLine } from '../../api/facts.js';
import type { ElementReference } from '../../report/types.js';
import { button, el, fill, hint } from './dom.js';
import { call } from './server.js';
import type { Status } from './status.js';

/** Lists what a rule can see of an element, each with a button that starts a rule from it. */
export async function showFacts(
  { id, file }: ElementReference,
  panel: HTMLElement,
  status: Status,
  startRule: (fact: FactLine) => void,
): Promise<void> {
  const box = el('div', { className: 'st-facts' }, hint('Reading its facts…'));
  panel.append(box);
  const answer = await status.during('Reading facts', () => call('facts', { id, file }));
  if (!answer) return fill(box, hint('Its facts were not read.'));

  const lines = [...answer.facts, ...answer.unknown];
  const row = (line: (typeof lines)[number]): HTMLElement => {
    const isKnown = 'condition' in line;
    const starter = isKnown && button('+ Rule', () => startRule(line));
    if (starter) Object.assign(starter, { ariaLabel: `Start a rule from ${line.label}`, title: line.condition });
    const label = line.label.startsWith(`${line.group}.`) ? line.label.slice(line.group.length + 1) : line.label;
    const value = el('span', {}, isKnown ? line.value : `unknown: ${line.reason}`);
    return el('div', { className: 'st-fact' }, el('span', {}, label), value, starter);
  };

  const list = el('div');
  const search = el('input', { type: 'search', placeholder: 'Find a fact', ariaLabel: 'Find a fact' });
  const draw = (): void => {
    const wanted = search.value.trim().toLowerCase();
    const fitting = lines.filter((line) =>
      `${line.group} ${line.label} ${'value' in line ? line.value : ''}`.toLowerCase().includes(wanted),
    );
    const groups = [...new Set(fitting.map(({ group }) => group))].flatMap((name) => [
      el('p', { className: 'st-group' }, name),
      ...fitting.filter(({ group }) => group === name).map(row),
    ]);
    fill(list, ...groups, groups.length === 0 && hint('No fact has this text.'));
  };
  search.oninput = draw;
  draw();
  fill(box, hint('What a rule can see of it. "+ Rule" requires the same of every element of its class.'), search, list);
}
