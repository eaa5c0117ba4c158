import type { RoomPairReport } from '../domains/acoustics/derived.js';
import type { Vector } from '../geometry/math/vector.js';
import { geometryOf, junctionLineOf } from '../report/finding-geometry.js';
import type { ElementReference } from '../report/types.js';
import { axisPoints, distanceOf, pointOnAxis } from './axes.js';
import { BOUNDARY, CHOSEN, FAULT, INK, junctionColour, OTHER } from './colours.js';
import type { Choice } from './contract.js';
import type { Entry, ModelView } from './model-view.js';
import type { Focus, Tint } from './viewer/overlay.js';
import { say } from './words.js';

export interface ExplainedFocus extends Focus {
  readonly legend: readonly (readonly [colour: string, text: string])[];
}

const isVoid = ({ type }: ElementReference): boolean => /^Ifc(Space$|Opening|Rel)/.test(type);

/** What the 3D view shows for a choice. */
export function focusOf(choice: Choice, view: ModelView): ExplainedFocus {
  switch (choice.kind) {
    case 'finding':
      return findingFocus(choice.item, view);
    case 'element': {
      const { item, inPlace } = choice;
      const opacity = isVoid(item) && !inPlace ? 0.3 : 1;
      const patches = [{ surfaces: view.element(item)?.surfaces ?? [], colour: BOUNDARY }];
      return { tints: [tint(view, [item], CHOSEN, opacity)], patches, inPlace, legend: [] };
    }
    case 'junction': {
      const { start, end, elements } = choice.item;
      const tints = Object.entries({ wall: BOUNDARY, slab: CHOSEN }).map(([kind, colour]) => {
        const members = elements.filter((element) => element.kind === kind).map(({ globalId }) => globalId);
        return tint(view, view.withGlobalIds(members), colour, 0.1);
      });
      const strokes = [INK, junctionColour(choice.item)].map((colour, inner) => ({
        points: [start, end],
        colour,
        width: inner ? 7 : 10,
      }));
      return { tints, strokes, surroundings: 6, legend: [] };
    }
    case 'roomPair':
      return pairFocus(choice.item, view);
    case 'alignment':
      return { tints: [], frame: axisPoints(choice.item).flat(), legend: [] };
  }
}

function tint(view: ModelView, elements: readonly ElementReference[], colour: string, opacity: number): Tint {
  return { elements: view.placesOf(elements), colour, opacity };
}

function pairFocus({ source, receiver, separators }: RoomPairReport, view: ModelView): ExplainedFocus {
  const parts = [
    [CHOSEN, say('Source room'), view.withGlobalIds([source]), 0.24],
    [OTHER, say('Receiving room'), view.withGlobalIds([receiver]), 0.24],
    [BOUNDARY, say('Separating element'), view.withGlobalIds(separators.map(({ globalId }) => globalId)), 0.07],
  ] as const;
  return {
    tints: parts.map(([colour, , elements, opacity]) => ({
      ...tint(view, elements, colour, opacity),
      isContext: colour === BOUNDARY && source !== null,
    })),
    legend: parts.filter(([, , elements]) => elements.length > 0).map(([colour, text]) => [colour, text]),
  };
}

function findingFocus(entry: Entry, view: ModelView): ExplainedFocus {
  const { finding } = entry;
  const pair = view.roomPairOf(finding);
  if (pair) return pairFocus(pair, view);
  const alignment = view.alignmentOf(finding);
  if (alignment) {
    const distance = distanceOf(finding);
    if (distance === undefined) return focusOf({ kind: 'alignment', item: alignment }, view);
    const at = (offset: number): Vector[] => pointOnAxis(alignment, distance + offset);
    const dots = [INK, '#ffffff', FAULT].map((colour, ring) => ({ points: at(0), colour, width: 24 - 5 * ring }));
    const strokes = dots.filter(({ points }) => points.length > 0);
    return { tints: [], strokes, frame: [-150, -75, 0, 75, 150].flatMap(at), surroundings: 30, legend: [] };
  }

  const elements = view.elementsOf(entry);
  const { surfaces, boundarySurfaces, invertedSurfaces, isolatedSegments } = geometryOf(finding);
  const junction = junctionLineOf(finding);
  const boundaries = elements.slice(0, 1).flatMap((element) => view.element(element)?.surfaces ?? []);
  const lines = junction ? [junction] : isolatedSegments.map(({ start, end }) => [start, end]);
  const patches = [
    { colour: FAULT, surfaces, name: say('volume' in finding.data ? 'Shared volume' : 'Faulty surface') },
    { colour: BOUNDARY, surfaces: boundarySurfaces, name: say('Faces a room') },
    { colour: BOUNDARY, surfaces: invertedSurfaces, name: say('Inverted faces') },
    { colour: FAULT, surfaces: surfaces.length > 0 ? [] : boundaries, name: say('Space boundary') },
  ].filter((patch) => patch.surfaces.length > 0);
  const hasFault = patches.length + lines.length > 0;

  // A relationship is shown by its ends, which the finding may name too.
  const bodily = elements.filter(({ type }) => elements.length === 1 || !type.startsWith('IfcRel'));
  const groups = [bodily.slice(0, 1), bodily.slice(1)].flatMap((own, index) => {
    const opacity = hasFault ? 0.1 : own.some(isVoid) ? 0.3 : 1;
    const tinted = tint(view, own, index === 0 ? CHOSEN : OTHER, opacity);
    const [shown] = own[0]?.type.startsWith('IfcRel') ? tinted.elements.map((place) => view.elements[place]) : own;
    const name = own.length === 1 && shown ? view.nameOf(shown) : say('{n} other elements', { n: own.length });
    return tinted.elements.length > 0 ? { ...tinted, name } : [];
  });
  const named = [
    ...patches,
    ...(lines.length > 0 ? [{ colour: FAULT, name: say(junction ? 'Junction' : 'Open edges') }] : []),
    ...groups,
  ];
  return {
    tints: groups,
    patches: patches.toReversed(),
    surroundings: junction && 6,
    strokes: lines.map((points) => ({ points, colour: FAULT, width: 5 })),
    legend: named.map(({ colour, name }) => [colour, name]),
  };
}
