import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inEnglish } from '../../../engine/index.js';
import { FAULT_KINDS, checkConsistency } from '../../../src/ifc/consistency/index.js';
import { parseModel } from '../../../src/ifc/model.js';
import { guid, stepText } from '../../step/step-text.js';

const POINT = '#1=IFCCARTESIANPOINT((0.,0.,0.));';
const wall = (id: number, globalId = guid(id)) => `#${id}=IFCWALL(${globalId},$,$,$,$,$,$,$,$);`;
const opening = `#2=IFCOPENINGELEMENT(${guid(2)},$,$,$,$,$,$,$,$);`;
const property = (value: string) => `#2=IFCPROPERTYSINGLEVALUE('a',$,${value},$);`;
const material = (name: string) => `#2=IFCMATERIAL(${name},$,$);`;
const aggregates = (id: number, parts: string) => `#${id}=IFCRELAGGREGATES(${guid(id)},$,$,$,#1,(${parts}));`;
const data = (...lines: string[]) => stepText(lines);

/** Each file has one cause, and so must give exactly one fault with these fields. */
const CASES: [string | Buffer, Record<string, unknown>][] = [
  [
    data(POINT.slice(0, -1), '#2=IFCVERTEXPOINT(#1);'),
    { kind: 'syntax', line: 8, instance: 1, detail: /';' is missing/ },
  ],
  [data('#1=IFCCARTESIANPOINT((0.,', '1.#INF));', '#2=IFCVERTEXPOINT(#1);'), { kind: 'syntax', line: 9, instance: 1 }],
  [data(material("'a"), POINT), { kind: 'syntax', line: 8, detail: /not closed/ }],
  [data('#1=(IFCA()IFCB());', '#2=IFCVERTEXPOINT(#1);'), { kind: 'syntax', instance: 1 }],
  [data(POINT, 'stray; text'), { kind: 'syntax', line: 9, detail: /stray/ }],
  [data(POINT) + data(POINT), { kind: 'syntax', line: 11, detail: /after END-ISO/ }],
  [data(POINT, 'ENDSEC;'), { kind: 'syntax', line: 10, detail: /ENDSEC/ }],
  [data(POINT, 'ISO-10303-21;'), { kind: 'syntax', line: 9, detail: /ISO-10303-21/ }],
  [data(POINT).replace('DATA;', ''), { kind: 'syntax', detail: /DATA is missing/ }],
  [data(POINT).replace('a.ifc', "Jo's.ifc"), { kind: 'syntax', line: 4, detail: /FILE_NAME/ }],
  [data(wall(1), opening, `#3=IFCRELVOIDSELEMENT(${guid(3)},,$,$,#1,#2);`), { kind: 'syntax', instance: 3 }],
  [`\ufeff${data(POINT)}`, { kind: 'spelling', line: 1, detail: /byte-order/ }],
  [Buffer.from(`\ufeff${data(POINT)}`, 'utf16le'), { kind: 'spelling', detail: /UTF-16/ }],
  [data(POINT, "#2=IFCMATERIAL('ä','ö',$);"), { kind: 'spelling', line: 9, occurrences: 2, detail: /ASCII/ }],
  [data(material("'C:\\a'")), { kind: 'spelling', detail: /backslash/ }],
  [data(material("'a\tb'")), { kind: 'spelling', detail: /control/ }],
  [data(POINT.toLowerCase(), property('IfcBoolean(.t.)')), { kind: 'spelling', line: 8, occurrences: 3 }],
  [data('#1=IFCCARTESIANPOINT((0,1,2.));'), { kind: 'spelling', occurrences: 2, detail: /decimal point/ }],
  [data('#1=IFCCARTESIANPOINT((1E5,.5,1.e5));'), { kind: 'spelling', occurrences: 3 }],
  [data("#1=IFCMATERIAL('a',*,*);"), { kind: 'spelling', occurrences: 2, detail: /^'\*' stands/ }],
  [data('#1=IFCSIUNIT($,.LENGTHUNIT.,$,.METRE.);'), { kind: 'spelling', detail: /^'\$' stands/ }],
  [data().replace(/FILE_DESC.*/, ''), { kind: 'header', detail: /FILE_DESCRIPTION is missing/ }],
  [data().replace("(''),('')", "(),('')"), { kind: 'header', line: 4, detail: /author/ }],
  [data().replace(",'2;1'", ''), { kind: 'header', line: 3, detail: /1 value instead of 2/ }],
  [data().replace(/(FILE_DESC.*)\n(.*)/, '$2\n$1'), { kind: 'header', detail: /order/ }],
  [data('#1=IFCPOINTY(#9);', '#2=IFCVERTEXPOINT(#1);'), { kind: 'unknown-entity', instance: 1, found: 'IFCPOINTY' }],
  [data('#1=IFCPOINT();'), { kind: 'abstract-entity', expected: /IfcCartesianPoint/ }],
  [data("#1=IFCMATERIAL(1,*,'a',$);"), { kind: 'attribute-count', expected: '3 attributes', found: '4 attributes' }],
  [data(material('$')), { kind: 'missing-value', attribute: 'Name' }],
  [data(material('*')), { kind: 'missing-value', attribute: 'Name' }],
  [data('#1=IFCCARTESIANPOINT(($,$));'), { kind: 'missing-value', occurrences: 2 }],
  [data("#1=IFCCARTESIANPOINT(('x',0.));"), { kind: 'value-type', found: "the text 'x'" }],
  [data(material("IFCLABEL('a')")), { kind: 'value-type', expected: 'IfcLabel (a text)', found: 'IFCLABEL(…)' }],
  [data(material("('a')")), { kind: 'value-type', found: 'a list' }],
  [data(property('IFCINTEGER(1.5)')), { kind: 'value-type', found: 'the number 1.5' }],
  [
    data(POINT, '#2=IFCAXIS2PLACEMENT3D(#1,#1,$);'),
    { kind: 'reference-type', attribute: 'Axis', other: 1, expected: 'IfcDirection', found: '#1 (IfcCartesianPoint)' },
  ],
  [data(POINT, '#2=IFCLOCALPLACEMENT($,#1);'), { kind: 'select', expected: /IfcAxis2Placement2D or/ }],
  [data(property("'bare'")), { kind: 'select', attribute: 'NominalValue' }],
  [data(property("IFCGLOBALLYUNIQUEID('a')")), { kind: 'select' }],
  [data('#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METER.);'), { kind: 'enumeration', attribute: 'Name', found: '.METER.' }],
  [data(property('IFCBOOLEAN(.U.)')), { kind: 'enumeration' }],
  [data('#1=IFCDIRECTION((1.));'), { kind: 'list-bounds', expected: '2 to 3 items', found: '1 item' }],
  [data('#1=IFCCARTESIANPOINTLIST3D(((0.,0.,0.,0.)));'), { kind: 'list-bounds', expected: 'exactly 3 items' }],
  [data(opening), { kind: 'inverse-cardinality', attribute: 'VoidsElements', found: 'none' }],
  [
    data(wall(1), wall(2), aggregates(3, '#2,#2'), aggregates(4, '#2')),
    { kind: 'inverse-cardinality', instance: 2, expected: 'at most 1 IfcRelAggregates', found: '2 (#3, #4)' },
  ],
  [
    data('#1=IFCPOLYLINE((#9,#9));', '#2=IFCVERTEXPOINT(#9);'),
    { kind: 'dangling-reference', found: '#9', occurrences: 3 },
  ],
  [data(wall(1), aggregates(2, '#1')), { kind: 'cycle', instance: 1, found: '#1 → #2 → #1' }],
  [data(wall(1), wall(2), aggregates(3, '#2'), aggregates(3, '#2')), { kind: 'repeated-instance-number', line: 11 }],
  [data(wall(1), wall(2, guid(1))), { kind: 'repeated-global-id', instance: 2, other: 1 }],
  [data(wall(1, "'short'")), { kind: 'malformed-global-id', found: "'short'" }],
  [data(wall(1, `'4${'0'.repeat(21)}'`)), { kind: 'malformed-global-id' }],
];

CASES.forEach(([content, wanted], place) => {
  test(`case ${place} gives one ${wanted.kind} fault`, () => {
    const faults = checkConsistency(parseModel(content, 'a.ifc')).map((fault) => ({
      ...fault,
      instance: fault.instance?.id,
      other: fault.other?.id,
      detail: inEnglish(fault.detail ?? ''),
      expected: inEnglish(fault.expected ?? ''),
      found: inEnglish(fault.found ?? ''),
    }));
    assert.is(faults.length, 1, JSON.stringify(faults));
    for (const [field, value] of Object.entries(wanted)) {
      if (value instanceof RegExp) assert.match(faults[0][field], value);
      else assert.is(faults[0][field], value);
    }
  });
});

test('every kind has a case', () => {
  assert.equal([...new Set(CASES.map(([, { kind }]) => kind))], [...FAULT_KINDS]);
});

test('a wrong attribute count does not hide a repeated GlobalId', () => {
  const faults = checkConsistency(parseModel(data(wall(1), `#2=IFCWALL(${guid(1)});`), 'a.ifc'));
  assert.equal(
    faults.map(({ kind }) => kind),
    ['attribute-count', 'repeated-global-id'],
  );
});

test('valid forms give no fault', () => {
  const content = data(
    wall(1),
    opening,
    `#3=IFCRELVOIDSELEMENT(${guid(3)},$,$,$,#1,#2);`,
    '#4=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);',
    "#5=IFCPROPERTYLISTVALUE('\\X2\\00E4\\X0\\''\\\\',$,(IFCCOUNTMEASURE(3),IFCLOGICAL(.U.),IFCCOMPLEXNUMBER((1.,-2.E-3))),#4);",
    '#6 = IFCCARTESIANPOINT ( ( 0. , /* y */ 1. ) ) ;',
  );
  assert.equal(checkConsistency(parseModel(content, 'a.ifc')), []);
});

test.run();
