import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { decodeArguments, SyntaxFault } from '../../src/step/decode.js';
import { isParsable } from '../../src/step/file.js';
import { Tokenizer } from '../../src/step/tokenizer.js';

function accepts(text) {
  const tokens = new Tokenizer(Buffer.from(text));
  tokens.reset(0, text.length);
  return isParsable(tokens);
}

test('nesting is allowed to the limit of 32', () => {
  const nested = (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)};`;
  assert.equal([32, 33].map(nested).map(accepts), [true, false]);
});

test('it accepts exactly what can be decoded', () => {
  const values = ['#1', '$', '*', '1.5', "'a'", '.T.', '"0F"', 'IFCREAL(1.)', '(#1,#2)', '()'];
  const piece = fc.constantFrom(...values, ...values, '', '(', ')', ' ', "'", 'IFCX', 'IFCX()', '1 2', '?');
  const verdicts = new Set();
  const property = fc.property(fc.array(piece, { maxLength: 5 }), (parts) => {
    const text = `(${parts.join()});`;
    verdicts.add(accepts(text));
    assert.is(accepts(text), !(decodeArguments(Buffer.from(text), 0, text.length) instanceof SyntaxFault), text);
  });
  fc.assert(property, { seed: 21, numRuns: 3000 });
  assert.is(verdicts.size, 2);
});

test.run();
