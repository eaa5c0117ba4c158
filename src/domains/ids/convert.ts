import { Document, isMap, isScalar, isSeq, visit, type Node, type YAMLMap, type YAMLSeq } from 'yaml';
import { readText, Source, type RulesetReference } from '../../public/core.js';
import { translate } from './translate/ruleset.js';

export interface IdsConversion {
  /** The ruleset as commented YAML. */
  readonly content: string;
  readonly specifications: number;
  readonly rules: number;
}

const comment = (text: string | undefined): string | null => text?.replace(/^/gm, ' ') ?? null;

/** Unquoted, YAML 1.1 would read the first as true or false, and the ruleset reader takes the second for quotes. */
const NEEDS_QUOTES = /^(y|n|yes|no|on|off)$|^[“„”«»‘‚]/i;
const ONE_LINE = 100;

/** A condition or a list of values takes one line where it fits, as people write them. */
function compact(part: Node): void {
  visit(part, {
    Collection(_, node) {
      const holdsConditions = isSeq(node) ? node.items.some(isMap) : node.has('any');
      node.flow = !holdsConditions && JSON.stringify(node).length <= ONE_LINE;
    },
  });
}

/** Converts an IDS file, or its text, to a ruleset with the same verdicts. Throws a RulesetError if it is invalid. */
export function convertIds(ids: RulesetReference): IdsConversion {
  const { text, file } = typeof ids === 'string' ? { text: readText(ids, Source.from(ids, ids)), file: ids } : ids;
  const { source, comments } = translate(text, file);
  const document = new Document(source.value, { aliasDuplicateObjects: false });
  document.commentBefore = comment(comments.get(source.value));

  for (const { key, value } of (document.contents as YAMLMap<Node, Node>).items) {
    if (!isScalar(key) || isScalar(value)) continue;
    key.spaceBefore = true;
    if (key.value === 'conditions') key.commentBefore = ' What each specification applies to.';
    const groups = isSeq<YAMLMap<Node, Node>>(value) ? value.items : [value as YAMLMap<Node, Node>];
    for (const pair of groups.flatMap(({ items }) => items)) if (pair.value) compact(pair.value);
  }
  visit(document, {
    Scalar(_, node) {
      if (NEEDS_QUOTES.test(String(node.value))) node.type = 'QUOTE_SINGLE';
    },
  });
  const rules = source.at('rules').items();
  for (const [index, rule] of (document.get('rules') as YAMLSeq<Node>).items.entries()) {
    rule.commentBefore = comment(comments.get(rules[index].value));
    rule.spaceBefore = index > 0;
  }
  return {
    content: document.toString({ lineWidth: 120, singleQuote: true }),
    specifications: source.at('conditions').keys().length,
    rules: rules.length,
  };
}
