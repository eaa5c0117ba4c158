import type { Dataset } from '../ifc/dataset.js';
import type { Format } from './handlers.js';
import { formatJson } from './json.js';
import type { Plugin } from './plugin.js';
import { formatText } from './text.js';

export interface FormatOptions {
  /** Use terminal colours. */
  readonly colour?: boolean;
  /** List every finding, where the format would shorten. */
  readonly all?: boolean;
  /** What the rules ran on, by the `file` of each model's report. Formats with `needsModels` get it. */
  readonly datasets?: ReadonlyMap<string, Dataset>;
  /** Whether a page gets a 3D view. By default it does where a rule needed shapes. */
  readonly view3d?: boolean;
  /** The plugins whose sections it shows. The library adds the built-in ones. */
  readonly plugins?: readonly Plugin[];
}

/** The formats that belong to no domain. */
export const FORMATS: readonly Format[] = [
  {
    name: 'html',
    label: 'Web page',
    description: 'This view as one file that can be mailed.',
    endings: ['.html', '.htm'],
    needsModels: true,
    write: async (report, options) => (await import('./html/index.js')).formatHtml(report, options),
  },
  { name: 'text', label: 'Text', description: 'As the command line prints it.', endings: ['.txt'], write: formatText },
  {
    name: 'json',
    label: 'JSON',
    description: 'For scripts, and as a baseline.',
    endings: ['.json'],
    write: formatJson,
  },
  bcf('bcf', '2.1', 'A topic with a picture for each group of findings.'),
  bcf('bcf-3', '3.0', 'The same topics, in the newer edition of the format.'),
  {
    name: 'sarif',
    label: 'SARIF',
    description: 'For code scanning.',
    endings: ['.sarif', '.sarif.json'],
    write: async (report) => (await import('./sarif.js')).formatSarif(report),
  },
  {
    name: 'junit',
    label: 'JUnit',
    description: 'For build servers.',
    endings: ['.junit.xml'],
    write: async (report, options) => (await import('./junit.js')).formatJunit(report, options),
  },
  {
    name: 'csv',
    label: 'Table',
    description: 'One row for each finding, for Excel.',
    endings: ['.csv'],
    piped: 'csv-utf8',
    write: async (report) => (await import('./csv.js')).formatCsv(report),
  },
  {
    name: 'csv-utf8',
    label: 'Plain CSV',
    description: 'For programs other than Excel.',
    endings: ['.csv'],
    write: async (report) => (await import('./csv.js')).formatCsvUtf8(report),
  },
];

function bcf(name: string, version: '2.1' | '3.0', description: string): Format {
  const write: Format['write'] = async (report, options) =>
    (await import('./bcf/index.js')).formatBcf(report, options, version);
  const endings = ['.bcf', '.bcfzip'];
  return { name, label: `BCF ${version}`, description, endings, needsModels: true, isBinary: true, write };
}
