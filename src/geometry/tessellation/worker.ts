import { createRequire } from 'node:module';
import { parentPort } from 'node:worker_threads';
import type * as WebIfc from 'web-ifc';
import type { Transform } from '../math/transform.js';
import type { Vector } from '../math/vector.js';
import { meshFromVertices, transformed } from '../mesh/mesh.js';
import { repaired, type RepairedMesh } from '../mesh/repair.js';
import type { MeshReply, MeshRequest } from './tessellator.js';

/** Position and normal. */
const VALUES_PER_VERTEX = 6;
/** web-ifc's default of 12 makes a round column 5 % too small. */
const CIRCLE_SEGMENTS = 32;

// web-ifc reports trouble on the console. It comes back as a missing or open mesh, which the report names.
console.log = console.warn = console.error = (): void => undefined;

// An import would first scan its 6 MB of source for the names that it exports.
const { IfcAPI, LogLevel } = createRequire(import.meta.url)('web-ifc') as typeof WebIfc;
const api = new IfcAPI();
await api.Init(undefined, true);
api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);

const reply = (message: MeshReply): void => parentPort?.postMessage(message);

parentPort?.on('message', ({ content, products }: MeshRequest) => {
  const model = api.OpenModel(content, { CIRCLE_SEGMENTS, TAPE_SIZE: Math.max(2 ** 20, 2 * content.length) });
  if (model < 0) throw new Error('web-ifc refused the file');
  reply({ kind: 'opened' });
  for (const { id, fillsHoles } of products) reply({ kind: 'meshed', meshes: meshesOf(model, id, fillsHoles) });
  api.CloseModel(model);
});

function meshesOf(model: number, product: number, fillsHoles: boolean): RepairedMesh[] {
  const { geometries } = api.GetFlatMesh(model, product);
  const meshes: RepairedMesh[] = [];
  for (let index = 0; index < geometries.size(); index++) {
    const { geometryExpressID, flatTransformation } = geometries.get(index);
    const geometry = api.GetGeometry(model, geometryExpressID);
    const values = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
    const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
    geometry.delete();
    if (indices.length === 0 || !values.every(Number.isFinite)) continue;
    const raw = transformed(meshFromVertices(values, indices, VALUES_PER_VERTEX), zUp(flatTransformation));
    const result = repaired(raw, fillsHoles);
    if (result.mesh.indices.length > 0) meshes.push(result);
  }
  return meshes;
}

/** web-ifc's matrix is in double precision, column by column, and turns Z up into Y up. This turns it back. */
function zUp(matrix: readonly number[]): Transform {
  const column = (at: number): Vector => [matrix[at], -matrix[at + 2], matrix[at + 1]];
  return { x: column(0), y: column(4), z: column(8), origin: column(12) };
}
