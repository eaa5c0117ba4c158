import { isXml, type ConvertTarget as Target, type Reader, type TargetOption } from '../../public/core.js';
import { formatConvertSummary, TARGET_FORMATS } from './convert/summary.js';
import { DesignFile } from './plugin/designs.js';

// Readers and writers are loaded on demand, so that checking a building does not wait for them.

export const XML_READER: Omit<Reader, 'subjects'> = {
  name: 'LandXML or OKSTRA',
  endings: ['.xml', '.landxml'],
  ruleset: 'alignment',
  recognises: isXml,
  read: async (bytes, file) => new DesignFile(file, (await import('./xml/read.js')).readXmlDesign(bytes, file)),
};

const METRES: Readonly<Record<string, number>> = { mm: 0.001, cm: 0.01, m: 1 };

const approximate: TargetOption = {
  value: 'length',
  description: 'allow the geometry to change by this much, such as 5mm',
  parse(text) {
    const [, size = '', unit = ''] = /^\s*(\d*[.,]?\d+)\s*(mm|cm|m)\s*$/.exec(text) ?? [];
    const metres = Number(size.replace(',', '.')) * METRES[unit];
    if (metres >= METRES.mm) return metres;
    throw new Error('give a length of at least 1 mm with its unit, such as 5mm or 2cm.');
  },
};

const ENDINGS: Partial<Record<string, string[]>> = { ifc4x3: ['.ifc'], landxml: ['.xml', '.landxml'] };

export const TARGETS = TARGET_FORMATS.map((to): Target => ({
  name: to,
  endings: ENDINGS[to],
  options: { approximate },
  async convert({ bytes, file }, options) {
    const { content, summary } = (await import('./convert/index.js')).convertDesign(bytes, file, { ...options, to });
    return { content, summary, text: formatConvertSummary(summary) };
  },
}));
