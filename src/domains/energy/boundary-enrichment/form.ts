import { Unknown, type IfcModel, type Instance } from '../../../public/core.js';
import { boxContains, faceIn, grown, surfaceOfBoundary } from '../../../public/geometry.js';
import { isVirtual, ROUNDING } from '../../../public/building.js';
import { sideOf, typeOf, type Boundary } from './part.js';

export const LINKED_CLASS = 'IfcRelSpaceBoundary2ndLevel';

export const holdsLinks = (model: IfcModel): boolean => model.schema.entity(LINKED_CLASS) !== undefined;

/** How a boundary is written in the schema of its model. */
export interface Form {
  readonly className: string;
  readonly element: Instance | undefined;
  readonly texts: Readonly<Record<string, string>>;
}

export function formOf(boundary: Boundary): Form {
  const { room, element } = boundary;
  const side = sideOf(boundary);
  // IFC2X3 has no EXTERNAL_EARTH, and lets no virtual boundary name an opening.
  const isOld = !holdsLinks(room.model);
  const lacksSide = isOld && side === 'EXTERNAL_EARTH';
  return {
    className: isOld ? 'IfcRelSpaceBoundary' : LINKED_CLASS,
    element: isOld && isVirtual(boundary) ? undefined : element,
    texts: {
      Name: '2ndLevel',
      Description: lacksSide ? `${typeOf(boundary)} ${side}` : typeOf(boundary),
      PhysicalOrVirtualBoundary: isVirtual(boundary) ? 'VIRTUAL' : 'PHYSICAL',
      InternalOrExternalBoundary: lacksSide ? 'EXTERNAL' : side,
    },
  };
}

/** Whether a boundary of the file is what would be written for a planned one. */
export function isWrittenAs(present: Instance, planned: Boundary): boolean {
  const { className, element, texts } = formOf(planned);
  const named = present.one('RelatedBuildingElement');
  if (present.className !== className || (named?.isA('IfcVirtualElement') ? undefined : named) !== element)
    return false;
  if (Object.entries(texts).some(([name, text]) => (present.text(name) ?? present.enumeration(name)) !== text))
    return false;
  const faces = surfaceOfBoundary(present);
  if (faces instanceof Unknown || faces.length !== 1) return false;
  const [{ box, region }, wanted] = [faces[0], faceIn(planned.plane, planned.region)];
  return (
    boxContains(grown(box, ROUNDING), wanted.box) &&
    boxContains(grown(wanted.box, ROUNDING), box) &&
    Math.abs(region.area - wanted.region.area) < ROUNDING * Math.max(1, region.area)
  );
}
