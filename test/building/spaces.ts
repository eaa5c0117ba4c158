import { check } from '../../src/api/check.js';
import { buildModel } from '../../src/ifc/builder/index.js';

/** A ruleset whose one rule finds every space, with these facts as its data. */
export const listing = (facts: string[], more = '') =>
  `${more}\nrules: [{ id: list, find: IfcSpace, message: found, data: { ${facts.map((fact) => `${fact}: ${fact}`).join(', ')} } }]`;

/** The facts of each space, as a rule sees them. `model` is a file's text, or what `buildModel` takes. */
export async function factsOfSpaces(model, facts: string[], ruleset = '', options = {}) {
  const content = typeof model === 'string' ? model : buildModel(model, 'IfcSpace');
  const rulesets = [{ text: listing(facts, ruleset), file: 'own.yaml' }];
  const report = await check([{ file: 'model.ifc', content }], { rulesets, ...options });
  return report.models[0].findings.map(({ data }) => facts.map((fact) => data?.[fact] ?? undefined));
}
