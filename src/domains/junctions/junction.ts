import {
  inEnglish,
  joined,
  labelled,
  phrase,
  storeyOf,
  term,
  Worded,
  type DerivedThing,
  type Instance,
  type Phrase,
  type Results,
} from '../../public/core.js';
import {
  between,
  boxOfPoints,
  cross,
  distance,
  dot,
  norm,
  rounded,
  roundedPoint,
  subtract,
  unit,
  type Body,
  type Box,
} from '../../public/geometry.js';
import type { Arm } from './lines/arms.js';
import type { Stretch } from './lines/stretches.js';
import type { Zone } from './lines/zones.js';
import type { JunctionSettings } from './settings.js';

export const SIDES = ['above', 'below', 'beside', 'through'] as const;

/** What the action `classify` keeps for a junction. */
export interface Classification {
  readonly type: string;
  readonly aliases: readonly string[];
  /** Each member's places in the type's name. */
  readonly slots: ReadonlyMap<JunctionElement, readonly number[]>;
}

/** A wall or slab as one junction sees it. */
export class JunctionElement implements DerivedThing {
  readonly className = 'junctionElement';

  constructor(
    readonly arm: Arm,
    readonly junction: Junction,
  ) {}

  get elements(): readonly Instance[] {
    return this.arm.panel.elements;
  }

  get label(): string {
    return this.elements[0].label;
  }

  slotsIn(results: Results): readonly number[] {
    return results.keptBy<Classification>('classify', this.junction)?.slots.get(this) ?? [];
  }

  /** Which way it leaves the junction. */
  get side(): (typeof SIDES)[number] {
    const { isContinuous, direction, panel } = this.arm;
    if (isContinuous) return 'through';
    if (panel.kind === 'slab' || Math.abs(direction[2]) < 0.2) return 'beside';
    return direction[2] > 0 ? 'above' : 'below';
  }

  /** n for the first wall and those parallel to it, m for other walls, o for slabs. */
  get direction(): 'n' | 'm' | 'o' {
    const reference = this.junction.members.find((member) => member.arm.panel.kind === 'wall');
    if (this.arm.panel.kind === 'slab' || !reference) return 'o';
    return this.angleTo(reference) <= this.junction.settings.angleTolerance ? 'n' : 'm';
  }

  angleTo(other: JunctionElement): number {
    const [a, b] = [this.arm.panel.plane.z, other.arm.panel.plane.z];
    return Math.atan2(norm(cross(a, b)), Math.abs(dot(a, b)));
  }
}

/** A line along which the same walls and slabs meet in the same way. */
export class Junction implements DerivedThing {
  readonly className = 'junction';
  readonly members: readonly JunctionElement[];
  readonly length: number;
  readonly box: Box;
  strips: readonly Body[] = [];
  fasteners: readonly Instance[] = [];

  constructor(
    readonly stretch: Stretch & { readonly length?: number },
    readonly settings: JunctionSettings,
  ) {
    this.members = stretch.arms.map((arm) => new JunctionElement(arm, this));
    this.length = stretch.length ?? distance(stretch.start, stretch.end);
    this.box = boxOfPoints([stretch.start, stretch.end]);
  }

  get interlayers(): Instance[] {
    return this.strips.map(({ product }) => product);
  }

  get elements(): Instance[] {
    return this.members.flatMap((member) => member.elements);
  }

  get label(): string {
    return inEnglish(this.labelPhrase);
  }

  get labelPhrase(): Phrase {
    return phrase`the junction of ${this.numbers}`;
  }

  private get numbers(): string {
    return this.elements.map(({ id }) => `#${id}`).join(', ');
  }

  /** Undefined where no rule has classified it. */
  typeIn(results: Results): string | undefined {
    return results.keptBy<Classification>('classify', this)?.type;
  }

  shownWith(results: Results): DerivedThing {
    const { className, elements, group, data, numbers } = this;
    const type = this.typeIn(results);
    const label = type ? phrase`the ${type} junction of ${numbers}` : phrase`the unclassified junction of ${numbers}`;
    return { className, ...labelled(label), elements, group, data: { type: type ?? null, ...data } };
  }

  /** That of its slab, else that of its first wall. */
  get storey(): Instance | undefined {
    const slabsFirst = this.members.toSorted((a, b) => a.arm.panel.kind.localeCompare(b.arm.panel.kind));
    return slabsFirst.map((member) => storeyOf(member.elements[0])).find(Boolean);
  }

  get group(): string | undefined {
    return this.storey?.text('Name');
  }

  get isCurved(): boolean {
    return this.members.some((member) => !member.arm.panel.isFlat);
  }

  /** Whether all its elements are flat, and parallel or at right angles to each other. */
  get isSquare(): boolean {
    const isSquareAngle = (angle: number): boolean =>
      Math.min(angle, Math.PI / 2 - angle) <= this.settings.angleTolerance;
    return !this.isCurved && this.members.every((a) => this.members.every((b) => isSquareAngle(a.angleTo(b))));
  }

  get orientation(): 'vertical' | 'horizontal' | 'sloped' {
    const rise = Math.abs(unit(subtract(this.stretch.end, this.stretch.start))[2]);
    const { angleTolerance } = this.settings;
    return rise >= Math.cos(angleTolerance) ? 'vertical' : rise <= Math.sin(angleTolerance) ? 'horizontal' : 'sloped';
  }

  zone(touched: JunctionElement, by: JunctionElement): Zone {
    return this.stretch.zones[this.members.indexOf(touched)][this.members.indexOf(by)];
  }

  /** The zone matrix in words: for each element, where each of the others touches it. */
  get zoneText(): Worded {
    const row = (a: JunctionElement): Phrase[] =>
      this.members.filter((b) => b !== a).map((b) => phrase`${term(this.zone(a, b))} by #${b.elements[0].id}`);
    const rows = this.members.map((a) => phrase`${term(a.arm.panel.kind)} #${a.elements[0].id}: ${row(a)}`);
    return new Worded(joined(rows, '; '));
  }

  get data(): Record<string, unknown> {
    const { start, end, zones } = this.stretch;
    return {
      length: rounded(this.length),
      start: roundedPoint(start),
      end: roundedPoint(end),
      middle: roundedPoint(between(start, end, 0.5)),
      zones: zones.map((row, a) => row.map((zone, b) => (a === b ? null : zone))),
    };
  }
}
