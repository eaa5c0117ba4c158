import { isAnyOf, MATERIAL_SETTINGS } from '../../public/building.js';
import { defineAnalysis, type Dataset, type Instance } from '../../public/core.js';
import {
  dot,
  frameFrom,
  GEOMETRY_SETTINGS,
  grown,
  productsOf,
  sceneOf,
  spanAlong,
  SpatialIndex,
  subtract,
  unit,
  type Body,
} from '../../public/geometry.js';
import { Junction } from './junction.js';
import { bundlesOf, stretchesOf } from './lines/stretches.js';
import { findContacts } from './lines/contacts.js';
import { curvedStretches } from './lines/curved.js';
import { findPanels, type Panels } from './panels/index.js';
import { roleOfElement } from './panels/core.js';
import { JUNCTION_SETTINGS, type JunctionSettings } from './settings.js';

export interface JunctionSurvey {
  readonly panels: Panels;
  readonly junctions: readonly Junction[];
}

export const junctionSurvey = defineAnalysis({
  name: 'junctions',
  description: 'The cores of walls and slabs, and the lines along which they meet.',
  settings: [GEOMETRY_SETTINGS, MATERIAL_SETTINGS, JUNCTION_SETTINGS],
  compute: findJunctions,
});

async function findJunctions(dataset: Dataset, settings: JunctionSettings): Promise<JunctionSurvey> {
  const panels = await findPanels(dataset, settings);
  const order = new Map(panels.flanking.map((panel, index) => [panel, index]));
  const contacts = findContacts(
    panels.flanking.filter((panel) => panel.isFlat),
    settings,
  );
  const straight = bundlesOf(contacts, settings).flatMap((bundle) => stretchesOf(bundle, order, settings));
  const junctions = [...straight, ...curvedStretches(panels.flanking, settings)].map(
    (stretch) => new Junction(stretch, settings),
  );
  await attachFittings(junctions, panels, dataset, settings);
  return { panels, junctions };
}

/** Gives each junction the elastic strips and fasteners that lie in it. */
async function attachFittings(
  junctions: readonly Junction[],
  { aside }: Panels,
  dataset: Dataset,
  settings: JunctionSettings,
): Promise<void> {
  const isElastic = (product: Instance): boolean =>
    isAnyOf(product, settings.elasticClasses) || roleOfElement(product, settings) === 'elastic';
  const strips = await sceneOf(productsOf(dataset, settings.interlayerClasses).filter(isElastic), 'gross', settings);
  const fixings = await sceneOf(
    productsOf(dataset, settings.fastenerClasses).filter((product) => !isElastic(product)),
    'gross',
    settings,
  );
  const elasticPanels = [...aside]
    .filter(([, role]) => role === 'elastic')
    .map(([{ elements, solid }]) => ({ product: elements[0], solid }));
  const interlayers = new SpatialIndex([...strips.bodies, ...elasticPanels], (body) => body.solid.box);

  for (const junction of junctions) {
    const reach =
      settings.contactGap + Math.max(...junction.members.flatMap(({ arm }) => arm.panel.reach.map(Math.abs)));
    const inside = (index: SpatialIndex<Body>, leastRun: number): Body[] =>
      index.near(grown(junction.box, reach)).filter((body) => runAlong(junction, body, reach) > leastRun);
    junction.strips = inside(interlayers, junction.length / 2);
    junction.fasteners = [
      ...new Set([...inside(fixings.index, 0).map((body) => body.product), ...realizingElements(junction.elements)]),
    ];
  }
}

/** Over what length a body lies within reach of a junction's line. */
function runAlong({ stretch: { start, end, arms } }: Junction, { solid }: Body, reach: number): number {
  const frame = frameFrom(start, unit(subtract(end, start)), arms[0].direction);
  const isNear = [frame.x, frame.y].every((axis) => {
    const [low, high] = spanAlong(solid.points, axis, start);
    return low < reach && high > -reach;
  });
  const [from, to] = spanAlong(solid.points, frame.z, start);
  return isNear ? Math.min(to, dot(subtract(end, start), frame.z)) - Math.max(from, 0) : 0;
}

/** Fasteners that the file names as joining two of the elements, whether or not they have a shape. */
function realizingElements(elements: readonly Instance[]): Instance[] {
  return elements
    .flatMap((element) => element.model.referrers(element, 'IfcRelConnectsWithRealizingElements', 'RelatingElement'))
    .filter((connection) => elements.some((element) => element === connection.one('RelatedElement')))
    .flatMap((connection) => connection.many('RealizingElements'))
    .filter((element) => !element.isA('IfcVirtualElement'));
}
