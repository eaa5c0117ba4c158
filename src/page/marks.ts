import { phrase } from '../../engine/language/phrase.js';
import { MARK_NAMES } from '../report/section/parts.js';
import type { Mark } from '../report/section/types.js';
import { span, svg, type Child } from './dom.js';
import type { Entry } from './model-view.js';
import { words } from './words.js';

/** Each has a shape of its own, for those who cannot tell the colours apart. */
const ICONS = {
  error: ['M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1', 'M5.5 5.5l5 5m0-5l-5 5'],
  warning: ['M7.1 1.8a1 1 0 0 1 1.8 0l6.4 11.7a1 1 0 0 1-.9 1.5H1.6a1 1 0 0 1-.9-1.5z', 'M8 6v3.5m0 2.7v.1'],
  info: ['M3.5 1.5h9a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2h-9a2 2 0 0 1-2-2v-9a2 2 0 0 1 2-2', 'M8 7.5v4m0-6.8v.1'],
  passed: ['M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1', 'M5 8.2l2.2 2.2L11 6'],
  'not-evaluated': ['M8 0l8 8-8 8-8-8z', 'M6.3 6.5a1.7 1.7 0 1 1 1.7 1.8v.5m0 2.5v.1'],
  'not-applicable': ['M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1', 'M5 8h6'],
} as const;

export type { Mark };

const STATUS_NAMES = {
  open: phrase`open`,
  new: phrase`new`,
  remaining: phrase`remaining`,
  waived: phrase`waived`,
  fixed: phrase`fixed`,
};

export const markName = (mark: Mark): string => words(MARK_NAMES[mark]);
export const statusName = (status: keyof typeof STATUS_NAMES): string => words(STATUS_NAMES[status]);

export function icon(mark: Mark): SVGElement {
  const [body, sign] = ICONS[mark];
  const attributes = { class: `icon ${mark}`, viewBox: '0 0 16 16', role: 'img', 'aria-label': markName(mark) };
  return svg('svg', attributes, svg('path', { d: body }), svg('path', { class: 'sign', d: sign }));
}

export function statusTag({ status, finding }: Entry): Child {
  const word = status === 'open' ? finding.baseline : status;
  return word && span(`tag ${word}`, statusName(word));
}
