import { geometryOf } from '../report/finding-geometry.js';
import { COLOURS } from '../report/section/parts.js';
import type { Overlay } from '../report/section/types.js';
import type { ElementReference } from '../report/types.js';
import type { Choice } from './contract.js';
import type { Entry, ModelView } from './model-view.js';
import { strokeOf } from './section/pane.js';
import type { Focus, Patch, Stroke, Tint } from './viewer/overlay.js';
import { say } from './words.js';

type Named<T> = readonly (T & { readonly name?: string })[];

export interface ExplainedFocus extends Focus {
  readonly tints: Named<Tint>;
  readonly patches?: Named<Patch>;
  readonly strokes?: Named<Stroke>;
}

const { chosen: CHOSEN, other: OTHER, fault: FAULT, boundary: BOUNDARY } = COLOURS;

const isVoid = ({ type }: ElementReference): boolean => /^Ifc(Space$|Opening|Rel)/.test(type);

/** What the 3D view shows for a choice. */
export function focusOf(choice: Choice, view: ModelView): ExplainedFocus {
  if (choice.kind === 'finding') return findingFocus(choice.item, view);
  if (choice.kind === 'row') {
    const { overlay, elements = [] } = choice.item.row;
    const own = view.withGlobalIds(elements);
    const opacity = overlay ? 0.1 : own.some(isVoid) ? 0.3 : 1;
    return overlaid({ tints: [{ elements, colour: CHOSEN, opacity }], ...overlay }, view);
  }
  const { item, inPlace } = choice;
  const patches = [{ surfaces: view.element(item)?.surfaces ?? [], colour: BOUNDARY }];
  return { tints: [tint(view, [item], CHOSEN, isVoid(item) && !inPlace ? 0.3 : 1)], patches, inPlace };
}

/** Each name once, and none for what is not drawn. Patches are named from the top down. */
export function legendOf({ tints, patches = [], strokes = [] }: ExplainedFocus): [colour: string, text: string][] {
  const drawn = [...patches.toReversed(), ...strokes, ...tints.filter(({ elements }) => elements.length > 0)];
  return [
    ...new Map(
      drawn.flatMap(({ colour, name }) => (name ? [[colour + name, [colour, name] as [string, string]]] : [])),
    ).values(),
  ];
}

function tint(view: ModelView, elements: readonly ElementReference[], colour: string, opacity: number): Tint {
  return { elements: view.placesOf(elements), colour, opacity };
}

function overlaid({ tints = [], lines = [], ...rest }: Overlay<string>, view: ModelView): ExplainedFocus {
  return {
    ...rest,
    tints: tints.map((own) => ({
      ...own,
      ...tint(view, view.withGlobalIds(own.elements), own.colour, own.opacity ?? 1),
    })),
    strokes: lines.map((line) => ({ ...strokeOf(line), name: line.name })),
  };
}

function findingFocus(entry: Entry, view: ModelView): ExplainedFocus {
  const { finding } = entry;
  const overlay = view.tieOf(finding)?.tie.overlay ?? {};
  const added = overlaid(overlay, view);
  if (overlay.tints) return added;

  const elements = view.elementsOf(entry);
  const { surfaces, boundarySurfaces, invertedSurfaces, isolatedSegments } = geometryOf(finding);
  const boundaries = elements.slice(0, 1).flatMap((element) => view.element(element)?.surfaces ?? []);
  const edges = isolatedSegments.map(({ start, end }) => ({
    points: [start, end],
    colour: FAULT,
    width: 5,
    name: say('Open edges'),
  }));
  const strokes = [...(added.strokes ?? []), ...edges];
  const patches = [
    ...(added.patches ?? []),
    { colour: FAULT, surfaces: surfaces.length > 0 ? [] : boundaries, name: say('Space boundary') },
    { colour: BOUNDARY, surfaces: invertedSurfaces, name: say('Inverted faces') },
    { colour: BOUNDARY, surfaces: boundarySurfaces, name: say('Faces a room') },
    { colour: FAULT, surfaces, name: 'volume' in finding.data ? say('Shared volume') : say('Faulty surface') },
  ].filter((patch) => patch.surfaces.length > 0);
  const hasFault = patches.length + strokes.length > 0;

  // A relationship is shown by its ends, which the finding may name too.
  const bodily = elements.filter(({ type }) => elements.length === 1 || !type.startsWith('IfcRel'));
  const tints = [bodily.slice(0, 1), bodily.slice(1)].map((own, index) => {
    const opacity = hasFault ? 0.1 : own.some(isVoid) ? 0.3 : 1;
    const tinted = tint(view, own, index === 0 ? CHOSEN : OTHER, opacity);
    const [shown] = own[0]?.type.startsWith('IfcRel') ? tinted.elements.map((place) => view.elements[place]) : own;
    const name = own.length === 1 && shown ? view.nameOf(shown) : say('{count} other elements', { count: own.length });
    return { ...tinted, name };
  });
  return { ...added, tints, patches, strokes };
}
