import {
  element,
  geometryOf,
  groupBy,
  xmlDocument,
  type Finding,
  type ModelReport,
  type Report,
  type XmlAttributes as Attributes,
  type XmlNode,
} from '../../../public/core.js';
import type { Surface, Vector } from '../../../public/geometry.js';

/** The geometry findings in the vocabulary of the Geometric Error Detection tool of Lilis et al. */
export function formatGedXml(report: Report): string {
  const attributes = { version: 1, unit: 'm', exitCode: report.summary.exitCode };
  return xmlDocument(element('GeometryErrors', attributes, report.models.map(modelElement)));
}

function sectionOf({ data }: Finding): string {
  if (typeof data.pair === 'string') return data.inner === undefined ? 'clash' : 'containment';
  if ('isolatedSegments' in data) return 'surface';
  return 'openSide' in data ? 'space' : 'other';
}

function modelElement({ file, error, findings, rules }: ModelReport): XmlNode {
  const sections = groupBy(findings, sectionOf);
  const numbered = (section: string, write: (finding: Finding, common: Attributes) => XmlNode): [Finding, XmlNode][] =>
    (sections.get(section) ?? []).map((finding, index) => {
      const { rule, severity, message } = finding;
      return [finding, write(finding, { id: index + 1, rule, severity, message })];
    });
  const all = (entries: [Finding, XmlNode][]): XmlNode[] => entries.map(([, written]) => written);
  const classed = (entries: [Finding, XmlNode][], nameOf: (finding: Finding) => unknown): XmlNode[] =>
    [
      ...groupBy(entries, ([finding]) => `${String(nameOf(finding))}`.replace(/^[^A-Za-z]+|[^\w-]/g, '') || 'Other'),
    ].map(([name, group]) => element(name, {}, all(group)));

  return element('Model', { file, error }, [
    element(
      'ClashErrors',
      {},
      classed(numbered('clash', clashError), ({ data }) => data.pair),
    ),
    element(
      'ContainmentErrors',
      {},
      classed(numbered('containment', containmentError), ({ data }) => data.pair),
    ),
    element('SurfaceErrors', {}, classed(numbered('surface', surfaceError), bodyType)),
    element('SpaceErrors', {}, all(numbered('space', spaceError))),
    // The paper has no place for these three, but a file without them would look cleaner than the model is.
    element(
      'RulesRun',
      {},
      rules.map(({ id, status }) => element('Rule', { id, status })),
    ),
    element('OtherFindings', {}, all(numbered('other', otherFinding))),
    element(
      'NotEvaluated',
      {},
      rules.flatMap(({ id, reasons }) =>
        reasons.map(({ reason, elements }) =>
          element(
            'Reason',
            { rule: id, reason },
            elements.map((one) => element('Element', { ID: one.id, GID: one.globalId })),
          ),
        ),
      ),
    ),
  ]);
}

function bodyType({ elements }: Finding): string {
  return (elements.at(0)?.type ?? '').replace(/^Ifc|(StandardCase|ElementedCase|(?<=Opening)Element)$/g, '');
}

function pairAttributes({ elements: [first, second], data }: Finding): Attributes {
  return {
    ID_1: first?.id,
    GID_1: first?.globalId,
    ID_2: second?.id,
    GID_2: second?.globalId,
    volume: Number(data.volume),
    depth: Number(data.depth),
  };
}

function clashError(finding: Finding, common: Attributes): XmlNode {
  const { surfaces, boundarySurfaces } = geometryOf(finding);
  return element('ClashError', { ...common, ...pairAttributes(finding) }, [
    surfaceList('clashErrorSurfaces', surfaces),
    surfaceList('spaceBoundaryDuplicationSurfaces', boundarySurfaces),
  ]);
}

function containmentError(finding: Finding, common: Attributes): XmlNode {
  return element('ContainmentError', { ...common, ...pairAttributes(finding) }, [
    surfaceList('spaceBoundaryDuplicationSurfaces', geometryOf(finding).boundarySurfaces),
  ]);
}

function surfaceError(finding: Finding, common: Attributes): XmlNode {
  const {
    elements: [body],
    data,
  } = finding;
  const { isolatedSegments, invertedSurfaces } = geometryOf(finding);
  const attributes = {
    ID: body?.id,
    GID: body?.globalId,
    SurfaceNorm: Number(data.surfaceNorm),
    NumberOfSurfaces: Number(data.faceCount),
  };
  const segments = isolatedSegments.map(({ start: [x1, y1, z1], end: [x2, y2, z2], length }, index) =>
    element('segment3D', { id: index + 1, length, x1, y1, z1, x2, y2, z2 }),
  );
  return element('SurfaceError', { ...common, ...attributes }, [
    element('IsolatedSegments', {}, segments),
    surfaceList('InvertedSurfaces', invertedSurfaces),
  ]);
}

function spaceError(finding: Finding, common: Attributes): XmlNode {
  const {
    elements: [space],
    data,
  } = finding;
  return element('SpaceError', { ...common, SpaceID: space?.id, SpaceGID: space?.globalId, area: Number(data.area) }, [
    surfaceList('boundaryRepresentation', geometryOf(finding).surfaces),
  ]);
}

function otherFinding(finding: Finding, common: Attributes): XmlNode {
  const first = finding.elements.at(0);
  return element(
    'Finding',
    { ...common, ID: first?.id, GID: first?.globalId },
    geometryOf(finding).surfaces.map(surfaceElement),
  );
}

function surfaceList(name: string, surfaces: readonly Surface[]): XmlNode {
  return element(name, {}, surfaces.map(surfaceElement));
}

function surfaceElement({ outer, inner }: Surface): XmlNode {
  const contour = (name: string, ring: readonly Vector[]): XmlNode =>
    element(
      name,
      {},
      ring.map(([x, y, z], index) => element('point3D', { id: index + 1, x, y, z })),
    );
  return element('surface', {}, [
    contour('outerContour', outer),
    ...inner.map((hole) => contour('innerContour', hole)),
  ]);
}
