import { fitsWildcard, typeOf, type Instance } from '../../../public/core.js';

/** Revit appends the element's id. A shorter number is likelier a size, as in "Wall:200". */
const withoutId = (name: string): string => name.replace(/:\d{5,}(:\d+)?$/, '');

const tidied = (text: string): string => text.normalize('NFC').replace(/\s+/g, ' ').trim();

/** The names of an element's type, the best first. An element without a type goes by its own name. */
export function typeNamesOf(element: Instance): string[] {
  const given = (names: (string | undefined)[]): string[] => names.map((name) => tidied(name ?? '')).filter(Boolean);
  const ofType = given([typeOf(element)?.text('Name'), element.text('ObjectType')]);
  const names = ofType.length > 0 ? ofType : given([element.text('Name')]);
  return [...new Set(names.flatMap((name) => [withoutId(name), name, withoutId(name).replace(/^[^:]*:/, '')]))].filter(
    Boolean,
  );
}

/** Whether a name fits a pattern, whatever their case and spacing. */
export function fitsName(name: string, pattern: string): boolean {
  return fitsWildcard(tidied(name).toLowerCase(), tidied(pattern).toLowerCase());
}
