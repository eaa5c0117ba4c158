import { geometryOf, inert, type Report } from '../../../public/core.js';
import { triangulated, type Vector } from '../../../public/geometry.js';

/** Wavefront OBJ with a named group for each finding that has a shape. */
export function formatObj(report: Report): string {
  const lines = [
    '# ifcrules findings, format version 1. Metres, Z up, world coordinates.',
    `# Checked against: ${inert(report.rulesets.join(', '))} .`,
  ];
  let vertexCount = 0;
  const addVertices = (points: readonly Vector[]): number => {
    for (const point of points) lines.push(`v ${point.map((value) => value.toFixed(6)).join(' ')}`);
    return (vertexCount += points.length) - points.length + 1;
  };

  for (const [index, finding] of report.models.flatMap((model) => model.findings).entries()) {
    const { surfaces, invertedSurfaces, isolatedSegments } = geometryOf(finding);
    if (surfaces.length + invertedSurfaces.length + isolatedSegments.length === 0) continue;
    const name = [
      index + 1,
      finding.rule,
      ...finding.elements.slice(0, 2).map(({ id, globalId }) => globalId ?? id),
    ].join('_');
    // A backslash at the end of a line would join it to the next.
    lines.push(`# ${finding.severity}: ${inert(finding.message)} .`, `g ${name.replace(/[^\w$.-]/g, '-')}`);
    for (const { points, triangles } of [...surfaces, ...invertedSurfaces].map(triangulated)) {
      const first = addVertices(points);
      for (const triangle of triangles) lines.push(`f ${triangle.map((corner) => first + corner).join(' ')}`);
    }
    for (const { start, end } of isolatedSegments) {
      const first = addVertices([start, end]);
      lines.push(`l ${first} ${first + 1}`);
    }
  }
  return `${lines.join('\n')}\n`;
}
