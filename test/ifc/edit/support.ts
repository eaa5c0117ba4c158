import * as assert from 'uvu/assert';
import { buildModel } from '../../../src/ifc/builder/index.js';
import { parseModel } from '../../../src/ifc/model.js';
import { check, editorOf, enrich, type Editor, type IfcModel } from '../../../src/index.js';

export const SCHEMAS = ['IFC2X3', 'IFC4', 'IFC4X3'];
export const origin = 'a test';

export const named = (model: IfcModel, name: string) =>
  model.ofClass('IfcRoot').find((one) => one.text('Name') === name);

export async function assertValid(content: Uint8Array): Promise<void> {
  const report = await check([{ file: 'out.ifc', content }]);
  assert.equal(
    report.models[0].findings.map(({ message }) => message),
    [],
  );
}

/** The model after some edits, which must leave it valid. */
export async function edited(spec: unknown, edit: (editor: Editor, model: IfcModel) => void): Promise<IfcModel> {
  const model = parseModel(buildModel(spec), 'in.ifc');
  edit(editorOf(model), model);
  const content = editorOf(model).toBytes();
  await assertValid(content);
  return parseModel(content, 'out.ifc');
}

/** Enriches twice, to see that the second run changes nothing. */
export async function enriched(content: string | Uint8Array, ruleset: string) {
  const rulesets = [ruleset.includes(':') ? { file: 'rules.yaml', text: ruleset } : ruleset];
  const first = await enrich({ file: 'in.ifc', content }, { rulesets });
  const second = await enrich({ file: 'in.ifc', content: first.content }, { rulesets });
  assert.equal(second.summary.changes, []);
  assert.ok(Buffer.from(first.content).equals(second.content));
  return { ...first, model: parseModel(first.content, 'out.ifc') };
}
