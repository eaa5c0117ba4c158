import type { TextPlace } from '../language/translations.js';
import type { Decision } from '../run/decision.js';
import type { Severity } from '../run/result.js';
import { within, type Context } from './context.js';
import { compileTemplate, type Template } from './template.js';

/** What a finding says. A case without `when` always fits. */
export interface Wording {
  readonly when?: Decision;
  readonly severity?: Severity;
  readonly message?: Template;
  readonly fix?: Template;
  /** The message and the fix in the language of the run, with their placeholders. */
  readonly texts?: { readonly message?: string; readonly fix?: string };
}

/** Compiles the texts in every language, so that a mistake shows whichever is asked for. */
export function compileWording(place: TextPlace, context: Context): Wording {
  const [message, fix] = (['message', 'fix'] as const).map((key) => {
    const { all, chosen } = context.translations.textOf(place, key);
    const templates = all.map(({ source, file }) => compileTemplate(source, within(context, file)));
    return chosen && { template: templates[all.indexOf(chosen)], text: chosen.source.text.trim() };
  });
  return {
    severity: place.source.get('severity')?.value as Severity | undefined,
    message: message?.template,
    fix: fix?.template,
    texts: { message: message?.text, fix: fix?.text },
  };
}

export function mayExplain({ texts }: Wording): boolean {
  return /\{\s*(actual|expected|reason|items|itemCount)\s*\}/.test(`${texts?.message} ${texts?.fix}`);
}
