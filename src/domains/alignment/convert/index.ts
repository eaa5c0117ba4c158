import { formatNumber, inEnglish, ModelError } from '../../../public/core.js';
import { lengthOf, positionAt, stationAt } from '../geometry/index.js';
import { IFC4X1_WRITER } from '../ifc/write-4x1.js';
import { IFC4X3_WRITER } from '../ifc/write-4x3.js';
import { LANDXML_WRITER } from '../landxml/write.js';
import type { Alignment, Design, Profile, Writer } from '../model.js';
import { OKSTRA_1_WRITER, OKSTRA_2_WRITER } from '../okstra/write.js';
import { fit, inMapCoordinates } from './fit.js';
import { readDesign } from './read.js';
import type { Conversion, ConvertOptions, ConvertSummary, TargetFormat } from './summary.js';

const WRITERS: Readonly<Record<TargetFormat, Writer>> = {
  ifc4x3: IFC4X3_WRITER,
  ifc4x1: IFC4X1_WRITER,
  landxml: LANDXML_WRITER,
  'okstra-1': OKSTRA_1_WRITER,
  'okstra-2': OKSTRA_2_WRITER,
};

/** Files round their numbers, so less than this is no change of geometry. */
const UNCHANGED = 0.001;

/** Between joints, the gap between two curves changes too slowly to need closer samples. In metres. */
const SPACING = 10;

/** Converts alignments and terrain. Throws a ModelError if the file cannot be read, or its geometry would change. */
export function convertDesign(bytes: Buffer, file: string, { to, approximate }: ConvertOptions): Conversion {
  const original = readDesign(bytes, file);
  if (original.alignments.length + original.terrains.length === 0) {
    const causes = original.defects
      .map(({ message }) => ` (${inEnglish(message)})`)
      .slice(0, 1)
      .join('');
    throw new ModelError('empty', file, `it has no alignment and no terrain to convert${causes}.`);
  }
  refuseWhatCannotBeWhole(original, file, to);
  const writer = WRITERS[to];
  const tolerance = approximate ?? UNCHANGED;
  const { design, losses, approximations } = fit(original, writer.capacity, tolerance);
  if (approximate === undefined && approximations.length > 0) {
    throw new ModelError(
      'would-change',
      file,
      `${to} cannot hold its curves: ${listed(approximations)}. To allow that, give the largest error, as in --approximate 5mm.`,
    );
  }

  // What counts is what a reader gets, so the alignments are written, read back and measured.
  const axesOnly = design.alignments.length > 0 ? writer.write({ ...design, terrains: [] }) : undefined;
  const alignments = axesOnly ? measured(original, readDesign(Buffer.from(axesOnly.content), file), writer) : [];
  const worst = alignments.toSorted((a, b) => b.deviation - a.deviation).at(0);
  if (worst && worst.deviation > Math.max(tolerance, UNCHANGED)) throw tooFar(file, to, worst);

  const written = axesOnly && design.terrains.length === 0 ? axesOnly : writeWhole(writer, design, file, to);
  return {
    content: written.content,
    summary: {
      version: 1,
      file,
      from: original.format,
      to,
      alignments,
      terrains: design.terrains.map(({ name, points, triangles }) => ({
        name,
        points: points.length / 3,
        triangles: triangles.length / 3,
      })),
      losses: [...losses, ...written.losses],
      approximations,
      defects: original.defects.map(({ message, line }) => ({ message: inEnglish(message), line })),
      notes: original.notes,
    },
  };
}

function refuseWhatCannotBeWhole({ defects, terrains }: Design, file: string, to: TargetFormat): void {
  const unread = defects.find(({ kind, alignment }) => kind === 'unreadable' && alignment !== undefined);
  if (unread) {
    throw new ModelError(
      'would-change',
      file,
      `${inEnglish(unread.message)}. The result would lack that part; correct it, or export it in another form.`,
      unread.line,
    );
  }
  const triangles = terrains.reduce((sum, terrain) => sum + terrain.triangles.length / 3, 0);
  if (triangles > (WRITERS[to].capacity.mostTriangles ?? Infinity)) throw tooLarge(file, to);
}

const tooLarge = (file: string, to: string): ModelError =>
  new ModelError('too-large', file, `its terrain is too large for one ${to} file. Thin it out or cut it into tiles.`);

const listed = (phrases: readonly string[]): string =>
  phrases.slice(0, 3).join('; ') + (phrases.length > 3 ? `; and ${phrases.length - 3} more` : '');

function measured(original: Design, readBack: Design, { capacity }: Writer): ConvertSummary['alignments'] {
  const after = inMapCoordinates(readBack).alignments;
  return inMapCoordinates(original).alignments.map((alignment, index) => {
    const kept = {
      ...alignment,
      profiles: capacity.severalProfiles ? alignment.profiles : alignment.profiles.slice(0, 1),
    };
    const other = after.at(index);
    const { size, distance, part } = other
      ? deviationBetween(kept, other, SPACING)
      : { size: Infinity, distance: 0, part: 'plan' as const };
    return {
      name: alignment.name,
      length: lengthOf(alignment),
      deviation: size,
      part,
      station: stationAt(alignment, distance),
    };
  });
}

function tooFar(
  file: string,
  to: string,
  { name, part, deviation, station }: ConvertSummary['alignments'][number],
): ModelError {
  const where = `the ${part} of "${name}"`;
  const advice = 'Run "ifcrules check -r alignment" on it to find the cause';
  const millimetres = Math.ceil(deviation * 1000);
  const explanation = Number.isFinite(deviation)
    ? `in ${to}, ${where} would move by ${formatNumber(deviation * 1000)} mm at station ${station.toFixed(0)}. ${advice}, or allow it with --approximate ${millimetres}mm.`
    : `${to} cannot hold ${where} at station ${station.toFixed(0)}. ${advice}.`;
  return new ModelError('would-change', file, explanation);
}

function writeWhole(writer: Writer, design: Design, file: string, to: string): ReturnType<Writer['write']> {
  try {
    return writer.write(design);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw tooLarge(file, to);
  }
}

/** How far two alignments lie apart at most, in m, and at which distance along the first. */
export interface Deviation {
  readonly size: number;
  readonly distance: number;
  readonly part: 'plan' | 'profile';
}

/** Nearer than this to a joint or an end, rounding decides which segment a distance falls on. */
const EDGE = 1e-3;
const MOST_SAMPLES = 200_000;

function spanOf(profile: Profile | undefined): [number, number] {
  const [first, last] = [profile?.segments.at(0), profile?.segments.at(-1)];
  return first && last ? [first.start, last.start + last.length] : [0, 0];
}

/** Compares plan and profiles at every step and on both sides of each joint. A length or a height that only one has counts as a deviation. */
export function deviationBetween(a: Alignment, b: Alignment, spacing = 1): Deviation {
  const length = Math.min(lengthOf(a), lengthOf(b));
  let worst: Deviation = { size: Math.abs(lengthOf(a) - lengthOf(b)), distance: length, part: 'plan' };
  const note = (size: number, distance: number, part: Deviation['part']): void => {
    if (!(size <= worst.size)) worst = { size: Number.isNaN(size) ? Infinity : size, distance, part };
  };
  const sample = (
    [from, to]: [number, number],
    joints: readonly number[],
    compare: (distance: number) => void,
  ): void => {
    const step = Math.max(spacing, (to - from) / MOST_SAMPLES);
    for (let distance = from + EDGE; distance < to - EDGE; distance += step) compare(distance);
    for (const distance of [to, ...joints].flatMap((joint) => [joint - EDGE, joint + EDGE])) {
      if (distance > from && distance < to) compare(distance);
    }
  };
  let reach = 0;
  sample(
    [0, length],
    a.plan.map((segment) => (reach += segment.length)),
    (distance) => {
      const [[ax, ay], [bx, by]] = [positionAt(a, distance).point, positionAt(b, distance).point];
      note(Math.hypot(ax - bx, ay - by), distance, 'plan');
    },
  );
  for (const [index, profile] of a.profiles.entries()) {
    const other = b.profiles.at(index) ?? { segments: [] };
    const [from, to] = spanOf(profile);
    sample(
      [Math.max(from, 0), Math.min(to, length)],
      profile.segments.flatMap(({ start, length }) => [start, start + length / 2]),
      (distance) => {
        const height = positionAt(a, distance, profile).height;
        if (height !== undefined)
          note(Math.abs(height - (positionAt(b, distance, other).height ?? NaN)), distance, 'profile');
      },
    );
  }
  return worst;
}
