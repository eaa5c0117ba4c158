import {
  decodeArguments,
  joined,
  phrase,
  ReasonError,
  StepEnum,
  StepRef,
  StepTyped,
  SyntaxFault,
  type IfcModel,
  type Instance,
  type StepValue,
  type Text,
} from '../../../public/core.js';
import type { Defect, Place, Point2 } from '../model.js';

/** Why an instance cannot be read, as a phrase such as "it has no length". */
export class Unreadable extends ReasonError {}

/** Two whole numbers in a row, where STEP demands reals with a point. Strings are matched to be skipped. */
const SPLIT_NUMBER = /'[^']*'|(?<=[,(]\s*)([-+]?\d+),(\d+(?:E[-+]?\d+)?)(?=\s*[,)])/gi;

/** An instance read by position: alignments come in drafts of IFC that no schema table describes. */
export class Row {
  /** In upper case. */
  readonly type: string;
  #values: readonly StepValue[];

  constructor(readonly instance: Instance) {
    this.type = instance.className.toUpperCase();
    const values = instance.model.step.decode(instance.row);
    this.#values = values instanceof SyntaxFault ? [] : values;
  }

  get count(): number {
    return this.#values.length;
  }

  get place(): Place {
    return { line: this.instance.line, id: this.instance.id };
  }

  /** Demands `count` arguments, since one too many shifts all that follow. */
  expect(count: number, report: (defect: Defect) => void): void {
    if (this.count === count) return;
    if (this.count === 0) throw new Unreadable(phrase`its arguments cannot be parsed`);
    if (this.#mendCommas((values) => values.length === count, report)) return;
    throw new Unreadable(phrase`it has ${this.count} arguments instead of ${count}`);
  }

  /** The first two coordinates of an IfcCartesianPoint that should be two-dimensional. */
  coordinates(report: (defect: Defect) => void): Point2 {
    const written = this.#list(0);
    const isPlain = written.length <= 2 || (written.length === 3 && written[2] === 0);
    if (!isPlain) this.#mendCommas(([list]) => Array.isArray(list) && list.length === 2, report);
    const [x, y, , surplus] = this.#list(0);
    if (typeof x === 'number' && typeof y === 'number' && Number.isFinite(x + y) && surplus === undefined) {
      return [x, y];
    }
    throw new Unreadable(phrase`#${this.instance.id} is not a point in the plane`);
  }

  optional(at: number): number | undefined {
    const written = this.#values[at];
    const value = written instanceof StepTyped ? written.value : written;
    return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
  }

  number(at: number, name: Text): number {
    const value = this.optional(at);
    if (value === undefined) throw new Unreadable(phrase`it has no ${name}`);
    return value;
  }

  text(at: number): string | undefined {
    const value = this.#values[at];
    return typeof value === 'string' ? value : undefined;
  }

  enumeration(at: number): string | undefined {
    const value = this.#values[at];
    return value instanceof StepEnum ? value.name : undefined;
  }

  flag(at: number): boolean | undefined {
    const name = this.enumeration(at);
    return name === 'T' || name === 'F' ? name === 'T' : undefined;
  }

  requiredFlag(at: number, name: Text): boolean {
    const value = this.flag(at);
    if (value === undefined) throw new Unreadable(phrase`it has no ${name}`);
    return value;
  }

  /** Whether an argument refers to an instance, be that in the file or not. */
  refers(at: number): boolean {
    return this.#values[at] instanceof StepRef;
  }

  one(at: number): Row | undefined {
    return this.#follow(this.#values[at]);
  }

  required(at: number, name: Text): Row {
    const row = this.one(at);
    if (!row) throw new Unreadable(phrase`its ${name} is not in the file`);
    return row;
  }

  /** With undefined for a reference that leads nowhere. */
  many(at: number): (Row | undefined)[] {
    return this.#list(at).map((value) => this.#follow(value));
  }

  #list(at: number): readonly StepValue[] {
    const value = this.#values[at];
    return Array.isArray(value) ? value : [];
  }

  #follow(value: StepValue | undefined): Row | undefined {
    const instance = value instanceof StepRef ? this.instance.model.byId(value.id) : undefined;
    return instance && new Row(instance);
  }

  #mendCommas(fits: (values: StepValue[]) => boolean, report: (defect: Defect) => void): boolean {
    const { model, row, id } = this.instance;
    const { bytes, rows } = model.step;
    const found: string[] = [];
    const text = bytes
      .toString('latin1', rows.argumentStarts[row], rows.ends[row])
      .replace(SPLIT_NUMBER, (match, whole?: string, fraction?: string) => {
        if (whole === undefined) return match;
        found.push(match);
        return `${whole}.${fraction}`;
      });
    const values = decodeArguments(Buffer.from(text, 'latin1'), 0, text.length);
    if (values instanceof SyntaxFault || !fits(values)) return false;
    this.#values = values;
    const message = phrase`#${id} has a decimal comma in ${joined(found, 'and')}, which splits the number in two; it was read as a decimal point`;
    report({ kind: 'decimal-comma', message, ...this.place });
    return true;
  }
}

/** The instances of exactly this entity, whether the model's schema has it or not. */
export function rowsOfType(model: IfcModel, type: string): Row[] {
  const { entityNames, rows, ids } = model.step;
  const codes = entityNames.flatMap((name, code) => (name.toUpperCase() === type ? [code] : []));
  return [...rows.ofTypes(codes)].filter((row) => !ids.repeatedRows.has(row)).map((row) => new Row(model.atRow(row)));
}
