// Nine in ten instances of a large model are the faces, loops and points of its shapes. They are read once, so they
// are decoded without an Instance, which the model would keep. Anything unusual is left to the general reader.
import type { Instance } from '../../ifc/instance.js';
import type { IfcModel } from '../../ifc/model.js';
import { unitsOf } from '../../ifc/view/index.js';
import { StepEnum, StepRef, type StepValue } from '../../step/values.js';
import type { Vector } from '../math/vector.js';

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
export function plainLoopsOf({ model, row, className }: Instance): PlainLoop[] | undefined {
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
export function plainPointAt(model: IfcModel, row: number): Vector | undefined {
  const coordinates = listAt(model, row);
  const { 0: x, 1: y, 2: z } = coordinates;
  if (coordinates.length !== 3 || typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number')
    return undefined;
  const { lengthFactor } = unitsOf(model);
  return Number.isFinite((x + y + z) * lengthFactor)
    ? [x * lengthFactor, y * lengthFactor, z * lengthFactor]
    : undefined;
}
