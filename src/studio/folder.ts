import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, type Dirent } from 'node:fs';
import { join, posix, relative, resolve, sep } from 'node:path';
import { decodeText } from '../../engine/index.js';
import { liesIn, realPlaceOf } from './confine.js';
import { endsIn, type FileKinds, type Listing, type Stored } from './protocol.js';
import { Refusal } from './refusal.js';

const EDITABLE = ['.yaml', '.yml'];
const MAX_DEPTH = 4;
const MAX_FOLDERS = 500;
const MAX_RULESET_BYTES = 2_000_000;

const isForTools = (name: string): boolean => name.startsWith('.') || name.toLowerCase() === 'node_modules';
const versionOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

/** The working folder, as far as the page may see and change it. */
export class Folder {
  constructor(
    readonly root: string,
    private readonly write: (path: string, content: string) => void,
  ) {}

  list(endings: FileKinds['endings']): Listing {
    const files: string[] = [];
    const folders = [''];
    for (const folder of folders) {
      for (const entry of this.entriesOf(folder)) {
        const path = posix.join(folder, entry.name);
        const goesDeeper = path.split('/').length < MAX_DEPTH && folders.length < MAX_FOLDERS;
        if (!entry.isDirectory() && (entry.isFile() || liesIn(this.root, path))) files.push(path);
        else if (entry.isDirectory() && goesDeeper) folders.push(path);
      }
    }
    const endingIn = (some: readonly string[]): string[] => files.filter((file) => endsIn(some, file));
    return { models: endingIn(endings.models), rulesets: endingIn(endings.rulesets) };
  }

  modelAt(path: string, endings: readonly string[]): string {
    const file = this.locate(path, endings, `A model ends in one of ${endings.join(', ')}.`);
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
    throw new Refusal(404, `There is no file ${path} in the working folder.`);
  }

  read(path: string): Stored {
    const bytes = this.contentOf(path);
    if (!bytes) throw new Refusal(404, `There is no file ${path} in the working folder.`);
    return { text: decodeText(bytes).replace(/\r\n?/g, '\n'), version: versionOf(bytes) };
  }

  /** Replaces only the content that `version` names. */
  save(path: string, text: string, version: string | undefined): Stored {
    const before = this.contentOf(path);
    if (before && versionOf(before) !== version) {
      const cause = version ? 'has changed on disk since you opened it' : 'exists already';
      throw new Refusal(409, `${path} ${cause}. Nothing was saved.`);
    }
    try {
      this.write(resolve(this.root, path), before?.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text);
    } catch (error) {
      throw new Refusal(422, (error as Error).message);
    }
    return this.read(path);
  }

  private contentOf(path: string): Buffer | undefined {
    const file = this.locate(path, EDITABLE, 'The name of a ruleset must end in .yaml.');
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!stats.isFile()) throw new Refusal(422, `${path} is not a file. Choose another name.`);
    if (stats.size > MAX_RULESET_BYTES) throw new Refusal(413, `${path} is too large to edit here.`);
    return readFileSync(file);
  }

  private locate(path: string, endings: readonly string[], advice: string): string {
    if (!liesIn(this.root, path)) throw new Refusal(403, `${path} is outside the working folder, ${this.root}.`);
    const file = resolve(this.root, path);
    // A link must not turn a ruleset's name into a way to some other file.
    for (const name of [file, realPlaceOf(file)]) {
      if (!endsIn(endings, name)) throw new Refusal(403, `${path} cannot be used. ${advice}`);
      if (relative(this.root, name).split(sep).some(isForTools)) {
        throw new Refusal(403, `${path} is hidden, or belongs to an installed package. Choose another name.`);
      }
    }
    return file;
  }

  private entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(join(this.root, folder), { withFileTypes: true })
        .filter(({ name }) => !isForTools(name))
        .sort((a, b) => a.name.localeCompare(b.name));
    } catch {
      return [];
    }
  }
}
