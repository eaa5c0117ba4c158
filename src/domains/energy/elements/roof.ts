import { types, type Registry } from '../../../../engine/index.js';
import type { Dataset } from '../../../ifc/dataset.js';
import type { Instance } from '../../../ifc/instance.js';
import { containerOf } from '../../../ifc/view/index.js';
import { originOf } from '../../../ifc/edit/actions/shared.js';
import { editing, editorOf } from '../../../ifc/edit/index.js';
import { addGuess } from './guess.js';

export function registerRoof(registry: Registry<Dataset>): void {
  registry.addAction<Instance, { readonly slabs: readonly Instance[] }>({
    name: 'addRoof',
    runsTwice: true,
    description: 'Makes slabs the parts of a new IfcRoof, which takes their place in the storey. A guess.',
    on: ['IfcSpatialStructureElement'],
    shorthand: 'slabs',
    options: { slabs: { type: types.listOf(types.thing('IfcSlab')), description: 'the slabs of the roof.' } },
    run: (place, { slabs }, { input, rule }) =>
      editing(input, () => {
        if (slabs.length === 0) return undefined;
        const [editor, origin] = [editorOf(place.model), originOf(rule)];
        const reason = `the roof slabs of ${place.text('Name') ?? 'one storey'} are taken to be one roof`;
        const kind = place.model.schema.version === 'IFC2X3' ? 'ShapeType' : 'PredefinedType';
        const ObjectPlacement = editor.add('IfcLocalPlacement', {
          PlacementRelTo: place.one('ObjectPlacement'),
          RelativePlacement: editor.add('IfcAxis2Placement3D', {
            Location: editor.add('IfcCartesianPoint', { Coordinates: [0, 0, 0] }),
          }),
        });
        const guess = { className: 'IfcRoof', what: 'roof', reason, cause: slabs[0], storey: place, origin };
        const roof = addGuess(editor, guess, { ObjectPlacement, [kind]: 'NOTDEFINED' });
        for (const slab of slabs) {
          editor.relate('aggregates', roof, slab, origin);
          // A part lies where its whole does, and IFC does not let it be contained as well.
          editor.unrelate('contains', containerOf(slab) ?? place, slab);
        }
        return undefined;
      }),
  });
}
