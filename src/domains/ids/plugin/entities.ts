import {
  cached,
  doubting,
  Instance,
  lostType,
  phrase,
  predefinedTypeOf,
  Term,
  typeOf,
  types,
  type Dataset,
  type EntityDefinition,
  type Registry,
  type Thing,
  type Value,
} from '../../../public/core.js';

/** In IFC2X3 an air terminal is an IfcFlowTerminal with an IfcAirTerminalType. This finds such general classes. */
const generalClassesFor = (type: EntityDefinition): string[] => [
  type.supertype?.name.replace(/Type$/, '') ?? '',
  ...(type.name === 'IfcVibrationIsolatorType' ? ['IfcEquipmentElement'] : []),
];

const upperCaseName = cached((entity: EntityDefinition) => entity.name.toUpperCase());

function entityNameOf(instance: Instance): Value {
  const { entity, model } = instance;
  const own = entity ? upperCaseName(entity) : instance.className.toUpperCase();
  if (model.schema.version !== 'IFC2X3' || !instance.isA('IfcElement')) return own;
  const type = typeOf(instance)?.entity;
  if (!type?.name.endsWith('Type') || !generalClassesFor(type).includes(instance.className)) return own;
  const later = type.name.slice(0, -'Type'.length);
  return model.schema.entity(later) ? own : new Term(own, [later.toUpperCase()]);
}

function predefinedTypesOf(instance: Instance): Value {
  const word = predefinedTypeOf(instance);
  const kinds = [typeOf(instance), instance].map((owner) => owner?.enumeration('PredefinedType') ?? 'NOTDEFINED');
  const isUserDefined = kinds.find((kind) => kind !== 'NOTDEFINED') === 'USERDEFINED';
  return word !== undefined && isUserDefined ? new Term(word, ['USERDEFINED']) : word;
}

export function registerEntities(registry: Registry<Dataset>): void {
  let choices: string[] | undefined;
  registry.addFact<Thing>({
    name: 'entityName',
    description: 'Its exact class in upper case. In IFC2X3, also the later class that its type stands for.',
    type: {
      kind: 'text',
      get choices() {
        return (choices ??= registry.classNames().map((name) => name.toUpperCase()));
      },
    },
    label: () => phrase`the class`,
    read: (thing) => (thing instanceof Instance ? entityNameOf(thing) : undefined),
  });
  const readTypes = doubting(lostType, predefinedTypesOf);
  registry.addFact<Thing>({
    name: 'predefinedTypes',
    description: "Like predefinedType, but a user's own word also answers to USERDEFINED.",
    type: types.any,
    label: () => phrase`the predefined type`,
    read: (thing) => (thing instanceof Instance ? readTypes(thing) : undefined),
  });
}
