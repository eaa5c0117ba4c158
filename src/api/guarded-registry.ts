import { andThen, isList, isThing, Measure, phrase, RulesetError, Term, Unknown } from '../../engine/index.js';
import type { Registry, Selection, Thing, Value } from '../../engine/index.js';
import type { Dataset, DerivedThing, RulePlugin } from '../ifc/dataset.js';
import { Instance } from '../ifc/instance.js';

/** Registers a user's plugin. No compiler may have seen it, so what it adds and returns is checked. */
export function registerGuarded(plugin: RulePlugin, registry: Registry<Dataset>): void {
  const guards: Partial<Registry<Dataset>> = {
    addSubject(subject) {
      registry.addSubject<Thing, never>({
        ...complete('subject', subject, 'select'),
        plugin: plugin.name,
        select: (...given) => andThen(subject.select(...given), (found) => asSelection(found, subject.name)),
      });
    },
    addAction: (action) =>
      registry.addAction<never, never>({
        ...complete('action', action, 'run'),
        plugin: plugin.name,
        run: (...given) => action.run(...given),
      }),
    addFact(fact) {
      registry.addFact<never, never>({
        ...complete('fact', fact, 'type', 'read'),
        plugin: plugin.name,
        read: (...given) => andThen(fact.read(...given), (value) => asValue(value, fact.name)),
      });
    },
    addOperator(operator) {
      registry.addOperator({
        ...complete('operator', operator, 'phrase', 'operand', 'test'),
        test(actual, operand) {
          const verdict = operator.test(actual, operand);
          const isVerdict = typeof verdict === 'boolean' || verdict instanceof Unknown;
          return isVerdict ? verdict : new Unknown(phrase`the test ${operator.name} gave neither true nor false`);
        },
      });
    },
  };
  registry.endBuiltIns();
  try {
    plugin.register?.(Object.assign(Object.create(registry) as Registry<Dataset>, guards));
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    throw new RulesetError([{ file: `plugin ${plugin.name}`, message }]);
  }
}

function complete<D extends { readonly name: string }>(kind: string, definition: D, ...parts: (keyof D & string)[]): D {
  const lacking = ['name' as const, ...parts].find((part) => definition[part] === undefined);
  if (lacking) throw new Error(`The ${kind} "${definition.name ?? '?'}" needs "${lacking}".`);
  return definition;
}

/** Throws what the rules on this subject then give as their reason. */
function asSelection<T extends Thing>(selection: Selection<T>, name: string): Selection<T> {
  const { things, unevaluated = [] } = (selection ?? {}) as Partial<Selection>;
  const areInstances = (list: unknown): boolean => Array.isArray(list) && list.every((one) => one instanceof Instance);
  const isUsable = (thing: Thing): boolean =>
    isThing(thing) && areInstances((thing as Partial<DerivedThing>).elements ?? []);
  if (Array.isArray(things) && things.every(isUsable) && Array.isArray(unevaluated)) return selection;
  throw new Error(`the subject ${name} must give { things }, each with className, label and a list of elements`);
}

/** JavaScript's null, NaN or a bare object would otherwise count as a value that exists. */
function asValue(value: Value | null, name: string): Value {
  if (value === null || value === undefined) return undefined;
  if (isList(value)) return value.map((item) => asValue(item, name));
  const amount = value instanceof Measure ? value.si : value;
  if (typeof amount === 'number') return Number.isNaN(amount) ? new Unknown(phrase`the fact ${name} gave NaN`) : value;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (value instanceof Unknown || value instanceof Term || isThing(value)) return value;
  return new Unknown(phrase`the fact ${name} gave something that rules cannot read`);
}
