import { phrase, Unknown } from '../../../engine/index.js';
import type { Instance } from '../../ifc/instance.js';
import { cached } from '../../ifc/view/cache.js';
import { readConnectedFaces } from './read-connected-faces.js';
import { readFaceSet } from './read-face-set.js';
import { requiredMany, requiredOne, UnreadableShell, type Shell } from './shell.js';

/**
 * The shells that a representation item lists face by face; none for a swept solid or a primitive.
 * For a boolean result they are those of all its operands, uncut, and so not its shape.
 */
export const shellsOf = cached((item: Instance): Shell[] | Unknown => {
  try {
    return operandsOf(item).flatMap(ownShells);
  } catch (error) {
    if (error instanceof UnreadableShell) return new Unknown(error.phrase);
    throw error;
  }
});

/** The item and everything it is computed from. A set, since a boolean tree can be deep, shared or circular. */
function operandsOf(item: Instance): Instance[] {
  const found = new Set([item]);
  for (const next of found) {
    if (next.isA('IfcCsgSolid')) found.add(requiredOne(next, 'TreeRootExpression'));
    if (next.isA('IfcBooleanResult'))
      found.add(requiredOne(next, 'FirstOperand')).add(requiredOne(next, 'SecondOperand'));
  }
  return [...found];
}

function ownShells(item: Instance): Shell[] {
  if (item.broken || !item.isA('IfcRepresentationItem'))
    throw new UnreadableShell(phrase`${item.label} in its shape cannot be read`);
  if (item.isA('IfcTessellatedFaceSet')) return [readFaceSet(item)];
  if (item.isA('IfcManifoldSolidBrep')) {
    const voids = item.raw('Voids') ? requiredMany(item, 'Voids') : [];
    return [requiredOne(item, 'Outer'), ...voids].map((shell, index) =>
      readConnectedFaces(shell, { claimsClosed: true, isVoid: index > 0 }),
    );
  }
  return faceSetsOf(item).map((shell) =>
    readConnectedFaces(shell, { claimsClosed: shell.isA('IfcClosedShell'), isVoid: false }),
  );
}

function faceSetsOf(item: Instance): readonly Instance[] {
  if (item.isA('IfcShellBasedSurfaceModel')) return requiredMany(item, 'SbsmBoundary');
  if (item.isA('IfcFaceBasedSurfaceModel')) return requiredMany(item, 'FbsmFaces');
  return item.isA('IfcConnectedFaceSet') ? [item] : [];
}
