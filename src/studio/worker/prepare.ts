import { existsSync } from 'node:fs';
import { isAbsolute, resolve, sep } from 'node:path';
import { packagePath, RulesetError, type Problem, type RulesetReference } from '../../../engine/index.js';
import { setFileAccess } from '../../../engine/ruleset/file-access.js';
import { prepareRulesets, type RulesetOptions, type Rulesets } from '../../api/rulesets.js';
import { liesIn } from '../confine.js';
import type { Setup } from '../protocol.js';

const CONFINED = 'The studio reads only files in its working folder: copy this one there.';

/** The page writes paths with slashes on every system. */
export const asListed = <T extends { file: string }>(place: T): T => ({
  ...place,
  file: place.file.replaceAll(sep, '/'),
});

/** Until the next call, rulesets see the drafts in place of their files, and nothing outside the working folder. */
function confineTo(drafts: Setup['drafts'], refused: Set<string>): void {
  const shipped = [packagePath('rulesets'), packagePath('fixtures')];
  const texts = new Map(Object.entries(drafts).map(([path, text]) => [resolve(path), text]));
  setFileAccess({
    allows(path) {
      const isAllowed = liesIn(process.cwd(), path) || (isAbsolute(path) && shipped.some((one) => liesIn(one, path)));
      if (!isAllowed) refused.add(path);
      return isAllowed;
    },
    draftOf: (path) => texts.get(resolve(path)),
  });
}

/** Does work on rulesets, confined to the working folder. A file that is refused is explained as such. */
export async function confined<T>({ drafts }: Pick<Setup, 'drafts'>, work: () => T | Promise<T>): Promise<T> {
  const refused = new Set<string>();
  confineTo(drafts, refused);
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof RulesetError)) throw error;
    const explained = (problem: Problem): Problem => {
      const path = [...refused].find((one) => problem.message.includes(`file at ${one}.`));
      return path ? { ...problem, message: `${path} is out of reach. ${CONFINED}` } : problem;
    };
    throw new RulesetError(error.problems.map(explained));
  }
}

/** Compiles what is ticked. Values for parameters that these rulesets lack are left out: others may have them. */
export function prepare({ rulesets, drafts, parameters }: Setup, options: RulesetOptions): Rulesets {
  const references = rulesets.map((file): RulesetReference => {
    const isNew = Object.hasOwn(drafts, file) && liesIn(process.cwd(), file) && !existsSync(file);
    return isNew ? { file, text: drafts[file] } : file;
  });
  try {
    return prepareRulesets(references, { ...options, parameters });
  } catch (error) {
    const places = error instanceof RulesetError ? error.problems.map(({ file }) => file) : [];
    const known = Object.entries(parameters).filter(([name]) => !places.includes(`--set ${name}`));
    if (known.length === Object.keys(parameters).length) throw error;
    return prepareRulesets(references, { ...options, parameters: Object.fromEntries(known) });
  }
}
