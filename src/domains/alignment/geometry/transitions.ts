/** How a transition gets from its first value to its last, as t runs from 0 to 1. */
export interface Transition {
  /** The share of the change that is done at t. */
  readonly share: (t: number) => number;
  /** The integral of that share from 0 to t. */
  readonly integral: (t: number) => number;
}

const { PI, sin, cos } = Math;

export const TRANSITIONS = {
  linear: { share: (t) => t, integral: (t) => t ** 2 / 2 },
  bloss: { share: (t) => 3 * t ** 2 - 2 * t ** 3, integral: (t) => t ** 3 - t ** 4 / 2 },
  cosine: { share: (t) => (1 - cos(PI * t)) / 2, integral: (t) => t / 2 - sin(PI * t) / (2 * PI) },
  sine: {
    share: (t) => t - sin(2 * PI * t) / (2 * PI),
    integral: (t) => t ** 2 / 2 + (cos(2 * PI * t) - 1) / (4 * PI ** 2),
  },
  helmert: {
    share: (t) => (t <= 0.5 ? 2 * t ** 2 : 1 - 2 * (1 - t) ** 2),
    integral: (t) => (t <= 0.5 ? (2 * t ** 3) / 3 : t - 0.5 + (2 * (1 - t) ** 3) / 3),
  },
  viennese: {
    share: (t) => t ** 4 * (35 - 84 * t + 70 * t ** 2 - 20 * t ** 3),
    integral: (t) => t ** 5 * (7 - 14 * t + 10 * t ** 2 - 2.5 * t ** 3),
  },
} as const satisfies Record<string, Transition>;
