import { basename } from 'node:path';
import type { Progress } from '../api/check.js';
import { inert, shortened } from '../report/terminal.js';
import { now as sinceStart } from './profile.js';

const QUIET_START_MS = 400;
const REDRAW_MS = 100;
const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\u001b[K';

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

/** A bar that appears only on a terminal, and only once the work has proved long. */
export class ProgressBar {
  private nextDraw: number;
  private isVisible = false;

  constructor(
    private readonly terminal: Terminal,
    private readonly now: () => number = sinceStart,
  ) {
    this.nextDraw = now() + QUIET_START_MS;
  }

  update({ file, stage, done }: Progress): void {
    if (!this.terminal.isTTY || this.now() < this.nextDraw) return;
    this.nextDraw = this.now() + REDRAW_MS;
    this.isVisible = true;
    const bar = '█'.repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    const line = inert(`${bar} ${String(Math.round(done * 100)).padStart(3)}%  ${basename(file)}  ${stage}`);
    this.terminal.write(CLEAR_LINE + shortened(line, (this.terminal.columns || 80) - 1));
  }

  clear(): void {
    if (this.isVisible) this.terminal.write(CLEAR_LINE);
    this.isVisible = false;
  }
}
