import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { deviationBetween } from '../../src/domains/alignment/convert/index.js';
import { readDesign } from '../../src/domains/alignment/convert/read.js';
import { inMapCoordinates } from '../../src/domains/alignment/convert/fit.js';
import { lengthOf } from '../../src/domains/alignment/geometry/index.js';
import { corpusPath, corpusTest } from '../support/corpus.js';

const DESIGNS = [
  'aplitop-1',
  'bc001',
  'bc003',
  'indot',
  'm14334',
  'mainbruecke',
  'six-axes',
  'stn01',
  'stn02',
  'vertical',
];
// The files of these do not share an origin.
const SHIFTED = ['m14334', 'six-axes'];
// Two files of six-axes give six digits, so whole centimetres beyond 1,000 m.
const TOLERANCES = { 'six-axes': 0.01 };

function fromOrigin(design) {
  const [east, north] = design.alignments[0].plan[0].start.map((value) => -value);
  return inMapCoordinates({ ...design, georeference: { toMap: { east, north, height: 0, rotation: 0, scale: 1 } } });
}

for (const name of DESIGNS) {
  corpusTest(test, `${name} is the same in each of its files`, () => {
    const folder = corpusPath('alignment', 'same-alignment', name);
    const files = readdirSync(folder).filter((file) => /\.(ifc|xml)$/.test(file));
    const designs = files.map((file) => inMapCoordinates(readDesign(readFileSync(`${folder}/${file}`), file)));
    const [last, ...others] = (SHIFTED.includes(name) ? designs.map(fromOrigin) : designs).reverse();
    for (const [index, other] of others.entries()) {
      assert.is(other.alignments.length, last.alignments.length);
      for (const alignment of other.alignments) {
        const unlike = (one) => Math.abs(lengthOf(one) - lengthOf(alignment));
        const [twin] = last.alignments.toSorted((a, b) => unlike(a) - unlike(b));
        // This file starts the profiles of both roundabouts at 0, where the others start them before the plan.
        const isMoved = files.at(-2 - index) === 'ifcdoc-4x1.ifc' && alignment.name.startsWith('KREIS');
        const { size } = deviationBetween(
          { ...alignment, profiles: alignment.profiles.slice(0, isMoved ? 0 : 1) },
          twin,
        );
        assert.ok(size < (TOLERANCES[name] ?? 0.001), `${files.at(-2 - index)}, ${alignment.name}: ${size} m`);
      }
    }
  });
}

test.run();
