import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Missing, Unknown } from '../../../engine/index.js';
import { surfaceOfBoundary } from '../../../src/geometry/ifc/connection-surface.js';
import { loadBooleans } from '../../../src/geometry/manifold.js';
import { areaOfFaces } from '../../../src/geometry/solid/faces.js';
import { buildModel } from '../../../src/ifc/builder/index.js';
import { parseModel } from '../../../src/ifc/model.js';
import { anywhere, assertNear, holds } from '../../support/placed.js';

test.before(loadBooleans);

const METRES = { m: 1, cm: 0.01, mm: 0.001, foot: 0.3048 };

/** Reads the surface #1 of some lines, in which `<2>` is two metres, for a space that stands 5 m up. */
function read(lines, where = {}) {
  const elements = [{ class: 'IfcSpace', id: 'room', at: [1, 2, 5] }];
  const options = { ...where, schema: 'IFC4', elements };
  const space = parseModel(buildModel(options), 'test.ifc').ofClass('IfcSpace')[0];
  const step = `${COMMON} ${lines} #99=IFCCONNECTIONSURFACEGEOMETRY(#1,$);
    #100=IFCRELSPACEBOUNDARY('0000000000000000000001',$,$,$,#${space.id},$,#99,.PHYSICAL.,.INTERNAL.);`.replace(
    /<(-?[\d.]+)>/g,
    (_, metres) => (metres / METRES[where.lengthUnit ?? 'm']).toFixed(9),
  );
  return surfaceOfBoundary(parseModel(buildModel({ ...options, step }), 'test.ifc').byId(100));
}

const COMMON = `
  #10=IFCCARTESIANPOINT((0.,0.,0.)); #11=IFCCARTESIANPOINT((<4>,0.,0.));
  #12=IFCCARTESIANPOINT((<4>,<3>,0.)); #13=IFCCARTESIANPOINT((0.,<3>,0.));
  #14=IFCCARTESIANPOINT((<1>,<1>,0.)); #15=IFCCARTESIANPOINT((<2>,<1>,0.)); #16=IFCCARTESIANPOINT((<1>,<2>,0.));
  #20=IFCAXIS2PLACEMENT3D(#10,$,$); #21=IFCPLANE(#20); #22=IFCPOLYLINE((#10,#11,#12,#13,#10));
  #23=IFCCIRCLE(#20,<4>); #24=IFCDIRECTION((0.,0.,1.));
  #30=IFCPOLYLOOP((#10,#11,#12,#13)); #31=IFCFACEBOUND(#30,.T.); #32=IFCPOLYLOOP((#14,#15,#16)); #33=IFCFACEBOUND(#32,.T.);`;
const BOUNDED = '#1=IFCCURVEBOUNDEDPLANE(#21,#2,());';
const segment = (id, curve, sense = 'T') => `#${id}=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.${sense}.,#${curve});`;
/** From (4, 0) to (0, 4) along curve #3, and back by the centre. */
const sector = (
  arc,
  sense,
) => `${BOUNDED} #2=IFCCOMPOSITECURVE((#4,#5),.F.); ${arc} ${segment(4, 3, sense)} ${segment(5, 6)}
  #6=IFCPOLYLINE((#7,#10,#11)); #7=IFCCARTESIANPOINT((0.,<4>,0.));`;

const FORMS = {
  'a polyline with a hole': ['#1=IFCCURVEBOUNDEDPLANE(#21,#22,(#2)); #2=IFCPOLYLINE((#14,#15,#16,#14));', 11.5],
  'an arc trimmed by points': [sector('#3=IFCTRIMMEDCURVE(#23,(#11),(#7),.T.,.CARTESIAN.);'), 4 * Math.PI],
  'a clockwise arc in a reversed segment': [
    sector('#3=IFCTRIMMEDCURVE(#23,(#7),(#11),.F.,.CARTESIAN.);', 'F'),
    4 * Math.PI,
  ],
  'an arc trimmed by angles': [
    sector('#3=IFCTRIMMEDCURVE(#23,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.5707963268)),.T.,.PARAMETER.);'),
    4 * Math.PI,
  ],
  'an ellipse': [`${BOUNDED} #2=IFCELLIPSE(#20,<2>,<1>);`, 2 * Math.PI],
  'an indexed curve with an arc': [
    `${BOUNDED} #2=IFCINDEXEDPOLYCURVE(#3,(IFCLINEINDEX((1,2,3)),IFCARCINDEX((3,4,5)),IFCLINEINDEX((5,1))),.F.);
     #3=IFCCARTESIANPOINTLIST2D(((0.,0.),(<2>,0.),(<2>,<3>),(<1>,<4>),(0.,<3>)));`,
    6 + Math.PI / 2,
  ],
  'a face surface with its hole first': ['#1=IFCFACESURFACE((#33,#31),#21,.T.);', 11.5],
  'a face-based surface model': [
    '#1=IFCFACEBASEDSURFACEMODEL((#2)); #2=IFCCONNECTEDFACESET((#3)); #3=IFCFACE((#31));',
    12,
  ],
  'an extruded polyline': [
    `#1=IFCSURFACEOFLINEAREXTRUSION(#2,$,#24,<2.5>); #2=IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,#3); #3=IFCPOLYLINE((#10,#11,#12));`,
    17.5,
  ],
};

for (const [name, [lines, area]] of Object.entries(FORMS)) {
  test(`reads ${name}, relative to its space`, () =>
    holds(
      { where: anywhere },
      async ({ where }) => {
        const faces = read(lines, where);
        assertNear(areaOfFaces(faces), area, 0.015);
        assertNear(faces[0].box.minZ, where.placement.at[2] + 5, 1e-4);
      },
      8,
    ));
}

const UNREADABLE = {
  IfcPlane: '#1=IFCPLANE(#20);',
  'Points of IfcPolyline': `${BOUNDED} #2=IFCPOLYLINE((#10,#11,#77,#13));`,
  InnerBoundaries: '#1=IFCCURVEBOUNDEDPLANE(#21,#22,(#77));',
  'Segments of IfcCompositeCurve': `${BOUNDED} #2=IFCCOMPOSITECURVE((#3,#3),.F.); ${segment(3, 2)}`,
  'Segments of IfcIndexedPolyCurve': `${BOUNDED} #2=IFCINDEXEDPOLYCURVE(#3,(IFCLINEINDEX((1,9))),.F.); #3=IFCCARTESIANPOINTLIST2D(((0.,0.)));`,
  'no area': `${BOUNDED} #2=IFCPOLYLINE((#10,#11,#10));`,
  'not flat': `${BOUNDED} #2=IFCPOLYLINE((#10,#11,#12,#3)); #3=IFCCARTESIANPOINT((0.,3.,1.));`,
};

test('what cannot be read is unknown, with the reason', () => {
  for (const [reason, lines] of Object.entries(UNREADABLE)) {
    const result = read(lines);
    assert.ok(result instanceof Unknown && !(result instanceof Missing), reason);
    assert.match(result.reason, reason);
  }
});

test.run();
