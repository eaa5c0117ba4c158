// Each use gives what must stay as the release gave it. The wording of shipped rules is free to improve, and left out.
import type { User } from './user.js';

const names = (elements) => elements.map(({ name }) => name).join(' + ');
const verdicts = (findings) =>
  findings.map((one) => [one.rule, one.severity, names(one.elements), one.baseline].filter(Boolean).join(' | ')).sort();

/** What a user's own rules said, word for word. */
const wordsOf = ({ models: [{ findings, rules }] }) =>
  [
    ...findings.map(({ rule, message }) => `${rule}: ${message}`),
    ...rules.flatMap(({ id, reasons }) => reasons.map((one) => `${id}: ${names(one.elements)}: ${one.reason}`)),
  ].filter((line) => /^(own|office)\//.test(line));

const prognoses = ({ models: [{ derived }] }) =>
  derived.roomPairs
    .map(({ label, airborne, impact }) => `${label}: R'w ${airborne?.RwApparent}, L'n,w ${impact?.LnwApparent ?? '-'}`)
    .sort();

function census(step: string) {
  const counts = {};
  for (const [, name] of step.matchAll(/^#\d+ ?= ?(\w+)/gm)) counts[name] = (counts[name] ?? 0) + 1;
  return counts;
}

/** The arguments that made each stored model from flats.ifc. */
export const ENRICHED = {
  'enriched-timber.ifczip': '-r enrich-timber',
  'enriched-boundaries.ifczip': '-r enrich-boundaries',
  'enriched-energy.ifczip': '-r enrich-energy --set tables=energy-estimates.yaml',
  'enriched-acoustics.ifczip': '-r enrich-acoustics --set catalogue=catalogue.yaml',
  'enriched-extension.ifczip': '-r enrich-acoustics --set catalogue=catalogue.yaml --set acousticForm=extension',
};

const enrichingAgain = (file: string) => (user: User) => {
  const { totals } = user.json(`enrich ${file} ${ENRICHED[file]} -o again.ifc`);
  const [before, after] = [census(user.read(file)), census(user.read('again.ifc'))];
  return {
    added: totals.added,
    classesThatGrew: Object.keys(after).filter((name) => after[name] > (before[name] ?? 0)),
  };
};

const marksIn = (file: string) => (user: User) => {
  const prognosis = (model: string) =>
    prognoses(user.json(`check ${model} -r acoustics --set catalogue=catalogue.csv`));
  user.write('measured.ifc', user.read(file).replace(/('VibrationReductionIndex'.*IFCREAL\()21\./g, '$135.'));
  return { withAnotherCatalogue: prognosis(file), withMeasuredPaths: prognosis('measured.ifc') };
};

export const USES: Record<string, (user: User) => unknown> = {
  'a project file runs with its waivers, baseline and outputs'(user) {
    const { status } = user.run('check');
    const { summary, notes, models } = JSON.parse(user.read('out.json'));
    return {
      status,
      baseline: summary.baseline,
      notes: notes.length,
      findings: verdicts(models[0].findings),
      fixed: verdicts(models[0].fixed),
      waived: models[0].waived.map(({ rule, elements, waiver }) => ({ rule, about: names(elements), ...waiver })),
      columns: user.read('out.csv').trim().split(/\r?\n/)[0].split(',').slice(0, 6),
    };
  },
  'the fingerprints that a code scanner has stored still fit'(user) {
    const { results } = JSON.parse(user.run('check house.ifc -r ifcrules.yaml -f sarif').stdout).runs[0];
    return results.map(({ ruleId, partialFingerprints }) => `${ruleId} ${partialFingerprints['ifcrules/v1']}`).sort();
  },
  'a report with derived results serves as a baseline, and can be formatted'(user) {
    user.write(
      'format.mjs',
      `import { readFileSync, writeFileSync } from 'node:fs';
       import { gunzipSync } from 'node:zlib';
       import { formatReport } from 'ifcrules';
       writeFileSync('report.json', gunzipSync(readFileSync('report.json.gz')));
       const report = JSON.parse(readFileSync('report.json', 'utf8'));
       for (const format of ['text', 'html', 'csv-utf8', 'junit', 'sarif'])
         writeFileSync('report.' + format, await formatReport(report, format, {}));
       console.log('done');`,
    );
    user.node('format.mjs');
    const { summary } = user.json(
      'check flats.ifc -r acoustics-de --set catalogue=catalogue.yaml --baseline report.json',
    );
    const shown = (format: string, ...parts: string[]) =>
      parts.filter((part) => user.read(`report.${format}`).includes(part));
    return {
      baseline: summary.baseline,
      text: shown('text', 'acoustics-de/airborne', 'Xv2-13-4', '129.6 m', 'Limiting path'),
      others: ['html', 'csv-utf8', 'junit', 'sarif'].filter((format) => user.read(`report.${format}`).length > 500),
    };
  },
  'a catalogue in YAML gives its prognosis': (user) =>
    prognoses(user.json('check flats.ifc -r acoustics --set catalogue=catalogue.yaml')),
  'a catalogue in CSV gives its prognosis, in a ruleset that adapts a shipped one'(user) {
    const report = user.json('check flats.ifc -r acoustic-office.yaml');
    return { prognoses: prognoses(report), findings: verdicts(report.models[0].findings) };
  },
  'energy tables in YAML and CSV give their values'(user) {
    const { changes } = user.json(
      'enrich flats.ifc -r enrich-energy --set tables=energy.yaml,energy-rooms.csv --dry-run',
    );
    const values = changes.filter(({ what }) => what.startsWith('property'));
    return [
      ...new Set(values.map(({ what, detail, isGuess }) => `${what} = ${detail}${isGuess ? ' (guess)' : ''}`)),
    ].sort();
  },
  'a translation file words texts, phrases and reasons'(user) {
    const report = user.json('check house.ifc -r french.yaml -r office.yaml --plugin ./plugin.mjs --lang fr');
    const { stdout } = user.run('check house.ifc -r french.yaml --lang fr');
    return {
      // Either decimal sign is French enough.
      words: wordsOf(report).map((line) => line.replace(/(\d),(\d)/g, '$1.$2')),
      description: report.models[0].rules.find(({ id }) => id === 'own/fire-rating').description,
      text: ['Correction:', ' erreurs'].filter((phrase) => stdout.includes(phrase)),
    };
  },
  'a plugin gives subjects, facts, operators, actions, settings and derived results'(user) {
    const report = user.json('check house.ifc -r office.yaml --plugin ./plugin.mjs');
    const [{ rules, findings, derived }] = report.models;
    return {
      words: wordsOf(report),
      rules: rules.map(({ id, status, checked, notEvaluated }) => `${id} ${status} ${checked} ${notEvaluated}`),
      data: findings.find(({ rule }) => rule === 'office/cost').data,
      derived: derived.office,
    };
  },
  'a program gets its answers from the library': (user) => JSON.parse(user.node('script.mjs').stdout),
  ...Object.fromEntries(Object.keys(ENRICHED).map((file) => [`${file} gains nothing twice`, enrichingAgain(file)])),
  'acoustic marks tell records from measured values': marksIn('enriched-acoustics.ifczip'),
  'acoustic marks do so in the extension form too': marksIn('enriched-extension.ifczip'),
  'the marks of estimates and guesses are read': (user) =>
    verdicts(user.json('check enriched-energy.ifczip -r marks.yaml').models[0].findings),
};
