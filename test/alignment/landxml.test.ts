import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inEnglish } from '../../engine/index.js';
import { cantAt, positionAt } from '../../src/domains/alignment/geometry/index.js';
import { LANDXML_WRITER } from '../../src/domains/alignment/landxml/write.js';
import type { CantSegment } from '../../src/domains/alignment/model.js';
import { corpusPath, corpusTest } from '../support/corpus.js';
import { assertSameCourse, chain, designOf, landXml, near, read } from './xml-support.js';

const LINE = '<Line dir="9"><Start>0 0</Start><End>0 400</End></Line>';
const axis = (plan: string, rest = '', units?: string) =>
  read(landXml(`<Alignment name="A" staStart="100"><CoordGeom>\n${plan}</CoordGeom>${rest}</Alignment>`, units));

test('reads northing first, in the declared unit, with directions from coordinates', () => {
  const curve = '<Curve\nrot="cw"><Start>0 400</Start><Center>-100 400</Center><End>-100 500</End></Curve>';
  const [{ plan, startStation }] = axis(LINE + curve, '', '<Imperial linearUnit="foot"/>').alignments;
  near(startStation, 30.48);
  near(plan[0].direction, 0);
  near(plan[1].start[0], 121.92);
  near(plan[1].direction, 0);
  near(plan[1].startCurvature, -1 / 30.48);
  near(plan[1].length, (30.48 * Math.PI) / 2);
  assert.is(plan[1].line, 4);
});

test('follows references to points that come later, and reads polylines', () => {
  const plan = '<IrregularLine><Start pntRef="a"/><End>4 8</End><PntList2D>0 0 4 3</PntList2D></IrregularLine>';
  const { alignments } = read(
    landXml(`<Alignment><CoordGeom>${plan}</CoordGeom></Alignment><CgPoint name="a">0 0</CgPoint>`),
  );
  assert.equal(
    alignments[0].plan.map(({ length }) => length),
    [5, 5],
  );
});

test('reports what it cannot take as written', () => {
  const { alignments, defects } = axis(
    [
      '<Line length="10,5"><Start>0 0</Start><End>0 10.5</End></Line>',
      '<Line><Start>0 x</Start><End>0 20</End></Line>',
      '<Chain>1 2</Chain>',
      '<Spiral spiType="radioid" rot="cw" length="9" radiusStart="INF" radiusEnd="90"><Start>0 0</Start><End>0 9</End></Spiral>',
    ].join('\n'),
  );
  assert.is(alignments[0].plan[0].length, 10.5);
  assert.equal(
    defects.map(({ kind, line, alignment }) => `${alignment} ${line} ${kind}`),
    ['A 4 decimal-comma', 'A 5 unreadable', 'A 6 unreadable', 'A 7 unreadable'],
  );
  const many = axis('<Chain/>'.repeat(50)).defects;
  assert.is(many.length, 20);
  assert.match(inEnglish(many[19].message), 'and 30 more');
});

test('recognises radians declared as gon', () => {
  const kindsFor = (dir: number) =>
    axis(
      `<Line dir="${dir}"><Start>0 0</Start><End>9 9</End></Line>`,
      '',
      '<Metric linearUnit="meter" directionUnit="grads"/>',
    ).defects.map(({ kind }) => kind);
  assert.equal(kindsFor(Math.PI / 4), ['radians-as-gon']);
  assert.equal(kindsFor(50), []);
});

test('an unsymmetrical parabola passes below its point by l1·l2·Δg / 2(l1 + l2)', () => {
  const points = '<PVI>100 0</PVI><UnsymParaCurve lengthIn="40" lengthOut="120">300 4</UnsymParaCurve><PVI>500 0</PVI>';
  const [alignment] = axis(LINE, `<Profile><ProfAlign>${points}</ProfAlign></Profile>`).alignments;
  near(positionAt(alignment, 160).height, 3.2);
  near(positionAt(alignment, 200).height, 4 - (40 * 120 * 0.04) / 320);
  near(positionAt(alignment, 320).height, 1.6);
});

test('surfaces turn upwards, without hidden or broken faces', () => {
  const points = '<P id="7">0 0 1</P><P id="9">10 0 2</P><P id="3" pntRef="c"/><P id="4" pntRef="none"/>';
  const faces = '<F>7 9 3</F><F i="1">7 3 9</F><F>7 9 8</F><F>7 9 4</F>';
  const { terrains, defects, notes } = read(
    landXml(`<Surface><Pnts>${points}</Pnts><Faces>${faces}</Faces></Surface><CgPoint name="c">0 20 3</CgPoint>`),
  );
  assert.equal([...terrains[0].points], [0, 0, 1, 0, 10, 2, 20, 0, 3]);
  assert.equal([...terrains[0].triangles], [0, 2, 1]);
  assert.is(defects.length, 2);
  assert.ok(notes.includes('1 hidden face'));
});

test('every kind within its capacity reads back', () => {
  for (const kind of LANDXML_WRITER.capacity.plan) {
    for (const cubicLength of ['arc', 'tangent'] as const) {
      const plan = chain([
        [kind, 100, 1 / 1000, 1 / 300],
        [kind, 80, -1 / 300, 0],
        [kind, 80, -1 / 300, 1 / 500],
      ]).map((segment) => ({ ...segment, cubicLength }));
      const design = designOf([{ plan }]);
      assertSameCourse(read(LANDXML_WRITER.write(design).content).alignments[0], design.alignments[0], 1e-6, kind);
    }
  }
});

test('cant, equations and the coordinate system read back', () => {
  const segments: CantSegment[] = [
    { kind: 'bloss', start: 0, length: 40, left: [0, -0.05], right: [0, 0.05] },
    { kind: 'constant', start: 40, length: 60, left: [0.02, 0.02], right: [-0.02, -0.02] },
  ];
  const equations = [{ distance: 50, ahead: 2000 }];
  const plan = chain([['arc', 100, 1 / 300, 1 / 300]]);
  const design = designOf([{ plan, startStation: -20, equations, cant: { railDistance: 1.5, segments } }], {
    georeference: { crs: 'EPSG:25832' },
  });
  const { content, losses } = LANDXML_WRITER.write(design);
  const { alignments, georeference } = read(content);
  assert.equal(losses, []);
  assert.equal(georeference, design.georeference);
  assert.equal(alignments[0].equations, equations);
  near(cantAt(alignments[0], 10)?.right, 0.05 * (3 / 16 - 2 / 64));
  near(cantAt(alignments[0], 70)?.left, 0.02);
});

corpusTest(test, 'the cant of stn01 is that of its published table', () => {
  const text = (file: string) => readFileSync(corpusPath('alignment', 'same-alignment', 'stn01', file), 'utf8');
  const segments = read(text('landxml.xml')).alignments[0].cant?.segments ?? [];
  const rows = text('Alignment_cant.csv').trim().split('\n').slice(1);
  assert.is(segments.length, rows.length);
  segments.forEach(({ start, length, left, right }, index) =>
    [start, length, ...left, ...right].forEach((value, at) =>
      near(value, Number(rows[index].split(',')[3 + at]), 1e-3),
    ),
  );
});

test.run();
