import type { PageData } from '../report/html/types.js';
import { App } from './app.js';
import type { ReportHandle, ReportHooks } from './contract.js';
import { printedReport } from './print.js';
import './styles/index.css';

export type { ReportHandle, ReportHooks };

/** Shows a report in `root`, which it fills. */
export function mountReport(
  root: HTMLElement,
  { findings, geometry }: PageData,
  hooks: ReportHooks = {},
): ReportHandle {
  const app = new App(geometry, hooks);
  root.replaceChildren(app.node);
  app.update(findings);

  const mounted = new AbortController();
  const removePrinted = (): void => app.node.querySelector('.printed')?.remove();
  const addPrinted = (): void => {
    removePrinted();
    app.node.append(printedReport(app, app.panel?.viewer?.stage.snapshot()));
  };
  addEventListener('beforeprint', addPrinted, { signal: mounted.signal });
  addEventListener('afterprint', removePrinted, { signal: mounted.signal });
  return {
    update: (...data) => app.update(...data),
    showRule: (rule) => app.showFindings({ rule }),
    destroy() {
      mounted.abort();
      app.panel?.viewer?.dispose();
      app.node.remove();
    },
  };
}
