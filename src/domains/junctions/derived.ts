import type { Instance, Results } from '../../public/core.js';
import {
  along,
  between,
  dot,
  frameFrom,
  rounded,
  roundedPoint,
  subtract,
  toLocal,
  unit,
  type Vector,
} from '../../public/geometry.js';
import type { JunctionSurvey } from './find.js';
import type { Classification, Junction } from './junction.js';
import type { Stretch } from './lines/stretches.js';
import type { Zone } from './lines/zones.js';
import type { Core } from './panels/core.js';
import type { AsideRole } from './panels/roles.js';

interface Identity {
  readonly id: number;
  readonly globalId: string | null;
  readonly name: string | null;
}

/** An entry of `derived.junctions` in the report. */
export interface JunctionReport {
  /** Null where no rule classified it. */
  readonly type: string | null;
  readonly aliases: readonly string[];
  readonly length: number;
  readonly start: Vector;
  readonly end: Vector;
  readonly storey: string | null;
  /** The leaves of a double wall that are modelled apart share their slots and their row of `zones`. */
  readonly elements: readonly (Identity & {
    readonly kind: string;
    readonly slots: readonly number[];
    readonly member: number;
    /** Its core in the section through the junction's middle. Absent for a curved junction. */
    readonly section?: readonly SectionPoint[];
  })[];
  /** `zones[a][b]` is the zone of member `a` that member `b` touches. */
  readonly zones: readonly (readonly (Zone | null)[])[];
  readonly interlayers: readonly Identity[];
  readonly fasteners: readonly Identity[];
}

/** An entry of `derived.cores`: how a wall or slab was understood. */
export interface CoreReport extends Identity {
  readonly role: 'flanking' | AsideRole;
  readonly method?: Core['method'];
  readonly thickness?: number;
  readonly leaves?: number;
}

const identity = (element: Instance): Identity => ({
  id: element.id,
  globalId: element.text('GlobalId') ?? null,
  name: element.text('Name') ?? null,
});

function junctionReport(junction: Junction, results: Results): JunctionReport {
  const kept = results.keptBy<Classification>('classify', junction);
  const { length, stretch, group, members, interlayers, fasteners } = junction;
  const sections = junction.isCurved ? [] : sectionOf(stretch);
  return {
    type: kept?.type ?? null,
    aliases: kept?.aliases ?? [],
    length: rounded(length),
    start: roundedPoint(stretch.start),
    end: roundedPoint(stretch.end),
    storey: group ?? null,
    elements: members.flatMap(({ elements, arm }, member) =>
      elements.map((element) => ({
        ...identity(element),
        kind: arm.panel.kind,
        slots: members[member].slotsIn(results),
        member,
        section: sections.at(member),
      })),
    ),
    zones: stretch.zones.map((row, a) => row.map((zone, b) => (a === b ? null : zone))),
    interlayers: interlayers.map(identity),
    fasteners: fasteners.map(identity),
  };
}

export function deriveJunctions(
  { junctions, panels }: JunctionSurvey,
  results: Results,
): {
  junctions: JunctionReport[];
  cores: CoreReport[];
} {
  const flanking = panels.flanking.flatMap(({ elements, method, coreThickness, leaves }) =>
    elements.map((element): CoreReport => ({
      ...identity(element),
      role: 'flanking',
      method,
      thickness: rounded(coreThickness),
      leaves,
    })),
  );
  const aside = [...panels.aside].map(([{ elements }, role]) => ({ ...identity(elements[0]), role }));
  return { junctions: junctions.map((junction) => junctionReport(junction, results)), cores: [...flanking, ...aside] };
}

/** Metres from the junction's line: to the right, and up. */
type SectionPoint = readonly [number, number];

/** How far each core is followed from the line. */
const REACH = 0.8;

/** The corners of each arm's core. A vertical line is seen from above, with its first arm running left or right. */
function sectionOf({ start, end, arms }: Stretch): SectionPoint[][] {
  const middle = between(start, end, 0.5);
  const line = unit(subtract(end, start));
  const isVertical = Math.abs(line[2]) > 0.999;
  const view = isVertical ? frameFrom(middle, [0, 0, 1], arms[0].direction) : frameFrom(middle, line);
  const inView = (point: Vector): SectionPoint => {
    const [x, y] = toLocal(view, point).map((value) => Math.round(value * 1000) / 1000 + 0);
    return [x, y];
  };
  return arms.map(({ panel: { plane, coreThickness }, direction, extent }) => {
    const centre = along(middle, plane.z, dot(subtract(plane.origin, middle), plane.z));
    const [from, to] = extent.map((reach) => Math.max(-REACH, Math.min(REACH, reach)));
    const corner = (reach: number, side: number): SectionPoint =>
      inView(along(along(centre, direction, reach), plane.z, (side * coreThickness) / 2));
    return [corner(from, -1), corner(to, -1), corner(to, 1), corner(from, 1)];
  });
}
