import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { enrich } from '../../../src/api/enrich.js';
import { buildModel } from '../../../src/ifc/builder/index.js';
import { parseModel } from '../../../src/ifc/model.js';
import { instancesOf, propertiesNamed } from '../../../src/ifc/view/index.js';

const folder = mkdtempSync(join(tmpdir(), 'ifcrules-energy-'));

export function tableFile(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** `enrich-energy` with only the rules whose ids fit. */
export const only = (...ids) => ({
  file: 'only.yaml',
  text: `extends: enrich-energy\noverrides:\n  "enrich/*": off\n${ids.map((id) => `  "enrich/${id}": on\n`).join('')}`,
});

export async function enriched(source, { ruleset = 'enrich-energy', ...parameters } = {}) {
  const given =
    source instanceof Uint8Array ? source : buildModel(Array.isArray(source) ? { elements: source } : source);
  const { content, summary } = await enrich({ file: 'test.ifc', content: given }, { rulesets: [ruleset], parameters });
  return { content, summary, model: parseModel(Buffer.from(content), 'test.ifc') };
}

export const named = (model, name) => instancesOf(model, 'IfcProduct').find((one) => one.text('Name') === name);

export function valueOf(instance, property) {
  const value = propertiesNamed(instance, property).at(0)?.value;
  return value?.si ?? value;
}

export const wall = (id, box, at, more = {}) => ({ class: 'IfcWall', id, box, at, ...more });
export const hole = (id, voids, box, at) => ({ class: 'IfcOpeningElement', id, voids, box, at });

/** Four walls 0.3 m thick and 2.6 m high round an inside of 8 m by 4 m. */
export const shell = (z = 0, more = {}, suffix = '') => [
  wall(`south${suffix}`, [8.6, 0.3, 2.6], [-0.3, -0.3, z], more),
  wall(`north${suffix}`, [8.6, 0.3, 2.6], [-0.3, 4, z], more),
  wall(`west${suffix}`, [0.3, 4, 2.6], [-0.3, 0, z], more),
  wall(`east${suffix}`, [0.3, 4, 2.6], [8, 0, z], more),
];

/** Two storeys of nothing but walls, openings and spaces. */
export const bareHouse = [
  { class: 'IfcBuildingStorey', id: 'storey' },
  { class: 'IfcBuildingStorey', id: 'upstairs', at: [0, 0, 2.85] },
  ...shell(),
  wall('partition', [0.1, 4, 2.6], [4, 0, 0]),
  { class: 'IfcSpace', id: 'office', LongName: 'Office', box: [4, 4, 2.6] },
  { class: 'IfcSpace', id: 'hall', LongName: 'Hall', box: [3.9, 4, 2.6], at: [4.1, 0, 0] },
  hole('window hole', 'south', [1.2, 0.3, 1.3], [1, -0.3, 0.9]),
  hole('entrance', 'north', [1, 0.3, 2.1], [5, 4, 0]),
  hole('doorway', 'partition', [0.1, 0.9, 2], [4, 1, 0]),
  ...shell(2.85, { in: null }, ' above'),
  { class: 'IfcSpace', id: 'bedroom', LongName: 'Bedroom', box: [8, 4, 2.6], at: [0, 0, 2.85], in: null },
];

export const HOUSE_TABLE = `
format: 1
materials:
  - { material: Block, conductivity: 0.5, density: 1200, specificHeat: 1 kJ/kgK }
  - { material: Wool, conductivity: 0.04, density: 30, specificHeat: 1030 }
constructions:
  - { construction: [wall, floor, roof], external: true, layers: [{ material: Block }, { material: Wool, thickness: 100 mm }] }
  - { construction: [wall, floor], layers: [{ material: Block }] }
fillings:
  - { filling: window, uValue: 0.9, solarHeatGain: 50 %, lightTransmittance: 0.7 }
  - { filling: door, uValue: 2 }
rooms:
  - room: "*"
    areaPerOccupant: 20
    occupantGain: 80
    lightingGain: 6
    equipmentGain: 4
    airChanges: 0.3
    occupancySchedule: [1, 1, 1, 1, 1, 1, 1, 0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.5, 1, 1, 1, 1, 1, 1]
    lightingSchedule: Evenings
    equipmentSchedule: Always
`;
