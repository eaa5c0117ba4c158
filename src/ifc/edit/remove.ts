import { idsIn } from './arguments.js';
import type { Draft } from './draft.js';
import type { Target } from './types.js';

/** These decorate what they refer to, so they do not keep it in the file. */
const DECORATIONS = ['IfcStyledItem', 'IfcPresentationLayerAssignment'];

/** These mean something even when nothing refers to them. */
const INDEPENDENT = [
  'IfcObjectDefinition',
  'IfcRelationship',
  'IfcRepresentationContext',
  'IfcMaterial',
  'IfcOwnerHistory',
];

/** Removes an instance, the references to it, whatever cannot be without it, and what only these used. */
export function remove(draft: Draft, target: Target): void {
  const doomed = [target];
  for (const current of doomed) {
    if (draft.removed.has(current)) continue;
    const used = draft.content(current).values.flatMap(idsIn);
    const users = new Set(draft.users(current));
    const isHostLink = draft.isA(current, 'IfcRelVoidsElement') || draft.isA(current, 'IfcRelProjectsElement');
    draft.drop(current);
    for (const user of users) if (user !== current && !release(draft, user, current)) doomed.push(user);
    for (const id of new Set(used)) {
      const part = draft.byId(id);
      // An opening or projection cannot be without its host.
      const isOrphan = part && isHostLink && draft.isA(part, 'IfcFeatureElement');
      if (part && (isOrphan || isUnused(draft, part))) doomed.push(part);
    }
  }
}

export function removeIfUnused(draft: Draft, target: Target): void {
  if (isUnused(draft, target)) remove(draft, target);
}

/** Takes a member out of a relationship, which goes with its last one. */
export function leave(draft: Draft, relationship: Target, attribute: string, member: Target): void {
  const rest = draft.many(relationship, attribute).filter((other) => other !== member);
  if (rest.length === 0) return draft.drop(relationship);
  draft.setList(
    relationship,
    attribute,
    rest.map(({ id }) => id),
  );
}

function isUnused(draft: Draft, target: Target): boolean {
  if (!target.entity || INDEPENDENT.some((name) => draft.isA(target, name))) return false;
  for (const user of draft.users(target)) if (!DECORATIONS.some((name) => draft.isA(user, name))) return false;
  return true;
}

/** Clears the user's references to what is gone; false if it cannot do without them. */
function release(draft: Draft, user: Target, gone: Target): boolean {
  if (draft.isA(user, 'IfcStyledItem')) return false;
  for (const { name, index, optional, type } of draft.entityOf(user).attributes) {
    const ids = idsIn(draft.content(user).values[index]);
    if (!ids.includes(gone.id)) continue;
    const rest = ids.filter((id) => id !== gone.id);
    const isEnough = type.kind === 'aggregate' && type.of.kind !== 'aggregate' && rest.length >= Math.max(type.min, 1);
    if (!isEnough && !optional) return false;
    draft.setList(user, name, isEnough ? rest : []);
  }
  return true;
}
