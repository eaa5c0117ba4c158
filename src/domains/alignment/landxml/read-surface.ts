import { phrase, type XmlElement } from '../../../public/core.js';
import type { Terrain } from '../model.js';
import type { ReadingLog } from '../xml/log.js';
import { attempt, coordinatesIn, Unreadable } from '../xml/numbers.js';
import { turnUpwards } from '../xml/mending.js';
import type { Values } from './values.js';

/** Ids are whole numbers by the schema, and a map holds those in far less memory than strings. */
const keyOf = (id: string): number | string => (/^\d{1,15}$/.test(id) ? Number(id) : id);

/** Collects the points and faces of one `Surface` as they stream past. */
export class SurfaceReader {
  private readonly indices = new Map<number | string, number>();
  private readonly coordinates: number[] = [];
  private readonly corners: number[] = [];
  /** Points that name a `CgPoint`, which may come later in the file. */
  private readonly references = new Map<number, XmlElement>();

  constructor(private readonly log: ReadingLog) {}

  addPoint(element: XmlElement): void {
    attempt(this.log, phrase`the point`, () => {
      const { id, pntRef } = element.attributes;
      if (id === undefined) throw new Unreadable(element, phrase`<P> has no id`);
      const key = keyOf(id.trim());
      if (this.indices.has(key)) throw new Unreadable(element, phrase`The id "${id}" of <P> is used twice`);
      const index = this.indices.size;
      if (element.text === '' && pntRef !== undefined) {
        this.references.set(index, element);
        this.coordinates.push(NaN, NaN, NaN);
      } else {
        this.place(index, coordinatesIn(element.text, '<P>', element, this.log), element);
      }
      this.indices.set(key, index);
    });
  }

  private place(index: number, [north, east, height]: number[], element: XmlElement): void {
    if (height === undefined) throw new Unreadable(element, phrase`<P> has no height`);
    this.coordinates[3 * index] = east;
    this.coordinates[3 * index + 1] = north;
    this.coordinates[3 * index + 2] = height;
  }

  addFace(element: XmlElement): void {
    if (element.attributes.i === '1') return this.log.count('hidden face');
    attempt(this.log, phrase`the face`, () => {
      const [a, b, c, d, surplus] = element.text
        .trim()
        .split(/\s+/)
        .map((id) => {
          const index = this.indices.get(keyOf(id));
          if (index === undefined)
            throw new Unreadable(element, phrase`<F> names the point "${id}", which is not there`);
          return index;
        });
      if (c === undefined || surplus !== undefined)
        throw new Unreadable(element, phrase`<F> has not three or four corners`);
      this.corners.push(a, b, c);
      if (d !== undefined) this.corners.push(a, c, d);
    });
  }

  finish(name: string, values: Values): Terrain[] {
    for (const [index, element] of this.references) {
      attempt(this.log, phrase`the point, with its faces,`, () =>
        this.place(index, values.coordinates(element), element),
      );
    }
    const { length, height } = values.units;
    const [coordinates, corners] = this.references.size > 0 ? this.withoutUnplaced() : [this.coordinates, this.corners];
    if (corners.length === 0) {
      this.log.count('surface without faces', 'surfaces without faces');
      return [];
    }
    const points = new Float64Array(coordinates).map((value, at) => value * (at % 3 === 2 ? height : length));
    return [{ name, points, triangles: turnUpwards(points, new Uint32Array(corners)) }];
  }

  private withoutUnplaced(): [coordinates: number[], corners: number[]] {
    let placed = 0;
    const renumbered = Array.from(this.indices.values(), (at) =>
      Number.isNaN(this.coordinates[3 * at]) ? -1 : placed++,
    );
    const corners: number[] = [];
    for (let at = 0; at < this.corners.length; at += 3) {
      const face = this.corners.slice(at, at + 3).map((index) => renumbered[index]);
      if (!face.includes(-1)) corners.push(...face);
    }
    return [this.coordinates.filter((value) => !Number.isNaN(value)), corners];
  }
}
