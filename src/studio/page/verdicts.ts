import type { Verdict } from '../protocol.js';
import { counted, el } from './dom.js';

function wordsFor({ status, checked, failed, notEvaluated, reason }: Verdict): string {
  const open = notEvaluated > 0 ? `${notEvaluated} not evaluated: ${reason}` : '';
  if (status === 'not-applicable') return 'applies to nothing in this model';
  if (status === 'passed') return `passed, ${checked} checked`;
  return status === 'failed' ? `${counted(failed, 'finding')}, ${checked} checked${open && `; ${open}`}` : open;
}

/** Tells an author how a rule fares, since its findings can be lost among those of others. */
export function verdictRow(verdict: Verdict, showFindings: (rule: string) => void): HTMLElement {
  const className = `st-message st-${verdict.status}`;
  const content = [el('strong', {}, verdict.id), ` ${wordsFor(verdict)}`];
  if (verdict.status !== 'failed') return el('p', { className }, ...content);
  const link = el('span', { className: 'st-link' }, 'Show');
  return el('button', { className, onclick: () => showFindings(verdict.id) }, ...content, ' ', link);
}
