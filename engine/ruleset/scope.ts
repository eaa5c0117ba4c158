import type { Reads } from '../compile/reads.js';
import type { RulesetFile } from './load.js';
import { Source } from './source.js';

export type Section = 'parameters' | 'conditions' | 'facts' | 'tables' | `settings.${string}`;

export interface Definition {
  readonly source: Source;
  readonly file: RulesetFile;
}

/** What rulesets that are given side by side take from each other. */
export interface Sharing {
  /** All, as if one ruleset extended them. */
  readonly asOne?: boolean;
  /** Settings that no rule of their own ruleset reads, so that they can only be meant for the others. */
  readonly lent?: Scope['missed'];
}

/** An empty ruleset that extends all of these. */
export function heirOf(files: readonly RulesetFile[]): RulesetFile {
  return { ...files[0], name: 'heir', file: 'heir', root: Source.from('heir', {}), lineage: files };
}

/**
 * Finds what a name means in a ruleset. A ruleset sees its own names and those of the rulesets it extends.
 * Redefining an inherited name changes it for the inherited rules too; unrelated rulesets never affect each other.
 * Each head, a ruleset that no other extends, has a scope of its own, in which those beside it do not exist.
 */
export class Scope {
  /** The values of settings, read once however many facts take them. */
  readonly settings = new Map<string, unknown>();
  /** For each action, the records of the rules so far that call it. */
  readonly callers = new Map<string, readonly Reads[]>();
  /** The scopes of the heads beside this one. */
  others: readonly Scope[] = [];
  /** The settings that its rules leave at their defaults, and that a user's ruleset beside it gives. */
  readonly missed: (Definition & { readonly section: Section; readonly name: string })[] = [];

  private constructor(
    readonly head: RulesetFile,
    private readonly used: Set<string>,
    private readonly readers: Set<string>,
    readonly lent: Scope['missed'],
  ) {}

  static ofHeads(files: readonly RulesetFile[], { asOne, lent = [] }: Sharing = {}): Scope[] {
    const [used, readers] = [new Set<string>(), new Set<string>()];
    const heads = files.filter((file) => !files.some((other) => other !== file && other.lineage.includes(file)));
    const scopes = (asOne ? [heirOf(files)] : heads).map((head) => new Scope(head, used, readers, lent));
    for (const scope of scopes) scope.others = scopes.filter((other) => other !== scope);
    return scopes;
  }

  /** Every definition that bears on the name, from the first to the one in force. */
  history(from: RulesetFile, section: Section, name: string): Definition[] {
    const defines = (file: RulesetFile): boolean => sectionOf(file, section)?.get(name) !== undefined;
    const files = this.head.lineage;
    // Settings shape a computation that all parts of a head share, so a part that leaves them alone sees any.
    const seen = from.lineage.findLast(defines) ?? (section.startsWith('settings.') && files.find(defines));
    if (!seen) return [];
    return files.flatMap((file) => {
      const source = sectionOf(file, section)?.get(name);
      return source && (seen.lineage.includes(file) || file.lineage.includes(seen)) ? [{ source, file }] : [];
    });
  }

  /** Like `history`, and notes that a rule reads the name. */
  use(from: RulesetFile, section: Section, name: string): Definition[] {
    const history = this.history(from, section, name);
    if (history.length > 0) this.readers.add(`${from.file} ${section} ${name}`);
    for (const { file } of history) this.used.add(`${file.file} ${section} ${name}`);
    return history;
  }

  find(from: RulesetFile, section: Section, name: string): Definition | undefined {
    return this.use(from, section, name).at(-1);
  }

  wasUsed(file: RulesetFile, section: Section, name: string): boolean {
    return this.used.has(`${file.file} ${section} ${name}`);
  }

  /** Whether this ruleset itself reads the name. */
  wasUsedBy(file: RulesetFile, section: Section, name: string): boolean {
    return this.readers.has(`${file.file} ${section} ${name}`);
  }

  names(from: RulesetFile, section: Section): string[] {
    return from.lineage.flatMap((file) => sectionOf(file, section)?.keys() ?? []);
  }
}

export function sectionOf(file: RulesetFile, section: Section): Source | undefined {
  const [name, group] = section.split('.');
  const source = file.root.get(name);
  return group === undefined ? source : source?.get(group);
}
