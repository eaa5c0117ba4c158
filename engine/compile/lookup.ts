import { joined, phrase } from '../language/phrase.js';
import { andThen, mapInOrder } from '../maybe-async.js';
import type { Source } from '../ruleset/source.js';
import { Decision, type Condition } from '../run/decision.js';
import { suggest } from '../suggest.js';
import { valuePhrase } from '../values/format.js';
import { commonType, types } from '../values/types.js';
import { Missing, Unknown } from '../values/value.js';
import { compileTest } from './comparison.js';
import { within, type Context, type Expression } from './context.js';
import { dereference } from './literal.js';
import { compileOperand } from './operand.js';

/** `lookup: table.column` with `by: { column: value }`: that column of the first row that fits. */
export function compileLookup(source: Source, by: Source | undefined, context: Context): Expression {
  const [tableName, column] = source.text.split('.');
  const table = context.scope.find(context.file, 'tables', tableName);
  if (!table) {
    throw source.error(
      `Unknown table "${tableName}".${suggest(tableName, context.scope.names(context.file, 'tables'))}`,
    );
  }
  context.reads.written.set(`${table.file.file} table ${tableName}`, table.source.at('rows'));
  const tableRows = table.source.at('rows').items();
  const columns = [...new Set(tableRows.flatMap((row) => row.keys()))];
  const noColumn = (name = ''): string =>
    `The table "${tableName}" has no column "${name}".${suggest(name, columns) || ` It has ${columns.join(', ')}.`}`;
  if (column === undefined) throw source.error(`Name the column too, as in ${tableName}.${columns.at(-1)}.`);
  if (!columns.includes(column)) throw source.error(noColumn(column));
  if (!by?.keys().length) throw (by ?? source).error('"lookup" needs "by: { column: value }" to choose a row.');

  const keys = by.entries().map(([name, entry]) => {
    if (!columns.includes(name)) throw entry.error(noColumn(name), 'key');
    return { name, value: compileOperand(entry, types.any, context) };
  });
  const tableContext = within(context, table.file);
  const rows = tableRows.map((row) => {
    const children = keys.flatMap(({ name, value }) => cellTests(value, row.get(name), tableContext));
    const cell = row.get(column);
    return {
      fits: children.length > 0 ? new Decision({ kind: 'all', children }) : undefined,
      result: cell && compileOperand(cell, { ...types.any, list: cell.isList }, tableContext),
    };
  });

  return {
    type: { ...commonType(rows.flatMap((row) => row.result?.type ?? [])), choices: undefined },
    label: source.text,
    evaluate(frame) {
      const outcomes = mapInOrder(
        rows,
        (row) => (row.fits ? andThen(row.fits.decide(frame), (verdict) => verdict.outcome) : true),
        (outcome) => outcome !== false,
      );
      return andThen(outcomes, (tried) => {
        const last = tried.at(-1);
        if (last instanceof Unknown) return last;
        if (last) return rows[tried.length - 1].result?.evaluate(frame);
        return andThen(
          mapInOrder(keys, ({ value }) => value.evaluate(frame)),
          (values) => {
            const wanted = keys.map(({ name }, index) => phrase`${name} ${valuePhrase(values[index])}`);
            return new Missing(phrase`the table "${tableName}" has no row for ${joined(wanted, 'and')}`);
          },
        );
      });
    },
  };
}

/** Checks the cells of a table that nothing looks up. Each is a test, a value, or data for a plugin. */
export function verifyTable(table: Source, context: Context): void {
  const anything: Expression = { type: types.any, label: phrase`the value`, evaluate: () => undefined };
  const cells = table
    .at('rows')
    .items()
    .flatMap((row) => row.entries());
  for (const [, cell] of cells) {
    if (cell.keys().some((key) => context.registry.operators.has(key))) cellTests(anything, cell, context);
    else dereference(cell, context);
  }
}

/** A cell holds a value, a list of alternatives, or tests such as `{ atLeast: 3 m }`. An empty one fits anything. */
function cellTests(value: Expression, cell: Source | undefined, context: Context): Condition[] {
  if (!cell || cell.value === null) return [];
  if (!cell.isMap) return [compileTest('oneOf', value, cell.isList ? cell : cell.replacedBy([cell.value]), context)];
  return cell.entries().map(([operator, operand]) => compileTest(operator, value, operand, context));
}
