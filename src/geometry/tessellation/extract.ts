import { phrase, Unknown } from '../../../engine/index.js';
import { findCycles, isRecursive } from '../../ifc/consistency/cycles.js';
import type { Instance } from '../../ifc/instance.js';
import type { IfcModel } from '../../ifc/model.js';
import { cached } from '../../ifc/view/cache.js';
import { unitsOf } from '../../ifc/view/index.js';
import { encodeReal } from '../../step/encode.js';
import { copyOfRows, numberingOf } from '../../step/plain-copy.js';
import { Token, Tokenizer } from '../../step/tokenizer.js';

export interface Extract {
  readonly content: Uint8Array;
  /** For each item, the product that stands for it, or why it has none. */
  readonly products: readonly (number | Unknown)[];
}

/**
 * A file for web-ifc that holds just these items, each as a product at the origin. So web-ifc reads only what is
 * asked for, an item that it fails on cannot hide behind the others, and no result depends on where a product stands.
 */
export function extractItems(model: IfcModel, items: readonly Instance[]): Extract {
  const idOf = numberingOf(model.step);
  const collector = new RowCollector(model);
  const obstacles = items.map((item) => collector.add(item));
  const included = collector.rows;

  const lines: string[] = [];
  let lastId = 0;
  for (const row of included) lastId = Math.max(lastId, idOf(row));
  const add = (instance: string): number => {
    lines.push(`#${++lastId}=${instance};`);
    return lastId;
  };

  const { lengthFactor, angleFactor } = unitsOf(model);
  const unit = (type: string, base: string, factor: number): number => {
    const si = add(`IFCSIUNIT(*,.${type}UNIT.,$,.${base}.)`);
    if (factor === 1 || Number.isNaN(factor)) return si;
    const measure = add(`IFCMEASUREWITHUNIT(IFC${type}MEASURE(${encodeReal(factor)}),#${si})`);
    return add(`IFCCONVERSIONBASEDUNIT($,.${type}UNIT.,'${type === 'LENGTH' ? 'UNIT' : 'DEGREE'}',#${measure})`);
  };
  const units = add(
    `IFCUNITASSIGNMENT((#${unit('LENGTH', 'METRE', lengthFactor)},#${unit('PLANEANGLE', 'RADIAN', angleFactor)}))`,
  );
  add(`IFCPROJECT('',$,$,$,$,$,$,$,#${units})`);
  const products = items.map((item, index) => {
    if (obstacles[index]) return obstacles[index];
    const body = add(`IFCSHAPEREPRESENTATION($,'Body','',(#${idOf(item.row)}))`);
    return add(`IFCBUILDINGELEMENTPROXY('',$,$,$,$,$,#${add(`IFCPRODUCTDEFINITIONSHAPE($,$,(#${body}))`)},$,$)`);
  });

  const header = `FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('${model.schema.version}'));`;
  const content = Buffer.concat([
    Buffer.from(`ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n`),
    copyOfRows(model.step, included),
    Buffer.from(`${lines.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`),
  ]);
  return { content, products };
}

/** By entity code: whether a shape can lead back to itself through such an instance. */
const mayRecur = cached((model: IfcModel) =>
  model.entityOfType.map((entity) => entity?.attributes.some(({ name }) => isRecursive(entity, name))),
);

/** The rows that some items are made of, each once. */
class RowCollector {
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
