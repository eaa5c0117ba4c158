import { check } from '../../src/index.js';

export const guid = (number: number) => `'${String(number).padStart(22, '0')}'`;

export const stepFile = (lines: string, schema = 'IFC4') =>
  `ISO-10303-21;HEADER;FILE_SCHEMA(('${schema}'));ENDSEC;DATA;\n${lines}\nENDSEC;END-ISO-10303-21;`;

/** The report on the text of a model, from `buildingsmart` or from one rule given by its keys. */
export async function reportOn(content: string, keys?: string) {
  const rulesets = [keys ? { file: 'rule.yaml', text: `rules: [{ id: r, ${keys} }]` } : 'buildingsmart'];
  return (await check([{ file: 'house.ifc', content }], { rulesets })).models[0];
}

/** What a message makes of each subject. */
export async function shown(content: string, subject: string, message: string) {
  const { findings } = await reportOn(content, `find: ${subject}, message: "${message}"`);
  return findings.map((finding) => finding.message);
}
