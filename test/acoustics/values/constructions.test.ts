import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { templateEntryOf } from '../../../src/domains/acoustics/values/index.js';
import { formatCode, parseCode } from '../../../src/domains/acoustics/values/vabdat.js';
import { constructionOf, constructionsIn, modelOf, slab, wall } from './support.js';

const CLT = wall('Basic Wall:CLT 100:123456', [['CLT', 100]]);
const FLOOR = [
  ['Cement screed', 60],
  ['Mineral wool', 30],
  ['Chippings', 80],
  ['CLT', 160],
];
/** Rated as 44 dB by its publisher. */
const R44 = [
  33, 36.2, 33.5, 35.7, 31, 32.6, 34.2, 34.5, 36.2, 37.7, 40.6, 43.4, 44.9, 45.4, 44.4, 43.4, 46.1, 51.2, 55.1, 58.6,
  61.1,
];

test('the model comes before a catalogue, and a catalogue before an estimate, value by value', async () => {
  const entry = { type: 'clt 1*', Rw: 36, Dnfw: 60 };
  const given = await constructionOf([{ ...CLT, properties: { 'AcousticElement.SoundReductionSingle': 38 } }], entry);
  assert.equal([given.complete.Rw.value, given.bare.Rw.value, given.Dnfw.value], [38, 38, 60]);
  assert.match(given.complete.Rw.origin, 'model, AcousticElement.SoundReductionSingle');
  assert.equal((await constructionOf([CLT], entry)).bare.Rw, { value: 36, origin: 'catalogue project.yaml:3' });
  // 0.1 m at 450 kg/m³ is 45 kg/m², and 25 lg 45 - 7 is 34.33.
  const { bare, mass, system } = await constructionOf([CLT]);
  assert.equal([bare.Rw.value, bare.Rw.isEstimate, mass.value, system.value], [34.3, true, 45, 'solid-timber']);
});

test('a table value gives the spectrum and its single number', async () => {
  const bands = [
    50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000,
  ];
  const list = (type: string, values: number[]) => values.map((value) => `${type}(${value.toFixed(1)})`).join();
  const step = [
    `#1=IFCPROPERTYTABLEVALUE('SoundReduction',$,(${list('IFCFREQUENCYMEASURE', bands)}),(${list('IFCREAL', R44)}),$,$,$,$);`,
    `#2=IFCPROPERTYSINGLEVALUE('Origin',$,IFCLABEL('Test 7'),$);`,
    `#3=IFCPROPERTYSET('0000000000000000000003',$,'Pset_AcousticElement',$,(#1,#2));`,
    `#4=IFCDOOR('0000000000000000000004',$,'Door',$,$,$,$,$,$,$,$,$,$);`,
    `#5=IFCRELDEFINESBYPROPERTIES('0000000000000000000005',$,$,$,(#4),#3);`,
  ];
  const [{ kind, complete }] = await constructionsIn(modelOf([], step));
  assert.equal([kind, complete.R.value, complete.Rw.value], ['door', R44, 44]);
  assert.match(complete.Rw.origin, '(Test 7), rated from its spectrum');
});

test('a spectrum from a later source is used only if it agrees with the single number', async () => {
  const spectrumWith = async (Rw: number) =>
    (await constructionOf([CLT], { type: '*', Rw }, { type: '*', R: R44 })).complete.R?.value;
  assert.equal([await spectrumWith(44), await spectrumWith(50)], [R44, undefined]);
});

test("an estimate keeps to its range, and takes the model's density first", async () => {
  assert.is((await constructionOf([wall('Thin', [['CLT', 60]])])).bare.Rw, undefined);
  assert.is((await constructionOf([wall('Odd', [['Unobtainium', 200]])])).mass, undefined);
  const material = {
    class: 'IfcMaterial',
    name: 'CLT',
    properties: { 'Pset_MaterialCommon.MassDensity': '500 kg/m3' },
  };
  const { mass } = await constructionOf([material, CLT]);
  assert.equal([mass.value, mass.isEstimate], [50, false]);
});

test("a covering's improvement is on its own side, and the wall's value is then the bare one", async () => {
  const improvedSide = async (y: number) => {
    const { sides, bare, complete } = await constructionOf([
      wall('Core', [['CLT', 100]], { properties: { 'AcousticElement.SoundReductionSingle': 35 } }),
      {
        class: 'IfcCovering',
        box: [4, 0.05, 3],
        at: [0, y, 0],
        properties: { 'AcousticImprovement.SoundReductionImprovementSingle': 12 },
      },
    ]);
    assert.equal([bare.Rw.value, complete.Rw], [35, undefined]);
    return sides.findIndex(({ deltaRw }) => deltaRw?.value === 12);
  };
  assert.equal([await improvedSide(0.1), await improvedSide(-0.05)].sort(), [0, 1]);
});

test('boards of equal thickness keep their sides, also for an entry that lists them the other way round', async () => {
  const entry = { layers: ['OSB 15', 'CLT 100', 'gypsum fibre board 15'], 'first.deltaRw': 3 };
  const layers = [
    ['Gipsfaserplatte', 15],
    ['CLT', 100],
    ['OSB', 15],
  ];
  const sidesOf = async (listed) =>
    (await constructionOf([wall('W', listed)], entry)).sides.map(({ facing, deltaRw }) => [
      facing.value,
      deltaRw?.value,
    ]);
  const sides = await sidesOf(layers);
  assert.equal(sides.toSorted(), [
    ['gypsum-fibre', undefined],
    ['timber', 3],
  ]);
  assert.equal(await sidesOf(layers.toReversed()), sides.toReversed());
});

test('a floor is the same whether its screed is a layer or a slab of its own', async () => {
  const apart = [slab('Core', FLOOR.slice(3)), slab('Finish', FLOOR.slice(0, 3), { at: [0, 0, 0.16] })];
  for (const elements of [[slab('Floor', FLOOR)], apart]) {
    const [floor, ...others] = await constructionsIn(modelOf(elements));
    const { complete, bare, sides, screed, ceiling } = floor;
    assert.equal(
      [others, complete.Rw.value, complete.Lnw.value, screed.value, ceiling.value],
      [[], 73, 45, 'wet-on-mineral-fibre', 'rigid'],
    );
    assert.match(complete.Rw.origin, /gdmnxn06-00.*assumes s'/);
    // 72 kg/m² of timber and 100 of chippings: 20 lg 172 + 10 is 54.71.
    assert.equal([bare.Rw.value, sides.flatMap(({ deltaRw }) => deltaRw?.value ?? [])], [54.7, [18.3]]);
  }
});

test('a floor with a screed and no values is not judged by its bare mass', async () => {
  const floor = await constructionOf([slab('Floor', [['Screed', 50], ...FLOOR.slice(1)])]);
  assert.equal([floor.complete.Rw, floor.bare.Rw], [undefined, undefined]);
  assert.equal(templateEntryOf(floor, ['bare.Rw']).lacking, ['Rw', 'bare.Rw']);
});

test("a double wall's values never go to a single panel, and its bare values are one leaf's", async () => {
  const leaf = [
    ['Brettstapel', 80],
    ['OSB', 15],
    ['Gypsum fibre', 12.5],
  ];
  assert.ok((await constructionOf([wall('One', leaf)], { type: '*', use: 'h4-party-wall' })).complete.Rw.value < 40);
  const double = await constructionOf(
    [
      wall('Two', [
        ['CLT', 100],
        ['Air', 20],
        ['CLT', 120],
      ]),
    ],
    { type: '*', use: 'h4-party-wall' },
  );
  assert.equal([double.leaves, double.complete.Rw.value, double.mass.value, double.bare.Rw.value], [2, 70, 45, 34.3]);
});

test('codes are parsed, generated and matched', async () => {
  assert.equal(parseCode('B_bGP12_frM50||iMW40')[1], [
    { letters: 'frM', number: 50 },
    { letters: 'iMW', number: 40 },
  ]);
  assert.is(formatCode(parseCode('B_bGP12_frM50||iMW40')), 'B_bGP12_frM50||iMW40');
  assert.equal(['', 'B_', 'CLT162', 'B_bCLT162_'].map(parseCode), Array(4).fill(undefined));

  const code = 'B_sCE60_ipMF6_bCLT162';
  const floorOn = (wool: string) =>
    constructionOf(
      [
        slab('F', [
          ['Screed', 60],
          [wool, 40],
          ['CLT', 162],
        ]),
      ],
      { code, Rw: 60 },
    );
  const exact = await floorOn("Mineral wool s' = 6");
  assert.equal([templateEntryOf(exact, []).code, exact.complete.Rw.isEstimate], [code, undefined]);
  assert.is((await floorOn('Mineral wool')).complete.Rw.isEstimate, true);
  assert.is((await floorOn("Mineral wool s' = 20")).complete.Rw, undefined);
});

test.run();
