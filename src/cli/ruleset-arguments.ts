import { existsSync } from 'node:fs';
import { formatProblem } from '../../engine/index.js';
import { prepareRulesets, type Rulesets } from '../api/rulesets.js';
import { tell, UsageError } from './errors.js';

const PROJECT_RULESET = 'ifcrules.yaml';

export interface RulesetFlags {
  readonly ruleset?: readonly string[];
  readonly set?: readonly string[];
  readonly lang?: string;
}

/** The rulesets that the arguments name, else the working folder's, else `schema`. */
export async function rulesetsFrom(flags: RulesetFlags): Promise<Rulesets> {
  const { ruleset: references = [], set: assignments = [], lang: language } = flags;
  const chosen = references.length > 0 ? references : [existsSync(PROJECT_RULESET) ? PROJECT_RULESET : 'schema'];
  const rulesets = prepareRulesets(chosen, {
    parameters: Object.fromEntries(assignments.map(splitAssignment)),
    language,
  });
  for (const notice of rulesets.notices) tell(formatProblem({ ...notice, message: `Note: ${notice.message}` }));
  return rulesets;
}

function splitAssignment(assignment: string): [string, string] {
  const match = /^\s*([^=\s]+)\s*=\s*(\S.*)$/s.exec(assignment);
  if (!match) throw new UsageError(`--set ${assignment}: write it as NAME=VALUE, such as --set maxWallU=0.24.`);
  return [match[1], match[2].trim()];
}
