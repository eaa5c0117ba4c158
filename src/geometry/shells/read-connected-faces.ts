import type { Instance } from '../../ifc/instance.js';
import type { IfcModel } from '../../ifc/model.js';
import { norm, type Vector } from '../math/vector.js';
import { courseOf } from './edge-curves.js';
import { flatFace } from './flat-face.js';
import { plainLoopsOf, plainPointAt } from './plain-face.js';
import { requiredMany, requiredOne, requiredPoint } from './required.js';
import { loopVector, type Face, type Shell } from './shell.js';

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

  face(face: Instance): Face {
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
