import { phrase, type Text } from '../../../public/core.js';
import type { Defect, Place } from '../model.js';

/** An export with a wrong locale has a defect in every line; this many of a kind make the point. */
const LISTED = 20;

/** What a reader has to say about a file, beside the design. */
export class ReadingLog {
  /** The alignment being read. */
  alignment: string | undefined;
  private readonly groups = new Map<string, { listed: Defect[]; unlisted: number }>();
  private readonly remarks = new Set<string>();
  private readonly counts = new Map<string, { plural: string; count: number }>();

  defect(kind: Defect['kind'], { line }: Place, message: Text): void {
    const { alignment } = this;
    const key = `${kind} ${alignment ?? ''}`;
    const group = this.groups.get(key) ?? { listed: [], unlisted: 0 };
    this.groups.set(key, group);
    if (group.listed.length === LISTED) group.unlisted++;
    else group.listed.push({ kind, message, line, ...(alignment !== undefined && { alignment }) });
  }

  note(text: string): void {
    this.remarks.add(text);
  }

  /** Counts content for which the model has no place. */
  count(singular: string, plural = `${singular}s`): void {
    this.counts.set(singular, { plural, count: (this.counts.get(singular)?.count ?? 0) + 1 });
  }

  get defects(): Defect[] {
    return [...this.groups.values()].flatMap(({ listed, unlisted }) =>
      listed.map((defect, index) =>
        unlisted > 0 && index === LISTED - 1
          ? { ...defect, message: phrase`${defect.message} (and ${unlisted} more of this kind)` }
          : defect,
      ),
    );
  }

  get notes(): string[] {
    const counted = [...this.counts].map(
      ([singular, { plural, count }]) => `${count} ${count > 1 ? plural : singular}`,
    );
    return [...counted, ...this.remarks];
  }
}
