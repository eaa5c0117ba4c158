import { Unknown } from '../../engine/index.js';
import type { Instance } from './instance.js';
import type { IfcModel } from './model.js';
import { cached } from './view/cache.js';

type Entries = Map<number, unknown>;

const memoriesOf = cached<IfcModel, Map<object, Entries>>(() => new Map());

/**
 * Keeps what was worked out from an instance's own shape, placement and units. Unlike `cached`, it outlasts the
 * reading of an edited model, so a value must not refer to instances.
 */
export class ShapeMemory<Value> {
  get({ model, id }: Instance): Value | undefined {
    return memoriesOf(model).get(this)?.get(id) as Value | undefined;
  }

  set({ model, id }: Instance, value: Value): void {
    const memories = memoriesOf(model);
    memories.set(this, (memories.get(this) ?? new Map<number, unknown>()).set(id, value));
  }
}

/** Like `cached`, for a result that follows from an instance's own shape and from `inputs`, compared by identity. */
export function lasting<Result>(): (instance: Instance, inputs: readonly unknown[], compute: () => Result) => Result {
  const memory = new ShapeMemory<{ inputs: readonly unknown[]; result: Result }>();
  return (instance, inputs, compute) => {
    const known = memory.get(instance);
    if (known?.inputs.length === inputs.length && known.inputs.every((input, at) => input === inputs[at])) {
      return known.result;
    }
    const result = compute();
    // What stood in the way may pass with the next edit.
    if (!(result instanceof Unknown)) memory.set(instance, { inputs, result });
    return result;
  };
}

/** Moves what is known of shapes to a later reading of a model, except for the instances with these numbers. */
export function handOverShapes(earlier: IfcModel, later: IfcModel, outdated: readonly number[]): void {
  for (const [memory, entries] of memoriesOf(earlier)) {
    for (const id of outdated) entries.delete(id);
    memoriesOf(later).set(memory, entries);
  }
  memoriesOf(earlier).clear();
}
