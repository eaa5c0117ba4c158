import { dirname, isAbsolute, join } from 'node:path';
import { madeFrom } from '../values/data-key.js';
import type { DataLoader } from '../values/types.js';
import { isFile, readText } from './read-text.js';
import type { Source } from './source.js';

/** The files that options name, each loaded once however many rules read it. */
export class DataFiles {
  private readonly loaded = new Map<string, Map<DataLoader, unknown>>();

  get paths(): string[] {
    return [...this.loaded.keys()];
  }

  load(reference: Source, loader: DataLoader): unknown {
    const file = pathOf(reference);
    const results = this.loaded.get(file) ?? new Map<DataLoader, unknown>();
    if (!results.has(loader)) {
      if (!isFile(file)) throw reference.error(`There is no file at ${file}. Check the path.`);
      const text = readText(file, reference);
      const result = madeFrom(loader(text, file), `${file} ${text}`);
      this.loaded.set(file, results.set(loader, result));
    }
    return results.get(loader);
  }
}

function pathOf(reference: Source): string {
  const { value, file } = reference;
  if (typeof value !== 'string' || value === '') throw reference.error('Expected the path of a file here.');
  return isAbsolute(value) ? value : join(file === undefined ? '.' : dirname(file), value);
}
