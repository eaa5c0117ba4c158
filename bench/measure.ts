import { spawnSync } from 'node:child_process';
import { packagePath } from '../engine/index.js';

export const WORK_FOLDER = packagePath('bench', '.work');

/** A program and its arguments. The program reports its use of the machine on descriptor 3. */
export type Command = readonly string[];

export const node = (...args: string[]): Command => [
  process.execPath,
  '--require',
  packagePath('bench', 'peak-memory.cjs'),
  ...args,
];

export const ifcrules = (...args: string[]): Command => node(packagePath('dist', 'cli.js'), ...args);

export interface Measurement {
  readonly seconds: number;
  /** Of all its threads. A busy machine changes this less. */
  readonly cpuSeconds: number;
  readonly megabytes: number;
  readonly rounds: number;
}

function runOnce([program, ...args]: Command): Measurement {
  const start = performance.now();
  const result = spawnSync(program, args, {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    // Where it is set, as behind a proxy, every Node process spends its first 60 ms on certificates.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  // Python also ends with 1 where it fails, but then reports nothing.
  if ((result.status !== 0 && result.status !== 1) || !result.output[3])
    throw new Error(`${args.join(' ')}: ${result.stderr}`);
  const usage = JSON.parse(result.output[3]) as NodeJS.ResourceUsage;
  return {
    seconds,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: (usage.maxRSS * 1024) / 1e6,
    rounds: 1,
  };
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/**
 * Medians of whole processes. They take turns, so that a busy machine slows all alike.
 * No further round starts once the time is spent.
 */
export function measureInTurns(commands: readonly Command[], rounds: number, seconds = Infinity): Measurement[] {
  const end = performance.now() + seconds * 1000;
  const runs: Measurement[][] = [];
  do runs.push(commands.map(runOnce));
  while (runs.length < rounds && performance.now() < end);
  return commands.map((_, index) => ({
    seconds: median(runs.map((round) => round[index].seconds)),
    cpuSeconds: median(runs.map((round) => round[index].cpuSeconds)),
    megabytes: median(runs.map((round) => round[index].megabytes)),
    rounds: runs.length,
  }));
}
