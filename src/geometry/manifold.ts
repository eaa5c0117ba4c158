import type { ManifoldToplevel } from 'manifold-3d';

let library: ManifoldToplevel | undefined;
let loading: Promise<void> | undefined;

/** Loads manifold-3d, which solids and regions are combined with. Asking for shapes does this too. */
export function loadBooleans(): Promise<void> {
  return (loading ??= import('manifold-3d').then(async ({ default: load }) => {
    const loaded = await load();
    loaded.setup();
    library = loaded;
  }));
}

/** @internal Its types would bring those of manifold-3d into a user's program, where they do not compile. */
export function manifold(): ManifoldToplevel {
  if (!library) throw new Error('loadBooleans() has not been awaited');
  return library;
}
