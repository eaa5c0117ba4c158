import { createRequire } from 'node:module';
import { guardCounts, matchesWhole, Unknown } from '../../public/core.js';

type Matcher = (text: string) => boolean | Unknown;

/** The package has types, but does not export them. */
interface XsPattern {
  compile(pattern: string): (text: string) => boolean;
}

// Loaded on demand: most runs have no XSD pattern.
const xspattern = (): XsPattern => createRequire(import.meta.url)('xspattern') as XsPattern;

/** XSD forbids a backslash before plain punctuation, but the standard's own test cases write `\/`. */
const withoutIdleEscapes = (source: string): string =>
  source.replace(/\\([^])/g, (escape, character: string) =>
    /[ !"#$%&',/:;<=>@_`~]/.test(character) ? character : escape,
  );

const ESCAPE = String.raw`\\[dDsS\\|.?*+(){}[\]^-]`;
const IN_CLASS = String.raw`[^\\[\]^\ud800-\udfff-]`;
const ATOM = String.raw`[^\\?*+{}()|[\]^$\ud800-\udfff]|${ESCAPE}|\[\^?(?:${IN_CLASS}(?:-${IN_CLASS})?|${ESCAPE})+\]`;
const COMMON_SYNTAX = new RegExp(String.raw`^(?:(?:${ATOM})(?:[?*+]|\{\d{1,4}(?:,\d{0,4})?\})?|[(|]|\)\??)*$`);
const LATIN_LINE = /^[\x20-\x7e\xa1-\u024f]*$/;

/** Most patterns mean the same in JavaScript for a line of Latin text, which spares loading and running xspattern. */
function isCommon(source: string): boolean {
  try {
    return source.length < 2000 && COMMON_SYNTAX.test(source) && Boolean(new RegExp(source));
  } catch {
    return false;
  }
}

const matchers = new Map<string, Matcher>();

function matcherFor(source: string): Matcher {
  let compiled: ReturnType<XsPattern['compile']> | undefined;
  const exact = guardCounts(source, (text) => (compiled ??= xspattern().compile(withoutIdleEscapes(source)))(text));
  const hasShortcut = isCommon(source);
  const test: Matcher = (text) => {
    const quick = hasShortcut && LATIN_LINE.test(text) ? matchesWhole(text, source) : undefined;
    return typeof quick === 'boolean' ? quick : exact(text);
  };
  // Names of sets and properties come up once for each element.
  const verdicts = new Map<string, boolean | Unknown>();
  return (text) => {
    if (verdicts.size > 10_000) verdicts.clear();
    if (!verdicts.has(text)) verdicts.set(text, test(text));
    return verdicts.get(text) ?? false;
  };
}

const ESCAPE_CLASS_OR_COUNT = /\\[^]|\[(?:\\[^]|[^\]\\])*\]|\{(\d+),(\d+)\}/g;

/** xspattern is slow on counts such as {1,255}. To a text that is too short to exceed one, it is as good as {1,}. */
const loosened = (source: string, { length }: string): string =>
  source.replace(ESCAPE_CLASS_OR_COUNT, (token, least?: string, most?: string) =>
    Number(most) >= Math.max(length, Number(least)) ? `{${least},}` : token,
  );

/** Whether the whole text matches any of some XSD patterns. */
export function matchesPattern(text: string, sources: readonly string[]): boolean | Unknown {
  let doubt: Unknown | undefined;
  for (const written of sources) {
    const source = written.includes('{') ? loosened(written, text) : written;
    if (!matchers.has(source)) matchers.set(source, matcherFor(source));
    const verdict = matchers.get(source)?.(text);
    if (verdict === true) return true;
    if (verdict instanceof Unknown) doubt = verdict;
  }
  return doubt ?? false;
}

export function mistakeInPattern(source: string): string | undefined {
  if (isCommon(source)) return undefined;
  try {
    // Without its counts it compiles at once, outside the time limit, which would hide what is wrong.
    const outline = source.replace(ESCAPE_CLASS_OR_COUNT, (token, least?: string, most?: string) =>
      Number(most) >= Number(least) ? '{1}' : token,
    );
    xspattern().compile(withoutIdleEscapes(outline.replace(/\{\d+(,?)\}/g, '{1$1}')));
    const isTooLarge = matchesPattern('', [source]) instanceof Unknown;
    return isTooLarge ? 'This pattern repeats too much to be matched. Lower its counts.' : undefined;
  } catch (error) {
    const cause = (error as Error).message.replace(/^Error parsing pattern "[^]*" at offset \d+: /, '').slice(0, 200);
    return `This is not an XSD pattern (${cause}). XSD has no (?…), \\b or *?; any text is .* and a plain ( is \\(.`;
  }
}

/** A pattern that matches just this text. Its first character is never `$`. */
export const patternFor = (text: string): string => `(${text.replace(/[\\|.?*+(){}[\]^-]/g, '\\$&')})`;
