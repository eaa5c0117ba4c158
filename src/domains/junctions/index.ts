import { Term, types } from '../../../engine/index.js';
import type { Plugin } from '../../ifc/dataset.js';
import { deriveJunctions } from './derived.js';
import { MEMBER, registerJunctionFacts, registerMemberFacts } from './facts.js';
import { finishedSurvey, surveyJunctions } from './find.js';
import { JunctionElement, type Junction } from './junction.js';
import { JUNCTION_SETTINGS, type JunctionSettings } from './settings.js';

interface Classification {
  readonly type: string;
  readonly aliases?: readonly string[];
}

/** Finds where walls and slabs meet. Which type a junction has is for rules to say. */
export const junctionsPlugin: Plugin = {
  name: 'junctions',
  register(registry) {
    registry.addSettings(JUNCTION_SETTINGS);
    registry.addSubject<Junction, JunctionSettings>({
      name: 'junction',
      description: 'A line along which the same walls and slabs meet in the same way.',
      settings: ['geometry', 'junctions'],
      members: { type: MEMBER, of: (junction) => junction.members },
      async select(dataset, settings) {
        const { junctions, panels } = await surveyJunctions(dataset, settings);
        return { things: junctions, unevaluated: panels.unevaluated };
      },
    });
    registerJunctionFacts(registry);
    registerMemberFacts(registry);
    registry.addAction<Junction, Classification>({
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
      run(junction, { type, aliases = [] }, { roles }) {
        junction.type = { name: type, aliases };
        for (const [role, member] of roles) {
          if (member instanceof JunctionElement) member.slots = [...role.matchAll(/\d/g)].map(Number);
        }
        return { type: new Term(type, aliases) };
      },
    });
  },
  async derive(dataset) {
    const survey = await finishedSurvey(dataset);
    return survey ? deriveJunctions(survey) : {};
  },
};
