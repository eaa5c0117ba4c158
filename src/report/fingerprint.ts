import { createHash } from 'node:crypto';
import { boxOfPoints, centreOf } from '../geometry/math/box.js';
import { faultOf } from './fault.js';
import type { ElementReference, Finding } from './types.js';

/** What in `data` tells which fault it is, as opposed to how large. */
const FAULT_TEXTS = ['kind', 'attribute', 'set', 'property'];
const PLACE_TEXTS = ['alignment', 'layout'];

const textsOf = ({ data }: Finding, names: readonly string[]): (string | null)[] =>
  names.map((name) => (typeof data[name] === 'string' ? data[name] : null));

/** Tells the faults apart that one rule can find on one element. */
export const faultKindOf = (finding: Finding): unknown => textsOf(finding, FAULT_TEXTS);

/** 32 hexadecimal digits. */
export function digest(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 32);
}

export const identityOf = ({ globalId, type, name }: ElementReference): string => globalId ?? `${type} ${name ?? ''}`;

/**
 * What a finding is, for baselines and fingerprints alike. It rests on no message, line or instance number, so it
 * outlasts a new export and another language.
 */
export function signatureOf(finding: Finding): unknown[] {
  const parties = finding.elements.map(identityOf).sort();
  return [finding.rule, parties, faultKindOf(finding), textsOf(finding, PLACE_TEXTS), placeOf(finding)];
}

/** Makes a function that names each finding of one model. Findings with the same signature are counted. */
export function fingerprinter(): (finding: Finding) => string {
  const seen = new Map<string, number>();
  return (finding) => {
    const hash = digest(...signatureOf(finding));
    const count = (seen.get(hash) ?? 0) + 1;
    seen.set(hash, count);
    return `${hash}:${count}`;
  };
}

/** The same elements can have several junctions, gaps or stations; each is known by its place in decimetres. */
function placeOf(finding: Finding): number[] {
  const { station, middle, openSide } = finding.data;
  if (typeof station === 'number') return [Math.round(station * 10)];
  if (middle === undefined && openSide === undefined) return [];
  return centreOf(boxOfPoints(faultOf(finding).lines.flat())).map((value) => Math.round(value * 10 + 0.013));
}
