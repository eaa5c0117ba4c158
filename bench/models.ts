import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packagePath } from '../engine/index.js';
import { parseModel } from '../src/ifc/model.js';
import { isZipArchive, unzipModel } from '../src/step/archive.js';
import { WORK_FOLDER } from './measure.js';
import { tile } from './tile.js';

export const corpusFile = (name: string): string => packagePath('..', 'shared', 'corpus', name);

function made(name: string, content: () => Uint8Array): string {
  const path = join(WORK_FOLDER, name);
  if (existsSync(path)) return path;
  mkdirSync(WORK_FOLDER, { recursive: true });
  writeFileSync(`${path}.part`, content());
  renameSync(`${path}.part`, path);
  return path;
}

/** A corpus model as a plain .ifc file, since the peers do not read archives. */
export function plainModel(name: string): string {
  const path = corpusFile(name);
  const bytes = readFileSync(path);
  return isZipArchive(bytes) ? made(basename(path, 'zip'), () => unzipModel(bytes, path)) : path;
}

export function tiledModel(name: string, tiles: number): string {
  const path = plainModel(name);
  return made(`${basename(path, '.ifc')}-x${tiles}.ifc`, () => tile(parseModel(readFileSync(path), path), tiles));
}
