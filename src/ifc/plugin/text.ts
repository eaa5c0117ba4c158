import { types, Unknown, type Registry, type Thing } from '../../../engine/index.js';
import { matchStart } from '../../../engine/values/pattern.js';
import type { Dataset } from '../dataset.js';

export function registerTextFacts(registry: Registry<Dataset>): void {
  registry.addFact<Thing, { from: string; pattern: string }>({
    name: 'extract',
    description: 'The part of a text that the first bracket of a regular expression takes, matched from its start.',
    type: types.text,
    options: {
      from: { type: types.text, description: 'the text, such as { attribute: Name }.' },
      pattern: { type: types.text, description: "a regular expression, such as '(\\d+)\\.'." },
    },
    verify({ pattern = '' }) {
      try {
        return void new RegExp(pattern);
      } catch (error) {
        return `${(error as Error).message}.`;
      }
    },
    read(_, { from, pattern }) {
      const match = matchStart(from, pattern);
      return match instanceof Unknown ? match : (match?.[1] ?? match?.[0]) || undefined;
    },
  });
}
