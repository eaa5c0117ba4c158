import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { Instance } from '../../../src/ifc/instance.js';
import { parseModel } from '../../../src/ifc/model.js';
import { readBytes } from '../../../src/step/read-bytes.js';
import { buildingIndex, corpusPath, corpusTest } from '../../support/corpus.js';
import { areasBy, enriched, faultsIn } from './support.js';

function building(name: string): Promise<Buffer> {
  return readBytes(corpusPath('buildings', buildingIndex().find(({ file }) => file.startsWith(`${name}.`)).file));
}

/** The rooms of multizone end 0.3 m below this slab. It bounds them, though ArchiCAD calls their ceilings virtual. */
const isBeyondGap = (element: Instance | undefined): boolean => element?.text('Name') === 'Slap-001';

function spaceAndElement(boundary: Instance): string {
  const isVirtual =
    boundary.enumeration('PhysicalOrVirtualBoundary') === 'VIRTUAL' ||
    isBeyondGap(boundary.one('RelatedBuildingElement'));
  return `${boundary.one('RelatingSpace')?.id} ${isVirtual ? 'virtual' : boundary.one('RelatedBuildingElement')?.id}`;
}

for (const name of ['fzk-haus-archicad', 'kit-institute-archicad', 'multizone-archicad']) {
  corpusTest(test, `${name}: the type 2a areas agree with the exporter's, and close each space`, async () => {
    const original = await building(name);
    const { content, boundaries, model } = await enriched(original, { replace: 'true' });
    // ArchiCAD writes no type 2b boundaries.
    const made = areasBy(
      boundaries.filter((boundary) => boundary.text('Description')?.startsWith('2a')),
      spaceAndElement,
    );
    let [total, agreeing] = [0, 0];
    for (const [key, area] of areasBy(parseModel(original, name).ofClass('IfcRelSpaceBoundary'), spaceAndElement)) {
      total += area;
      if (Math.abs((made.get(key) ?? 0) - area) <= 0.02 * area) agreeing += area;
    }
    assert.ok(agreeing >= 0.9 * total, `${agreeing} of ${total} m2 agree`);
    const faults = (await faultsIn(content)).filter(({ rule }) => /^(schema|geometry)/.test(rule));
    const isOffSlab = ({ rule, elements }): boolean =>
      rule === 'geometry/boundary-on-element' && elements.some(({ id }) => isBeyondGap(model.byId(id)));
    assert.equal(
      faults.filter((fault) => !isOffSlab(fault)),
      [],
    );
    assert.not.ok((await enriched(content, { replace: 'true' })).summary.isChanged);
  });
}

for (const name of ['dormitory-revit', 'h4'])
  corpusTest(test, `${name} passes the boundary rules, except at spaces that are not enclosed`, async () => {
    const original = await (name === 'h4' ? readBytes(corpusPath('timber', 'h4.ifc')) : building(name));
    const { content, summary, model } = await enriched(original);
    const open = new Set(summary.findings.flatMap(({ elements }) => elements.map(({ id }) => id)));
    const spaceOf = (id: number): number => model.byId(id)?.one('RelatingSpace')?.id ?? id;
    const isOfSchema = ({ rule }): boolean => rule.startsWith('schema');
    const all = await faultsIn(content);
    assert.is(all.filter(isOfSchema).length, (await faultsIn(original)).filter(isOfSchema).length);
    const faults = all.filter((fault) => !isOfSchema(fault));
    assert.equal(
      faults.filter(({ elements }) => !elements.some(({ id }) => open.has(spaceOf(id)))),
      [],
    );
  });

test.run();
