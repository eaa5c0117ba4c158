// @ts-check
import { amountOf, attributeValue, editing, editorOf, instancesOf, types, Unknown } from 'ifcrules';

/** @import { Dataset, DerivedThing, Instance, Plugin, Registry } from 'ifcrules' */

/** Lengths this close count as equal, in metres. */
const ROUNDING = 1e-6;

/**
 * A subject: all doors that share a mark.
 * @param {Registry<Dataset>} registry
 */
function addDoorMarks(registry) {
  registry.addSubject({
    name: 'doorMark',
    description: 'The doors that have the same Tag.',
    options: { ignoreCase: { type: types.boolean, default: false, description: 'Whether d1 and D1 are one mark.' } },
    select({ models }, { ignoreCase }) {
      /** @type {Map<string, Instance[]>} */
      const byMark = new Map();
      for (const door of models.flatMap((model) => instancesOf(model, 'IfcDoor'))) {
        const mark = ignoreCase ? door.text('Tag')?.toUpperCase() : door.text('Tag');
        if (mark) byMark.set(mark, [...(byMark.get(mark) ?? []), door]);
      }
      return {
        things: [...byMark].map(([mark, elements]) => ({ className: 'doorMark', label: mark, group: mark, elements })),
      };
    },
  });
  registry.addFact({
    name: 'doors',
    on: ['doorMark'],
    description: 'The doors with this mark.',
    type: types.listOf(types.thing('IfcDoor')),
    read: (/** @type {DerivedThing} */ mark) => mark.elements,
  });
}

/**
 * A fact with an option. Lengths arrive in metres, whatever the units of the model and the rule.
 * @param {Registry<Dataset>} registry
 */
function addSizeCode(registry) {
  registry.addFact({
    name: 'sizeCode',
    on: ['IfcDoor'],
    description: 'Its width and height in modules, such as 9x21.',
    type: types.text,
    options: { module: { type: types.quantity('m'), default: '100 mm', description: 'The length of a module.' } },
    verify: (/** @type {{ module?: number }} */ { module = 1 }) =>
      module > 0 ? undefined : 'The module must be longer than 0.',
    read(/** @type {Instance} */ door, /** @type {{ module: number }} */ { module }) {
      const [width, height] = ['OverallWidth', 'OverallHeight'].map((name) => amountOf(attributeValue(door, name)));
      if (width === undefined || height === undefined) return undefined;
      return `${Math.round(width / module)}x${Math.round(height / module)}`;
    },
  });
}

/**
 * An operator.
 * @param {Registry<Dataset>} registry
 */
function addMultipleOf(registry) {
  registry.addOperator({
    name: 'multipleOf',
    phrase: 'be a multiple of',
    description: 'Is a whole number of times this value.',
    accepts: 'number',
    operand: 'one',
    test(actual, operand) {
      const [value, step] = [amountOf(actual), amountOf(operand)];
      if (value === undefined || !step) return new Unknown('multipleOf needs a number, and a step other than 0');
      return Math.abs(value - Math.round(value / step) * step) <= ROUNDING;
    },
  });
}

/**
 * An action, which `ifcrules enrich` writes into a copy of the model.
 * @param {Registry<Dataset>} registry
 */
function addMarking(registry) {
  registry.addAction({
    name: 'markAs',
    on: ['IfcDoor'],
    description: 'Sets its Tag.',
    options: { mark: { type: types.text, description: 'The new Tag.' } },
    run: (/** @type {Instance} */ door, /** @type {{ mark: string }} */ { mark }, { input }) =>
      editing(input, () => {
        const editor = editorOf(door.model);
        editor.update(door, { Tag: mark });
        editor.report({ what: 'door mark', element: door, detail: mark, origin: 'its size' });
        return undefined;
      }),
  });
}

/** @type {Plugin} */
export default {
  name: 'ifcrules-door-pack',
  register(registry) {
    for (const add of [addDoorMarks, addSizeCode, addMultipleOf, addMarking]) add(registry);
  },
};
