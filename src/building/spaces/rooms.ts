import { fitsWildcard, type FactSource, type Value } from '../../../engine/index.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import type { IfcModel } from '../../ifc/model.js';
import { readProperty } from '../../ifc/plugin/properties.js';
import { cached } from '../../ifc/view/cache.js';
import { findProperty, partsOf, predefinedTypeOf, typeOf } from '../../ifc/view/index.js';
import { hasWord, useInName, usesIn } from './names.js';
import type { SpaceSettings } from './settings.js';

/** A fact, with where it comes from. */
export interface Sourced<T> {
  readonly value: T;
  readonly source: FactSource;
}

export const stated = <T>(value: T): Sourced<T> => ({ value, source: 'stated' });
export const inferred = <T>(value: T): Sourced<T> => ({ value, source: 'inferred' });

/** The compiler has held the value to the fact's type. */
export function assigned<T extends Value>(
  space: Instance,
  fact: string,
  settings: SpaceSettings,
): Sourced<T> | undefined {
  const found = settings.assigned?.of(space, fact);
  return found && { value: found.value as T, source: 'assigned' };
}

export const nameOf = (space: Instance): string => space.text('LongName')?.trim() || (space.text('Name') ?? '');

/** A mark that some exporters put on every space, where it then says nothing. */
function mark(isOn: (space: Instance) => boolean): (space: Instance, settings: SpaceSettings) => boolean {
  const shareIn = cached((model: IfcModel): number => {
    const spaces = model.ofClass('IfcSpace');
    return spaces.length > 1 ? spaces.filter(isOn).length / spaces.length : 0;
  });
  return (space, { greatestMarkedShare }) => isOn(space) && shareIn(space.model) <= greatestMarkedShare;
}

const sideOf = (space: Instance): string | undefined => space.enumeration('InteriorOrExteriorSpace');
const isExternal = (space: Instance): unknown => findProperty(space, 'Pset_SpaceCommon', 'IsExternal')?.value;
const EXTERNAL_MARKS = [mark((space) => sideOf(space) === 'EXTERNAL'), mark((space) => isExternal(space) === true)];
const isMarkedAsGroup = mark((space) => space.enumeration('CompositionType') === 'COMPLEX');

/** What a space is for. Undefined where nothing tells. */
export function useOf(space: Instance, settings: SpaceSettings): Sourced<string | undefined> | undefined {
  const given = assigned<string | undefined>(space, 'use', settings);
  if (given) return given;
  const statements = [...settings.useProperties.map((home) => readProperty(space, [home])), predefinedTypeOf(space)];
  for (const text of statements.filter((value) => typeof value === 'string')) {
    const use = usesIn(settings).includes(text) ? text : useInName(text, settings);
    if (use) return stated(use);
  }
  const names = [nameOf(space), space.text('Name'), space.text('ObjectType'), typeOf(space)?.text('Name')];
  const use = names.map((name = '', index) => useInName(name, settings, index > 0)).find(Boolean);
  return use === undefined ? undefined : inferred(use);
}

export function outdoorOf(space: Instance, settings: SpaceSettings): Sourced<boolean> {
  const given = assigned<boolean>(space, 'isOutdoor', settings);
  if (given) return given;
  const type = predefinedTypeOf(space);
  if (type === 'EXTERNAL' && settings.notRooms.includes(type)) return stated(true);
  if (EXTERNAL_MARKS.some((isMarked) => isMarked(space, settings))) return stated(true);
  // Exporters call every space internal unless told otherwise, so a name counts for more.
  const use = useOf(space, settings);
  const isNamed = (entry: string): boolean =>
    use?.source !== 'assigned' && fitsWildcard(nameOf(space).toLowerCase(), entry.toLowerCase());
  if (settings.outdoorNames.some((entry) => entry === use?.value || isNamed(entry))) return inferred(true);
  return [type, sideOf(space)].includes('INTERNAL') || isExternal(space) === false ? stated(false) : inferred(false);
}

export function heatedOf(space: Instance, settings: SpaceSettings): Sourced<boolean> {
  const given = assigned<boolean>(space, 'isHeated', settings);
  if (given) return given;
  const statement = readProperty(space, settings.heatedProperties);
  if (typeof statement === 'boolean') return stated(statement);
  const use = useOf(space, settings)?.value ?? '';
  return inferred(
    !outdoorOf(space, settings).value &&
      !settings.unheatedUses.includes(use) &&
      (settings.mainUses.includes(use) || !hasWord(nameOf(space), settings.unheatedNames)),
  );
}

export function roomOf(space: Instance, settings: SpaceSettings): Sourced<boolean> {
  const given = assigned<boolean>(space, 'isRoom', settings);
  if (given) return given;
  const type = predefinedTypeOf(space) ?? 'NOTDEFINED';
  const isGroup = partsOf(space).some((part) => part.isA('IfcSpace')) || isMarkedAsGroup(space, settings);
  // EXTERNAL is left to `outdoorOf`, where it can be overruled.
  if (isGroup || (type !== 'EXTERNAL' && settings.notRooms.includes(type))) return stated(false);
  if (hasWord(nameOf(space), settings.grossNames)) return inferred(false);
  const { value, source } = outdoorOf(space, settings);
  return { value: !value, source: value ? source : 'stated' };
}

/** Whether a space is a room: no outdoor space, gross area or group of other spaces. */
export const isRoom = (space: Instance, _dataset: Dataset, settings: SpaceSettings): boolean =>
  roomOf(space, settings).value;

export const spacesOf = ({ models }: Dataset): Instance[] => models.flatMap((model) => model.ofClass('IfcSpace'));

/** The spaces that are rooms, in file order. */
export const roomsOf = (dataset: Dataset, settings: SpaceSettings): Instance[] =>
  spacesOf(dataset).filter((space) => isRoom(space, dataset, settings));
