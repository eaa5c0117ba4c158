import { Measure, phrase, Term, types, Unknown, type Registry } from '../../../../engine/index.js';
import type { Dataset } from '../../dataset.js';
import { Instance } from '../../instance.js';
import { editing, editorOf } from '../index.js';
import { GUESS_OPTION, originOf, replaceOption } from './shared.js';

interface Options {
  readonly name: string;
  readonly value: unknown;
  readonly type?: string;
  readonly replace: boolean;
  readonly guess: boolean;
}

export function registerSetProperty(registry: Registry<Dataset>): void {
  registry.addAction<Instance, Options>({
    name: 'setProperty',
    description: 'Gives an object, type or material a property, unless it has a value already.',
    options: {
      name: { type: types.text, description: 'the set and the property, as in Pset_WallCommon.IsExternal.' },
      value: { type: types.any, keepsUnit: true, description: 'text, true or false, a number, a quantity or a fact.' },
      type: { type: types.text, optional: true, description: 'The data type, such as IfcPositiveLengthMeasure.' },
      ...replaceOption('a value that it has'),
      ...GUESS_OPTION,
    },
    run: (target, { name, value: given, type, replace, guess }, { input, rule }) =>
      editing(input, () => {
        const [, set, property] = /^([^.]+)\.(.+)$/s.exec(name) ?? [];
        if (!property) return new Unknown(phrase`"${name}" is not of the form SET.PROPERTY`);
        if (!(target instanceof Instance)) return new Unknown(phrase`only what is in the file can have properties`);
        const value = given instanceof Term ? String(given) : given;
        if (!isPlain(value)) return new Unknown(phrase`a property takes text, true or false, or a number`);
        const options = { origin: originOf(rule), type, replace, isGuess: guess };
        editorOf(target.model).setProperty(target, set, property, value, options);
        return undefined;
      }),
  });
}

function isPlain(value: unknown): value is string | number | boolean | Measure {
  return value instanceof Measure || ['string', 'number', 'boolean'].includes(typeof value);
}
