import { CANCELLED, Refusal } from '../refusal.js';
import { button, el, fill } from './dom.js';
import { call } from './server.js';

const POLL_MS = 200;

/** Shows what is being done and how far it is, lets the user cancel it, and tells what went wrong. */
export class Status {
  private readonly text = el('span', { className: 'st-status-text', role: 'status' });
  private readonly stage = el('span', { className: 'st-stage' });
  private readonly bar = el('progress', { ariaLabel: 'Progress' });
  private readonly cancel = button('Cancel', () => this.guard(() => this.stop()));
  private readonly working = el('span', { className: 'st-row', hidden: true }, this.bar, this.cancel);
  readonly element = el('div', { className: 'st-status' }, this.text, this.stage, this.working);
  readonly alert = el('div', { className: 'st-alert', role: 'alert', hidden: true });
  private readonly tasks = new Set<{ label: string }>();
  private timer: number | undefined;
  private idleText = '';
  /** Work of several calls stops once this has changed. */
  cancellations = 0;

  say(text: string): void {
    this.idleText = text;
    if (this.tasks.size === 0) this.text.textContent = text;
  }

  async stop(): Promise<void> {
    this.cancellations++;
    await call('cancel', {});
  }

  /** Gives nothing where the work failed or was cancelled. */
  during<T>(label: string, work: () => Promise<T>): Promise<T | undefined> {
    return this.guard(() => this.track(label, work));
  }

  track<T>(label: string, work: () => Promise<T>): Promise<T> {
    const task = { label };
    this.tasks.add(task);
    this.text.textContent = `${label}…`;
    this.timer ??= window.setInterval(() => void this.poll(), POLL_MS);
    return work().finally(() => {
      this.tasks.delete(task);
      const next = [...this.tasks].at(-1);
      this.text.textContent = next ? `${next.label}…` : this.idleText;
      if (next) return;
      clearInterval(this.timer);
      [this.timer, this.working.hidden, this.stage.textContent] = [undefined, true, ''];
    });
  }

  async guard<T>(work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof Refusal && error.status === CANCELLED) this.say('Cancelled');
      else this.warn(error instanceof Error ? error.message : String(error));
      return undefined;
    }
  }

  warn(message: string): void {
    fill(
      this.alert,
      el('span', {}, message),
      button('Close', () => (this.alert.hidden = true)),
    );
    this.alert.hidden = false;
  }

  addToWarning(sentence: string): void {
    this.alert.firstElementChild?.append(` ${sentence}`);
  }

  private async poll(): Promise<void> {
    const activity = await call('progress', {}).catch(() => undefined);
    if (!activity || this.tasks.size === 0) return;
    this.working.hidden = false;
    this.stage.textContent = activity.stage;
    if (activity.done === undefined) this.bar.removeAttribute('value');
    else this.bar.value = activity.done;
  }
}
