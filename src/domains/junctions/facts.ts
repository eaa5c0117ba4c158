import { phrase, types, Unknown, type Dataset, type Registry, type Value, type ValueType } from '../../public/core.js';
import { distanceBetween, placementOf, positionOf, POSITIONS } from '../../public/geometry.js';
import { SIDES, type Junction, type JunctionElement } from './junction.js';
import { ZONES } from './lines/zones.js';
import { CORE_METHODS } from './settings.js';

const LENGTH = types.quantity('m');
const ELEMENTS = types.listOf(types.thing('IfcElement'));
export const MEMBER = types.thing('junctionElement');

export function registerJunctionFacts(registry: Registry<Dataset>): void {
  const add = registry.factsOn<Junction>('junction');
  add('length', LENGTH, 'The length that all its elements have in common.', ({ length }) => length);
  add('elements', ELEMENTS, 'Its walls and slabs.', ({ elements }) => elements);
  add('members', types.listOf(MEMBER), 'The same, with their kind, direction and core.', ({ members }) => members);
  add(
    'storey',
    types.thing('IfcBuildingStorey'),
    'The storey of its slab, else of its first wall.',
    ({ storey }) => storey,
  );
  add(
    'orientation',
    types.choice('vertical', 'horizontal', 'sloped'),
    'How its line runs.',
    ({ orientation }) => orientation,
  );
  add(
    'isSquare',
    types.boolean,
    'Whether its elements are flat, and parallel or at right angles.',
    ({ isSquare }) => isSquare,
  );
  add('isCurved', types.boolean, 'Whether one of its elements is curved or folded.', ({ isCurved }) => isCurved);
  add('zones', types.text, 'The zone matrix in words.', ({ zoneText }) => zoneText);
  add('interlayers', ELEMENTS, 'The elastic strips in it.', ({ interlayers }) => interlayers);
  add('fasteners', ELEMENTS, 'The fasteners in it.', ({ fasteners }) => fasteners);

  const addForPair = (
    name: string,
    type: ValueType,
    description: string,
    read: (a: JunctionElement, b: JunctionElement) => Value,
  ): void =>
    registry.addFact<Junction, { roles: JunctionElement[] }>({
      name,
      on: ['junction'],
      type,
      description,
      shorthand: 'roles',
      options: { roles: { type: types.listOf(MEMBER), description: 'two roles, as in [1, 2].' } },
      read: (_, { roles }) =>
        roles.length === 2 && roles[0] !== roles[1]
          ? read(roles[0], roles[1])
          : new Unknown(phrase`"${name}" needs two different roles`),
    });
  addForPair('touch', types.choice(...ZONES), 'The zone of the first that the second touches.', (a, b) =>
    a.junction.zone(a, b),
  );
  addForPair('angle', types.quantity('deg'), 'The angle between the two, from 0 to 90 degrees.', (a, b) =>
    a.angleTo(b),
  );
  addForPair('distance', LENGTH, 'The least distance between their bodies.', (a, b) =>
    distanceBetween(a.arm.panel.solid, b.arm.panel.solid),
  );
  addForPair('position', types.choice(...POSITIONS), 'On which side of the second the first lies.', (a, b) => {
    const placement = placementOf(b.elements[0]);
    return placement instanceof Unknown
      ? placement
      : positionOf(a.arm.panel.solid, b.arm.panel.solid, placement, a.junction.settings.contactGap);
  });
}

export function registerMemberFacts(registry: Registry<Dataset>): void {
  const add = registry.factsOn<JunctionElement>('junctionElement');
  add('element', types.thing('IfcElement'), 'The wall or slab itself.', ({ elements }) => elements[0]);
  add('kind', types.choice('wall', 'slab'), 'What it is.', ({ arm }) => arm.panel.kind);
  add(
    'direction',
    types.choice('n', 'm', 'o'),
    'n for the first wall and its parallels, m for other walls, o for slabs.',
    ({ direction }) => direction,
  );
  add('side', types.choice(...SIDES), 'Which way it leaves the junction.', ({ side }) => side);
  add('slope', types.quantity('deg'), 'The angle of its plane to the level.', ({ arm }) =>
    Math.acos(Math.min(1, Math.abs(arm.panel.plane.z[2]))),
  );
  add(
    'coreThickness',
    types.quantity('mm'),
    'The thickness of its core, over all leaves.',
    ({ arm }) => arm.panel.coreThickness,
  );
  add('coreMethod', types.choice(...CORE_METHODS), 'How its core was found.', ({ arm }) => arm.panel.method);
  add('leaves', types.number, '2 for a double-leaf wall.', ({ arm }) => arm.panel.leaves);
  add(
    'linings',
    ELEMENTS,
    'The linings, screeds and façade layers that are modelled apart from it.',
    ({ arm }) => arm.panel.linings,
  );
}
