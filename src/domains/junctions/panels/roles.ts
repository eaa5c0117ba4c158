import { along, boxOfBoxes, Region, silhouetteOf, spanAlong, SpatialIndex, toLocal } from '../../../public/geometry.js';
import { isAnyOf } from '../../../public/building.js';
import type { JunctionSettings } from '../settings.js';
import { areParallel, outlineIn, reachAcross, type Panel } from './panel.js';

export type AsideRole = 'lining' | 'elastic' | 'rim';

export interface SortedPanels {
  /** Those that form junctions. */
  readonly flanking: readonly Panel[];
  readonly aside: ReadonlyMap<Panel, AsideRole>;
}

/** Rounding must not decide a gap that is drawn at exactly a limit. */
const SLACK = 1e-4;

/**
 * Tells flanking elements from the linings, strips and rims that are modelled as walls or slabs too.
 * What is set aside is added to the panel that it belongs to, so that it bridges the gap to the next element.
 */
export function sortPanels(panels: readonly Panel[], settings: JunctionSettings): SortedPanels {
  const aside = new Map<Panel, AsideRole>();
  const merged = new Set<Panel>();
  const index = new SpatialIndex(
    panels.filter((panel) => panel.isFlat),
    (panel) => panel.solid.box,
  );
  const strength = new Map(panels.map((panel) => [panel, strengthOf(panel, settings)]));
  // Strongest first: each panel then meets its possible hosts already settled, with their nearer linings attached.
  const ranked = panels.toSorted(
    (a, b) => (strength.get(b) ?? 0) - (strength.get(a) ?? 0) || b.outline.area - a.outline.area,
  );
  const settled = new Set<Panel>();
  const hostsNear = (panel: Panel): Panel[] =>
    index.near(panel.box, settings.borderZone).filter((other) => settled.has(other));

  for (const panel of ranked.filter((candidate) => !isLowWall(candidate, settings))) {
    const role = panel.layers.every((layer) => layer.role === 'elastic')
      ? 'elastic'
      : placeAgainst(panel, hostsNear(panel), settings);
    if (role === 'leaf') merged.add(panel);
    else if (role) aside.set(panel, role);
    else settled.add(panel);
  }
  for (const wall of ranked.filter((candidate) => isLowWall(candidate, settings))) {
    const role = lowWallRole(wall, hostsNear(wall), settings);
    if (role) aside.set(wall, role);
    else settled.add(wall);
  }
  return { flanking: panels.filter((panel) => settled.has(panel) && !merged.has(panel)), aside };
}

function isStructural({ method, layers, coreThickness, elements }: Panel, settings: JunctionSettings): boolean {
  if (isAnyOf(elements[0], settings.liningClasses)) return false;
  if (settings.strongestCores.includes(method)) return true;
  return coreThickness >= settings.leastCoreThickness && layers.some((layer) => layer.role === undefined);
}

/** Structure ranks above the rest, and within each the thicker core. Millimetres do not count. */
function strengthOf(panel: Panel, settings: JunctionSettings): number {
  const proofs = settings.strongestCores.toReversed();
  const rank = isStructural(panel, settings)
    ? 2 + proofs.indexOf(panel.method)
    : -Number(isAnyOf(panel.elements[0], settings.liningClasses));
  return rank * 2 + Math.round(panel.coreThickness * 100) / 100;
}

function isLowWall({ kind, solid: { box }, elements }: Panel, { rimHeight, wallClasses }: JunctionSettings): boolean {
  return kind === 'wall' && isAnyOf(elements[0], wallClasses) && box.maxZ - box.minZ <= rimHeight;
}

function placeAgainst(
  panel: Panel,
  candidates: readonly Panel[],
  settings: JunctionSettings,
): 'lining' | 'leaf' | undefined {
  const structural = isStructural(panel, settings);
  const faced = candidates.flatMap((host) => {
    if (!panel.isFlat || !areParallel(panel, host, settings)) return [];
    const [low, high] = reachAcross(host.plane, panel);
    const gap = Math.max(low - host.reach[1], host.reach[0] - high);
    // Structure that runs through another's core is a duplicate or an overlap, not a second leaf.
    const sharesCore =
      structural &&
      Math.abs(toLocal(host.plane, panel.plane.origin)[2]) < (host.coreThickness + panel.coreThickness) / 4;
    if (gap > (structural ? settings.leafGap : settings.contactGap) + SLACK || sharesCore) return [];
    const shared = outlineIn(panel.plane, host).within(panel.outline);
    return shared.area > settings.leastLength ** 2 || shared.area > panel.outline.area / 2
      ? { host, shared, low, high }
      : [];
  });
  const isCovering = isAnyOf(panel.elements[0], settings.liningClasses);
  if (Region.union(faced.map(({ shared }) => shared)).area < settings.facingShare * panel.outline.area)
    return isCovering ? 'lining' : undefined;

  const twin = faced.find(
    ({ host, shared }) =>
      structural &&
      host.kind === 'wall' &&
      host.method === panel.method &&
      panel.coreThickness >= host.coreThickness * settings.leafThicknessShare &&
      shared.area >= settings.leafShare * host.outline.area,
  );
  for (const { host, low, high } of twin ? [twin] : faced) {
    host.reach = [Math.min(host.reach[0], low), Math.max(host.reach[1], high)];
    host.box = boxOfBoxes([host.box, panel.box]);
    (twin ? host.elements : host.linings).push(panel.elements[0]);
  }
  if (twin) widenCore(twin.host, panel);
  return twin ? 'leaf' : 'lining';
}

function widenCore(host: Panel, leaf: Panel): void {
  const [, , offset] = toLocal(host.plane, leaf.plane.origin);
  const low = Math.min(-host.coreThickness / 2, offset - leaf.coreThickness / 2);
  const high = Math.max(host.coreThickness / 2, offset + leaf.coreThickness / 2);
  const middle = (low + high) / 2;
  host.outline = Region.union([host.outline, outlineIn(host.plane, leaf)]).simplified(0.001);
  host.plane = { ...host.plane, origin: along(host.plane.origin, host.plane.z, middle) };
  host.reach = [host.reach[0] - middle, host.reach[1] - middle];
  host.coreThickness = high - low;
  host.leaves += leaf.leaves;
}

/** A low wall at the level of a slab's core closes that slab's edge. A structural one carries the walls above. */
function lowWallRole(wall: Panel, candidates: readonly Panel[], settings: JunctionSettings): AsideRole | undefined {
  if (wall.layers.every((layer) => layer.role === 'elastic')) return 'elastic';
  const slabs = candidates.filter((slab) => {
    const [low, high] = spanAlong(wall.solid.points, slab.plane.z, slab.plane.origin);
    return slab.kind === 'slab' && low < 0 && high > 0;
  });
  if (!isStructural(wall, settings))
    return slabs.length > 0 || placeAgainst(wall, candidates, settings) ? 'lining' : undefined;

  const gap = settings.contactGap;
  const rimmed = slabs.filter((slab) => {
    const footprint = silhouetteOf(wall.solid, slab.plane);
    // Only along the slab itself, since one rim may run past several.
    const stretch = footprint.within(slab.outline.grown(wall.reach[1] - wall.reach[0] + gap));
    if (
      footprint.within(slab.outline.grown(gap)).withoutSlivers(SLACK).isEmpty ||
      stretch.area < 2 * settings.leastLength * wall.coreThickness
    )
      return false;
    const others = Region.union(slabs.filter((other) => other !== slab).map((other) => outlineIn(slab.plane, other)));
    const [low, high] = spanAlong(wall.solid.points, slab.plane.z, slab.plane.origin);
    slab.outline = Region.union([slab.outline, stretch.minus(others)])
      .grown(gap / 2)
      .grown(-gap / 2)
      .simplified(0.001);
    slab.reach = [Math.min(slab.reach[0], low), Math.max(slab.reach[1], high)];
    slab.box = boxOfBoxes([slab.box, wall.box]);
    return true;
  });
  return rimmed.length > 0 ? 'rim' : undefined;
}
