import { packagePath, types, type SettingsDefinition, type SettingsOf } from '../../engine/index.js';
import type { Instance } from '../ifc/instance.js';
import { isInstanceOf, predefinedTypeOf, wholeOf } from '../ifc/view/index.js';

const KINDS = ['wall', 'floor', 'roof', 'window', 'door', 'panel'] as const;
export type ElementKind = (typeof KINDS)[number];

export type KindSettings = SettingsOf<typeof KIND_SETTINGS>;

const ROW = types.record({
  kind: { type: types.choice(...KINDS), description: 'what such an element counts as.' },
  class: { type: types.className, description: 'its class.' },
  type: { type: types.text, optional: true, description: 'Its predefined type.' },
  partOf: { type: types.className, optional: true, description: 'The class of its whole.' },
});

export const KIND_SETTINGS = {
  name: 'elements',
  description: 'What counts as a roof, floor or wall. `parts/building.yaml` gives the defaults.',
  defaultsFile: packagePath('rulesets', 'parts', 'building.yaml'),
  options: { elementKinds: { type: types.listOf(ROW), description: 'The first row that fits counts.' } },
} satisfies SettingsDefinition;

export function elementKindOf(element: Instance, { elementKinds }: KindSettings): ElementKind | undefined {
  const whole = wholeOf(element);
  return elementKinds.find(
    (row) =>
      isInstanceOf(element, row.class) &&
      (!row.type || row.type.toUpperCase() === predefinedTypeOf(element)) &&
      (!row.partOf || (whole && isInstanceOf(whole, row.partOf))),
  )?.kind;
}
