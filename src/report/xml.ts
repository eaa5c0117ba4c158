export type XmlAttributes = Readonly<Record<string, string | number | null | undefined>>;

export interface XmlElement {
  readonly name: string;
  readonly attributes: XmlAttributes;
  /** Elements, or text. */
  readonly children: readonly XmlElement[] | string;
}

export function element(
  name: string,
  attributes: XmlAttributes = {},
  children: readonly XmlElement[] | string = [],
): XmlElement {
  return { name, attributes, children };
}

/** XML has no way to write most control characters, so they become the replacement character. */
function escaped(text: string, special = /[&<>"\t\n\r]/g): string {
  return text
    .replace(special, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/(?!\n)[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

function lines({ name, attributes, children }: XmlElement, indent: string): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== null);
  const opening = `${indent}<${name}${given.map(([key, value]) => ` ${key}="${escaped(String(value))}"`).join('')}`;
  if (children.length === 0) return `${opening}/>\n`;
  if (typeof children === 'string') return `${opening}>${escaped(children, /[&<>\t\r]/g)}</${name}>\n`;
  return `${opening}>\n${children.map((child) => lines(child, `${indent}  `)).join('')}${indent}</${name}>\n`;
}

export function xmlDocument(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${lines(root, '')}`;
}
