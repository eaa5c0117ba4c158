// The enumeration values by which IFC names the kinds of segments.
import type { CantSegment, PlanSegment, ProfileSegment } from '../model.js';

export const PLAN_TYPES: Record<PlanSegment['kind'], string> = {
  line: 'LINE',
  arc: 'CIRCULARARC',
  clothoid: 'CLOTHOID',
  bloss: 'BLOSSCURVE',
  cosine: 'COSINECURVE',
  sine: 'SINECURVE',
  helmert: 'HELMERTCURVE',
  cubic: 'CUBIC',
  viennese: 'VIENNESEBEND',
};

export const PROFILE_TYPES: Record<ProfileSegment['kind'], string> = {
  line: 'CONSTANTGRADIENT',
  parabola: 'PARABOLICARC',
  arc: 'CIRCULARARC',
};

export const CANT_TYPES: Record<CantSegment['kind'], string> = {
  constant: 'CONSTANTCANT',
  linear: 'LINEARTRANSITION',
  bloss: 'BLOSSCURVE',
  cosine: 'COSINECURVE',
  sine: 'SINECURVE',
  helmert: 'HELMERTCURVE',
  viennese: 'VIENNESEBEND',
};

export const TRANSITION_TYPES_4X1: Partial<Record<PlanSegment['kind'], string>> = {
  clothoid: 'CLOTHOIDCURVE',
  bloss: 'BLOSSCURVE',
  cosine: 'COSINECURVE',
  sine: 'SINECURVE',
  cubic: 'CUBICPARABOLA',
};

/** A map conversion needs a named coordinate system, known or not. */
export const UNKNOWN_CRS = 'Unknown';
