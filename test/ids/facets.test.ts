// The verdicts are those of the standard's documentation, above all for the cases that the corpus lacks.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { attribute, classification, entity, material, optional, partOf, prohibited, property } from './support.js';
import { idsOf, modelOf, reportsOf, specification } from './support.js';

const wall = (name = '$', kind = '$,$,$,$,$') => `#1=IFCWALL('a',$,${name},$,${kind});`;
const WALL = wall();
const typed = (rest) => `#2=IFCWALLTYPE('b',$,$,$,$,${rest});#3=IFCRELDEFINESBYTYPE('c',$,$,$,(#1),#2);`;
const UNITS = `#90=IFCPROJECT('p',$,$,$,$,$,$,$,#91);#91=IFCUNITASSIGNMENT((#92,#93,#94));
#92=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#93=IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.);
#94=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);`;

function set(id, name, ...members) {
  const ids = members.map((_, index) => `#${id + 2 + index}`);
  return `#${id}=IFCPROPERTYSET('s',$,'${name}',$,(${ids}));#${id + 1}=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#1),#${id});
${members.map((member, index) => `${ids[index]}=${member};`).join('')}`;
}
const single = (value, name = 'P') => `IFCPROPERTYSINGLEVALUE('${name}',$,${value},$)`;
const holding = (member) => WALL + UNITS + set(10, 'S', member);
const valued = (value) => holding(single(value));
const real = (number) => (number === undefined ? '$' : `IFCREAL(${number}.)`);
const bounded = (lower, upper) => holding(`IFCPROPERTYBOUNDEDVALUE('P',$,${real(upper)},${real(lower)},$,$)`);
const P = (dataType?, value?) => property('S', 'P', dataType, value);

/** Each row is a verdict, the requirements, the model, and the applicability if that is not walls. */
function verdicts(name, rows, schema = 'IFC4') {
  test(name, async () => {
    for (const [expected, requires, data, applies = entity('IFCWALL')] of rows) {
      for (const { rules } of await reportsOf(idsOf(specification(applies, requires)), modelOf(data, schema))) {
        const has = (status) => rules.some((rule) => rule.status === status);
        const verdict = rules.length === 0 || has('not-evaluated') ? 'open' : has('failed') ? 'fail' : 'pass';
        assert.is(verdict, expected, `${applies}\n${requires}\n${data}`);
      }
    }
  });
}

const USER_DEFINED = wall('$', "'Green',$,$,$,.USERDEFINED.");
verdicts('an entity is an exact class, with the predefined type of its type first', [
  ['fail', '', WALL.replace('IFCWALL', 'IFCWALLSTANDARDCASE')],
  ['pass', '', WALL.replace('IFCWALL', 'IfcWall'), entity('IfcWall')],
  ['pass', entity({ enumeration: ['IFCSLAB', 'IFCWALL'] }), WALL],
  ['fail', entity({ enumeration: ['IFCSLAB', 'IFCBEAM'] }), WALL],
  ['pass', entity('IFCWALL', 'SOLIDWALL'), wall('$', '$,$,$,$,.SOLIDWALL.')],
  ['fail', entity('IFCWALL', 'USERDEFINED'), wall('$', '$,$,$,$,.SOLIDWALL.')],
  ['pass', entity('IFCWALL', 'USERDEFINED'), USER_DEFINED],
  ['fail', entity('IFCWALL', { pattern: 'Red.*' }), USER_DEFINED],
  ['pass', entity('IFCWALL', 'SHEAR'), USER_DEFINED + typed('$,$,$,$,.SHEAR.')],
  ['fail', entity('IFCWALL', 'USERDEFINED'), USER_DEFINED + typed('$,$,$,$,.SHEAR.')],
  ['fail', attribute('Name'), wall("'A'") + typed('$,$,$,$,.SHEAR.'), entity({ pattern: 'IFC(WALL|.*TYPE)' })],
]);

const terminal = (type) => `#1=IFCFLOWTERMINAL('a',$,$,$,$,$,$,$);
#2=${type}('b',$,$,$,$,$,$,$,$,.DIFFUSER.);#3=IFCRELDEFINESBYTYPE('c',$,$,$,(#1),#2);`;
verdicts(
  'IFC2X3 finds later classes through their types',
  [
    ['pass', entity('IFCAIRTERMINAL', 'DIFFUSER'), terminal('IFCAIRTERMINALTYPE'), entity('IFCAIRTERMINAL')],
    ['pass', entity('IFCAIRTERMINAL'), terminal('IFCAIRTERMINALTYPE'), entity('IFCFLOWTERMINAL')],
    ['pass', '', terminal('IFCAIRTERMINALTYPE'), entity({ pattern: 'IFCAIR.*L' })],
    ['fail', '', terminal('IFCLAMPTYPE'), entity('IFCAIRTERMINAL')],
    ['fail', entity('IFCAIRTERMINAL'), terminal('IFCLAMPTYPE'), entity('IFCFLOWTERMINAL')],
    ['fail', '', terminal('IFCVALVETYPE'), entity('IFCVALVE')],
  ],
  'IFC2X3',
);

const FLIGHT = ["#1=IFCSTAIRFLIGHT('a',$,$,$,$,$,$,$,12,0,175.,$,$);" + UNITS, entity('IFCSTAIRFLIGHT')];
const LAYER = ["#1=IFCPRESENTATIONLAYERWITHSTYLE('A',$,(),$,.U.,.F.,.F.,());", entity('IFCPRESENTATIONLAYERWITHSTYLE')];
verdicts('attributes', [
  ['fail', attribute('Name', 'North'), wall("'north'")],
  ['pass', attribute('Name', "Süd'♫"), wall("'S\\X2\\00FC\\X0\\d''\\X2\\266B\\X0\\'")],
  ['pass', optional(attribute('Name', 'North')), wall("'North'")],
  ['fail', optional(attribute('Name', 'North')), wall("'South'")],
  ['pass', prohibited(attribute('Name')), WALL],
  ['fail', prohibited(attribute('Name')), wall("''")],
  ['pass', prohibited(attribute('Name', 'North')), WALL],
  ['pass', prohibited(attribute('Name', 'North')), wall("'South'")],
  ['fail', prohibited(attribute('Name', 'North')), wall("'North'")],
  ['pass', attribute({ enumeration: ['Name', 'Description'] }), wall("'North'")],
  ['fail', attribute({ pattern: 'Name|Tag' }), WALL],
  ['pass', attribute('NumberOfRisers', '12') + attribute('NumberOfTreads'), ...FLIGHT],
  ['pass', attribute('RiserHeight', { enumeration: ['0.17', '.175'] }), ...FLIGHT],
  ['fail', attribute('RiserHeight', '175'), ...FLIGHT],
  ['pass', attribute('LayerFrozen', 'false'), ...LAYER],
  ['fail', attribute('LayerStyles'), ...LAYER],
  [
    'fail',
    attribute('Coordinates', { minInclusive: 0 }),
    '#1=IFCCARTESIANPOINT((1.,1.));',
    entity('IFCCARTESIANPOINT'),
  ],
]);

const named = (expected, value, name) => [expected, attribute('Name', value), wall(`'${name}'`)];
const sized = (expected, value, number) => [expected, P('IFCREAL', value), valued(`IFCREAL(${number})`)];
verdicts('restrictions', [
  named('fail', { enumeration: ['A', 'B'] }, 'C'),
  named('pass', { length: 2 }, '\\X4\\0001F600\\X0\\b'),
  named('fail', { length: 2 }, 'abc'),
  named('fail', { pattern: 'W\\d' }, 'W12'),
  named('fail', { pattern: '^W$' }, 'W'),
  named('pass', { pattern: '^W$' }, '^W$'),
  named('pass', { pattern: '[a-z-[aeiou]]+\\p{IsGreek}' }, 'xy\\X2\\03B1\\X0\\'),
  named('fail', { pattern: '[a-z-[aeiou]]+' }, 'xa'),
  named('pass', { pattern: '.{2,4000}' }, 'x'.repeat(300)),
  named('fail', { pattern: '.{2,4}' }, 'xxxxx'),
  named('fail', { pattern: '.{2,4}' }, 'x'),
  named('fail', { pattern: 'W.*', maxLength: 2 }, 'W12'),
  ...['$width', '„Nord“', '«Sud»', 'no', '1,5', '1.10', '010', 'true', 'null', '2 m', '*', '{Name}', ' a: #b '].flatMap(
    (text) => [named('pass', text, text), named('fail', text, `${text}0`)],
  ),
  sized('fail', { minExclusive: 0, maxExclusive: 10 }, '0.'),
  sized('pass', { minInclusive: 0, maxInclusive: 10 }, '10.'),
  sized('fail', { maxInclusive: 10 }, '10.0000001'),
  sized('fail', { maxInclusive: 0 }, '1.E-7'),
  sized('pass', '100000.', '99999.899999'),
  sized('pass', '100000.', '100000.100001'),
  sized('fail', '1.', '0.9999979'),
  sized('pass', '0.', '0.000001'),
  sized('pass', '-0.0000001', '0.0000009000001'),
  sized('fail', '0.0000001', '0.00000110000011'),
  sized('fail', '-1000000.', '-1000001.0000011'),
  ['fail', P('IFCINTEGER', '2000000'), valued('IFCINTEGER(2000001)')],
  ['fail', P('IFCLABEL', { minInclusive: 1 }), valued("IFCLABEL('2')")],
  ['pass', P('IFCDATE', { minInclusive: '2030-01-01' }), valued("IFCDATE('2030-02-01')")],
  ['fail', P('IFCDATE', { minInclusive: '2030-01-01' }), valued("IFCDATE('2029-12-31')")],
]);

const TWO_SETS = (second) => WALL + set(10, 'S1', single("IFCLABEL('x')")) + set(20, 'S2', second);
const ANY_SET = property({ pattern: 'S\\d' }, 'P', 'IFCLABEL', 'x');
const TABLE = holding(`IFCPROPERTYTABLEVALUE('P',$,(IFCFREQUENCYMEASURE(500.)),(IFCLENGTHMEASURE(1000.)),$,$,$,$)`);
const LIST = holding("IFCPROPERTYLISTVALUE('P',$,(IFCREAL(1.),IFCREAL(5.)),$)");
const RANGE = P('IFCREAL', { minExclusive: 2, maxInclusive: 5 });
verdicts('properties', [
  ['fail', P(), WALL],
  ['fail', P(), holding(single("IFCLABEL('x')", 'Other'))],
  ['fail', P('IFCLOGICAL'), valued('IFCLOGICAL(.U.)')],
  ['pass', P('IFCBOOLEAN'), valued('IFCBOOLEAN(.F.)')],
  ['fail', P('IFCLABEL'), valued("IFCTEXT('x')")],
  ['fail', P('IFCDATE', '2030-01-01'), valued("IFCDATE('2030-01-01+00:00')")],
  ['pass', P('IFCMASSMEASURE', '2'), valued('IFCMASSMEASURE(2000.)')],
  ['pass', P('IFCTHERMODYNAMICTEMPERATUREMEASURE', '293.15'), valued('IFCTHERMODYNAMICTEMPERATUREMEASURE(20.)')],
  ['pass', P('IFCPLANEANGLEMEASURE', { maxInclusive: 1 }), valued('IFCPLANEANGLEMEASURE(1.)')],
  ['pass', P('IFCLENGTHMEASURE', { minInclusive: 0.9, maxInclusive: 0.9 }), valued('IFCLENGTHMEASURE(900.)')],
  ['pass', P(undefined, '0.9'), valued('IFCLENGTHMEASURE(900.)')],
  ['pass', property('A.B', 'C.D'), WALL + set(10, 'A.B', single('IFCREAL(1.)', 'C.D'))],
  ['fail', property('A', 'B.C.D'), WALL + set(10, 'A.B', single('IFCREAL(1.)', 'C.D'))],
  ['pass', ANY_SET, TWO_SETS(single("IFCLABEL('x')"))],
  ['fail', ANY_SET, TWO_SETS(single("IFCLABEL('y')"))],
  ['fail', ANY_SET, TWO_SETS(single("IFCLABEL('x')", 'Other'))],
  ['pass', optional(ANY_SET), TWO_SETS(single("IFCLABEL('y')", 'Other'))],
  [
    'fail',
    property('S', { pattern: 'P.*' }, 'IFCREAL', '1'),
    WALL + set(10, 'S', single(real(1)), single(real(2), 'P2')),
  ],
  ['pass', optional(P('IFCLABEL', 'x')), valued('$')],
  ['fail', optional(P('IFCLABEL', 'x')), valued("IFCLABEL('y')")],
  ['fail', optional(P('IFCLABEL')), valued("IFCTEXT('x')")],
  ['pass', prohibited(P()), holding(single("IFCLABEL('x')", 'Other'))],
  ['fail', prohibited(P()), valued('$')],
  ['pass', prohibited(P('IFCLABEL', 'x')), valued("IFCLABEL('y')")],
  ['fail', prohibited(P('IFCLABEL', 'x')), valued("IFCLABEL('x')")],
  ['pass', P('IFCLENGTHMEASURE', '1') + P('IFCFREQUENCYMEASURE', { minInclusive: 100 }), TABLE],
  ['fail', P('IFCLENGTHMEASURE', '500'), TABLE],
  ['fail', RANGE, LIST],
  ['pass', P('IFCREAL', { maxInclusive: 5 }), LIST],
  ['pass', RANGE, bounded(3, 5)],
  ...[[2, 3], [undefined, 4], [3], []].map(([lower, upper]) => ['fail', RANGE, bounded(lower, upper)]),
  ['pass', P('IFCREAL', '3'), bounded(2, 4)],
  ['pass', P('IFCREAL', '2'), bounded(undefined, 2)],
  ['fail', P('IFCREAL', '5'), bounded(2, 4)],
  [
    'pass',
    P('IFCREAL'),
    `${WALL + typed('(#10),$,$,$,$')}#10=IFCPROPERTYSET('s',$,'S',$,(#11));#11=${single(real(1))};`,
  ],
  ['open', prohibited(P()), `${WALL}#10=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#1),#99);`],
]);

const classified = (id, owner, system, code) => `#${id}=IFCCLASSIFICATION($,$,$,'${system}',$,$,$);
#${id + 1}=IFCCLASSIFICATIONREFERENCE($,'${code}',$,#${id},$,$);
#${id + 2}=IFCRELASSOCIATESCLASSIFICATION('r',$,$,$,(#${owner}),#${id + 1});`;
const CODES =
  WALL + typed('$,$,$,$,$') + classified(10, 1, 'A', '11') + classified(20, 2, 'A', '22') + classified(30, 2, 'B', 'X');
verdicts('classifications', [
  ['fail', classification({ pattern: '\\w+' }), WALL],
  ['pass', classification('A', '11') + classification('B', 'X'), CODES],
  ['fail', classification('A', '22'), CODES],
  ['fail', classification('A', 'X'), CODES],
  ['fail', classification('A', '1'), CODES],
  ['pass', optional(classification('A', '11')), CODES],
  ['fail', optional(classification('A', '12')), CODES],
  ['fail', prohibited(classification('B')), CODES],
  ['pass', prohibited(classification('C')) + prohibited(classification('B', '11')), CODES],
]);

const made = (id, owner, definition) =>
  `#${id}=${definition};#${id + 1}=IFCRELASSOCIATESMATERIAL('r',$,$,$,(#${owner}),#${id});`;
const OAK = WALL + typed('$,$,$,$,$') + made(10, 1, "IFCMATERIAL('Oak',$,$)") + made(20, 2, "IFCMATERIAL('Ash',$,$)");
const LAYERS = `${WALL + made(10, 1, 'IFCMATERIALLAYERSETUSAGE(#20,.AXIS2.,.POSITIVE.,0.,$)')}
#20=IFCMATERIALLAYERSET((#21),'Stud wall',$);#21=IFCMATERIALLAYER(#22,1.,$,$,$,$,$);#22=IFCMATERIAL('Oak',$,$);`;
verdicts('materials', [
  ['pass', material('Oak') + optional(material('Oak')) + prohibited(material('Ash')), OAK],
  ['fail', optional(material('Ash')), OAK],
  ['fail', prohibited(material()), OAK],
  ['pass', prohibited(material()) + prohibited(material('Oak')), WALL],
  ['pass', material('Stud wall') + material('Oak'), LAYERS],
  ['fail', prohibited(material({ pattern: 'O.*' })), LAYERS],
  ['pass', material('Oak'), `${WALL + made(10, 1, 'IFCMATERIALLIST((#20))')}#20=IFCMATERIAL('Oak',$,$);`],
]);

const HOUSE = `${WALL}#2=IFCBUILDINGSTOREY('b',$,'Ground',$,$,$,$,$,$,$);#3=IFCRELCONTAINEDINSPATIALSTRUCTURE('r',$,$,$,(#1),#2);
#4=IFCOPENINGELEMENT('c',$,$,$,$,$,$,$,$);#5=IFCRELVOIDSELEMENT('r',$,$,$,#1,#4);
#6=IFCDOOR('d',$,$,$,$,$,$,$,$,$,$,$,$);#7=IFCRELFILLSELEMENT('r',$,$,$,#4,#6);
#8=IFCFASTENER('e',$,$,$,$,$,$,$,$);#9=IFCMEMBER('f',$,$,$,$,$,$,$,$);
#10=IFCRELNESTS('r',$,$,$,#9,(#8));#11=IFCRELNESTS('r',$,$,$,#6,(#9));
#12=IFCGROUP('g',$,$,$,$);#13=IFCSYSTEM('h',$,$,$,$);
#14=IFCRELASSIGNSTOGROUP('r',$,$,$,(#1,#13),$,#12);#15=IFCRELASSIGNSTOGROUP('r',$,$,$,(#12),$,#13);`;
const OPENING = 'IFCRELVOIDSELEMENT IFCRELFILLSELEMENT';
verdicts('wholes, at any depth and through circles', [
  ['pass', partOf('IFCDOOR', 'IFCRELNESTS') + partOf('IFCBUILDINGSTOREY'), HOUSE, entity('IFCFASTENER')],
  ['fail', partOf('IFCWALL', 'IFCRELNESTS'), HOUSE, entity('IFCFASTENER')],
  ['pass', partOf('IFCWALL', OPENING), HOUSE, entity({ enumeration: ['IFCDOOR', 'IFCOPENINGELEMENT'] })],
  ['fail', partOf('IFCSLAB', OPENING), HOUSE, entity('IFCDOOR')],
  ['pass', partOf('IFCSYSTEM', 'IFCRELASSIGNSTOGROUP'), HOUSE],
  ['fail', partOf('IFCGROUP', 'IFCRELASSIGNSTOGROUP', 'Other'), HOUSE],
  ['pass', prohibited(partOf({ pattern: '.*' }, 'IFCRELAGGREGATES')), HOUSE],
  ['fail', prohibited(partOf('IFCBUILDINGSTOREY')), HOUSE],
]);

const SECOND = "#50=IFCWALL('z',$,'Other',$,$,$,$,$,$);";
const onlyFirst = (data, facet) =>
  [entity('IFCWALL') + facet, facet].flatMap((applies) => [
    ['pass', prohibited(attribute('Name', 'Other')), data + SECOND, applies],
    ['fail', attribute('Name', 'Other'), data + SECOND, applies],
  ]);
verdicts('every facet can select, with or without an entity', [
  ...onlyFirst(CODES, classification('A', '11')),
  ...onlyFirst(OAK, material('Oak')),
  ...onlyFirst(HOUSE, partOf('IFCBUILDINGSTOREY')),
  ...onlyFirst(valued('IFCBOOLEAN(.T.)'), P('IFCBOOLEAN', 'true')),
  ...onlyFirst(wall("'North'"), attribute('Name', { pattern: 'N.*' })),
]);

test('a specification is required, optional or prohibited, whatever its IFC version', async () => {
  const usages = ['maxOccurs="unbounded"', 'minOccurs="0" maxOccurs="unbounded"', 'minOccurs="0" maxOccurs="0"'];
  const ids = idsOf(
    ...['IFCWALL', 'IFCSLAB'].flatMap((name) => usages.map((usage) => specification(entity(name), '', usage))),
  );
  for (const { rules } of await reportsOf(ids, modelOf("#1=IFCWALL('a',$,$,$,$,$,$,$);", 'IFC2X3'))) {
    assert.equal(
      rules.map((rule) => rule.status),
      ['passed', 'passed', 'failed', 'failed', 'not-applicable', 'passed'],
    );
  }
});

test('findings say what was found and what is required', async () => {
  const data = `${HOUSE + UNITS + set(20, 'S', single('IFCLENGTHMEASURE(800.)')) + made(30, 1, "IFCMATERIAL('Oak',$,$)")}`;
  const messages = new Map([
    [P('IFCLENGTHMEASURE', { minInclusive: 0.9 }), 'S.P is 0.8 m (IfcLengthMeasure), but must be at least 0.9 m'],
    [P('IFCLABEL'), 'S.P is 0.8 m (IfcLengthMeasure), but must have the data type IfcLabel'],
    [prohibited(P()), 'S.P is 0.8 m (IfcLengthMeasure), but must have no value'],
    [attribute('Name'), 'Name is missing'],
    [material({ enumeration: ['Ash', 'Elm'] }), 'the material is "Oak", but must be one of Ash, Elm'],
    [prohibited(material('Oak')), 'the material is "Oak", but must not be Oak'],
    [classification('Uniclass'), 'the classification in Uniclass is missing'],
    [entity('IFCSLAB'), 'the class is IFCWALL, but must be IFCSLAB'],
    [
      partOf('IFCSPACE', 'IFCRELCONTAINEDINSPATIALSTRUCTURE'),
      'it is part of IfcBuildingStorey "Ground" #2, but must be part of a whole with the class IfcSpace, by containment',
    ],
  ]);
  const ids = idsOf(specification(entity('IFCWALL'), [...messages.keys()].join('')));
  for (const { findings } of await reportsOf(ids, modelOf(data))) {
    assert.equal(
      findings.map((finding) => finding.message),
      [...messages.values()],
    );
  }
});

test.run();
