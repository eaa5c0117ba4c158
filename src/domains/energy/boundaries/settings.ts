import { types, type SettingsDefinition } from '../../../../engine/index.js';
import type { GeometryOptions } from '../../../geometry/shape.js';
import type { Probe } from '../../../building/sight/behind.js';

export interface BoundarySettings extends GeometryOptions, Probe {
  readonly tolerance: number;
  readonly standoff: number;
  readonly narrowest: number;
  readonly outlook: number;
  readonly construction: readonly string[];
  readonly framed: readonly string[];
  readonly fillings: readonly string[];
}

const length = types.quantity('m');
const classes = types.listOf(types.className);

export const BOUNDARY_SETTINGS: SettingsDefinition = {
  name: 'boundaryGeometry',
  description: 'How the surfaces of space boundaries are measured.',
  options: {
    tolerance: { type: length, description: 'A boundary this near to a surface lies on it.' },
    standoff: { type: length, description: 'How far behind the face of its space a boundary may lie.' },
    narrowest: { type: length, description: 'Faulty strips that are narrower than this are left out.' },
    depth: { type: length, description: 'The thickest construction that is looked through.' },
    cavity: { type: length, description: 'The widest layer of air that still belongs to a construction.' },
    outlook: { type: length, description: 'Air is open where nothing lies ahead for this distance.' },
    construction: { type: classes, description: 'The elements that are looked through.' },
    fillings: { type: classes, description: 'Doors and windows. Those in no opening are looked through as boxes.' },
    framed: {
      type: classes,
      description: 'Other elements that count as filling their outline, as doors and windows do.',
    },
  },
};
