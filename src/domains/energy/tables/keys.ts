import { suggest, type Source } from '../../../public/core.js';

/** Refuses anything but a group of these keys. */
export function requireKeys(group: Source, known: readonly string[], needed: readonly string[]): void {
  if (!group.isMap) throw group.error(`Expected "key: value" lines here, such as "${needed[0]}: ...".`);
  for (const [key, value] of group.entries()) {
    if (!known.includes(key))
      throw value.error(
        `Unknown key "${key}".${suggest(key, known) || ` The keys here are ${known.join(', ')}.`}`,
        'key',
      );
    if (value.value === null || value.items().length === 0)
      throw value.error(`"${key}" is empty. Fill it in or remove it.`);
  }
  const absent = needed.find((key) => !group.get(key));
  if (absent) throw group.error(`"${absent}" is missing here.`);
}
