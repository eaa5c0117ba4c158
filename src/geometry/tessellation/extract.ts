import type { Unknown } from '../../../engine/index.js';
import type { Instance } from '../../ifc/instance.js';
import type { IfcModel } from '../../ifc/model.js';
import { unitsOf } from '../../ifc/view/index.js';
import { encodeReal } from '../../step/encode.js';
import { copyOfRows, numberingOf } from '../../step/plain-copy.js';
import { RowCollector } from './row-collector.js';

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
