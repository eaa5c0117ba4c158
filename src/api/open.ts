import type { Rule } from '../../engine/index.js';
import type { Dataset, Document } from '../ifc/dataset.js';
import type { Plugin } from '../report/plugin.js';
import { IfcModel, parseModel } from '../ifc/model.js';
import type { Reader } from '../report/handlers.js';
import { isAllocationFailure, outOfMemory } from '../step/memory.js';
import { readBytes } from '../step/read-bytes.js';
import { byEnding, handlersOf } from './handlers.js';

/** A path, or content in memory with the name to show for it. */
export type ModelSource = string | { readonly file: string; readonly content: Uint8Array | string };

export type OpenedFile = IfcModel | Document;

export const nameOf = (source: ModelSource | OpenedFile): string => (typeof source === 'string' ? source : source.file);

export async function bytesOf(source: ModelSource): Promise<Buffer> {
  if (typeof source === 'string') return readBytes(source);
  const { content } = source;
  return typeof content === 'string'
    ? Buffer.from(content)
    : Buffer.from(content.buffer, content.byteOffset, content.length);
}

const readers = new WeakMap<object, Reader>();

/** The reader that a document came from. */
export const readerOf = (file: ModelSource | OpenedFile): Reader | undefined => readers.get(file as object);

/** Reads IFC, or what a reader recognises. Throws a ModelError for anything else. */
export async function openFile(source: ModelSource | OpenedFile, plugins?: readonly Plugin[]): Promise<OpenedFile> {
  if (source instanceof IfcModel || readerOf(source)) return source as OpenedFile;
  const [file, bytes] = [nameOf(source), await bytesOf(source as ModelSource)];
  try {
    const reader = handlersOf(plugins).readers.find((one) =>
      one.recognises ? one.recognises(bytes, file) : byEnding([one], file).length > 0,
    );
    if (!reader) return parseModel(bytes, file);
    const document = await reader.read(bytes, file);
    readers.set(document, reader);
    return document;
  } catch (error) {
    throw isAllocationFailure(error) ? outOfMemory(file) : error;
  }
}

export const datasetOf = (files: readonly OpenedFile[]): Dataset => ({
  models: files.filter((file) => file instanceof IfcModel),
  documents: files.filter((file): file is Document => !(file instanceof IfcModel)),
});

/** Whether a rule has something to look at. A search for walls would find none in LandXML, and pass. */
export function canJudge({ classes }: Rule, { models, documents = [] }: Dataset): boolean {
  const subjects = documents.flatMap((document) => readerOf(document)?.subjects ?? []);
  return models.length > 0 || classes.every((name) => subjects.includes(name));
}
