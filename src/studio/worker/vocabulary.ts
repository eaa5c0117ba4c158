import { KEYWORDS } from '../../../engine/compile/keywords.js';
import { schemaWithAssignable } from '../../api/reference/editor-schema.js';
import type { Rulesets } from '../../api/rulesets.js';
import type { Instance } from '../../ifc/instance.js';
import type { IfcModel } from '../../ifc/model.js';
import { namesInSet, namesOfSet } from '../../ifc/view/property-set.js';
import type { Vocabulary, Word } from '../protocol.js';

const words = (definitions: Iterable<Word>): Word[] =>
  [...definitions].map(({ name, description }) => ({ name, description }));

/** What the editor offers as completions. */
export function vocabularyOf(rulesets: Rulesets, models: readonly IfcModel[]): Vocabulary {
  const { registry } = rulesets;
  const sets = (className: string): Instance[] => models.flatMap((model) => model.ofClass(className));
  const classes = models.flatMap((model) => model.entityOfType.flatMap((entity) => entity?.name ?? []));
  const rooted = classes.filter((name) => registry.overlaps([name], ['IfcRoot', 'IfcMaterial', 'IfcMaterialLayer']));
  return {
    schema: schemaWithAssignable(rulesets),
    classes: registry.classNames(),
    facts: words([...registry.facts.values()].map(([first]) => first)),
    operators: words(registry.operators.values()),
    actions: words(registry.actions.values()),
    keywords: KEYWORDS,
    attributes: [
      ...new Set(registry.families.flatMap((family) => [...family.memberNames(rooted.length ? rooted : undefined)])),
    ],
    properties: namesIn(sets('IfcPropertySet')),
    quantities: namesIn(sets('IfcElementQuantity')),
  };
}

function namesIn(sets: readonly Instance[]): string[] {
  const names = new Set<string>();
  for (const set of sets) {
    const [setName] = namesOfSet(set);
    for (const name of namesInSet(set)) if (name) names.add(setName ? `${setName}.${name}` : name);
  }
  return [...names].sort();
}
