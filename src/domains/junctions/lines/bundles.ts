import { groupBy } from '../../../public/core.js';
import { between, cross, distance, dot, norm, spanAlong, subtract } from '../../../public/geometry.js';
import type { JunctionSettings } from '../settings.js';
import type { Contact } from './contacts.js';

/** Two contacts that run side by side on one panel, near enough to be one junction. */
export interface Link {
  readonly contacts: readonly [Contact, Contact];
  readonly offset: number;
}

export interface Bundle {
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
