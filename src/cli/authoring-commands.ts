import { Option, type Command } from 'commander';
import type { InitFlags } from './authoring/init.js';
import type { AuthoringFlags } from './authoring/shared.js';
import { finish, PLUGIN_OPTION, repeatable, withRulesetOptions } from './options.js';

type Given = string | undefined;

const format = (): Option =>
  new Option('-f, --format <format>', 'the form of the output').choices(['text', 'json']).default('text');

export function addAuthoringCommands(program: Command): void {
  program
    .command('init')
    .description('start a project: write a commented ifcrules.yaml, and the schema that editors complete it from')
    .option('--schema', 'write only the schema anew, as after an update or a new plugin')
    .option(...PLUGIN_OPTION, repeatable)
    .action(async (flags: InitFlags) => finish(await (await import('./authoring/init.js')).initCommand(flags)));

  withRulesetOptions(program.command('facts'))
    .description('show what a rule can see in a model, as lines to paste into a rule')
    .argument('<model>', 'an IFC, LandXML or OKSTRA file')
    .argument(
      '[target]',
      "a class, a computed subject, or an element's GlobalId, #number or name (default: an overview)",
    )
    .argument('[element]', 'after a computed subject: show those that involve this element')
    .addOption(format())
    .option('--all', 'leave nothing out, however long it takes')
    .action(async (model: string, target: Given, element: Given, flags: AuthoringFlags) =>
      finish(await (await import('./authoring/facts.js')).factsCommand(model, target, element, flags)),
    );

  withRulesetOptions(program.command('explain'))
    .description('document a rule, or show how it came to its verdict on an element')
    .argument('<rule>', 'the id of a rule in force, or of any shipped one')
    .argument('[model]', 'an IFC, LandXML or OKSTRA file')
    .argument('[element]', 'its GlobalId, #number or name (default: the first that fails)')
    .addOption(format())
    .option('--all', 'show every subject, related element, table and example')
    .addHelpText('after', '\nExit code: 0 explained, whatever the verdict; 2 it could not be done.')
    .action(async (rule: string, model: Given, element: Given, flags: AuthoringFlags) =>
      finish(await (await import('./authoring/explain.js')).explainCommand(rule, model, element, flags)),
    );
}
