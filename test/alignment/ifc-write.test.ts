import { readdirSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cantAt, lengthOf, positionAt, stationAt } from '../../src/domains/alignment/geometry/index.js';
import { designOfModel } from '../../src/domains/alignment/ifc/read.js';
import { IFC4X1_WRITER } from '../../src/domains/alignment/ifc/write-4x1.js';
import { IFC4X3_WRITER } from '../../src/domains/alignment/ifc/write-4x3.js';
import type { Alignment, Design, Writer } from '../../src/domains/alignment/model.js';
import { parseModel, readModel } from '../../src/ifc/model.js';
import { check } from '../../src/index.js';
import { corpusPath, corpusTest } from '../support/corpus.js';

const WRITERS = [IFC4X3_WRITER, IFC4X1_WRITER];

const AXIS: Alignment = {
  name: "Süd'),#1=\\X\\;\n",
  plan: [{ kind: 'clothoid', start: [5, 6], direction: 1, length: 100, startCurvature: 0, endCurvature: -0.002 }],
  profiles: [
    { segments: [{ kind: 'arc', start: 0, length: 100, height: 9, startGradient: 0.02, endGradient: -0.01 }] },
  ],
  startStation: 1200,
  equations: [{ distance: 40, ahead: 2000 }],
};

const DESIGN: Design = {
  format: 'test',
  alignments: [AXIS],
  terrains: [
    { name: 'Ground', points: Float64Array.of(0, 0, 1, 9, 0, 2, 0, 9, 3), triangles: Uint32Array.of(0, 1, 2) },
  ],
  georeference: { toMap: { east: 5e5, north: 5e6, height: 3, rotation: 0, scale: 0.9996 } },
  defects: [],
  notes: [],
};

const readBack = (writer: Writer, design: Design): Design =>
  designOfModel(parseModel(writer.write(design).content, 'out.ifc'));

function valuesAt(alignment: Alignment, distance: number, { capacity }: Writer): number[] {
  const { point, height = -1 } = positionAt(alignment, distance);
  const { left = -1, right = -1 } = (capacity.cant && cantAt(alignment, distance)) || {};
  return [...point, height, left, right, capacity.equations ? stationAt(alignment, distance) : alignment.startStation];
}

async function assertRoundTrip(writer: Writer, design: Design, file: string): Promise<void> {
  const { content } = writer.write(design);
  const [{ error, findings }] = (await check([{ file: 'out.ifc', content }])).models;
  assert.equal([error, findings.slice(0, 3).map(({ message }) => message)], [undefined, []], file);
  const back = designOfModel(parseModel(content, file));
  assert.equal([back.defects, back.alignments.length], [[], design.alignments.length], file);
  design.alignments.forEach((alignment, at) => {
    assert.is(back.alignments[at].name, alignment.name);
    for (let distance = 0.123; distance < lengthOf(alignment); distance += 7) {
      const [before, after] = [alignment, back.alignments[at]].map((one) => valuesAt(one, distance, writer));
      assert.ok(
        before.every((value, index) => Math.abs(value - after[index]) < 1e-6),
        `${file} at ${distance}`,
      );
    }
  });
  const sizes = ({ terrains }: Design): number[] => terrains.map(({ triangles }) => triangles.length);
  assert.equal(sizes(back), sizes(design), file);
}

test('a design comes back with its names, terrain and georeference', async () => {
  for (const writer of WRITERS) {
    await assertRoundTrip(writer, DESIGN, 'design');
    const { terrains, georeference } = readBack(writer, DESIGN);
    assert.equal([terrains, georeference], [DESIGN.terrains, DESIGN.georeference]);
  }
});

test('the same design gives the same bytes', () => {
  for (const writer of WRITERS) assert.equal(writer.write(DESIGN), writer.write(structuredClone(DESIGN)));
});

test('a straight of negative length is a reported loss', () => {
  const [curve] = AXIS.profiles[0].segments;
  const segments = [curve, { ...curve, kind: 'line' as const, start: 100, length: -2 }, { ...curve, start: 98 }];
  for (const writer of WRITERS) {
    const { losses } = writer.write({ ...DESIGN, alignments: [{ ...AXIS, profiles: [{ segments }] }] });
    assert.match(losses.join(), 'overlapping vertical curves');
  }
});

test('the drawn curve bridges a gap in the profile, and the design parameters keep it', () => {
  const line = { kind: 'line' as const, start: 0, length: 40, height: 9, startGradient: 0, endGradient: 0 };
  const profiles = [{ segments: [line, { ...line, start: 60 }] }];
  const [back] = readBack(IFC4X3_WRITER, { ...DESIGN, alignments: [{ ...AXIS, profiles }] }).alignments;
  assert.is(back.profiles[0].segments.length, 2);
  assert.equal(
    back.drawn?.filter(({ height }) => height === 9).map(({ distance }) => distance),
    [0, 40, 60, 100],
  );
});

test('only IFC4X3 can tell how a final cubic is measured', () => {
  const design = { ...DESIGN, alignments: [{ ...AXIS, plan: [{ ...AXIS.plan[0], kind: 'cubic' as const }] }] };
  assert.equal(IFC4X3_WRITER.write(design).losses, []);
  assert.is(readBack(IFC4X3_WRITER, design).alignments[0].plan[0].cubicLength, 'arc');
  assert.match(IFC4X1_WRITER.write(design).losses.join(), 'cubics');
});

corpusTest(test, 'the corpus is written to the schema, and reads back the same', async () => {
  const files = readdirSync(corpusPath('alignment'), { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((name) => name.endsWith('.ifc'))) {
    const design = designOfModel(await readModel(corpusPath('alignment', file)));
    const kinds = design.alignments.flatMap(({ plan }) => plan.map(({ kind }) => kind));
    for (const writer of WRITERS) {
      if (kinds.every((kind) => writer.capacity.plan.includes(kind))) await assertRoundTrip(writer, design, file);
    }
  }
});

test.run();
