import { counted, inert, wrapped } from '../../../public/core.js';

export const TARGET_FORMATS = ['ifc4x3', 'ifc4x1', 'landxml', 'okstra-1', 'okstra-2'] as const;
export type TargetFormat = (typeof TARGET_FORMATS)[number];

export interface ConvertOptions {
  readonly to: TargetFormat;
  /** Allows the geometry to change by at most this many metres. */
  readonly approximate?: number;
}

export interface Conversion {
  /** Nothing is written to disk. */
  readonly content: Uint8Array;
  readonly summary: ConvertSummary;
}

/** What `convert` did. Lengths are in metres. */
export interface ConvertSummary {
  readonly version: 1;
  readonly file: string;
  readonly from: string;
  readonly to: TargetFormat;
  /** With the largest deviation of the written file from the original, and where that is. */
  readonly alignments: readonly {
    readonly name: string;
    readonly length: number;
    readonly deviation: number;
    readonly part: 'plan' | 'profile';
    readonly station: number;
  }[];
  readonly terrains: readonly { readonly name: string; readonly points: number; readonly triangles: number }[];
  readonly losses: readonly string[];
  readonly approximations: readonly string[];
  readonly defects: readonly { readonly message: string; readonly line?: number }[];
  readonly notes: readonly string[];
}

export function formatConvertSummary(summary: ConvertSummary): string {
  const sections = {
    Converted: [
      ...summary.alignments.map(
        ({ name, length, deviation }) =>
          `alignment "${name}", ${length.toFixed(3)} m, within ${(Math.ceil(deviation * 1e4) / 10 || 0.1).toFixed(1)} mm of the original`,
      ),
      ...summary.terrains.map(
        ({ name, points, triangles }) =>
          `terrain "${name}", ${counted(points, 'point')}, ${counted(triangles, 'triangle')}`,
      ),
    ],
    Approximated: summary.approximations,
    [`Lost, since ${summary.to} cannot hold it`]: summary.losses,
    'Defects of the original': summary.defects.map(({ message, line }) =>
      line === undefined ? message : `line ${line}: ${message}`,
    ),
    'Not converted, or assumed on reading': summary.notes,
  };
  const lines = Object.entries(sections).flatMap(([heading, entries]) =>
    entries.length > 0 ? ['', heading, ...entries.flatMap((entry) => wrapped('    - ', entry))] : [],
  );
  return [`${summary.file} (${summary.from}) to ${summary.to}`, ...lines].map(inert).join('\n') + '\n';
}
