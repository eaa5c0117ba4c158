import {
  joined,
  packagePath,
  phrase,
  types,
  Unknown,
  type FactDefinition,
  type Registry,
  type Value,
} from '../../../engine/index.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import { cached, cachedWith } from '../../ifc/view/cache.js';
import { hostOf, storeyOf } from '../../ifc/view/index.js';
import { Region } from '../math/region.js';
import { frameFrom } from '../math/transform.js';
import { dot } from '../math/vector.js';
import type { Body } from '../scene.js';
import { shapesOf, type Shapes } from '../shape.js';
import { shadowOf, silhouetteOf } from '../solid/cover.js';
import { axesOf, type BoxAxis } from '../solid/oriented-box.js';
import type { Solid } from '../solid/solid.js';
import { classScenes, doubtAbout, sceneOfClasses } from './class-scenes.js';
import type { GeometrySettings } from './settings.js';
import { fromSolids } from './solids.js';

interface ApertureOptions extends GeometrySettings {
  readonly class: readonly string[];
  readonly within: number;
  readonly leastShare: number;
}

interface Aperture {
  readonly product: Instance;
  /** Of the part that lies in front of the space. */
  readonly area: number;
}

const CLASS = { type: types.listOf(types.className), description: 'The classes to look among.' };
const WITHIN = { type: types.quantity('m'), description: 'How deep the reveal before the space may be.' };

const SHARED = {
  on: ['IfcSpace'],
  analyses: [classScenes],
  shorthand: 'class',
  settings: ['apertures'],
  options: { class: { ...CLASS, optional: true }, within: { ...WITHIN, optional: true } },
  verify: ({ within = 0 }) => (within < 0 ? '"within" cannot be negative.' : undefined),
} satisfies Partial<FactDefinition<Dataset, Instance, ApertureOptions>>;

/** Many models have no space boundaries, and nearness alone would also give a room the windows of the next one. */
export function registerApertures(registry: Registry<Dataset>): void {
  registry.addSettings({
    name: 'apertures',
    description: 'What opens into a space, where a rule does not say. `parts/building.yaml` gives the defaults.',
    defaultsFile: packagePath('rulesets', 'parts', 'building.yaml'),
    options: {
      class: CLASS,
      within: WITHIN,
      leastShare: { type: types.number, description: 'More than this share of one must lie in front of the space.' },
    },
  });
  registry.addFact<Instance, ApertureOptions>({
    ...SHARED,
    name: 'apertures',
    type: types.listOf(types.thing('IfcProduct')),
    description: 'The doors and windows that open into it: seen square on, enough of each lies in front of it.',
    label: (options) => phrase`${joined(options.class, 'or')} opening into it`,
    read: (space, options, dataset) =>
      fromApertures(space, options, dataset, (found, doubts) => [...found.map(({ product }) => product), ...doubts]),
  });
  registry.addFact<Instance, ApertureOptions>({
    ...SHARED,
    name: 'apertureArea',
    type: types.quantity('m2'),
    description: 'The area of its apertures, frames included, as far as they lie in front of it.',
    label: (options) => phrase`the area of ${joined(options.class, 'or')} opening into it`,
    read: (space, options, dataset) =>
      fromApertures(
        space,
        options,
        dataset,
        (found, [doubt]) => doubt ?? found.reduce((sum, { area }) => sum + area, 0),
      ),
  });
}

async function fromApertures(
  space: Instance,
  options: ApertureOptions,
  dataset: Dataset,
  compute: (found: Aperture[], doubts: Unknown[]) => Value,
): Promise<Value> {
  const { index, bodies, failed, bodiless } = await sceneOfClasses(dataset, 'net', options);
  const hosts = await shapesOf(hostsOfBulky(bodies), 'gross', options);
  const storey = storeyOf(space);
  const unplaced = [...failed, ...bodiless].filter(
    ({ thing }) => !storey || (storeyOf(thing as Instance) ?? storey) === storey,
  );
  return fromSolids([space], options, (room) =>
    compute(
      index.near(room.box, options.within).flatMap((body) => before(room, body, hosts, options)),
      doubtAbout(unplaced),
    ),
  );
}

/** A narrow window with a deep sill may be thinnest along its wall. */
function isBulky({ solid }: Body): boolean {
  const [thin, middle] = axesOf(solid.orientedBox);
  return thin.size > middle.size / 2;
}

const hostsOfBulky = cached((bodies: readonly Body[]) =>
  bodies.filter(isBulky).flatMap(({ product }) => hostOf(product) ?? []),
);

function throughAxis(body: Body, hosts: Shapes): BoxAxis {
  const axes = axesOf(body.solid.orientedBox);
  const host = isBulky(body) ? hostOf(body.product) : undefined;
  const wall = host && hosts.solid(host);
  if (!wall || wall instanceof Unknown) return axes[0];
  const across = axesOf(wall.orientedBox)[0].direction;
  return axes.reduce((a, b) => (Math.abs(dot(b.direction, across)) > Math.abs(dot(a.direction, across)) ? b : a));
}

const faceOf = cachedWith((body: Body, hosts: Shapes) => {
  const { direction, size } = throughAxis(body, hosts);
  const plane = frameFrom(body.solid.orientedBox.frame.origin, direction);
  return { plane, depth: size, outline: silhouetteOf(body.solid, plane) };
});

function before(room: Solid, body: Body, hosts: Shapes, { within, leastShare }: ApertureOptions): Aperture[] {
  const { plane, depth, outline } = faceOf(body, hosts);
  const reach = depth / 2 + within;
  const { area } = outline.within(Region.union(room.pieces.map((piece) => shadowOf(piece, plane, [-reach, reach]))));
  return area > leastShare * outline.area ? [{ product: body.product, area }] : [];
}
