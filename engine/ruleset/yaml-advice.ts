import type { ErrorCode, YAMLError } from 'yaml';
import type { Location } from './problem.js';

const INDENTATION = 'Check the indentation: keys that belong together start in the same column.';
export const QUOTING = 'Text that starts with { [ * % or @, or holds ": ", needs quotes around it.';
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

export function explainYamlError({ code, message }: YAMLError, place: Location): string {
  const cause = message.replace(/; please use .*/, '');
  return `This is not valid YAML: ${cause}. ${pastingAdvice(place) ?? ADVICE[code] ?? ''}`.trim();
}

/** Causes that come with text copied from a web page or a document. */
function pastingAdvice({ excerpt = '' }: Location): string | undefined {
  if (excerpt.startsWith('```')) return 'Remove the ``` lines around the text.';
  if (/["'][^"']*[”“’]\s*[,\]}]*$/.test(excerpt)) return 'This line has typographic quotes. Use straight ones (").';
  return excerpt.includes('\u00a0') ? 'This line has a no-break space. Type its spaces again.' : undefined;
}
