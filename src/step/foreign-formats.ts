const EXPORT_IFC = 'Export the model as IFC (.ifc or .ifczip) from the authoring tool.';

export const IFC_XML = 'this is ifcXML, which is not read. Export the model as a plain .ifc file instead.';

export const UNKNOWN_FORMAT = `this is not an IFC file: it does not start with "ISO-10303-21;". ${EXPORT_IFC}`;

const SIGNATURES: [RegExp, string][] = [
  [/^\s*<[^]*(?:ifcxml|iso_10303_28)/i, IFC_XML],
  [/^\s*<(?:!doctype html|html)/i, 'this is a web page, not an IFC file. Download the model itself again.'],
  [/^\s*</, `this is XML, not an IFC file. ${EXPORT_IFC}`],
  [/^\s*[{[][^]*(?:ifcx|ifc5|bsi::)/i, 'this is IFC5 (JSON), which is not read. Export the model as IFC4 or IFC4X3.'],
  [/^\s*[{[]/, `this is JSON, not an IFC file. ${EXPORT_IFC}`],
  [
    /^\xd0\xcf.\xe0/,
    'this is a Revit project or another compound document, not an IFC file. In Revit, use File > Export > IFC.',
  ],
  [
    /^LASF/,
    'this is a LAS or LAZ point cloud, not an IFC file. Export it as LAS; "ifcrules convert" makes an IFC terrain of that.',
  ],
  [/^AC10\d\d/, `this is a DWG drawing, not an IFC file. ${EXPORT_IFC}`],
  [/^%PDF/, `this is a PDF document, not an IFC file. ${EXPORT_IFC}`],
  [/^(?:.\x8b|7z\xbc\xaf|Rar!)/, 'this is a gzip, 7z or RAR archive, not an IFC file. Unpack it first.'],
  [/^version https:\S+git-lfs/, 'this is a Git LFS pointer, not an IFC file. Fetch the model with "git lfs pull".'],
];

/** Says what a file that is not ISO 10303-21 seems to be, and what to do about it. */
export function explainForeignFormat(bytes: Buffer, start: number): string {
  const opening = bytes.toString('latin1', start, start + 4096);
  const known = SIGNATURES.find(([signature]) => signature.test(opening));
  return known?.[1] ?? UNKNOWN_FORMAT;
}
