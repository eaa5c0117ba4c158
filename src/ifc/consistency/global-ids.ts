import { phrase } from '../../../engine/index.js';
import type { IfcModel } from '../model.js';
import type { Fault } from './fault.js';
import { shorten } from './wording.js';

/** 128 bits in base 64, which leaves two bits for the first character. */
const WELL_FORMED = /^[0-3][0-9A-Za-z_$]{21}$/;

export class GlobalIds {
  readonly faults: Fault[] = [];
  private readonly firstRows = new Map<string, number>();

  constructor(private readonly model: IfcModel) {}

  check(row: number, globalId: string): void {
    if (!WELL_FORMED.test(globalId)) {
      const expected = phrase`22 characters from 0-9, A-Z, a-z, _ and $, the first from 0 to 3`;
      this.report(row, globalId, { kind: 'malformed-global-id', expected });
      return;
    }
    const first = this.firstRows.get(globalId);
    if (first === undefined) this.firstRows.set(globalId, row);
    else this.report(row, globalId, { kind: 'repeated-global-id', other: this.model.atRow(first) });
  }

  private report(row: number, globalId: string, fault: Omit<Fault, 'line'>): void {
    const instance = this.model.atRow(row);
    this.faults.push({
      ...fault,
      line: instance.line,
      instance,
      attribute: 'GlobalId',
      found: `'${shorten(globalId)}'`,
    });
  }
}
