import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { packagePath } from '../../engine/index.js';
import { shapeOf } from '../../engine/language/patterns.js';

/** The calls that take English, and which of their arguments do. */
const ENGLISH_ARGUMENTS: Record<string, number[]> = { say: [0], counted: [1, 2] };

/** What the source says: each template's shape with a place where it stands, every plain string, and the reasons that are one. */
export function sourcePhrases() {
  const templates = new Map<string, string>();
  const strings = new Set<string>();
  const plainReasons: string[] = [];
  for (const folder of ['engine', 'src']) {
    for (const name of readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' })) {
      if (!name.endsWith('.ts') || name.startsWith('studio')) continue;
      const file = ts.createSourceFile(name, readFileSync(packagePath(folder, name), 'utf8'), ts.ScriptTarget.Latest);
      // The imported `counted` is the plain English one of the terminal.
      const isEnglishCount = (node: ts.Node) =>
        ts.isCallExpression(node) &&
        ts.isIdentifier(node.expression) &&
        node.expression.text === 'counted' &&
        /import \{[^}]*\bcounted\b[^}]*\} from '[^']*(terminal|public\/core)/.test(file.text);
      const placeOf = (node: ts.Node) =>
        `${folder}/${name}:${file.getLineAndCharacterOfPosition(node.getStart(file)).line + 1}`;
      const visit = (node: ts.Node): void => {
        if (ts.isStringLiteralLike(node)) strings.add(node.text);
        for (const shape of isEnglishCount(node) ? [] : shapesOf(node)) {
          templates.set(shape, placeOf(node));
        }
        if (isPlainReason(node)) plainReasons.push(placeOf(node));
        ts.forEachChild(node, visit);
      };
      visit(file);
    }
  }
  return { templates, strings, plainReasons };
}

function shapesOf(node: ts.Node): string[] {
  if (ts.isTaggedTemplateExpression(node) && nameOf(node.tag) === 'phrase') {
    const { template } = node;
    if (!ts.isTemplateExpression(template)) return [template.text];
    return [[template.head, ...template.templateSpans.map((span) => span.literal)].map(({ text }) => text).join('{}')];
  }
  if (!ts.isCallExpression(node) || !Object.hasOwn(ENGLISH_ARGUMENTS, nameOf(node.expression))) return [];
  const [one, several] = ENGLISH_ARGUMENTS[nameOf(node.expression)].map((at) => literalsIn(node.arguments[at]));
  return [...one, ...(several?.length === 0 ? one.map((text) => `${text}s`) : (several ?? []))].map(shapeOf);
}

function isPlainReason(node: ts.Node): boolean {
  const isPlain = (text?: ts.Node): boolean =>
    text !== undefined &&
    (ts.isConditionalExpression(text)
      ? isPlain(text.whenTrue) || isPlain(text.whenFalse)
      : ts.isStringLiteralLike(text) || ts.isTemplateExpression(text) || nameOf(text) === 'message');
  if (ts.isPropertyAssignment(node)) return nameOf(node.name) === 'reason' && isPlain(node.initializer);
  return (
    ts.isNewExpression(node) &&
    /^(Unknown|Missing|EditError|Unreadable\w*)$/.test(nameOf(node.expression)) &&
    isPlain(node.arguments?.at(-1))
  );
}

const nameOf = (node: ts.Node) =>
  ts.isPropertyAccessExpression(node) ? node.name.text : ts.isIdentifier(node) ? node.text : '';

function literalsIn(node: ts.Node | undefined): string[] {
  if (node && ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsIn);
  return node && ts.isStringLiteralLike(node) ? [node.text] : [];
}
