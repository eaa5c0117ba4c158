import { phrase, types, Unknown, type OptionSpec, type Registry } from '../../../../engine/index.js';
import type { Dataset } from '../../dataset.js';
import type { Instance } from '../../instance.js';
import { editing, editorOf, type RelationKind } from '../index.js';
import { originOf, replaceOption } from './shared.js';

/** Each option reads as a sentence about the subject: it is `partOf` a wall. */
const RELATIONS = {
  partOf: ['aggregates', 'Its whole.'],
  containedIn: ['contains', 'The storey or space that contains it.'],
  referencedIn: ['references', 'The storeys or spaces that it also reaches into.'],
  fills: ['fills', 'The opening that it fills.'],
  voids: ['voids', 'The element that this opening is cut into.'],
  memberOf: ['groups', 'Its groups, zones or systems.'],
} as const satisfies Record<string, readonly [RelationKind, string]>;

type Name = keyof typeof RELATIONS;
type Options = Partial<Record<Name, readonly Instance[]>> & { readonly replace?: boolean };

const NAMES = Object.keys(RELATIONS) as Name[];
const OPTIONS = Object.fromEntries(
  NAMES.map((name): [Name, OptionSpec] => [
    name,
    { type: types.listOf(types.thing('IfcObjectDefinition')), optional: true, description: RELATIONS[name][1] },
  ]),
);

const pairsIn = (options: Options): { name: Name; kind: RelationKind; other: Instance }[] =>
  NAMES.flatMap((name) => [...new Set(options[name])].map((other) => ({ name, kind: RELATIONS[name][0], other })));

export function registerRelate(registry: Registry<Dataset>): void {
  registry.addAction<Instance, Options>({
    name: 'relate',
    on: ['IfcObjectDefinition'],
    description: 'Relates it to a whole, container, storey, opening, host or group.',
    options: { ...OPTIONS, ...replaceOption('another whole, container, opening or host') },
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
  registry.addAction<Instance, Options>({
    name: 'unrelate',
    on: ['IfcObjectDefinition'],
    description: 'Takes it out of a whole, container, storey, opening or group.',
    options: OPTIONS,
    run: (subject, options, { input, rule }) =>
      editing(input, () => {
        for (const { kind, other } of pairsIn(options))
          editorOf(subject.model).unrelate(kind, other, subject, originOf(rule));
        return undefined;
      }),
  });
}
