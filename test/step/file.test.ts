import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inEnglish } from '../../engine/index.js';
import { SyntaxFault } from '../../src/step/decode.js';
import { StepFile } from '../../src/step/file.js';
import { DERIVED, StepBinary, StepEnum, StepRef, StepTyped } from '../../src/step/values.js';
import { stepText } from './step-text.js';

const open = (content: string | Uint8Array) => new StepFile(content, 'a.ifc');
const contents = (step: StepFile) =>
  Array.from({ length: step.count }, (_, row) => [step.rows.ids[row], step.decode(row)]);

const CLEAN = stepText(["#1=IFCA('Tür',(1.5,2));", '#2=IFCB(#1,.T.);']);
const CLEAN_CONTENTS = [
  [1, ['Tür', [1.5, 2]]],
  [2, [new StepRef(1), new StepEnum('T')]],
];

test('decodes every kind of value', () => {
  const step = open(stepText(`#1=A($,*,-3,+1.5E-2,0.,'x',#7,.abc.,IfcLabel('y'),"0FF",(),((1),(2)));`));
  assert.equal(step.decode(0), [
    ...[null, DERIVED, -3, 0.015, 0, 'x', new StepRef(7), new StepEnum('ABC')],
    ...[new StepTyped('IFCLABEL', 'y'), new StepBinary('0FF'), [], [[1], [2]]],
  ]);
});

test('gives the line of every offset, wherever instances are broken across lines', () => {
  const forms = ['#1=A(1);', '#1\n=\rA(1);', '#1\nA(1);', '#1=A(1,\r\n2);', "#1=A('\n');/*\n*/", '#1=A(\n', '\r\n'];
  const long = `#1=A(${'1,'.repeat(1500)}1);`;
  const text = stepText([long, ...Array.from({ length: 200 }, () => forms.join('')), long + long]);
  const step = open(text);
  for (let at = 0, line = 1; at <= text.length; at++) {
    assert.is(step.lineAt(at), line);
    if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) line++;
  }
});

test('tells apart names that resemble the one before, and finds the rows of each', () => {
  const names = ['ABCD', 'ABCD', 'ABCDE', 'ABCDE', 'ABCD', 'ABCDF', 'XBCDF', 'Aa', 'BB', 'Aa'];
  const many = Array.from({ length: 50 }, () => names).flat();
  const { rows, entityNames } = open(stepText(many.map((name, id) => `#${id}=${name}();`)));
  many.forEach((name, row) => assert.is(entityNames[rows.types[row]], name));
  const expected = many.flatMap((name, row) => (name === 'ABCD' || name === 'BB' ? row : []));
  assert.equal([...rows.ofTypes([entityNames.indexOf('BB'), entityNames.indexOf('ABCD')])], expected);
});

const FORMS = {
  'a byte-order mark': `\ufeff${CLEAN}`,
  'UTF-16 LE': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
  'UTF-16 BE': Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16(),
  'UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le'),
  'Windows-1252': Buffer.from(CLEAN, 'latin1'),
  'one line': CLEAN.replaceAll('\n', ''),
  'mixed case': CLEAN.replace('IFCA', 'IfcA').replace('DATA', 'data'),
  'comments everywhere': `/* a */${CLEAN.replace(/[=(),]|;\n/g, "/* ';#9=X( */$&/**/")}`,
  'blanks everywhere': CLEAN.replace(/[=(),]/g, ' \n$&\t'),
  'several data sections': CLEAN.replace('#2=', "ENDSEC;\nDATA('more',('IFC4'));\n#2="),
  'padding at the end': `${CLEAN}\x1a\0\0`,
};
for (const [form, content] of Object.entries(FORMS)) {
  test(`reads a file with ${form}`, () => {
    const step = open(content);
    assert.equal([contents(step), step.faults], [CLEAN_CONTENTS, []]);
  });
}

for (const lineEnd of ['\n', '\r\n', '\r']) {
  test(`counts lines that end in ${JSON.stringify(lineEnd)}`, () => {
    const lines = Array.from({ length: 3000 }, (_, row) => `#${row}=A(\t${row});`);
    const step = open(stepText(lines).replaceAll('\n', lineEnd));
    for (let row = 2999; row >= 0; row--) assert.is(step.lineAt(step.range(row).start), row + 8);
  });
}

test('gives the exact bytes of an instance and the place to append', () => {
  const step = open(CLEAN);
  const { start, end } = step.range(1);
  assert.is(step.bytes.toString('utf8', start, end), '#2=IFCB(#1,.T.);');
  assert.is(step.bytes.toString('utf8', step.dataEnd), 'ENDSEC;\nEND-ISO-10303-21;\n');
});

test('finds huge and sparse instance numbers', () => {
  const step = open(stepText(['#9007199254740991=A();', '#4294967297=A();', '#1=A();']));
  assert.equal(
    [9007199254740991, 4294967297, 1, 2, 4294967296].map((id) => step.ids.rowOf(id)),
    [0, 1, 2, -1, -1],
  );
});

const BROKEN = ["#1=A('x')", "#1=A('x,$);", "#1=A('it's');", '#1=A((1,2);', "#1=A('x';", '#1=A(1;2);', '#1=A(/* x);'];
for (const broken of [...BROKEN, '#1 A(1);', '#1=;', '#1=A(1,', '<<<<<<< HEAD', '#x=A();', '/* open']) {
  for (const lineEnd of ['\n', '']) {
    test(`keeps the instances after ${broken}${lineEnd ? '' : ' on one line'}`, () => {
      const step = open(stepText([broken, "#2=B('');", "#3=C('y',#2);"]).replaceAll('\n', lineEnd));
      assert.equal(contents(step).slice(-2), [
        [2, ['']],
        [3, ['y', new StepRef(2)]],
      ]);
    });
  }
}

test('an unclosed text in the last instance is not taken for a cut-off file', () => {
  assert.is(open(stepText("#1=A('x);")).faults.length, 1);
});

test('keeps all of many instances whose texts are unclosed', () => {
  const step = open(stepText(Array.from({ length: 50_000 }, (_, id) => `#${id}=A('x);`)));
  assert.equal([step.count, step.faults.length], [50_000, 50_000]);
});

test('refuses deep nesting without exhausting the stack', () => {
  for (const bracket of ['(', 'A(']) {
    const fault = open(stepText(`#1=A(${bracket.repeat(100_000)}1${')'.repeat(100_000)});`)).decode(0);
    assert.ok(fault instanceof SyntaxFault && inEnglish(fault.detail).includes('nested'));
  }
});

test('every cut before the closing marker is noticed', () => {
  for (let length = 1; length < CLEAN.length - 2; length++) {
    assert.throws(() => open(CLEAN.slice(0, length)), /^a\.ifc:\d+: the file is cut off/);
  }
});

test.run();
