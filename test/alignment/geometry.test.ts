import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  cantAt,
  directionBetween,
  distanceAt,
  lengthOf,
  planAt,
  positionAt,
} from '../../src/domains/alignment/geometry/index.js';
import {
  pointsFromSegments,
  profileAt,
  radiusOf,
  segmentsFromPoints,
  stationAt,
} from '../../src/domains/alignment/geometry/index.js';
import { designOfModel } from '../../src/domains/alignment/ifc/read.js';
import {
  PLAN_KINDS,
  type Alignment,
  type IntersectionPoint,
  type PlanSegment,
} from '../../src/domains/alignment/model.js';
import { readModel } from '../../src/ifc/model.js';
import { corpusPath, corpusTest } from '../support/corpus.js';

function near(actual: readonly number[], expected: readonly number[], tolerance = 1e-9, what = ''): void {
  const isNear =
    actual.length === expected.length && expected.every((value, at) => Math.abs(actual[at] - value) <= tolerance);
  assert.ok(isNear, `${what} ${actual.join()} is not ${expected.join()}`);
}

const segment = (kind: PlanSegment['kind'], length: number, startCurvature = 0, endCurvature = startCurvature) =>
  ({ kind, start: [0, 0], direction: 0, length, startCurvature, endCurvature }) satisfies PlanSegment;

test('a quarter circle to the right ends one radius ahead and one aside', () => {
  const { point, direction } = planAt(segment('arc', 50 * Math.PI, -0.01), 50 * Math.PI);
  near([...point, direction], [100, -100, -Math.PI / 2]);
});

test('a clothoid meets the Fresnel integrals C(1) and S(1)', () => {
  near(planAt(segment('clothoid', 1, 0, Math.PI), 1).point, [0.7798934003768228, 0.4382591473903548]);
});

test('direction and curvature are the derivatives of the points, for every kind', () => {
  for (const kind of PLAN_KINDS)
    for (const [first, last] of [
      [0, 0.01],
      [-0.01, 0],
      [0.002, 0.01],
    ]) {
      const shape = { ...segment(kind, 80, first, last), direction: 2, gravityHeight: 1.8, cantAngleChange: 0.1 };
      const [before, here, after] = [29.999, 30, 30.001].map((s) => planAt(shape, s));
      const tangent = [0, 1].map((axis) => (after.point[axis] - before.point[axis]) / 0.002);
      near(tangent, [Math.cos(here.direction), Math.sin(here.direction)], 1e-8, kind);
      near([(after.direction - before.direction) / 0.002], [here.curvature], 1e-9, kind);
      near([...planAt(shape, 0).point, directionBetween(shape, planAt(shape, 80).point)], [0, 0, 2], 1e-9, kind);
    }
});

const POLYGON: IntersectionPoint[] = [
  { distance: 0, height: 10 },
  { distance: 200, height: 14, curve: { kind: 'parabola', radius: 2500 } },
  { distance: 400, height: 10 },
  { distance: 600, height: 10, curve: { kind: 'arc', radius: 1000 } },
  { distance: 800, height: 20 },
];

test('a crest of 2500 m between +2 % and -2 % is 100 m long and 0.5 m below its corner', () => {
  const crest = segmentsFromPoints(POLYGON)[1];
  const { height, gradient } = profileAt(crest, 50);
  near([crest.start, crest.length, radiusOf(crest), height, gradient], [150, 100, -2500, 13.5, 0]);
});

test('intersection points survive the way to segments and back, also where curves touch or overlap', () => {
  const twoCurves = (radius: number): IntersectionPoint[] => [
    POLYGON[0],
    { distance: 200, height: 14, curve: { kind: 'parabola', radius } },
    { distance: 400, height: 10, curve: { kind: 'parabola', radius } },
    { distance: 600, height: 14 },
  ];
  const flat = (points: IntersectionPoint[]) => points.flatMap((p) => [p.distance, p.height, p.curve?.radius ?? 0]);
  for (const points of [POLYGON, twoCurves(5000), twoCurves(6000)])
    near(flat(pointsFromSegments(segmentsFromPoints(points))), flat(points), 1e-8);
  near(
    segmentsFromPoints(twoCurves(6000)).map(({ length }) => length),
    [80, 240, -40, 240, 80],
  );
});

const ALIGNMENT: Alignment = {
  name: 'A',
  plan: [segment('line', 500), { ...segment('line', 500), start: [500, 0], direction: Math.PI / 2 }],
  profiles: [{ segments: segmentsFromPoints(POLYGON) }],
  cant: { segments: [{ kind: 'bloss', start: 100, length: 100, left: [0, 0], right: [0, 0.16] }] },
  startStation: 1000,
  equations: [{ distance: 300, ahead: 2000 }],
};

test('a position has a height and a cant only where they are given', () => {
  const { point, height = NaN } = positionAt(ALIGNMENT, 700);
  near([lengthOf(ALIGNMENT), ...point, height, cantAt(ALIGNMENT, 125)?.right ?? NaN], [1000, 500, 200, 15, 0.025]);
  assert.is(positionAt(ALIGNMENT, 900).height, undefined);
  assert.is(cantAt(ALIGNMENT, 50), undefined);
});

test('stations follow their equations', () => {
  assert.equal(
    [-10, 299, 300, 350].map((at) => stationAt(ALIGNMENT, at)),
    [990, 1299, 2000, 2050],
  );
  assert.equal(
    [990, 1299, 1500, 2050].map((at) => distanceAt(ALIGNMENT, at)),
    [-10, 299, undefined, 350],
  );
});

async function* testCases(folder: string) {
  const path = (name = '') => corpusPath('alignment', 'testset', folder, name);
  const tables = readdirSync(path()).filter((file) => file.endsWith('.txt'));
  assert.ok(tables.length > 0);
  for (const name of tables) {
    const [alignment] = designOfModel(await readModel(path(name.replace(/txt$/, 'ifc')))).alignments;
    const lines = readFileSync(path(name), 'utf8')
      .split('\n')
      .filter((line) => /^\d/.test(line));
    yield { name, alignment, rows: lines.map((line) => line.trim().split(/\s+/).map(Number)) };
  }
}

corpusTest(test, "buildingSMART's plan tables are met within a micrometre", async () => {
  for await (const { name, alignment, rows } of testCases('horizontal')) {
    // The tables measure a cubic along its tangent, and give only the two ends of a line.
    const first = { ...alignment.plan[0], cubicLength: 'tangent' as const };
    for (const [index, x, y] of rows)
      near(planAt(first, first.kind === 'line' ? index * first.length : index).point, [x, y], 1e-6, name);
  }
});

corpusTest(test, "buildingSMART's profile tables are met within a micrometre", async () => {
  for await (const { name, alignment, rows } of testCases('vertical'))
    for (const [, x, , z] of rows) near([positionAt(alignment, x).height ?? NaN], [z], 1e-6, name);
});

test.run();
