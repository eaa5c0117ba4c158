import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { endOfPlainText, RepeatedTexts } from '../../src/step/plain-text.js';
import { decodeString, findStringEnd } from '../../src/step/strings.js';

test('texts with the same hash stay apart', () => {
  // 31 × A + a equals 31 × B + B.
  const texts = new RepeatedTexts(Buffer.from(String.raw`'Aa','BB','Aa','T\X2\00FC\X0\r','it''s'`));
  assert.equal(
    [0, 5, 10, 15, 32].map((open) => texts.at(open)),
    ['Aa', 'BB', 'Aa', 'Tür', undefined],
  );
});

test('what the short cut accepts, the full reader ends at the same place and finds faultless', () => {
  const pieces = ['a', "'", '\\', '\\X2\\', '\\X0\\', '\\X2\\00E4\\X0\\', '00FC', 'fc', 'F', '\\S\\', 'ü', '\n'];
  let accepted = 0;
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 4 }), (parts) => {
    const bytes = Buffer.from(`'${parts.join('')}',`);
    const end = endOfPlainText(bytes, 0);
    if (end < 0) return;
    accepted++;
    assert.is(end, findStringEnd(bytes, 0, bytes.length));
    decodeString(bytes, 1, end, (oddity) => assert.unreachable(oddity));
  });
  fc.assert(property, { seed: 10, numRuns: 5000 });
  assert.ok(accepted > 500);
});

test.run();
