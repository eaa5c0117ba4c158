import { asPhrase } from '../../../engine/index.js';
import type { IfcModel } from '../model.js';
import type { EntityDefinition, InverseDefinition } from '../schema/index.js';
import type { Fault } from './fault.js';
import { ReferenceCounter } from './reference-counter.js';
import { describeBounds } from './wording.js';

const MOST_REFERRERS_LISTED = 3;

interface BoundedInverse {
  inverse: InverseDefinition;
  counter: ReferenceCounter;
  /** Rows whose count seems to be out of bounds. */
  suspects: number[];
}

/** Counts references for the inverses that have bounds, and reports those outside them. */
export class InverseCounts {
  /** By the referring attribute's name. */
  private readonly bounded = new Map<string, BoundedInverse[]>();
  private readonly boundedByType: BoundedInverse[][];
  /** Rows that an unreadable instance mentions: that may be the referrer they seem to lack. */
  private readonly excused = new Set<number>();

  constructor(private readonly model: IfcModel) {
    this.boundedByType = model.entityOfType.map((entity) =>
      (entity?.inverses ?? [])
        .filter(({ min, max }) => min > 0 || max < Infinity)
        .map((inverse) => this.track(inverse)),
    );
  }

  /** The counters that a reference from this attribute adds to. */
  countersFedBy(entity: EntityDefinition, attribute: string): ReferenceCounter[] {
    const candidates = this.bounded.get(attribute) ?? [];
    return [...new Set(candidates.filter(({ inverse }) => entity.isA(inverse.entity)).map(({ counter }) => counter))];
  }

  excuseTargetsOf(row: number): void {
    const { bytes, rows, ids } = this.model.step;
    for (const [, id] of bytes.toString('latin1', rows.argumentStarts[row], rows.ends[row]).matchAll(/#(\d+)/g)) {
      this.excused.add(ids.rowOf(Number(id)));
    }
  }

  faults(): Fault[] {
    collectSuspects(this.model.step.rows.types, this.model.count, this.boundedByType);
    return [...this.bounded.values()]
      .flat()
      .flatMap(({ inverse, counter, suspects }) =>
        [...counter.referrersOf(suspects)].flatMap(([row, referrers]) => this.confirm(row, inverse, referrers) ?? []),
      );
  }

  private track(inverse: InverseDefinition): BoundedInverse {
    const siblings = this.bounded.get(inverse.attribute) ?? [];
    let tracked = siblings.find((known) => known.inverse === inverse);
    if (!tracked) {
      const shared = siblings.find((known) => known.inverse.entity === inverse.entity)?.counter;
      tracked = { inverse, counter: shared ?? new ReferenceCounter(this.model.count), suspects: [] };
      this.bounded.set(inverse.attribute, [...siblings, tracked]);
    }
    return tracked;
  }

  /** The counts only nominate: a referrer that lists its target twice is still one referrer. */
  private confirm(row: number, { name, entity, min, max }: InverseDefinition, referrers: number[]): Fault | undefined {
    const { rows, ids } = this.model.step;
    if (ids.repeatedRows.has(row)) return undefined;
    if (referrers.length <= max && (referrers.length >= min || this.excused.has(row))) return undefined;
    const listed = referrers.slice(0, MOST_REFERRERS_LISTED).map((referrer) => `#${rows.ids[referrer]}`);
    if (referrers.length > listed.length) listed.push('…');
    const instance = this.model.atRow(row);
    return {
      kind: 'inverse-cardinality',
      line: instance.line,
      instance,
      attribute: name,
      expected: describeBounds(min, max, entity),
      found: referrers.length === 0 ? asPhrase('fault', 'none') : `${referrers.length} (${listed.join(', ')})`,
    };
  }
}

function collectSuspects(types: Int32Array, rowCount: number, boundedByType: BoundedInverse[][]): void {
  for (let row = 0; row < rowCount; row++) {
    const bounded = boundedByType[types[row]];
    for (let place = 0; place < bounded.length; place++) {
      const { inverse, counter, suspects } = bounded[place];
      const count = counter.counts[row];
      if (count < inverse.min || count > inverse.max) suspects.push(row);
    }
  }
}
