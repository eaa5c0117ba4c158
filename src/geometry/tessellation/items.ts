import { groupBy, phrase, Unknown } from '../../../engine/index.js';
import type { Instance } from '../../ifc/instance.js';
import type { IfcModel } from '../../ifc/model.js';
import { ShapeMemory } from '../../ifc/shape-memory.js';
import { meshFromArrays } from '../mesh/mesh.js';
import type { RepairedMesh } from '../mesh/repair.js';
import { extractItems } from './extract.js';
import { Tessellator } from './tessellator.js';

export const tessellator = new Tessellator();

/** Items whose faces the modeller gave one by one. A hole in any other item is the tessellator's doing. */
const GIVEN_BY_FACES = [
  'IfcManifoldSolidBrep',
  'IfcTessellatedItem',
  'IfcShellBasedSurfaceModel',
  'IfcFaceBasedSurfaceModel',
  'IfcSurface',
];

/** web-ifc holds all of a batch in memory, and never gives memory back. */
const LARGEST_BATCH = 500;

const meshes = new ShapeMemory<readonly RepairedMesh[] | Unknown>();

/** The batch that each item went into, so that callers who overlap mesh it once and all wait for it. */
const batches = new WeakMap<Instance, Promise<void>>();

const meshedModels = new WeakSet<IfcModel>();

/** Whether anything has asked for shapes of this model. */
export const wasMeshed = (model: IfcModel): boolean => meshedModels.has(model);

/** An item's meshes in its own coordinates, in metres. Only `shapesOf` may call this, since it has awaited them. */
export function meshesOfItem(item: Instance): readonly RepairedMesh[] | Unknown {
  const own = meshes.get(item);
  if (!own) throw new Error(`#${item.id} is read before it is meshed`);
  return own;
}

/** Meshes the representation items that have not been meshed yet. */
export async function meshItems(items: Iterable<Instance>, timeLimit: number): Promise<void> {
  const all = [...new Set(items)];
  const wanted = all.filter((item) => !batches.has(item) && !meshes.get(item));
  for (const [model, own] of groupBy(wanted, (item) => item.model)) {
    meshedModels.add(model);
    for (let start = 0; start < own.length; start += LARGEST_BATCH) {
      const part = own.slice(start, start + LARGEST_BATCH);
      const batch = meshBatch(model, part, timeLimit);
      for (const item of part) batches.set(item, batch);
    }
  }
  await Promise.all(new Set(all.map((item) => batches.get(item))));
}

async function meshBatch(model: IfcModel, own: readonly Instance[], timeLimit: number): Promise<void> {
  tessellator.warmUp();
  const { content, products } = extractItems(model, own);
  const jobs = own.flatMap((item, index) => {
    const id = products[index];
    if (id instanceof Unknown) meshes.set(item, id);
    return id instanceof Unknown
      ? []
      : { item, id, fillsHoles: !GIVEN_BY_FACES.some((className) => item.isA(className)) };
  });
  const outcomes = await tessellator.mesh(
    { content, products: jobs.map(({ id, fillsHoles }) => ({ id, fillsHoles })) },
    timeLimit,
  );
  outcomes.forEach((outcome, index) => {
    const { item } = jobs[index];
    if (outcome instanceof Unknown) meshes.set(item, outcome);
    else if (outcome.length === 0)
      meshes.set(item, new Unknown(phrase`the tessellator gave no mesh for its ${item.className}`));
    else
      meshes.set(
        item,
        // The worker's numbers for them mean nothing in this thread.
        outcome.map(({ mesh, isClosed }) => ({ mesh: meshFromArrays(mesh.positions, mesh.indices), isClosed })),
      );
  });
}
