import { acceptCompletion, autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { indentWithTab } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import type { Problem } from '../../../engine/index.js';
import { completionsAt, type Names } from './completion.js';
import type { Insertion } from './new-rule.js';
import { placeAt } from './place.js';

export type Mark = Problem & Pick<Diagnostic, 'severity'>;

const nonce = document.currentScript?.nonce ?? '';

/** CodeMirror, set up for rulesets. */
export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;

  constructor(parent: HTMLElement, names: () => Promise<Names | undefined>, onEdit: (text: string) => void) {
    const complete: CompletionSource = async ({ state, pos, explicit }) => {
      const place = placeAt(state.sliceDoc(0, pos));
      const isWanted = place && (explicit || place.typed !== '' || place.expects === 'value');
      const known = isWanted ? await names() : undefined;
      if (!place || !known) return null;
      // In a path such as storey.Name, each step is completed by itself.
      const isWhole = ['property', 'quantity', 'extends'].includes(place.path.at(-1) ?? '');
      const word = isWhole ? place.typed : place.typed.slice(place.typed.lastIndexOf('.') + 1);
      return { from: pos - word.length, options: completionsAt(place, known), validFor: /^\w+$/ };
    };
    this.extensions = [
      basicSetup,
      yaml(),
      autocompletion({ override: [complete], icons: false }),
      lintGutter(),
      keymap.of([{ key: 'Tab', run: acceptCompletion }, indentWithTab]),
      EditorView.lineWrapping,
      EditorView.cspNonce.of(nonce),
      EditorView.contentAttributes.of({ 'aria-label': 'The ruleset. Escape and then Tab leaves the editor.' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && onEdit(state.doc.toString())),
    ];
    this.view = new EditorView({ parent, extensions: this.extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Another file, with a history of its own. It does not count as an edit. */
  open(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
  }

  /** An edit like any other, so it can be undone. */
  change(changes: Insertion): void {
    const anchor = changes.from + changes.insert.trimEnd().length;
    this.view.dispatch({ changes, selection: { anchor }, scrollIntoView: true });
    this.view.focus();
  }

  mark(marks: readonly Mark[]): void {
    const diagnostics = marks.map((mark) => ({
      ...this.rangeOf(mark),
      severity: mark.severity,
      message: mark.message,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  goTo(problem: Problem): void {
    this.view.dispatch({ selection: { anchor: this.rangeOf(problem).from }, scrollIntoView: true });
    this.view.focus();
  }

  private rangeOf({ line = 1, column = 1 }: Problem): { from: number; to: number } {
    const { doc } = this.view.state;
    const { from: start, to: end } = doc.line(Math.min(line, doc.lines));
    const from = Math.min(start + column - 1, end);
    return { from, to: from + (/^.[^\s,:}\]]*/.exec(doc.sliceString(from, end))?.[0].length ?? 0) };
  }
}
