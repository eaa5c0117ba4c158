import { phrase, type IfcModel } from '../../../public/core.js';
import { lengthOf } from '../geometry/index.js';
import type { Alignment, Design } from '../model.js';
import { mendAngleUnit, mendProfileStations, withCubicLengths, withoutMarkers } from './interpret.js';
import { placed } from './place.js';
import { readLayouts4x1 } from './read-4x1.js';
import { readLayouts4x3, variantsOf } from './read-4x3.js';
import { readDrawn } from './read-drawn.js';
import { readGeoreference } from './read-georeference.js';
import { readStationing } from './read-stationing.js';
import { readTerrains } from './read-terrain.js';
import { type Layouts, Reading } from './reading.js';
import { type Row, rowsOfType, Unreadable } from './row.js';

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
