import { childrenOf, suggest, type XmlElement } from '../../../public/core.js';
import { RESAVE, type IdsDocument } from './document.js';
import { IDS, type Shape } from './grammar.js';

/** What drafts before 1.0 wrote, as `element/child` or `element@attribute`, and what took its place. */
const DRAFTS = new Map([
  ['property/name', '<baseName>'],
  ['property@measure', 'dataType'],
  ['property@datatype', 'dataType'],
  ...['minOccurs', 'maxOccurs', 'use'].flatMap((name): [string, string][] => [
    [`specification@${name}`, 'minOccurs and maxOccurs on <applicability>'],
    ...['partOf', 'classification', 'attribute', 'property', 'material'].map((facet): [string, string] => [
      `${facet}@${name}`,
      'cardinality',
    ]),
  ]),
]);

const bare = (key: string): string => key.replace(/[?*+!]$/, '');

function unexpected(place: string, name: string, allowed: readonly string[]): string {
  const successor = DRAFTS.get(place + name);
  if (successor) return ` That is from a draft; IDS 1.0 has ${successor} instead. ${RESAVE}`;
  return suggest(name, allowed) || (allowed.length > 0 ? ` It takes ${allowed.join(', ')}.` : ' Remove it.');
}

function verifyAttributes(element: XmlElement, { attributes: shapes = {} }: Shape, document: IdsDocument): void {
  const { name: tag, attributes } = element;
  const allowed = Object.keys(shapes).map(bare);
  const written = Object.keys(attributes);
  // The reader repeats a prefixed attribute, such as xsi:schemaLocation, without its prefix.
  const isForeign = (name: string): boolean =>
    /^xmlns$|:/.test(name) || written.some((other) => other.endsWith(`:${name}`));
  for (const name of written.filter((one) => !allowed.includes(one) && !isForeign(one))) {
    document.refuse(element, `<${tag}> has no attribute "${name}" here.${unexpected(`${tag}@`, name, allowed)}`);
  }
  for (const [key, choices] of Object.entries(shapes)) {
    const given = attributes[bare(key)];
    if (given === undefined && key.endsWith('!')) document.refuse(element, `<${tag}> lacks ${bare(key)}="…". Add it.`);
    if (given !== undefined && choices && !choices.includes(given)) {
      document.refuse(element, `${key}="${given}" is not allowed here. Write one of: ${choices.join(', ')}.`);
    }
  }
}

/** Descends only where the grammar does, so the depth of a file does not matter. */
function verify(element: XmlElement, shape: Shape, document: IdsDocument): void {
  if (shape.isFree) return;
  verifyAttributes(element, shape, document);
  const tag = element.name;
  const shapes = Object.entries(shape.children ?? {});
  const names = shapes.map(([key]) => bare(key));
  const strangers = element.children.filter((child) => !names.includes(child.name));
  for (const child of strangers) {
    document.refuse(child, `<${tag}> cannot hold <${child.name}>.${unexpected(`${tag}/`, child.name, names)}`);
  }
  if (shape.isChoice && strangers.length === 0 && element.children.length !== 1) {
    document.refuse(element, `<${tag}> needs either one <simpleValue> or one <xs:restriction>. Put its value in one.`);
  } else if (!shape.hasText && element.text.trim() !== '') {
    document.refuse(element, `<${tag}> cannot hold text of its own. Remove "${element.text.trim().slice(0, 40)}".`);
  }
  for (const [key, inner] of shapes) {
    const children = childrenOf(element, bare(key));
    if (children.length === 0 && strangers.length === 0 && !/[?*]$/.test(key)) {
      document.refuse(element, `<${tag}> lacks its <${bare(key)}>. Add it.`);
    }
    if (children.length > 1 && !/[*+]$/.test(key) && !shape.isChoice) {
      document.refuse(children[1], `<${tag}> takes only one <${bare(key)}>. Remove this one.`);
    }
    for (const child of children) verify(child, inner, document);
  }
  const known = shape.isUnordered || shape.isChoice ? [] : element.children.filter(({ name }) => names.includes(name));
  const late = known.findIndex(({ name }, at) => at > 0 && names.indexOf(name) < names.indexOf(known[at - 1].name));
  if (late > 0)
    document.refuse(known[late], `<${known[late].name}> must come before <${known[late - 1].name}>. Move it up.`);
}

/** Throws a RulesetError that lists where a file departs from the structure of IDS 1.0. */
export function verifyStructure(document: IdsDocument): void {
  verify(document.root, IDS, document);
  document.throwIfRefused();
}
