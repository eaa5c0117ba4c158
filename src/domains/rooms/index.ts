import {
  csvOf,
  formCell,
  NUMBER_LIKE,
  type Dataset,
  type FormatOptions,
  type Plugin,
  type ReadFact,
  type Report,
} from '../../public/core.js';
import { deriveRooms, reportSpaces, ROOM_FACTS, spacesIn, type FactReport } from './derived.js';
import { ROOMS_SECTION } from './section.js';

/** The form holds every fact, whichever the rules read, so it asks for them only when it is written. */
const readers = new WeakMap<Dataset, ReadFact>();

/** Shows what was inferred about rooms, and writes the form in which users correct it. */
export const roomsPlugin: Plugin = {
  name: 'rooms',
  async derive(dataset, results, read) {
    readers.set(dataset, read);
    const rooms = await deriveRooms(dataset, results, read);
    return rooms ? { rooms } : {};
  },
  sections: [ROOMS_SECTION],
  formats: [
    {
      name: 'assign-csv',
      label: 'Form for rooms',
      description: 'The use and dwelling of each room, to correct in a spreadsheet and list under "assign".',
      endings: ['.assign.csv'],
      needsModels: true,
      isForm: true,
      write: formatForm,
    },
  ],
};

async function formatForm({ models }: Report, { datasets }: FormatOptions): Promise<string> {
  const rows = [
    ['GlobalId', 'Name', 'LongName', 'Storey', ...ROOM_FACTS.flatMap((fact) => [fact, `${fact}Source`]), 'format'],
  ];
  for (const { file, derived } of models) {
    const dataset = datasets?.get(file);
    const read = dataset && readers.get(dataset);
    const spaces = read ? await reportSpaces(dataset, ROOM_FACTS, read) : spacesIn(derived);
    for (const space of spaces) {
      const names = [space.globalId, space.name, space.longName, space.storey].map((text) => text ?? '');
      rows.push([...names, ...ROOM_FACTS.flatMap((fact) => cellsOf(space[fact])), '1']);
    }
  }
  return csvOf(rows, (text) => formCell(text).replace(NUMBER_LIKE, "'$&"));
}

/** The source repeats a value that was not assigned. By that the reader knows a cell that the user has left alone. */
function cellsOf({ value, source, reason }: FactReport = {}): [value: string, source: string] {
  if (!source) return ['', reason ? `unknown: ${reason}` : ''];
  const text = typeof value === 'boolean' ? (value ? 'yes' : 'no') : (value ?? 'none').trim();
  return [text, source === 'assigned' ? source : `${source}: ${text}`];
}
