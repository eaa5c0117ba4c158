// Users' models hold these marks. Whoever changes their form must go on reading this one.
import { createHash } from 'node:crypto';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { parseModel } from '../../src/ifc/model.js';
import { enrich } from '../../src/index.js';

const { content } = await enrich(packagePath('fixtures', 'sample-apartments.ifc'), { rulesets: ['enrich-acoustics'] });
const model = parseModel(content, 'out.ifc');
const firstSet = (name) => model.ofClass('IfcPropertySet').find((set) => set.text('Name') === name);
const member = (set, name) => set.many('HasProperties').find((property) => property.text('Name') === name);
const identifierOf = (name) => member(firstSet(name), 'Identifier').text('NominalValue');
const markOf = (set, name) => /\[[^[]*$/.exec(member(set, name).text('Description'))[0];
const hash = (text) => createHash('sha256').update(text).digest('hex').slice(0, 8);

test('identifiers keep version 1', () => {
  assert.is(identifierOf('AcousticJunction'), '0mZEWAl5jRBuYt7unKNCsE');
  assert.is(identifierOf('AcousticPath'), '176luwcRTI0Pi9m38J$ddx');
  assert.is(identifierOf('AcousticElementInSitu'), '1vJC6K$V1L_gczLu7DndTm');
});

test('checksums keep version 1, as the manual describes it', () => {
  const [junction, path, element] = ['AcousticJunction', 'AcousticPath', 'AcousticElement'].map(firstSet);
  const owner = hash(identifierOf('AcousticJunction'));
  assert.is(markOf(junction, 'JunctionType'), '[ifcrules 3128fdc8-3ea35025]');
  assert.is(markOf(junction, 'JunctionType'), `[ifcrules ${owner}-${hash('["Lh1-2"]')}]`);
  // The file is in millimetres.
  assert.is(markOf(junction, 'CommonLength'), `[ifcrules ${owner}-${hash('["2.650"]')}]`);
  assert.is(markOf(path, 'VibrationReductionIndex'), `[ifcrules 55c0f03c-${hash('["21.000"]')}]`);
  const [link] = model.referrers(element, 'IfcRelDefinesByProperties', 'RelatingPropertyDefinition');
  assert.match(
    markOf(element, 'SurfaceRelatedMass'),
    `[ifcrules ${hash(link.one('RelatedObjects').text('GlobalId'))}-`,
  );
});

test.run();
