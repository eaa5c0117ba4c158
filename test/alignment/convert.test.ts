import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { deviationBetween } from '../../src/domains/alignment/convert/index.js';
import { readDesign } from '../../src/domains/alignment/convert/read.js';
import { inMapCoordinates } from '../../src/domains/alignment/convert/fit.js';
import { positionAt } from '../../src/domains/alignment/geometry/index.js';
import { IFC4X3_WRITER } from '../../src/domains/alignment/ifc/write-4x3.js';
import { convert, formatConvertSummary } from '../../src/index.js';
import { TARGET_FORMATS } from '../../src/domains/alignment/convert/summary.js';
import { corpusPath, corpusTest } from '../support/corpus.js';

const bend = (kind) => ({ kind, start: [0, 0], direction: 0, length: 100, startCurvature: 0, endCurvature: 1 / 300 });
const slope = (start, height) => ({ kind: 'line', start, length: 50, height, startGradient: 0.02, endGradient: 0.02 });
const axis = (more) => ({
  name: 'A <1>',
  plan: [bend('clothoid')],
  profiles: [],
  startStation: 0,
  equations: [],
  ...more,
});
const fileOf = (alignment, georeference = {}) => ({
  file: 'axis.ifc',
  content: IFC4X3_WRITER.write({
    format: '',
    alignments: [alignment],
    terrains: [],
    georeference,
    defects: [],
    notes: [],
  }).content,
});
const readBack = ({ content }) => readDesign(Buffer.from(content), 'out');
const refusal = (promise) =>
  promise.then(
    () => 'it was converted',
    ({ message }) => message,
  );

test('a deviation is the largest gap in plan or height, or a height that is lost', () => {
  const level = axis({ profiles: [{ segments: [slope(0, 10)] }] });
  assert.is(deviationBetween(level, axis({ profiles: [{ segments: [slope(0, 10.5)] }] })).size.toFixed(6), '0.500000');
  assert.is(
    deviationBetween(axis(), axis({ plan: [{ ...bend('clothoid'), start: [3, 4] }] })).size.toFixed(6),
    '5.000000',
  );
  assert.is(deviationBetween(level, axis()).size, Infinity);
});

test('a curve that the target lacks is refused, until an error is allowed', async () => {
  const bloss = axis({ plan: [bend('bloss')] });
  assert.match(
    await refusal(convert(fileOf(bloss), { to: 'okstra-2' })),
    'bloss transitions of "A <1>" become clothoids',
  );
  const result = await convert(fileOf(bloss), { to: 'okstra-2', approximate: 0.002 });
  const { size } = deviationBetween(bloss, readBack(result).alignments[0]);
  assert.ok(size > 0 && size <= 0.002);
  assert.match(formatConvertSummary(result.summary), 'Approximated');
});

test('a step in the profile is not smoothed away unasked', async () => {
  const stepped = fileOf(axis({ profiles: [{ segments: [slope(0, 10), slope(50, 11.2)] }] }));
  assert.match(await refusal(convert(stepped, { to: 'landxml' })), /the profile of "A <1>" would move by/);
  assert.is((await convert(stepped, { to: 'ifc4x1' })).summary.alignments[0].deviation < 1e-6, true);
});

test("a format without a map conversion gets the map's coordinates, and the loss is listed", async () => {
  const toMap = { east: 500_000, north: 5_000_000, height: 100, rotation: Math.PI / 2, scale: 1 };
  const straight = axis({ plan: [{ ...bend('line'), endCurvature: 0 }], profiles: [{ segments: [slope(0, 10)] }] });
  const result = await convert(fileOf(straight, { toMap }), { to: 'landxml' });
  const { point, height } = positionAt(readBack(result).alignments[0], 40);
  assert.equal(
    [...point, height].map((value) => value.toFixed(4)),
    ['500000.0000', '5000040.0000', '110.8000'],
  );
  assert.match(result.summary.losses[0], 'local coordinate system');
});

test('points become a terrain in every format', async () => {
  for (const to of TARGET_FORMATS) {
    const [terrain] = readBack(
      await convert({ file: 'p.xyz', content: '0 0 1\n4 0 2\n0 4 3\n5 5 4' }, { to }),
    ).terrains;
    assert.equal(
      [terrain.triangles.length, [...terrain.points].filter((_, at) => at % 3 === 2).sort()],
      [6, [1, 2, 3, 4]],
      to,
    );
  }
});

corpusTest(test, 'a chain through every format keeps each design within 1 mm at every metre', async () => {
  const root = corpusPath('alignment', 'same-alignment');
  for (const name of readdirSync(root, { recursive: true }).filter((file) => /\.xml$/.test(file))) {
    let content = readFileSync(`${root}/${name}`);
    const original = inMapCoordinates(readDesign(content, name));
    for (const to of [...TARGET_FORMATS, 'ifc4x3']) {
      const result = await convert({ file: name, content }, { to, approximate: 0.001 });
      content = result.content;
      inMapCoordinates(readBack(result)).alignments.forEach((after, index) => {
        const before = original.alignments[index];
        const { size } = deviationBetween({ ...before, profiles: before.profiles.slice(0, 1) }, after);
        assert.ok(size <= 0.001, `${name}, ${to}, ${before.name}: ${size} m`);
      });
    }
  }
});

test('a terrain beyond the capacity of OKSTRA is refused', async () => {
  const points = '<P id="1">0 0 0</P><P id="2">1 0 0</P><P id="3">0 1 0</P>';
  const content = `<LandXML><Units><Metric linearUnit="meter"/></Units><Surfaces><Surface name="T">
    <Definition surfType="TIN"><Pnts>${points}</Pnts><Faces>${'<F>1 2 3</F>'.repeat(300_001)}</Faces></Definition>
    </Surface></Surfaces></LandXML>`;
  const outcome = await convert({ file: 'terrain.xml', content }, { to: 'okstra-2' }).catch((error) => error);
  assert.match(outcome.message, 'its terrain is too large for one okstra-2 file');
});

test.run();
