import { Unknown } from '../../../engine/index.js';
import { surfaceOfBoundary } from '../../../src/geometry/ifc/connection-surface.js';
import { areaOfFaces } from '../../../src/geometry/solid/faces.js';
import type { Instance } from '../../../src/ifc/instance.js';
import { parseModel, type IfcModel } from '../../../src/ifc/model.js';
import { check, enrich, prepareRulesets, type Enrichment, type Finding } from '../../../src/index.js';

export interface Enriched extends Enrichment {
  readonly model: IfcModel;
  readonly boundaries: readonly Instance[];
}

export async function enriched(content: Uint8Array, parameters: Record<string, string> = {}): Promise<Enriched> {
  const result = await enrich({ file: 'test.ifc', content }, { rulesets: ['enrich-boundaries'], parameters });
  const model = parseModel(Buffer.from(result.content), 'test.ifc');
  return { ...result, model, boundaries: model.ofClass('IfcRelSpaceBoundary') };
}

export function areaOf(boundary: Instance): number {
  const faces = surfaceOfBoundary(boundary);
  if (faces instanceof Unknown) throw new Error(`${boundary.label}: ${faces.reason}`);
  return areaOfFaces(faces);
}

export function areasBy(boundaries: readonly Instance[], keyOf: (boundary: Instance) => string): Map<string, number> {
  const areas = new Map<string, number>();
  for (const boundary of boundaries) areas.set(keyOf(boundary), (areas.get(keyOf(boundary)) ?? 0) + areaOf(boundary));
  return areas;
}

const beps = prepareRulesets(['beps']);
const OF_BOUNDARIES = /^schema|boundar|corresponding|parent|relat|internal|external/;

/** The errors and warnings of the schema and boundary rules. */
export async function faultsIn(content: Uint8Array): Promise<Finding[]> {
  const { models } = await check([{ file: 'test.ifc', content }], { rulesets: beps });
  return models[0].findings.filter(({ rule, severity }) => severity !== 'info' && OF_BOUNDARIES.test(rule));
}
