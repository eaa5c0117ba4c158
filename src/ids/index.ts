import { Source, type Translator } from '../../engine/index.js';
import type { Plugin } from '../ifc/dataset.js';

export const idsPlugin: Plugin = { name: 'ids', register: () => undefined };

export const idsTranslator: Translator = {
  ending: '.ids',
  read(_, file) {
    throw Source.from(file, file).error('IDS cannot be read yet.');
  },
};
