import { DesignFile } from '../alignment/index.js';
import type { Dataset } from '../ifc/dataset.js';
import { IfcModel, parseModel } from '../ifc/model.js';
import { ModelError } from '../step/errors.js';
import { IFC_XML } from '../step/foreign-formats.js';
import { readBytes } from '../step/read-bytes.js';

/** A path, or content in memory with the name to show for it. */
export type ModelSource = string | { readonly file: string; readonly content: Uint8Array | string };

export type OpenedFile = IfcModel | DesignFile;

export const nameOf = (source: ModelSource | OpenedFile): string => (typeof source === 'string' ? source : source.file);

export async function bytesOf(source: ModelSource): Promise<Buffer> {
  return typeof source === 'string' ? readBytes(source) : Buffer.from(source.content);
}

/** Reads IFC, LandXML or OKSTRA, told apart by content. Throws a ModelError for anything else. */
export async function openFile(source: ModelSource | OpenedFile): Promise<OpenedFile> {
  if (source instanceof IfcModel || source instanceof DesignFile) return source;
  const file = nameOf(source);
  const content = typeof source === 'string' ? await readBytes(source) : source.content;
  try {
    return parseModel(content, file);
  } catch (error) {
    if (!(error instanceof ModelError) || error.message.includes(IFC_XML)) throw error;
    const bytes = Buffer.isBuffer(content) ? content : Buffer.from(content);
    // Without the zero bytes, UTF-16 reads like the other encodings.
    if (!/^[^<\w]*<[^]*(?:landxml|okstra)/i.test(bytes.toString('latin1', 0, 65536).replaceAll('\0', ''))) throw error;
    // Loaded on demand, so that checking an IFC file does not wait for it.
    const { readXmlDesign } = await import('../alignment/xml/read.js');
    return new DesignFile(file, readXmlDesign(bytes, file));
  }
}

export const datasetOf = (files: readonly OpenedFile[]): Dataset => ({
  models: files.filter((file) => file instanceof IfcModel),
  documents: files.filter((file) => file instanceof DesignFile),
});
