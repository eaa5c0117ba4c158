import { isTopic } from '../language/patterns.js';
import { asPhrase, type Text } from '../language/phrase.js';
import type { TextPlace } from '../language/translations.js';
import { andThen, mapInOrder, type MaybeAsync } from '../maybe-async.js';
import type { Source } from '../ruleset/source.js';
import type { Decision, Explanation } from '../run/decision.js';
import type { Frame } from '../run/frame.js';
import type { Severity } from '../run/result.js';
import { valuePhrase } from '../values/format.js';
import { types } from '../values/types.js';
import { parseUnit } from '../values/units.js';
import { within, type Context } from './context.js';
import { compileOperand } from './operand.js';
import { compilePath } from './path.js';

type Template<T = string> = (frame: Frame, explanation: Explanation) => MaybeAsync<T>;

const FROM_EXPLANATION = new Map<string, Template>([
  ['actual', (_, { actual }) => actual],
  ['expected', (_, { expected }) => expected],
  ['reason', (_, { text }) => text],
  ['itemCount', (_, { things }) => String(things.length)],
]);

/** Text with `{actual}`, `{$parameter}` or any `{path}` filled in. Doubled braces stand for themselves. */
function compileTemplate(source: Source, context: Context): Template {
  const parts = source.text.trim().split(/(\{\{|\}\}|\{[^{}]*\})/);
  if (parts.length === 1) return () => parts[0];
  const fillers = parts.map((part, index): Template => {
    if (index % 2 === 0) return () => part;
    if (part === '{{' || part === '}}') return () => part[0];
    const name = part.slice(1, -1).trim();
    // Only a marked value, as in {kind:term}, is translated. Any other may be the model's own text.
    const [, path, topic] = /^(.+):(\w+)$/.exec(name) ?? [];
    const { words } = context.phrasebook;
    const fill = compilePlaceholder(source.replacedBy(isTopic(topic) ? path : name), context);
    return (frame, explanation) =>
      andThen(fill(frame, explanation), (text) => words(isTopic(topic) ? asPhrase(topic, text) : text));
  });
  return (frame, explanation) =>
    andThen(
      mapInOrder(fillers, (fill) => fill(frame, explanation)),
      (texts) => texts.join(''),
    );
}

function compilePlaceholder(source: Source, context: Context): Template<Text> {
  if (source.text === 'items') return ({ run }, { things }) => valuePhrase(run.shown(things));
  const fromExplanation = FROM_EXPLANATION.get(source.text);
  if (fromExplanation) return fromExplanation;
  const value = source.text.startsWith('$')
    ? compileOperand(source, types.listOf(types.any), context)
    : compilePath(source, context);
  const unit = value.type.unit ? parseUnit(value.type.unit) : undefined;
  return (frame) => andThen(value.evaluate(frame), (found) => valuePhrase(frame.run.shown(found), unit));
}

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
