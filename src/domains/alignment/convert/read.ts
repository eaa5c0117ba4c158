import { basename, extname } from 'node:path';
import { isXml, ModelError, parseModel, UNKNOWN_FORMAT } from '../../../public/core.js';
import { designOfModel } from '../ifc/read.js';
import type { Design } from '../model.js';
import { isLas, readLas } from '../points/las.js';
import { triangulate } from '../points/triangulate.js';
import { isXyz, readXyz } from '../points/xyz.js';
import { readXmlDesign } from '../xml/read.js';

/** Even in millimetres, with a zone number in front. */
const FARTHEST = 1e12;

/** Reads a file of any of the formats, which it tells apart by content. */
export function readDesign(bytes: Buffer, file: string): Design {
  if (isLas(bytes)) return designOfPoints('LAS', file, readLas(bytes, file));
  if (isXml(bytes)) return readXmlDesign(bytes, file);
  if (isXyz(bytes)) return designOfPoints('XYZ', file, { points: readXyz(bytes, file), notes: [] });
  try {
    return designOfModel(parseModel(bytes, file));
  } catch (error) {
    if (!(error instanceof ModelError) || !error.message.endsWith(UNKNOWN_FORMAT)) throw error;
    const explanation =
      'this is not an IFC file, nor LandXML, OKSTRA, LAS or lines of x, y and z. Export it as one of these.';
    throw new ModelError('not-ifc', file, explanation);
  }
}

function designOfPoints(
  format: string,
  file: string,
  { points, notes }: { points: Float64Array; notes: string[] },
): Design {
  if (points.some((value) => !(Math.abs(value) < FARTHEST)))
    throw new ModelError(
      'unreadable',
      file,
      'a coordinate is too large for any place on earth. Export the points again.',
    );
  const terrain = triangulate(basename(file, extname(file)), points);
  if (terrain.triangles.length === 0) {
    throw new ModelError('empty', file, 'a surface needs three points that are not in one line. Export a larger area.');
  }
  const units = 'coordinates are taken as metres, in no named coordinate system';
  return { format, alignments: [], terrains: [terrain], georeference: {}, defects: [], notes: [...notes, units] };
}
