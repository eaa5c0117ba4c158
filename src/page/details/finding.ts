import { junctionLineOf } from '../../report/finding-geometry.js';
import type { Finding } from '../../report/types.js';
import { sectionSketch } from '../charts/section.js';
import type { Page } from '../contract.js';
import { div, facts, html, span, type Child } from '../dom.js';
import { icon, statusTag } from '../marks.js';
import type { Entry } from '../model-view.js';
import { decimal, dotted, say, significant, stationText } from '../words.js';
import { alignmentDrawings } from './alignment.js';
import { elementLinks, heading, section } from './parts.js';
import { prognosisOf } from './room-pair.js';

function measuresOf({ data }: Finding): [string, Child][] {
  const measure = (value: unknown, write: (value: number) => string): Child =>
    typeof value === 'number' && write(value);
  // A rule's own data may use these names with other units.
  const { volume, depth, area } = Array.isArray(data.surfaces) ? data : ({} as Finding['data']);
  return [
    [say('Volume'), measure(volume, (value) => `${significant(value)} m³`)],
    [say('Depth'), measure(depth, (value) => `${significant(value * 1000)} mm`)],
    [say('Area'), measure(area, (value) => `${significant(value)} m²`)],
    [say('Station'), 'alignment' in data && measure(data.station, (value) => stationText(value, 3))],
  ];
}

export function waiverText({ finding: { waiver } }: Entry): string | undefined {
  return waiver && dotted(waiver.reason, waiver.by, waiver.until && say('until {date}', { date: waiver.until }));
}

export function findingDetails(entry: Entry, page: Page): Child {
  const { view } = page;
  const { finding } = entry;
  const { subject, message } = view.wordingOf(finding);
  const rule = view.rules.get(finding.rule);
  const [pair, alignment, line] = [view.roomPairOf(finding), view.alignmentOf(finding), junctionLineOf(finding)];
  const junction = line && view.junctions.find(({ start, end }) => String([start, end]) === String(line));
  const elements = view.elementsOf(entry);
  const place = finding.line !== undefined && say('line {line}', { line: String(finding.line) });
  return [
    heading(
      [icon(finding.severity), html('span', {}, `${subject}: `, span('message', message), ' ', statusTag(entry))],
      dotted(finding.rule, place),
    ),
    alignment && alignmentDrawings(alignment, view, page, entry),
    pair && prognosisOf(pair),
    div(
      'columns',
      facts([
        [say('What to do'), finding.fix],
        [say('Waived'), waiverText(entry)],
        [say('Requirement'), rule?.description],
        [say('Source'), rule?.refs.join(', ')],
        ...measuresOf(finding),
        [say('Length'), junction && `${decimal(junction.length, 2)} m`],
        [say('Section'), junction?.elements[0].section && sectionSketch(junction, true)],
      ]),
      elements.length > 0 && section(say('Elements'), elementLinks(elements, page)),
    ),
  ];
}
