// Published worked examples. Each file holds its inputs, results, tolerances and source.
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BANDS, type Construction, type Spectrum } from '../../src/domains/acoustics/construction.js';
import { levelBehindCorrection, sumInsulation } from '../../src/domains/acoustics/formulas/decibels.js';
import { absorptionLength, velocityLevelDifference } from '../../src/domains/acoustics/formulas/junction.js';
import * as linings from './annexes/linings.js';
import * as plates from './annexes/plate.js';
import * as rating from '../../src/domains/acoustics/formulas/rating.js';
import type { AirborneResult, ImpactResult } from '../../src/domains/acoustics/prognosis.js';
import { corpusPath, corpusTest } from '../support/corpus.js';
import {
  airborne,
  arm,
  build,
  given,
  impact,
  near,
  pathOf,
  rooms,
  SETTINGS,
  shippedSettings,
} from './predict-support.js';

type Json = ReturnType<typeof JSON.parse>;

const folder = (...parts: string[]) => corpusPath('..', 'reference', 'acoustics-examples', ...parts);
const covered: string[] = [];

function example(name: string, body: (file: Json) => void): void {
  covered.push(`${name}.json`);
  corpusTest(test, name, () => body(JSON.parse(readFileSync(folder(`${name}.json`), 'utf8'))));
}

const entries = (record: Json) => Object.entries<Json>(record);
const onBands = (bands: number[], values: number[]): Spectrum => BANDS.map((hz) => values[bands.indexOf(hz)] ?? NaN);

function nearAll(actual: Spectrum | undefined, expected: number[], tolerance: number, what: string, fromHz = 0): void {
  BANDS.forEach((hz, band) => hz < fromHz || near(actual?.[band], expected[band], tolerance, `${what} at ${hz} Hz`));
}

/** The standard's names: D1 is Df at wall 1, 1d is Fd and 11 is Ff; for impact sound, Df1. */
function printedPath<R extends AirborneResult | ImpactResult>(result: R, printed: string) {
  if (printed === 'Dd') return pathOf(result, 'Dd');
  const name = printed.startsWith('D') ? 'Df' : printed.endsWith('d') ? 'Fd' : 'Ff';
  return pathOf(result, name, Number(/\d/.exec(printed)?.[0]));
}

const wallsAtFloor = (wall: Construction, area: number, length: number, isCross: boolean) => ({
  type: isCross ? 'Xv2-13-4' : 'Tv2-1-4',
  length,
  F: arm(wall, area, [4]),
  f: arm(wall, area, [2]),
});

example('iso717-1-airborne-rating', ({ cases, tolerance }) => {
  for (const { id, inputs, expected } of cases) {
    const R = onBands(inputs.bandsHz, inputs.R);
    const rated = rating.rateAirborne(R);
    const actual = {
      Rw: rated.value,
      ...rated.terms,
      Ctr100_5000: Math.round(rating.adaptedInsulation(R, 'Ctr100_5000')) - rated.value,
      unfavourableSum: rating.fitReference('airborne', R).unfavourableSum,
      RwOneDecimal: rating.fitReference('airborne', R, 0.1).value,
      RwPlusC50_5000: rating.adaptedInsulation(R, 'C50_5000'),
      RwPlusCtr50_5000: rating.adaptedInsulation(R, 'Ctr50_5000'),
    };
    for (const [key, value] of entries(expected)) near(actual[key], value, tolerance.oneDecimalDb, `${id} ${key}`);
  }
});

example('iso717-2-impact-rating', ({ cases }) => {
  for (const { id, inputs, expected } of cases) {
    const Ln = onBands(inputs.bandsHz, inputs.Ln ?? inputs.referenceFloorLn);
    const rated = rating.rateImpact(Ln);
    const deltaL = onBands(inputs.bandsHz, inputs.deltaL ?? []);
    const actual = {
      Lnw: rated.value,
      ...rated.terms,
      unfavourableSum: rating.fitReference('impact', Ln).unfavourableSum,
      deltaLw: rating.rateImpactImprovement(deltaL),
      CIdelta: rated.terms.CI - rating.rateImpact(Ln.map((level, band) => level - deltaL[band]))?.terms.CI,
    };
    for (const [key, value] of entries(expected)) assert.is(actual[key], value, `${id} ${key}`);
  }
});

example('composite-element', ({ cases, tolerance }) => {
  for (const { inputs, expected } of cases) {
    const [wall, window] = (['wall', 'window'] as const).map((kind, part) =>
      arm(build(kind, undefined, { complete: { Rw: given(inputs.R[part]) } }), inputs.areas[part]),
    );
    const result = airborne(rooms(wall, [], { area: wall.area + window.area, fillings: [window] }));
    near(result.RwApparent, expected.R, tolerance.db);
  }
});

// Only the paths' results are printed, so there is no room situation.
example('clt-wall-airborne-sum', ({ inputs, expected, tolerance }) => {
  const total = sumInsulation([inputs.RDdW, ...inputs.flankingRijW]);
  near(total, expected.RprimeW, tolerance.db);
  near(total - inputs.margin, expected.withMargin, tolerance.db);
});

example('clt-floor-impact-df-dff', ({ inputs, expected, tolerance }) => {
  const floor = build('slab', 'solid-timber', {
    complete: { Lnw: given(inputs.Lnw) },
    screed: given('wet-on-mineral-fibre'),
    ceiling: given('rigid'),
  });
  const wall = (deltaRw: number) =>
    build('wall', 'solid-timber', { sides: [{ facing: given('timber'), deltaRw: given(deltaRw) }, {}] });
  const flanks = inputs.flanks.map(({ length, deltaRDf, deltaRDFf }: Json) => ({
    type: 'Tv2-1-4',
    length,
    // The upper lining that gives the example's value for both linings together.
    F: arm(wall(2 * (deltaRDFf - deltaRDf)), 8, [4]),
    f: arm(wall(deltaRDf), 8, [2], { isOnElastic: true }),
  }));
  const settings = shippedSettings({ elasticLayerGain: inputs.flanks[0].deltaK });
  const result = impact(rooms(arm(floor, inputs.separatingArea, [1]), flanks), settings);
  assert.is(pathOf(result, 'Df', 1).inputs.K1.value, inputs.K1);
  assert.is(pathOf(result, 'DFf', 1).inputs['Ln,DFf,lab,w'].value, inputs.LnDFfLabW);
  near(levelBehindCorrection(inputs.Lnw, inputs.K1), expected.LnDfLabW, tolerance.db);
  for (const [flank, paths] of entries(expected.paths)) {
    for (const [name, level] of entries(paths))
      near(pathOf(result, name, Number(flank)).Lnw, level, tolerance.db, name + flank);
  }
  near(result.LnwApparent, expected.LprimeNw, tolerance.totalDb);
  near(result.LnwApparent + inputs.margin, expected.withMargin, tolerance.totalDb);
});

example('en12354-1-2000-h3-airborne-simplified', ({ inputs, expected, tolerance }) => {
  // Only mass ratios are given, and only they matter.
  const wall = build('wall', 'heavy', { bare: { Rw: given(inputs.separatingRw) }, mass: given(1) });
  const predict = (floorDeltaRw: number) => {
    const flanks = inputs.flanking.map(({ id, Rw, length, junction, massRatio }: Json) => {
      const element = build(['floor', 'ceiling'].includes(id) ? 'slab' : 'wall', 'heavy', {
        bare: { Rw: given(Rw) },
        mass: given(1 / massRatio),
        sides: [id === 'floor' ? { deltaRw: given(floorDeltaRw) } : {}, {}],
      });
      const [F, f] = [0, 1].map(() =>
        arm(element, 4 * length, [], { isOnElastic: junction === 'flexible-interlayer' }),
      );
      return { type: junction === 'rigid-cross' ? 'Xv1-24-3' : 'Th2-1-4', length, F, f };
    });
    return airborne(rooms(arm(wall, inputs.separatingArea), flanks, { receiverVolume: inputs.receivingVolume }));
  };
  const result = predict(0);
  inputs.flanking.forEach((flank: Json, index: number) => {
    for (const [name, Rw] of entries(expected.paths[flank.id])) {
      const path = pathOf(result, name, index + 1);
      near(
        path.inputs.Kij.value + (path.inputs.ΔKij?.value ?? 0),
        flank[`K${name}`],
        tolerance.db,
        `K${name} ${flank.id}`,
      );
      near(path.Rw, Rw, tolerance.db, `${name} ${flank.id}`);
    }
  });
  for (const [actual, printed] of [
    [result, expected],
    [predict(inputs.variantFloorDeltaRw), expected.variant],
  ]) {
    near(actual.RwApparent, printed.RprimeW, tolerance.db);
    assert.is(Math.round(actual.DnTw), printed.DnTwRounded);
  }
});

example('en12354-2-2000-e3-impact-simplified', ({ inputs, expected }) => {
  const Lnw = plates.equivalentImpactLevel(inputs.floorMass);
  const floor = build('slab', 'heavy', {
    bare: { Lnw: given(Lnw) },
    mass: given(inputs.floorMass),
    sides: [{ deltaLw: given(inputs.deltaLw) }, {}],
  });
  const walls = wallsAtFloor(build('wall', 'heavy', { mass: given(inputs.meanFlankingMass) }), 10, 4, false);
  const result = impact(rooms(arm(floor, 20), [walls]), shippedSettings({ heavyFloorMethod: 'mass-table' }));
  assert.is(Math.round(Lnw), expected.LnwEq);
  assert.is(pathOf(result, 'Df').inputs.K.value, expected.K);
  assert.is(Math.round(result.LnwApparent), expected.LprimeNw);
});

example(
  'iso12354-2017-l10-g10-simplified',
  ({ inputs: { floor, floatingFloor: screed, walls }, expected, tolerance }) => {
    const f0 = linings.resonanceFrequency(screed.stiffnessMNm3, screed.mass);
    near(linings.liningImprovement(f0, floor.Rw), screed.deltaRw, tolerance.db, 'ΔRw');
    near(
      linings.floatingFloorImprovement('wet', screed.mass, screed.stiffnessMNm3),
      screed.deltaLw,
      tolerance.db,
      'ΔLw',
    );
    near(plates.equivalentImpactLevel(floor.mass), floor.LnEq0w, tolerance.db, 'Ln,eq,0,w');
    const slab = build('slab', 'heavy', {
      bare: { Rw: given(floor.Rw), Lnw: given(floor.LnEq0w) },
      mass: given(floor.mass),
      sides: [{ deltaRw: given(screed.deltaRw), deltaLw: given(screed.deltaLw) }, {}],
    });
    const flanks = walls.map(({ mass, Rw, length }: Json, index: number) =>
      wallsAtFloor(
        build('wall', 'heavy', { bare: { Rw: given(Rw) }, mass: given(mass) }),
        2.75 * length,
        length,
        index > 1,
      ),
    );
    const situation = rooms(arm(slab, floor.area), flanks);
    const [air, steps] = [airborne(situation), impact(situation)];
    for (const [name, Rw] of entries(expected.airbornePaths)) near(printedPath(air, name).Rw, Rw, tolerance.db, name);
    for (const [name, Lnw] of entries(expected.impactPaths))
      near(printedPath(steps, name).Lnw, Lnw, tolerance.db, name);
    near(air.RwApparent, expected.RprimeW, tolerance.db);
    near(steps.LnwApparent, expected.LprimeNw, tolerance.db);
  },
);

/** The building of Annexes L and G. Its elements' values are worked out for the building, so they have no Ts,lab. */
function heavyBuilding({ elements, floatingFloor }: Json) {
  const f0 = linings.resonanceFrequency(floatingFloor.stiffnessMNm3, floatingFloor.mass);
  const screed = given(linings.floatingFloorSpectrum('wet', f0));
  const spectrum = (id: string, formula: (plate: plates.Plate, frequency: number) => number) => {
    const { side1, side2, mass, density, cL, fc, etaInt, perimeterSum } = elements.find((each: Json) => each.id === id);
    const plate = {
      longSide: side1,
      shortSide: side2,
      mass,
      density,
      waveSpeed: cL,
      criticalFrequency: fc,
      internalLoss: etaInt,
      edgeAbsorption: perimeterSum,
    };
    return BANDS.map((hz) => formula(plate, hz));
  };
  const construction = ({ id, mass }: Json) =>
    build(id === 'floor' ? 'slab' : 'wall', 'heavy', {
      mass: given(mass),
      bare: { R: given(spectrum(id, plates.plateIndex)), Ln: given(spectrum(id, plates.plateImpactLevel)) },
      TsSitu: given(spectrum(id, plates.reverberationTime)),
      sides: [id === 'floor' ? { deltaR: screed, deltaL: screed } : {}, {}],
    });
  const [floor, ...walls] = elements;
  const flanks = walls.map((wall: Json) =>
    wallsAtFloor(construction(wall), wall.area, wall.junctionLength, wall.junction === 'rigid-cross'),
  );
  return { f0, screed: screed.value, spectrum, situation: rooms(arm(construction(floor), floor.area), flanks) };
}

example('iso12354-1-2017-l1-airborne-detailed', ({ inputs, expected, tolerance }) => {
  const { f0, screed, spectrum, situation } = heavyBuilding(inputs);
  const element = (id: string) => inputs.elements.find((each: Json) => each.id === id);
  const absorption = (id: string) =>
    spectrum(id, (plate, hz) => absorptionLength(element(id).area, plates.reverberationTime(plate, hz), hz));
  near(f0, expected.f0, 0.05);
  nearAll(screed, expected.deltaR, tolerance.db, 'ΔR');
  for (const [key, formula, within] of [
    ['sigma', plates.radiationFactor, tolerance.sigma],
    ['sigmaForced', plates.forcedRadiationFactor, tolerance.sigma],
    ['eta', plates.lossFactor, tolerance.eta],
    ['Rsitu', plates.plateIndex, tolerance.db],
  ]) {
    for (const [id, values] of entries(expected[key])) nearAll(spectrum(id, formula), values, within, `${key} ${id}`);
  }
  for (const [id, values] of entries(expected.absorptionLength))
    nearAll(absorption(id), values, tolerance.absorptionLength, `a ${id}`);

  const result = airborne(situation);
  assert.is(result.model, 'detailed');
  for (const [id, { corner, through }] of entries(expected.K)) {
    near(printedPath(result, `D${id}`).inputs.Kij.value, corner, tolerance.db);
    near(printedPath(result, id + id).inputs.Kij.value, through, tolerance.db);
  }
  for (const [name, values] of entries(expected.DvSitu)) {
    const { junction, inputs: used } = printedPath(result, name);
    const [floor, wall] = [absorption('floor'), absorption(String(junction.number))];
    const Dv = floor.map((a, band) => velocityLevelDifference(used.Kij.value, junction.length, a, wall[band]));
    nearAll(Dv, values, tolerance.db, `Dv ${name}`);
  }
  for (const [name, values] of entries(expected.paths))
    nearAll(printedPath(result, name).spectrum, values, tolerance.db, name);
  nearAll(result.spectrum, expected.Rprime, tolerance.db, "R'");
  assert.is(result.RwApparent, expected.RprimeW);
});

example('iso12354-2-2017-g1-impact-detailed', ({ inputs, expected, tolerance }) => {
  const { spectrum, situation } = heavyBuilding(inputs);
  const result = impact(situation);
  nearAll(spectrum('floor', plates.plateImpactLevel), expected.LnSitu, tolerance.db, 'Ln,situ');
  for (const [name, values] of entries(expected.paths)) {
    nearAll(printedPath(result, name).spectrum, values, tolerance.db, name, expected.compareFromHz[name]);
  }
  nearAll(result.spectrum, expected.LprimeN, tolerance.totalBelow100HzDb, "L'n");
  nearAll(result.spectrum, expected.LprimeN, tolerance.db, "L'n", 100);
  assert.equal([result.LnwApparent, result.terms.CI], [expected.LprimeNw, expected.CI]);
});

example('iso12354-1-2017-l2-timber-frame-airborne', ({ inputs, expected, tolerance }) => {
  // The index for resonant transmission is an input of the prognosis, which knows no critical frequencies.
  const resonant = ({ R, plus8UpToHz }: Json) => given(BANDS.map((hz, band) => R[band] + (hz <= plus8UpToHz ? 8 : 0)));
  const wall = build('wall', 'timber-frame', { bare: { R: resonant(inputs.wallLeaf) }, leaves: 2 });
  const floor = build('slab', 'timber-frame', {
    complete: { R: given(inputs.RDd) },
    bare: { R: resonant(inputs.bareFloor) },
    sides: [{ deltaR: given(inputs.floatingFloorDeltaR) }, {}],
  });
  const result = airborne(
    rooms(arm(floor, inputs.separatingArea), [wallsAtFloor(wall, 10, inputs.junctionLength, false)]),
  );
  const printed = [pathOf(result, 'Dd'), pathOf(result, 'Ff', 1), pathOf(result, 'Df', 1)];
  nearAll(printed[1].spectrum, expected.RFf, tolerance.db, 'Ff');
  nearAll(printed[2].spectrum, expected.RDf, tolerance.db, 'Df');
  // The example's total leaves out Fd, which the prognosis counts.
  const total = BANDS.map((_, band) => sumInsulation(printed.map((path) => path.spectrum[band])));
  nearAll(total, expected.Rprime, tolerance.db, "R'");
  const [RDd, RFf, RDf] = printed.map((path) => path.Rw);
  assert.equal({ RDd, RFf, RDf, Rprime: rating.rateAirborne(total).value }, expected.ratings);
});

example('iso12354-1-2017-l2-timber-frame-dnf', ({ inputs, expected, tolerance }) => {
  const settings = {
    ...SETTINGS,
    labLengths: SETTINGS.labLengths.map((row) => ({ ...row, length: inputs.labJunctionLength })),
  };
  const separator = arm(
    build('wall', 'timber-frame', { complete: { R: given(inputs.wallRsitu) } }),
    inputs.separatingArea,
  );
  const pathWith = (values: Partial<Construction>) => {
    const [F, f] = [2, 4].map((slot) => arm(build('wall', 'timber-frame', values), 10, [slot]));
    const situation = rooms(separator, [{ type: 'Th1-2:4', length: inputs.junctionLength, F, f }]);
    return pathOf(airborne(situation, settings), 'Ff', 1).spectrum;
  };
  nearAll(pathWith({ Dnf: given(inputs.Dnf) }), expected.R13FromDnf, tolerance.db, 'from Dn,f');
  nearAll(pathWith({ bare: { R: given(inputs.wallRsitu) } }), expected.R13FromDvn, tolerance.db, 'from Dv,ij,n');
});

example('iso12354-2-2017-g2-timber-frame-impact', ({ inputs, expected, tolerance }) => {
  const wall = build('wall', 'timber-frame', { bare: { R: given(inputs.wallLeafR) }, leaves: 2 });
  const floor = build('slab', 'timber-frame', {
    bare: { R: given(inputs.bareFloorR), Ln: given(inputs.LnBare) },
    sides: [{ deltaL: given(inputs.floatingFloorDeltaL) }, { deltaL: given(inputs.ceilingDeltaL) }],
  });
  const situation = rooms(arm(floor, inputs.floorArea), [wallsAtFloor(wall, 10, inputs.junctionLength, false)]);
  const result = impact(situation, shippedSettings({ timberFloorMethod: 'iso-12354' }));
  const [Dd, Df] = [pathOf(result, 'Dd'), pathOf(result, 'Df', 1)];
  nearAll(Dd.spectrum, expected.LnDd, tolerance.db, 'Dd');
  nearAll(Df.spectrum, expected.LnDf, tolerance.db, 'Df');
  nearAll(result.spectrum, expected.LprimeN, tolerance.db, "L'n");
  assert.equal({ LnDd: Dd.Lnw, LnDf: Df.Lnw, LprimeN: result.LnwApparent }, expected.ratings);
});

corpusTest(test, 'no example is left out', () => {
  assert.equal(
    covered.toSorted(),
    readdirSync(folder())
      .filter((name) => name.endsWith('.json'))
      .sort(),
  );
});

test.run();
