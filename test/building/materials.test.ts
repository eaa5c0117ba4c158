import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildUpOf } from '../../src/building/materials/index.js';
import { kindInName, TABLE } from '../../src/building/materials/kinds.js';
import { loadTable } from '../../src/domains/energy/tables/load.js';
import { shapesOf } from '../../src/geometry/shape.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { check } from '../../src/index.js';
import { constructionOf, problemOf, wall } from '../acoustics/values/support.js';

const NAMES = {
  concrete: [
    'Air entrained concrete',
    'CONCRETE/C25/30',
    'Béton banché',
    'Betong C30',
    'Kiesbeton',
    'Beton, unbewehrt',
    'Concrete frame',
    'Concrete steps',
  ],
  'reinforced-concrete': [
    'Stahlbeton 65690',
    'StahlBeton',
    'Stahlbetonbalken',
    'Béton armé',
    'NL_21_gewapend_beton',
    'Ortbeton - bewehrt Verputzt',
  ],
  'aerated-concrete': ['Concrete, autoclaved aerated', 'Cellenbeton', 'AAC block'],
  'lightweight-concrete': ['Concrete, Lightweight', 'Dämmbeton', 'Lättbetong'],
  'sand-lime': ['Sand-lime brick', 'Kalksandstein', 'kalkzandsteen'],
  masonry: ['Hochlochziegel', 'Wärmedämmziegel', 'Hollow clay brick'],
  brick: ['Masonry - Brick', 'Tegel', 'baksteen'],
  ceramic: ['Tegelwerk', 'Fliesen', 'Carrelage'],
  roofing: ['Dachziegel', 'Clay roof tiles'],
  'wood-wool': ['Holzwolle', 'Holzwolle-Leichtbauplatte', 'Træbeton'],
  'wood-fibre': ['wood fibre insulation', 'Holzfaserdämmplatte', 'Laine de bois', 'Träfiberisolering'],
  'mineral-wool': ['Glass wool', 'Glaswolle', 'Laine de roche', 'Steenwol', 'Mineralull', 'Stenuld'],
  insulation: [
    'DAEMMUNG',
    'Da\u0308mmung',
    'D\u008ammung',
    'Cavity insulation',
    'Thermal Barriers - Rigid insulation',
    'Foam glass',
  ],
  'metal-frame': ['Metal stud layer', 'Metallständerschicht', 'Stålreglar'],
  'insulated-frame': ['2X6 WOOD STUDS W/ BATT. INSULATION', 'Holzständer mit Mineralwolle'],
  clt: ['CLT80', 'Brettsperrholz Lärche', 'Bois lamellé-croisé', 'KL-trä'],
  plywood: ['Holz - Sperrholz', 'Contreplaqué'],
  screed: ['Concrete, Sand/Cement Screed', 'Beton - Estrich', 'Cementdekvloer'],
  'gypsum-board': ['Mauerwerk - Gipskarton', '5/8" GYP. BD', 'Plaque de plâtre BA13', 'Gipsplatten'],
  plaster: ['Studio plaster', 'Außenputz', 'AUSSENPUTZ'],
  fill: ['Elastisch gebundene Splittschüttung'],
  bitumen: ['Elastomerbitumen'],
  membrane: ['Air Infiltration Barrier', 'Luftdichtungsbahn', 'Pare-vapeur', 'Ångspärr'],
  air: ['Misc. Air Layers - Air Space', "Lame d'air non ventilée", 'Unventilated air layer', 'spouw', 'Luftspalt'],
  'ventilated-air': ['Well-ventilated cavity', 'Hinterlüftung', "Lame d'air ventilée"],
  cladding: ['Ventilated facade panel'],
  glass: ['Glas - Isolierverglasung'],
  none: ['Air handling', 'Radial Gradient Fill', 'Default Wall', 'AC02', 'Textile', '', '*'],
};

test('names give their kind, in any language and spelling, and traps do not', () => {
  const wrong = Object.entries(NAMES).flatMap(([kind, names]) =>
    names.filter((name) => (kindInName(name) ?? 'none') !== kind).map((name) => `${name}: ${kindInName(name)}`),
  );
  assert.equal(wrong, []);
});

test('no word of the table is hidden by an earlier row, and every kind has a row', () => {
  const hidden = TABLE.names.flatMap(({ kind, words, with: also }) =>
    (also ? [] : words)
      .map((word) => word.replaceAll('*', ''))
      .filter((name) => kindInName(name) !== kind)
      .map((name) => `${name}: ${kindInName(name)}, not ${kind}`),
  );
  assert.equal(hidden, []);
  assert.equal([...new Set(TABLE.names.map(({ kind }) => kind))].sort(), Object.keys(TABLE.kinds).sort());
});

const modelOf = (elements, step = []) => ({ file: 'model.ifc', content: buildModel({ elements, step }) });
const material = (name: string, Category?: string) => ({ class: 'IfcMaterial', name, ...(Category && { Category }) });

/** The names of the materials for which a condition holds. */
async function materialsWhere(materials, condition: string, head = '', parameters = {}): Promise<string[]> {
  const text = `${head}\nrules: [{ id: probe, find: IfcMaterial, when: ${condition}, message: "{Name}" }]`;
  const { models } = await check([modelOf(materials)], { rulesets: [{ text, file: 'probe.yaml' }], parameters });
  return models[0].findings.filter(({ rule }) => rule === 'probe').map(({ message }) => message);
}

test('a category counts where the name says nothing else, and a kind equals its wider kinds', async () => {
  const materials = [
    material('C30/37', 'Concrete'),
    material('Stahlbeton', 'Beton'),
    material('Beton - Estrich', 'Beton'),
    material('Holz', 'CLT'),
    material('Bitumenbahn', 'Holz'),
  ];
  const ofKind = (kind: string) => materialsWhere(materials, `{ fact: materialKind, equals: ${kind} }`);
  assert.equal(await ofKind('concrete'), ['C30/37', 'Stahlbeton']);
  assert.equal([await ofKind('clt'), await ofKind('timber')], [['Holz'], ['Holz']]);
});

test('an assigned kind overrules the model, and each kind tells its source', async () => {
  const materials = [
    material('Holz', 'Holz'),
    material('C30', 'Concrete'),
    material('Steinwolle'),
    material('Beton'),
    material('X'),
  ];
  const head = 'assign: [{ elements: [Holz], materialKind: eps }, { elements: [Beton], materialKind: none }]';
  const where = (condition: string) => materialsWhere(materials, condition, head);
  assert.equal(await where('{ fact: materialKind, equals: insulation }'), ['Holz', 'Steinwolle']);
  assert.equal(await where('{ isMaterial: kind:concrete, equals: true }'), ['C30']);
  const from = (source: string) => where(`{ fact: materialKindSource, equals: ${source} }`);
  assert.equal(
    [await from('assigned'), await from('stated'), await from('inferred')],
    [['Holz', 'Beton'], ['C30'], ['Steinwolle']],
  );
});

test('an assigned kind reaches the search for cores', async () => {
  const model = modelOf([
    wall('W', [
      ['P1', 100],
      ['P2', 160],
    ]),
  ]);
  const coreWith = async (head: string) => {
    const { models } = await check([model], {
      rulesets: [{ text: `extends: [junctions]\n${head}`, file: 'own.yaml' }],
    });
    return models[0].derived.cores.map(({ method, thickness }) => [method, thickness]);
  };
  assert.equal(await coreWith(''), [['thickness', 0.16]]);
  assert.equal(
    await coreWith('assign: [{ for: IfcMaterial, when: { attribute: Name, equals: P1 }, materialKind: clt }]'),
    [['material', 0.1]],
  );
});

test("a ruleset's own words come before the shipped ones", async () => {
  const own = 'settings: { materials: { ownKinds: [{ kind: clt, words: ["drewn*", holz] }] } }';
  const materials = ['Drewno_120', 'Holz', 'Holzwolle'].map((name) => material(name));
  assert.equal(await materialsWhere(materials, '{ isMaterial: kind:clt, equals: true }', own), ['Drewno_120', 'Holz']);
});

test('a parameter of name patterns replaces its kinds, and "like" still takes the shipped one', async () => {
  const materials = ['Air', 'Lame d’air', 'Gap 7', 'Air entrained concrete'].map((name) => material(name));
  for (const condition of ['{ isMaterial: $airMaterials, equals: true }', '{ attribute: Name, like: $airMaterials }']) {
    const airs = (parameters) => materialsWhere(materials, condition, 'extends: [timber-lod300]', parameters);
    assert.equal([await airs({}), await airs({ airMaterials: 'gap *' })], [['Air', 'Lame d’air'], ['Gap 7']]);
  }
});

test('a misspelt kind is refused with its line', async () => {
  const error = await materialsWhere([], '{ isMaterial: [kind:concrte], equals: true }').catch((thrown) => thrown);
  assert.match(error.problems[0].message, /"concrte" is no kind of material.*concrete/);
  const problem = problemOf(() => loadTable('material;conductivity\nkind:xps;0,035\nkind:woll;0,04', 'own.csv'));
  assert.equal([problem.line, problem.message.startsWith('"woll" is no kind')], [3, true]);
});

test('a domain finds its values by the kind, in a language that it does not know', async () => {
  // 0.2 m at 2400 kg/m³.
  const { mass, system } = await constructionOf([wall('Vegg', [['Teräsbetoni', 200]])]);
  assert.equal([mass.value, system.value], [480, 'heavy']);
});

/** The build-up along Y of all walls and coverings, as materials and millimetres. */
async function buildUpIn(elements, step = []) {
  let plies;
  const probe = {
    name: 'probe',
    register: (registry) =>
      registry.addSubject({
        name: 'probed',
        description: 'Collects plies.',
        settings: ['geometry', 'materials'],
        async select({ models: [model] }, settings) {
          const products = [...model.ofClass('IfcWall'), ...model.ofClass('IfcCovering')];
          const across = {
            plane: { origin: [0, 0, 0], z: [0, 1, 0] },
            shapes: await shapesOf(products, 'gross', settings),
          };
          plies = buildUpOf(products, across, settings).map(({ materials, low, high, isFraming }) =>
            [
              materials.map(({ kinds }) => kinds[0]).join('+'),
              ...[low, high].map((y) => Math.round(y * 1000)),
              isFraming ? 'framing' : '',
            ]
              .join(' ')
              .trim(),
          );
          return { things: [] };
        },
      }),
  };
  const text = 'rules: [{ id: probe, find: probed }]';
  await check([typeof elements === 'string' ? { file: 'model.ifc', content: elements } : modelOf(elements, step)], {
    rulesets: [{ text, file: 'probe.yaml' }],
    plugins: [probe],
  });
  return plies;
}

const slice = (material, y: number, depth: number, more = {}) => ({
  class: 'IfcWall',
  material,
  box: [4, depth, 3],
  at: [0, y, 0],
  ...more,
});

test('layers, parts and elements side by side give one and the same build-up', async () => {
  const expected = ['clt 0 100', 'mineral-wool 100 160', 'gypsum-board 160 175'];
  const slices = [slice('CLT', 0, 0.1), slice('Steinwolle', 0.1, 0.06), slice('Gipskarton', 0.16, 0.015)];
  const parts = slices.map((one) => ({ ...one, class: 'IfcBuildingElementPart', partOf: 'whole' }));
  assert.equal(
    await buildUpIn([
      wall('W', [
        ['CLT', 100],
        ['Steinwolle', 60],
        ['Gipskarton', 15],
      ]),
    ]),
    expected,
  );
  assert.equal(await buildUpIn([{ class: 'IfcWall', id: 'whole' }, ...parts]), expected);
  assert.equal(await buildUpIn([slices[0], slices[1], { ...slices[2], class: 'IfcCovering' }]), expected);
});

test('studs are one ply, and materials without an order or a fitting thickness fill none', async () => {
  const studs = [0, 0.6].map((x) => ({
    class: 'IfcMember',
    partOf: 'whole',
    material: 'Spruce',
    box: [0.06, 0.12, 3],
    at: [x, 0, 0],
  }));
  assert.equal(await buildUpIn([{ class: 'IfcWall', id: 'whole' }, ...studs]), ['timber 0 120 framing']);
  assert.equal(await buildUpIn([slice(['Brick', 'Plaster'], 0, 0.2)]), ['brick+plaster 0 200']);
  assert.equal(
    await buildUpIn([
      wall(
        'W',
        [
          ['Brick', 100],
          ['Plaster', 10],
        ],
        { box: [4, 0.3, 3] },
      ),
    ]),
    ['brick+plaster 0 300'],
  );
});

test('constituents are layers where each has a width, listed from the +Y side', async () => {
  const withWidths = (widths: string) => {
    const text = buildModel({ elements: [{ class: 'IfcWall', box: [4, 0.3, 3] }] });
    const [, id] = /(#\d+)=IFCWALL\(/.exec(text);
    const lines = `#901=IFCMATERIAL('baksteen',$,$);#902=IFCMATERIAL('steenwol',$,$);
      #903=IFCMATERIALCONSTITUENT('A',$,#901,$,$);#904=IFCMATERIALCONSTITUENT('B',$,#902,$,$);
      #905=IFCMATERIALCONSTITUENTSET($,$,(#903,#904));
      #906=IFCRELASSOCIATESMATERIAL('0000000000000000000906',$,$,$,(${id}),#905);
      #907=IFCQUANTITYLENGTH('Width',$,$,0.1,$);#908=IFCPHYSICALCOMPLEXQUANTITY('A',$,(#907),'Layer',$,$);
      #909=IFCQUANTITYLENGTH('Width',$,$,0.2,$);#910=IFCPHYSICALCOMPLEXQUANTITY('B',$,(#909),'Layer',$,$);
      #911=IFCELEMENTQUANTITY('0000000000000000000911',$,'Qto_WallBaseQuantities',$,$,(${widths}));
      #912=IFCRELDEFINESBYPROPERTIES('0000000000000000000912',$,$,$,(${id}),#911);\n`;
    return buildUpIn(text.replace(/ENDSEC;\s*END-ISO/, (end) => lines + end));
  };
  assert.equal(await withWidths('#908,#910'), ['brick 200 300', 'mineral-wool 0 200']);
  assert.equal(await withWidths('#908'), ['brick+mineral-wool 0 300']);
});

test.run();
