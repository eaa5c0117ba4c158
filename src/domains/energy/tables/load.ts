import { parseYamlOrCsv, Problems } from '../../../public/core.js';
import { sectionNames } from './columns.js';
import { parseCsvTable } from './csv.js';
import { requireKeys } from './keys.js';
import { readRow, type Row } from './row.js';

export type Table = readonly Row[];

/** A table of materials, constructions, fillings or rooms, from YAML or CSV. */
export function loadTable(text: string, file: string): Table {
  const root = parseYamlOrCsv(text, file, parseCsvTable);
  if (!root.isMap) throw root.error('This is not an energy table. YAML needs "format: 1"; CSV needs the ending .csv.');
  requireKeys(root, ['format', 'description', ...sectionNames()], ['format']);
  if (root.at('format').value !== 1) throw root.at('format').error('This version of ifcrules reads only format 1.');
  const problems = new Problems();
  const rows = sectionNames().flatMap((section) =>
    (root.get(section)?.items() ?? []).flatMap((row) => problems.attempt(() => readRow(section, row)) ?? []),
  );
  problems.throwIfAny();
  return rows;
}
