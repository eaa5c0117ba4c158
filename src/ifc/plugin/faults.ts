import {
  inEnglish,
  labelled,
  phrase,
  types,
  Worded,
  type Registry,
  type Value,
  type ValueType,
} from '../../../engine/index.js';
import { checkConsistency, FAULT_KINDS, type Fault } from '../consistency/index.js';
import type { Dataset, DerivedThing } from '../dataset.js';
import type { IfcModel } from '../model.js';

interface FaultThing extends DerivedThing {
  readonly fault: Fault;
  readonly model: IfcModel;
}

function toThing(fault: Fault, model: IfcModel): FaultThing {
  const { kind, line, instance, other, attribute, expected, found, occurrences } = fault;
  return {
    className: 'schemaFault',
    ...labelled(instance?.label ?? phrase`line ${line}`),
    elements: [instance, other].filter((element) => element !== undefined),
    line,
    group: instance?.className,
    data: { kind, attribute, expected: expected && inEnglish(expected), found: found && inEnglish(found), occurrences },
    fault,
    model,
  };
}

export function registerFaults(registry: Registry<Dataset>): void {
  registry.addSubject<FaultThing>({
    name: 'schemaFault',
    description: 'A place where the file breaks ISO 10303-21 or its IFC schema.',
    select: ({ models }) => ({
      things: models.flatMap((model) => checkConsistency(model).map((fault) => toThing(fault, model))),
      examined: models.reduce((sum, model) => sum + model.count, 0),
    }),
  });

  const add = registry.factsOn<FaultThing>('schemaFault');
  add('kind', types.choice(...FAULT_KINDS), 'Which demand of the standard is broken.', ({ fault }) => fault.kind);
  add('instance', types.thing(), 'The instance at fault.', ({ fault }) => fault.instance);
  add('other', types.thing(), 'The instance wrongly referred to, or repeated.', ({ fault }) => fault.other);
  add('attributeName', types.text, 'The attribute or inverse at fault.', ({ fault }) => fault.attribute);
  add(
    'allowed',
    types.text,
    'What the standard allows there.',
    ({ fault }) => fault.expected && new Worded(fault.expected),
  );
  add('found', types.text, 'What the file has there.', ({ fault }) => fault.found && new Worded(fault.found));
  add(
    'detail',
    types.text,
    'What is wrong with the syntax, spelling or header.',
    ({ fault }) => fault.detail && new Worded(fault.detail),
  );
  add('occurrences', types.number, 'How many places the fault stands for.', ({ fault }) => fault.occurrences ?? 1);

  const addForModel = (name: string, type: ValueType, description: string, read: (model: IfcModel) => Value): void =>
    registry.addFact<FaultThing>({
      name,
      on: ['schemaFault', 'model', 'ifcFile'],
      type,
      description,
      read: ({ model }) => read(model),
    });
  addForModel('declaredSchema', types.text, 'The schema that the header names.', (model) => model.schemaName);
  addForModel('checkedSchema', types.text, 'The schema that the file is held to.', (model) => model.schema.identifier);
  addForModel(
    'schemaIsExact',
    types.boolean,
    'False where only a near edition is at hand.',
    (model) => model.schemaIsExact,
  );
}
