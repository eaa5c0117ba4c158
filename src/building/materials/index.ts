import { Term, toList, types, type OperatorDefinition, type Registry } from '../../../engine/index.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import { kindInName, lineageOf } from './kinds.js';
import {
  fitsMaterial,
  KIND,
  kindInPattern,
  MATERIAL_PATTERNS,
  MATERIAL_SETTINGS,
  materialNamed,
  materialOf,
  type Material,
  type MaterialSettings,
} from './material.js';

export { buildUpOf, listedLayersOf, type Across, type ListedLayer, type Ply } from './build-up.js';
export { fitsMaterial, MATERIAL_PATTERNS, MATERIAL_SETTINGS, materialNamed, materialOf } from './material.js';
export type { Material, MaterialSettings } from './material.js';

/** A layer goes by its material, and by its own name where that is another. */
function materialsIn(thing: Instance, settings: MaterialSettings): Material[] {
  const instance = thing.isA('IfcMaterial') ? thing : thing.one('Material');
  const name = thing.text('Name');
  return [
    ...(instance ? [materialOf(instance, settings)] : []),
    ...(name && name !== instance?.text('Name') ? [materialNamed(name, settings)] : []),
  ];
}

/** Parameters such as `airMaterials` list kinds, and a user's own rule may hand them to `like` with a name. */
function withKinds(operator: OperatorDefinition, verdictOnFit: boolean): OperatorDefinition {
  return {
    ...operator,
    test(actual, operand) {
      const wanted = toList(operand).flatMap((pattern) => kindInPattern(String(pattern)) ?? []);
      const kind = wanted.length > 0 && typeof actual === 'string' ? kindInName(actual) : undefined;
      const fits = kind !== undefined && lineageOf(kind).some((one) => wanted.includes(one));
      return fits ? verdictOnFit : operator.test(actual, operand);
    },
  };
}

export function registerMaterials(registry: Registry<Dataset>): void {
  registry.addSettings(MATERIAL_SETTINGS);
  const settings = [MATERIAL_SETTINGS.name];
  registry.addFact<Instance, MaterialSettings>({
    name: 'materialKind',
    on: ['IfcMaterial'],
    settings,
    type: KIND,
    description: 'What it is, such as `mineral-wool`. It also equals the wider kinds, here `insulation`.',
    assignable: true,
    readsAssigned: true,
    sourceOf: (material, options) => materialOf(material, options).source,
    read(material, options) {
      const [kind, ...wider] = materialOf(material, options).kinds;
      return kind && new Term(kind, wider);
    },
  });
  registry.addFact<Instance, MaterialSettings & { readonly patterns: readonly string[] }>({
    name: 'isMaterial',
    on: ['IfcMaterial', 'IfcMaterialLayer'],
    settings,
    type: types.boolean,
    description: 'Whether it is one of some materials. A layer also goes by its own name.',
    shorthand: 'patterns',
    options: { patterns: { type: MATERIAL_PATTERNS, description: 'patterns for its name, or kinds as in kind:clt.' } },
    read: (thing, options) => materialsIn(thing, options).some((material) => fitsMaterial(material, options.patterns)),
  });
  for (const name of ['like', 'notLike']) {
    const operator = registry.operators.get(name);
    if (operator) registry.operators.set(name, withKinds(operator, name === 'like'));
  }
}
