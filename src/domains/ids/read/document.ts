import { ModelError, RulesetError, scan, type Problem, type XmlElement } from '../../../public/core.js';

const NAMESPACE = 'http://standards.buildingsmart.org/IDS';
export const RESAVE = 'Open the file in an editor for IDS 1.0 and save it again.';

/** The XML of an IDS file, and the mistakes found in it. */
export class IdsDocument {
  readonly root: XmlElement;
  private readonly lines: readonly string[];
  private readonly problems: Problem[] = [];

  constructor(
    content: string,
    readonly file: string,
  ) {
    const text = content.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    this.lines = text.split('\n');
    this.root = this.parse(text);
    const namespaces = Object.entries(this.root.attributes).filter(([name]) => name.startsWith('xmlns'));
    if (this.root.name !== 'ids') {
      this.refuse(
        this.root,
        `This is XML with the root <${this.root.name}>, not IDS. Check that it is the right file.`,
      );
    } else if (!namespaces.some(([, uri]) => uri === NAMESPACE)) {
      this.refuse(this.root, `This is not IDS 1.0, whose namespace is ${NAMESPACE}. It may be a draft. ${RESAVE}`);
    }
    this.throwIfRefused();
  }

  locate({ line, name }: Pick<XmlElement, 'line' | 'name'>): Omit<Problem, 'message'> {
    const excerpt = this.lines[line - 1] ?? '';
    const tag = excerpt.search(new RegExp(`<([\\w.-]+:)?${name.replace(/\W/g, '.')}(?!\\w)`));
    return { file: this.file, line, column: Math.max(tag, 0) + 1, excerpt };
  }

  /** Notes a mistake and goes on, so that an author sees them all in one run. */
  refuse(element: XmlElement, message: string): void {
    const problem = { ...this.locate(element), message };
    if (!this.problems.some((known) => known.line === problem.line && known.message === message)) {
      if (this.problems.length < 20) this.problems.push(problem);
    }
  }

  throwIfRefused(): void {
    if (this.problems.length > 0) throw new RulesetError(this.problems);
  }

  private parse(text: string): XmlElement {
    const stop = (line: number, message: string): RulesetError =>
      new RulesetError([{ ...this.locate({ line, name: '' }), message }]);
    if (text.trim() === '') throw stop(1, 'The IDS file is empty. Copy or export it again.');
    if (!/^\s*</.test(text)) throw stop(1, 'This is not IDS, which is XML. A ruleset in YAML must end in .yaml.');
    const doctype = /^(?:\s|<\?(?:(?!\?>)[^])*\?>|<!--(?:(?!-->)[^])*-->)*(?=<!DOCTYPE)/i.exec(text.slice(0, 65536));
    if (doctype) {
      throw stop(doctype[0].split('\n').length, 'IDS has no DOCTYPE, and entities are never expanded. Remove it.');
    }
    try {
      // The text is decoded already; the mark keeps its declaration from naming another encoding.
      return scan(Buffer.from(`\uFEFF${text}`), this.file, (root) => ({ visit: () => true, finish: () => root }));
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      const cause = error.message.slice(this.file.length).replace(/^(:\d+)?: /, '');
      throw stop(error.line ?? 1, cause[0].toUpperCase() + cause.slice(1));
    }
  }
}
