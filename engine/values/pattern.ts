// Users' regular expressions. JavaScript matches by backtracking, so (a+)+ can take years on one name.
import { createContext, Script, type Context } from 'node:vm';
import { Unknown } from './value.js';

/** For all slow matches of one pattern together. */
const TIME_LIMIT_MS = 2000;
const SLOW_MS = 50;
/** A match that is sure to take fewer steps runs unwatched, since each watch starts a thread. */
const FEW_STEPS = 1e7;
/** The length of an XSD pattern once its counts, such as {500}, are written out. */
const MAX_EXPANDED_LENGTH = 20_000;

const ESCAPE_OR_CLASS = /\\[pP]\{[^}]*\}|\\[^]|\[(?:\\[^]|[^\]\\])*\]/g;

class Pattern {
  private readonly expression: RegExp;
  /** A text of n characters takes at most `ways` × n^`degree` steps. */
  private readonly ways: number;
  private readonly degree: number;
  private timeLeft = TIME_LIMIT_MS;

  constructor(
    private readonly source: string,
    ending: string,
  ) {
    this.expression = new RegExp(`^(?:${source})${ending}`, 's');
    const outline = source.replace(ESCAPE_OR_CLASS, 'x').replaceAll('(?', '(');
    const count = (marks: RegExp): number => outline.match(marks)?.length ?? 0;
    this.ways = /\)[*+{]/.test(outline) ? Infinity : (source.length + 1) * 2 ** count(/[|?]/g);
    this.degree = count(/[*+]|\{\d+,/g) + Number(/\\[1-9k]/.test(source));
  }

  match(text: string): RegExpExecArray | null | Unknown {
    if (this.ways * (text.length + 1) ** this.degree <= FEW_STEPS) return this.expression.exec(text);
    if (this.timeLeft > 0) {
      const start = performance.now();
      const match = withinTime(() => this.expression.exec(text));
      const spent = match === undefined ? Infinity : performance.now() - start;
      if (spent > SLOW_MS) this.timeLeft -= spent;
      if (match !== undefined) return match;
    }
    return new Unknown(
      `the pattern ${this.source} takes longer than ${TIME_LIMIT_MS / 1000} s. ` +
        'Simplify it: avoid a repeat within a repeat, as in (a+)+',
    );
  }
}

let watch: { readonly script: Script; readonly context: Context } | undefined;

/** Undefined where time ran out, or the room for backtracking. */
function withinTime<T>(job: () => T): T | undefined {
  watch ??= { script: new Script('job()'), context: createContext() };
  watch.context.job = job;
  try {
    return watch.script.runInContext(watch.context, { timeout: TIME_LIMIT_MS }) as T;
  } catch {
    return undefined;
  }
}

function matcher(ending: string): (text: string, source: string) => RegExpExecArray | null | Unknown {
  const patterns = new Map<string, Pattern>();
  return (text, source) => {
    try {
      const pattern = patterns.get(source) ?? new Pattern(source, ending);
      patterns.set(source, pattern);
      return pattern.match(text);
    } catch {
      // A pattern can come from the model, where nothing has checked it.
      return new Unknown(`${source} is not a regular expression that can be used`);
    }
  };
}

/** The match at the start of a text; unknown where it takes too long. */
export const matchStart = matcher('');
const matchWhole = matcher('$');

/** Whether the whole text matches; unknown where that takes too long. */
export function matchesWhole(text: string, source: string): boolean | Unknown {
  const match = matchWhole(text, source);
  return match instanceof Unknown ? match : match !== null;
}

/** Why an XSD pattern is refused, if it is. Those are matched without backtracking, but with each count written out. */
export function oversizeOfPattern(source: string): string | undefined {
  const lengths = [0];
  let last = 0;
  for (const [token, least, most] of source.replace(ESCAPE_OR_CLASS, 'x').matchAll(/\{(\d+),?(\d*)\}|[^]/g)) {
    if (token === '(') lengths.push(0);
    else {
      if (least) last *= Math.max(Number(least), Number(most), 1) - 1;
      else last = token === ')' && lengths.length > 1 ? (lengths.pop() ?? 0) : 1;
      lengths[lengths.length - 1] += last;
    }
  }
  if (lengths.every((length) => length <= MAX_EXPANDED_LENGTH)) return undefined;
  return `With its counts written out, this pattern is longer than ${MAX_EXPANDED_LENGTH} characters. Use smaller counts, or + or *.`;
}
