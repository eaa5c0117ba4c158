import { append } from './lists.js';

/** Disjoint sets of numbers, such as faces, where each member knows whether it is turned like its set (1) or against it (-1). */
export class SignedSets {
  readonly #parents: Int32Array;
  readonly #signs: Int8Array;
  readonly #sizes: Int32Array;

  constructor(count: number) {
    this.#parents = new Int32Array(count).map((_, index) => index);
    this.#signs = new Int8Array(count).fill(1);
    this.#sizes = new Int32Array(count).fill(1);
  }

  setOf(member: number): number {
    while (this.#parents[member] !== member) member = this.#parents[member];
    return member;
  }

  signOf(member: number): number {
    let sign = 1;
    for (; this.#parents[member] !== member; member = this.#parents[member]) sign *= this.#signs[member];
    return sign;
  }

  /** Makes the signs of two members multiply to `product`. What earlier joins have settled stays. */
  join(a: number, b: number, product: number): void {
    const setA = this.setOf(a);
    const setB = this.setOf(b);
    if (setA === setB) return;
    const small = this.#sizes[setA] < this.#sizes[setB] ? setA : setB;
    const large = small === setA ? setB : setA;
    this.#signs[small] = this.signOf(a) * this.signOf(b) * product;
    this.#parents[small] = large;
    this.#sizes[large] += this.#sizes[small];
  }

  /** The members of each set. */
  members(): Map<number, number[]> {
    const sets = new Map<number, number[]>();
    this.#parents.forEach((_, member) => append(sets, this.setOf(member), member));
    return sets;
  }
}
