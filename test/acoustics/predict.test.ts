import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inEnglish } from '../../engine/index.js';
import { SYSTEMS, type Construction } from '../../src/domains/acoustics/construction.js';
import { isShortfall, predictAirborne, predictImpact } from '../../src/domains/acoustics/predict/index.js';
import type { Shortfall } from '../../src/domains/acoustics/prognosis.js';
import type { Flank, JunctionArm } from '../../src/domains/acoustics/situation.js';
import {
  airborne,
  arm,
  build,
  flat,
  given,
  impact,
  near,
  pathOf,
  rooms,
  SETTINGS,
  shippedSettings,
} from './predict-support.js';

const timberFace = { facing: given('timber') };
const WALL = build('wall', 'solid-timber', {
  bare: { Rw: given(36) },
  mass: given(50),
  sides: [timberFace, timberFace],
});
const FLOOR = build('slab', 'solid-timber', {
  complete: { Rw: given(70), Lnw: given(40) },
  bare: { Rw: given(44) },
  mass: given(100),
  sides: [{ deltaRw: given(20) }, {}],
  screed: given('wet-on-mineral-fibre'),
  ceiling: given('rigid'),
});

/** 20 m² of floor and 2 m of junction, so that 10 lg(Ss/l) is 10 dB. */
const platform = (more: Partial<Flank> = {}, floor = FLOOR, wall = WALL) =>
  rooms(arm(floor, 20, [1]), [{ type: 'Tv2-1-4', length: 2, F: arm(wall, 10, [4]), f: arm(wall, 10, [2]), ...more }]);
const ratings = ({ paths }: { paths: readonly { name: string; Rw?: number; Lnw?: number }[] }) =>
  Object.fromEntries(paths.map(({ name, Rw, Lnw }) => [name, Rw ?? Lnw]));
const lackingIn = (outcome: unknown) =>
  (outcome as Shortfall).lacking.map(({ construction, value }) => `${construction.kind} ${value}`).sort();

test('a platform junction in CLT, with the screed on Df alone', () => {
  const result = airborne(platform());
  assert.equal(ratings(result), { Dd: 70, Ff: 36 + 21 + 10, Fd: 40 + 14 + 10, Df: 40 + 20 + 14 + 10 });
  assert.equal([result.model, result.hasEstimates, result.DnTw, result.terms], ['simplified', false, undefined, {}]);
});

test('an elastic layer counts on the paths that cross it', () => {
  const above = platform({ F: arm(WALL, 10, [4], { isOnElastic: true }) });
  assert.equal(ratings(airborne(above)), { Dd: 70, Ff: 72, Fd: 69, Df: 84 });
  assert.equal(ratings(impact(platform())), { Dd: 40, Df: 31.8, DFf: 35 });
  assert.equal(ratings(impact(above)), { Dd: 40, Df: 31.8, DFf: 30 });
});

test('a slab joint goes by the mass ratio, and by the gap of a double wall', () => {
  const beside = (leaves: number) => {
    const wall = arm({ ...WALL, complete: { Rw: given(60) }, leaves }, 10, [2]);
    const flank = { type: 'Tv2-1:3', length: 4, F: arm(FLOOR, 20, [1]), f: arm(FLOOR, 20, [3]) };
    return pathOf(airborne(rooms(wall, [flank])), 'Ff', 1).inputs.Kij;
  };
  near(beside(1).value, 12 + 10 * Math.log10(50 / 100), 1e-9);
  assert.equal([beside(2).value, beside(2).isEstimate], [23, true]);
});

test('staggered rooms: the slab that runs on is in line with the separator', () => {
  const f = arm(FLOOR, 10, [1, 3], { continuesSeparator: true, side: 1 });
  const situation = platform({ type: 'Tv2-13', D: arm(FLOOR, 20, [1, 3]), F: arm(WALL, 10, [2]), f });
  assert.equal(ratings(airborne(situation)), { Dd: 70, Ff: 64, Fd: 64, Df: 44 + 20 + 3 + 10 });
  assert.equal(ratings(impact(situation)), { Dd: 40, Df: 40 - 3 - 10 });
});

test('a flank in one room only has one path', () => {
  assert.equal(Object.keys(ratings(airborne(platform({ F: undefined })))), ['Dd', 'Df']);
  assert.equal(Object.keys(ratings(airborne(platform({ f: undefined })))), ['Dd', 'Fd']);
  assert.equal(Object.keys(ratings(impact(platform({ F: undefined })))), ['Dd', 'Df']);
  assert.equal(Object.keys(ratings(impact(platform({ f: undefined })))), ['Dd']);
});

test('a type without values of its own gets a stand-in that says so', () => {
  for (const type of ['Tv1-24', 'Iv2:4', 'Xv1-2:4-3', 'Tv1-2-3', 'Eaves', 'Xylophone', undefined]) {
    for (const system of ['solid-timber', 'heavy'] as const) {
      if (system === 'heavy' && /^[TXI]v/.test(type ?? '')) continue;
      const [floor, wall] = [FLOOR, WALL].map((each) => ({ ...each, system: given(system) }));
      const result = airborne(platform({ type }, floor, wall));
      for (const { inputs } of result.paths.slice(1)) assert.match(inputs.Kij.origin, /^stand-in/);
      assert.ok(result.hasEstimates && result.notes.some((note) => inEnglish(note).includes('stand-in')));
    }
  }
});

test("the model's own values come before the tables, and Kij,min holds", () => {
  const result = airborne(
    platform({ given: { Ff: { Kij: flat(30) }, Fd: { Dvij: flat(20) }, Df: { Kij: flat(-20) } } }),
  );
  assert.equal(ratings(result), { Dd: 70, Ff: 76, Fd: 61.5, Df: 64.8 });
  assert.ok(pathOf(result, 'Df', 1).inputs['Kij,min']);
});

test('a frame flank has path Ff alone, from Dn,f,w', () => {
  const frame = build('wall', 'timber-frame');
  assert.equal(lackingIn(predictAirborne(platform({}, FLOOR, frame), SETTINGS)), ['wall Dnfw']);
  assert.equal(ratings(airborne(platform({}, FLOOR, { ...frame, Dnfw: given(67) }))), { Dd: 70, Ff: 73.5 });
});

test('a door and a hole are paths of their own', () => {
  const door = arm(build('door', undefined, { complete: { Rw: given(27) } }), 1.9);
  const result = airborne(rooms(arm(WALL, 8), [], { area: 10, fillings: [door], holeArea: 0.1 }));
  assert.equal(
    result.paths.map(({ Rw }) => Rw),
    [37, 34.2, 20],
  );
});

test('DnT,w is that into the smaller room', () => {
  const { RwApparent, DnTw } = airborne({ ...platform(), sourceVolume: 62.5, receiverVolume: 200 });
  assert.is(DnTw, RwApparent);
});

test('a shortfall lists everything at once, and complete values do not stand in for bare ones', () => {
  const floor = build('slab', 'heavy', { complete: { Rw: given(70) } });
  const situation = { ...platform({}, floor, build('wall', 'heavy')), fillings: [arm(build('door', undefined), 1)] };
  const bare = ['slab bare.Rw', 'slab mass', 'wall bare.Rw', 'wall mass'];
  assert.equal(lackingIn(predictAirborne(situation, SETTINGS)), ['door Rw', ...bare]);
  assert.equal(lackingIn(predictImpact(situation, SETTINGS)), ['slab Lnw', ...bare]);
  assert.equal(lackingIn(predictAirborne(platform({}, FLOOR, { ...WALL, system: undefined }), SETTINGS)), [
    'wall system',
  ]);
});

test('one leaf does not stand in for a double wall', () => {
  assert.equal(lackingIn(predictAirborne(rooms(arm({ ...WALL, leaves: 2 }, 10), []), SETTINGS)), ['wall Rw']);
});

test('the detailed model needs a spectrum on every path, and corrects for damping', () => {
  const wall = { ...WALL, bare: { Rw: given(36), R: flat(36) } };
  const floor = { ...FLOOR, complete: { Rw: given(70), R: flat(70) }, bare: { Rw: given(44), R: flat(44) } };
  assert.is(airborne(platform({}, floor, wall)).model, 'simplified');
  const lined: Construction = { ...floor, sides: [{ deltaR: flat(20) }, {}], TsLab: flat(0.2), TsSitu: flat(0.02) };
  const result = airborne(platform({}, lined, wall));
  assert.is(result.model, 'detailed');
  near(pathOf(result, 'Dd').spectrum[0], 80, 1e-9);
  assert.type(result.terms.C50_5000, 'number');
});

test('unknown facing, screed and ceiling are taken as the least favourable, with a note each', () => {
  const result = impact(
    platform({}, { ...FLOOR, screed: undefined, ceiling: undefined }, { ...WALL, sides: [{}, {}] }),
  );
  assert.is(pathOf(result, 'Df', 1).inputs.K1.value, 9);
  assert.is(pathOf(result, 'DFf', 1).inputs['Ln,DFf,lab,w'].value, 46);
  assert.is(result.notes.filter((note) => inEnglish(note).includes('least favourable')).length, 3);
  assert.ok(result.hasEstimates);
});

test("a solid floor's ceiling does not help path Df", () => {
  const floor: Construction = { ...FLOOR, sides: [{}, { deltaLw: given(10) }], ceiling: given('resilient-one-board') };
  assert.equal(ratings(impact(platform({}, floor))), { Dd: 40, Df: 41.8, DFf: 35 });
});

test('DIN 4109-2 adds K1 and K2', () => {
  assert.is(impact(platform(), shippedSettings({ timberFloorMethod: 'din-4109' })).LnwApparent, 40 + 4 + 4);
});

test('in random rooms, shares sum to 1, inputs name their origin and a flank never improves a result', () => {
  let state = 12354;
  const between = (low: number, high: number) =>
    low + ((state = (state * 48271) % 2147483647) / 2147483647) * (high - low);
  const oneOf = <T>(items: readonly T[]): T => items[Math.floor(between(0, items.length))];
  const types = ['Tv2-1-4', 'Xv2-13-4', 'Xv2-1:3-4', 'Tv1-24', 'Tv1-2:4', 'Xv1-24-3', 'Lv1-2', 'Iv1:3', undefined];
  const methods = ['flank-by-flank', 'din-4109', 'iso-12354'].map((timberFloorMethod) =>
    shippedSettings({ timberFloorMethod }),
  );
  let evaluated = 0;
  for (let run = 0; run < 400; run++) {
    const spectrum = (value: number) =>
      run % 2 ? given(flat(value).value.map((level) => level + between(-8, 8))) : undefined;
    const element = (kind: 'wall' | 'slab', slot: number): JunctionArm => {
      const [R, Ln, delta] = [between(30, 60), between(60, 90), between(-5, 25)];
      const lining = { deltaRw: given(delta), deltaR: spectrum(delta), deltaLw: given(delta), deltaL: spectrum(delta) };
      const construction = build(kind, oneOf(SYSTEMS), {
        bare: { Rw: given(R), R: spectrum(R), Lnw: given(Ln), Ln: spectrum(Ln) },
        mass: given(between(30, 500)),
        sides: [oneOf([{}, lining]), oneOf([{}, lining])],
        Dnfw: given(60),
        Dnf: spectrum(60),
      });
      return arm(construction, between(2, 30), [slot], { isOnElastic: between(0, 1) < 0.2 });
    };
    const flanks = [1, 2, 3, 4].map(() => ({
      type: oneOf(types),
      length: between(0.5, 6),
      F: oneOf([element('wall', 4), element('wall', 4), undefined]),
      f: oneOf([
        element('wall', 2),
        element('wall', 2),
        { ...element('slab', 3), continuesSeparator: true },
        undefined,
      ]),
    }));
    const floor = element('slab', 1);
    const settings = oneOf(methods);
    for (const predict of [predictAirborne, predictImpact]) {
      const [all, fewer] = [flanks, flanks.slice(1)].map((some) => predict(rooms(floor, some), settings));
      if (isShortfall(all) || isShortfall(fewer)) continue;
      evaluated++;
      near(
        all.paths.map(({ share }) => share).reduce((sum, share) => sum + share),
        1,
        1e-9,
        `run ${run}`,
      );
      for (const input of all.paths.flatMap(({ inputs }) => Object.values(inputs)))
        assert.ok(Number.isFinite(input.value) && input.origin, `run ${run}`);
      const [quality, without] = [all, fewer].map((result) =>
        'RwApparent' in result ? result.RwApparent : -result.LnwApparent,
      );
      assert.ok(quality <= without, `run ${run}`);
    }
  }
  assert.ok(evaluated > 600, `${evaluated} evaluated`);
});

test.run();
