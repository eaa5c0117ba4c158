import { randomUUID } from 'node:crypto';
import { readBytes } from '../step/read-bytes.js';
import type { Folder } from './folder.js';
import { JSON_TYPE, type Reply } from './http.js';
import type { FileKinds, Setup, Start } from './protocol.js';
import { Refusal } from './refusal.js';
import { Thread } from './thread.js';
import type { ModelFile, WorkerSettings } from './worker/messages.js';

export interface StudioOptions extends WorkerSettings {
  readonly folder: Folder;
  readonly chosen: Start['chosen'];
  readonly models: readonly ModelFile[];
}

type Given = Record<string, unknown>;

const MAX_FEDERATED = 20;
const json = (data: object): Reply => ({ type: JSON_TYPE, body: JSON.stringify(data) });

/** Answers the page's calls. Whatever can take long goes to a thread, so that this one is always free to cancel. */
export class Studio {
  private readonly run = randomUUID();
  /** Holds the model. */
  private readonly checker: Thread;
  /** Finds mistakes in rulesets while the checker is busy. */
  private readonly reviewer: Thread;
  private knownKinds: FileKinds | undefined;

  constructor(private readonly options: StudioOptions) {
    const { plugins, language, failOn } = options;
    this.checker = new Thread({ plugins, language, failOn });
    this.reviewer = new Thread({ plugins, language, failOn });
  }

  /** Fails on a plugin that does not load or a model that cannot be read. */
  async open(): Promise<void> {
    if (this.options.plugins.length > 0) await this.kinds();
    if (this.options.models.length > 0) await this.load(this.options.models, false);
  }

  async load(files: readonly ModelFile[], adds: boolean): Promise<{ loaded: string[] }> {
    const kept = adds ? this.checker.models.filter(({ file }) => files.every((other) => other.file !== file)) : [];
    if (adds && kept.length >= MAX_FEDERATED) throw new Refusal(413, `At most ${MAX_FEDERATED} models can be open.`);
    await this.checker.load([...kept, ...files]);
    return { loaded: this.loaded };
  }

  async call(name: string, given: Given): Promise<Reply> {
    const { folder, chosen } = this.options;
    switch (name) {
      case 'start': {
        const shipped = JSON.parse(String((await this.reviewer.run('shipped', {})).body)) as Start['shipped'];
        const [{ run, loaded }, kinds] = [this, await this.kinds()];
        const listing = folder.list(kinds.endings);
        return json({ ...listing, ...kinds, folder: folder.root, run, chosen, loaded, shipped } satisfies Start);
      }
      case 'list':
        return json(folder.list((await this.kinds()).endings));
      case 'read':
        return json(folder.read(text(given, 'path')));
      case 'save': {
        const version = given.version === undefined ? undefined : text(given, 'version');
        return json(folder.save(text(given, 'path'), text(given, 'text'), version));
      }
      case 'pick': {
        const file = text(given, 'path');
        const content = await readBytes(folder.modelAt(file, (await this.kinds()).endings.models));
        return json(await this.load([{ file, content }], false));
      }
      case 'progress':
        return json(this.checker.activity);
      case 'cancel':
        this.checker.cancel();
        this.reviewer.cancel();
        return json({});
      case 'review':
        return this.reviewer.run(name, setupIn(given));
      case 'check':
      case 'enrich':
        return this.checker.run(name, setupIn(given));
      case 'examples':
        return this.checker.run(name, { ...setupIn(given), path: text(given, 'path') });
      case 'report':
        return this.checker.run(name, { ...setupIn(given), format: text(given, 'format') });
      case 'facts':
        return this.checker.run(name, { id: Number(given.id), file: given.file ? text(given, 'file') : undefined });
      case 'geometry':
      case 'vocabulary':
      case 'enriched':
        return this.checker.run(name, {});
      default:
        throw new Refusal(404, 'There is no such call.');
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.checker.stop(), this.reviewer.stop()]);
  }

  /** Only the threads run plugins, so one of them is asked. */
  private async kinds(): Promise<FileKinds> {
    return (this.knownKinds ??= JSON.parse(String((await this.reviewer.run('kinds', {})).body)) as FileKinds);
  }

  private get loaded(): string[] {
    return this.checker.models.map(({ file }) => file);
  }
}

function text(given: Given, key: string): string {
  const value = given[key];
  if (typeof value !== 'string') throw new Refusal(400, `"${key}" must be text.`);
  return value;
}

function setupIn({ rulesets, drafts = {}, parameters = {} }: Given): Setup {
  const holdsTexts = (value: unknown): boolean =>
    typeof value === 'object' && value !== null && Object.values(value).every((item) => typeof item === 'string');
  if (Array.isArray(rulesets) && [rulesets, drafts, parameters].every(holdsTexts)) {
    return { rulesets, drafts, parameters } as Setup;
  }
  throw new Refusal(400, '"rulesets", "drafts" and "parameters" must hold text.');
}
