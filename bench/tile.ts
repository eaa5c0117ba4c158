import { stableGlobalId } from '../src/ifc/global-id.js';
import type { Instance } from '../src/ifc/instance.js';
import type { IfcModel } from '../src/ifc/model.js';
import { unitsOf } from '../src/ifc/view/index.js';

const SPACING_METRES = 300;
const TILES_IN_A_ROW = 4;
const TEXT_OR_REFERENCE = /'(?:[^']|'')*'|#(\d+)/g;

/**
 * A model with its content repeated side by side. The project, its units and its contexts stay single. All else,
 * types and materials too, is copied with new numbers and GlobalIds, so that no tile can reuse the work on another.
 */
export function tile(model: IfcModel, tiles: number): Buffer {
  const { bytes, rows, dataEnd } = model.step;
  const textOf = (row: number): string => bytes.toString('latin1', rows.starts[row], rows.ends[row]);
  const single = singleInstances(model, textOf);
  const stride = rows.largestId + 4;
  const parts = [bytes.subarray(0, dataEnd)];
  for (let index = 1; index < tiles; index++) {
    const renumber = (id: number): number => (single.has(id) ? id : id + index * stride);
    const origin = rows.largestId + index * stride;
    const [x, y] = [index % TILES_IN_A_ROW, Math.floor(index / TILES_IN_A_ROW)].map((step) =>
      Math.round(unitsOf(model).fromSi(step * SPACING_METRES, 'IfcLengthMeasure')),
    );
    const lines = [
      `#${origin + 1}=IFCCARTESIANPOINT((${x}.,${y}.,0.));`,
      `#${origin + 2}=IFCAXIS2PLACEMENT3D(#${origin + 1},$,$);`,
      `#${origin + 3}=IFCLOCALPLACEMENT($,#${origin + 2});`,
    ];
    for (let row = 0; row < model.count; row++) {
      if (single.has(rows.ids[row])) continue;
      const entity = model.entityOfType[rows.types[row]];
      let line = textOf(row).replace(TEXT_OR_REFERENCE, (text, id?: string) =>
        id ? `#${renumber(Number(id))}` : text,
      );
      if (entity?.isA('IfcRoot')) line = line.replace(/'[^']*'/, (old) => `'${stableGlobalId(`${old} ${index}`)}'`);
      if (entity?.isA('IfcLocalPlacement')) line = line.replace(/\(\s*\$/, `(#${origin + 3}`);
      lines.push(line);
    }
    parts.push(Buffer.from(`${lines.join('\n')}\n`, 'latin1'));
  }
  return Buffer.concat([...parts, bytes.subarray(dataEnd)]);
}

/** The numbers of what a model has once, and of all that this refers to. */
function singleInstances(model: IfcModel, textOf: (row: number) => string): Set<number> {
  const classes = ['IfcProject', 'IfcRepresentationContext', 'IfcCoordinateOperation', 'IfcOwnerHistory'];
  const single = new Set<Instance>(classes.flatMap((name) => model.ofClass(name)));
  for (const instance of single) {
    for (const [, id] of textOf(instance.row).matchAll(TEXT_OR_REFERENCE)) {
      const target = id ? model.byId(Number(id)) : undefined;
      if (target) single.add(target);
    }
  }
  return new Set([...single].map(({ id }) => id));
}
