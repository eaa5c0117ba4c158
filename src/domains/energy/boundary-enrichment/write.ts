import { cached, editorOf, Unknown, type Editor, type Instance, type Target } from '../../../public/core.js';
import {
  placementOf,
  rounded,
  roundedPoint,
  toLocal,
  type Frame,
  type Ring,
  type Vector,
} from '../../../public/geometry.js';
import { formOf, holdsLinks, isWrittenAs } from './form.js';
import { sideOf, typeOf, type Boundary } from './part.js';

/** What the rooms so far have added, for their neighbours to refer to. */
const writtenBy = cached<Editor, Map<Boundary, Target>>(() => new Map());
const removedBy = cached<Editor, Set<Instance>>(() => new Set());

/** Adds a room's boundaries. With `replace` they take the place of its own, unless those are just the same. */
export function writeBoundaries(
  space: Instance,
  planned: readonly Boundary[],
  replace: boolean,
  origin: string,
): Unknown | undefined {
  // A room that can get none keeps what it has.
  if (planned.length === 0) return undefined;
  const placement = placementOf(space);
  if (placement instanceof Unknown) return placement;
  const editor = editorOf(space.model);
  const present = space.many('BoundedBy');
  if (present.length === planned.length && present.every((own, index) => isWrittenAs(own, planned[index])))
    return undefined;
  for (const boundary of replace ? present : []) removeBoundary(editor, boundary, origin);

  const boundaries = writtenBy(editor);
  const isLinked = holdsLinks(space.model);
  planned.forEach((boundary, index) => {
    const { className, element, texts } = formOf(boundary);
    const [parent, partner] = [boundary.parent, boundary.partner].map((other) =>
      other && isLinked ? boundaries.get(other) : undefined,
    );
    const attributes = {
      ...texts,
      RelatingSpace: space,
      RelatedBuildingElement: element ?? (isLinked ? virtualElement(editor, space, boundary.partner?.room) : undefined),
      ConnectionGeometry: addSurface(editor, boundary, placement),
      ParentBoundary: parent,
      CorrespondingBoundary: partner,
    };
    const added = editor.add(className, attributes, `${identityOf(space)} ${index}`);
    boundaries.set(boundary, added);
    if (partner) editor.update(partner, { CorrespondingBoundary: added });
    const detail = `${typeOf(boundary)} ${sideOf(boundary)}, ${element?.label ?? 'virtual'}`;
    editor.report({ what: 'second-level boundary', element: space, detail, origin });
  });
  return undefined;
}

function removeBoundary(editor: Editor, boundary: Instance, origin: string): void {
  const removed = removedBy(editor);
  editor.remove(boundary);
  removed.add(boundary);
  editor.report({ what: 'space boundary', element: boundary, origin, effect: 'removed' });
  const element = boundary.one('RelatedBuildingElement');
  if (element && isOwnVirtualElement(element) && element.many('ProvidesBoundaries').every((own) => removed.has(own)))
    editor.remove(element);
}

/** The connection geometry of a boundary, in the placement of its space. Its normal points out of the space. */
function addSurface(editor: Editor, { plane, region }: Boundary, placement: Frame): Target {
  const turned: Frame = { ...placement, origin: [0, 0, 0] };
  const direction = (axis: Vector): Target =>
    editor.add('IfcDirection', {
      DirectionRatios: toLocal(turned, axis).map((ratio) => Math.round(ratio * 1e10) / 1e10 + 0),
    });
  const position = editor.add('IfcAxis2Placement3D', {
    Location: editor.add('IfcCartesianPoint', { Coordinates: roundedPoint(toLocal(placement, plane.origin)) }),
    Axis: direction(plane.z),
    RefDirection: direction(plane.x),
  });
  const curve = (ring: Ring): Target => {
    const points = ring.map(([x, y]) => editor.add('IfcCartesianPoint', { Coordinates: [rounded(x), rounded(y)] }));
    return editor.add('IfcPolyline', { Points: [...points, points[0]] });
  };
  const [outline, ...holes] = region.rings.map(curve);
  const surface = editor.add('IfcCurveBoundedPlane', {
    BasisSurface: editor.add('IfcPlane', { Position: position }),
    OuterBoundary: outline,
    InnerBoundaries: holes,
  });
  return editor.add('IfcConnectionSurfaceGeometry', { SurfaceOnRelatingElement: surface });
}

const MARK = 'Added by ifcrules for virtual space boundaries';

const addedBy = cached<Editor, Map<string, Target>>(() => new Map());

/** What names a space in the seed of a GlobalId. */
const identityOf = (space: Instance): string => space.text('GlobalId') ?? `#${space.id}`;

/** From IFC4 on, every boundary names an element. Two rooms share one. */
export function virtualElement(editor: Editor, space: Instance, neighbour: Instance = space): Target {
  const added = addedBy(editor);
  const seed = [space, neighbour].map(identityOf).sort().join(' ');
  const element =
    added.get(seed) ?? editor.add('IfcVirtualElement', { Name: 'Virtual boundary', Description: MARK }, seed);
  added.set(seed, element);
  return element;
}

/** Whether it was made here, so that it goes when its boundaries do. */
const isOwnVirtualElement = (element: Instance): boolean => element.text('Description') === MARK;
