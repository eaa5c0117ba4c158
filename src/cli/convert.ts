import { existsSync } from 'node:fs';
import { convert } from '../api/convert.js';
import { formatConvertSummary, type TargetFormat } from '../report/convert-summary.js';
import { jsonText } from '../report/json.js';
import { EXIT, tell, UsageError } from './errors.js';
import { verifyWritable, writeAtomically } from './write-file.js';

export interface ConvertFlags {
  readonly output: string;
  readonly to?: TargetFormat;
  readonly approximate?: string;
  readonly format: 'text' | 'json';
}

const METRES: Readonly<Record<string, number>> = { mm: 0.001, cm: 0.01, m: 1 };

export async function convertCommand(input: string, flags: ConvertFlags): Promise<number> {
  if (/\.ids$/i.test(input)) return convertRequirements(input, flags);
  const options = {
    to: targetOf(flags),
    approximate: flags.approximate === undefined ? undefined : errorIn(flags.approximate),
  };
  verifyWritable(flags.output, [input]);
  const { content, summary } = await convert(input, options);
  writeAtomically(flags.output, content);
  process.stdout.write(flags.format === 'json' ? jsonText(summary) : formatConvertSummary(summary));
  tell(`Wrote ${flags.output}.`);
  return EXIT.ok;
}

async function convertRequirements(input: string, { output, to, approximate, format }: ConvertFlags): Promise<number> {
  if (to ?? approximate)
    throw new UsageError(`${to ? '--to' : '--approximate'} is for alignments. Leave it out for IDS.`);
  if (!/\.ya?ml$/i.test(output)) throw new UsageError(`-o ${output}: IDS converts to a ruleset. Use the ending .yaml.`);
  if (!existsSync(input)) throw new UsageError(`There is no file at ${input}. Check the path.`);
  verifyWritable(output, [input]);
  const { content, specifications, rules } = (await import('../domains/ids/convert.js')).convertIds(input);
  writeAtomically(output, content);
  const summary = { version: 1, from: 'IDS 1.0', to: 'ruleset', specifications, rules };
  process.stdout.write(format === 'json' ? jsonText(summary) : `Specifications: ${specifications}. Rules: ${rules}.\n`);
  tell(`Wrote ${output}.`);
  return EXIT.ok;
}

function targetOf({ to, output }: ConvertFlags): TargetFormat {
  if (to) return to;
  if (/\.ifc$/i.test(output)) return 'ifc4x3';
  if (/\.(land)?xml$/i.test(output)) return 'landxml';
  if (/\.ya?ml$/i.test(output))
    throw new UsageError(`-o ${output}: only a file that ends in .ids converts to a ruleset.`);
  throw new UsageError(`-o ${output}: its ending does not tell the format. Use .ifc or .xml, or add --to.`);
}

function errorIn(text: string): number {
  const [, size = '', unit = ''] = /^\s*(\d*[.,]?\d+)\s*(mm|cm|m)\s*$/.exec(text) ?? [];
  const metres = Number(size.replace(',', '.')) * METRES[unit];
  if (metres >= METRES.mm) return metres;
  throw new UsageError(`--approximate ${text}: give a length of at least 1 mm with its unit, such as 5mm or 2cm.`);
}
