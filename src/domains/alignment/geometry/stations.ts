import type { Alignment, StationEquation } from '../model.js';

type Stationing = Pick<Alignment, 'startStation' | 'equations'>;

const rangesOf = ({ startStation, equations }: Stationing): [StationEquation, ...StationEquation[]] => [
  { distance: 0, ahead: startStation },
  ...[...equations].sort((a, b) => a.distance - b.distance),
];

/** At an equation, the station ahead. */
export function stationAt(alignment: Stationing, distance: number): number {
  const ranges = rangesOf(alignment);
  const range = ranges.filter((candidate) => candidate.distance <= distance).at(-1) ?? ranges[0];
  return range.ahead + distance - range.distance;
}

/** The first place with that station; undefined if an equation skips it. It may lie beyond the ends of the plan. */
export function distanceAt(alignment: Stationing, station: number): number | undefined {
  const ranges = rangesOf(alignment);
  for (const [index, range] of ranges.entries()) {
    const distance = range.distance + station - range.ahead;
    if (distance >= range.distance && distance <= (ranges[index + 1]?.distance ?? Infinity)) return distance;
  }
  return station < alignment.startStation ? station - alignment.startStation : undefined;
}
