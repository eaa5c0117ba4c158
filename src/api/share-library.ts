import * as nodeModule from 'node:module';

const moduleUrl = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`;

const ENTRIES: Record<string, () => Promise<object>> = {
  ifcrules: () => import('./library.js'),
  'ifcrules/geometry': () => import('../public/geometry-loaded.js'),
  'ifcrules/building': () => import('../public/building.js'),
  'ifcrules/junctions': () => import('../domains/junctions/index.js'),
};

let shared: Promise<void> | undefined;

/**
 * Makes `import … from 'ifcrules'`, or from another of its entries, give the running program, wherever the importing
 * file lies. So a plugin needs no installed copy, and its `Unknown` is the one that the engine knows.
 */
export function shareLibrary(): Promise<void> {
  return (shared ??= registerEntries());
}

async function registerEntries(): Promise<void> {
  const urls: [name: string, url: string][] = [];
  for (const [name, load] of Object.entries(ENTRIES)) {
    const [entry, key] = [await load(), `${name}.library`];
    Reflect.set(globalThis, Symbol.for(key), entry);
    urls.push([
      name,
      moduleUrl(`export const { ${Object.keys(entry).join(', ')} } = globalThis[Symbol.for('${key}')];`),
    ]);
  }
  const hook = `const urls = new Map(${JSON.stringify(urls)});
    export const resolve = (name, context, next) =>
      urls.has(name) ? { url: urls.get(name), shortCircuit: true } : next(name, context);`;
  nodeModule.register(moduleUrl(hook));
}
