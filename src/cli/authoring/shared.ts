import type { Source } from '../../../engine/index.js';
import { findInstances } from '../../api/facts/targets.js';
import { shippedWith } from '../../api/rule-manual.js';
import type { Rulesets } from '../../api/rulesets.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import { jsonText } from '../../report/json.js';
import { counted, inert } from '../../report/terminal.js';
import { EXIT, tell, UsageError } from '../errors.js';
import { rulesetsFrom, type RulesetFlags } from '../ruleset-arguments.js';

export interface AuthoringFlags extends RulesetFlags {
  readonly format: 'text' | 'json';
  readonly all?: boolean;
}

export interface Listing {
  readonly data: object;
  readonly lines: readonly string[];
}

export function print({ data, lines }: Listing, { format }: Pick<AuthoringFlags, 'format'>): number {
  process.stdout.write(format === 'json' ? jsonText({ version: 1, ...data }) : `${lines.map(inert).join('\n')}\n`);
  return EXIT.ok;
}

/** The rulesets in force if they have such a rule, or else a shipped one that has. */
export async function rulesetsWith(
  flags: RulesetFlags,
  isWanted: (rule: Source) => boolean,
  what: string,
): Promise<Rulesets> {
  // The parameters may be those of the shipped ruleset.
  const inForce = await rulesetsFrom({ ...flags, set: [] });
  const shipped = inForce.rules.some(({ source }) => isWanted(source)) ? undefined : shippedWith(isWanted);
  if (shipped === undefined) return flags.set ? rulesetsFrom(flags) : inForce;
  tell(
    `Note: ${what} comes from the shipped ruleset "${shipped}". To use it, add that to "extends" or give -r ${shipped}.`,
  );
  return rulesetsFrom({ ...flags, ruleset: [shipped] });
}

/** The one instance that the user means. */
export function theInstance(dataset: Dataset, key: string, file: string, hint = ''): Instance {
  const found = findInstances(dataset, key);
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const some = found.slice(0, 5).map(({ label }) => label);
    throw new UsageError(
      `"${key}" stands for ${counted(found.length, 'element')} in ${file}. Give the number of one:\n  ${some.join('\n  ')}`,
    );
  }
  const quoting = "Put a GlobalId or #number in 'single quotes', since a shell changes $ and #.";
  throw new UsageError(`Nothing in ${file} has the GlobalId, number or name "${key}".${hint || ` ${quoting}`}`);
}
