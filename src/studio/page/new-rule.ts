export const STARTER = `# Change this rule, or click an element in
# the model and press "+ Rule" at a fact.
rules:
  - id: my/door-width
    description: Doors are wide enough.
    for: IfcDoor
    require:
      - { attribute: OverallWidth, atLeast: 900 mm }
    fix: Choose a wider door type.
`;

export interface Insertion {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

const slug = (text: string): string =>
  (text.replace(/([a-z])([A-Z])/g, '$1-$2').match(/[\p{L}\p{N}]+/gu) ?? []).join('-').toLowerCase().slice(0, 40);

/** The change that adds a rule to a ruleset's text, in the style of its list, and leaves the rest as it was typed. */
export function ruleInsertion(text: string, className: string, label: string, condition: string): Insertion {
  const stem = `my/${slug(`${className.replace(/^Ifc|StandardCase$/g, '')} ${label.split('.').at(-1)}`)}`;
  let id = stem;
  for (let count = 2; text.includes(id); count++) id = `${stem}-${count}`;
  const block = (indent: string): string =>
    [`- id: ${id}`, `  for: ${className}`, '  require:', `    - ${condition}`]
      .map((line) => `${indent}${line}\n`)
      .join('');
  const at = (place: number, insert: string): Insertion => {
    const lead = place === 0 || text[place - 1] === '\n' ? '' : '\n';
    return { from: place, to: place, insert: lead + insert };
  };

  const heading = /^rules[ \t]*:/m.exec(text);
  if (!heading) return at(text.length, `rules:\n${block('  ')}`);
  const start = heading.index + heading[0].length;
  const rest = text.slice(start);
  const bracket = /^(?:\s|#.*\n)*\[(\s*\])?/.exec(rest);
  if (bracket?.[1]) return { from: start, to: start + bracket[0].length, insert: `\n${block('  ').trimEnd()}` };
  if (bracket) {
    const place = start + bracket[0].length;
    return { from: place, to: place, insert: `{ id: ${id}, for: ${className}, require: ${condition} }, ` };
  }
  // Comments and blank lines before the next key belong to that key.
  const next = /\n(?=(?:(?:#.*)?\n)*[^\s#-])/.exec(rest);
  const list = next ? rest.slice(0, next.index + 1) : rest;
  return at(start + list.length, block(/^( *)-(?: |$)/m.exec(list.slice(list.indexOf('\n') + 1))?.[1] ?? '  '));
}
