import { groupBy, Missing, Unknown } from '../../../../engine/index.js';
import { hullOf } from '../boundaries/survey.js';
import type { Shapes } from '../../../geometry/shape.js';
import type { Face } from '../../../geometry/solid/faces.js';
import { Solid } from '../../../geometry/solid/solid.js';
import type { Instance } from '../../../ifc/instance.js';
import type { IfcModel } from '../../../ifc/model.js';
import { cached } from '../../../ifc/view/cache.js';
import { partsOfFace } from './divide.js';
import { fabricOf } from './fabric.js';
import { innerBoundaries } from './inner.js';
import { paired } from './pair.js';
import { isVirtual, type Boundary } from './part.js';
import { flawOf, keyOf, type Settings } from './settings.js';

type Plan = ReadonlyMap<Instance, readonly Boundary[] | Unknown>;

const plans = cached<IfcModel, Map<string, Promise<Plan>>>(() => new Map());

/** The boundaries that the geometry gives a room, parents before their children. All rooms are worked out at once. */
export async function plannedFor(space: Instance, settings: Settings): Promise<readonly Boundary[] | Unknown> {
  const flaw = flawOf(settings);
  if (flaw) return new Unknown(flaw);
  const known = plans(space.model);
  const key = keyOf(settings);
  const plan = known.get(key) ?? makePlan(space.model, settings);
  known.set(key, plan);
  return (await plan).get(space) ?? new Unknown('it is no room');
}

async function makePlan(model: IfcModel, settings: Settings): Promise<Plan> {
  const fabric = await fabricOf(model, settings);
  const hulls = fabric.rooms.map((space) => ({ space, hull: closedHullOf(space, fabric.shapes) }));
  const parts = hulls.flatMap(({ space, hull }) =>
    hull instanceof Unknown ? [] : hull.flatMap((face) => partsOfFace(face, space, fabric)),
  );
  const outer = paired(parts, settings);
  const done = new Set<Boundary>();
  const inner = outer.flatMap((boundary) => {
    if (boundary.partner && done.has(boundary.partner)) return [];
    if (!isVirtual(boundary)) done.add(boundary);
    return innerBoundaries(boundary, fabric);
  });
  const bySpace = groupBy([...outer, ...inner], ({ space }) => space);
  return new Map(hulls.map(({ space, hull }) => [space, hull instanceof Unknown ? hull : (bySpace.get(space) ?? [])]));
}

/** No faces where the room has no body or an open one, which is a finding; an Unknown where meshing failed. */
function closedHullOf(space: Instance, shapes: Shapes): readonly Face[] | Unknown {
  const solid = shapes.solid(space);
  return solid instanceof Missing || (solid instanceof Solid && !solid.isClosed) ? [] : hullOf(space, shapes);
}
