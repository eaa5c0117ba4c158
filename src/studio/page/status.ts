import { CANCELLED, Refusal } from '../refusal.js';
import { button, el, fill } from './dom.js';
import { call } from './server.js';

const POLL_MS = 200;

/** Shows what is being done and how far it is, lets the user cancel it, and tells what went wrong. */
export class Status {
  private readonly text = el('span', { className: 'st-status-text', role: 'status' });
  private readonly stage = el('span', { className: 'st-stage' });
  private readonly bar = el('progress', { ariaLabel: 'Progress' });
  private readonly cancel = button('Cancel', () => this.guard(() => call('cancel', {})));
  private readonly working = el('span', { className: 'st-row', hidden: true }, this.bar, this.cancel);
  readonly element = el('div', { className: 'st-status' }, this.text, this.stage, this.working);
  readonly alert = el('div', { className: 'st-alert', role: 'alert', hidden: true });
  private readonly tasks = new Set<{ label: string }>();
  private timer: number | undefined;
  private idleText = '';

  say(text: string): void {
    this.idleText = text;
    if (this.tasks.size === 0) this.text.textContent = text;
  }

  isBusyWith(label: string): boolean {
    return [...this.tasks].some((task) => task.label === label);
  }

  /** Gives nothing where the work failed or was cancelled. */
  async during<T>(label: string, work: () => Promise<T>): Promise<T | undefined> {
    const task = { label };
    this.tasks.add(task);
    this.text.textContent = `${[...this.tasks][0].label}…`;
    this.timer ??= window.setInterval(() => void this.poll(), POLL_MS);
    const result = await this.guard(work);
    this.tasks.delete(task);
    const [next] = this.tasks;
    this.text.textContent = next ? `${next.label}…` : this.idleText;
    if (!next) {
      clearInterval(this.timer);
      [this.timer, this.working.hidden, this.stage.textContent] = [undefined, true, ''];
    }
    return result;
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

  private async poll(): Promise<void> {
    const activity = await call('progress', {}).catch(() => undefined);
    if (!activity || this.tasks.size === 0) return;
    this.working.hidden = false;
    this.stage.textContent = activity.stage;
    if (activity.done === undefined) this.bar.removeAttribute('value');
    else this.bar.value = activity.done;
  }
}
