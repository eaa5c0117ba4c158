import { createReadStream, readFileSync, statSync } from 'node:fs';
import { ModelError } from './errors.js';
import { refuseIfTooLarge } from './limits.js';
import { isAllocationFailure, outOfMemory } from './memory.js';

const NOT_FOUND = 'there is no such file. Check the path.';
const EXPLANATIONS: Record<string, string> = {
  ENOENT: NOT_FOUND,
  ENOTDIR: NOT_FOUND,
  EISDIR: 'this is a folder, not a file. Name the .ifc or .ifczip files in it.',
  EACCES: 'the file may not be read. Check its permissions.',
  EBUSY: 'the file is locked by another program. Close it there and try again.',
};

/** Reads a model file whole. Every failure is a ModelError. */
export async function readBytes(path: string): Promise<Buffer> {
  try {
    const stats = statSync(path);
    if (!stats.isFile() && !stats.isDirectory()) return await readStream(path);
    refuseIfTooLarge(stats.size, path);
    // The asynchronous read waits for another thread after every half megabyte, and indexing blocks anyway.
    return readFileSync(path);
  } catch (error) {
    if (error instanceof ModelError) throw error;
    if (isAllocationFailure(error)) throw outOfMemory(path);
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new ModelError('unreadable', path, EXPLANATIONS[code] ?? `the file cannot be read (${message}).`);
  }
}

/** A pipe does not tell its size in advance. */
async function readStream(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    refuseIfTooLarge((size += chunk.length), path);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
