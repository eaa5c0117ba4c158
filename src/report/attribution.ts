import type { Finding } from './types.js';

/** The models that a finding touches, where several were checked together. */
export function filesIn({ file, elements }: Finding): string[] {
  return [...new Set([file ?? [], ...elements.map((element) => element.file ?? [])].flat())];
}
