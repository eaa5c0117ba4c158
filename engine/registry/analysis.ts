import { keyOf } from '../values/data-key.js';
import type { Options, SettingsDefinition } from './definitions.js';

/** An analysis as others name it, whatever it takes and gives. */
export interface DeclaredAnalysis {
  readonly name: string;
  readonly description: string;
  /** The groups that it reads; once it is defined, those of the analyses that it asks too. */
  readonly settings?: readonly SettingsDefinition[];
  /** The analyses that `compute` asks. */
  readonly analyses?: readonly DeclaredAnalysis[];
  /** Names of further options that it reads, which whoever asks supplies. */
  readonly options?: readonly string[];
}

export interface AnalysisDefinition<Input, Result, O> extends DeclaredAnalysis {
  /** Receives only the declared settings and options. Nobody may change the result afterwards. */
  compute(input: Input, options: O): Result;
}

export interface Analysis<Input, Result, O> extends DeclaredAnalysis {
  /** Computed once for each input and each set of values of the declared settings and options. */
  readonly of: (input: Input, options: O) => Result;
}

export const optionNamesOf = ({ options, readsAssigned }: SettingsDefinition): string[] => [
  ...Object.keys(options),
  ...(readsAssigned ? ['assigned'] : []),
];

/** By input, then by analysis and values. */
const results = new WeakMap<object, Map<string, unknown>>();

/** A costly computation that facts, subjects and actions share. Its input is the dataset, or a part such as a model. */
export function defineAnalysis<Input extends object, Result, O extends object = Options>(
  definition: AnalysisDefinition<Input, Result, O>,
): Analysis<Input, Result, O> {
  const { name, description, analyses = [], options: own = [] } = definition;
  if (definition.settings?.some((group) => typeof group !== 'object')) {
    throw new TypeError(`The analysis "${name}" needs the definitions of its settings groups, not their names.`);
  }
  const settings = [...new Set([...analyses, definition].flatMap((one) => one.settings ?? []))];
  const names = [...new Set([...settings.flatMap(optionNamesOf), ...own])];
  const identity = keyOf(() => name);
  const keys = new WeakMap<O, string>();

  const keyFor = (options: O): string => {
    const key = keys.get(options) ?? `${identity} ${names.map((one) => keyOf((options as Options)[one])).join()}`;
    keys.set(options, key);
    return key;
  };
  const declaredIn = (options: Options): O => {
    const lacking = settings.find((group) =>
      Object.entries(group.options).some(([one, spec]) => !spec.optional && !(one in options)),
    );
    if (lacking) throw new Error(`the analysis ${name} lacks the settings ${lacking.name}; list it under "analyses"`);
    return Object.fromEntries(names.filter((one) => one in options).map((one) => [one, options[one]])) as O;
  };
  const of = (input: Input, options: O): Result => {
    const known = results.get(input) ?? new Map<string, unknown>();
    const key = keyFor(options);
    if (!known.has(key)) {
      results.set(input, known);
      known.set(key, definition.compute(input, declaredIn(options as Options)));
    }
    return known.get(key) as Result;
  };
  return { name, description, settings, analyses, options: own, of };
}

/** Gives an input the results of another with the same content, and returns it. */
export function shareAnalyses<Input extends object>(from: Input, to: Input): Input {
  results.set(to, results.get(from) ?? new Map<string, unknown>());
  return to;
}

export function forgetAnalyses(input: object): void {
  results.delete(input);
}
