#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander';
import { handlersOf } from '../api/handlers.js';
import { VERSION } from '../api/version.js';
import type { Plugin } from '../report/plugin.js';
import { FAIL_ON } from '../report/summary.js';
import { addAuthoringCommands } from './authoring-commands.js';
import type { CheckFlags } from './check-plan.js';
import { checkCommand } from './check.js';
import type { ConvertFlags } from './convert.js';
import type { EnrichFlags } from './enrich.js';
import { EXIT, reportError, tell } from './errors.js';
import { offerHandlers, pluginsAhead } from './handler-options.js';
import { finish, PLUGIN_OPTION, repeatable, withRulesetOptions } from './options.js';
import type { RulesetFlags } from './ruleset-arguments.js';
import { addStudioCommand } from './studio-command.js';
import { rulesCommand, type RulesFlags } from './rules.js';

const program = new Command('ifcrules')
  .description('Check IFC models against rulesets written in YAML.')
  .version(VERSION)
  .showHelpAfterError('Add --help to see the options.')
  .exitOverride();

withRulesetOptions(program.command('check'))
  .description('check models against rulesets (default: ifcrules.yaml, else schema)')
  .argument('[model...]', '.ifc or .ifczip files (default: the models in ifcrules.yaml)')
  .option('-f, --format <format>', '', repeatable)
  .option('-o, --output <file>', 'write the report to a file; repeatable', repeatable)
  .addOption(new Option('--fail-on <severity>', 'exit with 1 from this level on (default: error)').choices(FAIL_ON))
  .option('--baseline <file>', 'compare with an earlier JSON report, and fail only on new findings')
  .option('--no-baseline', 'leave out the baseline that ifcrules.yaml names')
  .option('--federate', 'check the models together, as one building')
  .option('--all', 'list every finding in the text report')
  .option('--3d', 'give the HTML report a 3D view (default: where a rule needs shapes)')
  .option('--no-3d', 'leave it out')
  .option('--watch', 'check again whenever a ruleset or model is saved')
  .option('--profile', 'show the time by stage and by rule')
  .addHelpText('after', '\nExit code: 0 acceptable, 1 findings, 2 the check could not be done.')
  .action(async (models: string[], flags: CheckFlags) => finish(await checkCommand(models, flags)));

program
  .command('enrich')
  .description('write a copy of a model with what rulesets add to it')
  .argument('<model>', 'an .ifc or .ifczip file; it is never changed')
  .requiredOption('-r, --ruleset <ruleset>', 'a shipped name, such as enrich-timber, or a file; repeatable', repeatable)
  .option('-o, --output <file>', 'the .ifc or .ifczip file to write')
  .option('--set <name=value>', 'give a parameter a value; repeatable', repeatable)
  .option(...PLUGIN_OPTION, repeatable)
  .option('--dry-run', 'give the summary, and write nothing')
  .addOption(new Option('-f, --format <format>', 'the form of the summary').choices(['text', 'json']).default('text'))
  .option('--all', 'list every change in the text summary')
  .addHelpText('after', '\nExit code: 0 written, 2 the job could not be done.')
  .action(async (model: string, flags: EnrichFlags) =>
    finish(await (await import('./enrich.js')).enrichCommand(model, flags)),
  );

let plugins: Plugin[] = [];

withRulesetOptions(program.command('convert'))
  .description('convert alignments and terrain between IFC, LandXML and OKSTRA, or IDS to a ruleset')
  .argument('<file>', 'IFC, LandXML, OKSTRA, XYZ, LAS or IDS; it is never changed')
  .requiredOption('-o, --output <file>', 'the file to write')
  .option('--to <format>')
  .addOption(new Option('-f, --format <format>', 'the form of the summary').choices(['text', 'json']).default('text'))
  .addHelpText('after', '\nExit code: 0 written, 2 the job could not be done.')
  .action(async (file: string, flags: ConvertFlags) =>
    finish(await (await import('./convert.js')).convertCommand(file, flags, plugins)),
  );

program
  .command('rules')
  .description('list the shipped rulesets, or the rules and parameters of some')
  .argument('[ruleset...]', 'shipped names or files')
  .option('-r, --ruleset <ruleset>', 'the same as naming it as an argument', repeatable)
  .addOption(new Option('-f, --format <format>', 'the form of the list').choices(['text', 'json']).default('text'))
  .option(...PLUGIN_OPTION, repeatable)
  .option('--lang <language>', 'the language of descriptions, such as de')
  .action(async (names: string[], flags: RulesFlags) => finish(await rulesCommand(names, flags)));

program
  .command('test')
  .description('run the passing and failing examples that rules carry')
  .argument('[ruleset...]', 'shipped names or files (default: ifcrules.yaml, else schema)')
  .option(...PLUGIN_OPTION, repeatable)
  .action(async (ruleset: string[], flags: RulesetFlags) =>
    finish(await (await import('./test.js')).testCommand({ ...flags, ruleset })),
  );

addAuthoringCommands(program);
addStudioCommand(program);

offerHandlers(program, handlersOf());
program.hook('preSubcommand', async ({ args }, command) => {
  const wantsFormats = command.name() === 'check' && (args.includes('--help') || args.includes('-h'));
  if (!wantsFormats && command.name() !== 'convert') return;
  plugins = await pluginsAhead(args);
  offerHandlers(program, handlersOf(plugins));
});

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` that has seen enough is no failure.
  if (error.code === 'EPIPE') return;
  tell(`Cannot write the report: ${error.message}.`);
  process.exit(EXIT.couldNotRun);
});

process.stderr.on('error', () => undefined);

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) reportError(error);
  finish(error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.couldNotRun);
});
