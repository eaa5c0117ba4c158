import type { Instance } from '../instance.js';
import { findUpwards, follow, reversed, unique, type Link } from './links.js';

const WHOLE: Link = ['IfcRelAggregates', 'RelatedObjects', 'RelatingObject'];
const NEST: Link = ['IfcRelNests', 'RelatedObjects', 'RelatingObject'];
const CONTAINER: Link = ['IfcRelContainedInSpatialStructure', 'RelatedElements', 'RelatingStructure'];
const REFERENCE: Link = ['IfcRelReferencedInSpatialStructure', 'RelatedElements', 'RelatingStructure'];
const OPENING: Link = ['IfcRelVoidsElement', 'RelatingBuildingElement', 'RelatedOpeningElement'];
const FILLING: Link = ['IfcRelFillsElement', 'RelatingOpeningElement', 'RelatedBuildingElement'];
const GROUP: Link = ['IfcRelAssignsToGroup', 'RelatedObjects', 'RelatingGroup'];

export const wholeOf = (part: Instance): Instance | undefined => follow(part, WHOLE)[0];
export const partsOf = (whole: Instance): Instance[] => follow(whole, reversed(WHOLE));
export const nestedIn = (nested: Instance): Instance | undefined => follow(nested, NEST)[0];
export const nestedOf = (host: Instance): Instance[] => follow(host, reversed(NEST));
export const referencedIn = (element: Instance): Instance[] => follow(element, REFERENCE);
export const openingsOf = (host: Instance): Instance[] => follow(host, OPENING);
export const groupsOf = (member: Instance): Instance[] => follow(member, GROUP);
export const membersOf = (group: Instance): Instance[] => follow(group, reversed(GROUP));

/** The elements that a spatial element contains directly. */
export const contentsOf = (container: Instance): Instance[] => follow(container, reversed(CONTAINER));

/** What fills an opening, or any opening of a host. */
export function fillingsOf(instance: Instance): Instance[] {
  return unique([instance, ...openingsOf(instance)].flatMap((opening) => follow(opening, FILLING)));
}

/** The element that an opening is cut into, or that a door or window sits in. */
export function hostOf(instance: Instance): Instance | undefined {
  const openings = [instance, ...follow(instance, reversed(FILLING))];
  return openings.flatMap((opening) => follow(opening, reversed(OPENING)))[0];
}

const isSpatial = (instance: Instance): boolean =>
  instance.isA('IfcSpatialStructureElement') || instance.isA('IfcSpatialElement');

function parentOf(instance: Instance): Instance | undefined {
  return follow(instance, CONTAINER)[0] ?? wholeOf(instance) ?? hostOf(instance) ?? nestedIn(instance);
}

/** The nearest spatial element around an instance: its own container, else that of its whole, host or nest. */
export function containerOf(instance: Instance): Instance | undefined {
  return findUpwards(parentOf(instance), parentOf, (above) =>
    above !== instance && isSpatial(above) ? above : undefined,
  );
}

/** All on the way up share the answer, so that a long chain or a circle is walked once, not once for each link. */
function enclosing(className: string): (instance: Instance) => Instance | undefined {
  const known = new WeakMap<Instance, Instance | null>();
  return (instance) => {
    const passed: Instance[] = [];
    const found = findUpwards(instance, parentOf, (above) => {
      passed.push(above);
      return above.isA(className) ? above : known.get(above);
    });
    for (const link of passed) known.set(link, found ?? null);
    return found ?? undefined;
  };
}

/** The storey that an instance lies in, at any depth. A storey lies in itself. */
export const storeyOf = enclosing('IfcBuildingStorey');

/** The building that an instance lies in, at any depth. A building lies in itself. */
export const buildingOf = enclosing('IfcBuilding');
