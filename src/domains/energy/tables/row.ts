import { basename } from 'node:path';
import { numberInCell, parseQuantity, parseUnit, type Source } from '../../../public/core.js';
import { MATERIAL_PATTERNS } from '../../../public/building.js';
import { COLUMNS, isAmbiguous, keysOf, SECTIONS, type Column, type Section } from './columns.js';
import { requireKeys } from './keys.js';

/** A number in SI units, the name of a schedule, or its 24 hourly shares. */
export type Cell = number | string | readonly number[];

export interface Layer {
  readonly material: string;
  /** Absent for the one layer that takes what the others leave of the element's thickness. */
  readonly thickness?: number;
}

export interface Row {
  readonly section: Section;
  /** Name patterns or kinds for materials, name patterns or uses for rooms, and kinds of element for the others. */
  readonly keys: readonly string[];
  readonly types?: readonly string[];
  readonly external?: boolean;
  readonly layers?: readonly Layer[];
  readonly cells: Readonly<Record<string, Cell>>;
  readonly origin: string;
  readonly isEstimate: boolean;
}

const HOURS = 24;

export function readRow(section: Section, row: Source): Row {
  const { key, kinds } = SECTIONS[section];
  requireKeys(row, keysOf(section), section === 'constructions' ? [key, 'layers'] : [key]);
  const keys = readNames(row.at(key));
  const fault = section === 'materials' && keys.map((pattern) => MATERIAL_PATTERNS.verify?.(pattern)).find(Boolean);
  if (fault) throw row.at(key).error(fault);
  const stranger = kinds && keys.find((kind) => !kinds.some((known) => known === kind));
  if (stranger) throw row.at(key).error(`"${key}" must be one of ${kinds.join(', ')}, but is "${stranger}".`);
  const [types, layers, cited] = [row.get('type'), row.get('layers'), row.get('source')];
  const { file, line } = row.problem('');
  const cells = row.entries().filter(([name]) => Object.hasOwn(COLUMNS, name));
  return {
    section,
    keys,
    types: types && readNames(types),
    external: readFlag(row, 'external'),
    layers: layers && readLayers(layers),
    cells: Object.fromEntries(cells.map(([name, cell]) => [name, readCell(name, cell, COLUMNS[name])])),
    origin: `${basename(file)}:${line}${cited ? ` (${cited.text})` : ''}`,
    isEstimate: readFlag(row, 'estimate') ?? false,
  };
}

/** In lower case, since names are matched in any. */
function readNames(list: Source): string[] {
  return list.items().map((item) => {
    if (typeof item.value === 'object' || item.text.trim() === '') throw item.error('Expected a name here.');
    return item.spelling.trim().normalize().toLowerCase();
  });
}

function readFlag(row: Source, key: string): boolean | undefined {
  const flag = row.get(key);
  if (!flag) return undefined;
  if (/^(true|yes|wahr|1)$/i.test(flag.text)) return true;
  if (/^(false|no|falsch|0)$/i.test(flag.text)) return false;
  throw flag.error(`"${key}" must be true or false, but is "${flag.text}".`);
}

function readCell(name: string, cell: Source, { unit, range }: Column): Cell {
  if (unit === undefined) return readSchedule(name, cell);
  const value = readNumber(name, cell, unit);
  if (range === 'share' && !(value > 0 && value <= 1))
    throw cell.error(`"${name}" must be above 0 and at most 1, but is ${cell.text}. Write 0.6 or 60 %.`);
  if (range === 'positive' && value <= 0) throw cell.error(`"${name}" must be above 0. Leave it out if it is unknown.`);
  if (value < 0) throw cell.error(`"${name}" cannot be negative.`);
  return value;
}

function readNumber(name: string, cell: Source, unit: string): number {
  if (typeof cell.value === 'number' && Number.isFinite(cell.value)) return cell.value;
  if (isAmbiguous(name, cell.text))
    throw cell.error(`"${cell.text}" is ambiguous. Write it without a thousands separator.`);
  const plain = name === 'thickness' || cell.isList ? undefined : numberInCell(cell.text);
  if (plain !== undefined) return plain;
  const measure = parseQuantity(cell.text)?.measure;
  if (measure && measure.dimension === (parseUnit(unit)?.dimension ?? '')) return measure.si;
  throw cell.error(`"${name}" must be a number${unit && ` in ${unit}`}, but is "${cell.text}".`);
}

function readSchedule(name: string, cell: Source): Cell {
  if (typeof cell.value === 'string') return cell.value;
  const hours = cell.items();
  if (hours.length !== HOURS) throw cell.error(`"${name}" needs a name or ${HOURS} values, but has ${hours.length}.`);
  return hours.map((hour) => {
    const share = readNumber(name, hour, '');
    if (share < 0 || share > 1) throw hour.error(`The values of "${name}" lie between 0 and 1, but one is ${share}.`);
    return share;
  });
}

function readLayers(list: Source): Layer[] {
  const layers = list.items().map((layer): Layer => {
    requireKeys(layer, ['material', 'thickness'], ['material']);
    const given = layer.get('thickness');
    if (typeof given?.value === 'number') throw given.error(`Give the thickness its unit, as in "${given.text} mm".`);
    const thickness = given && readNumber('thickness', given, 'mm');
    if (given && !(Number(thickness) > 0)) throw given.error('A layer must be thicker than 0.');
    return { material: layer.at('material').spelling.trim().normalize(), thickness };
  });
  if (layers.filter(({ thickness }) => thickness === undefined).length > 1)
    throw list.error('Only one layer can go without a thickness. Give the others theirs, as in "120 mm".');
  return layers;
}
