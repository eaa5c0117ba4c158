import { defineAnalysis, type Dataset, type Document, type IfcModel } from '../../../public/core.js';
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

export const designSurvey = defineAnalysis({
  name: 'designs',
  description: 'The alignments and terrains of each file, whatever its format.',
  compute: readAll,
});

export const designsOf = (dataset: Dataset): Promise<DesignFile[]> => designSurvey.of(dataset, {});

async function readAll({ models, documents = [] }: Dataset): Promise<DesignFile[]> {
  const fromXml = documents.filter((document) => document instanceof DesignFile);
  if (models.length === 0) return fromXml;
  // Loaded on demand, so that checking a building does not wait for it.
  const { designOfModel } = await import('../ifc/read.js');
  return [...models.map((model) => new DesignFile(model.file, designOfModel(model), model)), ...fromXml];
}
