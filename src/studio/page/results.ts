import { mountReport, type ReportHandle, type ReportHooks } from '../../page/mount.js';
import type { PageFindings } from '../../report/html/types.js';
import type { Checked } from '../protocol.js';
import { button, counted, el, fill } from './dom.js';
import { call } from './server.js';
import type { Status } from './status.js';
import type { Workspace } from './workspace.js';

/** Long enough for the next key of a word, short enough to feel immediate. */
const PAUSE_MS = 100;
const ASK_AGAIN_MS = 200;

/** Keeps the report page in step with the workspace. One check runs at a time; changes meanwhile make one more. */
export class Results {
  private readonly banner = el('div', { className: 'st-banner', hidden: true });
  private readonly page = el('div', { className: 'st-report', hidden: true });
  readonly element: HTMLElement;
  private shown: { handle: ReportHandle; findings: PageFindings; asksForGeometry: boolean } | undefined;
  private timer: number | undefined;
  private isChecking = false;
  private isInterrupted = false;
  /** Counts changes, so that an answer to an earlier state can be told. */
  private revision = 0;
  private modelRevision = 0;
  private cancellationsAtOpening = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly status: Status,
    private readonly welcome: HTMLElement,
    private readonly hooks: ReportHooks & { showMistakes(): void },
  ) {
    this.element = el('main', { className: 'st-results' }, this.banner, welcome, this.page);
    workspace.on(['setup'], () => this.schedule());
    workspace.on(['model'], () => {
      this.modelRevision++;
      this.cancellationsAtOpening = status.cancellations;
      this.clear();
      this.schedule();
    });
  }

  schedule(): void {
    this.revision++;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void (this.isChecking ? this.reviewAside() : this.run()), PAUSE_MS);
  }

  showRule(id: string): void {
    this.shown?.handle.showRule(id);
  }

  /** Rulesets on disk may have changed. A check that was cancelled is not started again unasked. */
  catchUp(): void {
    if (!this.isChecking && !this.isInterrupted) this.schedule();
  }

  private async reviewAside(): Promise<void> {
    const { revision } = this;
    const review = await this.status.guard(() => call('review', this.workspace.setup));
    if (review && revision === this.revision) this.publish(review);
  }

  private async run(): Promise<void> {
    const { revision, modelRevision, workspace, status } = this;
    const start = performance.now();
    [this.isChecking, this.isInterrupted] = [true, false];
    if (!this.shown) this.tell(undefined);
    const checked = await status.during('Checking', () => call('check', workspace.setup));
    if (checked?.loaded && checked.loaded.join() !== workspace.loaded.join() && modelRevision === this.modelRevision) {
      workspace.loaded = checked.loaded;
      workspace.announce('model');
    }
    const isCurrent = (): boolean => revision === this.revision;
    if (checked && isCurrent()) this.publish(checked);
    if (checked && modelRevision === this.modelRevision) this.show(checked, performance.now() - start);
    this.isChecking = false;
    // A model that was opened meanwhile is due for its check, unless the user has cancelled since.
    const isDue = modelRevision !== this.modelRevision && this.cancellationsAtOpening === status.cancellations;
    if (checked ? !isCurrent() : isDue) return this.run();
    if (checked) return this.addGeometry();
    clearTimeout(this.timer);
    this.isInterrupted = true;
    const text = `The check did not finish.${this.shown ? ' These findings are from the one before.' : ''}`;
    this.tell(
      text,
      button('Check again', () => this.schedule(), 'st-primary'),
    );
  }

  private publish(review: Checked): void {
    const { problems, notices, parameters, files } = { ...this.workspace.review, ...review };
    this.workspace.review = { problems, notices, parameters, files, verdicts: review.verdicts };
    this.workspace.announce('review');
  }

  private show({ findings, problems, ran = 0 }: Checked, milliseconds: number): void {
    if (problems.length > 0) {
      this.status.say('Not checked');
      const stale = this.shown ? ' These findings are from before it.' : '';
      return this.tell(`The rules have a mistake.${stale}`, button('Show it', this.hooks.showMistakes));
    }
    const unfit = findings?.report.models.find(({ error }) => error)?.error;
    if (!findings || unfit) {
      this.clear();
      this.status.say('');
      if (unfit) return this.tell(unfit);
      return this.tell(this.workspace.loaded.length > 0 ? 'Tick a ruleset to check the model against.' : undefined);
    }
    this.tell(undefined);
    [this.welcome.hidden, this.page.hidden] = [true, false];
    if (this.shown) {
      this.shown.findings = findings;
      this.shown.handle.update(findings);
    } else {
      const handle = mountReport(this.page, { findings, geometry: { models: [] } }, this.hooks);
      this.shown = { handle, findings, asksForGeometry: false };
    }
    this.status.say(`Up to date · ran ${counted(ran, 'rule')} in ${(milliseconds / 1000).toFixed(1)} s`);
  }

  /** Findings come first, since meshing a whole building takes longer than most checks. */
  private async addGeometry(): Promise<void> {
    const { shown, status } = this;
    if (!shown || shown.asksForGeometry) return;
    const { cancellations } = status;
    shown.asksForGeometry = true;
    const geometry = await status.during('Preparing the 3D view', async () => {
      while (shown === this.shown && cancellations === status.cancellations) {
        const answer = await call('geometry', {});
        if (answer.geometry) return answer.geometry;
        await new Promise((resolve) => setTimeout(resolve, ASK_AGAIN_MS));
      }
    });
    if (geometry && shown === this.shown) shown.handle.update(shown.findings, geometry);
    else shown.asksForGeometry = false;
  }

  private clear(): void {
    this.shown?.handle.destroy();
    [this.shown, this.welcome.hidden, this.page.hidden] = [undefined, false, true];
  }

  private tell(text: string | undefined, action?: HTMLElement): void {
    fill(this.banner, el('span', {}, text), action);
    this.banner.hidden = text === undefined;
    this.page.classList.toggle('st-stale', text !== undefined);
  }
}
