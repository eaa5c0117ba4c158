import { compileConditions } from '../compile/condition.js';
import type { Context, Expression } from '../compile/context.js';
import { compileValue } from '../compile/value.js';
import { Problems } from '../ruleset/problem.js';
import { Source } from '../ruleset/source.js';
import type { Condition } from '../run/decision.js';
import type { Frame } from '../run/frame.js';
import { crashed } from '../run/check-subject.js';
import { usualUnit } from '../values/units.js';
import { amountOf, isAbsent, isList, isThing, Measure, Term, toList, Unknown, type Value } from '../values/value.js';
import { flowYaml } from './flow-yaml.js';

/** A value or a condition as a ruleset would write it, such as `{ property: 'Set.Name' }`. */
export type Written = Readonly<Record<string, unknown>>;

/** The result is undefined where a ruleset would be refused. */
interface Compiled<T> {
  readonly result: T | undefined;
  readonly notices: number;
}

/** Reads values from things of one class as a rule would, and words conditions that hold for them. */
export class Probe {
  private readonly values = new Map<string, Compiled<Expression>>();
  private readonly conditions = new Map<string, Compiled<Condition>>();

  constructor(readonly context: Context) {}

  /** Undefined where a rule on this class could not ask for it. */
  expression(written: Written): Expression | undefined {
    return this.compiled(this.values, written, compileValue).result;
  }

  async read(written: Written, frame: Frame): Promise<Value> {
    try {
      return await this.expression(written)?.evaluate(frame);
    } catch (error) {
      return crashed(error);
    }
  }

  /** The most telling condition that holds for the value which `written` gave. An unknown value has none. */
  async condition(written: Written, value: Value, frame: Frame): Promise<string | undefined> {
    if (isAbsent(value)) return flowYaml({ ...written, exists: false });
    for await (const candidate of this.candidates(written, value, frame)) {
      const { result: test, notices } = this.compiled(this.conditions, candidate, compileConditions);
      // A notice on the name, such as one that the standard lacks, cannot be helped. One on the test can.
      if (test?.kind !== 'test' || notices > this.compiled(this.values, written, compileValue).notices) continue;
      if (test.judge(await test.value.evaluate(frame), test.operand?.constant?.value) === true)
        return flowYaml(candidate);
    }
    return undefined;
  }

  private async *candidates(written: Written, value: Value, frame: Frame): AsyncGenerator<Written> {
    const [[key, path]] = Object.entries(written);
    if (toList(value).some(isThing) && (key === 'fact' || key === 'attribute')) {
      const names = { [key]: `${String(path)}.Name` };
      if (key === 'fact') for (const test of testsOf(await this.read(names, frame))) yield { ...names, ...test };
      yield isThing(value) ? { ...written, is: value.className } : { count: path, equals: toList(value).length };
    }
    for (const test of testsOf(value)) yield { ...written, ...test };
    yield { ...written, exists: true };
    yield { some: key === 'fact' || key === 'attribute' ? path : written };
  }

  private compiled<T>(
    known: Map<string, Compiled<T>>,
    written: Written,
    compile: (source: Source, context: Context) => T,
  ): Compiled<T> {
    const key = JSON.stringify(written);
    let compiled = known.get(key);
    if (!compiled) {
      const notices = new Problems();
      const result = new Problems().attempt(() => compile(Source.from('facts', written), { ...this.context, notices }));
      known.set(key, (compiled = { result, notices: notices.all.filter(({ file }) => file === 'facts').length }));
    }
    return compiled;
  }
}

/** Tests that may hold for a plain value, the best first. */
function testsOf(value: Value): Written[] {
  const item = toList(value).find((one) => !isAbsent(one) && !(one instanceof Unknown));
  const same = isList(value) ? 'includes' : 'equals';
  if (typeof item === 'boolean') return [{ [same]: item }];
  if (typeof item === 'string' || item instanceof Term) {
    // Text such as "$total" or "yes" means something else in a ruleset, but not as a pattern.
    const pattern = `(${String(item).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')})`;
    return [{ [same]: String(item) }, { matches: pattern }];
  }
  const si = amountOf(item);
  if (si === undefined || !Number.isFinite(si)) return [];
  const unit = usualUnit(item instanceof Measure ? item.dimension : '');
  const amount = (si - unit.offset) / unit.factor;
  const written = (number: number, digits: number): string | number => {
    const rounded = Number(number.toPrecision(digits));
    return unit.symbol ? `${rounded} ${unit.symbol}` : rounded;
  };
  const exact = { [same]: written(amount, 10) };
  if (Number.isInteger(amount)) return [{ [same]: written(amount, 17) }];
  // A measured 12.3456789 m2 reads better as a bound than with all its digits.
  const step = 10 ** (Math.floor(Math.log10(Math.abs(amount))) - 3);
  const bound = isList(value) ? [] : [{ atLeast: written(Math.floor(amount / step) * step, 4) }];
  return [{ [same]: written(amount, 5) }, ...bound, exact];
}
