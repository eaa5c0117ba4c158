import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import ts from 'typescript';
import { packagePath } from '../../engine/index.js';
import { folderWith } from '../support/process.js';

/** What JavaScript turns into a string here: in a template without a tag, by +, by String() or by join(). */
function typesMadeText(node: ts.Node, checker: ts.TypeChecker): (ts.Type | undefined)[] {
  const typeOf = (part: ts.Node) => checker.getTypeAtLocation(part);
  if (ts.isTemplateExpression(node) && !ts.isTaggedTemplateExpression(node.parent))
    return node.templateSpans.map(({ expression }) => typeOf(expression));
  if (ts.isBinaryExpression(node) && /^\+=?$/.test(node.operatorToken.getText()))
    return [node.left, node.right].map(typeOf);
  if (!ts.isCallExpression(node)) return [];
  const { expression: callee } = node;
  if (ts.isIdentifier(callee) && callee.text === 'String') return node.arguments.map(typeOf);
  const isJoin = ts.isPropertyAccessExpression(callee) && callee.name.text === 'join';
  return isJoin ? [typeOf(callee.expression).getNonNullableType().getNumberIndexType()] : [];
}

const mayBePhrase = (type?: ts.Type): boolean =>
  type?.isUnion() ? type.types.some(mayBePhrase) : /^(Template|Numeral|Series|Topical)$/.test(type?.symbol?.name ?? '');

test('no phrase is used as a string, which would print [object Object]', () => {
  const source = JSON.stringify(packagePath('engine', 'language', 'phrase.js'));
  const slips = `import { phrase, type Text } from ${source};
    export const slips = (text: Text) => [\`a \${text}\`, 'a' + phrase\`b\`, [text].join(), String(text), phrase\`\${text}\`];`;
  const sample = join(folderWith({ 'sample.ts': slips }), 'sample.ts');
  const files = [sample, ...ts.sys.readDirectory(packagePath(), ['.ts'], [], ['engine', 'src'])];
  const program = ts.createProgram(files, {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
  });
  const checker = program.getTypeChecker();

  const found: string[] = [];
  for (const name of files) {
    const file = program.getSourceFile(name)!;
    const visit = (node: ts.Node): void => {
      if (typesMadeText(node, checker).some(mayBePhrase))
        found.push(`${name}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`);
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  assert.ok(files.length > 100);
  assert.equal(found, Array(4).fill(`${sample}:2`));
});

test.run();
