import type { Plugin } from '../../public/core.js';
import { registerAssociations } from './plugin/associations.js';
import { registerAttributes } from './plugin/attributes.js';
import { registerEntities } from './plugin/entities.js';
import { OPERATORS } from './plugin/operators.js';
import { registerProperties } from './plugin/properties.js';
import { translate } from './translate/ruleset.js';

/** Facts and tests that mean what IDS 1.0 means. Translated files use them, and so can any ruleset. */
export const idsPlugin: Plugin = {
  name: 'ids',
  register(registry) {
    registerEntities(registry);
    registerAttributes(registry);
    registerProperties(registry);
    registerAssociations(registry);
    for (const operator of OPERATORS) registry.addOperator(operator);
  },
  translators: [
    {
      name: 'IDS',
      endings: ['.ids'],
      read: (text, file, takenNames) => translate(text, file, takenNames).source,
      async convert(file) {
        const { content, specifications, rules } = (await import('./convert.js')).convertIds(file);
        const summary = { from: 'IDS 1.0', to: 'ruleset', specifications, rules };
        return { content, summary, text: `Specifications: ${specifications}. Rules: ${rules}.` };
      },
    },
  ],
};
