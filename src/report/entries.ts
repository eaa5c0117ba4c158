import { failsRun } from './summary.js';
import { inert } from './terminal.js';
import type { ElementReference, FailOn, Finding, ModelReport, WaivedFinding } from './types.js';

/** A finding with its standing in this run, for the formats that list waived and fixed ones beside the others. */
export interface Entry {
  readonly finding: Finding;
  readonly state: 'open' | 'waived' | 'fixed';
  readonly waiver?: WaivedFinding['waiver'];
  /** Whether it makes the exit code 1. */
  readonly fails: boolean;
}

export function entriesOf({ findings, waived = [], fixed = [] }: ModelReport, failOn: FailOn): Entry[] {
  return [
    ...findings.map((finding): Entry => ({ finding, state: 'open', fails: failsRun(finding, failOn) })),
    ...waived.map((finding): Entry => ({ finding, state: 'waived', waiver: finding.waiver, fails: false })),
    ...fixed.map((finding): Entry => ({ finding, state: 'fixed', fails: false })),
  ];
}

export { failsUnevaluated } from './summary.js';

/** The file that a finding's line is in. */
export function fileOf({ file, files }: ModelReport, element: ElementReference | undefined): string {
  return element?.file ?? files?.[0] ?? file;
}

/** Text on one line, with nothing that a terminal obeys or an encoder refuses. */
export const plain = (text: string): string => inert(text).replace(/\p{Cs}/gu, '\ufffd');

export function elementText({ id, globalId, type, name }: ElementReference): string {
  return `${type}${name ? ` "${name}"` : ''} ${globalId ?? `#${id}`}`;
}

/** The first few elements, and how many more there are. */
export function elementsText(elements: readonly ElementReference[], limit = 4): string {
  const more = elements.length > limit ? ` (+${elements.length - limit})` : '';
  return elements.slice(0, limit).map(elementText).join(', ') + more;
}

/** A message with the elements that it is about. */
export function statement(message: string, elements: readonly ElementReference[]): string {
  return plain(elements.length > 0 ? `${message}: ${elementsText(elements)}` : message);
}

export function waiverText({ reason, by, until }: WaivedFinding['waiver']): string {
  const details = [by, until && `until ${until}`].filter(Boolean).join(', ');
  return plain(details ? `${reason} (${details})` : reason);
}
