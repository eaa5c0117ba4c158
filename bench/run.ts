// Usage: run.ts [PATTERN] [SECONDS]
// PATTERN is a regular expression for "job, model". SECONDS is the time after which a job starts no further round.
import { availableParallelism, cpus } from 'node:os';
import { JOBS } from './jobs.js';
import { measureInTurns, type Measurement } from './measure.js';

const ROUNDS = 7;

const [pattern = '', patience = '60'] = process.argv.slice(2);
const shown = ({ seconds, megabytes }: Measurement): string => `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}\n`);
console.log(`| Job | Model | ifcrules | Beside | Rounds | Ratio | Target |\n${'| --- '.repeat(7)}|`);
for (const job of JOBS.filter(({ name, model }) => new RegExp(pattern).test(`${name}, ${model}`))) {
  const [ours, peer] = measureInTurns(job.commands(), ROUNDS, Number(patience));
  const ratio = ours.seconds / peer.seconds;
  const worded = (share: number): string =>
    job.time < 1 ? `${(1 / share).toFixed(1)} times as fast` : share.toFixed(2);
  const memory = job.memory?.(peer.megabytes);
  const verdict = (target: string, isMet: boolean): string => (isMet ? target : `${target}, **missed**`);
  const targets = [
    verdict(worded(job.time), ratio <= job.time),
    ...(memory === undefined ? [] : [verdict(`${Math.round(memory)} MB`, ours.megabytes <= memory)]),
  ];
  const cells = [job.name, job.model, shown(ours), `${job.peer}: ${shown(peer)}`, ours.rounds, worded(ratio)];
  console.log(`| ${[...cells, targets.join('; ')].join(' | ')} |`);
}
