import { phrase, type Text } from '../../../engine/index.js';
import type { SyntaxFault } from '../../step/decode.js';
import { watchHeap } from '../../step/memory.js';
import type { IfcModel } from '../model.js';
import type { EntityDefinition } from '../schema/index.js';
import { ArgumentWalker, UNPARSABLE, type AttributeCheck, type AttributeFault } from './arguments.js';
import { Cycles } from './cycles.js';
import type { Fault } from './fault.js';
import { InverseCounts } from './inverses.js';
import { PlainArguments } from './plain-arguments.js';
import { hasLowerCase, type SpellingTally } from './spelling.js';
import { ValueChecks } from './value-check.js';
import { describeChoice, describeCount, shorten } from './wording.js';

/** What is known in advance about all instances that spell their entity name in one way. */
interface EntityCheck {
  entity: EntityDefinition | undefined;
  attributes: AttributeCheck[];
  hasGlobalId: boolean;
  lowerCase: boolean;
  /** Known, not abstract and in upper case. */
  hasSoundName: boolean;
}

/** Checks every instance against its entity. */
export class InstanceChecker {
  private readonly faults: Fault[] = [];
  private readonly walker: ArgumentWalker;
  private readonly plain: PlainArguments;
  private readonly inverses: InverseCounts;
  private readonly cycles: Cycles;
  private readonly globalIds: GlobalIds;
  private readonly entityChecks: EntityCheck[];
  private readonly rowsWithScanFault: Set<number | undefined>;
  private readonly danglingByTarget = new Map<Text | undefined, Fault>();

  constructor(
    private readonly model: IfcModel,
    private readonly spelling: SpellingTally,
  ) {
    const checks = new ValueChecks(model);
    this.walker = new ArgumentWalker(model, checks);
    this.plain = new PlainArguments(model.step, checks);
    this.inverses = new InverseCounts(model);
    this.cycles = new Cycles(model);
    this.globalIds = new GlobalIds(model);
    this.rowsWithScanFault = new Set(model.step.faults.map(({ row }) => row));
    this.entityChecks = model.entityOfType.map((entity, type) => ({
      entity,
      attributes:
        entity?.attributes.map(({ name, optional, derived, type: valueType }) => ({
          name,
          optional,
          derived,
          value: checks.of(valueType),
          counters: this.inverses.countersFedBy(entity, name).concat(this.cycles.countersFedBy(entity, name)),
        })) ?? [],
      hasGlobalId: entity?.isA('IfcRoot') ?? false,
      lowerCase: entity !== undefined && hasLowerCase(model.step.entityNames[type]),
      hasSoundName: entity?.abstract === false && !hasLowerCase(model.step.entityNames[type]),
    }));
  }

  run(): Fault[] {
    this.checkRows();
    return this.faults.concat(this.globalIds.faults, this.inverses.faults(), this.cycles.faults());
  }

  private checkRows(): void {
    const { rows, ids } = this.model.step;
    const hasRepeats = ids.repeatedRows.size > 0;
    for (let row = 0; row < rows.count; row++) {
      if (hasRepeats && ids.repeatedRows.has(row)) this.reportRepeat(row);
      else this.check(row, this.entityChecks[rows.types[row]]);
    }
  }

  private check(row: number, check: EntityCheck): void {
    const isReadable = (check.hasSoundName && this.plain.accepts(row, check.attributes)) || this.walk(row, check);
    const globalId = isReadable && check.hasGlobalId ? this.walker.firstText(row) : undefined;
    if (globalId !== undefined) this.globalIds.check(row, globalId);
  }

  /** Reports the faults of an instance. False if its entity is unknown or its arguments cannot be parsed. */
  private walk(row: number, { entity, attributes, lowerCase }: EntityCheck): boolean {
    const { walker } = this;
    const count = walker.walk(row, attributes);
    if (lowerCase) this.spelling.note('lower-case', this.model.step.rows.starts[row]);
    if (entity === undefined || count !== attributes.length) this.reject(row, entity, count);
    if (entity === undefined || count === UNPARSABLE) return false;
    if (entity.abstract) this.reportAbstract(row, entity);
    if (walker.faults.size > 0) this.acceptAttributeFaults(row);
    this.spelling.absorb(walker.spelling);
    return true;
  }

  /** When arguments cannot be matched to attributes, whatever else seems wrong with them may be a mere consequence. */
  private reject(row: number, entity: EntityDefinition | undefined, count: number): void {
    const { step } = this.model;
    this.walker.faults.clear();
    this.walker.spelling.clear();
    this.inverses.excuseTargetsOf(row);
    const instance = this.model.atRow(row);
    if (this.rowsWithScanFault.has(row) && (count === UNPARSABLE || instance.className === '')) return;
    if (count === UNPARSABLE) {
      const { offset, detail } = step.decode(row) as SyntaxFault;
      this.faults.push({ kind: 'syntax', line: step.lineAt(offset), instance, detail });
    } else if (entity) {
      const expected = describeCount(entity.attributes.length, 'attribute');
      this.report(row, { kind: 'attribute-count', expected, found: describeCount(count, 'attribute') });
    } else {
      const expected = phrase`an entity of ${this.model.schema.identifier}`;
      this.report(row, { kind: 'unknown-entity', expected, found: shorten(instance.className) });
    }
  }

  private acceptAttributeFaults(row: number): void {
    for (const fault of this.walker.faults.values()) {
      const isDangling = fault.kind === 'dangling-reference';
      const earlier = isDangling ? this.danglingByTarget.get(fault.found) : undefined;
      if (earlier) earlier.occurrences = (earlier.occurrences ?? 1) + (fault.occurrences ?? 1);
      else {
        const reported = this.report(row, fault);
        if (isDangling) this.danglingByTarget.set(fault.found, reported);
      }
    }
    this.walker.faults.clear();
  }

  private reportAbstract(row: number, entity: EntityDefinition): void {
    const expected = describeChoice(concreteSubtypes(entity)) || phrase`an entity that is not abstract`;
    this.report(row, { kind: 'abstract-entity', expected, found: entity.name });
  }

  private reportRepeat(row: number): void {
    const id = this.model.step.rows.ids[row];
    this.inverses.excuseTargetsOf(row);
    this.report(row, { kind: 'repeated-instance-number', other: this.model.byId(id), found: `#${id}` });
  }

  private report(row: number, details: AttributeFault): Fault {
    watchHeap(this.model.file);
    const instance = this.model.atRow(row);
    const fault = { ...details, line: instance.line, instance };
    this.faults.push(fault);
    return fault;
  }
}

function concreteSubtypes(entity: EntityDefinition): string[] {
  return entity.subtypes.flatMap((subtype) => (subtype.abstract ? concreteSubtypes(subtype) : subtype.name));
}

/** 128 bits in base 64, which leaves two bits for the first character. */
const WELL_FORMED = /^[0-3][0-9A-Za-z_$]{21}$/;

class GlobalIds {
  readonly faults: Fault[] = [];
  private readonly firstRows = new Map<string, number>();

  constructor(private readonly model: IfcModel) {}

  check(row: number, globalId: string): void {
    if (!WELL_FORMED.test(globalId)) {
      const expected = phrase`22 characters from 0-9, A-Z, a-z, _ and $, the first from 0 to 3`;
      this.report(row, globalId, { kind: 'malformed-global-id', expected });
      return;
    }
    const first = this.firstRows.get(globalId);
    if (first === undefined) this.firstRows.set(globalId, row);
    else this.report(row, globalId, { kind: 'repeated-global-id', other: this.model.atRow(first) });
  }

  private report(row: number, globalId: string, fault: Omit<Fault, 'line'>): void {
    const instance = this.model.atRow(row);
    this.faults.push({
      ...fault,
      line: instance.line,
      instance,
      attribute: 'GlobalId',
      found: `'${shorten(globalId)}'`,
    });
  }
}
