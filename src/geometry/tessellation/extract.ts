import { Unknown } from '../../../engine/index.js';
import { findCycles, isRecursive } from '../../ifc/consistency/cycles.js';
import type { Instance } from '../../ifc/instance.js';
import type { IfcModel } from '../../ifc/model.js';
import { cached } from '../../ifc/view/cache.js';
import { unitsOf } from '../../ifc/view/index.js';
import { encodeReal } from '../../step/encode.js';
import { copyOfRows, numberingOf } from '../../step/plain-copy.js';
import { Token, Tokenizer } from '../../step/tokenizer.js';

/** By entity code: whether a shape can lead back to itself through such an instance. */
const mayRecur = cached((model: IfcModel) =>
  model.entityOfType.map((entity) => entity?.attributes.some(({ name }) => isRecursive(entity, name))),
);

/** The rows that an item is made of, or why it cannot be meshed. Rows in `sound` are known, and are left out. */
function rowsOf(item: Instance, sound: ReadonlySet<number>): Set<number> | Unknown {
  const { bytes, rows, ids } = item.model.step;
  const tokens = new Tokenizer(bytes);
  const found = new Set([item.row]);
  const isLink = mayRecur(item.model);
  const links: number[] = [];
  for (const row of found) {
    tokens.reset(rows.argumentStarts[row], rows.ends[row]);
    for (let token = tokens.next(); token !== Token.End; token = tokens.next()) {
      if (token === Token.Invalid) return new Unknown(`#${rows.ids[row]} in its shape cannot be read`);
      if (token !== Token.Reference) continue;
      const target = ids.rowOf(tokens.id);
      if (target < 0) return new Unknown(`its shape refers to #${tokens.id}, which is not in the file`);
      if (sound.has(target)) continue;
      if (isLink[rows.types[row]] && isLink[rows.types[target]]) links.push(row, target);
      found.add(target);
    }
  }
  // web-ifc would follow a circle until it crashes or its time is up.
  return hasCycle(links) ? new Unknown('its shape is defined by way of itself') : found;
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
  const included = new Set<number>();
  const obstacles = items.map((item) => {
    const own = rowsOf(item, included);
    if (own instanceof Unknown) return own;
    own.forEach((row) => included.add(row));
    return undefined;
  });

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
