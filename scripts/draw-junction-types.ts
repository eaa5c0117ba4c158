// Draws docs/images/junction-types.svg from the first passing example of each rule, so picture and rule agree.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packagePath } from '../engine/index.js';
import { check } from '../src/index.js';
import { buildModel } from '../src/ifc/builder/index.js';
import type { JunctionReport } from '../src/domains/junctions/derived.js';

interface Block {
  readonly class: string;
  readonly box: readonly number[];
  readonly at: readonly number[];
}

const [CELL, COLUMNS, SCALE, REACH] = [170, 5, 110, 0.55];
const { rules } = parse(readFileSync(packagePath('rulesets', 'junctions.yaml'), 'utf8')) as {
  rules: { id: string; examples: { pass: Block[][] } }[];
};

async function drawing(blocks: readonly Block[], index: number): Promise<string> {
  const content = buildModel(blocks.map((block, place) => ({ ...block, Name: String(place) })));
  const report = await check([{ file: 'type.ifc', content }], { rulesets: ['junctions'] });
  const [{ type, elements }] = report.models[0].derived.junctions as JunctionReport[];
  const up = type?.[1] === 'h' ? 1 : 2;
  const clipped = (value: number): number => Math.max(-REACH, Math.min(REACH, value - 0.1)) * SCALE;
  const shapes = elements.map(({ name, slots }) => {
    const { class: className, box, at } = blocks[Number(name)];
    const [left, right, top, bottom] = [
      clipped(at[0]),
      clipped(at[0] + box[0]),
      -clipped(at[up] + box[up]),
      -clipped(at[up]),
    ];
    const fill = className === 'IfcSlab' ? '#a9c7e8' : '#ecd0a0';
    const number = (value: number): string => value.toFixed(1);
    return (
      `<rect x="${number(left)}" y="${number(top)}" width="${number(right - left)}" height="${number(bottom - top)}" fill="${fill}" stroke="#333"/>` +
      `<text x="${number((left + right) / 2)}" y="${number((top + bottom) / 2 + 4)}" font-size="12">${slots.join('')}</text>`
    );
  });
  const [x, y] = [((index % COLUMNS) + 0.5) * CELL, (Math.floor(index / COLUMNS) + 0.45) * CELL];
  return `<g transform="translate(${x} ${y})">${shapes.join('')}<text y="82" font-size="15" font-weight="bold">${type}</text></g>`;
}

const square = rules.filter(({ id }) => /\/[LTXI][hv]\d/.test(id));
const cells: string[] = [];
for (const [index, { examples }] of square.entries()) cells.push(await drawing(examples.pass[0], index));
const size = `viewBox="0 0 ${COLUMNS * CELL} ${Math.ceil(cells.length / COLUMNS) * CELL}"`;
mkdirSync(packagePath('docs', 'images'), { recursive: true });
writeFileSync(
  packagePath('docs', 'images', 'junction-types.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" text-anchor="middle">\n` +
    `<rect width="100%" height="100%" fill="#fff"/>\n${cells.join('\n')}\n</svg>\n`,
);
