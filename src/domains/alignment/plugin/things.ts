import { basename } from 'node:path';
import {
  labelled,
  phrase,
  term,
  valuePhrase,
  type DerivedThing,
  type Instance,
  type Phrase,
} from '../../../public/core.js';
import { startsOf, stationAt } from '../geometry/index.js';
import type { Alignment, Defect, Place, PlanSegment, ProfileSegment } from '../model.js';
import type { DesignFile } from './designs.js';

export interface FileThing extends DerivedThing {
  readonly source: DesignFile;
}

export interface AlignmentThing extends FileThing {
  readonly alignment: Alignment;
}

export interface DefectThing extends FileThing {
  readonly defect: Defect;
}

interface InLayout<Layout, Segment> extends AlignmentThing {
  readonly layout: Layout;
  /** Where `segment` starts. */
  readonly distance: number;
  readonly segment: Segment;
  /** The segments of its plan or profile, and its place among them. */
  readonly siblings: readonly Segment[];
  readonly index: number;
}

export type PlanThing = InLayout<'plan', PlanSegment>;
export type ProfileThing = InLayout<'profile', ProfileSegment>;
export type SegmentThing = PlanThing | ProfileThing;

/** The start of `segment`, where it meets `before`. */
export type JointThing = (PlanThing & { before: PlanSegment }) | (ProfileThing & { before: ProfileSegment });

/** As on a drawing: kilometres, a plus sign, and metres to the millimetre. */
export function stationText(station: number): Phrase {
  const millimetres = Math.round(Math.abs(station) * 1000);
  const metres = ((millimetres % 1e6) / 1000).toFixed(3).padStart(7, '0');
  return { digits: `${station < 0 && millimetres > 0 ? '-' : ''}${Math.floor(millimetres / 1e6)}+${metres}` };
}

const instancesAt = ({ model }: DesignFile, ...places: Place[]): Instance[] =>
  places.flatMap(({ id }) => (id === undefined ? undefined : model?.byId(id)) ?? []);

export const fileThing = (source: DesignFile): FileThing => ({
  className: 'alignmentFile',
  label: basename(source.file),
  elements: [],
  source,
});

export const defectsOf = (source: DesignFile): DefectThing[] =>
  source.design.defects.map((defect) => ({
    className: 'alignmentDefect',
    ...labelled(defect.message),
    elements: instancesAt(source, defect),
    line: defect.line,
    group: defect.alignment,
    data: { kind: defect.kind, alignment: defect.alignment },
    source,
    defect,
  }));

export const alignmentsOf = (source: DesignFile): AlignmentThing[] =>
  source.design.alignments.map((alignment, index) => {
    const name = alignment.name || `alignment ${index + 1}`;
    return {
      className: 'alignment',
      label: name,
      elements: instancesAt(source, alignment),
      line: alignment.line,
      group: name,
      data: { alignment: name },
      source,
      alignment,
    };
  });

export function segmentsOf(owner: AlignmentThing): SegmentThing[] {
  const { source, alignment } = owner;
  const { plan, profiles } = alignment;
  const locate = <L, S extends PlanSegment | ProfileSegment>(
    layout: L,
    siblings: readonly S[],
    distanceOf: (segment: S, index: number) => number,
    group = owner.label,
  ): InLayout<L, S>[] =>
    siblings.map((segment, index) => {
      const distance = distanceOf(segment, index);
      const station = stationAt(alignment, distance);
      return {
        className: 'alignmentSegment',
        ...labelled(phrase`${term(segment.kind)} at ${stationText(station)}`),
        elements: instancesAt(source, segment, alignment),
        line: segment.line ?? alignment.line,
        group,
        data: { ...owner.data, layout, station, distance },
        source,
        alignment,
        layout,
        distance,
        segment,
        siblings,
        index,
      };
    });
  const starts = startsOf(plan);
  return [
    ...locate('plan' as const, plan, (_, index) => starts[index]),
    ...profiles.flatMap(({ name, segments }, index) => {
      const group = profiles.length > 1 ? `${owner.label}, profile ${name ?? index + 1}` : undefined;
      return locate('profile' as const, segments, ({ start }) => start, group);
    }),
  ];
}

/** Segments on either side of one that could not be read do not meet. That defect is the finding. */
function followsOmission({ source, alignment, segment, siblings, index }: SegmentThing): boolean {
  const [from = NaN, to = NaN] = [siblings[index - 1].line, segment.line];
  return source.design.defects.some(
    ({ kind, line = NaN, alignment: name }) =>
      kind === 'unreadable' && name === alignment.name && line > from && line < to,
  );
}

export const jointsOf = (owner: AlignmentThing): JointThing[] =>
  segmentsOf(owner)
    .filter((thing) => thing.index > 0 && !followsOmission(thing))
    .map(
      (thing) =>
        ({
          ...thing,
          className: 'alignmentJoint',
          ...labelled(phrase`joint before the ${valuePhrase(thing)}`),
          before: thing.siblings[thing.index - 1],
        }) as JointThing,
    );
