import { ReasonError, type Measure } from '../../../engine/index.js';
import { Handle } from '../builder/values.js';
import type { Instance } from '../instance.js';

/** An instance that the editor has added. Rules see it once the model has been written and read again. */
export class NewInstance extends Handle {
  get className(): string {
    return this.entity.name;
  }

  get label(): string {
    return `${this.className} #${this.id}`;
  }

  isA(name: string): boolean {
    return this.entity.isA(name);
  }
}

export type Target = Instance | NewInstance;

/** Numbers are SI, enumerations are text, `{ type, value }` chooses within a select, and `null` empties. */
export type AttributeValue =
  | null
  | string
  | number
  | boolean
  | Measure
  | Target
  | { readonly type: string; readonly value: AttributeValue }
  | readonly AttributeValue[];

/** An attribute whose value is undefined is left as it is. */
export type Attributes = Readonly<Record<string, AttributeValue | undefined>>;

export type Outcome = 'added' | 'replaced' | 'kept';

/** One line of the summary. */
export interface Change {
  /** The kind of change, such as "second-level boundary". */
  readonly what: string;
  readonly element?: Instance;
  readonly detail?: string;
  readonly origin: string;
  readonly isGuess?: boolean;
  /** The default is "added". */
  readonly effect?: 'added' | 'replaced' | 'removed';
}

/** An edit that would make the model invalid. The message completes "could not be added, because". */
export class EditError extends ReasonError {}
