import { isZipArchive, unzipModel } from '../../step/archive.js';
import type { IfcModel } from '../model.js';

const CHUNK_BYTES = 1 << 24;

/**
 * The file for an edited model: in the encoding of the original, and zipped as `entryName` if one is given.
 * An unchanged model gives the original itself.
 */
export async function fileFor(
  model: IfcModel,
  original: Buffer,
  isEdited: boolean,
  entryName?: string,
): Promise<Uint8Array> {
  const wasZipped = isZipArchive(original);
  if (!isEdited && wasZipped === (entryName !== undefined)) return original;
  const unzipped = (): Buffer => (wasZipped ? unzipModel(original, model.file) : original);
  const text = !isEdited ? unzipped() : inEncodingOf(model.step.bytes, unzipped());
  if (entryName === undefined) return text;
  const { zipSync } = await import('fflate');
  // A fixed date keeps the archive reproducible.
  return zipSync({ [entryName]: text }, { mtime: new Date(2000, 0, 1) });
}

/** The reader turns UTF-16 into UTF-8, and leaves every other encoding alone. */
function inEncodingOf(bytes: Buffer, [first, second]: Buffer): Buffer {
  const isBigEndian = first === 0xfe || first === 0;
  const hasMark = first === 0xfe || first === 0xff;
  if (!isBigEndian && !hasMark && second !== 0) return bytes;
  const decoder = new TextDecoder();
  const chunks = [Buffer.from(hasMark ? '\ufeff' : '', 'utf16le')];
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    chunks.push(Buffer.from(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }), 'utf16le'));
  }
  return isBigEndian ? Buffer.concat(chunks).swap16() : Buffer.concat(chunks);
}
