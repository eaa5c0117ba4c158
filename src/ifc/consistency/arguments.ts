import { inEnglish, phrase, type Text } from '../../../engine/index.js';
import type { IdLookup } from '../../step/id-lookup.js';
import { MAX_NESTING } from '../../step/limits.js';
import { NameTable } from '../../step/name-table.js';
import { endOfPlainText } from '../../step/plain-text.js';
import type { Rows } from '../../step/rows.js';
import { decodeString } from '../../step/strings.js';
import { Token, Tokenizer } from '../../step/tokenizer.js';
import type { IfcModel } from '../model.js';
import type { Fault, FaultKind } from './fault.js';
import type { ReferenceCounter } from './reference-counter.js';
import { type SpellingSort, SpellingTally } from './spelling.js';
import { ANYTHING, Shape, type ValueCheck, type ValueChecks } from './value-check.js';
import { describeCount, describeInstance, shorten } from './wording.js';

export interface AttributeCheck {
  name: string;
  optional: boolean;
  derived: boolean;
  value: ValueCheck;
  /** The inverse counters that each reference in this attribute adds to. */
  counters: ReferenceCounter[];
}

/** A fault in an attribute, before it is known whether the instance as a whole can be read. */
export type AttributeFault = Omit<Fault, 'line' | 'instance'>;

export const UNPARSABLE = -1;

const SURPLUS: AttributeCheck = { name: '', optional: true, derived: false, value: ANYTHING, counters: [] };

/**
 * Checks an instance's arguments straight from the bytes. It accepts the same syntax as `decodeArguments`,
 * but builds no values. Its private methods return false at a syntax error.
 */
export class ArgumentWalker {
  /** What the walks have found, until the caller empties them. */
  readonly faults = new Map<string, AttributeFault>();
  readonly spelling = new SpellingTally();
  private readonly tokens: Tokenizer;
  private readonly names: NameTable;
  private readonly upperCaseNames: string[] = [];
  private readonly rows: Rows;
  private readonly ids: IdLookup;
  private row = 0;
  private attribute = SURPLUS;

  constructor(
    private readonly model: IfcModel,
    private readonly checks: ValueChecks,
  ) {
    this.tokens = new Tokenizer(model.step.bytes);
    this.names = new NameTable(model.step.bytes);
    this.rows = model.step.rows;
    this.ids = model.step.ids;
  }

  /** The number of arguments, or UNPARSABLE. */
  walk(row: number, attributes: readonly AttributeCheck[]): number {
    const { tokens } = this;
    this.row = row;
    tokens.reset(this.rows.argumentStarts[row], this.rows.ends[row]);
    if (tokens.next() !== Token.Open) return UNPARSABLE;
    let count = 0;
    let token = tokens.next();
    if (token !== Token.Close) {
      for (;;) {
        this.attribute = count < attributes.length ? attributes[count] : SURPLUS;
        count++;
        if (!this.argument(token)) return UNPARSABLE;
        token = tokens.nextSeparator();
        if (token === Token.Close) break;
        if (token !== Token.Comma) return UNPARSABLE;
        token = tokens.next();
      }
    }
    return tokens.next() === Token.End ? count : UNPARSABLE;
  }

  /** The first argument of a parsable instance, if it is a text. */
  firstText(row: number): string | undefined {
    const { tokens } = this;
    tokens.reset(this.rows.argumentStarts[row], this.rows.ends[row]);
    tokens.next();
    return tokens.next() === Token.String ? this.currentText() : undefined;
  }

  private argument(token: Token): boolean {
    const { attribute } = this;
    if (attribute.derived) {
      if (token !== Token.Derived) this.misspelt(token === Token.Null ? 'dollar-for-star' : 'value-for-star');
      return this.value(ANYTHING, token, 1);
    }
    if (attribute.optional && (token === Token.Null || token === Token.Derived)) {
      if (token === Token.Derived) this.misspelt('star-for-dollar');
      return true;
    }
    return this.value(attribute.value, token, 1);
  }

  private value(check: ValueCheck, token: Token, depth: number): boolean {
    if (depth > MAX_NESTING) return false;
    const { shape } = check;
    if (token === Token.Reference && (shape === Shape.Entity || shape === Shape.Select)) return this.reference(check);
    if (token === Token.Real && (shape === Shape.Real || shape === Shape.Number)) {
      if (this.tokens.irregular) this.misspelt('irregular-real');
      return true;
    }
    if (token === Token.Open && shape === Shape.List) return this.list(check, depth + 1);
    return this.rarerValue(check, token, depth);
  }

  private rarerValue(check: ValueCheck, token: Token, depth: number): boolean {
    const { shape } = check;
    if (token === Token.String && shape === Shape.Text) return this.text();
    if (token === Token.Enumeration && shape === Shape.Enumeration) return this.enumeration(check);
    if (token === Token.Keyword) return this.typed(check, depth + 1);
    if (token === Token.Integer && (shape === Shape.Integer || shape === Shape.Number || shape === Shape.Real)) {
      if (shape === Shape.Real) this.misspelt('integer-for-real');
      return true;
    }
    if (token === Token.Binary && shape === Shape.Binary) return true;
    if (token === Token.Close || token === Token.Comma || token === Token.End || token === Token.Invalid) return false;
    if (shape !== Shape.Anything) this.mismatch(check, token);
    return token !== Token.Open || this.list(ANYTHING, depth + 1);
  }

  private list(check: ValueCheck, depth: number): boolean {
    const { tokens } = this;
    let length = 0;
    let token = tokens.next();
    if (token !== Token.Close) {
      for (;;) {
        length++;
        if (!this.value(check.item, token, depth)) return false;
        token = tokens.nextSeparator();
        if (token === Token.Close) break;
        if (token !== Token.Comma) return false;
        token = tokens.next();
      }
    }
    if (length < check.min || length > check.max) {
      this.report({ kind: 'list-bounds', expected: check.expectedLength, found: describeCount(length, 'item') });
    }
    return true;
  }

  private reference(check: ValueCheck): true {
    const row = this.ids.rowOf(this.tokens.id);
    if (row < 0 || check.verdicts[this.rows.types[row]] !== 1) this.judgeReference(check, row);
    const { counters } = this.attribute;
    if (row >= 0) for (let place = 0; place < counters.length; place++) counters[place].add(row, this.row);
    return true;
  }

  private judgeReference(check: ValueCheck, row: number): void {
    if (row < 0) {
      this.report({ kind: 'dangling-reference', expected: check.expected, found: `#${this.tokens.id}` });
      return;
    }
    const type = this.rows.types[row];
    check.verdicts[type] ||= check.allows(this.model.entityOfType[type]) ? 1 : -1;
    if (check.verdicts[type] === 1) return;
    const other = this.model.atRow(row);
    const kind = check.shape === Shape.Select ? 'select' : 'reference-type';
    this.report({ kind, other, expected: check.expected, found: describeInstance(other) });
  }

  private text(): true {
    const { bytes, start, position } = this.tokens;
    if (endOfPlainText(bytes, start) !== position - 1) {
      decodeString(bytes, start + 1, position - 1, (oddity) => this.misspelt(oddity));
    }
    return true;
  }

  private enumeration(check: ValueCheck): true {
    if (!check.values.includes(this.upperCaseName(this.tokens.start + 1))) {
      this.report({ kind: 'enumeration', expected: check.expected, found: shorten(this.tokens.text()) });
    }
    return true;
  }

  private typed(check: ValueCheck, depth: number): boolean {
    const { tokens } = this;
    const type = check.namedTypes?.get(this.upperCaseName(tokens.start));
    if (!type && check.shape !== Shape.Anything) this.mismatch(check, Token.Keyword);
    return (
      tokens.next() === Token.Open &&
      this.value(type ? this.checks.of(type) : ANYTHING, tokens.next(), depth) &&
      tokens.nextSeparator() === Token.Close
    );
  }

  private upperCaseName(start: number): string {
    const code = this.names.read(start);
    const written = this.names.names[code];
    const name = (this.upperCaseNames[code] ??= written.toUpperCase());
    if (name !== written) this.misspelt('lower-case');
    return name;
  }

  private currentText(): string {
    return decodeString(this.tokens.bytes, this.tokens.start + 1, this.tokens.position - 1);
  }

  private mismatch(check: ValueCheck, token: Token): void {
    let kind: FaultKind = check.shape === Shape.Select ? 'select' : 'value-type';
    if (token === Token.Null || token === Token.Derived) kind = 'missing-value';
    this.report({ kind, expected: check.expected, found: this.describeToken(token) });
  }

  private describeToken(token: Token): Text {
    const written = shorten(this.tokens.text());
    if (token === Token.String) return phrase`the text '${shorten(this.currentText())}'`;
    if (token === Token.Integer || token === Token.Real) return phrase`the number ${written}`;
    if (token === Token.Keyword) return `${written}(…)`;
    if (token === Token.Open) return phrase`a list`;
    const target = token === Token.Reference ? this.model.byId(this.tokens.id) : undefined;
    return target ? describeInstance(target) : written;
  }

  private misspelt(sort: SpellingSort): void {
    this.spelling.note(sort, this.tokens.start);
  }

  /** Items of one list that are wrong in the same way make one fault. Each missing instance is a cause of its own. */
  private report(fault: AttributeFault): void {
    const attribute = this.attribute.name;
    const key = `${attribute} ${fault.kind === 'dangling-reference' ? inEnglish(fault.found ?? '') : fault.kind}`;
    const earlier = this.faults.get(key);
    if (earlier) earlier.occurrences = (earlier.occurrences ?? 1) + 1;
    else this.faults.set(key, { ...fault, attribute });
  }
}
