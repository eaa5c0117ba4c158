import type { FormatOptions } from '../formats.js';
import type { Report } from '../types.js';
import type { PageData, PageFindings, PageGeometry } from './types.js';

export async function pageData(report: Report, options: FormatOptions): Promise<PageData> {
  return { findings: pageFindings(report), geometry: await pageGeometry(report, options) };
}

export function pageFindings(report: Report): PageFindings {
  return { report };
}

export async function pageGeometry(report: Report, options: FormatOptions): Promise<PageGeometry> {
  const read = report.models.filter(({ file }) => options.datasets?.has(file));
  return { models: read.map(({ file }) => ({ file, elements: [], propertySets: [], storeys: [], alignments: [] })) };
}
