import type { Finding } from './types.js';

/** What a finding is about, where its first element does not tell. */
export interface AttributedFinding extends Finding {
  /** The model that it is in, where several were checked together and it names no element. */
  readonly file?: string;
  /** It is about all its elements alike, such as all that carry a misspelt property. */
  readonly collective?: true;
}

/** A computed subject that can say whether it stands for all its elements alike, and not for the first. */
export interface MaybeCollective {
  readonly isCollective?: boolean;
}

/** The models that a finding touches, where several were checked together. */
export function filesIn({ file, elements }: AttributedFinding): string[] {
  return [...new Set([file ?? [], ...elements.map((element) => element.file ?? [])].flat())];
}
