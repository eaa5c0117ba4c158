import * as assert from 'uvu/assert';
import { lengthOf, planAt, positionAt } from '../../src/domains/alignment/geometry/index.js';
import type { Alignment, Design, PlanSegment } from '../../src/domains/alignment/model.js';
import { readXmlDesign } from '../../src/domains/alignment/xml/read.js';

export const read = (content: string | Uint8Array) => readXmlDesign(Buffer.from(content), 'a.xml');

export const near = (actual: number | undefined, expected: number, tolerance = 1e-6, what = '') =>
  assert.ok(Math.abs((actual ?? NaN) - expected) <= tolerance, `${what} ${actual} is not ${expected}`);

export const landXml = (body: string, units = '<Metric linearUnit="meter"/>') =>
  `<LandXML version="1.2">\n<Units>${units}</Units>\n${body}</LandXML>`;

export const designOf = (alignments: Partial<Alignment>[], rest: Partial<Design> = {}): Design => ({
  format: 'test',
  alignments: alignments.map((part) => ({
    name: 'A',
    plan: [],
    profiles: [],
    startStation: 0,
    equations: [],
    ...part,
  })),
  terrains: [],
  georeference: {},
  defects: [],
  notes: [],
  ...rest,
});

/** Segments that follow each other, with `gap` metres to the north between them. */
export function chain(shapes: [PlanSegment['kind'], number, number, number][], gap = 0): PlanSegment[] {
  let at: Pick<PlanSegment, 'start' | 'direction'> = { start: [500000, 5400000], direction: 0.3 };
  return shapes.map(([kind, length, startCurvature, endCurvature]) => {
    const segment = { ...at, kind, length, startCurvature, endCurvature };
    const { point, direction } = planAt(segment, length);
    at = { start: [point[0], point[1] + gap], direction };
    return segment;
  });
}

export function assertSameCourse(actual: Alignment, expected: Alignment, tolerance: number, what = '') {
  near(lengthOf(actual), lengthOf(expected), 1e-6, what);
  // Off the whole metres, where rounding decides on which side of a gap a sample falls.
  for (let distance = 0.0123; distance < lengthOf(expected); distance++) {
    const [a, b] = [positionAt(actual, distance), positionAt(expected, distance)];
    near(Math.hypot(a.point[0] - b.point[0], a.point[1] - b.point[1]), 0, tolerance, `${what} plan at ${distance}`);
    if (b.height !== undefined) near(a.height, b.height, tolerance, `${what} height at ${distance}`);
  }
}
