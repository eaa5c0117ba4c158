import type { PageData } from '../report/html/types.js';
import { mountReport } from './mount.js';

async function start(): Promise<void> {
  const packed = atob(document.getElementById('data')?.textContent ?? '');
  const bytes = new Uint8Array(packed.length);
  for (let at = 0; at < packed.length; at++) bytes[at] = packed.charCodeAt(at);
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  const data = (await new Response(unpacked).json()) as PageData;
  mountReport(document.getElementById('report') ?? document.body, data, { firstTab: 'summary' });
}

void start();
