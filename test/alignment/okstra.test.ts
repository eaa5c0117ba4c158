import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inEnglish } from '../../engine/index.js';
import { segmentsFromPoints } from '../../src/domains/alignment/geometry/index.js';
import { OKSTRA_1_WRITER, OKSTRA_2_WRITER } from '../../src/domains/alignment/okstra/write.js';
import { corpusPath, corpusTest } from '../support/corpus.js';
import { assertSameCourse, chain, designOf, read } from './xml-support.js';

const segments = segmentsFromPoints([
  { distance: 0, height: 10 },
  { distance: 100, height: 13, curve: { kind: 'parabola', radius: 1000 } },
  { distance: 250, height: 10 },
]);
const road = (gap = 0) =>
  designOf(
    [
      {
        startStation: 1000,
        profiles: [{ segments }],
        plan: chain(
          [
            ['line', 100, 0, 0],
            ['clothoid', 50, 0, 1 / 200],
            ['arc', 100, 1 / 200, 1 / 200],
          ],
          gap,
        ),
      },
    ],
    {
      georeference: { crs: 'EPSG:25832' },
      terrains: [{ name: 'T', points: Float64Array.of(0, 0, 1, 9, 0, 2, 0, 9, 3), triangles: Uint32Array.of(0, 1, 2) }],
    },
  );
const [VERSION_1, VERSION_2] = [OKSTRA_1_WRITER, OKSTRA_2_WRITER].map((writer) =>
  Buffer.from(writer.write(road()).content).toString(),
);

function assertIsRoad(text: string) {
  const { alignments, terrains, georeference, defects } = read(text);
  assert.equal(defects, []);
  assertSameCourse(alignments[0], road().alignments[0], 1e-6);
  assert.is(alignments[0].startStation, 1000);
  assert.equal(terrains, road().terrains);
  assert.equal(georeference, road().georeference);
}

test('a left-hand curve has a negative radius, and A² = R·L', () => {
  assert.match(VERSION_2, '<okstra:Radius_am_Ende uom="m">-200<');
  assert.match(VERSION_2, '<okstra:Parameter>100<');
  assert.match(VERSION_2, '<okstra:System_2D>132<');
});

test('relations may be stored on either side', () => {
  for (const text of [VERSION_1, VERSION_2]) {
    assertIsRoad(text);
    assertIsRoad(text.replace(/<okstra:(?:gehoert_zu|Beginn_von|Ende_von|in_DGM).*/g, ''));
    assertIsRoad(text.replace(/<okstra:(?:hat_(?:Achs|Gradiente|Laengs|Dreiecke)|beginnt_bei|endet_bei).*/g, ''));
  }
});

test('geometry may be a link, or a tuple with commas', () => {
  const [point] = /<gml:Point gml:id="Point_1.1">[^]*?<\/gml:Point>/.exec(VERSION_2) ?? [''];
  const linked = VERSION_2.replace(point, '')
    .replace('<okstra:Punktgeometrie>', '<okstra:Punktgeometrie xlink:href="#Point_1.1">')
    .replace(
      '</gml:FeatureCollection>',
      `<gml:featureMember><okstra:Baum>${point}</okstra:Baum></gml:featureMember>$&`,
    );
  assertIsRoad(linked);
  assert.equal(read(linked).notes, ['1 Baum object']);
  assertIsRoad(
    VERSION_2.replace(
      /<gml:pos .*?>(.*)<\/gml:pos>/g,
      (_, tuple) => `<gml:coordinates>${tuple.replaceAll(' ', ',')}</gml:coordinates>`,
    ),
  );
});

test('Richtung does not steer the axis', () => {
  const turned = VERSION_1.replace(/(<okstra:Richtung).*?</g, '$1>123<');
  assertIsRoad(turned);
  assert.match(read(turned).notes[0], 'Richtung');
  assert.is(read(VERSION_1.replaceAll('uom="rad"', 'uom="gon"')).defects[0].kind, 'radians-as-gon');
});

test('reports what it cannot take as written', () => {
  const cases: [string, string, string, RegExp][] = [
    [VERSION_2, '>50<', '>50,0<', /decimal comma/],
    [VERSION_2, 'Elementtyp>12<', 'Elementtyp>7<', /Elementtyp "7"/],
    [VERSION_2, '"#Achselement_1.2"', '"#lost"', /"lost", which is no Achselement/],
    [VERSION_2, 'rechnerisch uom="m">1150<', 'rechnerisch uom="m">1160<', /1160.000, but .* 1150.000/],
    [VERSION_2, '>9 0 2<', '>9 0<', /three points with heights/],
    [VERSION_1, '#Ausrundungstyp.13', '#Ausrundungstyp.14', /Ausrundungstyp "14"/],
  ];
  for (const [text, from, to, message] of cases)
    assert.match(inEnglish(read(text.replace(from, to)).defects[0].message), message);
});

test('a small gap is closed and a wide one kept, and both are reported', () => {
  for (const [gap, tolerance, loss] of [
    [0.0008, 0.0009, /gaps of up to 0.80 mm .* moves them/],
    [0.05, 1e-6, /2 of the joints .* 50.00 mm/],
  ] as const) {
    const { content, losses } = OKSTRA_2_WRITER.write(road(gap));
    assertSameCourse(read(content).alignments[0], road(gap).alignments[0], tolerance);
    assert.match(losses.join(), loss);
  }
});

corpusTest(test, 'each version agrees with the LandXML of the same design', () => {
  const design = (file: string) => read(readFileSync(corpusPath('alignment', 'same-alignment', 'aplitop-1', file)));
  for (const version of ['1.014', '2.016', '2.018.2']) {
    const { format, alignments, notes } = design(`okstra-${version}.constructed.xml`);
    assert.is(format, `OKSTRA ${version}`);
    assert.equal(notes, []);
    assertSameCourse(alignments[0], design('mdt.xml').alignments[0], 1e-4);
  }
});

test.run();
