import { basename } from 'node:path';
import { groupBy } from '../../../engine/index.js';
import { elementsText, plain, statement, waiverText, type Entry } from '../entries.js';
import { shortened } from '../terminal.js';
import type { ModelReport } from '../types.js';
import type { Words } from '../words.js';
import type { Topic } from './topics.js';

const MOST_LINES = 25;
const LONGEST = { message: 90, group: 60, line: 600 };

export interface Wording {
  readonly title: string;
  readonly description: string;
}

export function wordingOf(topic: Topic, model: ModelReport, words: Words): Wording {
  const [title, lines] =
    model.error !== undefined
      ? [words.say('{file} could not be read', { file: basename(model.file) }), [model.error]]
      : topic.entries.length > 0
        ? aboutFindings(topic.entries, model, words)
        : aboutUnevaluated(topic, words);
  const part = topic.part ? ` ${topic.part.join('/')}` : '';
  return {
    title: plain(title + part),
    description: lines.map((line) => plain(shortened(line, LONGEST.line))).join('\n'),
  };
}

const listed = (lines: string[]): string[] => [
  ...lines.slice(0, MOST_LINES).map((line) => `- ${line}`),
  ...(lines.length > MOST_LINES ? [`- … (+${lines.length - MOST_LINES})`] : []),
];

function aboutFindings(entries: readonly Entry[], model: ModelReport, words: Words): [string, string[]] {
  const findings = entries.map(({ finding }) => finding);
  const [{ rule, message, group }] = findings;
  const description = model.rules.find(({ id }) => id === rule)?.description;
  const isUniform = findings.every((finding) => finding.message === message);
  const storeys = [...groupBy(findings, ({ elements }) => elements.at(0)?.storey).keys()];
  const isByStorey = findings.some(({ elements }) =>
    elements.some(({ storey }) => storey && (storey === group || group?.includes(`"${storey}"`))),
  );
  const about = [group, storeys.length === 1 && !isByStorey && storeys[0]].filter(Boolean).join(', ');
  const title = [
    about && `${shortened(about, LONGEST.group)}: `,
    shortened(message, LONGEST.message),
    findings.length === 1 ? '' : isUniform ? ` (${findings.length}×)` : ` (+${findings.length - 1})`,
    ` [${rule}]`,
  ];
  const lines = entries.map(({ finding, state, waiver }) => {
    const standing = state === 'open' ? finding.baseline : state;
    return [
      standing ? `(${words.say(standing)}${waiver ? `: ${waiverText(waiver)}` : ''}) ` : '',
      isUniform ? elementsText(finding.elements) : statement(finding.message, finding.elements),
      finding.line && state !== 'fixed'
        ? `${finding.elements.length > 0 ? ',' : ''} ${words.say('line {line}', { line: finding.line })}`
        : '',
    ].join('');
  });
  const fixes = [...new Set(findings.flatMap(({ fix }) => fix ?? []))].slice(0, 3);
  return [
    title.join(''),
    [
      ...(isUniform ? [message] : []),
      ...fixes.map((fix) => `${words.say('Fix')}: ${fix}`),
      `${words.say('Rule')} ${rule}${description ? `: ${description}` : ''}`,
      ...listed(lines.map((line) => line.trim()).filter(Boolean)),
    ],
  ];
}

function aboutUnevaluated({ unevaluated: rules }: Topic, words: Words): [string, string[]] {
  const reasons = rules.flatMap(({ id, reasons }) => reasons.map((reason) => ({ id, ...reason })));
  const lines = [...groupBy(reasons, ({ reason }) => reason)].flatMap(([reason, alike]) => [
    reason,
    ...alike.map(({ id, elements }) => `- ${statement(id, elements)}`),
  ]);
  const shown = rules.length > 1 || lines.length <= 2 * MOST_LINES ? lines : [...lines.slice(0, 2 * MOST_LINES), '…'];
  return [
    `${words.say('Not evaluated')}: ${rules.length > 1 ? words.counted(rules.length, '{count} rule') : rules[0].id}`,
    shown,
  ];
}
