import { readFileSync } from 'node:fs';
import { AGGREGATES, COMBINATORS, KEYWORDS, QUANTIFIERS } from '../../engine/compile/keywords.js';
import { packagePath, type OptionSpecs, type Registry } from '../../engine/index.js';
import { contextOfClass, type Inspected } from '../../engine/inspect/contexts.js';
import { Probe } from '../../engine/inspect/probe.js';
import type { Dataset } from '../ifc/dataset.js';
import { shippedRulesets } from './rulesets.js';

/** The words of the rule language that no registry describes, for editors and the reference. */
export const KEYWORD_MEANINGS: Readonly<Record<string, string>> = {
  all: 'Holds where all of these conditions hold.',
  any: 'Holds where at least one of these conditions holds.',
  not: 'Holds where this condition fails; before a list, where not all of them hold.',
  every: 'Holds where each of these related things meets "require".',
  some: 'Holds where there is at least one of these related things.',
  none: 'Holds where there is none of these related things.',
  require: 'With "every": the conditions that each must meet.',
  where: 'Keeps only the related things that meet these conditions.',
  exists: 'The value is there (true) or is not (false). Blank text is not there.',
  is: 'It is of this class or meets this named condition, or one in a list.',
  isNot: 'It is of none of these classes, and meets none of these named conditions.',
  attribute: 'An IFC attribute or inverse, such as Name, or a path.',
  fact: 'A fact, or a path such as storey.Name.',
  value: 'A fixed value or a $parameter.',
  first: 'The first of these that has a value.',
  lookup: 'A cell of a table, as table.column. "by" chooses the row.',
  cycle: 'The things by which this path, followed again and again, leads back to the start.',
  by: 'With "lookup": the value for each column that the row must fit.',
  count: 'The number of items in a list.',
  sum: 'The sum of a list.',
  min: 'The least of a list. For a limit, use "atLeast".',
  max: 'The greatest of a list. For a limit, use "atMost".',
  distinct: 'The different items of a list.',
  of: 'Reads the value from these related things instead.',
  default: 'Stands in for a value that is missing.',
  unit: 'The unit of a number that the model gives without one.',
  absolute: 'true drops the sign.',
  plus: 'Adds this to the value.',
  minus: 'Takes this from the value.',
  times: 'Multiplies the value by this.',
  dividedBy: 'Divides the value by this.',
};

type Schema = Record<string, unknown>;
interface WithProperties extends Schema {
  properties: Record<string, Schema>;
}

type RulesetSchema = WithProperties & {
  definitions: Record<string, Schema> & Record<'rule' | 'assignment', WithProperties>;
};

/** Marks the file as one that may be written anew. */
export const EDITOR_SCHEMA_MARK = 'Written by "ifcrules init --schema" for editors. Changes to it are lost.';

const to = (definition: string): Schema => ({ allOf: [{ $ref: `#/definitions/${definition}` }] });

/**
 * The ruleset schema, with the keys of conditions, actions and settings that the registry knows.
 * ifcrules itself leaves those to its compiler, whose messages say more than a schema's can.
 */
export function editorSchema(registry: Registry<Dataset>): object {
  const schema = schemaWithAssignable({ registry, rules: [], files: [], parameters: {} });
  const { definitions, properties } = schema;
  const rule = definitions.rule.properties;
  const isObject = (name: string): boolean =>
    registry.subjects.has(name) || registry.overlaps([name], ['IfcObjectDefinition']);
  const classes = registry.classNames().filter(isObject).sort();

  definitions.conditions = {
    type: ['object', 'array', 'string'],
    minItems: 1,
    items: { $ref: '#/definitions/conditions' },
    properties: conditionKeys(registry),
    additionalProperties: false,
  };
  // Values share the keys of conditions. Plain values and lists stand for themselves.
  definitions.operand = { if: { type: 'object' }, then: { $ref: '#/definitions/conditions' } };
  definitions.value = { ...definitions.value, ...to('operand') };
  definitions.classes = suggesting(classes);
  definitions.paths = { ...suggesting([...registry.facts.keys()]), ...to('operand') };
  definitions.assignment.properties.for = { ...definitions.assignment.properties.for, ...to('classes') };
  for (const key of ['for', 'find'])
    rule[key] = { ...rule[key], allOf: [...(rule[key].allOf as Schema[]), { $ref: '#/definitions/classes' }] };
  rule.with = {
    ...rule.with,
    properties: optionKeys(
      Object.assign({}, ...[...registry.subjects.values()].map(({ options }) => options)) as OptionSpecs,
    ),
  };
  rule.then = {
    ...rule.then,
    items: {
      type: ['object', 'string'],
      examples: [...registry.actions.keys()],
      properties: {
        set: { description: 'Gives values a name, which later rules read as a fact.' },
        ...configurables(registry.actions.values()),
      },
      additionalProperties: false,
    },
  };
  properties.extends = { ...properties.extends, ...suggesting([...shippedRulesets().keys()]) };
  properties.settings = { ...properties.settings, properties: configurables(registry.settings.values()) };
  return { $comment: EDITOR_SCHEMA_MARK, ...schema };
}

/** The ruleset schema, with the facts that `assign` takes and their values. */
export function schemaWithAssignable(rulesets: Inspected): RulesetSchema {
  const schema = JSON.parse(readFileSync(packagePath('schemas', 'ruleset.schema.json'), 'utf8')) as RulesetSchema;
  const { assignment } = schema.definitions;
  for (const { name, description, assignable, on = [] } of [...rulesets.registry.facts.values()].flat()) {
    const type = assignable && new Probe(contextOfClass(rulesets, on[0])).expression({ fact: name })?.type;
    if (type)
      assignment.properties[name] = { description, examples: type.kind === 'boolean' ? [true, false] : type.choices };
  }
  assignment.additionalProperties = false;
  return schema;
}

/** Editors offer `examples` without refusing anything else. */
const suggesting = (examples: string[]): Schema => ({ examples, items: { examples } });

function conditionKeys(registry: Registry<Dataset>): Record<string, Schema> {
  const shapeOf = (key: string): Schema => {
    if ([...COMBINATORS, 'where', 'require'].includes(key)) return to('conditions');
    if ([...QUANTIFIERS, ...AGGREGATES, 'fact', 'of'].includes(key)) return to('paths');
    if (key === 'is' || key === 'isNot') return to('classes');
    if (key === 'attribute') return suggesting(['Name', 'LongName', 'Description', 'ObjectType', 'Tag', 'GlobalId']);
    return key === 'exists' || key === 'absolute' ? { examples: [true, false] } : {};
  };
  const keywords = KEYWORDS.filter((key) => key !== 'self' && key !== 'subject');
  return {
    ...configurables(
      [...registry.facts.values()]
        .flat()
        .filter(({ options }) => options)
        .reverse(),
    ),
    ...Object.fromEntries(keywords.map((key) => [key, { description: KEYWORD_MEANINGS[key], ...shapeOf(key) }])),
    ...Object.fromEntries(
      [...registry.operators].map(([name, { description }]) => [name, { description, ...to('operand') }]),
    ),
  };
}

function configurables(
  definitions: Iterable<{ name: string; description: string; options?: OptionSpecs }>,
): Record<string, Schema> {
  return Object.fromEntries(
    [...definitions].map(({ name, description, options = {} }) => [
      name,
      { description, properties: optionKeys(options) },
    ]),
  );
}

function optionKeys(options: OptionSpecs): Record<string, Schema> {
  return Object.fromEntries(
    Object.entries(options).map(([name, { description, type }]) => [
      name,
      { description, ...(type.kind === 'className' ? to('classes') : type.choices && suggesting([...type.choices])) },
    ]),
  );
}
