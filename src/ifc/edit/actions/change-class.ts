import { types, type Registry } from '../../../../engine/index.js';
import type { Dataset } from '../../dataset.js';
import type { Instance } from '../../instance.js';
import { editing, editorOf } from '../index.js';
import { GUESS_OPTION, originOf } from './shared.js';

export function registerChangeClass(registry: Registry<Dataset>): void {
  registry.addAction<Instance, { to: string; predefinedType?: string; guess: boolean }>({
    name: 'changeClass',
    on: ['IfcObjectDefinition'],
    description: 'Makes it an instance of another class, with the same GlobalId, relations and common attributes.',
    shorthand: 'to',
    options: {
      to: { type: types.className, description: 'the new class.' },
      predefinedType: { type: types.text, optional: true, description: 'Its PredefinedType in the new class.' },
      ...GUESS_OPTION,
    },
    run: (element, { to, predefinedType, guess }, { input, rule }) =>
      editing(input, () => {
        const editor = editorOf(element.model);
        if (!editor.changeClass(element, to, { PredefinedType: predefinedType })) return undefined;
        editor.report({
          what: 'class',
          element,
          detail: `now ${to}`,
          origin: originOf(rule),
          effect: 'replaced',
          isGuess: guess,
        });
        return undefined;
      }),
  });
}
