const SLOWEST_RULES = 15;

/** Milliseconds since the start. `performance` would load several of Node's modules. */
export const now = (): number => process.uptime() * 1000;

/** Adds up the time between laps, by stage and by rule. */
export class Profile {
  private readonly stages = new Map<string, number>();
  private readonly rules = new Map<string, number>();

  constructor(private last = now()) {}

  /** Charges the time since the last lap to what has just ended. */
  lap(stage: string, rule?: string): void {
    const time = now() - this.last;
    this.last += time;
    this.stages.set(stage, (this.stages.get(stage) ?? 0) + time);
    if (rule !== undefined) this.rules.set(rule, (this.rules.get(rule) ?? 0) + time);
  }

  table(): string {
    const sum = (entries: Iterable<[string, number]>): number => [...entries].reduce((all, [, time]) => all + time, 0);
    const total = sum(this.stages);
    const row = ([name, time]: [string, number]): string =>
      `${time.toFixed(0).padStart(8)} ms ${((100 * time) / total).toFixed(0).padStart(3)} %  ${name}`;
    const slowest = [...this.rules].sort(([, a], [, b]) => b - a);
    const rest = slowest.splice(SLOWEST_RULES);
    if (rest.length > 0) slowest.push([`the other ${rest.length}`, sum(rest)]);
    return [
      '\nTime by stage',
      ...[...this.stages].map(row),
      row([`in all, with ${Math.round(process.resourceUsage().maxRSS / 1024)} MB of memory at most`, total]),
      '\nTime by rule (work that rules share, such as meshing, counts for the first that waits for it)',
      ...slowest.map(row),
    ].join('\n');
  }
}
