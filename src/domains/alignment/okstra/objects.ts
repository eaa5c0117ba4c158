import { childOf, childrenOf, phrase, textOf, type XmlElement } from '../../../public/core.js';
import { append } from '../../../public/geometry.js';
import type { ReadingLog } from '../xml/log.js';
import { numberIn, Unreadable } from '../xml/numbers.js';

const METRES = new Map([
  ['m', 1],
  ['km', 1000],
  ['cm', 0.01],
  ['mm', 0.001],
]);

/** The id that a link names, whether as "#id" or as "#xpointer(id('id'))". */
export function targetOf({ attributes: { href }, text }: XmlElement): string {
  return href === undefined ? text.trim() : (/id\('([^']*)'\)/.exec(href)?.[1] ?? href.slice(href.indexOf('#') + 1));
}

/** The objects of a file that describe axes, and the relations between them, which may be stored on either side. */
export class Objects {
  private readonly byId = new Map<string, XmlElement>();
  private readonly byClass = new Map<string, XmlElement[]>();
  private readonly referrers = new Map<string, XmlElement[]>();
  private readonly reached = new Set<XmlElement>();

  constructor(readonly log: ReadingLog) {}

  add(object: XmlElement): void {
    const { id } = object.attributes;
    if (id !== undefined && this.byId.has(id)) {
      this.log.defect('unreadable', object, phrase`The id "${id}" is used twice; links lead to the first object`);
    } else if (id !== undefined) this.byId.set(id, object);
    append(this.byClass, object.name, object);
    for (const child of object.children) {
      if (child.attributes.href) append(this.referrers, `${object.name} ${child.name} ${targetOf(child)}`, object);
    }
  }

  all(name: string): XmlElement[] {
    return this.byClass.get(name) ?? [];
  }

  /** The objects of a class that `from` names in `relation`, and then those that name it in `inverse`. */
  related(from: XmlElement | undefined, relation: string, name: string, inverse: string): XmlElement[] {
    if (!from) return [];
    const named = childrenOf(from, relation).flatMap((link) => {
      const target = this.byId.get(targetOf(link));
      if (target?.name === name) return [target];
      this.log.defect(
        'unreadable',
        link,
        phrase`<${relation}> names "${targetOf(link)}", which is no ${name} in this file`,
      );
      return [];
    });
    const related = [...new Set([...named, ...(this.referrers.get(`${name} ${inverse} ${from.attributes.id}`) ?? [])])];
    for (const object of related) this.reached.add(object);
    return related;
  }

  /** The objects of a class to which no relation has led so far. */
  unreached(name: string): XmlElement[] {
    return this.all(name).filter((object) => !this.reached.has(object));
  }

  /** The code of a key value: text in 2.x; in 1.x an entry, inline or linked, whose id ends in the code. */
  code(object: XmlElement | undefined, name: string): string | undefined {
    const property = childOf(object, name);
    if (!property) return undefined;
    const target = targetOf(property);
    const entry = property.children[0] ?? this.byId.get(target);
    return textOf(entry, 'Kennung') ?? target.slice(target.lastIndexOf('.') + 1);
  }

  metres(object: XmlElement, name: string): number {
    const property = childOf(object, name);
    const what = phrase`<${name}> of <${object.name}>`;
    const unit = property?.attributes.uom ?? 'm';
    const factor = METRES.get(unit);
    if (!factor) throw new Unreadable(property ?? object, phrase`${what} has the unknown unit "${unit}"`);
    return factor * numberIn(property?.text, what, property ?? object, this.log);
  }
}
