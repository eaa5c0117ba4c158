import type { RoomPairReport } from '../../domains/acoustics/derived.js';
import { DesignFile, designsOf } from '../../domains/alignment/plugin/designs.js';
import { wasMeshed } from '../../geometry/tessellation/items.js';
import type { Dataset } from '../../ifc/dataset.js';
import { displayMeshesOf } from '../display-meshes.js';
import { hasShape } from '../finding-geometry.js';
import type { FormatOptions } from '../formats.js';
import type { ModelReport, Report } from '../types.js';
import { wordsOf, type Words } from '../words.js';
import { alignmentsIn } from './alignments.js';
import { elementTable, namedIn, storeysOf } from './elements.js';
import { packScene } from './scene.js';
import type { PageData, PageFindings, PageGeometry, PageModel } from './types.js';

export async function pageData(report: Report, options: FormatOptions): Promise<PageData> {
  return { findings: pageFindings(report), geometry: await pageGeometry(report, options) };
}

export function pageFindings(report: Report): PageFindings {
  const words = wordsOf(report);
  const models = report.models.map(({ derived: { junctions, roomPairs }, ...model }) => ({
    ...model,
    derived: {
      junctions,
      roomPairs: (roomPairs as RoomPairReport[] | undefined)?.map((pair) => translated(pair, words)),
    },
  }));
  return { report: { ...report, models } };
}

/** Unlike findings, what is derived is in English in every report. */
function translated(pair: RoomPairReport, { translate }: Words): RoomPairReport {
  const sentence = (text: string): string => translate('reason', text);
  const { airborne, impact, notEvaluated: why } = pair;
  return {
    ...pair,
    airborne: airborne && { ...airborne, notes: airborne.notes.map(sentence) },
    impact: impact && { ...impact, notes: impact.notes.map(sentence) },
    assumptions: pair.assumptions.map(sentence),
    notEvaluated: { airborne: why.airborne && sentence(why.airborne), impact: why.impact && sentence(why.impact) },
  };
}

export async function pageGeometry(report: Report, { datasets, view3d }: FormatOptions): Promise<PageGeometry> {
  const models: PageModel[] = [];
  for (const model of report.models) {
    const dataset = datasets?.get(model.file);
    if (dataset) models.push(await pageModel(model, dataset, view3d ?? neededShapes(model, dataset)));
  }
  return { models };
}

function neededShapes({ findings, derived: { alignments } }: ModelReport, { models }: Dataset): boolean {
  return models.some(wasMeshed) || (Array.isArray(alignments) && alignments.length > 0) || findings.some(hasShape);
}

async function pageModel(report: ModelReport, dataset: Dataset, has3d: boolean): Promise<PageModel> {
  const named = namedIn(report, dataset);
  const designs = has3d || report.derived.alignments ? await designsIn(report, dataset) : [];
  const meshes = has3d ? await displayMeshesOf(dataset, named) : undefined;
  const drawn = meshes?.bodies.map(({ product }) => product) ?? [];
  const alignments = designs.flatMap((source) => alignmentsIn(source, designs));
  return {
    file: report.file,
    ...elementTable(drawn, named, report.files !== undefined),
    storeys: storeysOf(dataset),
    alignments,
    scene: meshes && packScene(meshes, designs, alignments),
  };
}

/** Where a design cannot be read, the rules that asked for it say so. */
async function designsIn({ derived }: ModelReport, dataset: Dataset): Promise<DesignFile[]> {
  const mayHold =
    derived.alignments !== undefined ||
    dataset.documents?.some((document) => document instanceof DesignFile) ||
    dataset.models.some(({ step }) => step.entityNames.some((name) => /^IfcAlignment/i.test(name)));
  return mayHold ? designsOf(dataset).catch(() => []) : [];
}
