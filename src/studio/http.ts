import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Refusal } from './refusal.js';

export interface Reply {
  readonly type: string;
  readonly body: string | Uint8Array;
}

export const JSON_TYPE = 'application/json';

/** Refuses a request that does not come from the studio's own page. Gives its address. */
export function admit(request: IncomingMessage, token: string): URL {
  const { host = '', origin, authorization } = request.headers;
  const port = request.socket.localPort === 80 ? '' : `:${request.socket.localPort}`;
  // Another site can point its own name at 127.0.0.1, but the browser then sends that name.
  if (host !== `127.0.0.1${port}` && host !== `localhost${port}`) throw new Refusal(403, 'This host name is refused.');
  if (origin !== undefined && origin !== `http://${host}`)
    throw new Refusal(403, 'Other sites may not use the studio.');
  if (!/^\/(?![/\\])/.test(request.url ?? '')) throw new Refusal(400, 'This is not an address of the studio.');
  const url = new URL(request.url ?? '', `http://${host}`);
  const given = request.method === 'GET' ? url.searchParams.get('token') : authorization?.replace(/^Bearer /, '');
  const [theirs, ours] = [Buffer.from(given ?? ''), Buffer.from(token)];
  if (theirs.length !== ours.length || !timingSafeEqual(theirs, ours)) {
    throw new Refusal(401, 'Open the whole address that "ifcrules studio" printed. It changes at each start.');
  }
  return url;
}

export async function bodyOf(request: IncomingMessage, limit: number): Promise<Buffer> {
  const tooLarge = new Refusal(413, `This is too large: the limit is ${limit / 1e6} MB.`);
  if (Number(request.headers['content-length']) > limit) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > limit) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** `nonce` admits the style sheet that the editor makes. */
export function send(response: ServerResponse, status: number, { type, body }: Reply, nonce: string): void {
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    'img-src data: blob:',
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  response.writeHead(status, {
    'Content-Type': type,
    'Content-Length': Buffer.byteLength(body),
    'Content-Security-Policy': policy.join('; '),
    'Cache-Control': 'no-store',
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'same-origin',
    'X-Content-Type-Options': 'nosniff',
    // The rest of a refused body is not read.
    ...(!response.req.complete && status >= 400 && { Connection: 'close' }),
  });
  response.end(body);
}
