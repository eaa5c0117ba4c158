export const GENERATED = '<!-- Written by "npm run docs". Change the rulesets or the code, not this file. -->';

export const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
export const codes = (texts: readonly string[]): string => texts.map(code).join(', ');

/** A description as Markdown shows it unchanged. */
export const prose = (text = ''): string =>
  text
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/[\\*<$`]/g, '\\$&');

/** Nothing where there are no rows. A column that is empty throughout is left out. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const columns = [...head.keys()].filter((column) => rows.some((row) => row[column]));
  const line = (cells: readonly string[]): string =>
    `| ${columns.map((column) => cells[column].replaceAll('|', '\\|')).join(' | ')} |`;
  return rows.length === 0 ? [] : [line(head), line(head.map(() => '---')), ...rows.map(line), ''];
}
