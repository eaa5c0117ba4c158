import { phrase, type Instance } from '../../../public/core.js';
import type { Alignment, StationEquation } from '../model.js';
import { nestedIn } from './read-4x3.js';
import type { Reading } from './reading.js';
import { Row } from './row.js';

/** Stations are often rounded to the centimetre. */
const ROUNDING = 0.011;

interface Mark {
  readonly distance: number;
  readonly station: number;
  readonly incoming?: number;
  readonly isStation: boolean;
}

/** From the referents of an alignment. `declaredStart` is the start station that older forms give the plan. */
export function readStationing(
  reading: Reading,
  alignment: Instance,
  declaredStart: number | undefined,
): Pick<Alignment, 'startStation' | 'equations'> {
  const all = referentsOf(alignment)
    .flatMap((referent) => markOf(reading, referent) ?? [])
    .sort((a, b) => a.distance - b.distance);
  // Mere markers along the line define nothing, unless there is nothing else.
  const defining = all.filter((mark) => mark.isStation || mark.incoming !== undefined);
  const first = defining.at(0) ?? all.at(0);
  if (!first) return { startStation: declaredStart ?? 0, equations: [] };

  const startStation =
    first.distance <= 0
      ? first.station - first.distance
      : declaredStart || (first.incoming ?? first.station) - first.distance;
  const equations: StationEquation[] = [];
  let offset = startStation;
  for (const { distance, station, incoming } of defining) {
    const jump = Math.abs(station - distance - offset);
    if (distance <= 0 || jump <= (incoming === undefined ? ROUNDING : 1e-9)) continue;
    equations.push({ distance, ahead: station });
    offset = station - distance;
  }
  return { startStation, equations };
}

function referentsOf(alignment: Instance): Instance[] {
  const nested = nestedIn(alignment);
  const positioned = alignment.model
    .referrers(alignment, 'IfcRelPositions', 'RelatingPositioningElement')
    .flatMap((relation) => relation.many('RelatedProducts'));
  const candidates = new Set([...nested, ...nested.flatMap(nestedIn), ...positioned]);
  return [...candidates].filter((candidate) => candidate.isA('IfcReferent'));
}

function markOf(reading: Reading, referent: Instance): Mark | undefined {
  const properties = referent.model
    .referrers(referent, 'IfcRelDefinesByProperties', 'RelatedObjects')
    .flatMap((relation) => relation.many('RelatingPropertyDefinition'))
    .filter((set) => set.text('Name') === 'Pset_Stationing')
    .flatMap((set) => set.many('HasProperties'));
  const property = (name: string): Instance | undefined => properties.find((one) => one.text('Name') === name);
  const station = property('Station')?.number('NominalValue');
  if (station === undefined) return undefined;

  const location = referent.one('ObjectPlacement')?.one('RelativePlacement')?.one('Location');
  const isStation = referent.enumeration('PredefinedType') === 'STATION';
  const incoming = property('IncomingStation')?.number('NominalValue');
  const distance = location?.number('DistanceAlong');
  if (distance === undefined) {
    if (isStation || incoming !== undefined) reading.unreadable(new Row(referent), phrase`it gives no distance along`);
    return undefined;
  }
  if (property('HasIncreasingStation')?.enumeration('NominalValue') === 'F') {
    const message = phrase`Stations that decrease along the alignment are not supported, and were read as increasing`;
    reading.report({ kind: 'unreadable', message, line: referent.line, id: referent.id });
  }
  const { metres } = reading;
  return { distance: distance * metres, station: station * metres, incoming: incoming && incoming * metres, isStation };
}
