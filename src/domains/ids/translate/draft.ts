import { Source, type Locator, type XmlElement } from '../../../public/core.js';
import type { IdsDocument } from '../read/document.js';

/** `Fire rating` and `FireRating` give `fire-rating`. */
export function slugOf(text: string, fallback: string): string {
  const spaced = text.normalize('NFC').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const words = spaced.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...words.join('-')].slice(0, 60).join('').replace(/-$/, '') || fallback;
}

/** The name itself, or else with the first number that makes it new. */
export function unused(name: string, taken: Set<string>): string {
  let candidate = name;
  for (let number = 2; taken.has(candidate); number++) candidate = `${name}-${number}`;
  taken.add(candidate);
  return candidate;
}

/** A ruleset in the making, which remembers where each of its parts comes from. */
export class Draft {
  readonly facts: Record<string, unknown> = {};
  readonly conditions: Record<string, unknown> = {};
  readonly rules: object[] = [];
  /** For the printed ruleset: what stands above a rule. */
  readonly comments = new Map<object, string>();
  private readonly origins = new Map<unknown, XmlElement>();
  private readonly ids = new Set<string>();

  constructor(
    readonly name: string,
    readonly document: IdsDocument,
  ) {}

  from<Part extends object>(element: XmlElement, part: Part): Part {
    this.origins.set(part, element);
    return part;
  }

  newId(parent: string, name: string): string {
    return unused(`${parent}/${name}`, this.ids);
  }

  /** A ruleset that extends several files shares their names, so each holds the whole id, in ASCII. */
  nameCondition(id: string, condition: object): string {
    const plain = id.replace('/', '_').replace(/[^\w-]/gu, (letter) => `U${letter.codePointAt(0)?.toString(16)}`);
    const name = /^[A-Za-z]/.test(plain) ? plain : `IDS-${plain}`;
    this.conditions[name] = condition;
    return name;
  }

  /** The value as a source whose locations are lines of the IDS file. */
  sourceOf(value: object): Source {
    const locator: Locator = (path) => {
      let [element, part]: [XmlElement, unknown] = [this.document.root, value];
      for (const step of path) {
        part = (part as Record<string | number, unknown> | undefined)?.[step];
        element = this.origins.get(part) ?? element;
      }
      return this.document.locate(element);
    };
    return new Source(value, locator, this.document.file);
  }
}
