// The nested form of IFC4X3 and its release candidates.
import { phrase, type Instance } from '../../../public/core.js';
import type { Alignment, CantSegment, PlanSegment, ProfileSegment } from '../model.js';
import { CANT_TYPES, PLAN_TYPES, PROFILE_TYPES } from './names.js';
import { kindOf, type Layouts, type Reading } from './reading.js';
import { Row, Unreadable } from './row.js';

/** What an object nests, in order. */
export function nestedIn(owner: Instance): Instance[] {
  return owner.model.referrers(owner, 'IfcRelNests', 'RelatingObject').flatMap((nest) => nest.many('RelatedObjects'));
}

const layoutsOf = (alignment: Instance, type: string): Row[] =>
  nestedIn(alignment)
    .map((layout) => new Row(layout))
    .filter((layout) => layout.type === type);

/** The alignments below this one that have no plan of their own, and so give it further profiles. */
export function variantsOf(alignment: Instance): Instance[] {
  return alignment.model
    .referrers(alignment, 'IfcRelAggregates', 'RelatingObject')
    .flatMap((relation) => relation.many('RelatedObjects'))
    .filter((child) => child.isA('IfcAlignment') && layoutsOf(child, 'IFCALIGNMENTHORIZONTAL').length === 0);
}

/** Undefined if the alignment nests no horizontal layout. */
export function readLayouts4x3(reading: Reading, { instance }: Row): (Layouts & { form: string }) | undefined {
  const [horizontal, ...otherPlans] = layoutsOf(instance, 'IFCALIGNMENTHORIZONTAL');
  if (!horizontal) return undefined;
  const owners = [instance, ...variantsOf(instance)];
  const [cantLayout, ...otherCants] = owners.flatMap((owner) => layoutsOf(owner, 'IFCALIGNMENTCANT'));
  for (const other of [...otherPlans, ...otherCants]) reading.unreadable(other, phrase`the alignment already has one`);

  const profiles = owners.flatMap((owner) =>
    layoutsOf(owner, 'IFCALIGNMENTVERTICAL').map((layout) => ({
      name: layout.text(2) ?? (owner === instance ? undefined : owner.text('Name')),
      segments: segmentsOf(reading, layout, 'IFCALIGNMENTVERTICALSEGMENT', profileSegment),
    })),
  );
  const cantSegments = cantLayout && segmentsOf(reading, cantLayout, 'IFCALIGNMENTCANTSEGMENT', cantSegment);
  const cant = cantSegments?.some(({ length }) => length !== 0)
    ? {
        railDistance: reading.optionalLength(cantLayout, 7),
        segments: cantSegments.filter(({ length }) => length !== 0),
      }
    : undefined;
  const plan = segmentsOf(reading, horizontal, 'IFCALIGNMENTHORIZONTALSEGMENT', planSegment);
  // Only the release candidates have this eighth attribute.
  const startStation = reading.optionalLength(horizontal, 7);
  return { form: 'IFC4X3', plan: withCantTerms(reading, plan, cant), profiles, cant, startStation };
}

function segmentsOf<T>(reading: Reading, layout: Row, type: string, read: (reading: Reading, row: Row) => T): T[] {
  return reading.model.referrers(layout.instance, 'IfcRelNests', 'RelatingObject').flatMap((instance) => {
    const nest = new Row(instance);
    const members = nest.many(5).filter((member) => member?.type !== 'IFCREFERENT');
    return reading.each(nest, members, (segment) => {
      const parameters = segment.required(7, phrase`design parameters`);
      if (parameters.type !== type)
        throw new Unreadable(phrase`${parameters.instance.className} belongs to another layout`);
      parameters.expect(9, reading.report);
      return read(reading, parameters);
    });
  });
}

function planSegment(reading: Reading, row: Row): PlanSegment {
  const kind = reading.planKind(PLAN_TYPES, row.enumeration(8));
  return {
    ...row.place,
    kind,
    ...reading.start(row, 2),
    length: reading.length(row, 6, phrase`length`),
    startCurvature: kind === 'line' ? 0 : reading.curvature(row, 4),
    endCurvature: kind === 'line' ? 0 : reading.curvature(row, 5),
    ...(kind === 'viennese' && { gravityHeight: reading.optionalLength(row, 7) }),
  };
}

function profileSegment(reading: Reading, row: Row): ProfileSegment {
  const kind = kindOf(PROFILE_TYPES, row.enumeration(8));
  const startGradient = row.number(5, phrase`start gradient`);
  // Exporters disagree about its sign.
  const radius = kind === 'line' ? 0 : Math.abs(reading.optionalLength(row, 7) ?? 0);
  return {
    ...row.place,
    kind,
    start: reading.length(row, 2, phrase`start distance`),
    length: reading.length(row, 3, phrase`length`),
    height: reading.length(row, 4, phrase`height`),
    startGradient,
    endGradient: kind === 'line' ? (row.optional(6) ?? startGradient) : row.number(6, phrase`end gradient`),
    ...(radius > 0 && { declared: { radius } }),
  };
}

function cantSegment(reading: Reading, row: Row): CantSegment {
  const rail = (at: number): [number, number] => {
    const start = reading.length(row, at, phrase`cant at its start`);
    return [start, reading.optionalLength(row, at + 1) ?? start];
  };
  return {
    ...row.place,
    kind: kindOf(CANT_TYPES, row.enumeration(8)),
    start: reading.length(row, 2, phrase`start distance`),
    length: reading.length(row, 3, phrase`length`),
    left: rail(4),
    right: rail(6),
  };
}

/** The shape of a Viennese bend depends on how the cant changes along it. */
function withCantTerms(reading: Reading, plan: readonly PlanSegment[], cant: Alignment['cant']): PlanSegment[] {
  const near = (a: number, b: number): boolean => Math.abs(a - b) < 0.01;
  let end = 0;
  return plan.map((segment) => {
    const from = end;
    end += segment.length;
    if (segment.kind !== 'viennese' || !segment.gravityHeight) return segment;
    const first = cant?.segments.find(({ start }) => near(start, from));
    const last = cant?.segments.find(({ start, length }) => near(start + length, end));
    if (first && last && cant?.railDistance) {
      const change = last.right[1] - last.left[1] - (first.right[0] - first.left[0]);
      return { ...segment, cantAngleChange: change / cant.railDistance };
    }
    const message = phrase`No cant starts and ends with this Viennese bend, so it was read as if the cant did not change`;
    reading.report({ kind: 'other', message, line: segment.line, id: segment.id });
    return segment;
  });
}
