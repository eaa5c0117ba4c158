import { phrase, type IfcModel, type Instance, type StepValue } from '../../../public/core.js';
import { vectorFrom, type Frame } from '../../../public/geometry.js';
import type { Terrain } from '../model.js';
import { frameOfProduct } from './place.js';
import type { Reading } from './reading.js';
import { Row, rowsOfType } from './row.js';

/** Trees and boulders are geographic elements too, and their meshes are not ground. */
const OTHER_FEATURES = new Set(['VEGETATION', 'SOIL_BORING_POINT']);

const NETWORK = 'IfcTriangulatedIrregularNetwork';

const listOf = (value: StepValue | undefined): readonly StepValue[] => (Array.isArray(value) ? value : []);

/** The face sets of sites and geographic elements, and triangulated irregular networks wherever they are. */
export function readTerrains(reading: Reading): Terrain[] {
  const { model } = reading;
  const grounds = new Set([...model.ofClass('IfcSite'), ...model.ofClass('IfcGeographicElement')]);
  const hasNetworks = model.ofClass(NETWORK).length > 0;
  const products = new Set([
    ...grounds,
    ...(hasNetworks ? [...model.ofClass('IfcProduct'), ...draftProducts(model)] : []),
  ]);
  const terrains = [...products].flatMap((product) => {
    if (OTHER_FEATURES.has(product.enumeration('PredefinedType') ?? '')) return [];
    const row = new Row(product);
    const shapes = row.one(6)?.instance.many('Representations') ?? [];
    const items = new Set(shapes.flatMap((shape) => shape.many('Items')));
    const meshes = [...items].filter((item) => item.isA(grounds.has(product) ? 'IfcTriangulatedFaceSet' : NETWORK));
    if (meshes.length === 0) {
      if (grounds.has(product) && items.size > 0) {
        reading.notes.add(`the shape of ${product.label}, which is not a triangulated face set`);
      }
      return [];
    }
    const surface = new Surface(frameOfProduct(reading, product));
    for (const mesh of meshes) addMesh(reading, surface, mesh);
    return surface.toTerrain(row.text(2) ?? 'Terrain');
  });
  return terrains.filter(({ triangles }) => triangles.length > 0);
}

/** The instances of entities that only a draft of IFC had. */
const draftProducts = (model: IfcModel): Instance[] =>
  model.step.entityNames
    .filter((_, code) => !model.entityOfType[code])
    .flatMap((name) => rowsOfType(model, name.toUpperCase()).map(({ instance }) => instance));

function addMesh(reading: Reading, surface: Surface, mesh: Instance): void {
  const coordinates = listOf(mesh.one('Coordinates')?.raw('CoordList'));
  const indirection = listOf(mesh.raw('PnIndex'));
  const flags = listOf(mesh.raw('Flags'));
  const faces = listOf(mesh.raw('CoordIndex'));
  const welded = new Map<number, number>();
  const cornerOf = (written: StepValue): number => {
    const index = typeof written === 'number' && indirection.length > 0 ? indirection[written - 1] : written;
    if (typeof index !== 'number') return -1;
    let corner = welded.get(index);
    if (corner === undefined) {
      const values = listOf(coordinates[index - 1]);
      const point = values.length === 3 ? vectorFrom(values, reading.metres) : undefined;
      welded.set(index, (corner = point ? surface.addPoint(point) : -1));
    }
    return corner;
  };

  let broken = 0;
  faces.forEach((face, at) => {
    const flag = flags[at];
    // Negative flags mark holes and voids.
    if (typeof flag === 'number' && flag < 0) return;
    if (typeof flag === 'number' && flag > 0) reading.notes.add('the breaklines of terrain');
    const corners = listOf(face).map(cornerOf);
    if (corners.length !== 3 || corners.includes(-1)) broken++;
    else surface.addTriangle(corners);
  });
  if (broken > 0 || faces.length === 0) {
    const message = broken
      ? phrase`${mesh.label} has triangles without three readable corners (${broken}), which were left out`
      : phrase`${mesh.label} has no triangles that can be read`;
    reading.report({ kind: 'unreadable', message, line: mesh.line, id: mesh.id });
  }
}

/** Collects triangles, each point and each triangle once. */
class Surface {
  readonly #points: number[] = [];
  readonly #triangles: number[] = [];
  readonly #pointIndex = new Map<string, number>();
  readonly #known = new Set<string>();

  constructor(private readonly frame: Frame) {}

  addPoint([u, v, w]: readonly number[]): number {
    const key = `${u} ${v} ${w}`;
    let index = this.#pointIndex.get(key);
    if (index === undefined) {
      this.#pointIndex.set(key, (index = this.#pointIndex.size));
      const { origin, x, y, z } = this.frame;
      for (const axis of [0, 1, 2]) this.#points.push(origin[axis] + u * x[axis] + v * y[axis] + w * z[axis]);
    }
    return index;
  }

  addTriangle([a, b, c]: readonly number[]): void {
    const key = [a, b, c].sort((one, other) => one - other).join();
    if (a === b || b === c || a === c || this.#known.has(key)) return;
    this.#known.add(key);
    const along = (to: number, axis: number): number => this.#points[3 * to + axis] - this.#points[3 * a + axis];
    if (along(b, 0) * along(c, 1) < along(b, 1) * along(c, 0)) this.#triangles.push(a, c, b);
    else this.#triangles.push(a, b, c);
  }

  toTerrain(name: string): Terrain {
    return { name, points: Float64Array.from(this.#points), triangles: Uint32Array.from(this.#triangles) };
  }
}
