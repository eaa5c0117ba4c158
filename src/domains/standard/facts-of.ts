import type { Dataset, Registry, Thing, Value, ValueType } from '../../public/core.js';

type AddFact<T> = (name: string, type: ValueType, description: string, read: (thing: T) => Value) => void;

/** A short way to add facts without options to some subjects. */
export function factsOf<T extends Thing>(registry: Registry<Dataset>, ...on: string[]): AddFact<T> {
  return (name, type, description, read) => registry.addFact<T>({ name, on, type, description, read });
}
