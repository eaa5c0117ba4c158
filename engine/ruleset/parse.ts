import { createRequire } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import { getHeapStatistics } from 'node:v8';
import type * as Yaml from 'yaml';
import type { Document, ErrorCode, Node, YAMLError } from 'yaml';
import { parsedAtBuild } from './parse-cache.js';
import { RulesetError, type Location } from './problem.js';
import { Source, type SourcePath } from './source.js';
import { applyEdits, editsFor, withoutTabs, type Edit } from './typing.js';

const COMMAS = 'In a list, use a decimal point, and put a space after each comma that separates.';

// Loaded on demand: a run with shipped rulesets alone never needs it.
const yaml = (): typeof Yaml => createRequire(import.meta.url)('yaml') as typeof Yaml;

/** Parses YAML, keeping positions so that a mistake can be shown on its line. */
export function parseYaml(content: string, file: string): Source {
  const value = parsedAtBuild(content, file);
  if (value === undefined) return parseAnew(content, file);
  let parsed: Source | undefined;
  return new Source(value, (path, part) => (parsed ??= parseAnew(content, file)).locator(path, part), file);
}

interface Reading {
  readonly text: string;
  readonly document: Document;
  readonly locate: (offset: number) => Location;
}

function parseAnew(content: string, file: string): Source {
  const excess = excessOfText(content);
  if (excess) throw refusal({ file }, excess);
  const text = content.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const typed = read(text, file);
  if (typed.document.errors.length === 0) return sourceOf(typed, file);
  // Tabs are taken where every width that makes sense of them gives the same.
  const readings = withoutTabs(text).map((spaced) => read(spaced, file));
  const sound = readings.filter(({ document }) => document.errors.length === 0).map((one) => sourceOf(one, file));
  if (sound.length > 0 && sound.every(({ value }) => isDeepStrictEqual(value, sound[0].value))) return sound[0];
  throw syntaxError(typed);
}

/** A mended quote can bring the next one to light, so this takes a few rounds. */
function read(text: string, file: string, rounds = 5): Reading {
  const lineCounter = new (yaml().LineCounter)();
  let lines: string[] | undefined;
  const locate = (offset: number): Location => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line, column: col, excerpt: (lines ??= text.split('\n'))[line - 1] };
  };
  let document: Document;
  let edits: Edit[];
  try {
    document = yaml().parseDocument(text, {
      lineCounter,
      merge: true,
      prettyErrors: false,
      logLevel: 'error',
      uniqueKeys: false,
    });
    noteRepeatedKeys(document);
    edits = rounds > 0 ? editsFor(document, text, yaml()) : [];
  } catch (cause) {
    throw cause instanceof RangeError ? refusal({ file }, TOO_DEEP) : cause;
  }
  const sure = edits.filter((edit) => edit.text !== undefined);
  if (sure.length > 0) return read(applyEdits(text, sure), file, rounds - 1);
  if (edits.length === 0 || document.errors.length > 0) return { text, document, locate };
  const typed = text.slice(edits[0].start, edits[0].end);
  throw refusal(locate(edits[0].start), `"${typed}" could be one item or two. ${COMMAS}`);
}

/** The parser's own search compares each key with all before it, which takes minutes on a large table. */
function noteRepeatedKeys(document: Document): void {
  const { isScalar, visit, YAMLParseError } = yaml();
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<string>();
      for (const { key } of items) {
        if (!isScalar(key) || !key.range || key.source === '<<') continue;
        if (seen.has(String(key.value)))
          document.errors.push(
            new YAMLParseError([key.range[0], key.range[1]], 'DUPLICATE_KEY', 'Map keys must be unique'),
          );
        seen.add(String(key.value));
      }
    },
  });
}

const refusal = (place: Location, message: string): RulesetError => new RulesetError([{ ...place, message }]);

/** Errors after the first are mostly its echo. */
function syntaxError({ document, locate }: Reading): RulesetError {
  const [error] = document.errors;
  const place = locate(error.pos[0]);
  if (document.errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION'))
    return refusal({ file: place.file }, TOO_DEEP);
  return refusal(place, explainYamlError(error, place));
}

function sourceOf({ text, document, locate }: Reading, file: string): Source {
  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: MAX_ALIAS_USES });
  } catch (cause) {
    if (cause instanceof RangeError) throw refusal({ file }, TOO_DEEP);
    const [reason] = (cause as Error).message.split('\n');
    if (reason.startsWith('Excessive alias count')) throw refusal({ file }, TOO_MANY_ALIASES);
    const alias = /Unresolved alias.*: (.+)$/.exec(reason);
    const place = alias ? locate(text.indexOf(`*${alias[1]}`)) : { file };
    throw refusal(place, `This is not valid YAML: ${reason}. ${alias ? QUOTING : ''}`);
  }
  const excess = excessIn(value);
  if (excess) throw refusal({ file }, excess);
  return new Source(value, (path, part) => locate(offsetOf(document, path, part)), file);
}

/** The position of the deepest node on the path that the text really has. */
function offsetOf(document: Document, path: SourcePath, part: 'key' | 'value'): number {
  const { isAlias, isMap, isNode, isScalar, isSeq } = yaml();
  let node: Node | null | undefined = document.contents;
  for (const [depth, step] of path.entries()) {
    const parent: Node | null | undefined = isAlias(node) ? node.resolve(document) : node;
    let child: unknown;
    if (isSeq(parent)) child = parent.items[Number(step)];
    if (isMap(parent)) {
      const pair = parent.items.find(({ key }) => String(isScalar(key) ? key.value : key) === String(step));
      const wantsKey = part === 'key' && depth === path.length - 1;
      child = wantsKey ? pair?.key : (pair?.value ?? pair?.key);
    }
    if (!isNode(child)) break;
    node = child;
  }
  return node?.range?.[0] ?? 0;
}

const MAX_YAML_LENGTH = 5_000_000;
export const MAX_YAML_DEPTH = 100;
const MAX_ALIAS_USES = 10_000;
/** Counted with each alias written out. */
const MAX_VALUES = 1_000_000;

const TOO_DEEP = `This is nested more than ${MAX_YAML_DEPTH} levels deep, or an alias contains itself. Give its inner parts names of their own.`;
const TOO_MANY_ALIASES = `Its aliases repeat too much: the limits are ${MAX_ALIAS_USES} uses of one, and ${MAX_VALUES} values in all. Use named conditions or tables instead.`;

/** What the parser holds for each comma, colon, bracket and line end, in bytes. */
const BYTES_PER_MARK = 1000;
const SMALL_TEXT = 20_000;

/** Why a text is too much to parse, if it is. */
function excessOfText(text: string): string | undefined {
  if (text.length < SMALL_TEXT) return undefined;
  if (text.length > MAX_YAML_LENGTH)
    return `This file is larger than the limit of ${MAX_YAML_LENGTH / 1e6} MB for YAML. Split it.`;
  const marks = text.length - text.replace(/[,:[{\n]/g, '').length;
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  if (marks * BYTES_PER_MARK < limit - used) return undefined;
  return 'This file needs more memory than Node.js allows. Split it, or raise --max-old-space-size in the environment variable NODE_OPTIONS.';
}

/** Why a parsed value is too much to work with, if it is. */
function excessIn(root: unknown): string | undefined {
  let count = 0;
  const measure = (value: unknown, depth: number): string | undefined => {
    if (++count > MAX_VALUES) return TOO_MANY_ALIASES;
    if (typeof value !== 'object' || value === null) return undefined;
    if (depth > MAX_YAML_DEPTH) return TOO_DEEP;
    for (const item of Object.values(value)) {
      const excess = measure(item, depth + 1);
      if (excess) return excess;
    }
    return undefined;
  };
  return measure(root, 1);
}

const INDENTATION = 'Check the indentation: keys that belong together start in the same column.';
const QUOTING = 'Text that starts with { [ * % or @, or holds ": ", needs quotes around it.';
const ADVICE: Partial<Record<ErrorCode, string>> = {
  BAD_INDENT: INDENTATION,
  MULTILINE_IMPLICIT_KEY: `${INDENTATION} Each key ends in a colon and a space.`,
  BLOCK_AS_IMPLICIT_KEY: `${INDENTATION} ${QUOTING}`,
  UNEXPECTED_TOKEN: `${INDENTATION} ${QUOTING}`,
  MISSING_CHAR: `${INDENTATION} Close each quote and bracket.`,
  BAD_SCALAR_START: QUOTING,
  BAD_ALIAS: QUOTING,
  BAD_DQ_ESCAPE: "Put text with backslashes in 'single quotes'.",
  TAB_AS_INDENT: 'Indent with spaces: what these tabs mean depends on their width.',
  DUPLICATE_KEY: 'This key is given twice here; remove one, or start a new item with "- ".',
  MULTIPLE_DOCS: 'Remove the "---" line, or put each part in its own file.',
};

function explainYamlError({ code, message }: YAMLError, place: Location): string {
  const cause = message.replace(/; please use .*/, '');
  return `This is not valid YAML: ${cause}. ${pastingAdvice(place) ?? ADVICE[code] ?? ''}`.trim();
}

/** Causes that come with text copied from a web page or a document. */
function pastingAdvice({ excerpt = '' }: Location): string | undefined {
  if (excerpt.startsWith('```')) return 'Remove the ``` lines around the text.';
  if (/["'][^"']*[”“’]\s*[,\]}]*$/.test(excerpt)) return 'This line has typographic quotes. Use straight ones (").';
  return excerpt.includes('\u00a0') ? 'This line has a no-break space. Type its spaces again.' : undefined;
}
