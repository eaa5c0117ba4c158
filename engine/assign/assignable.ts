import { andThen } from '../maybe-async.js';
import type { FactDefinition } from '../registry/definitions.js';
import { types } from '../values/types.js';
import { isAbsent, Unknown } from '../values/value.js';
import type { AssignedOptions } from './assignments.js';

/** An assignable fact as rules read it, and the fact that tells its source. Any other fact stays as it is. */
export function withAssigned<Input>(fact: FactDefinition<Input>): [FactDefinition<Input>, FactDefinition<Input>?] {
  if (!fact.assignable) return [fact];
  const { name, on, options, settings, analyses, plugin } = fact;
  if (!on) throw new Error(`The fact "${name}" is assignable, so it needs "on".`);
  const own: FactDefinition<Input> = {
    ...fact,
    readsAssigned: true,
    read(thing, given, ...rest) {
      const found = (given as AssignedOptions).assigned?.of(thing, name);
      // A fact that reads the assignments itself makes more of them than the bare value.
      return found && !fact.readsAssigned ? found.value : fact.read(thing, given, ...rest);
    },
  };
  const source: FactDefinition<Input> = {
    ...{ on, options, settings, analyses, plugin },
    name: `${name}Source`,
    description: `Where the value of \`${name}\` comes from.`,
    type: types.choice('assigned', 'stated', 'inferred'),
    readsAssigned: true,
    read(thing, given, input, keep) {
      if ((given as AssignedOptions).assigned?.of(thing, name)) return 'assigned';
      return andThen(fact.read(thing, given, input, keep), (value) => {
        if (isAbsent(value)) return undefined;
        return value instanceof Unknown ? value : (fact.sourceOf?.(thing, given, input) ?? 'stated');
      });
    },
  };
  return [own, source];
}
