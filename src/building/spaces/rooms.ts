import { fitsWildcard } from '../../../engine/index.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import type { IfcModel } from '../../ifc/model.js';
import { cached } from '../../ifc/view/cache.js';
import { findProperty, partsOf, predefinedTypeOf } from '../../ifc/view/index.js';
import { hasWord, useInName } from './names.js';
import type { SpaceSettings } from './settings.js';

export const nameOf = (space: Instance): string => space.text('LongName')?.trim() || (space.text('Name') ?? '');

/** A mark that some exporters put on every space, where it then says nothing. */
function mark(isOn: (space: Instance) => boolean): (space: Instance, settings: SpaceSettings) => boolean {
  const shareIn = cached((model: IfcModel): number => {
    const spaces = model.ofClass('IfcSpace');
    return spaces.length > 1 ? spaces.filter(isOn).length / spaces.length : 0;
  });
  return (space, { greatestMarkedShare }) => isOn(space) && shareIn(space.model) <= greatestMarkedShare;
}

const EXTERNAL_MARKS = [
  mark((space) => space.enumeration('InteriorOrExteriorSpace') === 'EXTERNAL'),
  mark((space) => findProperty(space, 'Pset_SpaceCommon', 'IsExternal')?.value === true),
];
const isMarkedAsGroup = mark((space) => space.enumeration('CompositionType') === 'COMPLEX');

/** The spaces that are rooms, in file order: no outdoor spaces, gross areas or groups of other spaces. */
export function roomsOf(dataset: Dataset, settings: SpaceSettings): Instance[] {
  return dataset.models
    .flatMap((model) => model.ofClass('IfcSpace'))
    .filter((space) => isRoom(space, dataset, settings));
}

export function isRoom(space: Instance, _dataset: Dataset, settings: SpaceSettings): boolean {
  const name = nameOf(space);
  const use = useInName(name, settings);
  return !(
    settings.notRooms.includes(predefinedTypeOf(space) ?? 'NOTDEFINED') ||
    partsOf(space).some((part) => part.isA('IfcSpace')) ||
    isMarkedAsGroup(space, settings) ||
    hasWord(name, settings.grossNames) ||
    EXTERNAL_MARKS.some((isMarked) => isMarked(space, settings)) ||
    settings.outdoorNames.some((entry) => entry === use || fitsWildcard(name.toLowerCase(), entry.toLowerCase()))
  );
}
