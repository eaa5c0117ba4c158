import { ownersOf } from '../report/attribution.js';
import type { PageElement, PageModel } from '../report/html/types.js';
import { findingsOf } from '../report/section/parts.js';
import type { Row, Tie, WordedSection } from '../report/section/types.js';
import type { ElementReference, Finding, ModelReport, RuleReport, WaivedFinding } from '../report/types.js';
import { fileName, say, withPowers } from './words.js';

/** A finding as the list has it. */
export interface Entry {
  readonly finding: Finding & Partial<WaivedFinding>;
  readonly status: 'open' | 'waived' | 'fixed';
}

/** A row with its section. */
export interface Item {
  readonly section: WordedSection;
  readonly row: Row<string, number>;
}

interface Tied {
  readonly item: Item;
  readonly tie: Tie<string, number>;
}

export const SEVERITIES = ['error', 'warning', 'info'] as const;

export const keyOf = ({ file, id }: ElementReference): string => `${file ?? ''}#${id}`;

export const elementName = ({ name, type, id }: ElementReference): string => name || `${type} #${id}`;

/** One model's findings joined with its elements and sections. */
export class ModelView {
  /** The gravest first, then in the order of the rules. */
  readonly entries: readonly Entry[];
  readonly rules: ReadonlyMap<string, RuleReport>;
  readonly elements: readonly PageElement[];
  readonly #places: ReadonlyMap<string, number>;
  readonly #byGlobalId: ReadonlyMap<string | null, PageElement>;
  /** In the order of `findingsOf`. */
  readonly #listed: readonly Entry[];
  readonly #items = new Map<WordedSection, Item[]>();
  readonly #ties = new Map<Finding, Tied>();

  constructor(
    readonly report: ModelReport,
    readonly model: PageModel | undefined,
    readonly sections: readonly WordedSection[],
  ) {
    const [open, waived] = [report.findings.length, report.waived?.length ?? 0];
    this.#listed = findingsOf(report).map((finding, at) => ({
      finding,
      status: at < open ? 'open' : at < open + waived ? 'waived' : 'fixed',
    }));
    this.entries = ['open', 'waived', 'fixed'].flatMap((status) =>
      SEVERITIES.flatMap((severity) =>
        this.#listed.filter((own) => own.status === status && own.finding.severity === severity),
      ),
    );
    this.rules = new Map(report.rules.map((rule) => [rule.id, rule]));
    this.elements = model?.elements ?? [];
    for (const section of sections) {
      const items = (section.rows ?? []).map((row) => ({ section, row }));
      this.#items.set(section, items);
      for (const item of items) {
        for (const tie of item.row.findings ?? []) {
          const { finding } = this.entryAt(tie.finding);
          if (!this.#ties.has(finding)) this.#ties.set(finding, { item, tie });
        }
      }
    }
    this.#places = new Map(this.elements.map((element, place) => [keyOf(element), place]));
    this.#byGlobalId = new Map(this.elements.map((element) => [element.globalId, element]));
  }

  get title(): string {
    return (this.report.files ?? [this.report.file]).map(fileName).join(' + ');
  }

  /** A fixed finding has the instance numbers of an older file, so there only the GlobalId counts. */
  elementsOf({ finding, status }: Entry): readonly ElementReference[] {
    return status === 'fixed' ? this.withGlobalIds(finding.elements.map((own) => own.globalId)) : finding.elements;
  }

  element(reference: ElementReference): PageElement | undefined {
    return this.elements[this.#places.get(keyOf(reference)) ?? -1];
  }

  withGlobalIds(globalIds: readonly (string | null)[]): PageElement[] {
    return globalIds.flatMap((globalId) => (globalId ? this.#byGlobalId.get(globalId) : undefined) ?? []);
  }

  /** The places of the elements whose bodies show these. */
  placesOf(references: readonly ElementReference[]): number[] {
    return references.flatMap((own) => this.element(own)?.shownBy ?? this.#places.get(keyOf(own)) ?? []);
  }

  /** A space boundary lies in the storey of its space. */
  storeyOf(reference: ElementReference): string | undefined {
    if (reference.storey !== undefined || !reference.type.startsWith('IfcRel')) return reference.storey;
    return this.elements[this.element(reference)?.shownBy?.[0] ?? -1]?.storey;
  }

  /** Its rule, and whose finding it is where rulesets side by side disagree. */
  ruleOf(finding: Finding): string {
    const rulesets = ownersOf(finding, this.rules.get(finding.rule)).join(', ');
    return rulesets ? say('{rule} only in {rulesets}', { rule: finding.rule, rulesets }) : finding.rule;
  }

  /** What a finding speaks of, and what it says of that. */
  wordingOf(finding: Finding): { subject: string; message: string } {
    const message = withPowers(finding.message);
    const subject = this.tieOf(finding)?.tie.subject;
    if (subject === undefined) return { subject: this.#subjectOf(finding), message };
    return { subject, message: message.startsWith(`${subject}: `) ? message.slice(subject.length + 2) : message };
  }

  #subjectOf({ elements, group }: Finding): string {
    const shown = elements[0]?.type.startsWith('IfcRel') ? 1 : 2;
    const names = elements
      .slice(0, shown)
      .map((element) => this.nameOf(element))
      .join(', ');
    return (elements.length > shown ? `${names} +${elements.length - shown}` : names) || group || say('The model');
  }

  /** A room's name is often just its number, and a boundary's says nothing. */
  nameOf(reference: ElementReference): string {
    const isBoundary = reference.type.startsWith('IfcRelSpaceBoundary');
    const room = isBoundary ? this.elements[this.element(reference)?.shownBy?.[0] ?? -1] : undefined;
    if (room?.type === 'IfcSpace') return say('Boundary of {room}', { room: this.nameOf(room) });
    const sets = reference.type === 'IfcSpace' ? this.element(reference)?.sets : undefined;
    const longName = this.model?.propertySets[sets?.[0] ?? -1]?.[1].find(([name]) => name === 'LongName')?.[1];
    return longName && longName !== reference.name
      ? `${reference.name ?? ''} ${longName}`.trim()
      : elementName(reference);
  }

  /** A rule can give its findings another severity than its own. */
  gravestOf({ id, severity }: RuleReport): RuleReport['severity'] {
    return this.entries.find(({ finding }) => finding.rule === id)?.finding.severity ?? severity;
  }

  entriesOn(element: ElementReference): Entry[] {
    const isIt = ({ id, file }: ElementReference): boolean => id === element.id && file === element.file;
    return this.entries.filter(({ finding, status }) => status !== 'fixed' && finding.elements.some(isIt));
  }

  entryAt(place: number): Entry {
    return this.#listed[place];
  }

  itemsOf(section: WordedSection): readonly Item[] {
    return this.#items.get(section) ?? [];
  }

  /** The first row that claims a finding. */
  tieOf(finding: Finding): Tied | undefined {
    return this.#ties.get(finding);
  }
}
