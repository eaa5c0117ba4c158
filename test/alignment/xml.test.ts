import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fit } from '../../src/domains/alignment/convert/fit.js';
import { lengthOf, positionAt } from '../../src/domains/alignment/geometry/index.js';
import { LANDXML_WRITER } from '../../src/domains/alignment/landxml/write.js';
import { OKSTRA_1_WRITER, OKSTRA_2_WRITER } from '../../src/domains/alignment/okstra/write.js';
import { isXml } from '../../src/xml/decode.js';
import { corpusPath, corpusTest } from '../support/corpus.js';
import { assertSameCourse, chain, designOf, landXml, near, read } from './xml-support.js';

const WRITERS = [LANDXML_WRITER, OKSTRA_1_WRITER, OKSTRA_2_WRITER];
const named = (name: string, encoding: string) =>
  `<?xml version="1.0" encoding="${encoding}"?>${landXml(`<Alignment name="${name}"/>`)}`;
const nameIn = (bytes: Buffer) => (assert.ok(isXml(bytes)), read(bytes).alignments[0].name);
const fromCorpus = (file: string) => read(readFileSync(corpusPath('alignment', file)));
const facts = () =>
  readFileSync(corpusPath('alignment', 'FACTS.tsv'), 'utf8')
    .split(/\r?\n/)
    .map((line) => line.split('\t'))
    .filter(([file]) => file.endsWith('.xml'));

test('honours byte order marks and declared encodings', () => {
  assert.is(nameIn(Buffer.from(named('Stra\xdfe \x80', 'windows-1252'), 'latin1')), 'Straße €');
  assert.is(nameIn(Buffer.from(named('Straße', 'ISO-8859-1'), 'latin1')), 'Straße');
  for (const mark of ['', '\ufeff']) {
    const text = mark + named('路線', 'UTF-16');
    assert.is(nameIn(Buffer.from(text, 'utf16le')), '路線');
    assert.is(nameIn(Buffer.from(text, 'utf16le').swap16()), '路線');
    assert.is(nameIn(Buffer.from(text)), '路線');
  }
  assert.is(nameIn(Buffer.from(named('路'.repeat(70000), 'UTF-8'))), '路'.repeat(70000));
  assert.not(isXml(Buffer.from('ISO-10303-21;')));
});

test('says where and why a file cannot be read', () => {
  const cases: [string | Buffer, RegExp][] = [
    [Buffer.from(named('Straße', 'UTF-8'), 'latin1'), /^a.xml:3: the text is not valid UTF-8/],
    [named('A', 'ebcdic-x'), /^a.xml:1: the encoding "ebcdic-x"/],
    [landXml('<a>\n</b>'), /^a.xml:4: the XML is broken/],
    ['<LandXML>\n<Units>\n<Met', /^a.xml:3: the file ends inside the <Units> of line 2/],
    ['<?xml version="1.0"?>', /before its first element/],
    ['<svg/>', /<svg>, neither LandXML nor OKSTRA/],
    ['<gml:FeatureCollection xmlns:gml="http://www.opengis.net/gml"/>', /neither LandXML nor OKSTRA/],
    ['<ifcXML/>', /this is ifcXML/],
    ['<!doctype html><p>', /web page/],
    ['<LandXML version="3.0"/>', /LandXML 3.0 is not read/],
    [landXml('', '<Metric linearUnit="ell"/>'), /^a.xml:2: the unit "ell"/],
    [`<!DOCTYPE LandXML [<!ENTITY e SYSTEM "other.txt">]>${landXml('<a>&e;</a>')}`, /never expanded/],
  ];
  for (const [content, message] of cases) assert.throws(() => read(content), message, String(message));
});

test('names stay text, and distinct', () => {
  const name = 'a<b>&"c"\n]]>ü';
  const plan = chain([['line', 10, 0, 0]]);
  for (const writer of WRITERS) {
    const design = designOf([name, name, 'bell\x07'].map((name) => ({ name, plan })));
    const { content, losses } = writer.write(design);
    assert.equal(
      read(content).alignments.map(({ name }) => name),
      [name, `2 ${name}`, 'bell\ufffd'],
    );
    assert.is(losses.length, 2);
    assert.equal(writer.write(design).content, content);
  }
});

test('a full circle and a reversing clothoid keep their course', () => {
  const plan = chain([
    ['arc', 40 * Math.PI, 1 / 20, 1 / 20],
    ['clothoid', 90, 1 / 200, -1 / 100],
    ['clothoid', 20, -1 / 100, -1 / 100],
    ['arc', 20, 0, 0],
  ]);
  const design = designOf([{ plan }]);
  for (const writer of WRITERS) {
    assertSameCourse(read(writer.write(design).content).alignments[0], design.alignments[0], 1e-6);
  }
});

corpusTest(test, 'XML files meet FACTS.tsv within 1 mm', () => {
  const feet: Record<string, number> = { 'openroads.xml': 1200 / 3937, 'civil3d-feet.xml': 0.3048 };
  assert.ok(facts().length > 25);
  for (const [file, index, , count, ...figures] of facts()) {
    const alignment = fromCorpus(file).alignments[Number(index)];
    const length = lengthOf(alignment);
    const unit = feet[file.split('/').at(-1) ?? ''] ?? 1;
    assert.is(alignment.plan.length, Number(count), file);
    [length, ...alignment.plan[0].start, ...positionAt(alignment, length).point].forEach((value, at) =>
      near(value, Number(figures[at]) * unit, 0.001, file),
    );
  }
});

corpusTest(test, 'written XML reads back within 1 mm at every metre, with its terrain', () => {
  for (const file of new Set([...facts().map(([file]) => file), 'terrain/civil3d-invisible-faces.xml'])) {
    const original = fromCorpus(file);
    for (const writer of WRITERS) {
      const { design } = fit(original, writer.capacity, 0.001);
      const back = read(writer.write(design).content);
      assert.equal(back.defects, [], file);
      design.alignments.forEach((alignment, at) => assertSameCourse(back.alignments[at], alignment, 0.001, file));
      design.terrains.forEach(({ points, triangles }, at) => {
        const copy = back.terrains[at];
        assert.is(copy.triangles.length, triangles.length);
        triangles.forEach((corner, place) => {
          for (const axis of [0, 1, 2]) near(copy.points[3 * copy.triangles[place] + axis], points[3 * corner + axis]);
        });
      });
    }
  }
});

test.run();
