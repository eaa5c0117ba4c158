import {
  andThen,
  types,
  type FactDefinition,
  type MaybeAsync,
  type Registry,
  type Value,
} from '../../../engine/index.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import type { ConnectionSettings } from '../settings.js';
import { dwellingOf, dwellingsFromDoors } from './dwellings.js';
import { usesIn } from './names.js';
import { heatedOf, outdoorOf, roomOf, useOf, type Sourced } from './rooms.js';
import { SPACE_SETTINGS, type DwellingSettings, type SpaceSettings } from './settings.js';

export function registerSpaces(registry: Registry<Dataset>): void {
  const add = <O extends SpaceSettings>(
    ask: (space: Instance, settings: O, dataset: Dataset) => MaybeAsync<Sourced<Value> | undefined>,
    fact: Omit<FactDefinition<Dataset, Instance, O>, 'read'>,
  ): void =>
    registry.addFact<Instance, O>({
      on: ['IfcSpace'],
      settings: [SPACE_SETTINGS.name],
      assignable: true,
      read: (space, settings, dataset) => andThen(ask(space, settings, dataset), (found) => found?.value),
      sourceOf: (space, settings, dataset) => andThen(ask(space, settings, dataset), (found) => found?.source),
      ...fact,
    });

  registry.addSettings(SPACE_SETTINGS);
  add(useOf, {
    name: 'use',
    type: types.text,
    refine: (settings) => types.choice(...usesIn(settings)),
    description: 'What it is for, such as bedroom or storage. A name that the table lacks gives none.',
  });
  add<DwellingSettings & ConnectionSettings & { zones?: readonly Instance[] }>(
    (space, settings, dataset) => dwellingOf(space, dataset, settings, settings.zones),
    {
      name: 'dwelling',
      type: types.text,
      description: 'The name of the dwelling that it belongs to. Common rooms have none.',
      analyses: [dwellingsFromDoors],
      options: {
        zones: {
          type: types.listOf(types.thing('IfcZone')),
          optional: true,
          description: 'Its zones that are dwellings, where `dwellingZones` cannot tell them.',
        },
      },
    },
  );
  add(heatedOf, { name: 'isHeated', type: types.boolean, description: 'Whether it is heated.' });
  add(outdoorOf, {
    name: 'isOutdoor',
    type: types.boolean,
    description: 'Whether it lies outdoors, as a balcony does.',
  });
  add(roomOf, {
    name: 'isRoom',
    type: types.boolean,
    description: 'Whether it is a room: no outdoor space, gross area or group of other spaces.',
  });
}
