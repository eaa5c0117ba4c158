import type { Plugin } from '../ifc/dataset.js';

export const standardPlugin: Plugin = { name: 'standard', register: () => undefined };
