type Value = string | number;
export type Attributes = Readonly<Record<string, Value | null | undefined>>;

const CHUNK = 1 << 16;
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const SPECIAL = /[&<>"\t\n\r]/g;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Fifteen digits keep map coordinates to 10 nm and drop the noise of arithmetic. */
export function decimal(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError(`${value} cannot be written as a measure.`);
  return Math.abs(value) < 1e-12 ? '0' : String(Number(value.toPrecision(15)));
}

/** Builds a UTF-8 document in pieces, since a terrain can be longer than any string. */
export class XmlOutput {
  private readonly chunks: Buffer[] = [];
  private readonly losses = new Set<string>();
  private pending = '<?xml version="1.0" encoding="UTF-8"?>\n';
  private indent = '';

  /** Without a style, it writes as programs for road design do. */
  constructor(private readonly style?: { step: string; escaped(value: Value, isText: boolean): string }) {}

  /** An element with text, or an empty one. */
  leaf(name: string, text?: Value, attributes: Attributes = {}): void {
    const tag = this.tag(name, attributes);
    this.line(text === undefined ? `<${tag}/>` : `<${tag}>${this.escaped(text, true)}</${name}>`);
  }

  element(name: string, attributes: Attributes, content: () => void): void {
    const { indent } = this;
    this.line(`<${this.tag(name, attributes)}>`);
    this.indent += this.style?.step ?? '\t';
    content();
    this.indent = indent;
    this.line(`</${name}>`);
  }

  lose(what: string): void {
    this.losses.add(what);
  }

  finish(): { content: Buffer; losses: string[] } {
    return { content: Buffer.concat([...this.chunks, Buffer.from(this.pending)]), losses: [...this.losses] };
  }

  private tag(name: string, attributes: Attributes): string {
    let tag = name;
    for (const key in attributes) {
      const value = attributes[key];
      if (value !== undefined && value !== null) tag += ` ${key}="${this.escaped(value, false)}"`;
    }
    return tag;
  }

  private escaped(value: Value, isText: boolean): string {
    if (this.style) return this.style.escaped(value, isText);
    if (typeof value === 'number') return decimal(value);
    const allowed = value.replace(FORBIDDEN, '\ufffd');
    if (allowed !== value) this.lose('control characters in names, which XML forbids');
    return allowed.replace(SPECIAL, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
  }

  private line(text: string): void {
    this.pending += `${this.indent}${text}\n`;
    if (this.pending.length < CHUNK) return;
    this.chunks.push(Buffer.from(this.pending));
    this.pending = '';
  }
}

export interface XmlNode {
  readonly name: string;
  readonly attributes: Attributes;
  /** Elements, or text. */
  readonly children: readonly XmlNode[] | string;
}

export function element(name: string, attributes: Attributes = {}, children: XmlNode['children'] = []): XmlNode {
  return { name, attributes, children };
}

/** A report, whose numbers keep all their digits and whose texts keep their lines, but no other control character. */
export function xmlDocument(root: XmlNode): string {
  const escaped = (value: Value, isText: boolean): string =>
    String(value)
      .replace(isText ? /[&<>\t\r]/g : SPECIAL, (character) => `&#${character.charCodeAt(0)};`)
      .replace(/(?!\n)[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
  const out = new XmlOutput({ step: '  ', escaped });
  const write = ({ name, attributes, children }: XmlNode): void => {
    if (children.length === 0) out.leaf(name, undefined, attributes);
    else if (typeof children === 'string') out.leaf(name, children, attributes);
    else out.element(name, attributes, () => children.forEach(write));
  };
  write(root);
  return out.finish().content.toString();
}
