import type { NameTable } from './name-table.js';
import type { Rows } from './rows.js';

/** A stretch of a file that an edit has left alone, and how far it has moved. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly shift: number;
}

interface Scanned {
  readonly rows: Rows;
  readonly entityNames: readonly string[];
  readonly header: readonly { readonly start: number }[];
  readonly faults: readonly unknown[];
  readonly lowerCaseKeywords: readonly number[];
}

/** Spares the scan of an edited file the instances that stand as they did. */
export class EarlierScan {
  /** The new code for each earlier one, once it has been met. */
  private readonly codes: Int32Array;
  private row = 0;
  private stretch = 0;

  private constructor(
    private readonly file: Scanned,
    private readonly unchanged: readonly Stretch[],
  ) {
    this.codes = new Int32Array(file.entityNames.length).fill(-1);
  }

  /** Stretches come in file order. Undefined where a scan has more to note between instances than the instances. */
  static of(file: Scanned, unchanged: readonly Stretch[]): EarlierScan | undefined {
    const isPlain =
      file.faults.length + file.lowerCaseKeywords.length === 0 &&
      file.header.every(({ start }) => start < file.rows.starts[0]);
    return isPlain ? new EarlierScan(file, unchanged) : undefined;
  }

  /** Adds the unchanged instances that follow one another from an offset on, and returns where they end. */
  adopt(from: number, rows: Rows, names: NameTable): number {
    const { unchanged, codes } = this;
    const { count, ids, types, starts, argumentStarts, ends } = this.file.rows;
    const isPassed = (stretch?: Stretch): boolean => stretch !== undefined && stretch.end + stretch.shift <= from;
    while (isPassed(unchanged.at(this.stretch))) this.stretch++;
    const stretch = unchanged.at(this.stretch);
    if (!stretch || from < stretch.start + stretch.shift) return from;

    const { end, shift } = stretch;
    let { row } = this;
    while (row < count && starts[row] + shift < from) row++;
    let reached = from;
    if (starts[row] + shift === from) {
      for (; row < count && ends[row] <= end; row++) {
        const type = types[row];
        const nameEnd = argumentStarts[row] + shift;
        if (codes[type] < 0) codes[type] = names.read(nameEnd - this.file.entityNames[type].length);
        reached = ends[row] + shift;
        rows.add(ids[row], codes[type], starts[row] + shift, nameEnd, reached);
      }
    }
    this.row = row;
    return reached;
  }
}
