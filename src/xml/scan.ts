import { SaxesParser } from 'saxes';
import { ModelError } from '../step/errors.js';
import { refuseIfHeapIsFull } from '../step/memory.js';
import { decode } from './decode.js';

/** Names carry no prefix: exporters vary in namespaces, even within one file. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly line: number;
  readonly parent?: XmlElement;
  readonly children: XmlElement[];
  text: string;
}

export const childOf = (element: XmlElement | undefined, name: string): XmlElement | undefined =>
  element?.children.find((child) => child.name === name);

export const childrenOf = (element: XmlElement | undefined, name: string): XmlElement[] =>
  element?.children.filter((child) => child.name === name) ?? [];

export const textOf = (element: XmlElement | undefined, name: string): string | undefined =>
  childOf(element, name)?.text.trim() || undefined;

export interface Visitor<Result> {
  /** Sees each element below the root once it is complete, and says whether its parent should keep it. */
  visit(element: XmlElement, parent: XmlElement): boolean;
  finish(): Result;
}

/** LandXML and OKSTRA need fewer than twenty levels. */
const MAX_DEPTH = 200;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function withoutPrefixes(attributes: Record<string, string>): Record<string, string> {
  for (const name in attributes) {
    if (name.includes(':') && !name.startsWith('xmlns:')) attributes[localName(name)] ??= attributes[name];
  }
  return attributes;
}

function explain(error: Error): string {
  const cause = error.message.replace(/^\d+:\d+: |\.$/g, '');
  return /entity/.test(cause)
    ? `the XML is broken (${cause}). Write "&" as "&amp;", and replace entities of a DTD, which are never expanded, by their text.`
    : `the XML is broken (${cause}). Correct this line, or export the file again.`;
}

/** Streams a document through the visitor chosen for its root. Only what the visitor keeps stays in memory. */
export function scan<Result>(bytes: Buffer, file: string, visitorFor: (root: XmlElement) => Visitor<Result>): Result {
  const parser = new SaxesParser();
  let visitor: Visitor<Result> | undefined;
  let open: XmlElement | undefined;
  let line = 1;
  let depth = 0;

  parser.on('error', (error) => {
    throw new ModelError('unreadable', file, explain(error), parser.line);
  });
  // The parser has consumed the character after the name, which may be a line break.
  parser.on('opentagstart', () => (line = parser.line - (parser.column === 0 ? 1 : 0)));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH)
      throw new ModelError(
        'too-large',
        file,
        `elements are nested more than ${MAX_DEPTH} deep. Export the file again.`,
        line,
      );
    open = {
      name: localName(name),
      attributes: withoutPrefixes(attributes),
      line,
      parent: open,
      children: [],
      text: '',
    };
    visitor ??= visitorFor(open);
  });
  const addText = (text: string): void => {
    if (open && (open.text !== '' || text.trim() !== '')) open.text += text;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    if (open?.parent && visitor?.visit(open, open.parent)) open.parent.children.push(open);
    open = open?.parent;
    depth--;
  });

  for (const chunk of decode(bytes, file)) {
    parser.write(chunk);
    refuseIfHeapIsFull(file);
  }
  if (open || !visitor) {
    const where = open ? `inside the <${open.name}> of line ${open.line}` : 'before its first element';
    throw new ModelError('cut-off', file, `the file ends ${where}. Copy or export it again.`, parser.line);
  }
  parser.close();
  return visitor.finish();
}
