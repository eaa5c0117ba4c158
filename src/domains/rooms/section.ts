import { joined, phrase, type Cell, type Phrase, type Row, type SectionDefinition } from '../../public/core.js';
import { hasSource, ROOM_FACTS, spacesIn, type FactReport, type RoomFact, type SpaceReport } from './derived.js';

const TITLES: Readonly<Record<RoomFact, Phrase>> = {
  use: phrase`Use`,
  dwelling: phrase`Dwelling`,
  isHeated: phrase`Heated`,
  isOutdoor: phrase`Outdoors`,
  isRoom: phrase`Counts as a room`,
};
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
      overview: count('inferred') > 0 ? [{ type: 'text', look: 'muted', text: advice }] : [],
      columns: [
        { title: phrase`Space`, width: 28 },
        { title: phrase`Storey`, width: 14, filter: phrase`All storeys` },
        ...facts.map((fact) => ({ title: TITLES[fact], width: 24 })),
      ],
      rows: listed.map((space) => rowOf(space, facts)),
    };
  },
};

function rowOf(space: SpaceReport, facts: readonly RoomFact[]): Row {
  const { globalId, name, longName, storey } = space;
  const label = [...new Set([name, longName])].filter(Boolean).join(' ') || globalId;
  const reasons = facts.flatMap((fact) => {
    const reason = space[fact]?.reason;
    return reason ? [[TITLES[fact], reason] as const] : [];
  });
  return {
    key: globalId ?? undefined,
    cells: [label, storey, ...facts.map((fact) => cellOf(space[fact]))],
    elements: [globalId],
    details: [{ type: 'facts', facts: reasons }],
  };
}

/** A use is not translated, since rules and forms must spell it the same. */
function cellOf({ value, source, reason }: FactReport = {}): Cell {
  if (reason) return phrase`Not evaluated`;
  const text = typeof value === 'boolean' ? (value ? phrase`yes` : phrase`no`) : (value ?? '–');
  return source && SOURCES[source] ? { text, tag: SOURCES[source] } : text;
}
