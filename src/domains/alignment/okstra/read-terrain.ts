import { childOf, childrenOf, phrase, textOf, type XmlElement } from '../../../public/core.js';
import { append } from '../../../public/geometry.js';
import type { Terrain } from '../model.js';
import type { ReadingLog } from '../xml/log.js';
import { turnUpwards } from '../xml/mending.js';
import { targetOf } from './objects.js';
import type { Positions } from './positions.js';

interface Triangle {
  readonly corners: readonly string[];
  readonly line: number;
}

/** Collects terrain models, triangles and points as they stream past, keeping only their ids. */
export class TerrainReader {
  private readonly models: { id: string; name?: string; line: number }[] = [];
  private readonly triangles = new Map<string, Triangle>();
  private readonly trianglesOfModel = new Map<string, string[]>();
  private readonly cornersByInverse = new Map<string, string[]>();
  private readonly loosePoints = new Set<string>();

  constructor(private readonly log: ReadingLog) {}

  /** An entry of a model's list, which is as long as the terrain is large. */
  addMember(model: XmlElement, link: XmlElement): void {
    append(this.trianglesOfModel, idOf(model), targetOf(link));
  }

  addModel(model: XmlElement): void {
    this.models.push({ id: idOf(model), name: textOf(model, 'Bezeichnung'), line: model.line });
  }

  addTriangle(triangle: XmlElement): void {
    const id = idOf(triangle);
    this.triangles.set(id, { corners: childrenOf(triangle, 'hat_Punkte').map(targetOf), line: triangle.line });
    const model = childOf(triangle, 'in_DGM');
    if (model) append(this.trianglesOfModel, targetOf(model), id);
    const isMarked = (side: XmlElement): boolean =>
      side.name.includes('Seiteneigenschaft') &&
      /(?:^|\.)[23]$/.test(textOf(side.children[0], 'Kennung') ?? targetOf(side));
    if (triangle.children.some(isMarked)) this.log.count('triangle along a breakline', 'triangles along breaklines');
  }

  addPoint(point: XmlElement): void {
    this.loosePoints.add(idOf(point));
    for (const link of childrenOf(point, 'in_Dreieck')) append(this.cornersByInverse, targetOf(link), idOf(point));
  }

  finish(positions: Positions): Terrain[] {
    const looseTriangles = new Set(this.triangles.keys());
    const terrains = this.models.flatMap((model, index) => {
      const members = new Set(this.trianglesOfModel.get(model.id));
      for (const id of members) looseTriangles.delete(id);
      const mesh = this.meshOf(members, model, positions);
      if (mesh.triangles.length > 0) return [{ name: model.name ?? `DGM ${index + 1}`, ...mesh }];
      this.log.count('surface without faces', 'surfaces without faces');
      return [];
    });
    looseTriangles.forEach(() => this.log.count('triangle outside any DGM', 'triangles outside any DGM'));
    this.loosePoints.forEach(() => this.log.count('survey point'));
    return terrains;
  }

  private meshOf(members: Set<string>, model: { line: number }, positions: Positions): Omit<Terrain, 'name'> {
    const indices = new Map<string, number>();
    const coordinates: number[] = [];
    const faces: number[] = [];
    for (const id of members) {
      const triangle = this.triangles.get(id);
      if (!triangle) {
        this.log.defect('unreadable', model, phrase`<hat_Dreiecke> names "${id}", which is no Dreieck in this file`);
        continue;
      }
      const corners = triangle.corners.length > 0 ? triangle.corners : (this.cornersByInverse.get(id) ?? []);
      const places = corners.map((corner) => positions.of(corner) ?? []);
      if (corners.length !== 3 || places.some(({ length }) => length !== 3)) {
        this.log.defect(
          'unreadable',
          triangle,
          phrase`The triangle has not three points with heights, so it is left out`,
        );
        continue;
      }
      corners.forEach((corner, at) => {
        let index = indices.get(corner);
        if (index === undefined) {
          indices.set(corner, (index = indices.size));
          coordinates.push(...places[at]);
          this.loosePoints.delete(corner);
        }
        faces.push(index);
      });
    }
    const points = new Float64Array(coordinates);
    return { points, triangles: turnUpwards(points, new Uint32Array(faces)) };
  }
}

/** An object that nothing links to needs no id. */
const idOf = (object: XmlElement): string =>
  object.attributes.id ?? [object.line, ...childrenOf(object, 'hat_Punkte').map(targetOf)].join(' ');
