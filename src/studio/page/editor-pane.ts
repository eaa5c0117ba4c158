import type { Problem } from '../../../engine/index.js';
import type { FactLine } from '../../api/facts.js';
import type { Verdict, Vocabulary } from '../protocol.js';
import type { Names } from './completion.js';
import { Documents } from './documents.js';
import { button, counted, el, fill, hint } from './dom.js';
import { Editor, type Mark } from './editor.js';
import { ruleInsertion, STARTER } from './new-rule.js';
import { call } from './server.js';
import type { Status } from './status.js';
import type { Workspace } from './workspace.js';

const isYaml = (path: string): boolean => /\.ya?ml$/i.test(path);

/** The editor with its toolbar, and the list of mistakes below it. */
export class EditorPane {
  private readonly toolbar = el('div', { className: 'st-toolbar' });
  private readonly messages = el('div', { className: 'st-messages', ariaLive: 'polite' });
  readonly element: HTMLElement;
  readonly documents: Documents;
  private readonly editor: Editor;
  private vocabulary: Promise<Vocabulary | undefined> | undefined;
  /** What the last run of the examples gave. Any change outdates it. */
  private tested: { verdict: string; failures: readonly Problem[] } | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly status: Status,
    private readonly showFindings: (rule: string) => void,
  ) {
    const frame = el('div', { className: 'st-editor' });
    this.element = el('div', { className: 'st-editing' }, this.toolbar, frame, this.messages);
    this.documents = new Documents(workspace, (text) => this.editor.open(text));
    this.editor = new Editor(
      frame,
      () => this.names(),
      (text) => this.documents.edit(text),
    );
    workspace.on(['files'], () => this.drawToolbar());
    workspace.on(['review'], () => this.drawMessages());
    workspace.on(['setup'], () => (this.tested = undefined));
    workspace.on(['model'], () => (this.vocabulary = undefined));
  }

  /** Without a path: the file of last time, a draft, a ticked file, or else a new one. */
  async open(path?: string): Promise<void> {
    const { editing, drafts, ticked } = this.workspace;
    const usual = editing ?? [...drafts.keys(), ...ticked].find(isYaml) ?? this.documents.freeName();
    this.tested = undefined;
    await this.status.guard(() => this.documents.open(path ?? usual));
    if (!this.documents.path) await this.documents.open(this.documents.freeName());
  }

  startRule(className: string, { label, condition }: FactLine): void {
    const { text } = this.editor;
    if (text !== STARTER || !this.documents.isNew)
      return this.editor.change(ruleInsertion(text, className, label, condition));
    this.editor.change({ ...ruleInsertion('', className, label, condition), to: text.length });
  }

  async goTo(problem: Problem): Promise<void> {
    const isEditable = isYaml(problem.file) && this.workspace.ownRulesets.includes(problem.file);
    if (isEditable && problem.file !== this.documents.path) await this.open(problem.file);
    if (problem.file === this.documents.path) this.editor.goTo(problem);
  }

  private async names(): Promise<Names | undefined> {
    const vocabulary = await (this.vocabulary ??= call('vocabulary', {}).catch(() => (this.vocabulary = undefined)));
    const { start, listing, review } = this.workspace;
    const rulesets = [...start.shipped.map(({ name }) => name), ...listing.rulesets];
    return vocabulary && { ...vocabulary, rulesets, parameters: review.parameters ?? [] };
  }

  private async testExamples(): Promise<void> {
    const { path, text } = this.documents;
    const { setup } = this.workspace;
    const drafts = { ...setup.drafts, [path]: text };
    const results = await this.status.during('Running the examples', () =>
      call('examples', { ...setup, drafts, path }),
    );
    if (!results) return;
    const { passed, failures, untested } = results;
    const lacking = untested.length > 0 ? ` Without both a passing and a failing one: ${untested.join(', ')}.` : '';
    const verdict =
      passed + failures.length === 0
        ? 'No rule here has examples, so nothing was tested. Add "examples: { pass: [...], fail: [...] }" to a rule.'
        : `${counted(passed + failures.length, 'example')}: ${passed} as expected, ${failures.length} not.${lacking}`;
    this.tested = { verdict, failures };
    this.drawMessages();
  }

  private drawToolbar(): void {
    const { documents, workspace, status } = this;
    const paths = [...new Set([...workspace.ownRulesets.filter(isYaml), documents.path])];
    const options = paths.map((path) => el('option', { value: path, selected: path === documents.path }, path));
    const files = el(
      'select',
      { ariaLabel: 'The file to edit' },
      ...options,
      el('option', { value: '' }, 'New ruleset…'),
    );
    files.onchange = () => void this.open(files.value || documents.freeName());
    const isSaved = !documents.isEdited && !documents.isNew;
    const state = el('span', { className: `st-state ${isSaved ? '' : 'st-unsaved'}` }, isSaved ? 'Saved' : 'Not saved');
    const action = (label: string, work: () => Promise<void>, className = ''): HTMLElement =>
      button(label, () => status.guard(work), className);
    fill(
      this.toolbar,
      el('div', { className: 'st-row' }, files, state),
      el(
        'div',
        { className: 'st-row' },
        action('Save', () => documents.save(), isSaved ? '' : 'st-primary'),
        action('Save as…', () => documents.saveAs()),
        action('Run examples', () => this.testExamples()),
        documents.isEdited && action('Discard', () => documents.discard()),
      ),
    );
  }

  private drawMessages(): void {
    const { review } = this.workspace;
    const { path } = this.documents;
    const marks: Mark[] = [
      ...[...review.problems, ...(this.tested?.failures ?? [])].map((one) => ({ ...one, severity: 'error' as const })),
      ...review.notices.map((notice) => ({ ...notice, severity: 'info' as const })),
    ];
    this.editor.mark(marks.filter(({ file }) => file === path));
    const entries = marks.map((mark) => {
      const place = [mark.file !== path && mark.file, mark.line && `line ${mark.line}`].filter(Boolean).join(', ');
      const settings = { className: `st-message st-${mark.severity}`, onclick: () => this.goTo(mark) };
      return el('button', settings, el('strong', {}, place), ` ${mark.message}`);
    });
    const isInUse = review.files?.includes(path) ?? true;
    const advice = isInUse
      ? 'No mistakes. The findings follow as you type; Ctrl+Space shows what fits.'
      : 'These rules do not run yet. They will once you edit them.';
    const verdict = this.tested && el('p', { className: 'st-verdict' }, this.tested.verdict);
    const rules = (review.verdicts ?? [])
      .filter(({ file }) => file === path)
      .map((one) => verdictRow(one, this.showFindings));
    fill(this.messages, verdict, ...entries, ...rules, !verdict && entries.length === 0 && hint(advice));
  }
}

function wordsFor({ status, checked, failed, notEvaluated, reason }: Verdict): string {
  const open = notEvaluated > 0 ? `${notEvaluated} not evaluated: ${reason}` : '';
  if (status === 'not-applicable') return 'applies to nothing in this model';
  if (status === 'passed') return `passed, ${checked} checked`;
  return status === 'failed' ? `${counted(failed, 'finding')}, ${checked} checked${open && `; ${open}`}` : open;
}

/** Tells an author how a rule fares, since its findings can be lost among those of others. */
function verdictRow(verdict: Verdict, showFindings: (rule: string) => void): HTMLElement {
  const className = `st-message st-${verdict.status}`;
  const content = [el('strong', {}, verdict.id), ` ${wordsFor(verdict)}`];
  if (verdict.status !== 'failed') return el('p', { className }, ...content);
  const link = el('span', { className: 'st-link' }, 'Show');
  return el('button', { className, onclick: () => showFindings(verdict.id) }, ...content, ' ', link);
}
