// Usage: write-alignment-xml.ts FOLDER FILE...
// Writes each design in every XML format, for validate-alignment-xml.py.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fit } from '../../src/domains/alignment/convert/fit.js';
import { readDesign } from '../../src/domains/alignment/convert/read.js';
import { LANDXML_WRITER } from '../../src/domains/alignment/landxml/write.js';
import { OKSTRA_1_WRITER, OKSTRA_2_WRITER } from '../../src/domains/alignment/okstra/write.js';
import { ModelError } from '../../src/step/errors.js';

const WRITERS = { landxml: LANDXML_WRITER, okstra1: OKSTRA_1_WRITER, okstra2: OKSTRA_2_WRITER };
const TOLERANCE = 0.001;

const [folder, ...files] = process.argv.slice(2);
mkdirSync(folder, { recursive: true });
for (const [index, file] of files.entries()) {
  try {
    const design = readDesign(readFileSync(file), file);
    for (const [format, writer] of Object.entries(WRITERS)) {
      const { content } = writer.write(fit(design, writer.capacity, TOLERANCE).design);
      writeFileSync(join(folder, `${index}-${basename(file)}.${format}.xml`), content);
    }
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    console.log(error.message);
  }
}
