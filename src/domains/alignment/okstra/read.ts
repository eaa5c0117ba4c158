import { childOf, phrase, type Visitor, type XmlElement } from '../../../public/core.js';
import type { Design, Georeference } from '../model.js';
import { ReadingLog } from '../xml/log.js';
import { Objects } from './objects.js';
import { Positions } from './positions.js';
import { readAxis } from './read-axis.js';
import { TerrainReader } from './read-terrain.js';
import { SYSTEMS } from './keys.js';

const MEMBERS = new Set(['okstraObjekt', 'featureMember', 'featureMembers']);
const POINT_GEOMETRY = new Set(['Point', 'MultiPoint', 'Node']);
const AXIS_CLASSES = new Set([
  'Trasse',
  'Achse',
  'Achselement',
  'Achshauptpunkt',
  'Laengsschnitt',
  'Gradiente',
  'LS_Koor',
  'Punktfolge',
  'Tangente_Gerade',
  'Tangentenfolge',
  'Ausrundung',
]);

/** A file is a flat list of objects that link forwards and backwards, so links are followed at its end. */
export class OkstraReader implements Visitor<Design> {
  private readonly log = new ReadingLog();
  private readonly objects = new Objects(this.log);
  private readonly positions = new Positions(this.log);
  private readonly terrain = new TerrainReader(this.log);
  private srsName: string | undefined;

  constructor(private readonly format: string) {}

  visit(element: XmlElement, parent: XmlElement): boolean {
    this.srsName ??= element.attributes.srsName;
    if (POINT_GEOMETRY.has(element.name)) this.positions.add(element);
    if (MEMBERS.has(parent.name)) this.addObject(element);
    else if (parent.name === 'okstraKeyValue') this.objects.add(element);
    else if (element.name === 'hat_Dreiecke') this.terrain.addMember(parent, element);
    else return parent.parent !== undefined;
    return false;
  }

  private addObject(object: XmlElement): void {
    const { name } = object;
    if (name === 'Achshauptpunkt' || name === 'allgemeines_Punktobjekt') this.positions.add(object);
    if (name === 'allgemeines_Punktobjekt') this.terrain.addPoint(object);
    else if (name === 'Dreieck') this.terrain.addTriangle(object);
    else if (name === 'DGM') this.terrain.addModel(object);
    else if (AXIS_CLASSES.has(name) || childOf(object, 'Kennung')) this.objects.add(object);
    else this.log.count(`${name} object`);
  }

  private georeference(): Georeference {
    const { objects, log, srsName } = this;
    const system = childOf(objects.all('Trasse')[0], 'Koordinatenreferenzsystem')?.children[0];
    const [plane, space, height] = ['System_2D', 'System_3D', 'System_Hoehe'].map((name) => objects.code(system, name));
    if (height) log.note(`the height system with the OKSTRA code ${height}`);
    if (space) log.note(`the 3D coordinate system with the OKSTRA code ${space}`);
    const epsg = /EPSG\b.*?(\d+)$/i.exec(srsName ?? '')?.[1];
    const crs = SYSTEMS.get(plane ?? '') ?? (epsg ? `EPSG:${epsg}` : plane ? `OKSTRA:${plane}` : srsName);
    return crs ? { crs } : {};
  }

  finish(): Design {
    const { format, log, objects, positions } = this;
    const alignments = objects.all('Achse').map((axis, index) => readAxis(axis, index, objects, positions));
    for (const name of ['Achselement', 'Gradiente']) {
      for (const object of objects.unreached(name)) {
        log.defect('unreadable', object, phrase`The ${name} belongs to no Achse, so it is left out`);
      }
    }
    const terrains = this.terrain.finish(positions);
    return { format, alignments, terrains, georeference: this.georeference(), defects: log.defects, notes: log.notes };
  }
}
