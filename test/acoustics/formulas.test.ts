import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BANDS } from '../../src/domains/acoustics/construction.js';
import { combineLinings } from '../../src/domains/acoustics/formulas/transmission.js';
import { rateAirborne, rateImpact, shiftedReference } from '../../src/domains/acoustics/formulas/rating.js';
import { screedPathCorrection } from '../../src/domains/acoustics/formulas/timber-floor.js';
import { liningImprovement } from './annexes/linings.js';
import { near } from './predict-support.js';

test('a rating needs 100 to 3150 Hz, and a term needs its own bands', () => {
  const without = (gap: number) => BANDS.map((hz) => (hz === gap ? NaN : 50));
  assert.is(rateAirborne(without(3150)), undefined);
  assert.is(rateImpact(without(100)), undefined);
  assert.equal(Object.keys(rateAirborne(without(50)).terms), ['C', 'Ctr', 'C100_5000']);
  assert.equal(Object.keys(rateImpact(without(50)).terms), ['CI']);
});

test('the reference curve rates 2 dB better than it lies, as 32 dB of deviations are allowed', () => {
  assert.is(rateAirborne(shiftedReference('airborne', 40)).value, 42);
  assert.is(rateImpact(shiftedReference('impact', 40)).value, 38);
});

test('two linings count as the stronger and half the other', () => {
  const pairs = [
    [10, 4],
    [4, 10],
    [-2, -6],
    [0, -6],
    [8, -4],
  ];
  assert.equal(
    pairs.map(([first, second]) => combineLinings(first, second)),
    [12, 12, -7, -6, 6],
  );
});

test('a lining helps at a low resonance and harms at a high one', () => {
  near(liningImprovement(100, 40), 14.4, 1e-9);
  assert.equal(
    [29, 200, 225, 1000, 2000].map((f0) => liningImprovement(f0, 40)),
    [undefined, -1, -2, -10, -5],
  );
});

test('K2 agrees with the row that VBAcoustic tabulates for 44 dB', () => {
  const row = [10, 9, 8, 7, 6, 5, 5, 4, 4, 3, 3, 2, 2, 1, 1, 1, 1, 1, 1, 0, 0];
  assert.equal(
    row.map((_, column) => screedPathCorrection(34 + column, 1, 44)),
    row,
  );
});

test.run();
