import type { Completion } from '@codemirror/autocomplete';
import type { Vocabulary, Word } from '../protocol.js';
import type { Place } from './place.js';

interface Schema {
  readonly $ref?: string;
  readonly description?: string;
  readonly enum?: readonly unknown[];
  readonly examples?: readonly unknown[];
  readonly type?: string | readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly definitions?: Readonly<Record<string, Schema>>;
  readonly allOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly items?: Schema;
  readonly then?: Schema;
  readonly else?: Schema;
}

export interface Names extends Vocabulary {
  readonly rulesets: readonly string[];
  readonly parameters: readonly Word[];
}

const TAKE_CLASSES = ['for', 'find', 'is', 'isNot', 'class'];
const TAKE_PATHS = [
  'fact',
  'attribute',
  'of',
  'some',
  'every',
  'none',
  'count',
  'sum',
  'min',
  'max',
  'distinct',
  'first',
  'groupBy',
];

const asKey = ({ name, description }: Word): Completion => ({
  label: name,
  info: description,
  apply: `${name}: `,
  type: 'property',
});
const asValue = (word: Word | string): Completion => {
  const { name, description } = typeof word === 'string' ? { name: word, description: undefined } : word;
  const isPlain = !/[,{}[\]#:]|^[^\p{L}$]|\s$/u.test(name) || /^\d+$/.test(name);
  return { label: name, info: description, apply: isPlain ? name : JSON.stringify(name), type: 'constant' };
};

/** What can be typed at a place: keys from the JSON Schema, names from the registry and from the model. */
export function completionsAt({ path, expects, typed }: Place, names: Names): Completion[] {
  if (typed.startsWith('$')) return names.parameters.map((word) => asValue({ ...word, name: `$${word.name}` }));
  const { schemas, isCondition } = follow(names.schema as Schema, path);
  const values = expects === 'key' ? [] : valuesFor(path, schemas, isCondition, names).map(asValue);
  if (expects === 'value') return values;
  const keys = schemas.flatMap(({ properties = {} }) =>
    Object.entries(properties).map(([name, { description }]) => ({ name, description })),
  );
  const inCondition = [...names.keywords.map((name) => ({ name })), ...names.operators, ...names.facts];
  const actions = [{ name: 'set', description: 'Gives values a name, for later rules.' }, ...names.actions];
  const more = isCondition
    ? inCondition
    : path.at(-1) === 'then'
      ? actions
      : path.join() === 'parameters'
        ? names.parameters
        : [];
  return [...values, ...[...keys, ...more].map(asKey)];
}

function valuesFor(
  path: readonly string[],
  schemas: readonly Schema[],
  isCondition: boolean,
  names: Names,
): readonly (Word | string)[] {
  const key = path.at(-1) ?? '';
  if (TAKE_CLASSES.includes(key)) return names.classes;
  if (key === 'property') return names.properties;
  if (key === 'quantity') return names.quantities;
  if (key === 'extends') return names.rulesets;
  if (key === 'attribute') return names.attributes;
  if (TAKE_PATHS.includes(key)) return [...names.facts, ...names.attributes, ...(key === 'fact' ? [] : names.classes)];
  const isYesOrNo = isCondition
    ? ['exists', 'equals', 'notEquals', 'absolute'].includes(key)
    : schemas.some(({ type }) => type === 'boolean');
  return isYesOrNo ? ['true', 'false'] : schemas.flatMap((schema) => schema.enum ?? schema.examples ?? []).map(String);
}

/** The parts of the schema that apply at a path. It says nothing of what is inside a condition or a value. */
function follow(root: Schema, path: readonly string[]): { schemas: Schema[]; isCondition: boolean } {
  let isCondition = false;
  const unfold = (schema: Schema): Schema[] => {
    const name = schema.$ref?.split('/').at(-1);
    if (name === 'conditions' || name === 'value') isCondition = true;
    const { allOf = [], anyOf = [], items, then, else: otherwise } = schema;
    const parts = [
      name === undefined ? undefined : root.definitions?.[name],
      ...allOf,
      ...anyOf,
      items,
      then,
      otherwise,
    ];
    return [schema, ...parts.flatMap((part) => (part ? unfold(part) : []))];
  };
  let schemas = [root];
  for (const key of path) {
    schemas = schemas.flatMap(({ properties = {}, additionalProperties }) => {
      const child = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
      return typeof child === 'object' ? unfold(child) : [];
    });
  }
  return { schemas, isCondition };
}
