import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile } from 'xspattern';
import { matchesPattern, mistakeInPattern, patternFor } from '../../src/domains/ids/pattern.js';

const PIECES = String.raw`a a b 1 ä . . \d \s \S \w \. \- [a-c] [^a] [\d\s] [a-c-[b]] [c-a] [ ] ( ) (a|b) | ? * + {2} {1,2} {0,3} {2,1} {1,} { } ^ $ - 😀`;
const joined = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(''));
const texts = joined([...'aaab1 ä.-^$\n\u00a0٣😀'], 4);

function plainly(pattern) {
  try {
    return compile(pattern);
  } catch {
    return undefined;
  }
}

test('the shortcuts agree with xspattern on what is a pattern, and on what it matches', () => {
  let matches = 0;
  fc.assert(
    fc.property(joined(PIECES.split(' '), 4), fc.array(texts, { minLength: 8 }), (pattern, samples) => {
      const reference = plainly(pattern);
      assert.is(mistakeInPattern(pattern) === undefined, reference !== undefined);
      for (const text of reference ? samples : []) {
        assert.is(matchesPattern(text, [pattern]), reference!(text));
        if (reference!(text)) matches++;
      }
    }),
    { seed: 8, numRuns: 3000 },
  );
  assert.ok(matches > 300);
});

test('the pattern for a text matches that text alone', () => {
  fc.assert(
    fc.property(fc.string(), fc.string(), (text, other) => {
      assert.is(matchesPattern(text, [patternFor(text)]), true);
      assert.is(matchesPattern(other, [patternFor(text)]), other === text);
    }),
    { seed: 8 },
  );
});

test.run();
