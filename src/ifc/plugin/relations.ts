import {
  fitsWildcard,
  phrase,
  types,
  type Registry,
  type Thing,
  type Value,
  type ValueType,
} from '../../../engine/index.js';
import type { Dataset } from '../dataset.js';
import type { Instance } from '../instance.js';
import * as view from '../view/index.js';
import { findUpwards, follow } from '../view/links.js';
import { anyOf, doubting, lostEnd, lostType, withType, type Doubt } from './lost-links.js';

type Row = readonly [
  name: string,
  type: ValueType,
  description: string,
  read: (instance: Instance) => Value,
  doubt: Doubt,
];

const one = types.thing;
const many = (...classes: string[]): ValueType => types.listOf(types.thing(...classes));
const OBJECT = 'IfcObjectDefinition';

const lostWhole = lostEnd('IfcRelAggregates', 'Relating');
const lostNest = lostEnd('IfcRelNests', 'Relating');
const lostOpening = lostEnd('IfcRelVoidsElement', 'Related');
const lostHost = anyOf(lostEnd('IfcRelVoidsElement', 'Relating'), lostEnd('IfcRelFillsElement', 'Relating'));
const lostOwnFilling = lostEnd('IfcRelFillsElement', 'Related');
const lostFilling: Doubt = (instance) =>
  lostOpening(instance) ?? [instance, ...view.openingsOf(instance)].map(lostOwnFilling).find(Boolean);
const lostContainer = lostEnd('IfcRelContainedInSpatialStructure', 'Relating');
const lostParent = anyOf(lostContainer, lostWhole, lostHost, lostNest);
const parentOf = (instance: Instance): Instance | undefined =>
  view.containerOf(instance) ?? view.wholeOf(instance) ?? view.hostOf(instance) ?? view.nestedIn(instance);
const lostPlace: Doubt = (instance) => findUpwards(instance, parentOf, lostParent);

const RELATIONS: readonly Row[] = [
  ['type', one('IfcTypeObject'), 'Its type object.', view.typeOf, lostType],
  [
    'occurrences',
    many('IfcObject'),
    'For a type, the objects of that type.',
    view.occurrencesOf,
    lostEnd('IfcRelDefinesByType', 'Related'),
  ],
  [
    'predefinedType',
    types.text,
    "Its type's predefined type, else its own; for USERDEFINED, the user's word.",
    view.predefinedTypeOf,
    lostType,
  ],
  ['whole', one(OBJECT), 'What it is aggregated into.', view.wholeOf, lostWhole],
  ['parts', many(OBJECT), 'What is aggregated into it.', view.partsOf, lostEnd('IfcRelAggregates', 'Related')],
  ['nestedIn', one(OBJECT), 'What it is nested in.', view.nestedIn, lostNest],
  ['nested', many(OBJECT), 'What is nested in it, in order.', view.nestedOf, lostEnd('IfcRelNests', 'Related')],
  [
    'container',
    one('IfcSpatialElement'),
    'The spatial element that holds it, or its whole or host.',
    view.containerOf,
    lostPlace,
  ],
  [
    'containedIn',
    one('IfcSpatialElement'),
    'The spatial element that holds it directly, not through its whole or host.',
    (instance) => follow(instance, ['IfcRelContainedInSpatialStructure', 'RelatedElements', 'RelatingStructure'])[0],
    lostContainer,
  ],
  [
    'contents',
    many('IfcProduct'),
    'What a spatial element contains directly.',
    view.contentsOf,
    lostEnd('IfcRelContainedInSpatialStructure', 'Related'),
  ],
  ['storey', one('IfcBuildingStorey'), 'The storey it belongs to, at any depth.', view.storeyOf, lostPlace],
  ['building', one('IfcBuilding'), 'The building it belongs to, at any depth.', view.buildingOf, lostPlace],
  [
    'referencedIn',
    many('IfcSpatialElement'),
    'The spatial elements that reference it.',
    view.referencedIn,
    lostEnd('IfcRelReferencedInSpatialStructure', 'Relating'),
  ],
  ['openings', many('IfcFeatureElementSubtraction'), 'The openings cut into it.', view.openingsOf, lostOpening],
  ['fillings', many('IfcElement'), 'The doors and windows in it, or in its openings.', view.fillingsOf, lostFilling],
  ['host', one('IfcElement'), 'The element that an opening, door or window sits in.', view.hostOf, lostHost],
  [
    'groups',
    many('IfcGroup'),
    'The groups, zones and systems it belongs to.',
    view.groupsOf,
    lostEnd('IfcRelAssignsToGroup', 'Relating'),
  ],
  [
    'members',
    many(OBJECT),
    'The members of a group, zone or system.',
    view.membersOf,
    lostEnd('IfcRelAssignsToGroup', 'Related'),
  ],
];

export function registerRelations(registry: Registry<Dataset>): void {
  for (const [name, type, description, read, doubt] of RELATIONS) {
    registry.addFact({ name, on: [OBJECT], type, description, read: doubting(doubt, read) });
  }
  registry.addFact<Thing>({
    name: 'class',
    description: 'The name of its exact class, such as IfcWallStandardCase.',
    // With choices, a misspelt class is a mistake in the ruleset. They are listed only if a rule asks.
    type: {
      kind: 'text',
      get choices() {
        return registry.classNames();
      },
    },
    read: (thing) => thing.className,
  });
  registry.addFact<Instance, { system: string }>({
    name: 'classification',
    on: [OBJECT, 'IfcMaterial'],
    description: 'Its classification codes, from the element or else its type.',
    type: types.listOf(types.text),
    shorthand: 'system',
    options: {
      system: { type: types.text, default: '*', description: 'The name of the system; * stands for any text.' },
    },
    label: ({ system }) => (system === '*' ? phrase`classification` : phrase`classification in ${system}`),
    read: doubting(withType(lostEnd('IfcRelAssociatesClassification', 'Relating')), (instance, { system }) =>
      view
        .classificationsOf(instance)
        .filter((entry) => fitsWildcard((entry.system ?? '').toLowerCase(), system.toLowerCase()))
        .flatMap((entry) => entry.code ?? []),
    ),
  });
}
