import type { Calls } from '../protocol.js';
import { Refusal } from '../refusal.js';

const token = new URLSearchParams(location.search).get('token') ?? '';
const GONE = 'The studio is no longer running. Start "ifcrules studio" again; this page still has your text.';

async function post(path: string, body: BodyInit): Promise<Response> {
  const headers = { Authorization: `Bearer ${token}` };
  const response = await fetch(`/api/${path}`, { method: 'POST', headers, body }).catch(() => {
    throw new Refusal(0, GONE);
  });
  if (!response.ok) throw new Refusal(response.status, await response.text());
  return response;
}

export async function call<Name extends keyof Calls>(
  name: Name,
  argument: Parameters<Calls[Name]>[0],
): Promise<ReturnType<Calls[Name]>> {
  return (await post(name, JSON.stringify(argument))).json() as Promise<ReturnType<Calls[Name]>>;
}

export async function fetchFile<Name extends 'report' | 'enriched'>(
  name: Name,
  argument: Parameters<Calls[Name]>[0],
): Promise<Blob> {
  return (await post(name, JSON.stringify(argument))).blob();
}

export async function upload(file: File, adds: boolean): Promise<ReturnType<Calls['pick']>> {
  const response = await post(`upload?name=${encodeURIComponent(file.name)}${adds ? '&add' : ''}`, file);
  return response.json() as Promise<ReturnType<Calls['pick']>>;
}
