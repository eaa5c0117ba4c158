import type { Dataset } from '../ifc/dataset.js';
import { formatCatalogue, formatCatalogueCsv } from './catalogue-template.js';
import { formatGedXml } from './ged-xml.js';
import { formatJson } from './json.js';
import { formatObj } from './obj.js';
import type { Plugin } from './plugin.js';
import { formatText } from './text.js';
import type { Report } from './types.js';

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

export interface Format {
  /** File endings that choose this format. The longest that fits decides. */
  readonly endings: readonly string[];
  /** It draws, so the models must be kept until it is written. */
  readonly needsModels?: boolean;
  /** A terminal cannot show it. */
  readonly isBinary?: boolean;
  /** The format that stands in for it on standard output. */
  readonly piped?: string;
  write(report: Report, options: FormatOptions): string | Uint8Array | Promise<string | Uint8Array>;
}

export const FORMATS: ReadonlyMap<string, Format> = new Map<string, Format>([
  [
    'html',
    {
      endings: ['.html', '.htm'],
      needsModels: true,
      write: async (report, options) => (await import('./html/index.js')).formatHtml(report, options),
    },
  ],
  ['text', { endings: ['.txt'], write: formatText }],
  ['json', { endings: ['.json'], write: formatJson }],
  [
    'bcf',
    {
      endings: ['.bcf', '.bcfzip'],
      needsModels: true,
      isBinary: true,
      write: async (report, options) => (await import('./bcf/index.js')).formatBcf(report, options),
    },
  ],
  [
    'bcf-3',
    {
      endings: [],
      needsModels: true,
      isBinary: true,
      write: async (report, options) => (await import('./bcf/index.js')).formatBcf(report, options, '3.0'),
    },
  ],
  [
    'sarif',
    { endings: ['.sarif', '.sarif.json'], write: async (report) => (await import('./sarif.js')).formatSarif(report) },
  ],
  [
    'junit',
    {
      endings: ['.junit.xml'],
      write: async (report, options) => (await import('./junit.js')).formatJunit(report, options),
    },
  ],
  [
    'csv',
    { endings: ['.csv'], piped: 'csv-utf8', write: async (report) => (await import('./csv.js')).formatCsv(report) },
  ],
  ['csv-utf8', { endings: [], write: async (report) => (await import('./csv.js')).formatCsvUtf8(report) }],
  ['ged-xml', { endings: ['.xml'], write: formatGedXml }],
  ['obj', { endings: ['.obj'], write: formatObj }],
  ['catalogue', { endings: ['.yaml', '.yml'], write: formatCatalogue }],
  ['catalogue-csv', { endings: ['.catalogue.csv'], write: formatCatalogueCsv }],
]);
