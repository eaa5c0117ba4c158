import { phrase, type Text } from '../../public/core.js';
import type { PathResult } from './prognosis.js';

export function describePath({ name, junction }: PathResult): Text {
  if (!junction) return name;
  const { type, number } = junction;
  return type ? phrase`${name} at ${type} (${number})` : phrase`${name} at junction (${number})`;
}

export function limitingPath<T extends PathResult>(paths: readonly T[]): T {
  return paths.reduce((a, b) => (b.share > a.share ? b : a));
}
