/** Stands between rulesets and the disk, for an editor that runs text which is still being typed. */
export interface FileAccess {
  /** A file that is not allowed counts as absent, and is never opened. */
  allows(path: string): boolean;
  /** Text that stands in for the file's content. */
  draftOf(path: string): string | undefined;
}

const UNLIMITED: FileAccess = { allows: () => true, draftOf: () => undefined };
let access = UNLIMITED;

export const fileAccess = (): FileAccess => access;

/** Holds for the whole thread. Without an argument, the disk is read as it is again. */
export function setFileAccess(given: FileAccess = UNLIMITED): void {
  access = given;
}
