import type { Visitor, XmlElement } from '../../../public/core.js';
import type { Design, Georeference } from '../model.js';
import { ReadingLog } from '../xml/log.js';
import { readAlignment } from './read-alignment.js';
import { SurfaceReader } from './read-surface.js';
import { readUnits, Values } from './values.js';

/** Content that the model has no place for. */
const COUNTED = new Map([
  ['CrossSect', 'cross section'],
  ['ProfSurf', 'ground profile'],
  ['Superelevation', 'road superelevation'],
  ['SpeedStation', 'speed station'],
  ['AlignPI', 'plan intersection point'],
  ['Parcel', 'parcel'],
  ['CgPoint', 'survey point'],
  ['Breakline', 'breakline'],
  ['Boundary', 'surface outline'],
  ['Contour', 'contour'],
  ['DataPoints', 'source point list'],
  ['Watershed', 'watershed'],
  ['SurfVolume', 'volume'],
  ['Feature', 'property set'],
  ['Monument', 'monument'],
  ['PlanFeature', 'plan feature'],
  ['PipeNetwork', 'pipe network'],
  ['Roadway', 'roadway'],
  ['GradeSurface', 'grade surface'],
  ['Survey', 'survey'],
  ['Amendment', 'amendment'],
  ['Material', 'material'],
  ['TextureImage', 'texture'],
]);

function isInAlignment(element: XmlElement | undefined): boolean {
  while (element && element.name !== 'Alignment') element = element.parent;
  return element !== undefined;
}

function georeferenceOf(system: XmlElement | undefined, log: ReadingLog): Georeference {
  const attributes = system?.attributes ?? {};
  const code = /^\s*(?:EPSG:)?([1-9]\d*)\s*$/i.exec(attributes.epsgCode ?? '')?.[1];
  const named = [attributes.horizontalDatum, attributes.horizontalCoordinateSystemName].filter(Boolean).join(' ');
  const crs = code ? `EPSG:${code}` : named || attributes.name || /"([^"]+)"/.exec(attributes.ogcWktCode ?? '')?.[1];
  const vertical = attributes.verticalCoordinateSystemName || attributes.verticalDatum;
  if (vertical) log.note(`the height system "${vertical}"`);
  if (Number(attributes.rotationAngle ?? 0) !== 0) {
    log.note(`a rotation of the coordinate system by ${attributes.rotationAngle}, which is not applied`);
  }
  return crs ? { crs } : {};
}

/** Alignments wait for the end of the file, since the units and the points they name may follow them. */
export class LandXmlReader implements Visitor<Design> {
  private readonly log = new ReadingLog();
  private readonly alignments: XmlElement[] = [];
  private readonly surfaces: { name?: string; reader: SurfaceReader }[] = [];
  private readonly namedPoints = new Map<string, string>();
  private surface = new SurfaceReader(this.log);
  private units: XmlElement | undefined;
  private system: XmlElement | undefined;

  constructor(
    private readonly format: string,
    private readonly file: string,
  ) {}

  visit(element: XmlElement, parent: XmlElement): boolean {
    const { name, attributes } = element;
    const counted = COUNTED.get(name);
    if (counted) {
      this.log.count(counted);
      if (name === 'CgPoint' && attributes.name !== undefined) this.namedPoints.set(attributes.name, element.text);
    } else if (name === 'P' && parent.name === 'Pnts') this.surface.addPoint(element);
    else if (name === 'F' && parent.name === 'Faces') this.surface.addFace(element);
    else if (name === 'Surface') {
      this.surfaces.push({ name: attributes.name, reader: this.surface });
      this.surface = new SurfaceReader(this.log);
    } else if (name === 'Alignment') this.alignments.push(element);
    else if (name === 'Metric' || name === 'Imperial') this.units ??= element;
    else if (name === 'CoordinateSystem') this.system ??= element;
    else return isInAlignment(parent);
    return false;
  }

  finish(): Design {
    const { format, log } = this;
    const values = new Values(readUnits(this.units, this.file, log), log, this.namedPoints);
    const alignments = this.alignments.map((element, index) => readAlignment(element, index, values));
    const terrains = this.surfaces.flatMap(({ name, reader }, at) =>
      reader.finish(name || `Surface ${at + 1}`, values),
    );
    const georeference = georeferenceOf(this.system, log);
    return { format, alignments, terrains, georeference, defects: log.defects, notes: log.notes };
  }
}
