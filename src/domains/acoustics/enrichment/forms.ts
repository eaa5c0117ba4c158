// The two ways to tie junctions and paths to their elements. schemas/acoustic-extension.exp defines the second.
import {
  encodeReal,
  encodeString,
  unitsOf,
  type Editor,
  type Instance,
  type NewInstance,
  type Target,
} from '../../../public/core.js';
import type { Junction } from '../../junctions/index.js';

export interface PathEnds {
  readonly name: string;
  readonly from: Instance;
  readonly to: Instance;
}

export interface Form {
  junction(editor: Editor, made: NewInstance, junction: Junction, type: string | undefined, seed: string): void;
  path(editor: Editor, made: NewInstance, ends: PathEnds, junction: Target, seed: string): void;
}

/** How many attributes these classes have in every schema. */
const INHERITED = { IfcRoot: 4, IfcObject: 5, IfcElement: 8 };

export function fastenersOf({ fasteners }: Junction): string | undefined {
  const names = fasteners.map((fastener) => fastener.text('ObjectType') ?? fastener.text('Name') ?? fastener.className);
  return [...new Set(names)].join(', ').slice(0, 255) || undefined;
}

function connect(
  editor: Editor,
  realizing: Target,
  from: Instance,
  to: Instance,
  type: string | undefined,
  seed: string,
): void {
  if (from === to) return;
  const attributes = {
    RelatingElement: from,
    RelatedElement: to,
    RealizingElements: [realizing],
    ConnectionType: type,
  };
  editor.add('IfcRelConnectsWithRealizingElements', attributes, `${seed} ${to.text('GlobalId') ?? ''}`);
}

export const STANDARD: Form = {
  junction(editor, made, junction, type, seed) {
    const [first, ...others] = new Set(junction.elements);
    for (const other of others) connect(editor, made, first, other, type, seed);
    if (junction.storey) editor.relate('contains', junction.storey, made, 'the storey of its elements');
  },
  path(editor, made, { name, from, to }, junction, seed) {
    connect(editor, made, from, to, name, seed);
    // A junction that was written in the other form cannot be named in a standard relationship.
    if (junction.entity) editor.relate('aggregates', junction, made, 'its junction');
  },
};

const text = (value: string | undefined): string => (value === undefined ? '$' : encodeString(value));
const references = (targets: Iterable<Target>): string => `(${[...targets].map(({ id }) => `#${id}`).join(',')})`;

export const EXTENSION: Form = {
  junction(editor, made, junction, type) {
    const length = encodeReal(Number(unitsOf(editor.model).fromSi(junction.length, 'IfcLengthMeasure').toPrecision(6)));
    const own = [length, text(type), text(fastenersOf(junction)), references(new Set(junction.elements))];
    editor.writeAs(made, 'IfcJunction', INHERITED.IfcElement, own);
  },
  path(editor, made, { name, from, to }, junction, seed) {
    editor.writeAs(made, 'IfcTransmissionPath', INHERITED.IfcObject, [text(name), `#${from.id}`, `#${to.id}`]);
    const link = editor.add('IfcRelAggregates', { RelatingObject: made, RelatedObjects: [made] }, seed);
    editor.writeAs(link, 'IfcRelAssociatesPaths', INHERITED.IfcRoot, [references([made]), `#${junction.id}`]);
  },
};
