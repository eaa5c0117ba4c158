import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Unknown } from '../../../engine/index.js';
import { IDENTITY } from '../../../src/geometry/math/transform.js';
import { faultsOfBody } from '../../../src/geometry/shells/body-faults.js';
import { shellsOf } from '../../../src/geometry/shells/read.js';
import { splinePoints } from '../../../src/geometry/shells/edge-curves.js';
import { buildModel } from '../../../src/ifc/builder/index.js';
import { parseModel } from '../../../src/ifc/model.js';
import { box, flipped, without } from './meshes.js';

/** Writes instances with `add('CLASS(arguments)')`, and returns those whose references `write` returns. */
function written(write) {
  const lines = [];
  const add = (text) => `#${lines.push(`#${lines.length + 1}=IFC${text};`)}`;
  const references = [write(add)].flat();
  const model = parseModel(buildModel({ elements: [], step: lines.join('\n') }), 'test.ifc');
  return references.map((reference) => model.byId(Number(reference.slice(1))));
}

const reals = (values) => `(${values.map((value) => value.toFixed(6))})`;
const point = (add, at) => add(`CARTESIANPOINT(${reals(at)})`);

function faceList(add, { points, faces }, orientation = 'T') {
  const corners = points.map((at) => point(add, at));
  const bound = (face) =>
    add(`FACEBOUND(${add(`POLYLOOP((${face.map((index) => corners[index])}))`)},.${orientation}.)`);
  return `(${faces.map((face) => add(`FACE((${bound(face)}))`))})`;
}
const closedShell = (add, mesh, orientation?) => add(`CLOSEDSHELL(${faceList(add, mesh, orientation)})`);
const brep = (add, mesh, orientation?) => add(`FACETEDBREP(${closedShell(add, mesh, orientation)})`);
const surface = (add, mesh) => add(`FACEBASEDSURFACEMODEL((${add(`CONNECTEDFACESET(${faceList(add, mesh)})`)}))`);

const faultsOf = (write, transform = IDENTITY) =>
  faultsOfBody(
    written(write).map((item) => ({ item, transform })),
    0.001,
  );
const cube = box([1, 1, 1]);

test('the orientation flag of a bound reverses it', () => {
  assert.is(
    faultsOf((add) => brep(add, flipped(cube), 'F')),
    undefined,
  );
  assert.is(faultsOf((add) => brep(add, cube, 'F')).invertedSurfaces.length, 6);
});

test('a cavity may be a void or an item of its own', () => {
  const [outer, cavity] = [box([3, 3, 3]), flipped(box([1, 1, 1], [1, 1, 1]))];
  assert.is(
    faultsOf((add) => add(`FACETEDBREPWITHVOIDS(${closedShell(add, outer)},(${closedShell(add, cavity)}))`)),
    undefined,
  );
  assert.is(
    faultsOf((add) => [brep(add, outer), brep(add, cavity)]),
    undefined,
  );
  assert.is(faultsOf((add) => [brep(add, cube), brep(add, cavity)]).invertedArea, 6);
});

test('open items may close together', () => {
  const items = (mesh) => (add) => mesh.faces.map((face) => surface(add, { points: mesh.points, faces: [face] }));
  assert.is(faultsOf(items(cube)), undefined);
  assert.is(faultsOf(items(flipped(cube, [3]))).invertedSurfaces.length, 1);
  const open = faultsOf(items(without(cube, 3)));
  assert.equal([open.isolatedSegments.length, open.claimsClosed, open.faceCount], [4, false, 5]);
});

test('a mirror image is as sound as the original, and its faults are scaled with it', () => {
  const mirror = { ...IDENTITY, x: [-2, 0, 0] };
  assert.is(
    faultsOf((add) => brep(add, cube), mirror),
    undefined,
  );
  const faults = faultsOf((add) => brep(add, flipped(cube, [1])), mirror);
  assert.equal([faults.invertedArea, faults.surfaceNorm], [2, 4]);
  // Clockwise seen from above, so still pointing down into the box.
  // prettier-ignore
  assert.equal(faults.invertedSurfaces[0].outer, [[0, 0, 1], [-2, 0, 1], [-2, 1, 1], [0, 1, 1]]);
});

test('operands of boolean results are read, even from a circular tree', () => {
  const faults = faultsOf((add) => {
    add(`BOOLEANRESULT(.UNION.,#1,#2)`);
    add(`BOOLEANRESULT(.UNION.,#1,#1)`);
    return add(`BOOLEANRESULT(.DIFFERENCE.,${brep(add, without(cube, 0))},#1)`);
  });
  assert.is(faults.isolatedSegments.length, 4);
});

test('a polygonal face set has its points through PnIndex, and holes against the outer loop', () => {
  const [item] = written((add) => {
    const list = add('CARTESIANPOINTLIST3D(((1.,1.,0.),(2.,1.,0.),(1.,2.,0.),(0.,0.,0.),(9.,0.,0.),(0.,9.,0.)))');
    return add(
      `POLYGONALFACESET(${list},$,(${add('INDEXEDPOLYGONALFACEWITHVOIDS((1,2,3),((4,5,6)))')}),(4,5,6,1,2,3))`,
    );
  });
  const [{ points, faces, claimsClosed }] = shellsOf(item);
  const face = { outer: [0, 1, 2], inner: [[5, 4, 3]], writtenInner: [[3, 4, 5]] };
  assert.equal([points[1], faces, claimsClosed], [[9, 0, 0], [face], false]);
});

test('what cannot be read is unknown, not a hole', () => {
  const items = written((add) => [
    add(`FACETEDBREP(${add(`CLOSEDSHELL(${faceList(add, cube).replace(')', ',#999)')})`)})`),
    add(`TRIANGULATEDFACESET(${add('CARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,1.,0.)))')},$,.T.,((1,2,4)),$)`),
    add('WARPSOLID($)'),
  ]);
  for (const item of items) assert.instance(shellsOf(item), Unknown);
});

/** Radius 1, height 2; each end is one full circle, and the mantle has a seam. */
function cylinder({ flags = 'TTT', faces = [0, 1, 2] }) {
  return (add) => {
    const place = (z) => add(`AXIS2PLACEMENT3D(${point(add, [0, 0, z])},$,$)`);
    const [low, high] = [0, 2].map((z) => add(`VERTEXPOINT(${point(add, [1, 0, z])})`));
    const circle = (vertex, z) => add(`EDGECURVE(${vertex},${vertex},${add(`CIRCLE(${place(z)},1.)`)},.T.)`);
    const [bottom, top, seam] = [circle(low, 0), circle(high, 2), add(`EDGE(${low},${high})`)];
    const face = (flag, on, edges, senses) => {
      const loop = add(
        `EDGELOOP((${edges.map((edge, index) => add(`ORIENTEDEDGE(*,*,${edge},.${senses[index]}.)`))}))`,
      );
      return add(`ADVANCEDFACE((${add(`FACEOUTERBOUND(${loop},.${flag}.)`)}),${add(on)},.T.)`);
    };
    const all = [
      face(flags[0], `PLANE(${place(0)})`, [bottom], 'F'),
      face(flags[1], `PLANE(${place(2)})`, [top], 'T'),
      face(flags[2], `CYLINDRICALSURFACE(${place(0)},1.)`, [bottom, seam, top, seam], 'TTFF'),
    ];
    return add(`ADVANCEDBREP(${add(`CLOSEDSHELL((${faces.map((index) => all[index])}))`)})`);
  };
}

test('an advanced B-rep is judged by its edges', () => {
  assert.is(shellsOf(written(cylinder({}))[0])[0].isFlat, false);
  assert.is(faultsOf(cylinder({})), undefined);
  assert.equal(
    ['TTF', 'FFT', 'FFF'].map((flags) => faultsOf(cylinder({ flags })).invertedSurfaces.length),
    [1, 2, 3],
  );
  const rim = faultsOf(cylinder({ faces: [0, 2] })).isolatedSegments;
  assert.ok(rim.every(({ start }) => start[2] === 2));
  assert.ok(Math.abs(rim.reduce((sum, { length }) => sum + length, 0) - 2 * Math.PI) < 0.05);
});

test('a rational spline that is a quarter circle is traced on the circle', () => {
  const [curve] = written((add) => {
    // prettier-ignore
    const controls = [[1, 0, 0], [1, 1, 0], [0, 1, 0]].map((at) => point(add, at));
    return add(
      `RATIONALBSPLINECURVEWITHKNOTS(2,(${controls}),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.,(1.,${Math.SQRT1_2},1.))`,
    );
  });
  const path = splinePoints(curve);
  assert.ok(path.length > 3 && path.every((at) => Math.abs(Math.hypot(...at) - 1) < 1e-9));
});

test.run();
