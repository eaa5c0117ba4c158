import { evidentEncoding, ModelError, numberInCell } from '../../../public/core.js';

const CHUNK = 1 << 20;
const LONGEST_LINE = 10_000;
const AXES = [
  /^(?:x|e|east(?:ing)?|ost(?:wert)?|rechts(?:wert)?|rw)$/,
  /^(?:y|n|north(?:ing)?|nord(?:wert)?|hoch(?:wert)?|hw)$/,
  /^(?:z|h|height|elev(?:ation)?|h(?:oe|.)he)$/,
];
const HEADING = 'Put a heading such as "point;easting;northing;height" above the columns.';

/** Commas separate the fields only where nothing else does; otherwise they are decimal commas. */
function fieldsIn(written: string): string[] {
  // Where quotes protect commas, the commas outside them separate.
  if (/",|,"/.test(written) && !/[;\t]/.test(written))
    return written.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((field) => field.replaceAll('"', '').trim());
  const line = written.replaceAll('"', '');
  if (line.includes(';')) return line.split(/\s*;\s*/);
  // A blank inside a number must not part it where tabs or commas part the fields.
  if (/\t.*\t/.test(line) && /\d \d{3}(?!\d)/.test(line)) return line.split(/ *\t\s*/);
  const apart = line.split(/,?\s+/);
  return (apart.length < 3 && line.includes(',')) || /\.\d*,\S|\S,[a-z]/i.test(line) ? line.split(/\s*,\s*/) : apart;
}

/** In chunks, because a large file exceeds the longest string. */
function* linesIn(bytes: Buffer): Generator<string> {
  const decoder = new TextDecoder(evidentEncoding(bytes) ?? 'utf-8');
  let rest = '';
  for (let at = 0; at < bytes.length; at += CHUNK) {
    const lines = (rest + decoder.decode(bytes.subarray(at, at + CHUNK), { stream: true })).split(/\r\n|\r(?!$)|\n/);
    rest = (lines.pop() ?? '').slice(-LONGEST_LINE - 1);
    yield* lines;
  }
  yield rest;
}

/** A spreadsheet's error, such as #REF!, is no remark. */
const isBlank = (line: string): boolean => /^(?:#(?![A-Z/0]+[!?]|N\/?[AV]\b)|\/\/|[;,"\s]*$)/.test(line);
const numberCount = (fields: readonly string[]): number =>
  fields.filter((field) => numberInCell(field) !== undefined).length;

export function isXyz(bytes: Buffer): boolean {
  const lines = [...linesIn(bytes.subarray(0, 4096))].map((line) => line.trim()).filter((line) => !isBlank(line));
  if (/^[{[]/.test(lines[0] ?? '') || lines.some((line) => /ISO-10303|\0/i.test(line))) return false;
  return lines.slice(0, 20).some((line) => numberCount(fieldsIn(line)) >= 3);
}

/** The places of easting, northing and height, if a heading names all three. */
function columnsIn(heading: string, fail: (cause: string) => never): number[] | undefined {
  const titles = fieldsIn(heading.replace(/^[#/\s]+|\s*[([][^)\]]*[)\]]/g, '').toLowerCase());
  const columns = AXES.map((axis) => titles.findIndex((title) => axis.test(title)));
  if (columns.includes(-1)) return undefined;
  if (titles[columns[0]] === 'x' && columns[1] < columns[0])
    fail(`y comes before x, and surveyors mean the easting by it. ${HEADING}`);
  return columns;
}

/** Easting, northing and height on each line, in this order unless a heading gives another. */
export function readXyz(bytes: Buffer, file: string): Float64Array {
  let points = new Float64Array(3 * 1024);
  let [size, number] = [0, 0];
  let columns: number[] | undefined;
  let looksNumbered = true;
  const fail = (cause: string): never => {
    throw new ModelError('unreadable', file, cause, number);
  };
  for (const written of linesIn(bytes)) {
    number++;
    if (written.length > LONGEST_LINE)
      fail(`this line is longer than ${LONGEST_LINE} characters. Put each point on its own.`);
    const line = written.trim();
    if (size === 0) columns = columnsIn(line, fail) ?? columns;
    if (isBlank(line)) continue;
    const fields = fieldsIn(line);
    const point = (columns ?? [0, 1, 2]).map((column) => numberInCell(fields[column] ?? '') ?? NaN);
    if (point.some(Number.isNaN)) {
      const isTitle = size === 0 && numberCount(fields) < (columns ? 1 : Math.max(2, fields.length / 2));
      if (isTitle) continue;
      fail(`this line does not ${columns ? 'have' : 'begin with'} easting, northing and height. Correct or remove it.`);
    }
    looksNumbered &&= !columns && /^\d+$/.test(fields[0]) && numberCount(fields) > 3 && !(point[0] <= points[size - 3]);
    if (size === points.length) {
      const larger = new Float64Array(2 * size);
      larger.set(points);
      points = larger;
    }
    points.set(point, size);
    size += 3;
  }
  if (looksNumbered && size > 3)
    throw new ModelError('unreadable', file, `the first column seems to number the points. ${HEADING}`);
  return points.subarray(0, size);
}
