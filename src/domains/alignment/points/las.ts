import { ModelError } from '../../../public/core.js';

const AT = {
  minor: 25,
  start: 96,
  format: 104,
  stride: 105,
  count: 107,
  scales: 131,
  offsets: 155,
  bounds: 179,
  longCount: 247,
};
const SHORTEST_HEADER = 227;
const GROUND = 2;
const LAST_FORMAT = 10;

export const isLas = (bytes: Buffer): boolean => bytes.toString('latin1', 0, 4) === 'LASF';

/** x, y and z of each point in turn. Where some are classed as ground, trees and roofs are left out. */
export function readLas(bytes: Buffer, file: string): { points: Float64Array; notes: string[] } {
  const cutOff = new ModelError('cut-off', file, 'the point cloud is cut off. Copy or export it again.');
  if (bytes.length < SHORTEST_HEADER) throw cutOff;
  const format = bytes[AT.format];
  if (format & 0x80)
    throw new ModelError(
      'unsupported-version',
      file,
      'this is compressed LAZ, which is not read. Unpack it to LAS first.',
    );
  const hasLongCount = bytes[AT.minor] >= 4 && bytes.length >= AT.longCount + 8;
  const count = (hasLongCount && Number(bytes.readBigUInt64LE(AT.longCount))) || bytes.readUInt32LE(AT.count);
  const [start, stride] = [bytes.readUInt32LE(AT.start), bytes.readUInt16LE(AT.stride)];
  if (stride < 20 || start + count * stride > bytes.length) throw cutOff;

  const [scales, offsets] = [AT.scales, AT.offsets].map((at) =>
    [0, 1, 2].map((axis) => bytes.readDoubleLE(at + 8 * axis)),
  );
  if (
    ![...scales, ...offsets].every(Number.isFinite) ||
    scales.includes(0) ||
    start < SHORTEST_HEADER ||
    format > LAST_FORMAT
  )
    throw new ModelError('unreadable', file, 'the header of the point cloud is damaged. Export it again.');
  // From point format 6 on, the class has a byte of its own.
  const isGround = (record: number): boolean =>
    (format >= 6 ? bytes[record + 16] : bytes[record + 15] & 0x1f) === GROUND;
  let ground = 0;
  for (let index = 0; index < count; index++) if (isGround(start + index * stride)) ground++;
  const isFiltered = ground >= 3 && ground < count;

  const points = new Float64Array(3 * (isFiltered ? ground : count));
  for (let record = start, next = 0; next < points.length; record += stride) {
    if (isFiltered && !isGround(record)) continue;
    for (let axis = 0; axis < 3; axis++)
      points[next++] = bytes.readInt32LE(record + 4 * axis) * scales[axis] + offsets[axis];
  }
  const notes = isFiltered ? [`${count - ground} points that are not classed as ground are left out`] : [];
  if (!isWithinBounds(points, bytes))
    notes.push('points lie outside the bounds in the header, so the file may be damaged');
  return { points, notes };
}

/** The header gives the greatest and least value of each axis. Writers round them, hence the slack of one unit. */
function isWithinBounds(points: Float64Array, bytes: Buffer): boolean {
  const bounds = Array.from({ length: 6 }, (_, index) => bytes.readDoubleLE(AT.bounds + 8 * index));
  return points.every((value, at) => value <= bounds[2 * (at % 3)] + 1 && value >= bounds[2 * (at % 3) + 1] - 1);
}
