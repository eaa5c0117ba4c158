import { isShipped } from '../package-path.js';
import type { Configurable } from '../registry/definitions.js';
import { defaultSetting } from '../ruleset/default-settings.js';
import type { Definition, Scope, Section } from '../ruleset/scope.js';
import type { Source } from '../ruleset/source.js';
import type { Context } from './context.js';
import { noticeRivalSettings } from './declarations.js';
import { defaultOf, plainData } from './options.js';
import { Reads } from './reads.js';

/** The values of the settings groups that a subject, fact or action declares. */
export function settingsFor(
  definition: Omit<Configurable, 'description'>,
  place: Source,
  context: Context,
): Record<string, unknown> {
  const { scope: own } = context;
  const { builtIn, all } = context.registry.views;
  const registry = definition.plugin ? all : builtIn;
  // Where a plugin's group hides a built-in one, shipped rulesets set the built-in one, and all others the plugin's.
  const isMeant = (group: string, { file }: Definition): boolean =>
    (builtIn.settings.get(group) ?? all.settings.get(group)) === all.settings.get(group) ||
    isShipped(file.file) === !definition.plugin;
  const wanted = (definition.settings ?? []).flatMap((group) =>
    Object.entries(registry.settings.get(group)?.options ?? {}).map(([name, spec]) => ({
      group,
      name,
      spec,
      section: `settings.${group}` as const,
      preset: defaultSetting(registry.settings.get(group), name),
    })),
  );
  const standsAlone = wanted.every(
    ({ section, name, spec, preset }) =>
      spec.optional || spec.default !== undefined || preset || own.history(context.file, section, name).length > 0,
  );
  // What reads actions' results must meet the very things that those worked on, so its own file has no say apart.
  const follows = definition.results !== undefined;
  // A ruleset that could not run alone borrows from those beside it.
  const scopes = standsAlone ? [own] : follows ? [...own.others, own] : [own, ...own.others];

  const values: Record<string, unknown> = {};
  for (const { group, name, spec, section, preset } of wanted) {
    const absent = `"${definition.name}" needs "${name}" under "settings: ${group}:". Extend a ruleset that sets it.`;
    const from = (scope: typeof own): Context['file'] => (scope === own && !follows ? context.file : scope.head);
    const scope =
      scopes.find((one) => one.history(from(one), section, name).length > 0) ?? lenderOf(section, name, own);
    const setting = scope.use(from(scope), section, name).findLast((one) => isMeant(group, one));
    if (setting) noticeRivalSettings(setting, section, name, { ...context, scope });
    const source = setting?.source ?? preset ?? defaultOf(spec, place, absent);
    if (!source) continue;
    const file = setting?.file ?? context.file;
    const key = `${file.file} ${section} ${name} ${registry.settings.get(group) === builtIn.settings.get(group)}`;
    // The record takes the value, and so needs no note of the parameters that it came from.
    if (!scope.settings.has(key))
      scope.settings.set(key, plainData(source, spec.type, { ...context, scope, file, reads: new Reads() }));
    values[name] = scope.settings.get(key);
  }
  return values;
}

/** The scope beside this one that lends it a setting which it leaves alone, or else itself. */
function lenderOf(section: Section, name: string, own: Scope): Scope {
  for (const other of own.others.toReversed()) {
    const given = other.history(other.head, section, name).at(-1);
    if (!given || isShipped(given.file.file)) continue;
    if (own.lent.some((one) => one.file === given.file && one.section === section && one.name === name)) return other;
    own.missed.push({ ...given, section, name });
  }
  return own;
}
