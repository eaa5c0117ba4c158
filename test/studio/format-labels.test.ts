import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { FORMATS } from '../../src/report/formats.js';
import { FORMAT_LABELS } from '../../src/studio/page/format-labels.js';

test('the download pane has a label for every format, and for no other', () => {
  assert.equal(Object.keys(FORMAT_LABELS).sort(), [...FORMATS.keys()].sort());
});

test.run();
