import { basename } from 'node:path';
import { RulesetError, Source, validateAgainst, type Translator as RulesetTranslator } from '../../engine/index.js';
import { FORMATS } from '../report/formats.js';
import type { Format, Handler, Reader, Target, Translator, Written } from '../report/handlers.js';
import type { Plugin } from '../report/plugin.js';
import { ModelError } from '../step/errors.js';
import { BUILT_IN_PLUGINS } from './built-in-plugins.js';

/** All that can be read and written. Those of a user's plugins come first, and hide built-in ones of their names. */
export interface Handlers {
  readonly formats: readonly Format[];
  readonly readers: readonly Reader[];
  readonly translators: readonly (Omit<Translator, 'read'> & RulesetTranslator)[];
  readonly targets: readonly Target[];
}

/** Throws a RulesetError for a plugin that declares one wrongly. */
export function handlersOf(plugins: readonly Plugin[] = []): Handlers {
  const own = plugins.filter((plugin) => !BUILT_IN_PLUGINS.includes(plugin));
  function all<Key extends keyof Handlers, H extends NonNullable<Plugin[Key]>[number]>(
    key: Key,
    method: keyof H & string,
    guard: (handler: H, blame: Blame) => H,
    core: readonly H[] = [],
  ): H[] {
    const found = new Map<string, H>();
    for (const plugin of own) {
      const listed: unknown = plugin[key] ?? [];
      if (!Array.isArray(listed)) throw mistake(`plugin ${plugin.name}`, `"${key}" must be a list.`);
      for (const handler of listed as H[]) {
        const what = `${key.slice(0, -1)} "${handler?.name ?? '?'}"`;
        const flaw = flawOf(key, handler, method) ?? (found.has(handler.name) && 'is added twice. Rename one');
        if (flaw) throw mistake(`plugin ${plugin.name}`, `The ${what} ${flaw}.`);
        const blame: Blame = (cause) => `the ${what} of the plugin "${plugin.name}" failed: ${messageOf(cause)}`;
        found.set(handler.name, guard(handler, blame));
      }
    }
    const builtIn = [...core, ...BUILT_IN_PLUGINS.flatMap((plugin) => (plugin[key] ?? []) as readonly H[])];
    return [...found.values(), ...builtIn.filter(({ name }) => !found.has(name))];
  }
  return {
    formats: all('formats', 'write', guardedFormat, FORMATS),
    readers: all('readers', 'read', guardedReader),
    translators: all('translators', 'read', guardedTranslator) as Handlers['translators'],
    targets: all('targets', 'convert', guardedTarget),
  };
}

/** The handler with the longest ending that fits a file, or the first of those. */
export function byEnding<H extends Handler>(handlers: readonly H[], file: string): [H, ending: string] | [] {
  // The dot lets a file called "junit.xml" have the ending ".junit.xml".
  const name = `.${basename(file).toLowerCase()}`;
  const fitting = handlers
    .flatMap((handler) => (handler.endings ?? []).map((ending): [H, string] => [handler, ending.toLowerCase()]))
    .filter(([, ending]) => name.endsWith(ending) && (name !== ending || ending.includes('.', 1)));
  return fitting.sort(([, a], [, b]) => b.length - a.length).at(0) ?? [];
}

export const namesOf = (handlers: readonly Handler[]): string[] => handlers.map(({ name }) => name);

// No compiler may have seen a user's plugin, so what it declares and returns is checked.

/** Words an error of a handler, with its plugin's name. */
type Blame = (cause: unknown) => string;

export const messageOf = (cause: unknown): string => (cause instanceof Error ? cause.message : String(cause));
const mistake = (file: string, message: string): RulesetError => new RulesetError([{ file, message }]);
const isContent = (value: unknown): boolean => typeof value === 'string' || value instanceof Uint8Array;
const fits = (pattern: RegExp, value: unknown): boolean => typeof value === 'string' && pattern.test(value);
const allFit = (pattern: RegExp, list: unknown): boolean =>
  Array.isArray(list) && list.every((item) => fits(pattern, item));

function flawOf(key: keyof Handlers, handler: Handler, method: string): string | undefined {
  const given = (handler ?? {}) as Partial<Reader & Target> & Record<string, unknown>;
  const { name, endings = [], recognises, subjects, options = {} } = given;
  const isTyped = key === 'formats' || key === 'targets';
  if (!fits(/\S/, name)) return 'needs "name"';
  if (isTyped && !fits(/^[a-z\d][a-z\d.-]*$/, name)) return 'needs a name of small letters, digits and hyphens';
  if (typeof given[method] !== 'function') return `needs the function "${method}"`;
  if (!allFit(/^(\.[\w-]+)+$/, endings)) return `needs a list such as ['.txt'] for "endings"`;
  if (!isTyped && endings.length === 0 && !(key === 'readers' && recognises)) return 'needs "endings"';
  if (key === 'readers' && !allFit(/\S/, subjects)) return 'needs a list of names for "subjects"';
  const isOption = ([flag, option]: [string, Partial<{ value: unknown }>]): boolean =>
    fits(/^[a-z]+$/, flag) && fits(/^\w+$/, option?.value) && !TAKEN_OPTIONS.includes(flag);
  if (Object.entries(options ?? {}).every(isOption)) return undefined;
  return `needs a "value" for each option, and a name of small letters that is none of ${TAKEN_OPTIONS.join(', ')}`;
}

/** The flags of `convert`, and the options of its function. */
const TAKEN_OPTIONS =
  'to output format help version ruleset rulesets set parameters plugin plugins lang language'.split(' ');

function guardedFormat(format: Format, blame: Blame): Format {
  return withMethods(format, {
    async write(report, options) {
      try {
        const content = await format.write(report, options);
        if (isContent(content)) return content;
        throw new Error('"write" must give text or a Uint8Array.');
      } catch (error) {
        throw mistake(`-f ${format.name}`, blame(error));
      }
    },
  });
}

const faultOf = (error: unknown, file: string, blame: Blame): ModelError =>
  error instanceof ModelError ? error : new ModelError('unreadable', file, blame(error));

function guardedReader(reader: Reader, blame: Blame): Reader {
  function recognises(bytes: Buffer, file: string): boolean {
    try {
      const answer: unknown = reader.recognises?.(bytes, file);
      if (typeof answer === 'boolean') return answer;
      throw new Error('"recognises" must give true or false, and not be async.');
    } catch (error) {
      throw faultOf(error, file, blame);
    }
  }
  return withMethods(reader, {
    recognises: reader.recognises && recognises,
    async read(bytes, file) {
      try {
        const document = await reader.read(bytes, file);
        if (document?.file === file && fits(/\S/, document.format)) return document;
        throw new Error('"read" must give { file, format, … }, with the file as it was given.');
      } catch (error) {
        throw faultOf(error, file, blame);
      }
    },
  });
}

function guardedTranslator(translator: Translator, blame: Blame): Translator {
  return withMethods(translator, {
    read(text, file, takenNames) {
      let source: Source;
      try {
        const data = translator.read(text, file, takenNames);
        if (data instanceof Promise) data.catch(() => undefined);
        if (!data || data instanceof Promise) throw new Error('"read" must give a ruleset, and not be async.');
        source = new Source(JSON.parse(JSON.stringify(data)), () => ({ file }), file);
      } catch (error) {
        throw error instanceof RulesetError ? error : mistake(file, blame(error));
      }
      try {
        validateAgainst('ruleset', source);
      } catch (error) {
        if (!(error instanceof RulesetError)) throw error;
        throw new RulesetError(error.problems.map((problem) => ({ ...problem, message: blame(problem.message) })));
      }
      return source;
    },
    convert: translator.convert && ((file) => written(() => translator.convert?.(file), file, blame)),
  });
}

function guardedTarget(target: Target, blame: Blame): Target {
  return withMethods(target, {
    convert: (input, options) => written(() => target.convert(input, options), input.file, blame),
  });
}

async function written(write: () => unknown, file: string, blame: Blame): Promise<Written> {
  try {
    const { content, summary = {}, text = '' } = ((await write()) ?? {}) as Written;
    if (isContent(content) && typeof summary === 'object' && typeof text === 'string') {
      return { content, summary: JSON.parse(JSON.stringify(summary)) as object, text };
    }
    throw new Error('"convert" must give { content }, as text or a Uint8Array, and may add a summary and a text.');
  } catch (error) {
    throw error instanceof RulesetError ? error : faultOf(error, file, blame);
  }
}

const withMethods = <H extends Handler>(handler: H, methods: Partial<H>): H => ({ ...handler, ...methods });
