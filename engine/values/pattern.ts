// Users' regular expressions. JavaScript matches by backtracking, so (a+)+ can take years on one name.
import { createContext, Script, type Context } from 'node:vm';
import { phrase, type Text } from '../language/phrase.js';
import { Unknown } from './value.js';
import { composed } from './wildcard.js';

/** For all slow matches of one pattern together. */
const TIME_LIMIT_MS = 2000;
const SLOW_MS = 200;
/** A match that is sure to take fewer steps runs unwatched, since each watch starts a thread. */
const FEW_STEPS = 1e7;
const FEW_COPIES = 64;

const ESCAPE_OR_CLASS = /\\[pP]\{[^}]*\}|\\[^]|\[(?:\\[^]|[^\]\\])*\]/g;

class Pattern {
  private readonly expression: RegExp;
  /** A text of n characters takes at most `ways` × n^`degree` steps. */
  private readonly ways: number;
  private readonly degree: number;
  private readonly budget: TimeBudget;

  constructor(source: string, ending: string) {
    this.budget = new TimeBudget(source, phrase`avoid a repeat within a repeat, as in (a+)+`);
    this.expression = new RegExp(`^(?:${source})${ending}`, 's');
    const outline = source.replace(ESCAPE_OR_CLASS, 'x').replaceAll('(?', '(');
    const count = (marks: RegExp): number => outline.match(marks)?.length ?? 0;
    this.ways = /\)[*+{]/.test(outline) ? Infinity : (source.length + 1) * 2 ** count(/[|?]/g);
    this.degree = count(/[*+]|\{\d+,/g) + Number(/\\[1-9k]/.test(source));
  }

  match(text: string): RegExpExecArray | null | Unknown {
    if (this.ways * (text.length + 1) ** this.degree <= FEW_STEPS) return this.expression.exec(text);
    return this.budget.run(() => this.expression.exec(text));
  }
}

class TimeBudget {
  private left = TIME_LIMIT_MS;
  private readonly exceeded: Unknown;

  constructor(source: string, advice: Text) {
    this.exceeded = new Unknown(phrase`the pattern ${source} takes longer than ${TIME_LIMIT_MS / 1000} s; ${advice}`);
  }

  run<T>(job: () => T): T | Unknown {
    if (this.left <= 0) return this.exceeded;
    const start = performance.now();
    const result = withinTime(job);
    const spent = result === undefined ? Infinity : performance.now() - start;
    if (spent > SLOW_MS) this.left -= spent;
    return result === undefined ? this.exceeded : result;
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
      const pattern = patterns.get(source) ?? new Pattern(composed(source), ending);
      patterns.set(source, pattern);
      return pattern.match(composed(text));
    } catch {
      // A pattern can come from the model, where nothing has checked it.
      return new Unknown(phrase`${source} is not a regular expression that can be used`);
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

/**
 * Guards a matcher that does not backtrack, such as that of XSD patterns. Its time grows with the counts in a
 * pattern, such as {1,4000}, so only those with large or nested counts are watched.
 */
export function guardCounts(source: string, test: (text: string) => boolean): (text: string) => boolean | Unknown {
  const counts = [...source.matchAll(/\{(\d+),?(\d*)\}/g)].map(([, least, most]) => Number(most || least) || 1);
  const isNested = /\)\{/.test(source);
  const copies = counts.reduce((total, count) => (isNested ? total * count : total + count), 1);
  if (copies <= FEW_COPIES) return test;
  const budget = new TimeBudget(source, phrase`use smaller counts, or + or *`);
  return (text) => budget.run(() => test(text));
}
