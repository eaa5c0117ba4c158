import { groupBy } from '../../engine/group-by.js';
import type { RoomPairReport } from '../domains/acoustics/derived.js';
import type { JunctionReport } from '../domains/junctions/derived.js';
import type { PageAlignment, PageElement, PageModel } from '../report/html/types.js';
import type { ElementReference, Finding, ModelReport, RuleReport, WaivedFinding } from '../report/types.js';
import { fileName, say, withPowers } from './words.js';

/** A finding as the list has it. */
export interface Entry {
  readonly finding: Finding & Partial<WaivedFinding>;
  readonly status: 'open' | 'waived' | 'fixed';
}

export const SEVERITIES = ['error', 'warning', 'info'] as const;

export const keyOf = ({ file, id }: ElementReference): string => `${file ?? ''}#${id}`;

export const elementName = ({ name, type, id }: ElementReference): string => name || `${type} #${id}`;

/** One model's findings joined with its elements. */
export class ModelView {
  /** The gravest first, then in the order of the rules. */
  readonly entries: readonly Entry[];
  readonly rules: ReadonlyMap<string, RuleReport>;
  readonly elements: readonly PageElement[];
  readonly junctions: readonly JunctionReport[];
  readonly roomPairs: readonly RoomPairReport[];
  readonly alignments: readonly PageAlignment[];
  readonly #places: ReadonlyMap<string, number>;
  readonly #byGlobalId: ReadonlyMap<string | null, PageElement>;
  #byAlignment?: Map<PageAlignment | undefined, Entry[]>;

  constructor(
    readonly report: ModelReport,
    readonly model: PageModel | undefined,
  ) {
    const entries = (status: Entry['status'], findings: readonly Finding[] = []): Entry[] =>
      SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity)).map((finding) => ({
        finding,
        status,
      }));
    this.entries = entries('open', report.findings).concat(
      entries('waived', report.waived),
      entries('fixed', report.fixed),
    );
    this.rules = new Map(report.rules.map((rule) => [rule.id, rule]));
    this.elements = model?.elements ?? [];
    this.junctions = (report.derived.junctions ?? []) as JunctionReport[];
    this.roomPairs = (report.derived.roomPairs ?? []) as RoomPairReport[];
    this.alignments = model?.alignments ?? [];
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

  /** What a finding speaks of, and what it says of that. */
  wordingOf(finding: Finding): { subject: string; message: string } {
    const message = withPowers(finding.message);
    const [, rooms, rest] = (this.roomPairOf(finding) && /^(.+?): (.+)$/s.exec(message)) ?? [];
    return rooms ? { subject: rooms, message: rest } : { subject: this.#subjectOf(finding), message };
  }

  #subjectOf({ elements, group, data }: Finding): string {
    if (typeof data.alignment === 'string' && data.alignment) return data.alignment;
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

  /** Alignments may share a name. Then the instance tells them apart, or the place in the file. */
  alignmentOf({ data, elements, line = 0 }: Finding): PageAlignment | undefined {
    const named = this.alignments.filter(({ name }) => name === data.alignment);
    return (
      named.find((own) => elements.some(({ id }) => id === own.id)) ??
      named.findLast((own) => (own.line ?? 0) <= line) ??
      named.at(0)
    );
  }

  entriesAlong(alignment: PageAlignment): readonly Entry[] {
    const open = this.entries.filter(({ status }) => status === 'open');
    return (this.#byAlignment ??= groupBy(open, ({ finding }) => this.alignmentOf(finding))).get(alignment) ?? [];
  }

  roomPairOf({ elements: [first, second], rule }: Finding): RoomPairReport | undefined {
    return this.roomPairs.find(
      ({ source, receiver, separators, limits }) =>
        limits.some((limit) => limit.rule === rule) &&
        (source
          ? source === first?.globalId && receiver === second?.globalId
          : separators[0]?.globalId === first?.globalId),
    );
  }
}
