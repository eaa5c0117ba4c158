import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { guid, reportOn, shown, stepFile } from './support.js';

const faceSet = (points: number[][], faces: string[]) =>
  `#1=IFCPOLYGONALFACESET(#2,.T.,(${faces.map((_, at) => `#${at + 10}`).join()}),$);
  #2=IFCCARTESIANPOINTLIST3D((${points.map((point) => `(${point.join()})`).join()}));
  ${faces.map((face, at) => `#${at + 10}=IFCINDEXEDPOLYGONALFACE${face.includes('((') ? 'WITHVOIDS' : ''}(${face});`).join('')}`;
const EDGES = '{openEdges} {crowdedEdges} {sameWayEdges} {collapsedEdges} {pieces}';
const counts = async (points: number[][], faces: string[]) =>
  (await shown(stepFile(faceSet(points, faces)), 'shell', EDGES))[0];

// prettier-ignore
const CORNERS = [[0, 0, 0], [9, 0, 0], [0, 9, 0], [0, 0, 9], [0, 0, 9], [1, 1, 0], [2, 1, 0], [1, 2, 0]];
const SIDES = ['(1,2,4)', '(2,3,4)', '(3,1,4)'];

test('edges are counted by position, as the file winds them', async () => {
  assert.is(await counts(CORNERS, ['(1,3,2)', ...SIDES]), '0 0 0 0 1');
  assert.is(await counts(CORNERS, ['(1,3,2)', '(1,2,5)', '(2,3,4)', '(3,1,4)']), '0 0 0 0 1');
  assert.is(await counts(CORNERS, SIDES), '3 0 0 0 1');
  assert.is(await counts(CORNERS, ['(1,3,2)', '(1,3,2)', ...SIDES]), '0 3 0 0 1');
  assert.is(await counts(CORNERS, ['(1,2,3)', ...SIDES]), '0 0 3 0 1');
  assert.is(await counts(CORNERS, ['(1,3,2)', '(1,2,4,5)', '(2,3,4)', '(3,1,4)']), '0 0 0 1 1');
  assert.is(await counts(CORNERS, ['(1,3,2)', '(6,7,8)']), '6 0 0 0 2');
});

test('a hole joins its face, and must run against it', async () => {
  assert.is(await counts(CORNERS, ['(1,3,2),((6,7,8))', '(6,8,7)', ...SIDES]), '0 0 0 0 1');
  assert.is(await counts(CORNERS, ['(1,3,2),((6,8,7))', '(6,8,7)', ...SIDES]), '0 0 3 0 1');
});

test('a square with one corner raised is warped by a quarter of that, also far from the origin', async () => {
  for (const x of [0, 5e6]) {
    // prettier-ignore
    const points = [[x, 0, 0], [x + 1, 0, 0], [x + 1, 1, 0.004], [x, 1, 0]];
    assert.equal(await shown(stepFile(faceSet(points, ['(1,2,3,4)'])), 'shell', '{warp}'), ['1 mm']);
  }
});

test('a shared shell is one finding on all its products, with the precision of its context', async () => {
  const wall = (id: number) => `#${id}=IFCWALL(${guid(id)},$,$,$,$,$,#36,$,$);`;
  const model = stepFile(`${faceSet(CORNERS, SIDES)}
    #30=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,0.002,$,$);
    #31=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,#30,$,.MODEL_VIEW.,$);
    #32=IFCSHAPEREPRESENTATION(#31,'Body','Tessellation',(#1)); #33=IFCREPRESENTATIONMAP($,#32); #34=IFCMAPPEDITEM(#33,$);
    #35=IFCSHAPEREPRESENTATION(#31,'Body','MappedRepresentation',(#34)); #36=IFCPRODUCTDEFINITIONSHAPE($,$,(#35));
    ${wall(40)} ${wall(41)}`);
  const found = (await reportOn(model)).findings.filter(({ rule }) => rule === 'buildingsmart/closed-shell');
  assert.equal(
    found.map(({ elements }) => elements.map(({ id }) => id)),
    [[40, 41, 1]],
  );
  assert.equal(await shown(model, 'shell', '{precision}'), ['2 mm']);
});

test('a shell that cannot be read is not evaluated', async () => {
  const { rules } = await reportOn(stepFile(faceSet(CORNERS, ['(1,2,99)'])));
  assert.is(rules.find(({ id }) => id === 'buildingsmart/closed-shell').status, 'not-evaluated');
});

/** The joint after a piece of a curve that starts at (10, 20) heading north. The end is given as seen from that start. */
async function joint(parent: string, from: string | number, length: string | number, [x, y, turn]: number[]) {
  const cut = (value: string | number) => (typeof value === 'string' ? value : `IFCLENGTHMEASURE(${value})`);
  const model = stepFile(
    `#1=IFCCOMPOSITECURVE((#2,#3),.F.); #4=${parent};
    #2=IFCCURVESEGMENT(.CONTINUOUS.,#5,${cut(from)},${cut(length)},#4);
    #3=IFCCURVESEGMENT(.DISCONTINUOUS.,#8,${cut(0)},${cut(0)},#4);
    #5=IFCAXIS2PLACEMENT2D(#6,#7); #6=IFCCARTESIANPOINT((10.,20.)); #7=IFCDIRECTION((0.,1.));
    #8=IFCAXIS2PLACEMENT2D(#9,#10); #9=IFCCARTESIANPOINT((${10 - y},${20 + x}));
    #10=IFCDIRECTION((${-Math.sin(turn)},${Math.cos(turn)}));`,
    'IFC4X3_ADD2',
  );
  const { findings } = await reportOn(model, 'find: curveJoint, data: { gap: gap, kink: kink }');
  return findings[0].data as { gap: number; kink: number };
}

test('segments end where their formulas say', async () => {
  const quarter = Math.PI / 2;
  // Fresnel's integrals at 1, and the length of y = x² up to x = 1.
  const [c, s, arc] = [0.7798934004, 0.4382591474, Math.sqrt(5) / 2 + Math.asinh(2) / 4];
  const clothoid = `IFCCLOTHOID($,${100 / Math.sqrt(Math.PI)})`;
  const cases: Parameters<typeof joint>[] = [
    ['IFCCIRCLE($,50.)', 7, 50 * quarter, [50, 50, quarter]],
    ['IFCCIRCLE($,50.)', 0, -50 * quarter, [50, -50, -quarter]],
    ['IFCCIRCLE($,50.)', 0, `IFCPARAMETERVALUE(${quarter})`, [50, 50, quarter]],
    [clothoid, 0, 100, [100 * c, 100 * s, quarter]],
    [clothoid, -100, 100, [100 * s, -100 * c, -quarter]],
    ['IFCPOLYNOMIALCURVE($,(0.,1.),(5.,0.,1.),$)', 0, arc, [1, 1, Math.atan(2)]],
    ['IFCPOLYNOMIALCURVE($,(0.,1.),(5.,0.,1.),$)', 0, -arc, [1, -1, -Math.atan(2)]],
  ];
  for (const given of cases) {
    const { gap, kink } = await joint(...given);
    assert.ok(gap !== null && gap < 1e-7 && kink < 1e-9, `${given.join()}: ${gap}, ${kink}`);
  }
});

test('a break is measured, and an unknown curve gives no value', async () => {
  const { gap, kink } = await joint('IFCLINE($,$)', 0, 100, [103, 4, 0.25]);
  assert.equal([gap.toFixed(9), kink.toFixed(9)], ['5.000000000', '0.250000000']);
  assert.equal(await joint('IFCELLIPSE($,2.,1.)', 0, 1, [1, 0, 0]), { gap: null, kink: null });
});

test.run();
