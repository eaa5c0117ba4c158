/** A request that cannot be met. The message is for the user. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** The status of a job that the user has cancelled. */
export const CANCELLED = 499;
