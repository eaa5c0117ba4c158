import { Instance } from '../instance.js';
import { IfcModel } from '../model.js';
import { handOverShapes } from '../shape-memory.js';
import { EarlierScan } from '../../step/earlier-scan.js';
import { StepFile } from '../../step/file.js';
import type { Draft } from './draft.js';
import { serialise } from './serialise.js';

/** No shape is made of these, apart from a product's own. Any other class may be part of any shape. */
const OUTSIDE_OF_SHAPES = [
  'IfcRoot',
  'IfcProperty',
  'IfcPhysicalQuantity',
  'IfcMaterialDefinition',
  'IfcMaterialProperties',
  'IfcMaterialLayer',
  'IfcMaterialLayerSet',
  'IfcMaterialLayerSetUsage',
  'IfcPresentationLayerAssignment',
];

/** The project holds the units. */
const mayChangeOtherShapes = (instance: Instance): boolean =>
  instance.isA('IfcProject') || !OUTSIDE_OF_SHAPES.some((name) => instance.isA(name));

/** The model with its edits, exactly as any reader of the file will see it. Shapes that they leave alone are kept. */
export function readAgain(draft: Draft): IfcModel {
  const { file, step } = draft.model;
  const { bytes, unchanged } = serialise(draft);
  const model = new IfcModel(file, new StepFile(bytes, file, EarlierScan.of(step, unchanged)));
  const changed = [...draft.contents.keys()].filter((target) => target instanceof Instance);
  const removed = [...draft.removed].filter((target) => target instanceof Instance);
  // Whatever referred to a removed instance has been changed or removed too.
  if (changed.some(mayChangeOtherShapes) || removed.some((instance) => instance.isA('IfcProject'))) return model;
  const outdated = [...changed, ...removed].map(({ id }) => id);
  handOverShapes(draft.model, model, outdated);
  return model;
}
