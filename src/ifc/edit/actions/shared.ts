import { types, type OptionSpecs } from '../../../../engine/index.js';

/** How a file names the rule that added something. */
export const originOf = (rule: string): string => `Added by ifcrules, rule ${rule}`;

export const replaceOption = (what: string): OptionSpecs => ({
  replace: { type: types.boolean, default: false, description: `Whether ${what} gives way.` },
});

export const GUESS_OPTION: OptionSpecs = {
  guess: { type: types.boolean, default: false, description: 'Whether the summary lists it among the guesses.' },
};
