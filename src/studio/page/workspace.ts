import type { Checked, Listing, Setup, Start } from '../protocol.js';
import { call } from './server.js';

/** Unsaved text, with the version on disk that it started from. A new file has none. */
export interface Draft {
  readonly text: string;
  readonly version?: string;
}

interface Remembered {
  readonly format: 1;
  readonly run: string;
  readonly rulesets: string[];
  readonly parameters: Record<string, string>;
  readonly drafts: Record<string, Draft>;
  readonly editing?: string;
}

/** `setup` is any change that bears on the findings; `files` one in what can be ticked or opened. */
type Topic = 'setup' | 'files' | 'model' | 'review';

/** What the user has chosen and typed. It is kept in the browser, so that it survives a reload. */
export class Workspace {
  readonly ticked: Set<string>;
  readonly parameters: Map<string, string>;
  readonly drafts: Map<string, Draft>;
  editing: string | undefined;
  listing: Listing;
  loaded: readonly string[];
  review: Omit<Checked, 'findings'> = { problems: [], notices: [] };
  private written = '';
  private readonly events = new EventTarget();

  constructor(readonly start: Start) {
    const earlier = this.recall();
    // Drafts outlast the studio. Ticks do not, since a new start brings its own.
    const chosen = earlier?.run === start.run ? earlier : start.chosen;
    this.ticked = new Set(chosen.rulesets);
    this.parameters = new Map(Object.entries(chosen.parameters));
    this.drafts = new Map(Object.entries(earlier?.drafts ?? {}));
    this.editing = earlier?.run === start.run ? earlier.editing : undefined;
    this.listing = start;
    this.loaded = start.loaded;
  }

  get setup(): Setup {
    const drafts = Object.fromEntries([...this.drafts].map(([path, { text }]) => [path, text]));
    return { rulesets: [...this.ticked], parameters: Object.fromEntries(this.parameters), drafts };
  }

  /** The folder's rulesets, those that are not saved yet, and any that are ticked though they are gone. */
  get ownRulesets(): string[] {
    const own = [...this.ticked].filter((name) => !this.start.shipped.some((shipped) => shipped.name === name));
    return [...new Set([...this.listing.rulesets, ...this.drafts.keys(), ...own])];
  }

  on(topics: readonly Topic[], listener: () => void): void {
    for (const topic of topics) this.events.addEventListener(topic, listener);
  }

  announce(...topics: Topic[]): void {
    this.remember();
    for (const topic of topics) this.events.dispatchEvent(new Event(topic));
  }

  async refreshListing(): Promise<void> {
    const listing = await call('list', {});
    const isSame = (key: keyof Listing): boolean => listing[key].join('\n') === this.listing[key].join('\n');
    if (isSame('models') && isSame('rulesets')) return;
    this.listing = listing;
    this.announce('files');
  }

  private get key(): string {
    return `ifcrules studio ${this.start.folder}`;
  }

  private recall(): Remembered | undefined {
    try {
      const earlier = JSON.parse(localStorage.getItem(this.key) ?? 'null') as Remembered | null;
      return earlier?.format === 1 ? earlier : undefined;
    } catch {
      return undefined;
    }
  }

  private remember(): void {
    const { rulesets, parameters } = this.setup;
    const [run, drafts] = [this.start.run, Object.fromEntries(this.drafts)];
    const kept: Remembered = { format: 1, run, rulesets: [...rulesets], parameters, drafts, editing: this.editing };
    const text = JSON.stringify(kept);
    try {
      // A second tab in which nothing changes must not write over the drafts of the first.
      if (text !== this.written) localStorage.setItem(this.key, text);
      this.written = text;
    } catch {
      // The browser still asks before it leaves a page with drafts.
    }
  }
}
