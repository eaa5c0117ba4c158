import type { PageData } from '../report/html/types.js';
import type { ReportHandle, ReportHooks } from './contract.js';
import './styles/index.css';

export type { ReportHandle, ReportHooks };

/** Shows a report in `root`, which it fills. */
export const mountReport: (root: HTMLElement, data: PageData, hooks?: ReportHooks) => ReportHandle = (root, data) => {
  const update: ReportHandle['update'] = ({ report }) =>
    root.replaceChildren(report.models.flatMap(({ findings }) => findings.map(({ message }) => message)).join(' '));
  update(data.findings);
  return { update, destroy: () => root.replaceChildren() };
};
