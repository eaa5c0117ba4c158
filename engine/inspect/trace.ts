import { compileConditions } from '../compile/condition.js';
import { about, within, type Context, type Expression } from '../compile/context.js';
import { COMBINATORS, OWN_TESTS, QUANTIFIERS } from '../compile/keywords.js';
import { dereference } from '../compile/literal.js';
import { compileSubjectOf } from '../compile/path.js';
import { compileValue } from '../compile/value.js';
import type { Source } from '../ruleset/source.js';
import { crashed } from '../run/check-subject.js';
import { Decision, type Condition } from '../run/decision.js';
import type { Frame } from '../run/frame.js';
import { formatValue } from '../values/format.js';
import { isThing, toList, Unknown, type Thing } from '../values/value.js';
import { flowYaml } from './flow-yaml.js';

/** A condition as it is written, with what came of it for one thing. */
export interface Step {
  /** Its YAML, without the parts that are its children; or the related thing that its children are about. */
  readonly condition: string;
  readonly verdict: 'holds' | 'fails' | 'not-evaluated';
  /** Why it was not evaluated. */
  readonly reason?: string;
  readonly actual?: string;
  readonly expected?: string;
  readonly children?: readonly Step[];
  /** How many more related things there are than `children` shows. */
  readonly omitted?: number;
}

type Verdict = Pick<Step, 'verdict' | 'reason'>;
type Detail = Partial<Omit<Step, keyof Verdict>>;

/**
 * Takes conditions apart as they are written. Each part is compiled on its own and decided like any other condition,
 * so no verdict here is worked out from those of its children.
 */
export class Tracer {
  constructor(private readonly mostThings: number) {}

  /** A list of conditions under a key such as `when` or `any`. */
  async list(
    title: string,
    source: Source,
    context: Context,
    frame: Frame,
    kind: 'all' | 'any' = 'all',
  ): Promise<Step> {
    const verdict = await verdictOf(new Decision(compileConditions(source, context, kind)), frame);
    return { condition: title, ...verdict, children: await this.items(source, context, frame) };
  }

  private async items(source: Source, context: Context, frame: Frame): Promise<Step[]> {
    const steps: Step[] = [];
    for (const item of source.items()) {
      const verdict = await verdictOf(new Decision(compileConditions(item, context)), frame);
      // A computation that fails has given its reason in the verdict.
      const detail = await this.detail(item, context, frame).catch((error: unknown) => {
        if (verdict.reason === undefined) throw error;
      });
      steps.push({ condition: flowYaml(item.value), ...verdict, ...detail });
    }
    return steps;
  }

  private async detail(source: Source, context: Context, frame: Frame): Promise<Detail> {
    if (!source.isMap) return this.membership(source, context, frame);
    const keys = source.keys();
    const combinator = COMBINATORS.find((name) => keys.includes(name));
    if (combinator) return { condition: combinator, children: await this.items(source.at(combinator), context, frame) };
    const quantifier = QUANTIFIERS.find((name) => keys.includes(name));
    if (quantifier) {
      const things = compileSubjectOf(source.at(quantifier), context);
      const parts = ['where', 'require'].flatMap((key) => (source.get(key) ? [[key, source.at(key)] as const] : []));
      const head = Object.fromEntries(
        source.entries().flatMap(([key, { value }]) => (/^(where|require)$/.test(key) ? [] : [[key, value]])),
      );
      return { condition: flowYaml(head), ...(await this.related(things, parts, context, frame)) };
    }
    const tests = keys.filter((key) => context.registry.operators.has(key) || OWN_TESTS.some((own) => own === key));
    if (keys.every((key) => key === 'is' || key === 'isNot')) {
      return keys.length === 1 ? this.membership(source.at(keys[0]), context, frame) : { actual: frame.self.className };
    }
    const value = compileValue(source, context, tests);
    if (tests.length === 1 && /^is(Not)?$/.test(tests[0])) {
      const is = source.replacedBy({ [tests[0]]: source.at(tests[0]).value });
      return this.related(value, [['require', is]], context, frame);
    }
    return { actual: formatValue(await value.evaluate(frame)), ...(await sides(source, context, frame)) };
  }

  /** Classes and named conditions, of which the thing is to meet one. */
  private async membership(written: Source, context: Context, frame: Frame): Promise<Detail> {
    const source = dereference(written, context);
    if (source instanceof Unknown) return {};
    const named = source.items().map((item) => context.scope.find(context.file, 'conditions', item.text));
    const [first] = named;
    if (!named.some(Boolean)) return { actual: frame.self.className };
    if (!first || named.length > 1) return { children: await this.items(source, context, frame) };
    const inner = { ...within(context, first.file), expanding: [...context.expanding, source.items()[0].text] };
    return { children: await this.items(first.source, inner, frame) };
  }

  /** The related things, each with its `where` and `require`. Those that decide the matter come first. */
  private async related(
    things: Expression,
    parts: readonly (readonly [key: string, Source])[],
    context: Context,
    frame: Frame,
  ): Promise<Detail> {
    const found = await things.evaluate(frame);
    const actual = formatValue(found ?? []);
    if (parts.length === 0) return { actual };
    const inner = about(context, things.type);
    const decisions = parts.map(([, source]) => new Decision(compileConditions(source, inner)));
    const judged: { self: Thing; verdict: Verdict; rank: number; reached: number }[] = [];
    for (const self of toList(found).filter(isThing)) {
      let [verdict, reached] = [await verdictOf(decisions[0], { ...frame, self }), 1];
      if (verdict.verdict === 'holds' && decisions[1])
        [verdict, reached] = [await verdictOf(decisions[1], { ...frame, self }), 2];
      judged.push({ self, verdict, reached, rank: RANKS[parts[reached - 1][0]][verdict.verdict] });
    }
    const children: Step[] = [];
    for (const { self, verdict, reached } of judged.sort((a, b) => a.rank - b.rank).slice(0, this.mostThings)) {
      const steps: Step[] = [];
      for (const [key, source] of parts.slice(0, reached))
        steps.push(await this.list(key, source, inner, { ...frame, self }));
      const isLeftOut = reached < parts.length && verdict.verdict === 'fails';
      const condition = isLeftOut ? `${self.label}, left out by "where"` : self.label;
      children.push({ condition, ...verdict, children: parts.length > 1 ? steps : steps[0].children });
    }
    const omitted = judged.length - children.length;
    return children.length === 0 ? { actual } : { children, ...(omitted > 0 && { omitted }) };
  }
}

const RANKS: Readonly<Record<string, Record<Step['verdict'], number>>> = {
  require: { fails: 0, 'not-evaluated': 1, holds: 2 },
  where: { holds: 0, 'not-evaluated': 1, fails: 3 },
};

export async function verdictOf(decision: Decision, frame: Frame): Promise<Verdict> {
  const outcome = await (async () => (await decision.decide(frame)).outcome)().catch(crashed);
  if (outcome instanceof Unknown) return { verdict: 'not-evaluated', reason: outcome.reason };
  return { verdict: outcome ? 'holds' : 'fails' };
}

/** Both sides of a condition's operators as a finding would word them, in the author's unit. */
async function sides(source: Source, context: Context, frame: Frame): Promise<Detail> {
  const condition = compileConditions(source, context);
  const tests: readonly Condition[] = condition.kind === 'all' ? condition.children : [condition];
  const expected: string[] = [];
  let actual: string | undefined;
  for (const test of tests) {
    const operator = test.kind === 'test' && context.registry.operators.get(test.operator);
    if (!operator) continue;
    const explanation = await test.explain(frame, false);
    actual ??= explanation.actual;
    expected.push(`${`to ${operator.phrase} `.replace(/^to be /, '')}${explanation.expected}`.trim());
  }
  if (expected.length > 0) return { actual, expected: expected.join(' and ') };
  return source.get('exists') ? { expected: source.at('exists').value === false ? 'no value' : 'a value' } : {};
}
