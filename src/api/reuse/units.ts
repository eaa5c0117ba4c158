import { Registry, type Rule } from '../../../engine/index.js';
import type { Dataset } from '../../ifc/dataset.js';
import type { Rulesets } from '../rulesets.js';
import { digest, footprints, wordsOf, type Footprint } from './footprint.js';

/** Rules that run together or not at all, because some leave behind what others read. Most rules are alone. */
export interface Unit {
  readonly rules: readonly Rule[];
  /** The same key means the same outcomes on the same model. */
  readonly key: string;
  /** Whether it fills the dataset with what `derived` is made from: junctions, room pairs, alignments. */
  readonly derives: boolean;
}

/** No fact can have this name. */
const DERIVED = '';

export function unitsOf(rulesets: Rulesets): Unit[] {
  const { rules } = rulesets;
  const prints = footprints(rulesets);
  const shared = sharedNames(rulesets);
  const givers = rules.filter(({ actions }) => actions.length > 0);
  const keys = new Map<Rule, string>();
  const ties = new Map<Rule, string[]>();
  for (const [rule, print] of prints) {
    const mentioned = givers.flatMap((giver) =>
      giver.actions
        .flatMap(({ provides }) => provides)
        .filter((name) => giver === rule || wordsOf(name).every((word) => print.words.has(word)))
        .map((name) => ({ giver, name })),
    );
    // What is given to a junction can be read only by way of a junction, which is a tie already.
    const reachable = mentioned.filter(({ giver }) => !giver.classes.every((name) => shared.words.has(name)));
    ties.set(rule, [...reachable.map(({ name }) => name), ...(derives(rule, print, shared) ? [DERIVED] : [])]);
    const meanings = mentioned.map(({ giver, name }) => `${name} ${rules.indexOf(giver) < rules.indexOf(rule)}`);
    keys.set(rule, digest([print.key, [...new Set(meanings)]]));
  }

  const tiedTo = (rule: Rule): Rule[] =>
    rules.filter((other) => ties.get(rule)?.some((tie) => ties.get(other)?.includes(tie)));
  const neededBy = (rule: Rule): Rule[] => rules.filter(({ id }) => rule.needs.includes(id));
  const reach = (start: Rule, next: (rule: Rule) => Rule[]): Rule[] => {
    const reached = new Set([start]);
    for (const rule of reached) for (const other of next(rule)) reached.add(other);
    return rules.filter((rule) => reached.has(rule));
  };

  const units: Unit[] = [];
  for (const rule of rules) {
    if (units.some((unit) => unit.rules.includes(rule))) continue;
    const members = reach(rule, tiedTo);
    // A member that a prerequisite holds back leaves nothing behind, so the unit depends on those too.
    const bearing = ties.get(rule)?.length ? reach(rule, (one) => [...tiedTo(one), ...neededBy(one)]) : members;
    units.push({
      rules: members,
      key: digest([members.map(({ id }) => id), bearing.map((one) => keys.get(one))]),
      derives: members.some((member) => ties.get(member)?.includes(DERIVED)),
    });
  }
  return units;
}

interface Shared {
  readonly words: ReadonlySet<string>;
  readonly settings: ReadonlySet<string>;
}

function derives({ actions }: Rule, { words, settings }: Footprint, shared: Shared): boolean {
  return (
    actions.some(({ name }) => name !== 'set') ||
    [...shared.words].some((word) => words.has(word)) ||
    [...shared.settings].some((group) => settings.has(group))
  );
}

/** The names that lead to state in the dataset: those of plugins that derive, and what uses their settings. */
function sharedNames({ plugins, registry, files }: Rulesets): Shared {
  const own = new Registry<Dataset>();
  for (const plugin of plugins) if (plugin.derive) plugin.register(own);
  const usesOwn = ({ settings = [] }: { settings?: readonly string[] }): boolean =>
    settings.some((group) => own.settings.has(group));
  const subjects = [...own.subjects.values(), ...[...registry.subjects.values()].filter(usesOwn)].map(
    ({ name }) => name,
  );
  const facts = [...[...own.facts.values()].flat(), ...[...registry.facts.values()].flat().filter(usesOwn)].filter(
    ({ on }) => on?.some((name) => registry.findClass(name) && !subjects.includes(name)) ?? true,
  );

  // Where rulesets that do not extend each other set one option, the first rule to ask may decide for all.
  const contested = files.flatMap((file) =>
    (file.root.get('settings')?.entries() ?? []).flatMap(([group, values]) => {
      const rivals = files.filter((other) => !other.lineage.includes(file) && !file.lineage.includes(other));
      const theirs = rivals.flatMap(({ root }) => root.get('settings')?.get(group)?.keys() ?? []);
      return values.keys().some((key) => theirs.includes(key)) ? group : [];
    }),
  );
  return { words: new Set([...subjects, ...facts.map(({ name }) => name)]), settings: new Set(contested) };
}
