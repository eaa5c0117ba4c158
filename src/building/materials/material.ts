import {
  fitsWildcard,
  suggest,
  types,
  type AssignedOptions,
  type FactSource,
  type SettingsDefinition,
  type SettingsOf,
  type ValueType,
} from '../../../engine/index.js';
import type { Instance } from '../../ifc/instance.js';
import { kindInName, KINDS_FILE, lineageOf, TABLE } from './kinds.js';

export interface MaterialSettings extends AssignedOptions, SettingsOf<typeof MATERIAL_SETTINGS> {}

export interface Material {
  /** Absent for a layer that has a name but no material. */
  readonly instance?: Instance;
  readonly name: string;
  /** Its kind, and then the wider ones that it belongs to. Empty where it is not known. */
  readonly kinds: readonly string[];
  readonly source?: FactSource;
}

export const KIND = types.choice(...Object.keys(TABLE.kinds));
const WORDS = types.listOf(types.text);

export const MATERIAL_SETTINGS = {
  name: 'materials',
  description: 'How materials and build-ups are recognised. `parts/material-kinds.yaml` gives the defaults.',
  defaultsFile: KINDS_FILE,
  readsAssigned: true,
  options: {
    ownKinds: {
      type: types.listOf(
        types.record({
          kind: { type: KIND, description: 'the kind.' },
          words: { type: WORDS, description: 'words in a name. * is the rest of a compound.' },
          with: { type: WORDS, optional: true, description: 'The name must have one of these as well.' },
          unless: { type: WORDS, optional: true, description: 'It must have none of these.' },
        }),
      ),
      default: [],
      description: 'Your rows of names, which are tried before the shipped ones.',
    },
    framingClasses: { type: types.listOf(types.className), description: "The parts that are an element's frame." },
    layerMismatch: { type: types.number, description: "By what share of a body's thickness its layers may miss it." },
  },
} satisfies SettingsDefinition;

/** What a name alone tells. */
export function materialNamed(name: string, { ownKinds }: MaterialSettings): Material {
  const kind = kindInName(name, ownKinds) ?? kindInName(name);
  return kind ? { name, kinds: lineageOf(kind), source: 'inferred' } : { name, kinds: [] };
}

/**
 * What an IfcMaterial is. Its Category counts only where the name says nothing narrower and nothing else: exporters
 * file screed under concrete, and leave the category of whatever material was copied to make this one.
 */
export function materialOf(instance: Instance, settings: MaterialSettings): Material {
  const named = materialNamed(instance.text('Name') ?? '', settings);
  const assigned = settings.assigned?.of(instance, 'materialKind');
  if (assigned) {
    const kinds = typeof assigned.value === 'string' ? lineageOf(assigned.value) : [];
    return { instance, name: named.name, kinds, source: 'assigned' };
  }
  const { kinds } = materialNamed(instance.text('Category') ?? '', settings);
  const isStated = kinds.length > 0 && named.kinds.every((kind) => kinds.includes(kind));
  return isStated ? { instance, name: named.name, kinds, source: 'stated' } : { instance, ...named };
}

const PREFIX = 'kind:';

/** The kind that a pattern such as "kind:clt" asks for. */
export const kindInPattern = (pattern: string): string | undefined =>
  pattern.startsWith(PREFIX) ? pattern.slice(PREFIX.length).trim() : undefined;

/** The type of an option that lists materials, each by a pattern for its name or as "kind:clt". */
export const MATERIAL_PATTERNS: ValueType<readonly string[]> = {
  ...WORDS,
  verify(pattern) {
    const kind = kindInPattern(pattern);
    if (kind === undefined || Object.hasOwn(TABLE.kinds, kind)) return undefined;
    const kinds = Object.keys(TABLE.kinds);
    return `"${kind}" is no kind of material.${suggest(kind, kinds) || ` The kinds are ${kinds.join(', ')}.`}`;
  },
};

export function fitsMaterial({ name, kinds }: Material, patterns: readonly string[]): boolean {
  return patterns.some((pattern) => {
    const kind = kindInPattern(pattern);
    return kind === undefined ? fitsWildcard(name.toLowerCase(), pattern.toLowerCase()) : kinds.includes(kind);
  });
}
