// Mends what word processors and continental habits do to YAML, where the meaning is beyond doubt.
import type * as Yaml from 'yaml';
import type { Document, Scalar, YAMLMap, YAMLSeq } from 'yaml';

export interface Edit {
  readonly start: number;
  readonly end: number;
  /** Absent where the meaning is open. */
  readonly text?: string;
}

const MAY_NEED_EDITS = /[“„”«»‘‚]|\d,\d/;
const QUOTED = /[“„”«»]([^“„”«»"\n]*)[”“«»"]|[‘‚]([^‘‚’\n]*)[’‘']/y;
const END_IN_BLOCK = /[ \t]*(?:\n|$|:\s)|[ \t]+#/y;
const END_IN_FLOW = /[ \t]*(?:\n|$|[:,\]}])|[ \t]+#/y;

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The text with its indenting tabs set at each usual width; none if it has no such tabs. */
export function withoutTabs(text: string): string[] {
  if (!/^ *\t/m.test(text)) return [];
  return [2, 4, 8].map((width) =>
    text.replace(/^[ \t]*\t/gm, (indent) =>
      [...indent].reduce((done, blank) => done + ' '.repeat(blank === ' ' ? 1 : width - (done.length % width)), ''),
    ),
  );
}

/** For typographic quotes round a whole value, and decimal commas that YAML took for separators. In text order. */
export function editsFor(document: Document, text: string, yaml: typeof Yaml): Edit[] {
  if (!MAY_NEED_EDITS.test(text)) return [];
  const { isCollection, isPair, isScalar, visit } = yaml;
  const edits: Edit[] = [];
  const plain = (node: unknown): Scalar.Parsed | undefined =>
    isScalar(node) && node.type === 'PLAIN' ? (node as Scalar.Parsed) : undefined;
  /** The two as one, if only a comma between digits parts them. */
  const joined = (first: unknown, second: unknown): Required<Edit> | undefined => {
    const [a, b] = [plain(first)?.range, plain(second)?.range];
    if (!a || !b || !/^\d,\d$/.test(text.slice(a[1] - 1, b[0] + 1))) return undefined;
    return { start: a[0], end: b[1], text: quoted(text.slice(a[0], b[1])) };
  };
  const inMap = ({ items }: YAMLMap): Edit[] =>
    items.flatMap(({ key, value }, index) => (value ? [] : (joined(items[index - 1]?.value, key) ?? [])));
  const inList = ({ items, range }: YAMLSeq, isRange: boolean): Edit[] => {
    const pairs = items.slice(1).map((item, index) => joined(items[index], item));
    // In [1,2,3] every comma separates. Only where others have a space does a tight one stand out.
    if (!range || pairs.every(Boolean) || !/,\s/.test(text.slice(range[0], range[1]))) return [];
    return pairs.flatMap((pair, index) => {
      if (!pair || !/^'-?\d+,|\s\d+,\d+'$/.test(pair.text)) return [];
      const isSure = (isRange || /^'-?\d+,\d+ ?[^\d.']/.test(pair.text)) && !pairs[index + 1];
      return isSure ? pair : { ...pair, text: undefined };
    });
  };
  visit(document, {
    Scalar(_, node, path) {
      const start = plain(node)?.range[0];
      const match = start === undefined ? null : matchAt(QUOTED, text, start);
      if (!match) return;
      const end = match.index + match[0].length;
      const isInFlow = path.some((parent) => isCollection(parent) && parent.flow);
      if (matchAt(isInFlow ? END_IN_FLOW : END_IN_BLOCK, text, end))
        edits.push({ start: match.index, end, text: quoted(match[1] ?? match[2]) });
    },
    Map(_, node) {
      if (node.flow) edits.push(...inMap(node));
    },
    Seq(_, node, path) {
      const parent = path.at(-1);
      if (node.flow) edits.push(...inList(node, isPair(parent) && String(parent.key) === 'between'));
    },
  });
  let reached = 0;
  return edits.sort((a, b) => a.start - b.start).filter(({ start, end }) => start >= reached && (reached = end));
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + (edit.text ?? ''));
  return pieces.join('') + text.slice(edits.at(-1)?.end ?? 0);
}
