import { phrase } from '../../../engine/index.js';
import { EarlierScan, type Stretch } from '../../step/earlier-scan.js';
import { StepFile } from '../../step/file.js';
import { Instance } from '../instance.js';
import { IfcModel } from '../model.js';
import { handOverShapes } from '../shape-memory.js';
import { argumentSpans, type Span } from './arguments.js';
import type { Content, Draft } from './draft.js';
import { EditError } from './types.js';

interface Splice extends Span {
  readonly text: string;
}

const [CR, LF] = [0x0d, 0x0a];

/** The file with the edits spliced in. Every other byte stays. */
export function serialise(draft: Draft): { bytes: Buffer; unchanged: Stretch[] } {
  const { bytes, dataEnd } = draft.model.step;
  const splices: Splice[] = [];
  const lines: string[] = [];
  for (const [target, content] of draft.contents) {
    if (target instanceof Instance) splices.push(...changesTo(target, content));
    else {
      const { className = content.entity.name, kept, others = [] } = draft.foreign.get(target) ?? {};
      lines.push(
        `#${target.id}=${className.toUpperCase()}(${[...content.values.slice(0, kept), ...others].join(',')});`,
      );
    }
  }
  for (const target of draft.removed) if (target instanceof Instance) splices.push({ ...linesOf(target), text: '' });
  if (lines.length > 0) {
    if (dataEnd < 0) throw new EditError(phrase`the file has no closed DATA section`);
    const lineEnd = lineEndOf(bytes);
    splices.push({ start: dataEnd, end: dataEnd, text: lines.join(lineEnd) + lineEnd });
  }
  if (splices.length === 0) return { bytes, unchanged: [] };

  const pieces: Buffer[] = [];
  const unchanged: Stretch[] = [];
  let [at, shift] = [0, 0];
  for (const { start, end, text } of splices.sort((a, b) => a.start - b.start)) {
    pieces.push(bytes.subarray(at, start), Buffer.from(text, 'latin1'));
    unchanged.push({ start: at, end: start, shift });
    shift += text.length - (end - start);
    at = end;
  }
  pieces.push(bytes.subarray(at));
  unchanged.push({ start: at, end: bytes.length, shift });
  return { bytes: Buffer.concat(pieces), unchanged };
}

function changesTo(instance: Instance, { entity, values }: Content): Splice[] {
  if (entity === instance.entity) return argumentSpans(instance).map((span, at) => ({ ...span, text: values[at] }));
  const text = `#${instance.id}=${entity.name.toUpperCase()}(${values.join(',')});`;
  return [{ ...instance.model.step.range(instance.row), text }];
}

/** An instance, with its line end if it has its lines to itself. */
function linesOf({ model, row }: Instance): Span {
  const { bytes } = model.step;
  const { start, end } = model.step.range(row);
  if (bytes[start - 1] !== LF && bytes[start - 1] !== CR) return { start, end };
  const afterReturn = bytes[end] === CR ? end + 1 : end;
  return { start, end: bytes[afterReturn] === LF ? afterReturn + 1 : afterReturn };
}

function lineEndOf(bytes: Buffer): string {
  const at = bytes.indexOf(LF);
  if (at < 0) return bytes.includes(CR) ? '\r' : '\n';
  return bytes[at - 1] === CR ? '\r\n' : '\n';
}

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
