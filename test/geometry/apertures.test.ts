import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { anywhere, checkElements, holds } from '../support/placed.js';

const RULESET = 'rules: [{ id: m, find: IfcSpace, data: { names: { fact: Name, of: apertures } } }]';

test('a room has the doors and windows in its own walls, wherever the building stands', () =>
  holds({ where: anywhere }, async ({ where }) => {
    const elements = [
      { class: 'IfcSpace', id: 'west', box: [4, 3, 2.5] },
      { class: 'IfcSpace', id: 'east', box: [4, 3, 2.5], at: [4.1, 0, 0] },
      { class: 'IfcWall', id: 'wall', box: [8.1, 0.5, 2.5], at: [0, -0.5, 0] },
      { class: 'IfcWindow', id: 'by the partition', box: [1, 0.1, 1], at: [3, -0.5, 1] },
      { class: 'IfcOpeningElement', id: 'slit', voids: 'wall', box: [0.3, 0.5, 1], at: [4.1, -0.5, 1] },
      { class: 'IfcWindow', id: 'deeper than wide', fills: 'slit', box: [0.3, 0.5, 1], at: [4.1, -0.5, 1] },
      { class: 'IfcDoor', id: 'between', box: [0.05, 0.9, 2], at: [4.02, 1, 0] },
      { class: 'IfcWindow', id: 'upstairs', box: [1, 0.1, 1], at: [1, -0.2, 2.7] },
      { class: 'IfcWindow', id: 'across the yard', box: [1, 0.1, 1], at: [1, 4, 1] },
    ];
    const { findings } = await checkElements(elements, [{ file: 'm.yaml', text: RULESET }], where);
    assert.equal(
      findings.map(({ data }) => data.names.sort()),
      [
        ['between', 'by the partition'],
        ['between', 'deeper than wide'],
      ],
    );
  }));

test.run();
