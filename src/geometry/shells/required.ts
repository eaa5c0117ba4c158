import { phrase, type Text } from '../../../engine/index.js';
import type { Instance } from '../../ifc/instance.js';
import { pointOf } from '../ifc/placement.js';
import type { Vector } from '../math/vector.js';
import { UnreadableShell } from './shell.js';

export function unreadable(holder: Instance, attribute: Text): UnreadableShell {
  return new UnreadableShell(phrase`the ${attribute} of ${holder.label} in its shape cannot be read`);
}

export function requiredOne(holder: Instance, attribute: string): Instance {
  const found = holder.one(attribute);
  if (!found) throw unreadable(holder, attribute);
  return found;
}

/** Refuses a list with a dangling reference: reading the rest would show a hole that the modeller never made. */
export function requiredMany(holder: Instance, attribute: string): readonly Instance[] {
  const [written, found] = [holder.raw(attribute), holder.many(attribute)];
  if (!Array.isArray(written) || written.length !== found.length || found.length === 0)
    throw unreadable(holder, attribute);
  return found;
}

export function requiredList(holder: Instance, attribute: string): readonly unknown[] {
  const written = holder.raw(attribute);
  if (!Array.isArray(written) || written.length === 0) throw unreadable(holder, attribute);
  return written;
}

export function requiredPoint(point: Instance): Vector {
  const position = pointOf(point);
  if (!position?.every(Number.isFinite)) throw unreadable(point, 'Coordinates');
  return position;
}
