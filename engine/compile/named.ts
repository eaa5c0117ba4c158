import { andThen } from '../maybe-async.js';
import type { Definition } from '../ruleset/scope.js';
import type { Source } from '../ruleset/source.js';
import { Decision, type Leaf } from '../run/decision.js';
import { types } from '../values/types.js';
import { truthTest } from './comparison.js';
import { compileConditions } from './condition.js';
import type { Context, Expression } from './context.js';
import { builtInMeaning, reservedMeaning } from './fact.js';
import { compileSubjectOf } from './path.js';

const MAX_CHAIN = 50;

/** A named fact or condition, compiled for one kind of thing. */
export interface Named {
  readonly value: Expression;
  readonly decision?: Decision;
}

export function compileNamedFact(name: string, use: Source, context: Context): Expression | undefined {
  return compileNamed('facts', name, use, context, (source, inner) => ({ value: compileSubjectOf(source, inner) }))
    ?.value;
}

export function compileNamedCondition(name: string, use: Source, context: Context): Leaf | undefined {
  const named = compileNamed('conditions', name, use, context, (source, inner) => {
    const decision = new Decision(compileConditions(source, inner));
    const evaluate: Expression['evaluate'] = (frame) => andThen(decision.decide(frame), (verdict) => verdict.outcome);
    return { decision, value: { type: types.boolean, label: name, evaluate } };
  });
  const decision = named?.decision;
  if (!decision) return undefined;
  const leaf = truthTest(named.value, (frame) => andThen(decision.decide(frame), (verdict) => verdict.explain()));
  return { ...leaf, namesThings: decision.namesThings };
}

/** Many rules ask the same of the same thing, so what depends on that thing alone is compiled and worked out once. */
function compileNamed(
  section: 'facts' | 'conditions',
  name: string,
  use: Source,
  context: Context,
  compile: (source: Source, inner: Context) => Named,
): Named | undefined {
  const definition: Definition | undefined = context.scope.find(context.file, section, name);
  if (!definition) return undefined;
  if (context.expanding.includes(name)) {
    throw use.error(`"${name}" is defined through itself: ${[...context.expanding, name].join(' → ')}.`);
  }
  if (context.expanding.length >= MAX_CHAIN) {
    throw use.error(`More than ${MAX_CHAIN} names are defined each through the next. Shorten the chain.`);
  }
  const key = [definition.file.file, section, name, context.self.classes].join('\n');
  const shared = context.named.get(key);
  if (shared) return shared;

  const taken = section === 'facts' ? builtInMeaning(name, context) : reservedMeaning(name, context);
  if (taken) throw definition.source.error(`"${name}" is ${taken} already. Choose another name.`, 'key');

  const reads = { ruleState: false };
  const named = compile(definition.source, {
    ...context,
    file: definition.file,
    expanding: [...context.expanding, name],
    reads,
  });
  if (reads.ruleState) {
    context.reads.ruleState = true;
    return { ...named, value: { ...named.value, label: name } };
  }
  const { value } = named;
  const remembered = {
    ...named,
    value: { ...value, label: name, evaluate: ((frame) => frame.run.once(value, frame)) as Expression['evaluate'] },
  };
  context.named.set(key, remembered);
  return remembered;
}
