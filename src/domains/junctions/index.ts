import { Term, types, type Plugin } from '../../public/core.js';
import { deriveJunctions } from './derived.js';
import { MEMBER, registerJunctionFacts, registerMemberFacts } from './facts.js';
import { junctionSurvey } from './find.js';
import { JunctionElement, type Classification, type Junction } from './junction.js';
import type { JunctionSettings } from './settings.js';
import { JUNCTIONS_SECTION } from './section.js';

interface Naming {
  readonly type: string;
  readonly aliases?: readonly string[];
}

/** Finds where walls and slabs meet. Which type a junction has is for rules to say. */
export const junctionsPlugin: Plugin = {
  name: 'junctions',
  sections: [JUNCTIONS_SECTION],
  register(registry) {
    registry.addSubject<Junction, JunctionSettings>({
      name: 'junction',
      description: 'A line along which the same walls and slabs meet in the same way.',
      analyses: [junctionSurvey],
      results: ['classify'],
      members: { type: MEMBER, of: (junction) => junction.members },
      async select(dataset, settings) {
        const { junctions, panels } = await junctionSurvey.of(dataset, settings);
        return { things: junctions, unevaluated: panels.unevaluated };
      },
    });
    registerJunctionFacts(registry);
    registerMemberFacts(registry);
    registry.addAction<Junction, Naming>({
      name: 'classify',
      on: ['junction'],
      description: "Gives a junction its type. The digits in each role's name become that element's slots.",
      shorthand: 'type',
      options: {
        type: { type: types.text, description: 'the name of the type.' },
        aliases: {
          type: types.listOf(types.text),
          optional: true,
          description: 'Other names that rules may use for it.',
        },
      },
      runsFirst: true,
      provides: { type: types.text },
      refine: ({ type, aliases = [] }) => ({ type: types.choice(type, ...aliases) }),
      run(junction, { type, aliases = [] }, { roles, keep, results }) {
        const slots = new Map<JunctionElement, number[]>();
        for (const [role, member] of roles) {
          if (member instanceof JunctionElement) slots.set(member, [...role.matchAll(/\d/g)].map(Number));
        }
        // A rule without roles renames the type, and leaves the slots as an earlier rule gave them.
        const earlier = results.keptBy<Classification>('classify', junction)?.slots ?? [];
        keep({ type, aliases, slots: new Map([...earlier, ...slots]) } satisfies Classification);
        return { type: new Term(type, aliases) };
      },
    });
  },
  async derive(_, results) {
    // A failure is reported with the rule that met it.
    const survey = await results.resultOf(junctionSurvey)?.catch(() => undefined);
    return survey ? deriveJunctions(survey, results) : {};
  },
};
export { junctionSurvey } from './find.js';
export { Junction, JunctionElement } from './junction.js';
export { bandAlong, common, Profile, unite } from './lines/profile.js';
export { coreOf } from './panels/core.js';
export type { Panels } from './panels/index.js';
export { roleOfLayer } from './panels/core.js';
export { areParallel, outlineIn, type Panel } from './panels/panel.js';
export type { JunctionSettings } from './settings.js';
