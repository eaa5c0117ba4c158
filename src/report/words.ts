import { ENGLISH, type Phrasebook, type Phrases } from '../../engine/language/phrasebook.js';
import { phrasebookFor } from '../../engine/language/shipped.js';
import { grouped } from './terminal.js';

/** What a report says of its own accord, in its language. Each phrase is named by its English text. */
export class Words {
  readonly say: Phrasebook['say'];
  readonly translate: Phrasebook['translate'];

  constructor(readonly phrasebook: Phrasebook) {
    this.say = phrasebook.say;
    this.translate = phrasebook.translate;
  }

  /** A translation of "1,000" overrules what the language puts between thousands. */
  readonly number = (count: number): string =>
    this.phrasebook.has('1,000') || this.phrasebook.locale === 'en'
      ? grouped(count).replaceAll(',', this.say('1,000').slice(1, -3))
      : this.phrasebook.number(count);

  /** The phrase for one or for several, with `{count}` filled in. */
  readonly counted = (count: number, one: string, several = `${one}s`): string =>
    this.say(count === 1 ? one : several, { count: this.number(count) });
}

export const ENGLISH_WORDS = new Words(ENGLISH);

export function wordsOf({ language, phrases }: { readonly language?: string; readonly phrases?: Phrases }): Words {
  return new Words(phrasebookFor(language, phrases));
}
