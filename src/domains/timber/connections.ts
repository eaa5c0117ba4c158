import {
  cached,
  editing,
  editorOf,
  originOf,
  type Dataset,
  type Editor,
  type Instance,
  type Registry,
} from '../../public/core.js';
import { dot, placementOf } from '../../public/geometry.js';
import type { Junction, JunctionElement } from '../junctions/index.js';

const pairKey = (a: Instance, b: Instance): string => `${Math.min(a.id, b.id)} ${Math.max(a.id, b.id)}`;

/** Connections with realizing elements say what joins two elements, not where they meet. */
const connectedPairs = cached(({ model }: Editor): Set<string> => {
  const links = model
    .ofClass('IfcRelConnectsElements')
    .filter((link) => !link.isA('IfcRelConnectsWithRealizingElements'));
  return new Set(
    links.flatMap((link) =>
      link.many('RelatingElement').flatMap((a) => link.many('RelatedElement').map((b) => pairKey(a, b))),
    ),
  );
});

/** Where on its path an element is met. IFC has no word for a wall's top or foot, or for any place on a slab. */
function placeOn({ arm, junction, elements }: JunctionElement): string {
  if (arm.panel.kind === 'slab' || arm.isContinuous || junction.orientation !== 'vertical') return 'ATPATH';
  const placement = placementOf(elements[0]);
  const along = arm.panel.isFlat && 'x' in placement ? dot(placement.x, arm.direction) : 0;
  // A wall's path is its own X axis, unless the wall does not run that way.
  if (Math.abs(along) < Math.SQRT1_2) return 'NOTDEFINED';
  return along > 0 ? 'ATSTART' : 'ATEND';
}

function connect(type: string | undefined, relating: JunctionElement, related: JunctionElement, origin: string): void {
  const [[a], [b]] = [relating.elements, related.elements];
  const editor = editorOf(a.model);
  if (a === b || connectedPairs(editor).has(pairKey(a, b))) return;
  const attributes = {
    Name: type,
    Description: origin,
    RelatingElement: a,
    RelatedElement: b,
    RelatingPriorities: [],
    RelatedPriorities: [],
    RelatingConnectionType: placeOn(relating),
    RelatedConnectionType: placeOn(related),
  };
  editor.add('IfcRelConnectsPathElements', attributes, `${a.text('GlobalId')} ${b.text('GlobalId')}`);
  connectedPairs(editor).add(pairKey(a, b));
  editor.report({ what: `wall-to-${related.arm.panel.kind} connection`, element: a, detail: b.label, origin });
}

export function registerConnections(registry: Registry<Dataset>): void {
  registry.addAction<Junction>({
    name: 'connectElements',
    on: ['junction'],
    results: ['classify'],
    description: 'Connects each of its walls to the walls and slabs that it touches, unless the two are connected.',
    run: (junction, _, { input, rule, results }) =>
      editing(input, () => {
        const { members } = junction;
        for (const wall of members.filter(({ arm }) => arm.panel.kind === 'wall')) {
          const touched = members.filter((other) => other !== wall && junction.zone(wall, other) !== 'none');
          for (const other of touched) connect(junction.typeIn(results), wall, other, originOf(rule));
        }
        return undefined;
      }),
  });
}
