import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

function isBelow(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The place that a path leads to, of which the last steps need not exist. Throws for a link that leads nowhere. */
export function realPlaceOf(path: string): string {
  if (lstatSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  return join(realPlaceOf(dirname(path)), basename(path));
}

/** Whether a path lies in a folder, both as it is written and once links are followed. It need not exist. */
export function liesIn(folder: string, path: string): boolean {
  // The system takes "link/.." to be the parent of the link's target, which no look at the text can tell.
  const steps = path.split(/[/\\]/).filter((step) => step !== '.');
  if (steps.some((step, index) => step === '..' && index > 0 && steps[index - 1] !== '..')) return false;
  const place = resolve(folder, path);
  try {
    return isBelow(folder, place) && isBelow(realpathSync(folder), realPlaceOf(place));
  } catch {
    return false;
  }
}
