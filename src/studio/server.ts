import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { packagePath } from '../../engine/index.js';
import { ModelError } from '../step/errors.js';
import { MAX_MODEL_BYTES } from '../step/limits.js';
import { admit, bodyOf, JSON_TYPE, send, type Reply } from './http.js';
import { Refusal } from './refusal.js';
import { Studio, type StudioOptions } from './studio.js';

export interface RunningStudio {
  /** With the token. */
  readonly address: string;
  close(): Promise<void>;
}

const MAX_CALL_BYTES = 5_000_000;
const ASSETS: Readonly<Record<string, string>> = { '/studio.js': 'text/javascript', '/studio.css': 'text/css' };

const pageFor = (token: string, nonce: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>ifcrules studio</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/studio.css?token=${token}">
<script defer nonce="${nonce}" src="/studio.js?token=${token}"></script>
<body><noscript>The studio needs JavaScript.</noscript></body>
</html>
`;

/** Serves the studio for the working folder, on loopback only. Port 0 takes any that is free. */
export async function serveStudio(port: number, options: StudioOptions): Promise<RunningStudio> {
  const token = randomBytes(24).toString('hex');
  const studio = new Studio(options);

  async function answer(request: IncomingMessage, nonce: string): Promise<Reply> {
    const { pathname, searchParams } = admit(request, token);
    if (request.method === 'GET' && pathname === '/') {
      return { type: 'text/html; charset=utf-8', body: pageFor(token, nonce) };
    }
    if (request.method === 'GET' && Object.hasOwn(ASSETS, pathname)) {
      return { type: `${ASSETS[pathname]}; charset=utf-8`, body: readFileSync(packagePath('dist', 'pages', pathname)) };
    }
    if (request.method !== 'POST' || !pathname.startsWith('/api/')) throw new Refusal(404, 'There is no such page.');
    if (pathname !== '/api/upload') {
      return studio.call(pathname.slice('/api/'.length), parse(await bodyOf(request, MAX_CALL_BYTES)));
    }
    const model = { file: searchParams.get('name') || 'model.ifc', content: await bodyOf(request, MAX_MODEL_BYTES) };
    return { type: JSON_TYPE, body: JSON.stringify(await studio.load([model], searchParams.has('add'))) };
  }

  const server = createServer((request, response) => {
    const nonce = randomBytes(16).toString('hex');
    answer(request, nonce).then(
      (reply) => send(response, 200, reply, nonce),
      (error: Error) => {
        const status = error instanceof Refusal ? error.status : error instanceof ModelError ? 422 : 500;
        send(response, status, { type: 'text/plain; charset=utf-8', body: error.message }, nonce);
      },
    );
  });
  const close = async (): Promise<void> => {
    server.close();
    server.closeAllConnections();
    await studio.close();
  };
  try {
    await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
    await studio.open();
  } catch (error) {
    await close();
    throw error;
  }
  return { address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`, close };
}

function parse(body: Buffer): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(body.toString());
    if (typeof value === 'object' && value !== null) return value as Record<string, unknown>;
  } catch {
    // It is refused below.
  }
  throw new Refusal(400, 'The request must be a JSON object.');
}
