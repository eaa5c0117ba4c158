import type { Severity } from '../../engine/index.js';
import { filesIn } from './attribution.js';
import { entriesOf, failsUnevaluated, plain, statement, waiverText, type Entry } from './entries.js';
import { fingerprinter } from './fingerprint.js';
import { jsonText } from './json.js';
import type { FailOn, ModelReport, Report } from './types.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const LEVELS: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', info: 'note' };
const BASELINE_STATES = { new: 'new', remaining: 'unchanged' } as const;
const ARCHIVE = /\.(ifczip|zip|gz)$/i;
const MOST_ELEMENTS = 100;

/** SARIF 2.1.0: one run, with a result for each finding and a notification for whatever got no verdict. */
export function formatSarif({ tool, summary, models, rulesets }: Report): string {
  const rules = [...new Map(models.flatMap((model) => model.rules.map((rule) => [rule.id, rule]))).values()];
  const ruleIndexes = new Map(rules.map(({ id }, index) => [id, index]));
  const uris = new Set(models.flatMap(({ file, files }) => files ?? file).map(uriOf));
  const hasWaivers = models.some(({ waived }) => waived?.length);
  const results = models.flatMap((model) => {
    const fingerprintOf = fingerprinter();
    return entriesOf(model, summary.failOn).map((entry) => ({
      ruleId: entry.finding.rule,
      ruleIndex: ruleIndexes.get(entry.finding.rule),
      ...resultOf(entry, model),
      // Where a run says that some results are suppressed or new, SARIF wants it said of each.
      suppressions: hasWaivers ? suppressionsOf(entry) : undefined,
      baselineState: summary.baseline ? baselineStateOf(entry) : undefined,
      partialFingerprints: { 'ifcrules/v1': fingerprintOf(entry.finding) },
    }));
  });
  const driver = {
    ...tool,
    rules: rules.map(({ id, ruleset, description, severity, refs }) => ({
      id,
      shortDescription: messageOf(description || id),
      defaultConfiguration: { level: LEVELS[severity] },
      properties: { tags: [...new Set([ruleset, ...refs])] },
    })),
  };
  const invocation = {
    executionSuccessful: summary.exitCode !== 2,
    exitCode: summary.exitCode,
    toolExecutionNotifications: models.flatMap((model) => notificationsOf(model, summary.failOn)),
  };
  const run = {
    tool: { driver },
    invocations: [invocation],
    artifacts: [...uris].map((uri) => ({ location: { uri }, roles: ['analysisTarget'] })),
    results,
    properties: { rulesets, summary },
  };
  return jsonText({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
}

/** A relative path stays relative, so that a server finds it in the repository. */
export function uriOf(file: string): string {
  const path = file.replace(/\p{Cs}/gu, '\ufffd').replaceAll('\\', '/');
  const encoded = (text: string): string => text.split('/').map(encodeURIComponent).join('/');
  if (/^[a-z]:\//i.test(path)) return `file:///${path.slice(0, 2)}${encoded(path.slice(2))}`;
  if (file.startsWith('\\\\')) return `file:${encoded(path)}`;
  return path.startsWith('/') ? `file://${encoded(path.replace(/^\/+/, '/'))}` : encoded(path.replace(/^(\.\/+)+/, ''));
}

/** SARIF reads braces as placeholders, and `[text](target)` as a link. */
function messageOf(...lines: string[]): { text: string } {
  const escaped = (line: string): string =>
    (line.includes('](') ? line.replace(/[\\[\]]/g, '\\$&') : line).replace(/[{}]/g, '$&$&');
  return { text: lines.map((line) => escaped(plain(line))).join('\n') };
}

function resultOf({ finding, state, fails }: Entry, model: ModelReport): object {
  const { severity, message, fix, elements, group } = finding;
  const file = filesIn(finding).at(0) ?? model.files?.[0] ?? model.file;
  // The line of a fixed finding is one of the earlier file, and an archive has no lines to point at.
  const line = state === 'fixed' ? undefined : finding.line;
  const isPacked = ARCHIVE.test(file);
  const logicalLocations = new Map(
    elements
      .slice(0, MOST_ELEMENTS)
      .map(({ id, globalId, type, name }) => [
        globalId ?? `#${id}`,
        { name: plain(name || type), fullyQualifiedName: plain(globalId ?? `#${id}`), kind: plain(type) },
      ]),
  );
  return {
    level: LEVELS[severity],
    message: messageOf(
      statement(message, elements) + (isPacked && line ? ` (line ${line} of the unpacked model)` : ''),
      ...(fix ? [`Fix: ${fix}`] : []),
    ),
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uriOf(file) },
          region: line && !isPacked ? { startLine: line } : undefined,
        },
        logicalLocations: elements.length > 0 ? [...logicalLocations.values()] : undefined,
      },
    ],
    properties: { failsRun: fails, line, group, storey: elements.at(0)?.storey },
  };
}

function suppressionsOf({ waiver }: Entry): object[] {
  return waiver ? [{ kind: 'external', status: 'accepted', justification: waiverText(waiver) }] : [];
}

function baselineStateOf({ finding, state }: Entry): string {
  return state === 'fixed' ? 'absent' : BASELINE_STATES[finding.baseline ?? (state === 'open' ? 'new' : 'remaining')];
}

function notificationsOf(model: ModelReport, failOn: FailOn): object[] {
  const locations = (model.files ?? [model.file]).map((file) => ({
    physicalLocation: { artifactLocation: { uri: uriOf(file) } },
  }));
  if (model.error !== undefined) return [{ level: 'error', message: messageOf(model.error), locations }];
  return model.rules.flatMap((rule) =>
    rule.reasons.map(({ reason, count, elements }) => ({
      level: failsUnevaluated(rule, failOn) ? 'error' : 'warning',
      message: messageOf(statement(`${rule.id} was not evaluated: ${reason}`, elements)),
      associatedRule: { id: rule.id },
      locations,
      properties: { count },
    })),
  );
}
