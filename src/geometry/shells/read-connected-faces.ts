import type { Instance } from '../../ifc/instance.js';
import type { IfcModel } from '../../ifc/model.js';
import { unitsOf } from '../../ifc/view/index.js';
import { StepEnum, StepRef, type StepValue } from '../../step/values.js';
import { norm, type Vector } from '../math/vector.js';
import { courseOf } from './edge-curves.js';
import { flatFace, loopVector, requiredMany, requiredOne, requiredPoint, type ShellFace, type Shell } from './shell.js';

/** Reads an IfcConnectedFaceSet, such as an open or closed shell, whose loops list either points or edges. */
export function readConnectedFaces(faceSet: Instance, role: Pick<Shell, 'claimsClosed' | 'isVoid'>): Shell {
  const reader = new FaceReader(faceSet.model);
  const faces = requiredMany(faceSet, 'CfsFaces').map((face) => reader.face(face));
  return { points: reader.points, faces, isFlat: reader.isFlat, ...role };
}

class FaceReader {
  readonly points: Vector[] = [];
  isFlat = true;
  readonly #indexOfRow = new Map<number, number>();
  /** Each edge is traced once, so faces that share an edge share its points. */
  readonly #pathOfEdge = new Map<Instance, number[]>();

  constructor(private readonly model: IfcModel) {}

  face(face: Instance): ShellFace {
    const plain = plainLoopsOf(face)?.map(({ rows, isReversed }) => {
      const loop = rows.map((row) => this.#pointAt(row));
      return isReversed ? loop.reverse() : loop;
    });
    const isPlane = plain !== undefined || (face.one('FaceSurface')?.isA('IfcPlane') ?? true);
    this.isFlat &&= isPlane;
    const loops =
      plain ??
      requiredMany(face, 'Bounds').map((bound) => {
        const loop = this.#loop(requiredOne(bound, 'Bound'));
        return bound.enumeration('Orientation') === 'F' ? loop.reverse() : loop;
      });
    if (loops.length === 1) return { outer: loops[0], inner: [] };
    // IfcFaceOuterBound is optional, and some exporters put it on every loop; size always tells.
    const areas = loops.map((loop) => norm(loopVector(this.points, loop)));
    const [outer] = loops.splice(areas.indexOf(areas.reduce((a, b) => Math.max(a, b))), 1);
    return isPlane ? flatFace(this.points, outer, loops) : { outer, inner: loops };
  }

  #loop(loop: Instance): number[] {
    if (loop.isA('IfcVertexLoop')) return [this.#vertex(loop, 'LoopVertex')];
    if (!loop.isA('IfcEdgeLoop')) return requiredMany(loop, 'Polygon').map((point) => this.#point(point));
    const corners: number[] = [];
    for (const oriented of requiredMany(loop, 'EdgeList')) {
      const path = this.#path(requiredOne(oriented, 'EdgeElement'));
      for (const index of oriented.enumeration('Orientation') === 'F' ? path.toReversed() : path) {
        if (index !== corners.at(-1)) corners.push(index);
      }
    }
    if (corners.length > 1 && corners[0] === corners.at(-1)) corners.pop();
    return corners;
  }

  #path(edge: Instance): number[] {
    let path = this.#pathOfEdge.get(edge);
    if (!path) {
      const [start, end] = [this.#vertex(edge, 'EdgeStart'), this.#vertex(edge, 'EdgeEnd')];
      const { between, isCurved } = courseOf(edge, this.points[start], this.points[end]);
      this.isFlat &&= !isCurved;
      path = [start, ...between.map((point) => this.points.push(point) - 1), end];
      this.#pathOfEdge.set(edge, path);
    }
    return path;
  }

  #vertex(holder: Instance, attribute: string): number {
    return this.#point(requiredOne(requiredOne(holder, attribute), 'VertexGeometry'));
  }

  #point(point: Instance): number {
    return this.#indexOfRow.get(point.row) ?? this.#add(point.row, requiredPoint(point));
  }

  /** For a row that is known to hold an IfcCartesianPoint. */
  #pointAt(row: number): number {
    const { model } = this;
    return this.#indexOfRow.get(row) ?? this.#add(row, plainPointAt(model, row) ?? requiredPoint(model.atRow(row)));
  }

  #add(row: number, point: Vector): number {
    this.#indexOfRow.set(row, this.points.length);
    return this.points.push(point) - 1;
  }
}

// Nine in ten instances of a large model are the faces, loops and points of its shapes. They are read once, so they
// are decoded without an Instance, which the model would keep. Anything unusual is left to the general reader.

/** -1 unless the value refers to an instance of one of the classes. */
function rowOf(model: IfcModel, value: StepValue, className: string, otherName = className): number {
  const row = value instanceof StepRef ? model.step.ids.rowOf(value.id) : -1;
  const name = row < 0 ? undefined : model.entityOfType[model.step.rows.types[row]]?.name;
  return name === className || name === otherName ? row : -1;
}

function argumentsAt({ step }: IfcModel, row: number): StepValue[] {
  const values = row < 0 ? undefined : step.decode(row);
  return Array.isArray(values) ? values : [];
}

function listAt(model: IfcModel, row: number): StepValue[] {
  const list = argumentsAt(model, row)[0];
  return Array.isArray(list) ? list : [];
}

/** A loop of an IfcFace, as the rows of its points in the order written. */
export interface PlainLoop {
  readonly rows: number[];
  readonly isReversed: boolean;
}

/** Undefined unless this is a sound IfcFace that polygons bound. */
function plainLoopsOf({ model, row, className }: Instance): PlainLoop[] | undefined {
  if (className !== 'IfcFace') return undefined;
  const loops: PlainLoop[] = [];
  for (const bound of listAt(model, row)) {
    const { 0: loop, 1: sense } = argumentsAt(model, rowOf(model, bound, 'IfcFaceOuterBound', 'IfcFaceBound'));
    const rows: number[] = [];
    for (const point of listAt(model, rowOf(model, loop, 'IfcPolyLoop')))
      rows.push(rowOf(model, point, 'IfcCartesianPoint'));
    if (rows.length === 0 || rows.includes(-1) || !(sense instanceof StepEnum)) return undefined;
    loops.push({ rows, isReversed: sense.name === 'F' });
  }
  return loops.length > 0 ? loops : undefined;
}

/** The IfcCartesianPoint in a row, in metres; undefined unless it has three finite coordinates. */
function plainPointAt(model: IfcModel, row: number): Vector | undefined {
  const coordinates = listAt(model, row);
  const { 0: x, 1: y, 2: z } = coordinates;
  if (coordinates.length !== 3 || typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number')
    return undefined;
  const { lengthFactor } = unitsOf(model);
  return Number.isFinite((x + y + z) * lengthFactor)
    ? [x * lengthFactor, y * lengthFactor, z * lengthFactor]
    : undefined;
}
