import { editing, types, Unknown, type Dataset, type Instance, type Registry } from '../../../public/core.js';
import { loadBooleans, rounded } from '../../../public/geometry.js';
import { enclosure, fabric, flawOfSettings, isRoom } from '../../../public/building.js';
import { holdsLinks } from './form.js';
import { boundaryPartners, linkBoundary } from './match.js';
import type { Boundary } from './part.js';
import { boundaryPlan, plannedFor } from './plan.js';
import type { Settings } from './settings.js';
import { writeBoundaries } from './write.js';

const analyses = [boundaryPlan];
const areaOf = (some: readonly Boundary[]): number => rounded(some.reduce((sum, { region }) => sum + region.area, 0));

/** The facts and actions that make and link second-level space boundaries. */
export function registerBoundaryEnrichment(registry: Registry<Dataset>): void {
  registry.addFact<Instance, Settings>({
    name: 'isBoundedRoom',
    on: ['IfcSpace'],
    type: types.boolean,
    description: 'Whether it is a room that takes boundaries: no outdoor space, gross area or group of other spaces.',
    analyses,
    read: (space, options, input) => isRoom(space, input, options),
  });
  registry.addFact<Instance, Settings>({
    name: 'hasClosedShape',
    on: ['IfcSpace'],
    type: types.boolean,
    description: 'Whether a room has a body without holes in its surface.',
    analyses,
    async read(space, options, input) {
      const planned = await plannedFor(space, input, options);
      return planned instanceof Unknown ? planned : planned.length > 0;
    },
  });
  registry.addFact<Instance, Settings>({
    name: 'openArea',
    on: ['IfcSpace'],
    type: types.quantity('m2'),
    description: "The area of a room's hull that meets neither an element nor another room.",
    analyses,
    async read(space, options, input) {
      const planned = await plannedFor(space, input, options);
      if (planned instanceof Unknown) return planned;
      const building = await enclosure.of(input, options);
      const doubt = planned.map((boundary) => building.doubtAbout(boundary)).find(Boolean);
      return doubt ?? areaOf(planned.filter(({ isOpen }) => isOpen));
    },
  });
  registry.addFact<Instance, Settings>({
    name: 'endsShortArea',
    on: ['IfcSpace'],
    type: types.quantity('m2'),
    description: "The area of a room's hull that has a gap between it and its element.",
    analyses,
    async read(space, options, input) {
      const planned = await plannedFor(space, input, options);
      return planned instanceof Unknown ? planned : areaOf(planned.filter(({ isShort, parent }) => isShort && !parent));
    },
  });
  registry.addFact<Instance, Settings>({
    name: 'volumeInSlabs',
    on: ['IfcSpace'],
    type: types.quantity('m3'),
    description: 'The volume by which a room is drawn into or through the slabs and roofs at which it ends.',
    analyses,
    async read(space, options, input) {
      const room = (await fabric.of(input, options)).rooms.get(space);
      return room && (room.solid === room.drawn ? 0 : rounded(room.drawn.volume - room.solid.volume));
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
    analyses,
    options: { replace: { type: types.boolean, default: 'false', description: 'Remove the boundaries that it has.' } },
    provides: { boundariesMade: types.number },
    run: (space, options, { input, rule }) =>
      editing(input, async () => {
        const planned = await plannedFor(space, input, options);
        if (planned instanceof Unknown) return planned;
        return writeBoundaries(space, planned, options.replace, rule) ?? { boundariesMade: planned.length };
      }),
  });
  registry.addAction<Instance, Settings>({
    name: 'linkBoundary',
    on: ['IfcRelSpaceBoundary'],
    description: 'Makes it an IfcRelSpaceBoundary2ndLevel, and adds its missing corresponding and parent links.',
    analyses: [boundaryPlan, boundaryPartners],
    provides: { missingLink: types.choice('corresponding', 'parent') },
    run: (boundary, options, { input, rule }) =>
      editing(input, async () => {
        await loadBooleans();
        return flawOfSettings(options, 'pairShare') ?? { missingLink: linkBoundary(boundary, options, rule) };
      }),
  });
}
