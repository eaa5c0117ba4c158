import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { whatLiesBehind } from '../../src/building/sight/behind.js';
import { sceneOf } from '../../src/geometry/scene.js';
import { buildModel } from '../../src/ifc/builder/index.js';
import { parseModel } from '../../src/ifc/model.js';
import { anywhere, assertNear, between, holds } from '../support/placed.js';

/** Areas behind the top of a room of 6 by 4 m, by the names of what is passed and met. */
async function aboveRoom(elements, where) {
  const all = [{ class: 'IfcSpace', id: 'room', box: [6, 4, 3], at: [0, 0, -3] }, ...elements];
  const model = parseModel(buildModel({ ...where, elements: all }), 'test.ifc');
  const scene = (className) => sceneOf(model.ofClass(className), 'gross', { timeLimit: 30 });
  const [spaces, fabric] = [await scene('IfcSpace'), await scene('IfcElement')];
  const { product, solid } = spaces.bodies.find((body) => body.product.text('Name') === 'room');
  const top = solid.faces.find(({ plane }) => plane.z[2] > 0.99);
  const patches = whatLiesBehind(
    top,
    product,
    { spaces: spaces.index, elements: fabric.index },
    { depth: 1.2, cavity: 0.1 },
  );
  const areas = {};
  for (const { through, beyond, space, region } of patches) {
    const key = [...through.map((element) => element.text('Name')), space?.text('Name') ?? beyond].join(' ');
    areas[key] = (areas[key] ?? 0) + region.area;
  }
  return areas;
}

function assertAreas(actual, expected) {
  assert.equal(Object.keys(actual).sort(), Object.keys(expected).sort());
  for (const [key, area] of Object.entries(expected)) assertNear(actual[key], area, 2e-3, key);
}

test('a face is divided among a space, a wall end and air, through layers with a cavity', () =>
  holds(
    { where: anywhere, width: between(1, 4), cavity: between(0, 0.09) },
    async ({ where, width, cavity }) => {
      const top = 0.25 + cavity;
      const areas = await aboveRoom(
        [
          { class: 'IfcCovering', id: 'lining', box: [6, 4, 0.05] },
          { class: 'IfcSlab', id: 'slab', box: [7, 5, 0.2], at: [-0.5, -0.5, 0.05 + cavity] },
          { class: 'IfcSpace', id: 'attic', box: [width, 4, 2], at: [0, 0, top] },
          { class: 'IfcWall', id: 'wall', box: [0.3, 4, 2], at: [width, 0, top] },
        ],
        where,
      );
      assertAreas(areas, {
        'lining slab attic': width * 4,
        'lining slab wall element': 1.2,
        'lining slab air': (5.7 - width) * 4,
      });
    },
    12,
  ));

test('a wider layer of air ends the construction, and a space may adjoin directly', () =>
  holds(
    { where: anywhere, gap: between(0.12, 0.8) },
    async ({ where, gap }) => {
      const areas = await aboveRoom(
        [
          { class: 'IfcSlab', id: 'slab', box: [4, 4, 0.2] },
          { class: 'IfcSpace', id: 'far', box: [4, 4, 2], at: [0, 0, 0.2 + gap] },
          { class: 'IfcSpace', id: 'void', box: [2, 4, 2], at: [4, 0, 0] },
        ],
        where,
      );
      assertAreas(areas, { 'slab air': 16, void: 8 });
    },
    8,
  ));

test('the cores of a hollow slab are part of it', () =>
  holds(
    { where: anywhere },
    async ({ where }) => {
      const section = [
        [0, 0],
        [6, 0],
        [6, 0.05],
        [0.5, 0.05],
        [0.5, 0.25],
        [6, 0.25],
        [6, 0.3],
        [0, 0.3],
      ];
      const areas = await aboveRoom(
        [
          { class: 'IfcSlab', id: 'slab', extrude: { outline: section, height: 4 }, tilt: 90, at: [0, 4, 0] },
          { class: 'IfcSpace', id: 'attic', box: [6, 4, 2], at: [0, 0, 0.3] },
        ],
        where,
      );
      assertAreas(areas, { 'slab attic': 24 });
    },
    5,
  ));

test.run();
