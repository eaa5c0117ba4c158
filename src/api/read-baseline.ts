import { readFileSync } from 'node:fs';
import { decodeText, SEVERITIES, Source } from '../../engine/index.js';
import type { Finding } from '../report/types.js';
import type { Baseline } from './baseline.js';

type Unchecked<T> = { readonly [K in keyof T]?: unknown } | null | undefined;

/** Reads an earlier JSON report. Throws a RulesetError if the file is none. */
export function readBaseline(file: string): Baseline {
  const refuse = (cause: string): Error =>
    Source.from(file, file).error(
      `${cause} A baseline is a JSON report: "ifcrules check --no-baseline -o ${file}" writes one.`,
    );
  let report: Unchecked<Baseline & { version: number }>;
  try {
    report = JSON.parse(decodeText(readFileSync(file))) as typeof report;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw refuse(
      code === 'ENOENT'
        ? 'There is no such file.'
        : code
          ? `It cannot be read (${code}).`
          : 'It is not JSON, or is cut off.',
    );
  }
  if (typeof report?.version === 'number' && report.version > 1) {
    throw Source.from(file, file).error(`This report has format ${report.version}, which needs a newer ifcrules.`);
  }
  if (report?.version !== 1 || !isListOf(report.models, isModel)) throw refuse('It is no report of "ifcrules check".');
  return report as Baseline;
}

const isListOf = <T>(list: unknown, fits: (item: T) => boolean): boolean => Array.isArray(list) && list.every(fits);

const isText = (value: unknown): boolean => typeof value === 'string';

function isModel(model: Unchecked<Baseline['models'][number]>): boolean {
  return typeof model?.file === 'string' && isListOf(model.files ?? [], isText) && isListOf(model.findings, isFinding);
}

function isFinding(finding: Unchecked<Finding>): boolean {
  return (
    typeof finding?.rule === 'string' &&
    typeof finding.message === 'string' &&
    SEVERITIES.some((severity) => severity === finding.severity) &&
    finding.data instanceof Object &&
    isListOf(finding.elements, (element: Unchecked<{ type: string }>) => typeof element?.type === 'string')
  );
}
