import type { Stored } from '../protocol.js';
import { Refusal } from '../refusal.js';
import { ask, el, hint } from './dom.js';
import { STARTER } from './new-rule.js';
import { call } from './server.js';
import type { Workspace } from './workspace.js';

const ifRefused = (status: number) => (error: unknown) => {
  if (error instanceof Refusal && error.status === status) return undefined;
  throw error;
};

/** The file in the editor: its text on disk, its draft, and saving it. */
export class Documents {
  path = '';
  private stored: Stored | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly show: (text: string) => void,
  ) {}

  get text(): string {
    return this.workspace.drafts.get(this.path)?.text ?? this.stored?.text ?? STARTER;
  }

  get isNew(): boolean {
    return this.stored === undefined;
  }

  get isEdited(): boolean {
    return this.workspace.drafts.has(this.path);
  }

  freeName(): string {
    const taken = this.workspace.ownRulesets;
    const names = Array.from(
      { length: taken.length + 1 },
      (_, index) => `my-rules${index ? `-${index + 1}` : ''}.yaml`,
    );
    return names.find((name) => !taken.includes(name)) ?? names[0];
  }

  async open(path: string): Promise<void> {
    const isListed = this.workspace.listing.rulesets.includes(path) || this.workspace.ticked.has(path);
    const stored = isListed ? await call('read', { path }).catch(ifRefused(404)) : undefined;
    [this.path, this.stored, this.workspace.editing] = [path, stored, path];
    this.show(this.text);
    this.workspace.announce('files', 'review');
  }

  /** Follows what another program has saved, unless there is a draft. */
  async refresh(): Promise<void> {
    const { path } = this;
    const stored = await call('read', { path }).catch(ifRefused(404));
    if (path === this.path && stored && !this.isEdited && stored.version !== this.stored?.version)
      await this.open(path);
  }

  edit(text: string): void {
    const { workspace, path, isEdited, stored } = this;
    const { version } = workspace.drafts.get(path) ?? stored ?? {};
    if (text === stored?.text) workspace.drafts.delete(path);
    else workspace.drafts.set(path, { text, version });
    // Whoever starts to edit a file wants to see its findings, unless a ticked ruleset brings them already.
    if (!isEdited && !workspace.review.files?.includes(path)) workspace.ticked.add(path);
    if (isEdited === this.isEdited) workspace.announce('setup');
    else workspace.announce('setup', 'files');
  }

  async discard(): Promise<void> {
    const text = hint(`What you have typed in ${this.path} since it was last saved will be lost.`);
    if (!(await ask('Discard the changes?', [text], ['Discard']))) return;
    this.workspace.drafts.delete(this.path);
    if (this.isNew) this.workspace.ticked.delete(this.path);
    await this.open(this.path);
    this.workspace.announce('setup');
  }

  save(): Promise<void> {
    return this.isNew
      ? this.saveAs()
      : this.write(this.path, (this.workspace.drafts.get(this.path) ?? this.stored)?.version);
  }

  async saveAs(): Promise<void> {
    const input = el('input', {
      type: 'text',
      value: this.isNew ? this.path : this.freeName(),
      ariaLabel: 'File name',
    });
    if (!(await ask('Save the ruleset', [hint(`In ${this.workspace.start.folder}, as:`), input], ['Save']))) return;
    const name = input.value.trim().replaceAll('\\', '/').replace(/^\.\//, '');
    if (name) await this.write(/\.ya?ml$/i.test(name) ? name : `${name}.yaml`, undefined);
  }

  private async write(path: string, version: string | undefined): Promise<void> {
    const { workspace, text, path: from } = this;
    if (path !== from && workspace.drafts.has(path))
      throw new Error(`${path} has unsaved changes. Choose another name.`);
    const stored = await call('save', { path, text, version }).catch(ifRefused(409));
    if (!stored) return this.settleConflict(path, version !== undefined);
    // The user may have typed on while it was saved.
    const typed = workspace.drafts.get(from)?.text ?? text;
    workspace.drafts.delete(from);
    if (typed !== text) workspace.drafts.set(path, { text: typed, version: stored.version });
    if (path !== from && workspace.ticked.delete(from)) workspace.ticked.add(path);
    if (this.path === from) [this.path, this.stored, workspace.editing] = [path, stored, path];
    await workspace.refreshListing();
    workspace.announce('files', 'setup');
  }

  private async settleConflict(path: string, wasOpened: boolean): Promise<void> {
    const theirs = await call('read', { path });
    const title = wasOpened ? `${path} has changed on disk` : `${path} exists already`;
    const content = [
      hint('Nothing was saved. The file now holds:'),
      el('pre', { className: 'st-summary' }, theirs.text),
    ];
    const answer = await ask(title, content, ['Save under another name', 'Replace it']);
    if (answer === 'Replace it') await this.write(path, theirs.version);
    else if (answer) await this.saveAs();
  }
}
