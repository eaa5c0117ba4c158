import { resolve } from 'node:path';
import { formatProblem, RulesetError } from '../../engine/index.js';
import { PROJECT_FILE, readProject, RUN_KEYS, type Project } from '../api/project.js';
import { prepareSharing, type Rulesets } from '../api/rulesets.js';
import type { Plugin } from '../report/plugin.js';
import { tell, UsageError } from './errors.js';

export interface RulesetFlags {
  readonly ruleset?: readonly string[];
  readonly set?: readonly string[];
  readonly plugin?: readonly string[];
  readonly lang?: string;
}

const isProjectFile = (path: string): boolean => resolve(path) === resolve(PROJECT_FILE);

/** Whether the run is on the project's own rules, and not on others that `-r` names. */
export const usesProjectRules = ({ ruleset = [] }: RulesetFlags): boolean =>
  ruleset.length === 0 || ruleset.some(isProjectFile);

/** The working folder's project. A mistake in it does not stop a run on other rulesets. */
export function projectFor(flags: RulesetFlags): Project | undefined {
  try {
    return readProject();
  } catch (error) {
    if (!(error instanceof RulesetError) || usesProjectRules(flags)) throw error;
    tell(`Note: ${PROJECT_FILE} has a mistake, and is left out. "ifcrules rules ${PROJECT_FILE}" shows it.`);
    return undefined;
  }
}

export async function pluginsFrom({ plugin = [] }: RulesetFlags, project: Project | undefined): Promise<Plugin[]> {
  const modules = [...(project?.plugins ?? []), ...plugin];
  return modules.length > 0 ? (await import('../api/plugins.js')).loadPlugins(modules) : [];
}

/** The rulesets that the arguments name, else the working folder's, else `schema`. */
export async function rulesetsFrom(flags: RulesetFlags, project = projectFor(flags), asOne = false): Promise<Rulesets> {
  const references = flags.ruleset?.length ? flags.ruleset : [project?.file ?? 'schema'];
  const options = {
    parameters: Object.fromEntries((flags.set ?? []).map(splitAssignment)),
    plugins: await pluginsFrom(flags, project),
    language: flags.lang ?? project?.lang,
  };
  let rulesets = prepareSharing(references, options, { asOne });
  // What a room is for does not depend on the rules that are run.
  if (project?.assigning && !rulesets.files.some(({ file }) => isProjectFile(file))) {
    try {
      rulesets = prepareSharing([project.assigning, ...references], options, { asOne });
    } catch (error) {
      if (!(error instanceof RulesetError)) throw error;
      const message = `With -r, only "assign" is read of this file. If it needs the rest, add -r ${PROJECT_FILE}.`;
      throw new RulesetError([...error.problems, { file: project.file, message }]);
    }
  }
  const misplaced = rulesets.files
    .filter(({ file }) => !isProjectFile(file))
    .flatMap(({ root }) => root.entries().filter(([key]) => RUN_KEYS.includes(key)))
    .map(([key, source]) => source.problem(`"${key}" counts only in the working folder's ${PROJECT_FILE}.`, 'key'));
  for (const notice of [...rulesets.notices, ...misplaced]) {
    tell(formatProblem({ ...notice, message: `Note: ${notice.message}` }));
  }
  return rulesets;
}

/** Every file that the rulesets were read from. */
export const filesOf = ({ files }: Rulesets): string[] => [
  ...new Set(files.flatMap(({ file, dataFiles }) => [file, ...dataFiles.paths])),
];

function splitAssignment(assignment: string): [string, string] {
  const match = /^\s*([^=\s]+)\s*=\s*(\S.*)$/s.exec(assignment);
  if (!match) throw new UsageError(`--set ${assignment}: write it as NAME=VALUE, such as --set maxWallU=0.24.`);
  return [match[1], match[2].trim()];
}
