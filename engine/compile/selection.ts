import { andThen, mapInOrder, type MaybeAsync } from '../maybe-async.js';
import type { Selection } from '../registry/definitions.js';
import type { Source } from '../ruleset/source.js';
import type { Run } from '../run/frame.js';
import { keyOf } from '../values/data-key.js';
import { Unknown } from '../values/value.js';
import type { Context } from './context.js';
import { compileOptions } from './options.js';

export type Selector = (run: Run) => MaybeAsync<Selection>;

/** Gets the things of some classes or subjects, once in each run however many rules ask for them. */
export function compileSelection(
  classes: readonly string[],
  given: Source | undefined,
  place: Source,
  context: Context,
): Selector {
  const selectors = classes.map((name) => compileOne(name, given, place, context));
  if (selectors.length === 1) return selectors[0];
  return (run) =>
    andThen(
      mapInOrder(selectors, (select) => select(run)),
      (parts) => ({
        things: [...new Set(parts.flatMap((part) => part.things))],
        unevaluated: parts.flatMap((part) => part.unevaluated ?? []),
      }),
    );
}

function compileOne(name: string, given: Source | undefined, place: Source, context: Context): Selector {
  const { registry } = context;
  const subject = registry.subjects.get(name);
  const { fixed, isFixed, prepare } = compileOptions(subject ?? { name }, given, place, context);
  if (!isFixed) throw (given ?? place).error(`The options of "${name}" must be plain values or parameters.`);
  if (fixed instanceof Unknown) return () => ({ things: [], unevaluated: [{ reason: fixed.phrase }] });
  if (subject) {
    const key = `${name} ${keyOf([fixed, subject.plugin])}`;
    return (run) => run.selection(key, () => andThen(prepare(run.input), () => subject.select(run.input, fixed)));
  }
  return (run) =>
    run.selection(name, () => ({ things: registry.families.flatMap((family) => family.select(run.input, name)) }));
}
