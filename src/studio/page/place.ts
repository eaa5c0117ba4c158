/** Where in a ruleset the cursor stands. Read from indentation and brackets, as half-typed YAML does not parse. */
export interface Place {
  /** The keys that lead here, without the positions in lists. */
  readonly path: readonly string[];
  /** `item` is after a dash, where a key or a plain value can follow. */
  readonly expects: 'key' | 'value' | 'item';
  /** What has been typed of it so far. */
  readonly typed: string;
}

const BLOCK_KEY = /^([ -]*)("[^"]*"|[^\s#{[][^:#]*):(?:\s|$)/;
const TOKEN = /"(?:[^"\\]|\\.)*"|'[^']*'|:\s|[{}[\],]|(?<=^|\s)#|[^]/g;

/** `before` is the text up to the cursor. Nothing is expected in a comment. */
export function placeAt(before: string): Place | undefined {
  const lines = before.split('\n');
  const line = lines.pop() ?? '';
  const [lead] = /^ *(?:- +)*/.exec(line) ?? [''];
  const path: string[] = [];
  let indent = lead.length;
  for (const earlier of lines.reverse()) {
    const [, prefix, key] = BLOCK_KEY.exec(earlier) ?? [];
    if (key === undefined || prefix.length >= indent) continue;
    path.unshift(key.replaceAll('"', '').trim());
    indent = prefix.length;
  }

  const levels: { bracket?: string; key?: string }[] = [{}];
  let typed = '';
  for (const token of line.slice(lead.length).match(TOKEN) ?? []) {
    const level = levels[levels.length - 1];
    if (token === '#') return undefined;
    if (/^:\s$/.test(token) && level.key === undefined) level.key = typed.trim();
    else if ((token === '{' || token === '[') && typed.trim() === '') levels.push({ bracket: token });
    else if ((token === '}' || token === ']') && level.bracket) levels.pop();
    else if (token === ',' && level.bracket) level.key = undefined;
    else {
      typed += token;
      continue;
    }
    typed = '';
  }
  const { bracket, key } = levels[levels.length - 1];
  const isItem = bracket === undefined && lead.includes('-');
  return {
    path: [...path, ...levels.flatMap((level) => level.key ?? [])],
    expects: key !== undefined || bracket === '[' ? 'value' : isItem ? 'item' : 'key',
    typed: typed.trimStart(),
  };
}
