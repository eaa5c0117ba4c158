import type { PageFindings } from '../report/html/types.js';
import type { ElementReference } from '../report/types.js';

export interface ReportHooks {
  /** Adds to the details of a chosen element. `model` is the `file` of its model's report; `panel` is empty. */
  readonly elementPanel?: (element: ElementReference, model: string, panel: HTMLElement) => void;
}

export interface ReportHandle {
  /** Shows other findings on the same models. The camera, the filters and the chosen element stay. */
  update(findings: PageFindings): void;
  destroy(): void;
}
