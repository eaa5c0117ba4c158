import { phrase, Unknown } from '../../../engine/index.js';
import { findCycles, isRecursive } from '../../ifc/consistency/cycles.js';
import type { Instance } from '../../ifc/instance.js';
import type { IfcModel } from '../../ifc/model.js';
import { cached } from '../../ifc/view/cache.js';
import { Token, Tokenizer } from '../../step/tokenizer.js';

/** By entity code: whether a shape can lead back to itself through such an instance. */
const mayRecur = cached((model: IfcModel) =>
  model.entityOfType.map((entity) => entity?.attributes.some(({ name }) => isRecursive(entity, name))),
);

/** The rows that some items are made of, each once. */
export class RowCollector {
  readonly rows: number[] = [];
  /** For each row of the file: 0, or else the number of the item that brought it in. */
  readonly #owners: Int32Array;
  #item = 0;

  constructor(private readonly model: IfcModel) {
    this.#owners = new Int32Array(model.count);
  }

  /** Adds the rows of an item, or none and tells why it cannot be meshed. */
  add(item: Instance): Unknown | undefined {
    if (this.#owners[item.row] !== 0) return undefined;
    const start = this.rows.push(item.row) - 1;
    this.#owners[item.row] = ++this.#item;
    const obstacle = this.#follow(start);
    if (obstacle) for (const row of this.rows.splice(start)) this.#owners[row] = 0;
    return obstacle;
  }

  #follow(start: number): Unknown | undefined {
    const { bytes, rows, ids } = this.model.step;
    const owners = this.#owners;
    const tokens = new Tokenizer(bytes);
    const isLink = mayRecur(this.model);
    const links: number[] = [];
    for (let at = start; at < this.rows.length; at++) {
      const row = this.rows[at];
      tokens.reset(rows.argumentStarts[row], rows.ends[row]);
      for (let token = tokens.next(); token !== Token.End; token = tokens.nextSeparator()) {
        if (token === Token.Invalid) return new Unknown(phrase`#${rows.ids[row]} in its shape cannot be read`);
        if (token !== Token.Reference) continue;
        const target = ids.rowOf(tokens.id);
        if (target < 0) return new Unknown(phrase`its shape refers to #${tokens.id}, which is not in the file`);
        if (owners[target] === 0) {
          owners[target] = this.#item;
          this.rows.push(target);
        }
        if (owners[target] === this.#item && isLink[rows.types[row]] && isLink[rows.types[target]])
          links.push(row, target);
      }
    }
    // web-ifc would follow a circle until it crashes or its time is up.
    return hasCycle(links) ? new Unknown(phrase`its shape is defined by way of itself`) : undefined;
  }
}

function hasCycle(links: readonly number[]): boolean {
  if (links.length === 0) return false;
  const places = new Map([...new Set(links)].map((row, place) => [row, place]));
  return (
    findCycles(
      links.map((row) => places.get(row) ?? 0),
      places.size,
    ).length > 0
  );
}
