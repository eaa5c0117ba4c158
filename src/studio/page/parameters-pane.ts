import type { Problem } from '../../../engine/index.js';
import type { Parameter } from '../protocol.js';
import { el, fill, hint } from './dom.js';
import type { Workspace } from './workspace.js';

/** The parameter whose value a mistake is in, if any. */
export const parameterOf = ({ file }: Problem): string | undefined => /^--set ([^=]+)=/.exec(file)?.[1];

export function parametersPane(workspace: Workspace): HTMLElement {
  const pane = el('div', { className: 'st-scroll' });
  const mistakes = new Map<string, HTMLElement>();
  let drawn = '';

  function field({ name, value, description, choices }: Parameter): HTMLElement {
    const given = workspace.parameters.get(name) ?? '';
    const usual = el('option', { value: '' }, value ? `${value} (as in the ruleset)` : 'no value');
    const options = choices.map((choice) => el('option', { value: choice, selected: choice === given }, choice));
    const input =
      choices.length > 0
        ? el('select', { ariaLabel: name }, usual, ...options)
        : el('input', { type: 'text', value: given, placeholder: value || 'no value', title: value, ariaLabel: name });
    // Not at each key: a half-typed tolerance could start a long check.
    input.onchange = () => {
      if (input.value.trim()) workspace.parameters.set(name, input.value.trim());
      else workspace.parameters.delete(name);
      workspace.announce('setup');
    };
    const mistake = el('small', { className: 'st-mistake' });
    mistakes.set(name, mistake);
    const about = el('small', {}, description);
    return el('label', { className: 'st-parameter' }, el('strong', {}, name), input, about, mistake);
  }

  function draw(): void {
    const { problems, parameters: declared = [] } = workspace.review;
    // After a reload, a wrong value keeps the rulesets from listing their parameters.
    const unlisted = problems
      .flatMap((problem) => parameterOf(problem) ?? [])
      .filter((name) => !declared.some((parameter) => parameter.name === name))
      .map((name) => ({ name, ruleset: 'To be mended', value: '', description: '', choices: [] }));
    const parameters = [...unlisted, ...declared];
    if (drawn !== JSON.stringify(parameters)) {
      drawn = JSON.stringify(parameters);
      const groups = [...new Set(parameters.map(({ ruleset }) => ruleset))].flatMap((name) => [
        el('h2', {}, name),
        ...parameters.filter(({ ruleset }) => ruleset === name).map(field),
      ]);
      const advice =
        'Try another limit, and press Enter. To keep it, write it under "parameters" in a ruleset that "extends" this one.';
      fill(pane, hint(groups.length > 0 ? advice : 'The ticked rulesets have no parameters.'), ...groups);
    }
    for (const [name, place] of mistakes) {
      place.textContent = problems.find((problem) => parameterOf(problem) === name)?.message ?? '';
    }
  }
  workspace.on(['review'], draw);
  draw();
  return pane;
}
