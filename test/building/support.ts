import { connections } from '../../src/building/connections.js';
import { enclosure } from '../../src/building/enclosure/index.js';
import { check, prepareRulesets, types } from '../../src/index.js';

let surveyed;

/** Reaches the building as a plugin does, with the shipped settings. */
const probe = {
  name: 'probe',
  register: (registry) =>
    registry.addFact({
      name: 'isSurveyed',
      description: 'Keeps the building for the test.',
      type: types.boolean,
      analyses: [connections],
      async read(_, options, dataset) {
        surveyed = { building: await enclosure.of(dataset, options), ways: await connections.of(dataset, options) };
        return true;
      },
    }),
};
const text = 'format: 1\nrules: [{ id: probe, for: IfcProject, require: [{ fact: isSurveyed, equals: true }] }]';
const rulesets = prepareRulesets([{ text, file: 'probe.yaml' }], { plugins: [probe] });

export async function survey(ifc) {
  surveyed = undefined;
  const report = await check([{ file: 'test.ifc', content: Buffer.from(ifc) }], { rulesets });
  if (!surveyed) throw new Error(JSON.stringify(report.models[0].rules));
  return surveyed;
}

export const nameOf = (instance) => instance?.text('Name');

/** Sums areas by key, leaving out those without one. */
export function areasBy(items, keyOf, areaOf = ({ region }) => region.area) {
  const areas = {};
  for (const item of items) if (keyOf(item)) areas[keyOf(item)] = (areas[keyOf(item)] ?? 0) + areaOf(item);
  return areas;
}

export function differences(actual, expected, tolerance = 0.01) {
  return [...new Set([...Object.keys(actual), ...Object.keys(expected)])]
    .filter((key) => Math.abs((actual[key] ?? 0) - (expected[key] ?? 0)) > tolerance)
    .map((key) => `${key}: ${actual[key]?.toFixed(3)} m2, but ${expected[key]?.toFixed(3)} is right`);
}
