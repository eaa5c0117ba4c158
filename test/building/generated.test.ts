import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fillingsIn } from '../../src/building/enclosure/inserts.js';
import { isVirtual } from '../../src/building/enclosure/part.js';
import { generateBuilding } from '../support/buildings/index.js';
import { areasBy, differences, nameOf, survey } from './support.js';

const [FIRST, COUNT] = [Number(process.env.FIRST_SEED ?? 0), Number(process.env.SEEDS ?? 500)];

/** The column fills an opening in this slab, which stays whole over it. */
const by = (name = 'nothing') => (name === 'column' ? 'slab 1' : name);

/** Each part with its doors and windows apart, named by the first thing on the way and what comes after. */
function measured(building, room) {
  return building.partsOf(room).flatMap((part) => {
    const behind = { room: nameOf(part.neighbour), air: 'outside', earth: 'outside' }[part.beyond];
    const fillings = fillingsIn(part, building).map(({ filling, region }) => ({ first: filling, area: region.area }));
    const rest = fillings.reduce((area, filling) => area - filling.area, part.region.area);
    return [...fillings, { first: isVirtual(part) ? undefined : part.element, area: rest }].map(({ first, area }) => ({
      key: behind && `${nameOf(room.product)} to ${behind} by ${by(nameOf(first))}`,
      area,
    }));
  });
}

function known({ name, parts }) {
  return parts.map(({ behind, space, elements, area }) => {
    // A door is named from both leaves of its wall.
    const first = elements.find(({ kind }) => kind === 'door' || kind === 'window') ?? elements[0];
    const to = { room: space?.name, outdoors: 'outside', ground: 'outside' }[behind];
    return { key: to && `${name} to ${to} by ${by(first?.name)}`, area };
  });
}

async function faultsOf(generated) {
  const { building, ways } = await survey(generated.ifc);
  const rooms = [...building.rooms.values()];
  const sum = (parts) =>
    areasBy(
      parts,
      ({ key }) => key,
      ({ area }) => area,
    );
  const sorted = (texts) => texts.toSorted().join('; ');
  const way = (kind, by, ends) => `${kind} ${by ?? ''} ${sorted(ends)}`;
  const isRoom = (space) => generated.rooms.some(({ name }) => name === space?.name);
  const lists = [
    [rooms.map(({ product }) => nameOf(product)), generated.rooms.map(({ name }) => name)],
    [
      ways.all.map(({ kind, element, rooms, leadsOutdoors }) =>
        way(kind, nameOf(element), [...rooms.map(nameOf), ...(leadsOutdoors ? ['outside'] : [])]),
      ),
      generated.connections.map(({ by, element, from, to }) =>
        way(by, element?.name, [from.name, isRoom(to) ? to.name : 'outside']),
      ),
    ],
    [ways.unevaluated.map(({ thing }) => nameOf(thing)), []],
  ];
  return [
    ...lists.filter(([a, b]) => sorted(a) !== sorted(b)).map(([a, b]) => `${sorted(a)}, but ${sorted(b)} is right`),
    ...differences(sum(rooms.flatMap((room) => measured(building, room))), sum(generated.rooms.flatMap(known))),
  ];
}

test(`${COUNT} generated buildings give their known rooms, neighbours, areas and ways`, async () => {
  const failures = [];
  for (let seed = FIRST; seed < FIRST + COUNT; seed++) {
    const generated = generateBuilding(seed);
    const faults = await faultsOf(generated);
    if (faults.length > 0) failures.push([generated.description, ...faults].join('\n  '));
  }
  assert.not(failures.length, `${failures.length} are wrong:\n${failures.slice(0, 8).join('\n')}`);
});

test.run();
