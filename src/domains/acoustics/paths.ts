import type { PathResult } from './prognosis.js';

export function describePath({ name, junction }: PathResult): string {
  return junction ? `${name} at ${junction.type ?? 'junction'} (${junction.number})` : name;
}

export function limitingPath<T extends PathResult>(paths: readonly T[]): T {
  return paths.reduce((a, b) => (b.share > a.share ? b : a));
}
