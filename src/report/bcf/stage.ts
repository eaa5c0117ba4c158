import { Unknown } from '../../../engine/index.js';
import { surfaceOfBoundary } from '../../geometry/ifc/connection-surface.js';
import { triangulated, type Surface } from '../../geometry/math/surface.js';
import { meshOf } from '../../geometry/mesh/mesh.js';
import type { Vector } from '../../geometry/math/vector.js';
import { carriersOf } from '../../geometry/shape.js';
import { surfacesOf } from '../../geometry/solid/faces.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import { occurrencesOf, usersOfMaterial } from '../../ifc/view/index.js';
import { displayMeshesOf, worldMeshesOf } from '../display-meshes.js';
import { faultOf, outlineOf, type Line } from '../fault.js';
import type { Scenery } from '../plugin.js';
import { sizeOf, type Involved, type Picture } from '../snapshot/picture.js';
import { packedShape, shapeOf, type Shape } from '../snapshot/shape.js';
import type { ElementReference, Finding } from '../types.js';
import { addressOf, MOST_SELECTED, type Topic } from './topics.js';

/** A model, ready to be looked at. */
export interface Stage {
  readonly dataset: Dataset;
  readonly shapes: ReadonlyMap<Instance, Shape>;
  readonly surroundings: readonly Shape[];
  readonly sceneries: readonly Scenery[];
}

export interface Component {
  readonly globalId: string;
  readonly type: string;
  readonly isSubject: boolean;
  /** Most exporters put their own number for the element there. */
  readonly tag?: string;
}

export interface View {
  readonly picture: Picture;
  readonly components: readonly Component[];
}

/** Whether an id is one that BCF can hold. */
export const isIfcGuid = (id: string | null | undefined): id is string => /^[\w$]{22}$/.test(id ?? '');

export async function stageOf(
  dataset: Dataset,
  topics: readonly Topic[],
  sceneries: readonly Scenery[],
): Promise<Stage> {
  const named = topics.flatMap(({ elements }) => elements.flatMap((one) => instanceOf(one, dataset) ?? []));
  const { bodies } = await displayMeshesOf(dataset, named);
  const shapes = new Map(bodies.map((body) => [body.product, shapeOf(worldMeshesOf(body))]));
  for (const [product, { box }] of shapes) if (!Number.isFinite(sizeOf(box))) shapes.delete(product);
  const matter = [...shapes].filter(([product]) => !isAir(product)).map(([, shape]) => shape);
  const terrains = sceneries.flatMap(({ terrains }) => terrains.filter(({ isProduct }) => !isProduct));
  const worth = ({ box, triangles }: Shape): number => sizeOf(box) ** 2 / triangles.length;
  const surroundings = [
    ...(matter.length > 0 ? matter : shapes.values()),
    ...terrains
      .filter(({ points }) => points.length > 0)
      .map(({ points, triangles }) => packedShape(points, triangles)),
  ].sort((a, b) => worth(b) - worth(a));
  return { dataset, shapes, surroundings, sceneries };
}

const AIR = ['IfcSpace', 'IfcSpatialZone', 'IfcExternalSpatialElement', 'IfcOpeningElement'];
const isAir = (product: Instance): boolean => AIR.some((name) => product.isA(name));

/** A fixed finding has the instance numbers of an earlier file, which may now be those of other things. */
function instanceOf({ id, file, globalId, type }: ElementReference, { models }: Dataset): Instance | undefined {
  const instance = models.find((model) => file === undefined || model.file === file)?.byId(id);
  return instance?.className === type && (instance.text('GlobalId') ?? null) === globalId ? instance : undefined;
}

/** What a person can click on, for a thing that is not in the picture itself. */
function standInsFor(instance: Instance): readonly Instance[] {
  if (instance.isA('IfcRelSpaceBoundary'))
    return [...instance.many('RelatingSpace'), ...instance.many('RelatedBuildingElement')];
  if (instance.isA('IfcTypeObject')) return occurrencesOf(instance);
  return instance.isA('IfcMaterial') ? usersOfMaterial(instance).filter((user) => user.isA('IfcProduct')) : [];
}

export function viewOf(topic: Topic, { dataset, shapes, surroundings, sceneries }: Stage): View {
  const findings = topic.entries.map(({ finding }) => finding);
  const subjects = new Set(findings.flatMap(({ elements }) => elements.slice(0, 1).map(addressOf)));
  const components = new Map<string, Component>();
  const involved = new Map<Shape, Involved>();
  const show = (instance: Instance, isSubject: boolean): void => {
    const isSpatial = instance.isA('IfcSpatialStructureElement');
    for (const carrier of instance.isA('IfcProduct') && !isSpatial ? carriersOf(instance) : [instance]) {
      const shape = shapes.get(carrier);
      if (shape && !involved.has(shape)) involved.set(shape, { shape, isSubject, isSpace: isAir(carrier) });
    }
  };
  const select = (globalId: string | null | undefined, type: string, isSubject: boolean, tag?: string): void => {
    if (isIfcGuid(globalId) && !components.has(globalId)) components.set(globalId, { globalId, type, isSubject, tag });
  };
  const members = topic.elements.map((one) => ({
    ...one,
    instance: instanceOf(one, dataset),
    isSubject: findings.length === 0 || subjects.has(addressOf(one)),
  }));
  for (const { globalId, type, isSubject, instance } of members) {
    select(globalId, type, isSubject, instance?.text('Tag'));
    if (instance) show(instance, isSubject);
  }
  for (const { instance, isSubject } of members) {
    for (const standIn of instance ? standInsFor(instance) : []) {
      if (components.size >= MOST_SELECTED) break;
      select(standIn.text('GlobalId'), standIn.className, isSubject, standIn.text('Tag'));
      show(standIn, isSubject);
    }
  }

  const faults = findings.map(faultOf).filter(({ lines }) => lines.length > 0);
  if (faults.length === 0) {
    const surfaces = members.flatMap(({ instance }) => (instance ? boundarySurfacesOf(instance) : []));
    faults.push(...surfaces.map((surface) => ({ surfaces: [surface], lines: outlineOf(surface) })));
  }
  const picture = {
    surroundings,
    involved: [...involved.values()],
    faults: faults
      .filter(({ surfaces }) => surfaces.length > 0)
      .map(({ surfaces }) => shapeOf(surfaces.map(triangulated).map(meshOf))),
    faultLines: faults.flatMap(({ lines }) => lines),
    ...axesOf(findings, sceneries),
  };
  return { picture, components: [...components.values()] };
}

const piecesOf = (points: readonly Vector[]): Line[] => points.slice(1).map((point, at) => [points[at], point]);

function axesOf(
  findings: readonly Finding[],
  sceneries: readonly Scenery[],
): Pick<Picture, 'axes' | 'involvedAxes' | 'spots'> {
  const located = sceneries.flatMap((scenery) => findings.flatMap((finding) => scenery.locate(finding) ?? []));
  const shown = sceneries.filter(({ standsAlone }) => standsAlone || located.length > 0);
  return {
    axes: shown.flatMap(({ lines }) => lines.flatMap(piecesOf)),
    involvedAxes: located.flatMap(({ lines }) => lines.flatMap(piecesOf)),
    spots: located.flatMap(({ spots }) => spots),
  };
}

function boundarySurfacesOf(instance: Instance): Surface[] {
  const faces = instance.isA('IfcRelSpaceBoundary') ? surfaceOfBoundary(instance) : [];
  return faces instanceof Unknown ? [] : faces.flatMap(surfacesOf);
}
