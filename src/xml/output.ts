type Value = string | number;
export type Attributes = Readonly<Record<string, Value | undefined>>;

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

  /** An element with text, or an empty one. */
  leaf(name: string, text?: Value, attributes: Attributes = {}): void {
    const tag = this.tag(name, attributes);
    this.line(text === undefined ? `<${tag}/>` : `<${tag}>${this.escaped(text)}</${name}>`);
  }

  element(name: string, attributes: Attributes, content: () => void): void {
    const { indent } = this;
    this.line(`<${this.tag(name, attributes)}>`);
    this.indent += '\t';
    content();
    this.indent = indent;
    this.line(`</${name}>`);
  }

  lose(what: string): void {
    this.losses.add(what);
  }

  finish(): { content: Uint8Array; losses: string[] } {
    return { content: Buffer.concat([...this.chunks, Buffer.from(this.pending)]), losses: [...this.losses] };
  }

  private tag(name: string, attributes: Attributes): string {
    let tag = name;
    for (const key in attributes) {
      const value = attributes[key];
      if (value !== undefined) tag += ` ${key}="${this.escaped(value)}"`;
    }
    return tag;
  }

  private escaped(value: Value): string {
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
