// A section of the report is plain data. `T` is what people will read, and `F` refers to a finding.
import type { PhraseValue, Severity } from '../../../engine/index.js';
import type { Surface } from '../../geometry/math/surface.js';
import type { Vector } from '../../geometry/math/vector.js';
import type { Finding } from '../types.js';

export interface Section<T = PhraseValue, F = Finding> {
  readonly title: T;
  /** One line that sums it up. */
  readonly headline?: T;
  /** The page shows these while no row is chosen. */
  readonly overview?: readonly Block<T, F>[];
  readonly columns?: readonly Column<T>[];
  readonly rows?: readonly Row<T, F>[];
  /** The place of the row that the page chooses at first. */
  readonly firstRow?: number;
  /** What the print has of the rows. The default is `table`. */
  readonly printed?: 'table' | 'details' | 'nothing';
  /** The rows' lines are things in their own right, such as axes, so every tab draws them. */
  readonly isPartOfModel?: boolean;
}

/** A section as the renderers get it: in words, and with each finding as its place in `findingsOf`. */
export type WordedSection = Section<string, number> & { readonly name: string };

export interface Column<T = PhraseValue> {
  readonly title: T;
  /** Its numbers, which are in SI units, are shown in this unit. */
  readonly unit?: string;
  /** The default is four significant digits. */
  readonly decimals?: number;
  readonly isSigned?: boolean;
  /** Set to the right, as a column of numbers is. */
  readonly isNumeric?: boolean;
  /** The page offers a choice among its values. This names the choice of all: "All types". */
  readonly filter?: T;
  /** The page adds up the rows that the filters leave. */
  readonly hasTotal?: boolean;
  /** Too long for the page's list, so only the text report and the print have it. */
  readonly isUnlisted?: boolean;
  /** The text report cuts it to so many characters. */
  readonly width?: number;
}

/** An `element` is a GlobalId, and makes the cell a link. */
export type Cell<T = PhraseValue> =
  T | number | null | undefined | { readonly text: T; readonly element?: string | null; readonly tag?: T };

export type Mark = Severity | 'passed' | 'not-evaluated' | 'not-applicable';

export interface Row<T = PhraseValue, F = Finding> {
  /** The first names the row. */
  readonly cells: readonly Cell<T>[];
  /** Finds it again after the rules have changed. The default is the first cell. */
  readonly key?: string;
  readonly mark?: Mark;
  readonly colour?: string;
  readonly sketch?: Drawing<T, F>;
  /** Stands under its name in the details. The default is its other cells. */
  readonly subtitle?: T;
  readonly details?: readonly Block<T, F>[];
  /** GlobalIds. The details link to them, and the 3D view shows them unless `overlay` has tints. */
  readonly elements?: readonly (string | null)[];
  readonly findings?: readonly Tie<T, F>[];
  /** What the 3D view shows when it is chosen. */
  readonly overlay?: Overlay<T>;
  /** What the 3D view shows of it while no row is chosen. A click there chooses it. */
  readonly lines?: readonly Line<T>[];
}

/** A finding that belongs to a row. Its own details then include the row's. */
export interface Tie<T = PhraseValue, F = Finding> {
  readonly finding: F;
  /** What the list calls it, in place of its elements. A message that starts with that does not repeat it. */
  readonly subject?: T;
  readonly facts?: readonly Fact<T>[];
  /** Adds to what the 3D view shows of the finding, or replaces that if it has `tints`. */
  readonly overlay?: Overlay<T>;
  /** A dot among the row's lines, where those are part of the model. */
  readonly spot?: Vector;
  /** The part of the row's charts (`range`, along x) and drawings that is shown with it. */
  readonly zoom?: { readonly range?: Point; readonly frame?: readonly Point[]; readonly labels?: readonly Label<T>[] };
}

export type Fact<T = PhraseValue> = readonly [name: T, value: T];
export type LegendEntry<T = PhraseValue> = readonly [colour: string, name: T];

export type Block<T = PhraseValue, F = Finding> =
  | { readonly type: 'text'; readonly text: T; readonly mark?: Mark; readonly look?: 'heading' | 'muted' | 'tag' }
  /** In large letters, with `index` as a subscript to the symbol. */
  | { readonly type: 'result'; readonly symbol: T; readonly index?: T; readonly text: T }
  | { readonly type: 'notes'; readonly notes: readonly T[] }
  | { readonly type: 'facts'; readonly facts: readonly Fact<T>[] }
  | { readonly type: 'table'; readonly columns: readonly Column<T>[]; readonly rows: readonly (readonly Cell<T>[])[] }
  | { readonly type: 'bars'; readonly title: T; readonly bars: readonly Bar<T>[] }
  /** A click on a card filters the rows by its name, in the first column that has a filter. */
  | { readonly type: 'cards'; readonly title: T; readonly cards: readonly Card<T, F>[] }
  /** `folded` is the title under which it waits to be opened. */
  | { readonly type: 'group'; readonly blocks: readonly Block<T, F>[]; readonly isRow?: boolean; readonly folded?: T }
  | Chart<T, F>
  | Drawing<T, F>;

export interface Bar<T = PhraseValue> {
  readonly name: T;
  readonly value: number;
  readonly text: T;
  readonly note?: T;
  readonly colour?: string;
}

export interface Card<T = PhraseValue, F = Finding> {
  readonly name: T;
  readonly note?: T;
  readonly colour?: string;
  readonly sketch?: Drawing<T, F>;
}

export type Point = readonly [x: number, y: number];

interface Figure<T, F> {
  readonly title: T;
  readonly paths: readonly Path<T>[];
  readonly labels?: readonly Label<T>[];
  readonly markers?: readonly { readonly finding: F; readonly at: Point }[];
  readonly legend?: readonly LegendEntry<T>[];
}

/** Each path is a series. */
export interface Chart<T = PhraseValue, F = Finding> extends Figure<T, F> {
  readonly type: 'chart';
  /** In pixels. It shrinks and grows with the page. */
  readonly size?: Point;
  readonly x?: {
    readonly range?: Point;
    readonly unit?: T;
    readonly ticks?: readonly (readonly [at: number, text: T])[];
    /** Ticks read as stations, 1+250, which count on from each of these. */
    readonly stations?: readonly (readonly [at: number, station: number])[];
  };
  readonly y?: {
    readonly range?: Point;
    /** Kept free above and below the values, so that a level line looks level. */
    readonly leastMargin?: number;
    /** Puts zero in the middle, with these words in place of ticks. */
    readonly sides?: readonly [below: T, above: T];
  };
}

/** In metres and to scale. A plan has north up. A sketch is small, and has no scale bar. */
export interface Drawing<T = PhraseValue, F = Finding> extends Figure<T, F> {
  readonly type: 'drawing';
  readonly view: 'plan' | 'section' | 'sketch';
  /** Points that must be in view. The default is all. */
  readonly frame?: readonly Point[];
}

/** Colours are written #rrggbb or #rrggbbaa. Widths are in pixels. */
export interface Path<T = PhraseValue> {
  readonly points: readonly Point[];
  readonly holes?: readonly (readonly Point[])[];
  readonly colour?: string;
  readonly width?: number;
  readonly isDashed?: boolean;
  /** Closes it in a drawing. In a chart, the area reaches to the bottom, or to the middle between `sides`. */
  readonly fill?: string;
  /** The radius of a dot at each point. */
  readonly dots?: number;
  /** What each dot says when pointed at. */
  readonly notes?: readonly T[];
}

export interface Label<T = PhraseValue> {
  readonly at: Point;
  readonly text: T;
  readonly side?: 'above' | 'below';
  /** The length along x of what it names. It is left out where that is too short to hold it. */
  readonly span?: number;
}

/** In world coordinates. What has a `name` stands in the legend. */
export interface Overlay<T = PhraseValue> {
  readonly tints?: readonly {
    readonly elements: readonly (string | null)[];
    readonly colour: string;
    readonly opacity?: number;
    readonly name?: T;
    /** The camera need not show all of it. */
    readonly isContext?: boolean;
  }[];
  readonly patches?: readonly { readonly surfaces: readonly Surface[]; readonly colour: string; readonly name?: T }[];
  readonly lines?: readonly Line<T>[];
  /** What to fly to, from the side. The default is the patches and lines, and without those the tinted elements. */
  readonly frame?: readonly Vector[];
  /** Metres that stay in view around something small. */
  readonly surroundings?: number;
}

/** A single point is a dot. */
export interface Line<T = PhraseValue> {
  readonly points: readonly Vector[];
  readonly colour: string;
  readonly width?: number;
  readonly name?: T;
  /** It goes when another storey is isolated. */
  readonly storey?: string | null;
}
