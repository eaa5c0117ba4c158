import type { XmlOutput } from '../../../public/core.js';

/** Numbers the names that repeat an earlier one within their first `significant` characters. */
export function distinctNames(named: readonly { name: string }[], out: XmlOutput, significant = Infinity): string[] {
  const keyOf = (name: string): string => name.slice(0, significant);
  const original = new Set(named.map(({ name }) => keyOf(name)));
  const taken = new Set<string>();
  return named.map(({ name }, index) => {
    let distinct = name;
    for (let number = index + 1; taken.has(keyOf(distinct)); number++) {
      if (!original.has(keyOf(`${number} ${name}`))) distinct = `${number} ${name}`;
    }
    taken.add(keyOf(distinct));
    const rule = significant === Infinity ? 'differ' : `differ in their first ${significant} characters`;
    if (distinct !== name) out.lose(`the name "${name}", written as "${distinct}" because names must ${rule}`);
    return distinct;
  });
}
