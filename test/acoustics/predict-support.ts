import * as assert from 'uvu/assert';
import { compileRulesets, loadRulesets, packagePath, Registry, type ParameterValues } from '../../engine/index.js';
import { BANDS, type Construction, type Sourced } from '../../src/domains/acoustics/construction.js';
import {
  isShortfall,
  predictAirborne,
  predictImpact,
  PREDICTION_SETTINGS,
  type PredictionSettings,
} from '../../src/domains/acoustics/predict/index.js';
import type { AirborneResult, ImpactResult } from '../../src/domains/acoustics/prognosis.js';
import type { Flank, JunctionArm, Situation } from '../../src/domains/acoustics/situation.js';

/** The shipped tables, as the engine hands them to an action. */
export function shippedSettings(parameters: ParameterValues = {}): PredictionSettings {
  let received: PredictionSettings | undefined;
  const registry = new Registry();
  registry.addSettings(PREDICTION_SETTINGS);
  registry.addSubject({ name: 'probe', description: '', select: () => ({ things: [] }) });
  registry.addFact({
    name: 'settingsSeen',
    description: '',
    settings: [PREDICTION_SETTINGS.name],
    type: { kind: 'boolean' },
    verify: (options: PredictionSettings) => void (received = options),
    read: () => true,
  });
  const text = JSON.stringify({
    format: 1,
    name: 'probe',
    extends: [packagePath('rulesets', 'parts', 'acoustic-junctions.yaml')],
    rules: [
      {
        id: 'probe/settings',
        description: 'Reads them.',
        for: 'probe',
        require: [{ fact: 'settingsSeen', equals: true }],
      },
    ],
  });
  compileRulesets(loadRulesets([{ file: 'probe.yaml', text }], new Map()), registry, parameters);
  assert.ok(received);
  return received;
}

export const SETTINGS = shippedSettings();

export const given = <const T>(value: T): Sourced<T> => ({ value, origin: 'test' });
export const flat = (value: number): Sourced<number[]> => given(BANDS.map(() => value));

export function build(
  kind: Construction['kind'],
  system: NonNullable<Construction['system']>['value'] | undefined,
  values: Partial<Construction> = {},
): Construction {
  return {
    name: `${system} ${kind}`,
    kind,
    system: system && given(system),
    complete: {},
    bare: {},
    leaves: 1,
    sides: [{}, {}],
    ...values,
  };
}

/** Side 0 faces the room. */
export function arm(
  construction: Construction,
  area: number,
  slots: number[] = [],
  more: Partial<JunctionArm> = {},
): JunctionArm {
  const plain = { continuesSeparator: false, isContinuous: slots.length > 1, isOnElastic: false };
  return { construction, area, slots, side: 0, globalId: construction.name, ...plain, ...more };
}

/** Rooms with one separator, which is the D of every flank. */
export function rooms(
  separator: JunctionArm,
  flanks: (Omit<Flank, 'number' | 'D'> & Partial<Flank>)[],
  more: Partial<Situation> = {},
): Situation {
  return {
    layout: separator.construction.kind === 'slab' ? 'above' : 'beside',
    area: separator.area,
    separators: [separator],
    fillings: [],
    holeArea: 0,
    flanks: flanks.map((flank, index) => ({ number: index + 1, D: separator, ...flank })),
    ...more,
  };
}

export function airborne(situation: Situation, settings = SETTINGS): AirborneResult {
  const result = predictAirborne(situation, settings);
  if (isShortfall(result)) throw new Error(JSON.stringify(result));
  return result;
}

export function impact(situation: Situation, settings = SETTINGS): ImpactResult {
  const result = predictImpact(situation, settings);
  if (isShortfall(result)) throw new Error(JSON.stringify(result));
  return result;
}

export function pathOf<R extends AirborneResult | ImpactResult>(
  result: R,
  name: string,
  flank?: number,
): R['paths'][number] {
  const path = result.paths.find((each) => each.name === name && each.junction?.number === flank);
  assert.ok(path, `no path ${name} at flank ${flank}`);
  return path;
}

export function near(actual: number | undefined, expected: number, tolerance: number, what = ''): void {
  assert.ok(
    Math.abs((actual ?? NaN) - expected) <= tolerance + 1e-9,
    `${what}: ${actual} is not ${expected} ± ${tolerance}`,
  );
}
