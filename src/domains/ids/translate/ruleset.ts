import { parse } from 'node:path';
import { textOf, type Source } from '../../../public/core.js';
import { IdsDocument } from '../read/document.js';
import { INFO } from '../read/grammar.js';
import { verifyStructure } from '../read/verify.js';
import { Draft, slugOf, unused } from './draft.js';
import { addSpecification, tidy } from './specification.js';

export interface Translation {
  readonly source: Source;
  /** What the IDS says for people only, by the ruleset or rule that it belongs above. */
  readonly comments: ReadonlyMap<unknown, string>;
}

/** Reads IDS 1.0 as an ordinary ruleset, or throws a RulesetError. Its name, which starts each id, is none of `takenNames`. */
export function translate(text: string, file: string, takenNames: readonly string[] = []): Translation {
  const document = new IdsDocument(text, file);
  verifyStructure(document);
  const [info, specifications] = document.root.children;
  const draft = new Draft(unused(slugOf(parse(file).name, 'ids'), new Set(takenNames)), document);
  for (const specification of specifications.children) addSpecification(specification, draft);
  document.throwIfRefused();

  const { name, facts, conditions, rules, comments } = draft;
  const told = (key: string): string => tidy(textOf(info, key));
  const description = [told('title'), told('description')].filter(Boolean).join(': ');
  const ruleset = {
    format: 1,
    name,
    ...(description && { description }),
    ...(told('version') && { version: told('version') }),
    ...(Object.keys(facts).length > 0 && { facts }),
    conditions,
    rules,
  };
  const remarks = INFO.filter((key) => told(key) && !(key in ruleset)).map((key) => `${key}: ${told(key)}`);
  comments.set(
    ruleset,
    [`Converted from ${tidy(parse(file).base)}. docs/ids.md explains its facts and tests.`, ...remarks].join('\n'),
  );
  return { source: draft.sourceOf(ruleset), comments };
}
