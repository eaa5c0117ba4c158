import { phrase, unitsOf, type IfcModel, type Text } from '../../../public/core.js';
import type { Alignment, Defect, PlanSegment, Point2 } from '../model.js';
import { type Row, Unreadable } from './row.js';

/** What one of the IFC forms says of an alignment. The plan still has its segments without length. */
export type Layouts = Pick<Alignment, 'plan' | 'profiles' | 'cant'> & { readonly startStation?: number };

/** The units of a model, and what has been noticed while reading it. */
export class Reading {
  readonly defects: Defect[] = [];
  readonly notes = new Set<string>();
  /** Metres and radians per unit of the file. */
  readonly metres: number;
  readonly radians: number;
  /** The name of the alignment being read. */
  alignment?: string;

  constructor(readonly model: IfcModel) {
    const { lengthFactor, angleFactor } = unitsOf(model);
    this.metres = this.#usable(lengthFactor, phrase`The length unit cannot be read, so metres were assumed`);
    this.radians = this.#usable(angleFactor, phrase`The angle unit cannot be read, so radians were assumed`);
  }

  readonly report = (defect: Defect): void => {
    this.defects.push(this.alignment === undefined ? defect : { ...defect, alignment: this.alignment });
  };

  unreadable(row: Row, reason: Text): void {
    const message = phrase`${row.instance.className} #${row.instance.id} was left out, because ${reason}`;
    this.report({ kind: 'unreadable', message, ...row.place });
  }

  /** Reads a list that `owner` holds, and reports each member that cannot be read. */
  each<T>(owner: Row, members: readonly (Row | undefined)[], read: (member: Row) => T): T[] {
    return members.flatMap((member, at) => {
      if (!member) {
        const message = phrase`Member ${at + 1} of ${owner.instance.className} #${owner.instance.id} is not in the file`;
        this.report({ kind: 'unreadable', message, ...owner.place });
        return [];
      }
      try {
        return [read(member)];
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        this.unreadable(member, error.phrase);
        return [];
      }
    });
  }

  length(row: Row, at: number, name: Text): number {
    return row.number(at, name) * this.metres;
  }

  optionalLength(row: Row, at: number): number | undefined {
    const value = row.optional(at);
    return value === undefined ? undefined : value * this.metres;
  }

  /** From a radius, which is zero or absent on a straight. */
  curvature(row: Row, at: number): number {
    const radius = this.optionalLength(row, at);
    return radius ? 1 / radius : 0;
  }

  /** The start point at `at` and the direction that follows it. */
  start(row: Row, at: number): Pick<PlanSegment, 'start' | 'direction'> {
    const [x, y] = row.required(at, phrase`start point`).coordinates(this.report);
    const start: Point2 = [x * this.metres, y * this.metres];
    return { start, direction: row.number(at + 1, phrase`start direction`) * this.radians };
  }

  planKind(names: Partial<Record<PlanSegment['kind'], string>>, written: string | undefined): PlanSegment['kind'] {
    if (written !== 'BIQUADRATICPARABOLA') return kindOf(names, written);
    this.notes.add('biquadratic parabolas were read as Helmert curves, which they approximate');
    return 'helmert';
  }

  #usable(factor: number, cannotBeRead: Text): number {
    if (factor > 0) return factor;
    this.report({ kind: 'unreadable', message: cannotBeRead });
    return 1;
  }
}

/** The kind that a table gives an IFC enumeration value. */
export function kindOf<Kind extends string>(names: Partial<Record<Kind, string>>, written: string | undefined): Kind {
  const kind = (Object.keys(names) as Kind[]).find((candidate) => names[candidate] === written);
  if (kind) return kind;
  throw new Unreadable(written ? phrase`segments of the type ${written} are not supported` : phrase`it has no type`);
}
