import type { RoomPairReport } from '../domains/acoustics/derived.js';
import type { JunctionReport } from '../domains/junctions/derived.js';
import type { PageAlignment, PageFindings, PageGeometry } from '../report/html/types.js';
import type { ElementReference, Report } from '../report/types.js';
import type { Filters } from './filters.js';
import type { Entry, ModelView } from './model-view.js';
import type { Stroke } from './viewer/overlay.js';

export interface ReportHooks {
  /** Fills the empty `panel` in place of a chosen element's properties. `model` is the `file` of its model's report. */
  readonly elementPanel?: (element: ElementReference, model: string, panel: HTMLElement) => void;
  /** The default is `findings`. */
  readonly firstTab?: TabName;
}

export interface ReportHandle {
  /** Shows other findings. The filters and what is chosen stay, and so does the camera unless `geometry` is new. */
  update(findings: PageFindings, geometry?: PageGeometry): void;
  /** Lists the findings of one rule. */
  showRule(id: string): void;
  destroy(): void;
}

export type TabName = 'summary' | 'findings' | 'junctions' | 'roomPairs' | 'alignments';

export type Choice =
  | { readonly kind: 'finding'; readonly item: Entry }
  /** One that was clicked in the 3D view is marked where it stands. */
  | { readonly kind: 'element'; readonly item: ElementReference; readonly inPlace?: boolean }
  | { readonly kind: 'junction'; readonly item: JunctionReport }
  | { readonly kind: 'roomPair'; readonly item: RoomPairReport }
  | { readonly kind: 'alignment'; readonly item: PageAlignment };

/** What the parts of the page know of each other. */
export interface Page {
  readonly report: Report;
  readonly views: readonly ModelView[];
  readonly view: ModelView;
  readonly hooks: ReportHooks;
  readonly filters: Filters;
  /** The junction type that is shown alone, if any. */
  junctionType: string;
  choose(choice: Choice | undefined): void;
  open(tab: TabName, view?: ModelView): void;
  /** Opens the list with these filters and no others. */
  showFindings(filters: Partial<Filters>): void;
  isolate(storey: string): void;
  /** Draws lines through the ghosted model. */
  trace(strokes: readonly Stroke[]): void;
}

/** The content of a tab. */
export interface Pane {
  readonly node: HTMLElement;
  /** Marks what was chosen, wherever that happened. */
  reflect?(choice: Choice | undefined): void;
  /** What the details show while nothing is chosen. */
  overview?(): HTMLElement;
  readonly firstChoice?: Choice;
}
