import { cached, type Editor, type Instance, type Target } from '../../../public/core.js';

const MARK = 'Added by ifcrules for virtual space boundaries';

const addedBy = cached<Editor, Map<string, Target>>(() => new Map());

/** What names a space in the seed of a GlobalId. */
export const identityOf = (space: Instance): string => space.text('GlobalId') ?? `#${space.id}`;

/** From IFC4 on, every boundary names an element. Two rooms share one. */
export function virtualElement(editor: Editor, space: Instance, neighbour: Instance = space): Target {
  const added = addedBy(editor);
  const seed = [space, neighbour].map(identityOf).sort().join(' ');
  const element =
    added.get(seed) ?? editor.add('IfcVirtualElement', { Name: 'Virtual boundary', Description: MARK }, seed);
  added.set(seed, element);
  return element;
}

/** Whether it was made here, so that it goes when its boundaries do. */
export const isOwnVirtualElement = (element: Instance): boolean => element.text('Description') === MARK;
