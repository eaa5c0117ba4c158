import * as nodeModule from 'node:module';

const KEY = 'ifcrules.library';
const moduleUrl = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`;

let shared: Promise<void> | undefined;

/**
 * Makes `import … from 'ifcrules'` give the running program, wherever the importing file lies.
 * So a plugin needs no installed copy, and its `Unknown` is the one that the engine knows.
 */
export function shareLibrary(): Promise<void> {
  return (shared ??= import('./library.js').then((library) => {
    Reflect.set(globalThis, Symbol.for(KEY), library);
    const url = moduleUrl(`export const { ${Object.keys(library).join(', ')} } = globalThis[Symbol.for('${KEY}')];`);
    const answer = JSON.stringify({ url, shortCircuit: true });
    const hook = `export const resolve = (name, context, next) => (name === 'ifcrules' ? ${answer} : next(name, context));`;
    nodeModule.register(moduleUrl(hook));
  }));
}
