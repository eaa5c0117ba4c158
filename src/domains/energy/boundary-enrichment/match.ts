import { ENCLOSURE_SETTINGS, FABRIC_SETTINGS, isAnyOf, outlineOf, split } from '../../../public/building.js';
import {
  defineAnalysis,
  editorOf,
  hostOf,
  instancesOf,
  NewInstance,
  Unknown,
  type IfcModel,
  type Instance,
} from '../../../public/core.js';
import {
  areaOfFaces,
  areaVector,
  boxesMeet,
  boxOfBoxes,
  dot,
  innerPointOf,
  SpatialIndex,
  surfaceOfBoundary,
  toLocal,
  withWholes,
  type Box,
  type Face,
} from '../../../public/geometry.js';
import { elementOf, spaceOf } from '../boundaries/survey.js';
import { LINKED_CLASS } from './form.js';
import { ALIGNED } from './pair.js';
import { SETTINGS, type Settings } from './settings.js';
import { virtualElement } from './write.js';

interface Placed {
  readonly boundary: Instance;
  readonly faces: readonly Face[];
  readonly box: Box;
}

export function isSecondLevel(boundary: Instance): boolean {
  return (
    boundary.className === 'IfcRelSpaceBoundary2ndLevel' || /^(2nd|second).*level/i.test(boundary.text('Name') ?? '')
  );
}

function placed(boundary: Instance): Placed[] {
  const faces = surfaceOfBoundary(boundary);
  return faces instanceof Unknown ? [] : [{ boundary, faces, box: boxOfBoxes(faces.map(({ box }) => box)) }];
}

/** The share of one boundary that lies before the outline of another. Holes in that outline do not count. */
function shareBefore(own: Placed, other: Placed, reach: number): number {
  let covered = 0;
  for (const { plane, region } of own.faces) {
    const outlines = other.faces
      .filter((face) => Math.abs(dot(face.plane.z, plane.z)) > ALIGNED)
      .flatMap((face) => outlineOf(face, plane, [-reach, reach]))
      .filter((ring) => areaVector(ring)[2] > 0);
    covered += split(region, outlines)[0].area;
  }
  return covered / areaOfFaces(own.faces);
}

function isInsert(element: Instance | undefined, { fillings, panels }: Settings): element is Instance {
  return element !== undefined && isAnyOf(element, [...fillings, ...panels, 'IfcOpeningElement']);
}

/** The boundary of the same space that a door, window, panel or opening lies in; that of its host by preference. */
function parentOf(boundary: Instance, settings: Settings): Instance | undefined {
  const element = elementOf(boundary);
  const [own] = isInsert(element, settings) ? placed(boundary) : [];
  if (!element || !own) return undefined;
  const hosts = withWholes(hostOf(element) ?? element);
  const reach = settings.depth / 2;
  const candidates = (spaceOf(boundary)?.many('BoundedBy') ?? [])
    .filter((other) => isSecondLevel(other) && !isInsert(elementOf(other), settings))
    .flatMap(placed)
    .filter(({ box }) => boxesMeet(box, own.box, reach))
    .map((other) => ({ other: other.boundary, share: shareBefore(own, other, reach) }))
    .filter(({ share }) => share > 0.5)
    .sort((a, b) => b.share - a.share);
  const isOfHost = ({ other }: { other: Instance }): boolean => hosts.some((host) => host === elementOf(other));
  return (candidates.find(isOfHost) ?? candidates[0])?.other;
}

export const boundaryPartners = defineAnalysis({
  name: 'boundaryPartners',
  description: "The partners of a model's space boundaries, whether or not the file names them.",
  settings: [FABRIC_SETTINGS, ENCLOSURE_SETTINGS, SETTINGS],
  compute: partnersIn,
});

/** Pairs the internal boundaries that name no partner. Those on one element go first, then the nearest. */
function partnersIn(model: IfcModel, settings: Settings): Map<Instance, Instance> {
  const all = instancesOf(model, 'IfcRelSpaceBoundary').filter(isSecondLevel);
  const partners = new Map<Instance, Instance>();
  for (const boundary of all) {
    const named = boundary.one('CorrespondingBoundary');
    if (named) partners.set(named, boundary);
  }
  const single = all
    .filter(
      (boundary) => !boundary.raw('CorrespondingBoundary') && !partners.has(boundary) && passesHeatInside(boundary),
    )
    .flatMap(placed);
  const index = new SpatialIndex(single, ({ box }) => box);
  const matches = single.flatMap((a) =>
    index
      .near(a.box, settings.depth)
      .filter((b) => a.boundary.id < b.boundary.id && areOpposite(a, b, settings))
      .map((b) => ({
        a: a.boundary,
        b: b.boundary,
        rank: elementOf(a.boundary) === elementOf(b.boundary) ? 0 : 1,
        gap: Math.abs(toLocal(a.faces[0].plane, innerPointOf(b.faces[0]))[2]),
      })),
  );
  for (const { a, b } of matches.sort((x, y) => x.rank - y.rank || x.gap - y.gap)) {
    if (!partners.has(a) && !partners.has(b)) partners.set(a, b).set(b, a);
  }
  return partners;
}

function passesHeatInside(boundary: Instance): boolean {
  return (
    boundary.enumeration('InternalOrExternalBoundary') === 'INTERNAL' &&
    !/^(type )?2b\b/i.test(boundary.text('Description') ?? '')
  );
}

function areOpposite(a: Placed, b: Placed, settings: Settings): boolean {
  const [first, second] = [elementOf(a.boundary), elementOf(b.boundary)];
  const mustShareElement =
    spaceOf(a.boundary) === spaceOf(b.boundary) || isInsert(first, settings) || isInsert(second, settings);
  if (mustShareElement && first !== second) return false;
  return (
    shareBefore(a, b, settings.depth) >= settings.pairShare && shareBefore(b, a, settings.depth) >= settings.pairShare
  );
}

/** Gives a boundary the links that it lacks. Returns the kind of one that it needs, and that was not found. */
export function linkBoundary(boundary: Instance, settings: Settings, origin: string): string | undefined {
  const editor = editorOf(boundary.model);
  const promote = (plain: Instance): void => {
    const space = spaceOf(plain);
    // ArchiCAD leaves out the element of a virtual boundary, which the new class cannot do without.
    if (space && !plain.raw('RelatedBuildingElement') && plain.enumeration('PhysicalOrVirtualBoundary') === 'VIRTUAL')
      editor.update(plain, { RelatedBuildingElement: virtualElement(editor, space) });
    if (editor.changeClass(plain, LINKED_CLASS))
      editor.report({ what: 'boundary class', detail: LINKED_CLASS, element: plain, origin, effect: 'replaced' });
  };
  const link = (attribute: string, what: string, other: Instance | undefined): void => {
    const entity = boundary.model.schema.entity(LINKED_CLASS);
    if (!other || !entity) return;
    promote(other);
    // The instance as read keeps its old class, which the attribute refuses.
    editor.update(boundary, { [attribute]: new NewInstance(other.id, entity) });
    editor.report({ what, element: boundary, origin });
  };
  promote(boundary);

  const lacksPartner = passesHeatInside(boundary) && !boundary.raw('CorrespondingBoundary');
  const partner = lacksPartner ? boundaryPartners.of(boundary.model, settings).get(boundary) : undefined;
  link('CorrespondingBoundary', 'corresponding boundary', partner);
  const element = elementOf(boundary);
  const lacksParent =
    element && isAnyOf(element, [...settings.fillings, ...settings.panels]) && !boundary.raw('ParentBoundary');
  const parent = lacksParent ? parentOf(boundary, settings) : undefined;
  link('ParentBoundary', 'parent boundary', parent);

  if (lacksPartner && !partner) return 'corresponding';
  return lacksParent && !parent ? 'parent' : undefined;
}
