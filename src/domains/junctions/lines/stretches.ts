import { groupBy } from '../../../public/core.js';
import {
  add,
  along,
  between,
  cross,
  distance,
  dot,
  norm,
  scale,
  spanAlong,
  subtract,
  toLocal,
  type Vector,
} from '../../../public/geometry.js';
import type { Panel } from '../panels/panel.js';
import type { JunctionSettings } from '../settings.js';
import { armsAt, type Arm } from './arms.js';
import type { Contact } from './contacts.js';
import { Profile, unite, type Interval, type Line } from './profile.js';
import { zonesOf, type Zone } from './zones.js';

/** A length over which the same panels meet in the same way. */
export interface Stretch {
  readonly start: Vector;
  readonly end: Vector;
  readonly arms: readonly Arm[];
  readonly zones: readonly (readonly Zone[])[];
}

interface Section extends Omit<Stretch, 'start' | 'end'> {
  readonly interval: Interval;
  /** Through the middle of the interval. */
  readonly line: Line;
}

/** Cuts this near are one. */
const SAME_CUT = 1e-3;

/** Cuts a bundle wherever something begins or ends, reads each section, and joins those that are alike. */
export function stretchesOf(bundle: Bundle, order: ReadonlyMap<Panel, number>, settings: JunctionSettings): Stretch[] {
  const longest = bundle.contacts.reduce((a, b) => (distance(b.start, b.end) > distance(a.start, a.end) ? b : a));
  const axis = { origin: longest.start, direction: longest.direction };
  const spans = new Map(
    bundle.contacts.map((contact) => [contact, spanAlong([contact.start, contact.end], axis.direction, axis.origin)]),
  );
  const cuts = cutsOf(bundle, axis, [...spans.values()].flat(), settings);

  const sections = cuts.slice(1).flatMap((to, index): Section[] => {
    const interval: Interval = [cuts[index], to];
    const middle = (interval[0] + to) / 2;
    if (to - interval[0] < SAME_CUT) return [];
    const active = [...spans]
      .filter(([, [first, last]]) => first < middle && middle < last)
      .map(([contact]) => contact);
    const lineOf = ({ start, direction }: Contact): Line => ({
      direction: dot(direction, axis.direction) < 0 ? scale(direction, -1) : direction,
      origin: along(
        start,
        direction,
        (middle - dot(subtract(start, axis.origin), axis.direction)) / dot(direction, axis.direction),
      ),
    });
    return nodesOf(active, bundle, lineOf, settings).flatMap((node) => {
      const line = meanLine(node, lineOf);
      const arms = armsAt(
        line,
        panelsOf(node).sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0)),
        settings,
      );
      return arms.length < 2 ? [] : { interval, line, arms, zones: zonesOf(arms, line.origin, settings) };
    });
  });

  const signature = ({ arms, zones }: Section): string =>
    `${arms.map((arm) => `${order.get(arm.panel)}${arm.isContinuous ? '' : Math.sign(dot(arm.direction, new Profile(arm.panel, axis).across))}`).join()} ${zones.join()}`;
  return [...groupBy(sections, signature).values()].flatMap((alike) =>
    unite(
      alike.map((section) => section.interval),
      settings.leastLength,
    )
      .filter(([from, to]) => to - from >= settings.leastLength + SAME_CUT)
      .map(([from, to]) => {
        const within = alike.filter(({ interval }) => interval[0] >= from && interval[1] <= to);
        const { interval, line, arms, zones } = within.reduce((a, b) =>
          b.interval[1] - b.interval[0] > a.interval[1] - a.interval[0] ? b : a,
        );
        const middle = (interval[0] + interval[1]) / 2;
        return {
          arms,
          zones,
          start: along(line.origin, line.direction, from - middle),
          end: along(line.origin, line.direction, to - middle),
        };
      }),
  );
}

/** Besides the ends of contacts, an outline that turns near the line can change the type. */
function cutsOf(
  { contacts }: Bundle,
  axis: Line,
  ends: readonly number[],
  { borderZone, oppositeOffset }: JunctionSettings,
): number[] {
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  const turns = panelsOf(contacts).flatMap((panel) => {
    const profile = new Profile(panel, axis);
    const borders = [-1, 1].flatMap((side) => profile.presentAt(side * (borderZone + panel.coreThickness)).flat());
    return [...profile.cornersWithin(borderZone + oppositeOffset), ...borders];
  });
  return [...ends, ...turns.filter((turn) => turn > first && turn < last)].sort((a, b) => a - b);
}

function panelsOf(contacts: readonly Contact[]): Panel[] {
  return [...new Set(contacts.flatMap((contact) => contact.panels))];
}

function meanLine(node: readonly Contact[], lineOf: (contact: Contact) => Line): Line {
  const crossing = node.filter((contact) => !contact.isInLine);
  const [first, ...others] = (crossing.length > 0 ? crossing : node).map(lineOf);
  const shift = others.reduce<Vector>((sum, { origin }) => add(sum, subtract(origin, first.origin)), [0, 0, 0]);
  return { direction: first.direction, origin: along(first.origin, shift, 1 / (others.length + 1)) };
}

/** Joins the contacts of one section, nearest first, unless two panels would then take the same place. */
function nodesOf(
  active: readonly Contact[],
  { links }: Bundle,
  lineOf: (contact: Contact) => Line,
  settings: JunctionSettings,
): Contact[][] {
  const armsOf = new Map(active.map((contact) => [contact, armsAt(lineOf(contact), contact.panels, settings)]));
  const nodes = new Map(active.map((contact) => [contact, [contact]]));
  for (const link of links) {
    const [a, b] = link.contacts.map((contact) => nodes.get(contact));
    if (!a || !b || a === b) continue;
    const [ours, theirs] = [a, b].map((node) => node.flatMap((contact) => armsOf.get(contact) ?? []));
    const joined = [...a, ...b];
    const arms = armsAt(meanLine(joined, lineOf), panelsOf(joined), settings);
    if (
      ours.some((arm) => theirs.some((other) => isOtherEnd(arm, other))) ||
      arms.some((arm) => arms.some((other) => competes(arm, other, settings)))
    )
      continue;
    for (const contact of joined) nodes.set(contact, joined);
  }
  return [...new Set(nodes.values())];
}

/** The two ends of a short panel are two junctions. */
function isOtherEnd(a: Arm, b: Arm): boolean {
  return a.panel === b.panel && !a.isContinuous && !b.isContinuous && dot(a.direction, b.direction) < 0;
}

/** Panels that leave the same way side by side belong to two junctions. Those that overlap are a fault of one. */
function competes(a: Arm, b: Arm, { sameWay }: JunctionSettings): boolean {
  const alignment = dot(a.direction, b.direction);
  if (a.panel === b.panel || (a.isContinuous || b.isContinuous ? Math.abs(alignment) : alignment) < Math.cos(sameWay))
    return false;
  const isBeside =
    Math.abs(toLocal(a.panel.plane, b.panel.plane.origin)[2]) > (a.panel.coreThickness + b.panel.coreThickness) / 4;
  const [from, to] = alignment > 0 ? b.extent : [-b.extent[1], -b.extent[0]];
  return isBeside || Math.min(a.extent[1], to) - Math.max(a.extent[0], from) < a.panel.coreThickness;
}

/** Two contacts that run side by side on one panel, near enough to be one junction. */
export interface Link {
  readonly contacts: readonly [Contact, Contact];
  readonly offset: number;
}

interface Bundle {
  readonly contacts: readonly Contact[];
  /** Nearest first. */
  readonly links: readonly Link[];
}

/** Gathers the contacts that may belong together, so that each gathering can be cut into junctions on its own. */
export function bundlesOf(contacts: readonly Contact[], settings: JunctionSettings): Bundle[] {
  const uses = contacts.flatMap((contact) => contact.panels.map((panel) => ({ panel, contact })));
  const links = [...groupBy(uses, (use) => use.panel).values()].flatMap((own) =>
    own.flatMap(({ contact }, index) =>
      own.slice(index + 1).flatMap((other) => linkOf(contact, other.contact, settings) ?? []),
    ),
  );
  const leaders = new Map<Contact, Contact>();
  const leaderOf = (contact: Contact): Contact => {
    let leader = contact;
    for (let next = leaders.get(leader); next; next = leaders.get(leader)) leader = next;
    if (leader !== contact) leaders.set(contact, leader);
    return leader;
  };
  for (const link of links) {
    const [a, b] = link.contacts.map(leaderOf);
    if (a !== b) leaders.set(b, a);
  }
  const linksByLeader = groupBy(
    links.sort((a, b) => a.offset - b.offset),
    (link) => leaderOf(link.contacts[0]),
  );
  return [...groupBy(contacts, leaderOf)].map(([leader, members]) => ({
    contacts: members,
    links: linksByLeader.get(leader) ?? [],
  }));
}

function linkOf(
  a: Contact,
  b: Contact,
  { angleTolerance, oppositeOffset, borderZone }: JunctionSettings,
): Link | undefined {
  if (Math.abs(dot(a.direction, b.direction)) < Math.cos(angleTolerance)) return undefined;
  const [from, to] = spanAlong([b.start, b.end], a.direction, a.start);
  if (Math.min(to, distance(a.start, a.end)) <= Math.max(from, 0)) return undefined;
  const offset = norm(cross(subtract(between(b.start, b.end, 0.5), a.start), a.direction));
  // A butt joint anywhere in the border zone belongs to the junction.
  const thickest = Math.max(...[...a.panels, ...b.panels].map((panel) => panel.coreThickness));
  const limit = a.isInLine || b.isInLine ? borderZone + thickest / 2 : oppositeOffset - 1e-4;
  return offset < limit ? { contacts: [a, b], offset } : undefined;
}
