import {
  groupBy,
  joined,
  phrase,
  type Block,
  type Cell,
  type Phrase,
  type Row,
  type SectionDefinition,
} from '../../public/core.js';
import { hasSource, ROOM_FACTS, spacesIn, type FactReport, type RoomFact, type SpaceReport } from './derived.js';

const TITLES: Readonly<Record<RoomFact, Phrase>> = {
  use: phrase`Use`,
  dwelling: phrase`Dwelling`,
  isHeated: phrase`Heated`,
  isOutdoor: phrase`Outdoors`,
  isRoom: phrase`Counts as a room`,
};
const FILTERS: Partial<Record<RoomFact, Phrase>> = { use: phrase`All uses`, dwelling: phrase`All dwellings` };
const SOURCES = { assigned: phrase`assigned`, inferred: phrase`inferred`, stated: undefined };

export const ROOMS_SECTION: SectionDefinition = {
  name: 'rooms',
  build({ derived }, { medium, all }) {
    const spaces = spacesIn(derived);
    const isNotable = (space: SpaceReport): boolean => hasSource(space, 'inferred') || hasSource(space, 'assigned');
    // What verdicts rest on comes first, since a terminal shows only some rows.
    const rank = ({ isRoom }: SpaceReport): number => Number(isRoom?.source === 'stated');
    const listed = medium === 'text' && !all ? spaces.filter(isNotable).sort((a, b) => rank(a) - rank(b)) : spaces;
    if (listed.length === 0) return undefined;
    const facts = ROOM_FACTS.filter((fact) =>
      spaces.some((space) => space[fact] && (fact !== 'isRoom' || rank(space) === 0 || !space[fact].value)),
    );
    const count = (source: 'inferred' | 'assigned'): number => spaces.filter((one) => hasSource(one, source)).length;
    const advice = phrase`Inferred values come from names and doors, and may be wrong. To correct them, write the form with -o rooms.assign.csv, and list it under "assign".`;
    return {
      title: phrase`Rooms`,
      headline: joined([
        spaces.length,
        phrase`${count('inferred')} with inferred values`,
        phrase`${count('assigned')} with assigned values`,
      ]),
      overview: [
        ...(medium === 'page' ? dwellingTable(spaces) : []),
        ...(count('inferred') > 0 ? [{ type: 'text', look: 'muted', text: advice } as const] : []),
      ],
      columns: [
        { title: phrase`Space`, width: 28 },
        { title: phrase`Storey`, width: 14, filter: phrase`All storeys` },
        ...facts.map((fact) => ({ title: TITLES[fact], width: 24, filter: FILTERS[fact] })),
      ],
      rows: listed.map((space) => rowOf(space, facts)),
    };
  },
};

const labelOf = ({ globalId, name, longName }: SpaceReport): string =>
  [...new Set([name, longName])].filter(Boolean).join(' ') || (globalId ?? '');

/** A room in the wrong dwelling shows at once where each dwelling's rooms stand together. */
function dwellingTable(spaces: readonly SpaceReport[]): Block[] {
  if (!spaces.some(({ dwelling }) => dwelling?.value)) return [];
  const rows = [...groupBy(spaces, ({ dwelling }) => dwelling?.reason ?? dwelling?.value ?? null).values()].map(
    (rooms) => [textOf(rooms[0].dwelling), rooms.map(labelOf).join(', ')],
  );
  return [{ type: 'table', columns: [{ title: TITLES.dwelling }, { title: phrase`Rooms` }], rows }];
}

function rowOf(space: SpaceReport, facts: readonly RoomFact[]): Row {
  const { globalId, storey } = space;
  // The list has no room for the titles, and a bare "yes" does not say to what.
  const titled = facts.map((fact) => {
    const { source, reason } = space[fact] ?? {};
    const [text, tag] = [textOf(space[fact]), reason ?? (source && SOURCES[source])];
    return [TITLES[fact], tag ? phrase`${text} (${tag})` : text] as const;
  });
  return {
    key: globalId ?? undefined,
    subtitle: storey ?? '',
    cells: [labelOf(space), storey, ...facts.map((fact) => cellOf(space[fact]))],
    elements: [globalId],
    details: [{ type: 'facts', facts: titled }],
  };
}

/** A use is not translated, since rules and forms must spell it the same. */
function textOf({ value, reason }: FactReport = {}): Phrase | string {
  if (reason) return phrase`Not evaluated`;
  return typeof value === 'boolean' ? (value ? phrase`yes` : phrase`no`) : (value ?? '–');
}

function cellOf(fact: FactReport = {}): Cell {
  const [text, tag] = [textOf(fact), fact.source && SOURCES[fact.source]];
  return tag ? { text, tag } : text;
}
