import { conversionOf, phrase, StepTyped, Unknown, type IfcModel, type Instance } from '../../../public/core.js';
import { pointOf } from '../../../public/geometry.js';
import { lengthOf, planAt, startsOf } from '../geometry/index.js';
import type { Alignment, Design, Georeference, PlanSegment } from '../model.js';
import { mendAngleUnit, mendProfileStations, withCubicLengths, withoutMarkers } from './interpret.js';
import { UNKNOWN_CRS } from './names.js';
import { placed } from './place.js';
import { readLayouts4x1 } from './read-4x1.js';
import { nestedIn, readLayouts4x3, variantsOf } from './read-4x3.js';
import { readStationing } from './read-stationing.js';
import { readTerrains } from './read-terrain.js';
import { Reading, type Layouts } from './reading.js';
import { rowsOfType, Unreadable, type Row } from './row.js';

/** The alignments, terrain and georeference of a model. Its entities decide the form, since headers often mislead. */
export function designOfModel(model: IfcModel): Design {
  const reading = new Reading(model);
  const rows = rowsOfType(model, 'IFCALIGNMENT');
  const variants = new Set(rows.flatMap(({ instance }) => variantsOf(instance)));
  const found = rows
    .filter(({ instance }) => !variants.has(instance))
    .flatMap((row) => reading.each(row, [row], () => ({ row, ...readLayouts(reading, row) })));
  reading.alignment = undefined;
  const plans = mendAngleUnit(
    reading,
    found.map(({ plan }) => plan),
  );
  const alignments = found.map((layouts, at) => alignmentOf(reading, layouts.row, { ...layouts, plan: plans[at] }));
  reading.alignment = undefined;

  const terrains = readTerrains(reading);
  const georeference = readGeoreference(reading);
  noteOtherContent(reading);
  const format = found.at(0)?.form ?? model.schemaName;
  return { format, alignments, terrains, georeference, defects: reading.defects, notes: [...reading.notes] };
}

/** Some exporters put the name into the description. */
const nameOf = (row: Row): string => row.text(2) || row.text(3) || `#${row.instance.id}`;

function readLayouts(reading: Reading, row: Row): Layouts & { form: string } {
  reading.alignment = nameOf(row);
  const layouts = readLayouts4x1(reading, row) ?? readLayouts4x3(reading, row);
  if (!layouts) throw new Unreadable(phrase`it has no horizontal layout`);
  if (layouts.plan.every(({ length }) => length === 0))
    throw new Unreadable(phrase`its plan has no segment with a length`);
  return layouts;
}

function alignmentOf(reading: Reading, row: Row, layouts: Layouts): Alignment {
  const name = (reading.alignment = nameOf(row));
  const plan = withCubicLengths(withoutMarkers(layouts.plan), reading.notes);
  const length = lengthOf({ plan });
  const stationing = readStationing(reading, row.instance, layouts.startStation);
  const profiles = layouts.profiles
    .map((profile) => ({ ...profile, segments: profile.segments.filter((segment) => segment.length !== 0) }))
    .filter(({ segments }) => segments.length > 0)
    .map((profile) => mendProfileStations(reading, profile, stationing.startStation, length));
  const drawn = readDrawn(reading, row.instance, plan);
  const alignment = { ...row.place, name, plan, profiles, cant: layouts.cant, ...stationing, drawn };
  return placed(reading, row.instance, alignment);
}

function noteOtherContent({ model, notes }: Reading): void {
  const elements = model.ofClass('IfcElement').length - model.ofClass('IfcGeographicElement').length;
  if (elements > 0) notes.add(`${elements} built ${elements === 1 ? 'element' : 'elements'}`);
  const markers = model.ofClass('IfcReferent').filter((one) => one.enumeration('PredefinedType') !== 'STATION').length;
  if (markers > 0) notes.add(`${markers} ${markers === 1 ? 'marker' : 'markers'} along the alignments`);
}

function readGeoreference(reading: Reading): Georeference {
  const { model } = reading;
  const conversion = ['IFCMAPCONVERSION', 'IFCMAPCONVERSIONSCALED'].flatMap((type) => rowsOfType(model, type)).at(0);
  const system = conversion?.one(1) ?? rowsOfType(model, 'IFCPROJECTEDCRS').at(0);
  if (model.ofClass('IfcRigidOperation').length > 0) {
    reading.report({ kind: 'unreadable', message: phrase`Georeferencing by IfcRigidOperation is not supported` });
  }
  const name = system?.text(0);
  const crs = name === UNKNOWN_CRS ? undefined : name;
  const toMap = conversion && reading.each(conversion, [conversion], (row) => toMapOf(reading, row, system)).at(0);
  return { ...(crs && { crs }), ...(toMap && { toMap }) };
}

function toMapOf(reading: Reading, conversion: Row, system: Row | undefined): Georeference['toMap'] {
  const isScaled = conversion.type === 'IFCMAPCONVERSIONSCALED';
  const factor = (at: number): number => (isScaled ? (conversion.optional(at) ?? 1) : 1);
  if (factor(8) !== factor(9)) throw new Unreadable(phrase`it scales east and north differently`);
  const written = (conversion.optional(7) || 1) * factor(8);

  const unit = system?.one(6);
  const declared = unit && conversionOf(unit.instance);
  const stated = declared && !(declared instanceof Unknown) ? declared.factor : undefined;
  // The scale should include the step from the project's unit to the map's, but often does not.
  const converted = (written * (stated ?? 1)) / reading.metres;
  const includesUnits = Math.abs(Math.log(converted)) < Math.abs(Math.log(written));
  const metres = stated ?? (includesUnits ? 1 : reading.metres);
  const toMap = {
    east: conversion.number(2, phrase`easting`) * metres,
    north: conversion.number(3, phrase`northing`) * metres,
    height: (conversion.optional(4) ?? 0) * metres,
    rotation: Math.atan2(conversion.optional(6) ?? 0, conversion.optional(5) ?? 1),
    scale: includesUnits ? converted : written,
  };
  const { scale, ...offsets } = toMap;
  return scale === 1 && Object.values(offsets).every((value) => value === 0) ? undefined : toMap;
}

type Sample = NonNullable<Alignment['drawn']>[number];

/** Where each segment of the curve for viewers starts. A sample of the gradient curve takes its point from the plan. */
function readDrawn(reading: Reading, alignment: Instance, plan: readonly PlanSegment[]): Sample[] | undefined {
  const curves = new Set(
    [alignment, ...nestedIn(alignment)].flatMap(
      (product) =>
        product
          .one('Representation')
          ?.many('Representations')
          .flatMap((shape) => shape.many('Items')) ?? [],
    ),
  );
  for (const curve of curves) for (const base of curve.many('BaseCurve')) curves.add(base);
  const segmentsOf = (className: string): Instance[] =>
    [...curves]
      .find((curve) => curve.className === className)
      ?.many('Segments')
      .filter((segment) => segment.isA('IfcCurveSegment')) ?? [];

  const starts = startsOf(plan);
  const samples = [
    ...planSamples(reading, segmentsOf('IfcCompositeCurve'), plan, starts),
    ...heightSamples(segmentsOf('IfcGradientCurve'), plan, starts),
  ];
  return samples.length > 0 ? samples.sort((a, b) => a.distance - b.distance) : undefined;
}

const locationOf = (segment: Instance): ReturnType<typeof pointOf> =>
  pointOf(segment.one('Placement')?.one('Location'));

function planSamples(
  reading: Reading,
  drawn: Instance[],
  plan: readonly PlanSegment[],
  starts: readonly number[],
): Sample[] {
  const samples: Sample[] = [];
  let distance = 0;
  for (const segment of drawn) {
    const location = locationOf(segment);
    if (location) samples.push({ distance, point: [location[0], location[1]] });
    const written = segment.raw('SegmentLength');
    const stated = Math.abs(segment.number('SegmentLength') ?? 0) * reading.metres;
    // A parameter is no length, and the length of a cubic need not be the one that stations count.
    const isLength =
      !(written instanceof StepTyped && written.type === 'IFCPARAMETERVALUE') &&
      !segment.one('ParentCurve')?.isA('IfcPolynomialCurve');
    const twin = isLength || stated === 0 ? undefined : plan.find((_, at) => Math.abs(starts[at] - distance) < 0.01);
    distance += twin?.length ?? stated;
  }
  return samples;
}

function heightSamples(drawn: Instance[], plan: readonly PlanSegment[], starts: readonly number[]): Sample[] {
  return drawn.flatMap((segment) => {
    const location = locationOf(segment);
    if (!location) return [];
    const [distance, height] = location;
    const at = plan.findIndex((_, index) => distance >= starts[index] && distance <= starts[index + 1]);
    return at < 0 ? [] : { distance, point: planAt(plan[at], distance - starts[at]).point, height };
  });
}
