import { cached, types, Unknown, type Dataset, type Registry, type ValueType } from '../../public/core.js';
import { surveyShell, type ShellSurvey } from './shell-survey.js';
import { GeometryThing } from './usage.js';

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
