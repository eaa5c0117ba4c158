import { andThen } from '../maybe-async.js';
import type { Definition } from '../ruleset/scope.js';
import type { Source } from '../ruleset/source.js';
import { Decision, type Leaf } from '../run/decision.js';
import { types } from '../values/types.js';
import { truthTest } from './comparison.js';
import { compileConditions } from './condition.js';
import { within, type Context, type Expression } from './context.js';
import { builtInMeaning, reservedMeaning } from './fact.js';
import { compileSubjectOf } from './path.js';
import { Reads } from './reads.js';

const MAX_CHAIN = 50;

/** A named fact or condition, compiled for one kind of thing. */
export interface Named {
  readonly value: Expression;
  readonly decision?: Decision;
  readonly reads: Reads;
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
  compile: (source: Source, inner: Context) => Omit<Named, 'reads'>,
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
  if (shared) {
    context.reads.include(shared.reads);
    return shared;
  }

  const taken = section === 'facts' ? builtInMeaning(name, context) : reservedMeaning(name, context);
  if (taken) throw definition.source.error(`"${name}" is ${taken} already. Choose another name.`, 'key');

  const reads = new Reads();
  reads.written.set(key, definition.source);
  const inner = { ...within(context, definition.file), expanding: [...context.expanding, name], reads };
  const named = { ...compile(definition.source, inner), reads };
  context.reads.include(reads);
  if (reads.ruleState) return { ...named, value: { ...named.value, label: name } };
  const { value } = named;
  const remembered = {
    ...named,
    value: { ...value, label: name, evaluate: ((frame) => frame.run.once(value, frame)) as Expression['evaluate'] },
  };
  context.named.set(key, remembered);
  return remembered;
}
