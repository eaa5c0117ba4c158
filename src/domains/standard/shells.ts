import {
  cached,
  types,
  Unknown,
  type Dataset,
  type Instance,
  type Registry,
  type ValueType,
} from '../../public/core.js';
import {
  add,
  distance,
  loopsOf,
  loopVector,
  norm,
  readConnectedFaces,
  readFaceSet,
  scale,
  SignedSets,
  spanAlong,
  subtract,
  UnreadableShell,
  type Shell,
  type ShellFace,
  type Vector,
} from '../../public/geometry.js';
import { GeometryThing } from './usage.js';

/** A shell as the standard sees it. Unlike the geometry checks, this closes no gap: corners meet only where equal. */
interface ShellSurvey {
  readonly openEdges: number;
  readonly crowdedEdges: number;
  readonly sameWayEdges: number;
  readonly collapsedEdges: number;
  readonly pieces: number;
  /** Both are absent where every face names its surface. */
  readonly warp?: number;
  readonly mostWarpedFace?: Instance;
}

/** Below this share of its size squared, a face's area is rounding noise and gives it no plane. */
const NO_AREA = 1e-12;

function surveyShell(faceSet: Instance): ShellSurvey | Unknown {
  let shell: Shell;
  try {
    shell = faceSet.isA('IfcConnectedFaceSet')
      ? readConnectedFaces(faceSet, { claimsClosed: false, isVoid: false })
      : readFaceSet(faceSet);
  } catch (error) {
    if (error instanceof UnreadableShell) return new Unknown(error.phrase);
    throw error;
  }
  const { faces, cornerCount } = byPosition(shell);
  return { ...countEdges(faces, cornerCount), pieces: countPieces(faces, cornerCount), ...worstWarp(faceSet, shell) };
}

/** Each face's loops as the file winds them, with one number for each position. */
function byPosition({ points, faces }: Shell): { faces: number[][][]; cornerCount: number } {
  const [ofPosition, ofPoint] = [new Map<string, number>(), new Map<number, number>()];
  const cornerOf = (point: number): number => {
    let corner = ofPoint.get(point);
    if (corner === undefined) {
      const position = points[point].join();
      corner = ofPosition.get(position) ?? ofPosition.size;
      ofPosition.set(position, corner);
      ofPoint.set(point, corner);
    }
    return corner;
  };
  const loops = faces.map((face) =>
    [face.outer, ...(face.writtenInner ?? face.inner)].map((loop) => loop.map(cornerOf)),
  );
  return { faces: loops, cornerCount: ofPosition.size };
}

function countEdges(faces: number[][][], cornerCount: number): Pick<ShellSurvey, `${string}Edges` & keyof ShellSurvey> {
  const counts = { openEdges: 0, crowdedEdges: 0, sameWayEdges: 0, collapsedEdges: 0 };
  const uses = new Map<number, number>();
  for (const loops of faces) {
    for (const loop of loops) {
      loop.forEach((from, place) => {
        const key = from * cornerCount + loop[(place + 1) % loop.length];
        uses.set(key, (uses.get(key) ?? 0) + 1);
      });
    }
  }
  for (const [key, forth] of uses) {
    const [from, to] = [Math.floor(key / cornerCount), key % cornerCount];
    const back = uses.get(to * cornerCount + from) ?? 0;
    if (from === to) counts.collapsedEdges++;
    else if (back > 0 && from > to) continue;
    else if (forth + back === 1) counts.openEdges++;
    else if (forth + back > 2) counts.crowdedEdges++;
    else if (back === 0) counts.sameWayEdges++;
  }
  return counts;
}

function countPieces(faces: number[][][], cornerCount: number): number {
  const sets = new SignedSets(cornerCount);
  for (const loops of faces) for (const loop of loops) for (const corner of loop) sets.join(loops[0][0], corner, 1);
  return sets.members().size;
}

function worstWarp(faceSet: Instance, { points, faces }: Shell): Pick<ShellSurvey, 'warp' | 'mostWarpedFace'> {
  const listed = faceSet.many(faceSet.isA('IfcConnectedFaceSet') ? 'CfsFaces' : 'Faces');
  let worst: { warp: number; mostWarpedFace?: Instance } | undefined;
  faces.forEach((face, index) => {
    if (listed.at(index)?.isA('IfcFaceSurface')) return;
    const warp = warpOf(points, face);
    if (!worst || warp > worst.warp) worst = { warp, mostWarpedFace: listed.at(index) };
  });
  return worst ?? {};
}

/** How far a corner lies from the plane through the middle of the outer loop, with Newell's normal. */
function warpOf(points: readonly Vector[], face: ShellFace): number {
  if (face.outer.length <= 3 && face.inner.length === 0) return 0;
  const origin = points[face.outer[0]];
  const outer = face.outer.map((index) => points[index]);
  const area = loopVector(points, face.outer);
  const size = outer.reduce((most, point) => Math.max(most, distance(point, origin)), 0);
  if (norm(area) <= NO_AREA * size ** 2) return 0;
  // Relative to a corner, which keeps the digits of a model far from the origin.
  const middle = scale(outer.map((point) => subtract(point, origin)).reduce(add), 1 / outer.length);
  const corners = loopsOf(face).flatMap((loop) => loop.map((index) => subtract(points[index], origin)));
  const [low, high] = spanAlong(corners, scale(area, 1 / norm(area)), middle);
  return Math.max(-low, high);
}

const CLASSES = ['IfcConnectedFaceSet', 'IfcTessellatedFaceSet'];

class ShellThing extends GeometryThing {
  readonly className = 'shell';

  get label(): string {
    return this.item.label;
  }
}

const surveyOf = cached(({ item }: ShellThing) => surveyShell(item));

export function registerShells(registry: Registry<Dataset>): void {
  registry.addSubject<ShellThing>({
    name: 'shell',
    description:
      'A connected or tessellated set of faces, as the file lists it. One that many products share counts once.',
    select: ({ models }) => ({
      things: models
        .flatMap((model) => CLASSES.flatMap((name) => model.ofClass(name)))
        .map((item) => new ShellThing(item)),
    }),
  });

  const shared = registry.factsOn<GeometryThing>('shell', 'curveJoint');
  shared('users', types.listOf(types.thing('IfcRoot')), 'The products whose shape it is part of.', (it) => it.users);
  shared('precision', types.quantity('mm'), 'That of its context, or else 0.00001 length units.', (it) => it.precision);

  const add = registry.factsOn<ShellThing>('shell');
  add('faceSet', types.thing(...CLASSES), 'The instance that lists the faces.', ({ item }) => item);
  add(
    'holders',
    types.listOf(types.thing()),
    'The solids, surface models or representations that list it.',
    (it) => it.holders,
  );

  const surveyed = (name: keyof ShellSurvey, type: ValueType, description: string): void =>
    add(name, type, description, (shell) => {
      const survey = surveyOf(shell);
      return survey instanceof Unknown ? survey : survey[name];
    });
  surveyed('openEdges', types.number, 'How many edges are used once.');
  surveyed('crowdedEdges', types.number, 'How many edges are used more than twice.');
  surveyed('sameWayEdges', types.number, 'How many edges are used twice in the same direction.');
  surveyed('collapsedEdges', types.number, 'How many edges end where they start.');
  surveyed('pieces', types.number, 'How many parts it falls into that share no corner.');
  surveyed(
    'warp',
    types.quantity('mm'),
    "The farthest that a corner lies from its face's plane. Faces that name a surface do not count.",
  );
  surveyed('mostWarpedFace', types.thing('IfcFace', 'IfcIndexedPolygonalFace'), 'The face with that corner.');
}
