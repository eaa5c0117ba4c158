import { IFC_XML, ModelError, openingOf, scan, type Visitor, type XmlElement } from '../../../public/core.js';
import { LandXmlReader } from '../landxml/read.js';
import type { Design } from '../model.js';
import { OkstraReader } from '../okstra/read.js';

const EXPORT = 'Export the model as IFC, or a road design as LandXML or OKSTRA.';

const namespacesOf = (root: XmlElement): string =>
  Object.entries(root.attributes)
    .flatMap(([name, value]) => (name.startsWith('xmlns') ? [value] : []))
    .join(' ');

/** Namespaces spell the version as "1014" or as "2.018.2". */
function okstraVersion(namespaces: string): string | undefined {
  const [, major, minor] = /okstra\.de\/(?:okstra\/)?(\d)\.?(\d{3}(?:\.\d+)?)/.exec(namespaces) ?? [];
  return major && `${major}.${minor}`;
}

function readerFor(root: XmlElement, file: string): Visitor<Design> {
  const namespaces = namespacesOf(root);
  const requireKnown = (format: string, version: string | undefined): string => {
    if (version === undefined) return format;
    if (/^[12](?:\.|$)/.test(version)) return `${format} ${version}`;
    const explanation = `${format} ${version} is not read. Export the design as ${format} 1.x or 2.x.`;
    throw new ModelError('unsupported-version', file, explanation, root.line);
  };
  if (root.name === 'LandXML') {
    const version = root.attributes.version?.trim() || /LandXML-(\d\.\d)/.exec(namespaces)?.[1];
    return new LandXmlReader(requireKnown('LandXML', version), file);
  }
  const okstra = okstraVersion(namespaces);
  if (root.name === 'OKSTRAObjektmenge' || (root.name === 'FeatureCollection' && okstra)) {
    return new OkstraReader(requireKnown('OKSTRA', okstra));
  }
  const explanation = /ifcxml|iso_10303_28/i.test(`${root.name} ${namespaces}`)
    ? IFC_XML
    : `this is XML with the root element <${root.name}>, neither LandXML nor OKSTRA. ${EXPORT}`;
  throw new ModelError('not-ifc', file, explanation, root.line);
}

/** Reads LandXML or OKSTRA, whichever the content is. */
export function readXmlDesign(bytes: Buffer, file: string): Design {
  // Web pages are seldom well-formed, so they would not get as far as their root.
  if (/^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html)/i.test(openingOf(bytes))) {
    throw new ModelError('not-ifc', file, 'this is a web page, not an IFC file. Download the model itself again.');
  }
  return scan(bytes, file, (root) => readerFor(root, file));
}
