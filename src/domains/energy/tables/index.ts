import {
  editing,
  editorOf,
  findProperty,
  materialsOf,
  originOf,
  phrase,
  propertiesNamed,
  replaceOption,
  types,
  Unknown,
  type Dataset,
  type Instance,
  type Layer,
  type PropertyValue,
  type Registry,
} from '../../../public/core.js';
import { solidOf, type GeometryOptions } from '../../../public/geometry.js';
import { thicknessOf } from '../envelope/broad-faces.js';
import { COLUMNS } from './columns.js';
import { loadTable } from './load.js';
import { rowFor, type TableSettings } from './match.js';
import type { Cell, Row } from './row.js';

interface ValueOptions extends TableSettings {
  readonly column: string;
  readonly setInIfc2x3?: string;
  readonly name: string;
}

const GROUP = 'energyTables';

export function registerTables(registry: Registry<Dataset>): void {
  registry.addSettings({
    name: GROUP,
    description: 'The tables that energy values are taken from.',
    options: {
      tables: { type: types.listOf(types.file(loadTable)), description: "The user's tables; earlier ones come first." },
      defaults: { type: types.file(loadTable), description: 'The table that is tried last.' },
      useDefaults: { type: types.boolean, description: 'Whether it is tried.' },
    },
  });
  registry.addFact<Instance, { readonly name: string }>({
    name: 'isEstimated',
    on: ['IfcElement', 'IfcMaterial'],
    type: types.boolean,
    description: 'Whether a property of it, or of one of its materials, came from an estimate in an energy table.',
    shorthand: 'name',
    options: { name: { type: types.text, description: 'the property, without its set.' } },
    read: (thing, { name }) => isEstimated(thing, name),
  });
  registry.addAction<Instance, ValueOptions>({
    name: 'setFromTable',
    description: 'Sets a property from the first row of the energy tables that fits and has the column.',
    settings: ['elements', 'materials', 'spaces', GROUP],
    options: {
      column: { type: types.choice(...Object.keys(COLUMNS)), description: 'the column to read.' },
      setInIfc2x3: { type: types.text, optional: true, description: 'The set in IFC2X3, where it is another.' },
      name: { type: types.text, description: 'the set and the property, as in Pset_MaterialCommon.MassDensity.' },
      ...replaceOption('a value that it has'),
    },
    run: (thing, options, { input, rule }) => editing(input, () => setFromTable(thing, options, rule)),
  });
  registry.addAction<Instance, TableSettings & GeometryOptions>({
    name: 'layersFromTable',
    description: 'Gives an element the layers of the first construction in the energy tables that fits it.',
    on: ['IfcElement'],
    settings: ['elements', 'materials', 'spaces', GROUP, 'geometry'],
    options: replaceOption('a material that it has'),
    run: (element, options, { input, rule }) =>
      editing(input, async () => {
        if (!options.replace && materialsOf(element).length > 0) return undefined;
        const row = rowFor(element, 'constructions', 'layers', options);
        if (row instanceof Unknown) return row;
        const layers = await layersFor(element, row, options);
        if (layers instanceof Unknown) return layers;
        editorOf(element.model).assignLayers(element, layers, citation(row, rule), row.isEstimate);
        return undefined;
      }),
  });
}

function setFromTable(thing: Instance, options: ValueOptions, rule: string): Unknown | undefined {
  const { column, replace } = options;
  const [, ownSet, name] = /^([^.]+)\.(.+)$/s.exec(options.name) ?? [];
  if (!name) return new Unknown(phrase`"${options.name}" is not of the form SET.PROPERTY`);
  const { section, measure } = COLUMNS[column];
  const row = rowFor(thing, section, column, options);
  if (row instanceof Unknown) return row;
  const cell = row.cells[column];
  const set = (thing.model.schema.version === 'IFC2X3' ? options.setInIfc2x3 : undefined) ?? ownSet;
  const [editor, origin] = [editorOf(thing.model), citation(row, rule)];
  const type = typeof cell === 'number' ? measure : undefined;
  const outcome = editor.setProperty(thing, set, name, propertyValueOf(cell, measure), {
    origin,
    type,
    replace,
    isGuess: row.isEstimate,
  });
  if (outcome !== 'kept' && thing.model.schema.entity(set))
    editor.setProperty(thing, ORIGIN_SET, originName(name), origin, { origin: originOf(rule), replace: true });
  return undefined;
}

function propertyValueOf(cell: Cell, measure: string): PropertyValue {
  if (typeof cell !== 'object') return cell;
  return { table: cell.map((share, hour) => [hour, share]), definingType: 'IfcInteger', definedType: measure };
}

async function layersFor(
  element: Instance,
  { layers = [] }: Row,
  options: GeometryOptions,
): Promise<Layer[] | Unknown> {
  let rest = 0;
  if (layers.some(({ thickness }) => thickness === undefined)) {
    const solid = await solidOf(element, 'gross', options);
    if (solid instanceof Unknown) return solid;
    const given = layers.reduce((sum, { thickness = 0 }) => sum + thickness, 0);
    rest = Number(((thicknessOf(solid) ?? 0) - given).toFixed(4));
    if (rest <= 0) return new Unknown(phrase`it is no thicker than the layers whose thickness the table gives`);
  }
  return layers.map(({ material, thickness = rest }) => ({ material, thickness }));
}

const ESTIMATE = 'as an estimate from';

/** The fixed material properties of IFC2X3 have no description, so their origins go into this set. */
const ORIGIN_SET = 'ifcrules_Origin';
const originName = (property: string): string => `OriginOf${property}`;

function citation({ origin, isEstimate }: Row, rule: string): string {
  return `${originOf(rule)}, ${isEstimate ? ESTIMATE : 'from'} ${origin}`;
}

/** Whether a property of a thing, or of one of its materials, was taken from a row that is an estimate. */
function isEstimated(thing: Instance, property: string): boolean {
  return [thing, ...materialsOf(thing)]
    .flatMap((owner) => [
      findProperty(owner, ORIGIN_SET, originName(property))?.value,
      ...propertiesNamed(owner, property).map(
        ({ source }) => source.text('Description') ?? source.text('Specification'),
      ),
    ])
    .some((origin) => typeof origin === 'string' && origin.includes(ESTIMATE));
}
