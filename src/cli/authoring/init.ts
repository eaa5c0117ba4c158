import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs';
import { flowYaml } from '../../../engine/inspect/flow-yaml.js';
import { PROJECT_FILE } from '../../api/project.js';
import { EDITOR_SCHEMA_MARK, editorSchema } from '../../api/editor-schema.js';
import { counted, inert } from '../../report/terminal.js';
import { EXIT, UsageError } from '../errors.js';
import { rulesetsFrom } from '../ruleset-arguments.js';
import { writeAtomically } from '../write-file.js';

export interface InitFlags {
  readonly schema?: boolean;
  readonly plugin?: readonly string[];
}

const SCHEMA_FILE = 'ifcrules.schema.json';
/** A path beside the file works offline, and on every machine that the folder is copied to. */
const SCHEMA_LINE = `# yaml-language-server: $schema=./${SCHEMA_FILE}`;

export async function initCommand({ schema: onlySchema, plugin = [] }: InitFlags): Promise<number> {
  if (!onlySchema && lstatSync(PROJECT_FILE, { throwIfNoEntry: false })) {
    throw new UsageError(
      `${PROJECT_FILE} is here already, and is left as it is. "ifcrules init --schema" writes only the schema for editors.`,
    );
  }
  if (existsSync(SCHEMA_FILE) && !isOwnSchema()) {
    throw new UsageError(`${SCHEMA_FILE} is here already, and ifcrules did not write it. Rename it, then try again.`);
  }
  const { registry } = await rulesetsFrom({ ruleset: ['schema'], plugin });
  writeAtomically(SCHEMA_FILE, `${JSON.stringify(editorSchema(registry), null, 2)}\n`);
  const lines = onlySchema
    ? [`Wrote ${SCHEMA_FILE}. Editors use it for a ruleset beside it that starts with:`, SCHEMA_LINE]
    : startProject(plugin);
  process.stdout.write(`${lines.map(inert).join('\n')}\n`);
  return EXIT.ok;
}

function isOwnSchema(): boolean {
  try {
    return (JSON.parse(readFileSync(SCHEMA_FILE, 'utf8')) as { $comment?: unknown }).$comment === EDITOR_SCHEMA_MARK;
  } catch {
    return false;
  }
}

function startProject(plugins: readonly string[]): string[] {
  const models = modelsIn('', 1);
  writeAtomically(PROJECT_FILE, projectText(models, plugins));
  return [
    `Wrote ${PROJECT_FILE}, and ${SCHEMA_FILE} for your editor.`,
    models.length > 0
      ? `It lists ${counted(models.length, 'model')}. Next: ifcrules check`
      : 'There is no model here yet. Copy an .ifc file into this folder, then run: ifcrules check',
  ];
}

/** Those in a folder and so many levels below it. A folder that cannot be read has none. */
function modelsIn(folder: string, levels: number): string[] {
  try {
    const entries = readdirSync(folder || '.', { withFileTypes: true }).filter(
      ({ name }) => !/^\.|^node_modules$/.test(name),
    );
    return entries
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        if (entry.isDirectory()) return levels > 0 ? modelsIn(`${folder}${entry.name}/`, levels - 1) : [];
        return /\.ifc(zip)?$/i.test(entry.name) ? [folder + entry.name] : [];
      });
  } catch {
    return [];
  }
}

function projectText(models: readonly string[], plugins: readonly string[]): string {
  return `${SCHEMA_LINE}
# The line above lets an editor with YAML support complete and check this file. Share the two files together.
format: 1

# What a bare "ifcrules check" checks. * stands for any text in a file's name.
models:
${(models.length > 0 ? models : ['*.ifc']).map((model) => `  - ${flowYaml(model)}`).join('\n')}

# Rules to take over: shipped rulesets ("ifcrules rules" lists them), .yaml files and .ids files.
extends:
  - schema
  # - beps-completeness

# Remove the "# " before any of these to use it.
# outputs: [report.html, report.bcf]  # reports to write, besides the one on the screen
# failOn: warning                     # the level from which the check fails; the default is error
# federate: true                      # check the models together, as one building
# lang: de                            # the language of messages
# baseline: accepted.json             # an earlier JSON report; only new findings then fail
# catalogues: [constructions.yaml]    # acoustic values, for the acoustics rulesets
${plugins.length > 0 ? `plugins: ${flowYaml(plugins)}` : '# plugins: [./my-plugin.js]           # programs that add facts; name only those that you trust'}
# parameters:                         # limits that rules read as $name, yours or inherited ones
#   minDoorWidth: 900 mm
# overrides:                          # inherited rules to switch off, or to give another severity
#   "schema/*": warning
# waivers:                            # findings that you accept
#   - { rule: project/rooms-are-named, elements: [2O2Fr$t4X7Zf8NOew3FLOH], reason: Agreed with the client. }

# Your own rules. "ifcrules facts MODEL IfcSpace" shows what they can see, "ifcrules explain RULE MODEL" why one
# fails, and "ifcrules test" runs their examples.
rules:
  - id: project/rooms-are-named
    description: Each room has a name.
    severity: warning
    for: IfcSpace
    require:
      - { attribute: Name, exists: true }
    fix: Give the room a name or number in the design tool.
    examples:
      pass:
        - { Name: Kitchen }
      fail:
        - { Name: null }
`;
}
