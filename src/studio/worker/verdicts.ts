import type { Rulesets } from '../../api/rulesets.js';
import type { Report } from '../../report/types.js';
import type { Verdict } from '../protocol.js';
import { asListed } from './prepare.js';

export function verdictsOf({ models }: Report, { rules }: Rulesets): Verdict[] {
  const files = new Map(rules.map(({ id, file }) => [id, file]));
  return models[0].rules.map(({ id, status, checked, failed, notEvaluated, reasons }) => {
    const reason = reasons.toSorted((a, b) => b.count - a.count).at(0)?.reason;
    return asListed({ id, file: files.get(id) ?? '', status, checked, failed, notEvaluated, reason });
  });
}
