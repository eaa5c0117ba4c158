import type { Instance } from '../../../ifc/instance.js';
import type { Attributes, Editor, NewInstance } from '../../../ifc/edit/index.js';

export interface Guess {
  readonly className: string;
  /** Such as "floor slab". */
  readonly what: string;
  /** What was assumed. */
  readonly reason: string;
  /** The element that the summary lists it under, and that seeds its GlobalId. */
  readonly cause: Instance;
  readonly storey: Instance | undefined;
  readonly origin: string;
}

const GUESS_SET = 'ifcrules_Guess';

/** Adds an element that the modeller did not draw, and says so in its name, its properties and the summary. */
export function addGuess(editor: Editor, guess: Guess, attributes: Attributes): NewInstance {
  const { className, what, reason, cause, storey, origin } = guess;
  const seed = `${what} ${cause.text('GlobalId') ?? cause.id}`;
  const element = editor.add(className, { Name: `Guessed ${what}`, Description: reason, ...attributes }, seed);
  editor.setProperty(element, GUESS_SET, 'IsGuess', true, { origin });
  if (storey) editor.relate('contains', storey, element, origin);
  editor.report({ what, element: cause, detail: reason, origin, isGuess: true });
  return element;
}
