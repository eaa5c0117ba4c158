// What the page is made from. All of it survives JSON.
import type { Phrases } from '../../../engine/index.js';
import type { Surface } from '../../geometry/math/surface.js';
import type { Vector } from '../../geometry/math/vector.js';
import type { WordedSection } from '../section/types.js';
import type { ElementReference, Report } from '../types.js';

export interface PageData {
  /** Depends on the rules. */
  readonly findings: PageFindings;
  /** Depends on the models, so a page that follows changing rules needs it once. */
  readonly geometry: PageGeometry;
}

export interface PageFindings {
  readonly report: Report;
  /** For each model of the report. */
  readonly sections: readonly (readonly WordedSection[])[];
  /** The page's own words, in the report's language. */
  readonly phrases: Phrases;
  readonly locale: string;
}

export interface PageGeometry {
  /** One for each model of the report that could be read. */
  readonly models: readonly PageModel[];
}

export interface PageModel {
  /** The `file` of its report. */
  readonly file: string;
  readonly elements: readonly PageElement[];
  /** Elements share equal sets. */
  readonly propertySets: readonly PageSet[];
  /** From the lowest up. */
  readonly storeys: readonly string[];
  /** Absent where the page has no 3D view. */
  readonly scene?: PageScene;
}

export interface PageElement extends ElementReference {
  /** Places in `propertySets`. */
  readonly sets: readonly number[];
  /** Where it has no body: the places in `elements` of those that show it, such as its parts or occurrences. */
  readonly shownBy?: readonly number[];
  /** The surface of a space boundary, in world coordinates. */
  readonly surfaces?: readonly Surface[];
}

/** A set without a name holds the element's type, materials and classifications. */
export type PageSet = readonly [name: string, rows: readonly (readonly [name: string, value: string])[]];

export interface PageScene {
  /** What the coordinates of the scene count from, in world metres. */
  readonly origin: Vector;
  readonly meshes: readonly PackedMesh[];
  readonly bodies: readonly PageBody[];
  /** How many products have a shape that could not be drawn. */
  readonly omitted: number;
}

/** Whole numbers, each the difference from the one before it (the same coordinate of the point before). */
export interface PackedMesh {
  /** Metres for each unit of `points`. */
  readonly step: number;
  readonly points: readonly number[];
  readonly indices: readonly number[];
}

export type Look = 'wall' | 'slab' | 'roof' | 'frame' | 'glass' | 'door' | 'service' | 'other' | 'ground' | 'void';

export interface PageBody {
  /** Its place in `elements`. A terrain has none. */
  readonly element?: number;
  /** `void` is for spaces and openings, which show only when chosen. */
  readonly look: Look;
  /** Each a place in `meshes`, a position, and the three axes unless they are those of the world. */
  readonly parts: readonly (readonly number[])[];
}
