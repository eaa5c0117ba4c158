import { quantity } from '../../report/section/parts.js';
import type { Finding } from '../../report/types.js';
import type { Page } from '../contract.js';
import { div, facts, html, span, type Child } from '../dom.js';
import { icon, statusTag } from '../marks.js';
import type { Entry } from '../model-view.js';
import { blocksOf, settingOf } from '../section/blocks.js';
import { dotted, say, words } from '../words.js';
import { elementLinks, heading, section } from './parts.js';

function measuresOf({ data }: Finding): [string, Child][] {
  const measure = (value: unknown, unit: string): Child => typeof value === 'number' && words(quantity(value, unit));
  // A rule's own data may use these names with other units.
  const { volume, depth, area } = Array.isArray(data.surfaces) ? data : ({} as Finding['data']);
  return [
    [say('Volume'), measure(volume, 'm3')],
    [say('Depth'), measure(depth, 'mm')],
    [say('Area'), measure(area, 'm2')],
  ];
}

export function waiverText({ finding: { waiver } }: Entry): string | undefined {
  return waiver && dotted(waiver.reason, waiver.by, waiver.until && say('until {day}', { day: waiver.until }));
}

export function findingDetails(entry: Entry, page: Page): Child {
  const { view } = page;
  const { finding } = entry;
  const { subject, message } = view.wordingOf(finding);
  const rule = view.rules.get(finding.rule);
  const { item, tie } = view.tieOf(finding) ?? {};
  const elements = view.elementsOf(entry);
  const place = finding.line !== undefined && say('line {line}', { line: String(finding.line) });
  return [
    heading(
      [icon(finding.severity), html('span', {}, `${subject}: `, span('message', message), ' ', statusTag(entry))],
      dotted(view.ruleOf(finding), place),
    ),
    item && div('stack', blocksOf(item.row.details, settingOf(page, view, tie))),
    div(
      'columns',
      facts([
        [say('What to do'), finding.fix],
        [say('Waived'), waiverText(entry)],
        [say('Requirement'), rule?.description],
        [say('Source'), rule?.refs.join(', ')],
        ...measuresOf(finding),
        ...(tie?.facts ?? []),
      ]),
      elements.length > 0 && section(say('Elements'), elementLinks(elements, page)),
    ),
  ];
}
