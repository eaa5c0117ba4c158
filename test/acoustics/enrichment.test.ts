import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../engine/index.js';
import { parseModel } from '../../src/ifc/model.js';
import { check, enrich } from '../../src/index.js';
import { corpusPath, corpusTest } from '../support/corpus.js';

const source = (text) => ({ file: 'flats.ifc', content: Buffer.from(text, 'latin1') });
const fixture = (name) => readFileSync(packagePath('fixtures', name), 'latin1');
const enriched = async (text, parameters) =>
  Buffer.from((await enrich(source(text), { rulesets: ['enrich-acoustics'], parameters })).content).toString('latin1');
const checked = async (text, ruleset, parameters) =>
  (await check([source(text)], { rulesets: [ruleset], parameters })).models[0];
const pairsIn = async (text, parameters) => (await checked(text, 'acoustics', parameters)).derived.roomPairs;
const count = (text, word) => text.split(word).length - 1;

for (const acousticForm of ['standard', 'extension']) {
  for (const name of ['sample-apartments.ifc', 'four-flats-quiet.ifc']) {
    test(`${name}, ${acousticForm}: what was written changes neither a second run nor the prognosis`, async () => {
      const once = await enriched(fixture(name), { acousticForm });
      assert.is(count(once, "'AcousticJunction'"), 27);
      assert.is(count(once, "'AcousticElementInSitu'"), 4);
      assert.is(count(once, "'AcousticImpactInSitu'"), 2);
      assert.is(count(once, '=IFCJUNCTION('), acousticForm === 'extension' ? 27 : 0);
      assert.ok((await enriched(once, { acousticForm })) === once);
      assert.equal(await pairsIn(once), await pairsIn(fixture(name)));
      const rules = new Set((await checked(once, 'schema')).findings.map(({ rule }) => rule));
      assert.equal([...rules], acousticForm === 'extension' ? ['schema/unknown-entity'] : []);
    });
  }

  test(`${acousticForm}: a Kij that is raised by 10 dB raises that one path by 10 dB, and stays`, async () => {
    const once = await enriched(fixture('sample-apartments.ifc'), { acousticForm });
    // The first path written is Ff at the first junction of the first pair.
    const edited = once.replace(/('VibrationReductionIndex'.*?IFCREAL\()21\./, '$131.');
    const [before, after] = [await pairsIn(once), await pairsIn(edited)].map((pairs) =>
      pairs.flatMap(({ airborne }) => airborne.paths),
    );
    const changed = after.filter((path, index) => path.Rw !== before[index].Rw);
    assert.is(changed.length, 1);
    assert.is(Math.round(10 * (changed[0].Rw - before[after.indexOf(changed[0])].Rw)), 100);
    assert.equal(changed[0].inputs.Kij, { value: 31, origin: 'model, AcousticPath.VibrationReductionIndex' });

    const again = await enriched(edited, { acousticForm });
    assert.match(again, /'VibrationReductionIndex'.*?IFCREAL\(31\.\)/);
    assert.match(again, new RegExp(`'FlankingSoundReductionSingle'.*IFCREAL\\(${changed[0].Rw}`));
    assert.is(count(again, "'AcousticPath'"), count(once, "'AcousticPath'"));
    assert.ok((await enriched(again, { acousticForm })) === again);
  });
}

test('spectra are tables of 21 bands, and each junction realizes a connection', async () => {
  const model = parseModel(source(await enriched(fixture('four-flats-quiet.ifc'))).content, 'flats.ifc');
  const tables = model
    .ofClass('IfcPropertyTableValue')
    .filter((table) => table.text('Name') === 'FlankingSoundReduction');
  assert.equal([...new Set(tables.map((table) => table.raw('DefinedValues').length))], [21]);
  const realizing = new Set(
    model.ofClass('IfcRelConnectsWithRealizingElements').flatMap((link) => link.many('RealizingElements')),
  );
  assert.is([...realizing].filter((element) => element.text('ObjectType') === 'Junction').length, 27);
});

corpusTest(test, 'h4 gets all four sets, and they do not stand in for the catalogue afterwards', async () => {
  const parameters = { catalogue: packagePath('test', 'acoustics', 'h4-catalogue.yaml') };
  const original = readFileSync(corpusPath('timber', 'h4.ifc'), 'latin1');
  const once = await enriched(original, parameters);
  for (const set of ['Element', 'Impact', 'Improvement', 'Path']) assert.ok(count(once, `'Acoustic${set}'`) > 0, set);
  assert.equal(
    (await pairsIn(once)).filter(({ airborne }) => airborne).length,
    (await pairsIn(original)).filter(({ airborne }) => airborne).length,
  );
});

test.run();
