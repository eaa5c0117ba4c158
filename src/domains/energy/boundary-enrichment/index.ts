import { types, Unknown, type Registry } from '../../../../engine/index.js';
import { loadBooleans } from '../../../geometry/manifold.js';
import { rounded } from '../../../geometry/math/surface.js';
import type { Dataset } from '../../../ifc/dataset.js';
import type { Instance } from '../../../ifc/instance.js';
import { editing } from '../../../ifc/edit/index.js';
import { isRoom } from './fabric.js';
import { holdsLinks } from './form.js';
import { linkBoundary } from './link.js';
import { plannedFor } from './plan.js';
import { flawOf, SETTINGS, type Settings } from './settings.js';
import { writeBoundaries } from './write.js';

const settings = ['geometry', SETTINGS.name];

/** The facts and actions that make and link second-level space boundaries. */
export function registerBoundaryEnrichment(registry: Registry<Dataset>): void {
  registry.addSettings(SETTINGS);
  registry.addFact<Instance, Settings>({
    name: 'isBoundedRoom',
    on: ['IfcSpace'],
    type: types.boolean,
    description: 'Whether it is a room that takes boundaries: no outdoor space, gross area or group of other spaces.',
    settings,
    read: isRoom,
  });
  registry.addFact<Instance, Settings>({
    name: 'hasClosedShape',
    on: ['IfcSpace'],
    type: types.boolean,
    description: 'Whether a room has a body without holes in its surface.',
    settings,
    async read(space, options) {
      const planned = await plannedFor(space, options);
      return planned instanceof Unknown ? planned : planned.length > 0;
    },
  });
  registry.addFact<Instance, Settings>({
    name: 'openArea',
    on: ['IfcSpace'],
    type: types.quantity('m2'),
    description: "The area of a room's hull that meets neither an element nor another room.",
    settings,
    async read(space, options) {
      const planned = await plannedFor(space, options);
      if (planned instanceof Unknown) return planned;
      return rounded(planned.reduce((sum, { isOpen, region }) => (isOpen ? sum + region.area : sum), 0));
    },
  });
  registry.addFact<Instance>({
    name: 'canHoldLinks',
    on: ['IfcRelSpaceBoundary'],
    type: types.boolean,
    description: 'Whether its schema has corresponding and parent boundaries, as IFC4 and later do.',
    read: ({ model }) => holdsLinks(model),
  });

  registry.addAction<Instance, Settings & { replace: boolean }>({
    name: 'makeBoundaries',
    on: ['IfcSpace'],
    description: 'Adds the second-level boundaries that the geometry gives a room.',
    settings,
    options: { replace: { type: types.boolean, default: 'false', description: 'Remove the boundaries that it has.' } },
    provides: { boundariesMade: types.number },
    run: (space, options, { input, rule }) =>
      editing(input, async () => {
        const planned = await plannedFor(space, options);
        if (planned instanceof Unknown) return planned;
        return writeBoundaries(space, planned, options.replace, rule) ?? { boundariesMade: planned.length };
      }),
  });
  registry.addAction<Instance, Settings>({
    name: 'linkBoundary',
    on: ['IfcRelSpaceBoundary'],
    description: 'Makes it an IfcRelSpaceBoundary2ndLevel, and adds its missing corresponding and parent links.',
    settings,
    provides: { missingLink: types.choice('corresponding', 'parent') },
    run: (boundary, options, { input, rule }) =>
      editing(input, async () => {
        await loadBooleans();
        const flaw = flawOf(options);
        return flaw ? new Unknown(flaw) : { missingLink: linkBoundary(boundary, options, rule) };
      }),
  });
}
