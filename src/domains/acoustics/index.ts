import { phrase, types, Unknown, type Instance, type Plugin } from '../../public/core.js';
import { registerActions } from './actions.js';
import { assumptions, deriveRoomPairs } from './derived.js';
import { registerAcousticEnrichment } from './enrichment/index.js';
import { roomPairs } from './pairs/find.js';
import type { RoomPair } from './pairs/room-pair.js';
import type { PairSettings } from './pairs/settings.js';
import { PREDICTION_SETTINGS } from './predict/index.js';
import { VALUE_SETTINGS } from './values/index.js';
import { unusableValuesOf } from './values/model-values.js';
import { ROOM_PAIRS_SECTION } from './section/index.js';

const SPACE = types.thing('IfcSpace');
const ELEMENTS = types.listOf(types.thing('IfcElement'));
const AREA = types.quantity('m2');

/** Pairs of neighbouring rooms, and the prognosis of the sound insulation between them. */
export const acousticsPlugin: Plugin = {
  name: 'acoustics',
  sections: [ROOM_PAIRS_SECTION],
  formats: [
    {
      name: 'catalogue',
      label: 'Acoustic catalogue',
      description: 'A form for the values that the model lacks.',
      endings: ['.yaml', '.yml'],
      write: async (report) => (await import('./catalogue-template.js')).formatCatalogue(report),
    },
    {
      name: 'catalogue-csv',
      label: 'Acoustic catalogue table',
      description: 'The same form, for Excel.',
      endings: ['.catalogue.csv'],
      write: async (report) => (await import('./catalogue-template.js')).formatCatalogueCsv(report),
    },
  ],
  register(registry) {
    for (const settings of [VALUE_SETTINGS, PREDICTION_SETTINGS]) registry.addSettings(settings);
    registry.addSubject<RoomPair, PairSettings>({
      name: 'roomPair',
      description: 'Two rooms that face each other; in a model without spaces, a wall or slab.',
      analyses: [roomPairs, assumptions],
      results: ['classify'],
      keepsLimits: true,
      select: roomPairs.of,
    });
    const add = registry.factsOn<RoomPair>('roomPair');
    add('source', SPACE, 'The upper room, or else the larger.', ({ source }) => source);
    add('receiver', SPACE, 'The lower room, or else the smaller.', ({ receiver }) => receiver);
    add('rooms', types.listOf(SPACE), 'Both rooms.', ({ source, receiver }) => (source ? [source, receiver] : []));
    add('layout', types.choice('above', 'beside'), 'Where the source room lies.', ({ layout }) => layout);
    add('area', AREA, 'The area that the rooms share.', ({ area }) => area);
    add('openArea', AREA, 'How much of that has no wall or slab.', ({ neighbours }) => neighbours.openArea);
    add(
      'receiverVolume',
      types.quantity('m3'),
      'The volume of the receiving room.',
      (pair) => pair.volumeOf('receiver') ?? new Unknown(phrase`the volume of the receiving room is not known`),
    );
    add(
      'separators',
      ELEMENTS,
      'The walls or slabs between the rooms.',
      ({ separatingElements }) => separatingElements,
    );
    add('fillings', ELEMENTS, 'The doors and windows between the rooms.', ({ gaps }) =>
      gaps.flatMap(({ filling }) => filling ?? []),
    );
    add('junctions', types.listOf(types.thing('junction')), 'The junctions round the shared face.', ({ flanks }) => [
      ...new Set(flanks.map(({ junction }) => junction)),
    ]);
    registry.addFact<Instance>({
      name: 'unusableAcousticValues',
      on: ['IfcProduct', 'IfcMaterial'],
      type: types.listOf(types.text),
      description: 'Its acoustic properties that are filled in, but not with a number or a table of bands.',
      read: unusableValuesOf,
    });
    registerActions(registry);
    registerAcousticEnrichment(registry);
  },
  async derive(_, results, _read, words) {
    // A failure is reported with the rule that met it.
    const pairs = await results.resultOf(roomPairs)?.catch(() => undefined);
    return pairs ? deriveRoomPairs(pairs.things, results, words) : {};
  },
};
