import type { OperatorDefinition } from '../registry/definitions.js';
import type { Source } from '../ruleset/source.js';
import type { Context } from './context.js';

/** Notes text that is valid as it stands, but would quietly match nothing if it was meant another way. */
export function noticeSlips(operator: OperatorDefinition, operand: Source, context: Context): void {
  if (operator.isVerbatim) return;
  for (const item of operand.items()) {
    const slip = typeof item.value === 'string' && slipIn(item.value, operator, operand.isList, context);
    if (slip) context.notices.add(item.problem(slip));
  }
}

/** "Each room has some IfcWindow" reads well, but one window anywhere would pass every room. */
export function noticeWholeInput(things: Source, { registry, self, expanding, notices }: Context): void {
  const className = registry.findClass(things.text.split('.')[0]);
  const own = self.classes?.find((name) => !registry.subjects.has(name));
  if (!className || registry.facts.has(className) || !own || expanding.length > 0) return;
  const advice = 'For those, start with a relation and put the class after a dot.';
  notices.add(things.problem(`This is every ${className} in the model, not those of this ${own}. ${advice}`));
}

function slipIn(text: string, operator: OperatorDefinition, isInList: boolean, context: Context): string | undefined {
  if (context.scope.names(context.file, 'parameters').includes(text)) {
    return `This is the plain text "${text}". For the parameter, write $${text}.`;
  }
  if (/^(yes|no|true|false)$/.test(text))
    return `This is the text "${text}". For a yes-or-no value, write true or false.`;
  if (/^[<>]=? *\d/.test(text))
    return 'This is compared as text. For a limit, use "atMost", "atLeast", "below" or "above".';
  if (!operator.isPattern && /^\*|\*$/.test(text)) {
    return `"${operator.name}" takes * as a plain character. For a pattern, use "like" or "notLike".`;
  }
  if (/like$/i.test(operator.name) && /^\^|\\[dws]|\[\w-\w\]/.test(text)) {
    return `"${operator.name}" knows only * and ?. For a regular expression, use "matches".`;
  }
  if (/^(one|none)Of$/.test(operator.name) && !isInList && text.includes(',')) {
    return `This is one text with a comma in it. For several values, write [${text}].`;
  }
  return undefined;
}
