import { inEnglish } from '../language/phrasebook.js';
import { phrase } from '../language/phrase.js';
import { andThen, type MaybeAsync } from '../maybe-async.js';
import type { Source } from '../ruleset/source.js';
import type { Frame } from '../run/frame.js';
import { commonType, types } from '../values/types.js';
import { isThing, Missing, toList, Unknown, type Thing, type Value } from '../values/value.js';
import type { Expression } from './context.js';

const isDoubt = (item: Value): item is Unknown => item instanceof Unknown && !(item instanceof Missing);

/** Reads `step` from each thing in `pending`, to which `visit` may add. A loop, since a chain can be very long. */
export function walk(
  step: Expression,
  frame: Frame,
  pending: Thing[],
  visit: (from: Thing, next: Thing[], doubts: Unknown[]) => void,
): MaybeAsync<void> {
  const take = (from: Thing, found: Value): void =>
    visit(from, toList(found).filter(isThing), toList(found).filter(isDoubt));
  const goOn = (start: number): MaybeAsync<void> => {
    for (let index = start; index < pending.length; index++) {
      const found = step.evaluate({ ...frame, self: pending[index] });
      if (found instanceof Promise)
        return found.then((value) => take(pending[index], value)).then(() => goOn(index + 1));
      take(pending[index], found);
    }
  };
  return goOn(0);
}

/** `parts+` takes a step once or more, and `parts*` adds the starting thing. Nearer things come first, each once. */
export function repeat(step: Expression, mark: string, self: Expression['type'], source: Source): Expression {
  if (step.type.kind !== 'thing' || step.isFilter) {
    throw source.error(`"${mark}" repeats a step that leads to other objects, and ${inEnglish(step.label)} does not.`);
  }
  return {
    type: types.listOf(mark === '*' ? commonType([self, step.type]) : step.type),
    label: phrase`${step.label}${mark}`,
    evaluate(frame) {
      const reached = new Set<Thing | Unknown>(mark === '*' ? [frame.self] : []);
      const pending = [frame.self];
      const walked = walk(step, frame, pending, (_, next, doubts) => {
        for (const thing of next) if (!reached.has(thing) && thing !== frame.self) pending.push(thing);
        for (const item of [...next, ...doubts]) reached.add(item);
      });
      return andThen(walked, () => [...reached]);
    },
  };
}
