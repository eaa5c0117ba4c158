import { levelsOf } from '../../public/building.js';
import {
  formatValue,
  isAbsent,
  storeyOf,
  toList,
  Unknown,
  type Dataset,
  type FactSource,
  type Instance,
  type ModelReport,
  type ReadFact,
  type Results,
} from '../../public/core.js';

export const ROOM_FACTS = ['use', 'dwelling', 'isHeated', 'isOutdoor', 'isRoom'] as const;
export type RoomFact = (typeof ROOM_FACTS)[number];

/** `value` is null where the project assigned "none". `reason` says why a value could not be worked out. */
export interface FactReport {
  readonly value?: string | boolean | null;
  readonly source?: FactSource;
  readonly reason?: string;
}

/** A fact that has no value, or that no rule read, is left out. */
export interface SpaceReport extends Partial<Record<RoomFact, FactReport>> {
  readonly globalId: string | null;
  readonly name: string | null;
  readonly longName: string | null;
  readonly storey: string | null;
}

/** From the lowest storey up, then by name, with 2 before 10. A file has them in the order in which they were drawn. */
function inReadingOrder(spaces: readonly Instance[]): Instance[] {
  const storeys = [...new Set(spaces.flatMap((space) => storeyOf(space) ?? []))];
  const levels = levelsOf(storeys);
  const rising = levels instanceof Unknown ? storeys : levels.map(({ storey }) => storey);
  const { compare } = new Intl.Collator('en', { numeric: true });
  return spaces
    .map((space) => ({ space, level: rising.indexOf(storeyOf(space) ?? space), name: space.text('Name') ?? '' }))
    .sort((a, b) => a.level - b.level || compare(a.name, b.name))
    .map(({ space }) => space);
}

export async function reportSpaces(
  { models }: Dataset,
  facts: readonly RoomFact[],
  read: ReadFact,
): Promise<SpaceReport[]> {
  const reports: SpaceReport[] = [];
  for (const space of inReadingOrder(models.flatMap((model) => model.ofClass('IfcSpace')))) {
    const found: Partial<Record<RoomFact, FactReport>> = {};
    for (const fact of facts) {
      const [value, source] = [await read(space, fact), await read(space, `${fact}Source`)];
      if (source instanceof Unknown && !isAbsent(source)) found[fact] = { reason: source.reason };
      if (typeof source !== 'string') continue;
      const plain =
        typeof value === 'boolean'
          ? value
          : isAbsent(value)
            ? null
            : toList(value)
                .map((one) => (typeof one === 'string' ? one : formatValue(one)))
                .join(', ');
      found[fact] = { value: plain, source: source as FactSource };
    }
    const text = (attribute: string): string | null => space.text(attribute) ?? null;
    const storey = storeyOf(space)?.text('Name') ?? null;
    reports.push({ globalId: text('GlobalId'), name: text('Name'), longName: text('LongName'), storey, ...found });
  }
  return reports;
}

/** A user's plugin may derive `rooms` too, and then hides these. */
export function spacesIn({ rooms }: ModelReport['derived']): readonly SpaceReport[] {
  const isSpace = (one?: SpaceReport): boolean => Boolean(one?.isRoom?.source ?? one?.isRoom?.reason);
  return Array.isArray(rooms) && rooms.every(isSpace) ? rooms : [];
}

export const hasSource = (space: SpaceReport, source: FactSource): boolean =>
  ROOM_FACTS.some((fact) => space[fact]?.source === source);

/** The facts of spaces that rules have read. Where those only asked for the rooms, and the model tells, nothing. */
export async function deriveRooms(
  dataset: Dataset,
  results: Results,
  read: ReadFact,
): Promise<SpaceReport[] | undefined> {
  if (!results.hasRead('spaces')) return undefined;
  const asked = ROOM_FACTS.filter((fact) => fact !== 'isRoom' && results.hasRead(fact));
  const spaces = await reportSpaces(dataset, [...asked, 'isRoom'], read);
  // Everything else is inferred from the use.
  if (spaces.some((space) => hasSource(space, 'inferred')))
    return reportSpaces(dataset, [...new Set(['use', ...asked, 'isRoom'] as const)], read);
  return spaces.some((space) => asked.length > 0 || hasSource(space, 'assigned')) ? spaces : undefined;
}
