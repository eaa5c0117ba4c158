import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { ModelError } from './errors.js';
import { IFC_XML } from './foreign-formats.js';
import { refuseIfTooLarge } from './limits.js';
import { isAllocationFailure, outOfMemory } from './memory.js';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
/** Deflate cannot pack more tightly. */
const BEST_RATIO = 1032;
const GZIP_HEADER = Buffer.from([0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0]);
const MACOS_METADATA = /(?:^|[/\\])(?:__MACOSX[/\\]|\._)/;

interface Entry {
  name: string;
  encrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

export function isZipArchive(bytes: Buffer): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** The one model in a ZIP archive. Other files in it are not unpacked. */
export function unzipModel(archive: Buffer, file: string): Buffer {
  try {
    return unpack(archive, chooseModel(readDirectory(archive, file), file), file);
  } catch (error) {
    if (error instanceof ModelError) throw error;
    if (isAllocationFailure(error)) throw outOfMemory(file);
    throw new ModelError('bad-archive', file, 'the archive is damaged. Copy or export it again.');
  }
}

function chooseModel(entries: Entry[], file: string): Entry {
  const files = entries.filter(({ name }) => !/[/\\]$/.test(name) && !MACOS_METADATA.test(name));
  const models = files.filter(({ name }) => /\.ifc$/i.test(name));
  if (models.length === 1) return models[0];
  if (models.length > 1) {
    const names = models.slice(0, 5).map(({ name }) => JSON.stringify(name));
    const list = names.join(', ') + (models.length > names.length ? ', …' : '');
    const explanation = `the archive holds ${models.length} models (${list}). Unzip it and name the ones to check.`;
    throw new ModelError('bad-archive', file, explanation);
  }
  if (files.some(({ name }) => /\.ifcxml$/i.test(name))) throw new ModelError('not-ifc', file, IFC_XML);
  if (files.length === 1) return files[0];
  throw new ModelError('not-ifc', file, 'this archive holds no .ifc file. Export the model as .ifc or .ifczip.');
}

function readDirectory(archive: Buffer, file: string): Entry[] {
  const end = archive.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new ModelError('cut-off', file, 'the archive is cut off. Copy or export it again.');
  const isZip64 = end >= 20 && archive.readUInt32LE(end - 20) === ZIP64_LOCATOR;
  let at = isZip64 ? readUInt64(archive, readUInt64(archive, end - 12) + 48) : archive.readUInt32LE(end + 16);
  const entries: Entry[] = [];
  while (at < end && archive.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const extraStart = at + 46 + archive.readUInt16LE(at + 28);
    const extraEnd = extraStart + archive.readUInt16LE(at + 30);
    const entry = {
      name: archive.toString('utf8', at + 46, extraStart),
      encrypted: (archive.readUInt16LE(at + 8) & 1) === 1,
      method: archive.readUInt16LE(at + 10),
      checksum: archive.readUInt32LE(at + 16),
      packedSize: archive.readUInt32LE(at + 20),
      size: archive.readUInt32LE(at + 24),
      offset: archive.readUInt32LE(at + 42),
    };
    readZip64Fields(entry, archive.subarray(extraStart, extraEnd));
    entries.push(entry);
    at = extraEnd + archive.readUInt16LE(at + 32);
  }
  return entries;
}

function readZip64Fields(entry: Entry, extra: Buffer): void {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  const wide = (['size', 'packedSize', 'offset'] as const).filter((field) => entry[field] === SEE_ZIP64);
  wide.forEach((field, index) => (entry[field] = readUInt64(extra, at + 4 + index * 8)));
}

function readUInt64(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}

function unpack(archive: Buffer, entry: Entry, file: string): Buffer {
  if (entry.encrypted || (entry.method !== STORED && entry.method !== DEFLATED)) {
    const obstacle = entry.encrypted ? 'is protected by a password' : 'uses a compression other than Deflate';
    throw new ModelError('bad-archive', file, `the archive ${obstacle}. Unzip it and check the .ifc file inside.`);
  }
  refuseIfTooLarge(entry.size, file);
  const start = entry.offset + 30 + archive.readUInt16LE(entry.offset + 26) + archive.readUInt16LE(entry.offset + 28);
  const packed = archive.subarray(start, start + entry.packedSize);
  if (entry.size > packed.length * BEST_RATIO) throw new RangeError('The size is overstated.');
  if (entry.method === STORED) return verified(packed, entry);
  // Framed as gzip, the data has its checksum and size verified by zlib.
  const trailer = Buffer.alloc(8);
  trailer.writeUInt32LE(entry.checksum, 0);
  trailer.writeUInt32LE(entry.size, 4);
  // One chunk holds it all, so nothing is copied, and an entry that understates its size is stopped.
  const room = Math.max(entry.size + 1, constants.Z_MIN_CHUNK);
  return gunzipSync(Buffer.concat([GZIP_HEADER, packed, trailer]), { chunkSize: room, maxOutputLength: room });
}

/** Before Node 20.15, zlib gives its checksum only as part of a gzip stream. */
function verified(stored: Buffer, { checksum }: Entry): Buffer {
  const framed = gzipSync(stored, { level: 0 });
  if (framed.readUInt32LE(framed.length - 8) !== checksum) throw new RangeError('The checksum differs.');
  return stored;
}
