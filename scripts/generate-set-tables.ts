// Writes schemas/ifc/*-sets.json, the names, classes and types of buildingSMART's property and quantity sets:
// tsx scripts/generate-set-tables.ts [FOLDER]
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { packagePath } from '../engine/package-path.js';
import type { Instance } from '../src/ifc/instance.js';
import { parseModel } from '../src/ifc/model.js';
import { loadSchema } from '../src/ifc/schema/index.js';
import { SET_VERSIONS, type PropertyRow, type SetLevel, type SetVersion } from '../src/ifc/schema/standard-sets.js';
import { attributeValue } from '../src/ifc/view/index.js';

const SOURCES: Record<SetVersion, string> = {
  IFC2X3: 'psd-IFC2X3.zip',
  IFC4: 'psd-IFC4_ADD2_TC1.zip',
  IFC4X3: 'Pset_IFC4X3.ifc',
};

interface Definition {
  readonly name: string;
  readonly templateType?: string;
  readonly classes: string[];
  readonly properties: [name: string, row: PropertyRow][];
}

/** The text of one table, with a line for each set so that a new edition gives a readable diff. */
export function generateSetTable(version: SetVersion, folder: string): string {
  const source = SOURCES[version];
  const bytes = readFileSync(join(folder, source));
  const definitions = source.endsWith('.zip')
    ? Object.values(unzipSync(bytes)).map((xml) => fromXml(parseXml(strFromU8(xml))))
    : parseModel(bytes, source).ofClass('IfcPropertySetTemplate').map(fromTemplate);
  const schema = loadSchema(version);
  const forms: string[] = [];
  const placeOf = ([kind, written = '', values = []]: PropertyRow): number => {
    // The sources name a few types that the schema lacks. No value could have those.
    const dataType = schema.type(written)?.name;
    const form = JSON.stringify(values.length > 0 ? [kind, dataType ?? '', values] : [kind, dataType].filter(Boolean));
    return forms.includes(form) ? forms.indexOf(form) : forms.push(form) - 1;
  };
  const sets = definitions
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map(({ name, templateType = '', classes, properties }) => {
      const level: SetLevel = /TYPEDRIVENONLY/.test(templateType)
        ? 'type'
        : /OCCURRENCE|PERFORMANCE/.test(templateType)
          ? 'occurrence'
          : 'either';
      const places = Object.fromEntries(properties.map(([property, row]) => [property, placeOf(row)]));
      return `"${name}":${JSON.stringify([level, [...new Set(classes)], places])}`;
    });
  const credit = `Generated from ${source}, (c) buildingSMART International`;
  return `{\n"source":"${credit}",\n"forms":[\n${forms.join(',\n')}\n],\n"sets":{\n${sets.join(',\n')}\n}\n}\n`;
}

/** P_SINGLEVALUE is an IfcPropertySingleValue, and Q_AREA an IfcQuantityArea. */
function kindOf(code: string): string {
  const className = code.replace('P_', 'IfcProperty').replace('Q_', 'IfcQuantity');
  const kind = loadSchema('IFC4X3').entity(className)?.name;
  if (!kind) throw new Error(`Unsupported kind of property: ${code}`);
  return kind;
}

const classesIn = (list: string): string[] =>
  [...list.matchAll(/(Ifc\w+)(?:\/([^,]+))?/g)].map(([, name, type]) =>
    type ? `${name}/${type.trim().toUpperCase()}` : name,
  );

function fromTemplate(set: Instance): Definition {
  const rowOf = (property: Instance): PropertyRow => {
    if (property.isA('IfcComplexPropertyTemplate')) return ['IfcComplexProperty'];
    const code = property.enumeration('TemplateType') ?? '';
    const enumeration = property.one('Enumerators');
    const values = enumeration && (attributeValue(enumeration, 'EnumerationValues') as string[]);
    const isTyped = /SINGLE|LIST|BOUNDED/.test(code);
    return [kindOf(code), isTyped ? property.text('PrimaryMeasureType') : undefined, values];
  };
  return {
    name: set.text('Name') ?? '',
    templateType: set.enumeration('TemplateType'),
    classes: classesIn(set.text('ApplicableEntity') ?? ''),
    properties: set.many('HasPropertyTemplates').map((property) => [property.text('Name') ?? '', rowOf(property)]),
  };
}

interface Tag {
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly children: Tag[];
  text: string;
}

function parseXml(xml: string): Tag {
  const open: Tag[] = [{ name: '', attributes: {}, children: [], text: '' }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const tag = { name, attributes, children: [], text: '' };
    open[0].children.push(tag);
    open.unshift(tag);
  });
  parser.on('text', (text) => (open[0].text += text.trim()));
  parser.on('closetag', () => open.shift());
  parser.write(xml).close();
  return open[0].children[0];
}

const at = (tag: Tag, ...path: string[]): Tag[] =>
  path.reduce((tags, name) => tags.flatMap(({ children }) => children.filter((child) => child.name === name)), [tag]);
const textAt = (tag: Tag, name: string): string => at(tag, name)[0]?.text ?? '';

function fromXml(set: Tag): Definition {
  const rowOf = (property: Tag): PropertyRow => {
    const type = at(property, 'PropertyType')[0]?.children[0];
    if (!type) return property.name === 'QtoDef' ? [kindOf(textAt(property, 'QtoType'))] : [''];
    // IFC2X3 has a "simple property" for a time series, which can only be referred to.
    const kind = type.name === 'TypeSimpleProperty' ? 'IfcPropertyReferenceValue' : type.name.replace('Type', 'Ifc');
    const [dataType] = [...at(type, 'DataType'), ...at(type, 'ListValue', 'DataType')];
    const values = at(type, 'EnumList', 'EnumItem').map(({ text }) => text);
    return [kind, dataType?.attributes.type?.trim(), values];
  };
  // IFC2X3 gives the predefined type apart from the class.
  const narrowed = /^Ifc\w+\.PredefinedType="(\w+)"$/.exec(textAt(set, 'ApplicableTypeValue'))?.[1];
  const classes = classesIn(
    at(set, 'ApplicableClasses', 'ClassName')
      .map(({ text }) => text)
      .join(),
  );
  return {
    name: textAt(set, 'Name'),
    templateType: set.attributes.templatetype,
    classes: classes.map((name) => (narrowed ? `${name}/${narrowed.toUpperCase()}` : name)),
    properties: [...at(set, 'PropertyDefs', 'PropertyDef'), ...at(set, 'QtoDefs', 'QtoDef')].map((property) => [
      textAt(property, 'Name'),
      rowOf(property),
    ]),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const folder = process.argv[2] ?? packagePath('..', 'shared', 'corpus', 'psets');
  for (const version of SET_VERSIONS) {
    writeFileSync(packagePath('schemas', 'ifc', `${version}-sets.json`), generateSetTable(version, folder));
  }
}
