import {
  Measure,
  phrase,
  Term,
  types,
  Unknown,
  type OptionSpec,
  type OptionSpecs,
  type Registry,
} from '../../../engine/index.js';
import type { Dataset } from '../dataset.js';
import { Instance } from '../instance.js';
import { materialAssignmentOf } from '../view/index.js';
import { editing, editorOf, type Layer, type RelationKind } from './index.js';

/** How a file names the rule that added something. */
export const originOf = (rule: string): string => `Added by ifcrules, rule ${rule}`;

export const replaceOption = (what: string): OptionSpecs => ({
  replace: { type: types.boolean, default: false, description: `Whether ${what} gives way.` },
});

export const GUESS_OPTION: OptionSpecs = {
  guess: { type: types.boolean, default: false, description: 'Whether the summary lists it among the guesses.' },
};

interface PropertyOptions {
  readonly name: string;
  readonly value: unknown;
  readonly type?: string;
  readonly replace: boolean;
  readonly guess: boolean;
}

function registerSetProperty(registry: Registry<Dataset>): void {
  registry.addAction<Instance, PropertyOptions>({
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

const LAYER = types.record({
  material: { type: types.text, description: 'the name of its material.' },
  thickness: { type: types.quantity('mm'), description: 'its thickness.' },
});

function registerAssignLayers(registry: Registry<Dataset>): void {
  registry.addAction<Instance, { layers: Layer[]; replace: boolean; guess: boolean }>({
    name: 'assignLayers',
    on: ['IfcElement', 'IfcTypeProduct'],
    description: 'Gives an element or type material layers, unless it has a material already.',
    shorthand: 'layers',
    options: {
      layers: { type: types.listOf(LAYER), description: 'the layers in order, each with material and thickness.' },
      ...replaceOption('a material that it has'),
      ...GUESS_OPTION,
    },
    run: (target, { layers, replace, guess }, { input, rule }) =>
      editing(input, () => {
        if (replace || !materialAssignmentOf(target))
          editorOf(target.model).assignLayers(target, layers, originOf(rule), guess);
        return undefined;
      }),
  });
}

/** Each option reads as a sentence about the subject: it is `partOf` a wall. */
const RELATIONS = {
  partOf: ['aggregates', 'Its whole.'],
  containedIn: ['contains', 'The storey or space that contains it.'],
  referencedIn: ['references', 'The storeys or spaces that it also reaches into.'],
  fills: ['fills', 'The opening that it fills.'],
  voids: ['voids', 'The element that this opening is cut into.'],
  memberOf: ['groups', 'Its groups, zones or systems.'],
} as const satisfies Record<string, readonly [RelationKind, string]>;

type RelationName = keyof typeof RELATIONS;
type RelateOptions = Partial<Record<RelationName, readonly Instance[]>> & { readonly replace?: boolean };

const RELATION_NAMES = Object.keys(RELATIONS) as RelationName[];
const RELATION_OPTIONS = Object.fromEntries(
  RELATION_NAMES.map((name): [RelationName, OptionSpec] => [
    name,
    { type: types.listOf(types.thing('IfcObjectDefinition')), optional: true, description: RELATIONS[name][1] },
  ]),
);

const pairsIn = (options: RelateOptions): { name: RelationName; kind: RelationKind; other: Instance }[] =>
  RELATION_NAMES.flatMap((name) =>
    [...new Set(options[name])].map((other) => ({ name, kind: RELATIONS[name][0], other })),
  );

function registerRelate(registry: Registry<Dataset>): void {
  registry.addAction<Instance, RelateOptions>({
    name: 'relate',
    on: ['IfcObjectDefinition'],
    description: 'Relates it to a whole, container, storey, opening, host or group.',
    options: { ...RELATION_OPTIONS, ...replaceOption('another whole, container, opening or host') },
    run: (subject, options, { input, rule }) =>
      editing(input, () => {
        const editor = editorOf(subject.model);
        const pairs = pairsIn(options);
        if (pairs.length === 0) return new Unknown(phrase`the rule found no element to relate it to`);
        for (const { name, kind, other } of pairs.filter(({ kind }) => kind !== 'references' && kind !== 'groups')) {
          if (new Set(options[name]).size > 1) return new Unknown(phrase`"${name}" gives several, and IFC allows one`);
          if (!options.replace && editor.rivals(kind, other, subject).length > 0) {
            return new Unknown(phrase`it has another "${name}" already, and the rule does not say "replace: true"`);
          }
        }
        for (const { kind, other } of pairs) editor.relate(kind, other, subject, originOf(rule));
        return undefined;
      }),
  });
  registry.addAction<Instance, RelateOptions>({
    name: 'unrelate',
    on: ['IfcObjectDefinition'],
    description: 'Takes it out of a whole, container, storey, opening or group.',
    options: RELATION_OPTIONS,
    run: (subject, options, { input, rule }) =>
      editing(input, () => {
        for (const { kind, other } of pairsIn(options))
          editorOf(subject.model).unrelate(kind, other, subject, originOf(rule));
        return undefined;
      }),
  });
}

function registerChangeClass(registry: Registry<Dataset>): void {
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

export function registerGeneralActions(registry: Registry<Dataset>): void {
  registerSetProperty(registry);
  registerAssignLayers(registry);
  registerRelate(registry);
  registerChangeClass(registry);
}
