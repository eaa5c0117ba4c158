import { basename } from 'node:path';
import {
  phrase,
  types,
  Unknown,
  type Registry,
  type Thing,
  type Value,
  type ValueType,
} from '../../../engine/index.js';
import type { Dataset, DerivedThing } from '../dataset.js';
import type { IfcModel } from '../model.js';
import { SCHEMA_VERSIONS } from '../schema/index.js';
import { cached } from '../view/cache.js';
import { instancesOf, unitsOf } from '../view/index.js';

/** An instance, or a computed subject that stems from one file. */
export interface OfModel extends Thing {
  readonly model: IfcModel;
}

type ModelThing = DerivedThing & OfModel;

const thingOf = (className: string, model: IfcModel): ModelThing => ({
  className,
  label: basename(model.file),
  elements: [],
  model,
});

export const fileOf = cached((model: IfcModel) => thingOf('ifcFile', model));

/** The names in `ViewDefinition [A, B]` in the header. */
function viewDefinitionsOf({ step }: IfcModel): string[] {
  const [description] = step.headerEntry('FILE_DESCRIPTION')?.values ?? [];
  const text = [description].flat().filter((line) => typeof line === 'string');
  const lists = [...text.join(' ').matchAll(/ViewDefinition\s*\[([^\]]*)/gi)];
  return lists.flatMap(([, names]) => names.split(',').map((name) => name.trim())).filter(Boolean);
}

export function registerModel(registry: Registry<Dataset>): void {
  registry.addSubject<ModelThing>({
    name: 'model',
    description: 'The model as a whole. Models that are checked together count as one, with the facts of the first.',
    select: ({ models }) => ({ things: models.slice(0, 1).map((model) => thingOf('model', model)) }),
  });
  registry.addSubject<ModelThing>({
    name: 'ifcFile',
    description: 'Each IFC file by itself, even where several are checked together.',
    select: ({ models }) => ({ things: models.map(fileOf) }),
  });

  const add = (name: string, type: ValueType, description: string, read: (model: IfcModel) => Value): void =>
    registry.addFact<OfModel>({ name, on: ['model', 'ifcFile'], type, description, read: ({ model }) => read(model) });
  add('schema', types.choice(...SCHEMA_VERSIONS), 'The IFC version, without addendum.', ({ schema }) => schema.version);
  add('fileName', types.text, 'The name of the file, without its folder.', ({ file }) => basename(file));
  add('viewDefinitions', types.listOf(types.text), 'The model views that the header names.', viewDefinitionsOf);
  add('lengthUnit', types.quantity('m'), 'The size of the unit that lengths are written in.', (model) => {
    return unitsOf(model).lengthFactor || new Unknown(phrase`the model's length unit cannot be read`);
  });

  registry.addFact<OfModel, { class: string }>({
    name: 'instances',
    on: ['ifcFile'],
    description: 'Its instances of a class, with subtypes.',
    type: types.listOf(types.thing()),
    shorthand: 'class',
    options: { class: { type: types.className, description: 'An IFC class.' } },
    label: (options) => options.class,
    read: ({ model }, options) => instancesOf(model, options.class),
  });
  registry.addFact<OfModel>({
    name: 'file',
    on: ['IfcRoot', 'IfcRepresentationItem'],
    description: 'The file that it stands in.',
    type: types.thing('ifcFile'),
    read: ({ model }) => fileOf(model),
  });
}
