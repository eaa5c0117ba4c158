import { editorOf, NewInstance, type Instance } from '../../../public/core.js';
import { isAnyOf } from '../../../public/building.js';
import { elementOf, spaceOf } from '../boundaries/survey.js';
import { LINKED_CLASS } from './form.js';
import { boundaryPartners, parentOf, passesHeatInside } from './match.js';
import type { Settings } from './settings.js';
import { virtualElement } from './virtual.js';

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
