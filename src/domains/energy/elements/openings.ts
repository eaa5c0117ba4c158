import {
  cached,
  editing,
  editorOf,
  hostOf,
  originOf,
  storeyOf,
  types,
  Unknown,
  type Dataset,
  type IfcModel,
  type Instance,
  type Registry,
  type Value,
  type ValueType,
} from '../../../public/core.js';
import { along, boxesMeet, dot, extentIn, innerPointOf, UP } from '../../../public/geometry.js';
import type { ElementSettings } from './settings.js';
import {
  apertureOf,
  blockedShareOf,
  candidates,
  occupantsOf,
  sillHeightOf,
  type Aperture,
  type OccupantOptions,
} from './aperture.js';
import { addGuess, shapeAttributes } from './guess.js';
import { openRooms } from './open-faces.js';

interface FillingOptions extends ElementSettings {
  readonly as: 'door' | 'window';
  readonly because: string;
}

const LENGTH = types.quantity('m');
const widthOf = ({ region: { bounds } }: Aperture): number => bounds.maxX - bounds.minX;
const heightOf = ({ region: { bounds } }: Aperture): number => bounds.maxY - bounds.minY;

/** Rules see a new filling only once the model has been read again. */
const justFilled = cached<IfcModel, Aperture[]>(() => []);

export function registerOpenings(registry: Registry<Dataset>): void {
  const common = { on: ['IfcOpeningElement'], analyses: [openRooms] };
  type Measure = (
    aperture: Aperture,
    opening: Instance,
    settings: ElementSettings,
    dataset: Dataset,
  ) => Value | Promise<Value>;
  const add = (name: string, type: ValueType, description: string, measure: Measure): void =>
    registry.addFact<Instance, ElementSettings>({
      ...common,
      name,
      type,
      description,
      async read(opening, settings, dataset) {
        const aperture = await apertureOf(opening, settings);
        return aperture instanceof Unknown ? aperture : measure(aperture, opening, settings, dataset);
      },
    });
  add('clearWidth', LENGTH, 'The width of the hole that it makes in a wall.', widthOf);
  add('clearHeight', LENGTH, 'The height of that hole.', heightOf);
  add('goesThrough', types.boolean, 'Whether it cuts through the wall, unlike a recess.', (hole) => hole.goesThrough);
  add('sillHeight', LENGTH, 'How far it starts above the floor.', async (hole, _, settings, dataset) =>
    sillHeightOf(hole, await openRooms.of(dataset, settings), settings.sillReach),
  );
  add(
    'blockedShare',
    types.number,
    'How much of it another wall or slab closes.',
    async (hole, opening, settings, dataset) =>
      blockedShareOf(hole, hostOf(opening), await openRooms.of(dataset, settings), settings),
  );

  registry.addFact<Instance, OccupantOptions>({
    ...common,
    name: 'occupants',
    analyses: [candidates],
    type: types.listOf(types.thing('IfcElement')),
    description: 'The elements that stand in it, whether or not they are related to it.',
    options: {
      class: { type: types.listOf(types.className), description: 'the classes to look for.' },
      covering: { type: types.number, description: 'the least share of the opening that one covers.' },
      within: { type: LENGTH, default: '0 m', description: 'How far from the wall it may stand.' },
    },
    async read(opening, options) {
      const aperture = await apertureOf(opening, options);
      return aperture instanceof Unknown ? aperture : occupantsOf(aperture, opening.model, options);
    },
  });

  registry.addAction<Instance, { readonly element: Instance }>({
    name: 'fillWith',
    runsTwice: true,
    on: common.on,
    description: 'Relates an element to the opening as its filling, unless it fills another.',
    options: { element: { type: types.thing('IfcElement'), description: 'the door or window.' } },
    run: (opening, { element }, { input, rule }) =>
      editing(input, () => {
        const editor = editorOf(opening.model);
        if (editor.rivals('fills', opening, element).length === 0)
          editor.relate('fills', opening, element, originOf(rule));
        return undefined;
      }),
  });

  registry.addAction<Instance, FillingOptions>({
    ...common,
    name: 'addFilling',
    runsTwice: true,
    description: 'Fills an opening with a plain door or window. A guess.',
    options: {
      as: { type: types.choice('door', 'window'), description: 'door or window.' },
      because: { type: types.text, description: 'what is assumed, for the summary and the model.' },
    },
    run: (opening, options, { input, rule }) => editing(input, () => addFilling(opening, options, originOf(rule))),
  });
}

async function addFilling(opening: Instance, options: FillingOptions, origin: string): Promise<Unknown | undefined> {
  const aperture = await apertureOf(opening, options);
  if (aperture instanceof Unknown) return aperture;
  if (justFilled(opening.model).some((other) => isInLine(aperture, other, options.cavity))) return undefined;
  justFilled(opening.model).push(aperture);

  const editor = editorOf(opening.model);
  const { plane, region } = aperture;
  const depth = Math.min(options.panelThickness, aperture.wallThickness);
  const prism = { plane: { ...plane, origin: along(plane.origin, plane.z, -depth / 2) }, region, direction: UP, depth };
  const className = options.as === 'door' ? 'IfcDoor' : 'IfcWindow';
  const filling = addGuess(
    editor,
    { className, what: options.as, reason: options.because, cause: opening, storey: storeyOf(opening), origin },
    {
      ...shapeAttributes(editor, prism, opening),
      OverallWidth: Number(widthOf(aperture).toFixed(4)),
      OverallHeight: Number(heightOf(aperture).toFixed(4)),
    },
  );
  editor.relate('fills', opening, filling, origin);
  return undefined;
}

/** The leaves of a cavity wall have an opening each, but one window between them. */
function isInLine(aperture: Aperture, other: Aperture, cavity: number): boolean {
  const reach = (aperture.wallThickness + other.wallThickness) / 2 + cavity;
  if (Math.abs(dot(aperture.plane.z, other.plane.z)) < 0.99 || !boxesMeet(aperture.box, other.box, reach)) return false;
  const centre = extentIn(other.plane, [innerPointOf(aperture)]);
  return Math.abs(centre.minZ) <= reach && boxesMeet({ ...centre, minZ: 0, maxZ: 0 }, other.region.bounds);
}
