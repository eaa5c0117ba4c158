import type { Severity } from '../../engine/index.js';
import type { JunctionReport } from '../domains/junctions/derived.js';

export const CHOSEN = '#3f83d6';
export const OTHER = '#2a9d8f';
export const FAULT = '#d92d20';
export const BOUNDARY = '#e8890c';
export const INK = '#1c2530';

export const SEVERITY_COLOURS: Record<Severity, string> = { error: '#c5281c', warning: '#c77700', info: '#1f5fae' };

export const segmentColour = (kind: string): string =>
  kind === 'line' ? '#37424f' : kind === 'arc' || kind === 'parabola' ? '#1f6fd0' : '#0f9d84';

/** A type has the same colour in every report. */
const JUNCTION_COLOURS: Readonly<Record<string, string>> = {
  'Lh1-2': '#1f6fd0',
  'Th1-24': '#00a3c4',
  'Th2-1-4': '#7048c8',
  'Th1-2:4': '#16357a',
  'Xh1-24-3': '#c05ad6',
  'Lv1-2': '#8a6a3b',
  'Tv1-24': '#d6458f',
  'Tv1-2:4': '#8f1d5a',
  'Tv2-1-4': '#ee8a12',
  'Tv2-13': '#2f9e44',
  'Tv2-1:3': '#9ab510',
  'Xv1-24-3': '#b04a00',
  'Xv2-13-4': '#0b6b5d',
  'Xv2-1:3-4': '#d9b400',
  'Xh2-1:3-4': '#7fa6e6',
  'Ih1:3': '#5f6f85',
  'Iv1:3': '#57c4a4',
  'Iv2:4': '#403a4f',
};
const SPARE_COLOURS = ['#b08a9e', '#5a7320', '#f0917a', '#a39bdb', '#8c9a8e', '#c9a36a', '#3f7f93'];

export function junctionColour({ type }: Pick<JunctionReport, 'type'>): string {
  if (type === null) return FAULT;
  const sum = [...type].reduce((total, letter) => (total * 31 + letter.charCodeAt(0)) % 9973, 0);
  return Object.hasOwn(JUNCTION_COLOURS, type) ? JUNCTION_COLOURS[type] : SPARE_COLOURS[sum % SPARE_COLOURS.length];
}
