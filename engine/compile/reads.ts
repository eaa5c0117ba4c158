import { isShipped } from '../package-path.js';
import type { Configurable, Options } from '../registry/definitions.js';
import { Source } from '../ruleset/source.js';
import { digest, keyOf } from '../values/data-key.js';
import type { Unknown } from '../values/value.js';

/** A subject, fact or action, with the settings and fixed options that it was given. It names its own analyses. */
export interface Use {
  readonly definition: Omit<Configurable, 'description'>;
  readonly options: Options | Unknown;
}

/** The compiler's record of all that a rule's outcome depends on, apart from the input. */
export class Reads {
  /** Set by what reads the rule's subject, its roles or an action's result: such a value cannot be shared. */
  ruleState = false;
  /** The YAML that it was compiled from: its own, and each parameter, condition, fact and table that it names. */
  readonly written = new Map<string, Source | string | undefined>();
  readonly uses = new Set<Use>();
  /** For each result of an action that it reads, the rules that give it, in running order. */
  readonly results = new Map<string, readonly Reads[]>();
  private knownKey: string | undefined;

  include(part: Reads): void {
    this.ruleState ||= part.ruleState;
    for (const [place, source] of part.written) this.written.set(place, source);
    for (const use of part.uses) this.uses.add(use);
    for (const [name, givers] of part.results) this.results.set(name, givers);
  }

  /** The other rules whose actions' results it reads. */
  get givers(): Reads[] {
    return [...new Set([...this.results.values()].flat())].filter((giver) => giver !== this);
  }

  /** Itself and its givers, with theirs. */
  get closure(): Reads[] {
    const reached = new Set<Reads>([this]);
    for (const reads of reached) for (const giver of reads.givers) reached.add(giver);
    return [...reached];
  }

  /** Rules with one key have one outcome on an input, however often and for whichever ruleset they were compiled. */
  get key(): string {
    return (this.knownKey ??= digest(
      JSON.stringify([
        [...this.written].map(([place, part]) => [place, part instanceof Source ? asTyped(part) : part]),
        [...this.uses].map(({ definition, options }) => `${definition.name} ${keyOf(options)}`),
        [...this.results].map(([name, givers]) => [name, givers.map((giver) => giver === this || giver.key)]),
      ]),
    ));
  }
}

/** 1.1 and 1.10 are one number, but two names. Shipped files are not parsed again to find that out. */
function asTyped(source: Source, mindsSpelling = !isShipped(source.file ?? '')): unknown {
  if (source.isList) return source.items().map((item) => asTyped(item, mindsSpelling));
  if (source.isMap) return { map: source.entries().map(([key, value]) => [key, asTyped(value, mindsSpelling)]) };
  return typeof source.value === 'number' ? { number: mindsSpelling ? source.spelling : source.text } : source.value;
}
