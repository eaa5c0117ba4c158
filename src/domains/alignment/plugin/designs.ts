import type { Dataset, Document } from '../../../ifc/dataset.js';
import type { IfcModel } from '../../../ifc/model.js';
import type { Design } from '../model.js';

/** A design with the file that it was read from. */
export class DesignFile implements Document {
  constructor(
    readonly file: string,
    readonly design: Design,
    readonly model?: IfcModel,
  ) {}

  get format(): string {
    return this.design.format;
  }
}

const read = new WeakMap<Dataset, Promise<DesignFile[]>>();

export function designsOf(dataset: Dataset): Promise<DesignFile[]> {
  const designs = read.get(dataset) ?? readAll(dataset);
  read.set(dataset, designs);
  return designs;
}

/** Nothing, unless a rule has asked for them. A failure to read them is reported with that rule. */
export const designsAskedFor = async (dataset: Dataset): Promise<DesignFile[] | undefined> =>
  read.get(dataset)?.catch(() => undefined);

async function readAll({ models, documents = [] }: Dataset): Promise<DesignFile[]> {
  const fromXml = documents.filter((document) => document instanceof DesignFile);
  if (models.length === 0) return fromXml;
  // Loaded on demand, so that checking a building does not wait for it.
  const { designOfModel } = await import('../ifc/read.js');
  return [...models.map((model) => new DesignFile(model.file, designOfModel(model), model)), ...fromXml];
}
