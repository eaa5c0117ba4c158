// Writes designs as IFC4X3 with our points beside them, for compare-alignment.py:
//   tsx bench/peers/compare-alignment.ts RESULT_FOLDER MODEL...
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { planAt, positionAt, profileAt, startsOf } from '../../src/domains/alignment/geometry/index.js';
import { planPieces } from '../../src/domains/alignment/ifc/write-curves.js';
import { designOfModel } from '../../src/domains/alignment/ifc/read.js';
import { IFC4X3_WRITER } from '../../src/domains/alignment/ifc/write-4x3.js';
import type { Alignment } from '../../src/domains/alignment/model.js';
import { readModel } from '../../src/ifc/model.js';

/** Short of the joints, where a design with gaps has two points. */
const SHARES = [0.001, 0.25, 0.5, 0.75, 0.999];

function samplesOf(alignment: Alignment): object[] {
  // The peer counts along the curve, which is longer than a cubic measured along its tangent.
  let drawn = 0;
  const inPlan = alignment.plan.flatMap((segment) => {
    const from = drawn;
    drawn += planPieces(segment).reduce((sum, { length }) => sum + Math.abs(length), 0);
    const isTangent = segment.cubicLength === 'tangent';
    return (isTangent ? [0, 1 - 1e-10] : SHARES).map((share) => ({
      kind: `plan ${segment.kind}`,
      distance: from + share * (drawn - from),
      point: planAt(segment, share * segment.length).point,
    }));
  });
  const end = startsOf(alignment.plan).at(-1) ?? 0;
  const inProfile = (alignment.profiles.at(0)?.segments ?? []).flatMap((segment) =>
    SHARES.map((share) => ({
      kind: `profile ${segment.kind}`,
      distance: segment.start + share * segment.length,
      height: profileAt(segment, share * segment.length).height,
    })).filter(({ distance }) => distance > 0 && distance < end),
  );
  return [
    ...inPlan,
    ...inProfile.map((sample) => ({ ...sample, point: positionAt(alignment, sample.distance).point })),
  ];
}

const [folder, ...models] = process.argv.slice(2);
mkdirSync(folder, { recursive: true });
for (const [at, model] of models.entries()) {
  const design = designOfModel(await readModel(model));
  writeFileSync(join(folder, `${at}.ifc`), IFC4X3_WRITER.write(design).content);
  writeFileSync(join(folder, `${at}.json`), JSON.stringify({ model, alignments: design.alignments.map(samplesOf) }));
}
