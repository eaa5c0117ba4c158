import type { Plugin, Thing } from '../../public/core.js';
import { TARGETS, XML_READER } from './files.js';
import { lengthOf, positionAt } from './geometry/index.js';
import type { Alignment } from './model.js';
import { registerActions } from './plugin/actions.js';
import { designSurvey, designsOf, type DesignFile } from './plugin/designs.js';
import { registerFacts } from './plugin/facts.js';
import { alignmentsOf, defectsOf, fileThing, jointsOf, segmentsOf } from './plugin/things.js';
import { ALIGNMENTS_SECTION } from './section/index.js';
import { sceneryOf } from './section/scenery.js';

const SUBJECTS: Record<string, [description: string, select: (source: DesignFile) => Thing[]]> = {
  alignmentFile: ['An IFC, LandXML or OKSTRA file as a whole.', (source) => [fileThing(source)]],
  alignment: ['The axis of a road or track.', alignmentsOf],
  alignmentSegment: ['A segment of a plan or profile.', (source) => alignmentsOf(source).flatMap(segmentsOf)],
  alignmentJoint: ['Where two segments meet.', (source) => alignmentsOf(source).flatMap(jointsOf)],
  alignmentDefect: ['Something wrong in the file that its reader has recognised.', defectsOf],
};

/** The axes of roads and tracks, in any of the formats that hold them. */
export const alignmentPlugin: Plugin = {
  name: 'alignment',
  sections: [ALIGNMENTS_SECTION],
  scenery: sceneryOf,
  readers: [{ ...XML_READER, subjects: Object.keys(SUBJECTS) }],
  targets: TARGETS,
  register(registry) {
    for (const [name, [description, select]] of Object.entries(SUBJECTS))
      registry.addSubject({
        name,
        description,
        analyses: [designSurvey],
        async select(dataset) {
          const designs = await designsOf(dataset);
          const things = designs.flatMap(select);
          if (name !== 'alignmentDefect') return { things };
          return { things, examined: designs.reduce((sum, { design }) => sum + design.alignments.length, 0) };
        },
      });
    registerFacts(registry);
    registerActions(registry);
  },
  async derive(_, results) {
    // A failure is reported with the rule that met it.
    const designs = await results.resultOf(designSurvey)?.catch(() => undefined);
    if (!designs) return {};
    return {
      alignments: designs.flatMap(({ design }) => design.alignments.map(summaryOf)),
      alignmentNotes: designs.flatMap(({ design }) => design.notes),
    };
  },
};

function summaryOf(alignment: Alignment): Record<string, unknown> {
  const { name, plan, startStation } = alignment;
  const length = lengthOf(alignment);
  const pointAt = (distance: number): unknown => (plan.length > 0 ? positionAt(alignment, distance).point : null);
  return { name, length, start: pointAt(0), end: pointAt(length), startStation };
}
