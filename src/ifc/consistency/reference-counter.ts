/** The references made through one attribute of one entity. */
export class ReferenceCounter {
  /** By target row. Counting stops at 255, far above any bound in a schema. */
  readonly counts: Uint8ClampedArray;
  /** Target and referrer rows in turn, so that a fault can name the referrers without decoding them. */
  readonly log: number[] = [];

  constructor(rowCount: number) {
    this.counts = new Uint8ClampedArray(rowCount);
  }

  add(target: number, referrer: number): void {
    this.counts[target]++;
    this.log.push(target, referrer);
  }

  /** The distinct referrers of each target, in file order. */
  referrersOf(targets: number[]): Map<number, number[]> {
    const found = new Map(targets.map((target): [number, number[]] => [target, []]));
    if (found.size === 0) return found;
    for (let at = 0; at < this.log.length; at += 2) {
      const referrers = found.get(this.log[at]);
      if (referrers && referrers.at(-1) !== this.log[at + 1]) referrers.push(this.log[at + 1]);
    }
    return found;
  }
}
