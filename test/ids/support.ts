import { check } from '../../src/api/check.js';
import { convertIds } from '../../src/domains/ids/convert.js';

const escaped = (text) => String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

/** Text is a simple value; an object holds the parts of a restriction, such as `{ pattern: ['a', 'b'] }`. */
function part(name, value) {
  if (value === undefined) return '';
  if (typeof value === 'string') return `<${name}><simpleValue>${escaped(value)}</simpleValue></${name}>`;
  const limits = Object.entries(value).flatMap(([kind, all]) =>
    [all].flat().map((one) => `<xs:${kind} value="${escaped(one)}"/>`),
  );
  return `<${name}><xs:restriction base="xs:string">${limits.join('')}</xs:restriction></${name}>`;
}

export const entity = (name, predefinedType?) =>
  `<entity>${part('name', name)}${part('predefinedType', predefinedType)}</entity>`;
export const attribute = (name, value?) => `<attribute>${part('name', name)}${part('value', value)}</attribute>`;
export const material = (value?) => `<material>${part('value', value)}</material>`;
export const classification = (system, value?) =>
  `<classification>${part('value', value)}${part('system', system)}</classification>`;
export const partOf = (name, relation?, predefinedType?) =>
  `<partOf${relation ? ` relation="${relation}"` : ''}>${entity(name, predefinedType)}</partOf>`;
export const property = (set, name, dataType?, value?) =>
  `<property${dataType ? ` dataType="${dataType}"` : ''}>` +
  `${part('propertySet', set)}${part('baseName', name)}${part('value', value)}</property>`;

export const withAttributes = (facet, attributes) => facet.replace(/^<\w+/, (tag) => `${tag} ${attributes}`);
export const optional = (facet) => withAttributes(facet, 'cardinality="optional"');
export const prohibited = (facet) => withAttributes(facet, 'cardinality="prohibited"');

/** Alone in `idsOf`, it starts on line 5, with its applicability on line 6 and its requirements on line 7. */
export const specification = (applies, requires = '', occurs = 'maxOccurs="unbounded"') =>
  `<specification name="Sample" ifcVersion="IFC4">
<applicability ${occurs}>${applies}</applicability>
<requirements>${requires}</requirements>
</specification>`;

export const idsOf = (...specifications) => `<?xml version="1.0" encoding="UTF-8"?>
<ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
<info><title>Client</title></info>
<specifications>
${specifications.join('\n')}
</specifications>
</ids>
`;

export const modelOf = (data, schema = 'IFC4') => ({
  file: 'model.ifc',
  content: `ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
FILE_SCHEMA(('${schema}'));ENDSEC;DATA;\n${data}\nENDSEC;END-ISO-10303-21;`,
});

/** The report of a model, directly and after conversion to YAML. */
export async function reportsOf(ids, model) {
  const direct = { text: ids, file: 'client.ids' };
  const rulesets = [direct, { text: convertIds(direct).content, file: 'client.yaml' }];
  return Promise.all(rulesets.map(async (ruleset) => (await check([model], { rulesets: [ruleset] })).models[0]));
}
