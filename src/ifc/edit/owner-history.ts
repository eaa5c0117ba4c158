import { addOwnerHistory } from '../builder/owner-history.js';
import { cached } from '../view/cache.js';
import type { Draft } from './draft.js';
import type { Target } from './types.js';

/** IFC2X3 demands one. The project's is used, since a new one would bring the time of day into the file. */
export const ownerHistoryFor = cached((draft: Draft): Target => {
  const { model } = draft;
  const existing = model.ofClass('IfcProject').at(0)?.one('OwnerHistory') ?? model.ofClass('IfcOwnerHistory').at(0);
  return existing?.isA('IfcOwnerHistory') ? existing : addOwnerHistory<Target>(draft, 'ifcrules enrich');
});
