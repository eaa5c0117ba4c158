import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { createInterface } from 'node:readline';
import { packagePath } from '../../engine/index.js';

/** Runs the built studio in a folder until `use` is done. */
export async function withStudio<T>(folder: string, args: string[], use: (studio: Studio) => Promise<T>): Promise<T> {
  const child = spawn(process.execPath, [packagePath('dist', 'cli.js'), 'studio', '--no-open', ...args], {
    cwd: folder,
  });
  let told = '';
  child.stderr.on('data', (text) => (told += text));
  const ended = once(child, 'close');
  try {
    const [address] = await Promise.race([once(createInterface(child.stdout), 'line'), ended]);
    if (typeof address !== 'string') throw new Error(`The studio did not start: ${told}`);
    return await use(studioAt(address));
  } finally {
    child.kill();
    await ended;
  }
}

type Studio = ReturnType<typeof studioAt>;

function studioAt(address: string) {
  const { port, searchParams } = new URL(address);
  const token = searchParams.get('token');
  const send = (method: string, path: string, headers: object = {}, body?: string | Uint8Array) =>
    new Promise<{ status?: number; headers: object; text: string }>((resolve, reject) => {
      request({ host: '127.0.0.1', port, method, path, headers: { ...headers }, agent: false }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, text });
      })
        .on('error', reject)
        .end(body);
    });
  const authorised = { Authorization: `Bearer ${token}` };
  const post = (name: string, data: object = {}) =>
    send('POST', `/api/${name}`, authorised, data instanceof Uint8Array ? data : JSON.stringify(data));
  async function call(name: string, data: object = {}) {
    const { status, text } = await post(name, data);
    if (status !== 200) throw new Error(`${name}: ${status} ${text}`);
    return JSON.parse(text);
  }
  return { address, port, token, authorised, send, post, call };
}

/** A plugin with a fact that never returns, as a stand-in for any long synchronous rule. */
export const ENDLESS = `export default { name: 'endless', register(registry) {
  registry.addFact({ name: 'endless', description: 'Never ends.', type: { kind: 'number' }, read() { for (;;); } });
} };`;

export const typed = (text: string, path = 'typed.yaml') => ({ rulesets: [path], drafts: { [path]: text } });
