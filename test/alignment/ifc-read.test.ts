import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { positionAt, profileAt } from '../../src/domains/alignment/geometry/index.js';
import { designOfModel } from '../../src/domains/alignment/ifc/read.js';
import type { Design } from '../../src/domains/alignment/model.js';
import { parseModel, readModel } from '../../src/ifc/model.js';
import { corpusPath, corpusTest } from '../support/corpus.js';

const read = async (path: string): Promise<Design> => designOfModel(await readModel(corpusPath('alignment', path)));
const kindsOf = ({ defects }: Design): string[] => [...new Set(defects.map(({ kind }) => kind))].sort();

function near(actual: number | undefined, expected: number, tolerance = 1e-9): void {
  assert.ok(actual !== undefined && Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);
}

function designOf(schema: string, data: string): Design {
  const header = `FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('${schema}'));`;
  const text = `ISO-10303-21;\nHEADER;${header}ENDSEC;DATA;${data}\nENDSEC;END-ISO-10303-21;`;
  return designOfModel(parseModel(text, 'test.ifc'));
}

const STRAIGHT = `
#1=IFCALIGNMENT('a',$,'A',$,$,$,$,#2,$);
#2=IFCALIGNMENTCURVE(#3,$,$);
#3=IFCALIGNMENT2DHORIZONTAL(50.,(#4));
#4=IFCALIGNMENT2DHORIZONTALSEGMENT(.T.,$,$,#5);
#5=IFCLINESEGMENT2D(#6,0.,100.);
#6=IFCCARTESIANPOINT((1.,2.));`;

const NESTED = `
#1=IFCALIGNMENT('a',$,'A',$,$,$,$,$);
#2=IFCALIGNMENTHORIZONTAL('b',$,$,$,$,$,$);
#3=IFCRELNESTS('c',$,$,$,#1,(#2));
#4=IFCRELNESTS('d',$,$,$,#2,(#5,#8));
#5=IFCALIGNMENTSEGMENT('e',$,$,$,$,$,$,#6);
#6=IFCALIGNMENTHORIZONTALSEGMENT($,$,#7,0.,0.,0.,100.,$,.LINE.);
#7=IFCCARTESIANPOINT((0.,0.));
#8=IFCALIGNMENTSEGMENT('f',$,$,$,$,$,$,#9);
#9=IFCALIGNMENTHORIZONTALSEGMENT($,$,#10,0.,0.,0.,0.,$,.LINE.);
#10=IFCCARTESIANPOINT((100.,0.5));`;

test('the entities decide the form, whatever the header says', () => {
  for (const schema of ['IFC4', 'IFC4X1', 'IFC4X3_RC1']) {
    const { format, alignments, defects } = designOf(schema, STRAIGHT);
    const [{ name, startStation, plan }] = alignments;
    assert.equal([format, name, startStation, defects], ['IFC4X1', 'A', 50, []]);
    assert.equal([plan[0].id, plan[0].line, plan[0].declared?.isTangential], [4, 6, true]);
  }
});

test('a closing segment is the declared end of the one before', () => {
  const [{ plan }] = designOf('IFC4X3_ADD2', NESTED).alignments;
  assert.equal(
    plan.map(({ declared }) => declared?.end),
    [[100, 0.5]],
  );
});

test('an aggregated alignment without a plan is a profile of its parent', () => {
  const { alignments } = designOf(
    'IFC4X3_ADD2',
    `${NESTED}
    #11=IFCALIGNMENT('g',$,'Variant',$,$,$,$,$);#12=IFCRELAGGREGATES('h',$,$,$,#1,(#11));
    #13=IFCALIGNMENTVERTICAL('i',$,$,$,$,$,$);#14=IFCRELNESTS('j',$,$,$,#11,(#13));
    #15=IFCRELNESTS('k',$,$,$,#13,(#16));#16=IFCALIGNMENTSEGMENT('l',$,$,$,$,$,$,#17);
    #17=IFCALIGNMENTVERTICALSEGMENT($,$,0.,100.,7.,0.01,0.01,$,.CONSTANTGRADIENT.);`,
  );
  assert.equal(
    alignments.map(({ profiles }) => profiles.map(({ name }) => name)),
    [['Variant']],
  );
  near(positionAt(alignments[0], 100).height, 8);
});

test('the placement of an alignment moves and turns it', () => {
  const placement = `#20=IFCLOCALPLACEMENT($,#21);#21=IFCAXIS2PLACEMENT3D(#22,$,#23);
    #22=IFCCARTESIANPOINT((10.,20.,0.));#23=IFCDIRECTION((0.,1.,0.));`;
  const [alignment] = designOf('IFC4X1', STRAIGHT.replace("'A',$,$,$", "'A',$,$,#20") + placement).alignments;
  const [x, y] = positionAt(alignment, 100).point;
  near(x, 8);
  near(y, 121);
});

test('a decimal comma is read as a point, with the zeros that follow it', () => {
  const design = designOf('IFC4X1', STRAIGHT.replace('100.', '100,05').replace('1.,2.', '1,5,-2,25'));
  const [{ start, length }] = design.alignments[0].plan;
  assert.equal([start, length, kindsOf(design)], [[1.5, -2.25], 100.05, ['decimal-comma']]);
});

test('what cannot be read is reported', () => {
  for (const [from, to] of [
    ['(#4)', '(#4,#99)'],
    ['100.', '$'],
    ['100.', '100.,3.'],
    ['(#6,', '(#99,'],
    ['#2,$)', '$,$)'],
  ]) {
    assert.equal(kindsOf(designOf('IFC4X1', STRAIGHT.replace(from, to))), ['unreadable'], to);
  }
});

corpusTest(test, 'the known defects are named, and sound files have none', async () => {
  const expected = {
    'ifc4x1/provi.ifc': ['radians-as-gon'],
    'ifc4x1/inch-degree.ifc': [],
    'same-alignment/mainbruecke/ifcdoc-4x1.ifc': ['decimal-comma'],
    'same-alignment/mainbruecke/oip-2015.ifc': ['inverted-convexity', 'other'],
    'same-alignment/mainbruecke/oip-4x1.ifc': ['other'],
    'same-alignment/vertical/oip-2015.ifc': ['inverted-convexity'],
    'same-alignment/vertical/rc1-header.ifc': ['inverted-convexity'],
    'same-alignment/vertical/oip-4x1.ifc': [],
    'same-alignment/stn01/sample-add2.ifc': [],
  };
  for (const [path, kinds] of Object.entries(expected)) {
    const design = await read(path);
    assert.equal(kindsOf(design), kinds, path);
    for (const { segments } of design.alignments.flatMap(({ profiles }) => profiles)) {
      segments
        .slice(1)
        .forEach((next, at) => near(profileAt(segments[at], segments[at].length).height, next.height, 1e-3));
    }
  }
});

corpusTest(test, 'stationing comes from referents, or from the plan in a release candidate', async () => {
  const [{ startStation, equations }] = (await read('same-alignment/stn02/acca.ifc')).alignments;
  assert.equal([startStation, equations.map(({ ahead }) => ahead)], [-153.1, [5350]]);
  near(equations[0].distance, 876.2721 + 153.1, 1e-3);
  const [indot] = (await read('same-alignment/indot/geometrygym.ifc')).alignments;
  near(indot.startStation, (2103.72056 * 1200) / 3937, 1e-4);
});

corpusTest(test, 'a map conversion in millimetres with a long axis vector', async () => {
  const { crs, toMap } = (await read('ifc4x1/millimetre-rotated.ifc')).georeference;
  assert.equal([crs, toMap?.scale], ['EPSG:5834', 1]);
  near(toMap?.east, 4467963);
  near(toMap?.rotation, Math.atan(-5487 / 12500));
});

corpusTest(test, 'the reading of cubics follows the joints, and is noted', async () => {
  assert.match((await read('ifc4x3/rail-awc7-cubic.ifc')).notes.join(), 'along the curve');
  assert.match((await read('testset/horizontal/Cubic_100.0_inf_300_1_Meter.ifc')).notes.join(), 'along the tangent');
});

corpusTest(test, 'terrain has each triangle once, and none that is flagged as a hole', async () => {
  const counts = { 'same-alignment/mainbruecke/oip-4x1.ifc': 4067, 'terrain/12d-tin.ifc': 1444 - 37 };
  for (const [path, count] of Object.entries(counts)) {
    assert.is(
      (await read(path)).terrains.reduce((sum, { triangles }) => sum + triangles.length / 3, 0),
      count,
    );
  }
});

test.run();
