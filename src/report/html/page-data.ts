import { phrasebookFor, phrasesFor } from '../../../engine/language/shipped.js';
import { wasMeshed } from '../../geometry/tessellation/items.js';
import type { Dataset } from '../../ifc/dataset.js';
import { displayMeshesOf } from '../display-meshes.js';
import { hasShape } from '../finding-geometry.js';
import type { FormatOptions } from '../formats.js';
import { gather, sceneriesOf, sectionsOf } from '../section/build.js';
import type { WordedSection } from '../section/types.js';
import type { ModelReport, Report } from '../types.js';
import { elementTable, namedIn, storeysOf } from './elements.js';
import { packScene } from './scene.js';
import type { PageData, PageFindings, PageGeometry, PageModel } from './types.js';

export async function pageData(report: Report, options: FormatOptions): Promise<PageData> {
  const findings = await pageFindings(report, options);
  return { findings, geometry: await pageGeometry(report, options, findings.sections) };
}

export async function pageFindings(report: Report, options: FormatOptions): Promise<PageFindings> {
  const { datasets, view3d, plugins = [], all = false } = options;
  const phrasebook = phrasebookFor(report.language, report.phrases);
  const sections: WordedSection[][] = [];
  for (const model of report.models) {
    const dataset = datasets?.get(model.file);
    const gathered = dataset && (await gather(model, plugins, dataset, view3d ?? neededShapes(model, dataset)));
    const own = sectionsOf(model, plugins, phrasebook, { medium: 'page', all }, gathered);
    sections.push(own.filter(({ rows = [], overview = [] }) => rows.length + overview.length > 0));
  }
  // Those of a topic are for findings and sections, which are in words already.
  const phrases = Object.entries(phrasesFor(report.language, report.phrases)).filter(([key]) => !key.includes('|'));
  return {
    report: { ...report, models: report.models.map((model) => ({ ...model, derived: {} })) },
    sections,
    phrases: Object.fromEntries(phrases),
    locale: phrasebook.locale,
  };
}

export async function pageGeometry(
  report: Report,
  { datasets, view3d, plugins = [] }: FormatOptions,
  sections: PageFindings['sections'] = [],
): Promise<PageGeometry> {
  const models: PageModel[] = [];
  for (const [at, model] of report.models.entries()) {
    const dataset = datasets?.get(model.file);
    if (!dataset) continue;
    const isDrawnOn = sections.at(at)?.some(({ rows }) => rows?.some(({ overlay, lines }) => overlay ?? lines));
    const named = namedIn(model, dataset);
    const meshes =
      (view3d ?? (isDrawnOn || neededShapes(model, dataset))) ? await displayMeshesOf(dataset, named) : undefined;
    const drawn = meshes?.bodies.map(({ product }) => product) ?? [];
    models.push({
      file: model.file,
      ...elementTable(drawn, named, model.files !== undefined),
      storeys: storeysOf(dataset),
      scene: meshes && packScene(meshes, await sceneriesOf(plugins, dataset, model)),
    });
  }
  return { models };
}

const neededShapes = ({ findings }: ModelReport, { models }: Dataset): boolean =>
  models.some(wasMeshed) || findings.some(hasShape);
