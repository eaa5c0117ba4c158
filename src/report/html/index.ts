import type { FormatOptions } from '../formats.js';
import type { Report } from '../types.js';

export const formatHtml: (report: Report, options: FormatOptions) => Promise<string> = () =>
  Promise.reject(new Error('HTML cannot be written yet.'));

export { pageData, pageFindings, pageGeometry } from './page-data.js';
export type * from './types.js';
