import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { findPackage, isFile, Source, Unknown } from '../../engine/index.js';
import type { Plugin } from '../report/plugin.js';
import { LOADED_COPIES } from './copies.js';
import { shareLibrary } from './share-library.js';

/**
 * Runs JavaScript modules or npm packages, and gives their plugins. Pass only what the user has named.
 * A text is looked up from the working folder, a `Source` from the folder of its file.
 */
export async function loadPlugins(references: readonly (string | Source)[]): Promise<Plugin[]> {
  const plugins = new Map<string, Plugin>();
  for (const given of references) {
    const reference = typeof given === 'string' ? Source.from(`--plugin ${given}`, given) : given;
    const file = await locate(reference);
    if (!plugins.has(file)) plugins.set(file, await run(file, reference));
  }
  return [...plugins.values()];
}

async function locate(reference: Source): Promise<string> {
  const [name, folder] = [reference.text, dirname(reference.file ?? '.')];
  if (isFile(resolve(folder, name))) return resolve(folder, name);
  const found = findPackage(name, folder);
  if (!found) {
    const isPath = /^[./\\]|\.[cm]?[jt]s$/.test(name);
    const advice = isPath ? 'Check the path.' : `Install it with "npm install ${name}", or give the path of a module.`;
    throw reference.error(`There is no plugin "${name}". ${advice}`);
  }
  if (found.plugin !== undefined && found.subpath === '') return resolve(found.folder, found.plugin);
  try {
    const { moduleResolve } = await import('import-meta-resolve');
    return fileURLToPath(moduleResolve(name, pathToFileURL(resolve(folder, 'ifcrules.yaml'))));
  } catch {
    throw reference.error(`The package "${name}" has no plugin. If it holds only rules, name it under "extends".`);
  }
}

async function run(file: string, reference: Source): Promise<Plugin> {
  await shareLibrary();
  const others = (): number => [...LOADED_COPIES].filter((copy) => copy !== Unknown).length;
  const before = others();
  let exported: { default?: unknown };
  try {
    exported = (await import(pathToFileURL(file).href)) as typeof exported;
  } catch (error) {
    const cause = error instanceof Error ? `${error.name}: ${error.message}` : String(error);
    throw reference.error(`The plugin ${file} failed to load (${cause}). "node ${file}" shows where.`);
  }
  if (others() > before) {
    throw reference.error(`${file} loads a second copy of ifcrules. Write "import … from 'ifcrules'", not "require".`);
  }
  if (isPlugin(exported.default)) return exported.default;
  throw reference.error(`${file} is no plugin. It needs "export default { name: '…', register(registry) { … } }".`);
}

function isPlugin(value: unknown): value is Plugin {
  const { name, register, ...rest } = (value ?? {}) as Partial<Plugin>;
  const offersMore = ['formats', 'readers', 'translators', 'targets', 'sections'].some((key) => key in rest);
  return typeof name === 'string' && (register === undefined ? offersMore : typeof register === 'function');
}
