import type { Format } from '../../../public/core.js';

export const ERROR_FORMATS: readonly Format[] = [
  {
    name: 'ged-xml',
    label: 'Geometry errors',
    description: 'As XML, from the ruleset beps-geometry.',
    endings: ['.xml'],
    write: async (report) => (await import('./ged-xml.js')).formatGedXml(report),
  },
  {
    name: 'obj',
    label: 'Geometry errors in 3D',
    description: 'As OBJ, from the ruleset beps-geometry.',
    endings: ['.obj'],
    write: async (report) => (await import('./obj.js')).formatObj(report),
  },
];
