import { phrasebookFor, phrasesFor } from '../../../engine/language/shipped.js';
import { centreOf, lowCorner } from '../../geometry/math/box.js';
import { apply, IDENTITY, type Transform } from '../../geometry/math/transform.js';
import { subtract, type Vector } from '../../geometry/math/vector.js';
import { boxOfMesh, meshFromArrays, type Mesh } from '../../geometry/mesh/mesh.js';
import { wasMeshed } from '../../geometry/tessellation/items.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import { predefinedTypeOf, wholeOf } from '../../ifc/view/index.js';
import { displayMeshesOf, type DisplayMeshes, type DisplayPart } from '../display-meshes.js';
import { hasShape } from '../finding-geometry.js';
import type { FormatOptions } from '../formats.js';
import type { Scenery } from '../plugin.js';
import { gather, sceneriesOf, sectionsOf } from '../section/build.js';
import type { WordedSection } from '../section/types.js';
import type { ModelReport, Report } from '../types.js';
import { elementTable, namedIn, storeysOf } from './elements.js';
import type {
  Look,
  PackedMesh,
  PageBody,
  PageData,
  PageFindings,
  PageGeometry,
  PageModel,
  PageScene,
} from './types.js';

export async function pageData(report: Report, options: FormatOptions): Promise<PageData> {
  const findings = await pageFindings(report, options);
  return { findings, geometry: await pageGeometry(report, options, findings.sections) };
}

export async function pageFindings(report: Report, options: FormatOptions): Promise<PageFindings> {
  const { datasets, view3d, plugins = [], all = false } = options;
  const phrasebook = phrasebookFor(report.language, report.phrases);
  const sections: WordedSection[][] = [];
  for (const model of report.models) {
    const dataset = datasets?.get(model.file);
    const gathered = dataset && (await gather(model, plugins, dataset, view3d ?? neededShapes(model, dataset)));
    const own = sectionsOf(model, plugins, phrasebook, { medium: 'page', all }, gathered);
    sections.push(own.filter(({ rows = [], overview = [] }) => rows.length + overview.length > 0));
  }
  // Those of a topic are for findings and sections, which are in words already.
  const phrases = Object.entries(phrasesFor(report.language, report.phrases)).filter(([key]) => !key.includes('|'));
  return {
    report: { ...report, models: report.models.map((model) => ({ ...model, derived: {} })) },
    sections,
    phrases: Object.fromEntries(phrases),
    locale: phrasebook.locale,
  };
}

export async function pageGeometry(
  report: Report,
  { datasets, view3d, plugins = [] }: FormatOptions,
  sections: PageFindings['sections'] = [],
): Promise<PageGeometry> {
  const models: PageModel[] = [];
  for (const [at, model] of report.models.entries()) {
    const dataset = datasets?.get(model.file);
    if (!dataset) continue;
    const isDrawnOn = sections.at(at)?.some(({ rows }) => rows?.some(({ overlay, lines }) => overlay ?? lines));
    const named = namedIn(model, dataset);
    const meshes =
      (view3d ?? (isDrawnOn || neededShapes(model, dataset))) ? await displayMeshesOf(dataset, named) : undefined;
    const drawn = meshes?.bodies.map(({ product }) => product) ?? [];
    models.push({
      file: model.file,
      ...elementTable(drawn, named, model.files !== undefined),
      storeys: storeysOf(dataset),
      scene: meshes && packScene(meshes, await sceneriesOf(plugins, dataset, model)),
    });
  }
  return { models };
}

const neededShapes = ({ findings }: ModelReport, { models }: Dataset): boolean =>
  models.some(wasMeshed) || findings.some(hasShape);

const LOOKS: readonly (readonly [Look, ...classes: string[]])[] = [
  ['void', 'IfcSpace', 'IfcSpatialZone', 'IfcExternalSpatialElement', 'IfcFeatureElementSubtraction'],
  ['void', 'IfcVirtualElement', 'IfcBuilding', 'IfcBuildingStorey'],
  ['ground', 'IfcSite', 'IfcGeographicElement'],
  ['wall', 'IfcWall', 'IfcChimney'],
  ['roof', 'IfcRoof'],
  ['slab', 'IfcSlab', 'IfcCovering', 'IfcFooting', 'IfcStair', 'IfcStairFlight', 'IfcRamp', 'IfcRampFlight'],
  ['frame', 'IfcBeam', 'IfcColumn', 'IfcMember', 'IfcPile'],
  ['glass', 'IfcWindow', 'IfcCurtainWall'],
  ['door', 'IfcDoor'],
  ['service', 'IfcDistributionElement'],
];

function lookOf(product: Instance): Look {
  const lookFor = (instance?: Instance): Look | undefined =>
    LOOKS.find(([, ...classes]) => classes.some((name) => instance?.isA(name)))?.[0];
  const whole = wholeOf(product);
  const own = lookFor(product) ?? (whole?.isA('IfcElement') ? lookFor(whole) : undefined) ?? 'other';
  return own === 'slab' && (predefinedTypeOf(product) === 'ROOF' || whole?.isA('IfcRoof')) ? 'roof' : own;
}

/** In metres. Finer than a screen shows, even close up. */
const STEP = 0.0005;

/** Each body's `element` is its place in `bodies`. */
function packScene({ bodies, omitted }: DisplayMeshes, sceneries: readonly Scenery[]): PageScene | undefined {
  const terrains = sceneries.flatMap(({ terrains }) => terrains);
  const grounds = terrains.map(({ points, triangles }) => meshFromArrays(points, triangles));
  const spots = [
    ...[...bodies.map(({ box }) => box), ...grounds.map((mesh) => boxOfMesh(mesh))].map(centreOf),
    ...sceneries.flatMap(({ lines }) => lines.flatMap((points) => points.slice(0, 1))),
  ];
  if (spots.length === 0) return undefined;
  // The median, since one stray element must not cost the others their precision.
  const [x, y, z] = [0, 1, 2].map((axis) =>
    Math.round(Float64Array.from(spots, (spot) => spot[axis]).sort()[spots.length >> 1]),
  );
  const origin: Vector = [x, y, z];

  const meshes: PackedMesh[] = [];
  const places = new Map<number, number>();
  const packPart = ({ mesh, transform }: DisplayPart): number[] => {
    if (!places.has(mesh.id))
      places.set(mesh.id, meshes.push(packMesh(mesh, STEP / Math.max(1, scaleOf(transform)))) - 1);
    const position = subtract(apply(transform, lowCorner(boxOfMesh(mesh))), origin).map((value) => round(value, 1e4));
    return [places.get(mesh.id) ?? 0, ...position, ...axesOf(transform)];
  };
  const terrainNames = new Set(terrains.map(({ name }) => name));
  const packed = bodies.flatMap(({ product, parts }, element): PageBody[] => {
    const look = lookOf(product);
    const isTerrain = look === 'ground' && terrainNames.has(product.text('Name') ?? 'Terrain');
    return isTerrain ? [] : [{ element, look, parts: parts.map(packPart) }];
  });
  for (const mesh of grounds) packed.push({ look: 'ground', parts: [packPart({ mesh, transform: IDENTITY })] });
  return { origin, meshes, bodies: packed, omitted: omitted.length };
}

const round = (value: number, parts: number): number => Math.round(value * parts) / parts;

const scaleOf = ({ x, y, z }: Transform): number =>
  Math.round(Math.max(...[x, y, z].map((axis) => Math.hypot(...axis))));

function axesOf({ x, y, z }: Transform): number[] {
  const axes = [...x, ...y, ...z].map((value) => round(value, 1e7));
  return axes.every((value, at) => value === (at % 4 === 0 ? 1 : 0)) ? [] : axes;
}

/** Differences are small numbers, which are short and compress well. They count from the mesh's low corner. */
function packMesh(mesh: Mesh, step: number): PackedMesh {
  const low = lowCorner(boxOfMesh(mesh));
  const steps = Array.from(mesh.positions, (value, at) => Math.round((value - low[at % 3]) / step));
  const points = steps.map((value, at) => value - (at < 3 ? 0 : steps[at - 3]));
  const indices = Array.from(mesh.indices, (index, at) => index - (at === 0 ? 0 : mesh.indices[at - 1]));
  return { step, points, indices };
}
