import type { PageFindings, PageGeometry } from '../report/html/types.js';
import type { ElementReference, Report } from '../report/types.js';
import type { Filters } from './filters.js';
import type { Entry, Item, ModelView } from './model-view.js';
import type { Listing } from './section/pane.js';
import type { Stroke } from './viewer/overlay.js';

export interface ReportHooks {
  /** Fills the empty `panel` in place of a chosen element's properties. `model` is the `file` of its model's report. */
  readonly elementPanel?: (element: ElementReference, model: string, panel: HTMLElement) => void;
  /** The default is `findings`. */
  readonly firstTab?: 'summary' | 'findings';
}

export interface ReportHandle {
  /** Shows other findings. The filters and what is chosen stay, and so does the camera unless `geometry` is new. */
  update(findings: PageFindings, geometry?: PageGeometry): void;
  /** Lists the findings of one rule. */
  showRule(id: string): void;
  destroy(): void;
}

export type Choice =
  | { readonly kind: 'finding'; readonly item: Entry }
  /** One that was clicked in the 3D view is marked where it stands. */
  | { readonly kind: 'element'; readonly item: ElementReference; readonly inPlace?: boolean }
  | { readonly kind: 'row'; readonly item: Item };

/** What the parts of the page know of each other. */
export interface Page {
  readonly report: Report;
  readonly views: readonly ModelView[];
  readonly view: ModelView;
  readonly hooks: ReportHooks;
  readonly filters: Filters;
  /** By the name of their section. */
  readonly listings: Map<string, Listing>;
  choose(choice: Choice | undefined): void;
  open(tab: string, view?: ModelView): void;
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
