import { amountOf, attributeValue, editing, editorOf, instancesOf, storeyOf, types, Unknown } from 'ifcrules';

const wallsOf = ({ models }) => models.flatMap((model) => instancesOf(model, 'IfcWall'));

export default {
  name: 'office',
  register(registry) {
    registry.addSettings({
      name: 'office',
      description: 'The habits of the office.',
      options: { suffix: { type: types.text, default: 'none', description: 'How the names of outer walls end.' } },
    });
    registry.addSubject({
      name: 'wallSet',
      description: 'The walls whose names end alike.',
      settings: ['office'],
      options: { least: { type: types.number, default: 1, description: 'The fewest walls of a set.' } },
      async select(dataset, { suffix, least }) {
        const elements = wallsOf(dataset).filter((wall) => wall.text('Name').endsWith(suffix));
        const others = wallsOf(dataset).filter((wall) => !elements.includes(wall));
        return {
          things: elements.length < least ? [] : [{ className: 'wallSet', label: suffix, elements }],
          unevaluated: others.map((thing) => ({ thing, reason: 'its name does not end as agreed' })),
        };
      },
    });
    registry.addFact({
      name: 'walls',
      on: ['wallSet'],
      description: 'Its walls.',
      type: types.listOf(types.thing('IfcWall')),
      read: (set) => set.elements,
    });
    registry.addFact({
      name: 'roughWidth',
      on: ['IfcWindow'],
      description: 'Its width, with a joint at each side.',
      type: types.quantity('m'),
      shorthand: 'joint',
      options: { joint: { type: types.quantity('m'), default: '10 mm', description: 'The width of a joint.' } },
      read: (window, { joint }) => amountOf(attributeValue(window, 'OverallWidth')) + 2 * joint,
    });
    registry.addFact({
      name: 'supplier',
      on: ['IfcWall'],
      description: 'Who delivers it.',
      type: types.text,
      read(wall) {
        if (wall.text('Name') === 'Partition') return new Unknown(`the supplier of ${wall.text('Name')} is not known`);
        if (wall.text('Name') === 'East wall') throw new Error('the list of suppliers is torn');
        return `${storeyOf(wall).text('Name')} works`;
      },
    });
    registry.addOperator({
      name: 'multipleOf',
      phrase: 'be a multiple of',
      description: 'Is a whole number of times this value.',
      accepts: 'number',
      operand: 'one',
      test: (actual, step) => Math.round(amountOf(actual) * 1000) % Math.round(amountOf(step) * 1000) === 0,
    });
    registry.addAction({
      name: 'price',
      on: ['IfcWindow'],
      description: 'Works out what it costs.',
      options: { each: { type: types.number, description: 'The price of a metre.' } },
      provides: { cost: types.number },
      run: (window, { each }) => ({ cost: each * amountOf(attributeValue(window, 'OverallWidth')) }),
    });
    registry.addAction({
      name: 'tagAs',
      description: 'Sets its Tag.',
      shorthand: 'tag',
      options: { tag: { type: types.text, description: 'The new Tag.' } },
      run: (element, { tag }, { input, rule }) =>
        editing(input, () => {
          const editor = editorOf(element.model);
          editor.update(element, { Tag: tag });
          editor.report({ what: 'tag', element, detail: tag, origin: rule });
        }),
    });
  },
  derive: (dataset) => ({ office: { walls: wallsOf(dataset).length } }),
};
