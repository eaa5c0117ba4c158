import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import type { OptionSpec, ValueType } from '../../engine/index.js';
import { runNode } from '../support/process.js';
import { releasePath } from './user.js';

/** What users can name, each with what it offers. */
export type Surface = Record<string, string[]>;

export const libraryAt = (root: string) => import(pathToFileURL(join(root, 'dist', 'index.js')).href);

function typeLines(prefix: string, { kind, unit, list, choices = [], fields }): string[] {
  return [
    `${prefix}: ${list ? 'list of ' : ''}${kind}${unit ? ` in ${unit}` : ''}`,
    // The names of classes follow from the IFC schemas.
    ...(choices.length > 100 ? [] : choices.map((choice) => `${prefix} = ${choice}`)),
    ...optionLines(fields, `${prefix}.`),
  ];
}

function optionLines(options = {}, prefix = 'option ', hasDefaults = false): string[] {
  return Object.entries<OptionSpec>(options).flatMap(([name, spec]) => [
    ...typeLines(prefix + name, spec.type),
    ...(hasDefaults || spec.optional || spec.default !== undefined ? [] : [`needs ${prefix}${name}`]),
  ]);
}

const definitionLines = ({ options, shorthand, type, provides = {}, defaultsFile }): string[] => [
  ...(type ? typeLines('gives', type) : []),
  ...Object.entries<ValueType>(provides).flatMap(([name, given]) => typeLines(`provides ${name}`, given)),
  ...optionLines(options, 'option ', defaultsFile !== undefined),
  ...(shorthand ? [`shorthand ${shorthand}`] : []),
];

function vocabulary(registry): Surface {
  const kinds = {
    subject: [...registry.subjects.values()],
    fact: [...registry.facts.values()].flat(),
    action: [...registry.actions.values()],
    operator: [...registry.operators.values()],
    settings: [...registry.settings.values()],
  };
  return Object.fromEntries(
    Object.entries(kinds).flatMap(([kind, definitions]) =>
      definitions.map((one) => [`${kind} ${one.name}${one.on ? ` on ${one.on.join(' ')}` : ''}`, definitionLines(one)]),
    ),
  );
}

/** Each ruleset with all that it inherits. */
function rulesets({ prepareRulesets, shippedRulesets }): Surface {
  const names = [...shippedRulesets().keys()];
  const linesOf = ({ name, root: { value } }) => [
    ...(names.includes(name) ? [`includes ${name}`] : []),
    ...(value.rules ?? []).map(({ id }) => `rule ${id}`),
    ...['parameters', 'conditions', 'facts', 'tables'].flatMap((section) =>
      Object.keys(value[section] ?? {}).map((key) => `${section.slice(0, -1)} ${key}`),
    ),
  ];
  return Object.fromEntries(
    names.map((name) => [`ruleset ${name}`, [...new Set<string>(prepareRulesets([name]).files.flatMap(linesOf))]]),
  );
}

function commands(root: string): Surface {
  const help = (...words: string[]) => runNode([join(root, 'dist', 'cli.js'), ...words, '--help']).stdout;
  const listed = (text = '') =>
    text
      .replace(/["\s]/g, '')
      .split(',')
      .filter((word) => /^[\w-]+$/.test(word));
  const names = [
    ...help()
      .split('Commands:')[1]
      .matchAll(/^ {2}(?!help)(\w+)/gm),
  ].map(([, name]) => name);
  const flags = (text: string) =>
    [...text.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( <)?(.*(?:\n {3,}.*)*)/gm)].flatMap(
      ([, short, long, takes, rest]) => [
        takes ? `${long} VALUE` : long,
        ...(short ? [`${short} is ${long}`] : []),
        ...listed(/choices:([^)]*)/.exec(rest)?.[1]).map((choice) => `${long} ${choice}`),
      ],
    );
  return Object.fromEntries(names.map((name) => [`command ${name}`, flags(help(name))]));
}

/** Types as well as values. */
function exportsOf(root: string): string[] {
  const entry = join(root, 'src', 'index.ts');
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!)
    .map(({ name }) => name);
}

function methodsOf(object): string[] {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(prototype).filter((name) => name !== 'constructor'), ...methodsOf(prototype)];
}

export async function surfaceOf(root: string): Promise<Surface> {
  const library = await libraryAt(root);
  const prepared = library.prepareRulesets(['schema']);
  let model;
  const onChecked = (_, dataset) => ([model] = dataset.models);
  await library.check([releasePath('stored', 'house.ifc')], { rulesets: prepared, onChecked });
  const filesIn = (folder: string) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
      .filter((file) => /\.(yaml|schema\.json|exp)$/.test(file) && !/translations|schemas\/ifc/.test(file));
  return {
    'library values': Object.keys(library),
    'library names': exportsOf(root),
    'library types': Object.keys(library.types),
    'methods of Registry': methodsOf(prepared.registry),
    'methods of Editor': methodsOf(library.editorOf(model)),
    'methods of IfcModel': methodsOf(model),
    'methods of Instance': methodsOf(library.instancesOf(model, 'IfcWall')[0]),
    'exported files': ['rulesets', 'schemas'].flatMap(filesIn).sort(),
    ...commands(root),
    ...vocabulary(prepared.registry),
    ...rulesets(library),
  };
}
