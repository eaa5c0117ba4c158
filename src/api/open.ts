import { DesignFile } from '../domains/alignment/index.js';
import { isXml } from '../xml/decode.js';
import type { Dataset } from '../ifc/dataset.js';
import { IfcModel, parseModel } from '../ifc/model.js';
import { isAllocationFailure, outOfMemory } from '../step/memory.js';
import { readBytes } from '../step/read-bytes.js';

/** A path, or content in memory with the name to show for it. */
export type ModelSource = string | { readonly file: string; readonly content: Uint8Array | string };

export type OpenedFile = IfcModel | DesignFile;

export const nameOf = (source: ModelSource | OpenedFile): string => (typeof source === 'string' ? source : source.file);

export async function bytesOf(source: ModelSource): Promise<Buffer> {
  if (typeof source === 'string') return readBytes(source);
  const { content } = source;
  return typeof content === 'string'
    ? Buffer.from(content)
    : Buffer.from(content.buffer, content.byteOffset, content.length);
}

/** Reads IFC, LandXML or OKSTRA, told apart by content. Throws a ModelError for anything else. */
export async function openFile(source: ModelSource | OpenedFile): Promise<OpenedFile> {
  if (source instanceof IfcModel || source instanceof DesignFile) return source;
  const file = nameOf(source);
  const bytes = await bytesOf(source);
  try {
    if (!isXml(bytes)) return parseModel(bytes, file);
    // Loaded on demand, so that checking an IFC file does not wait for it.
    const { readXmlDesign } = await import('../domains/alignment/xml/read.js');
    return new DesignFile(file, readXmlDesign(bytes, file));
  } catch (error) {
    throw isAllocationFailure(error) ? outOfMemory(file) : error;
  }
}

export const datasetOf = (files: readonly OpenedFile[]): Dataset => ({
  models: files.filter((file) => file instanceof IfcModel),
  documents: files.filter((file) => file instanceof DesignFile),
});
