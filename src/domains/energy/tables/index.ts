import {
  elementKindOf,
  fitsMaterial,
  materialOf,
  useOf,
  usesIn,
  type KindSettings,
  type Material,
  type MaterialSettings,
  type SpaceSettings,
} from '../../../public/building.js';
import {
  editing,
  editorOf,
  findProperty,
  fitsWildcard,
  materialsOf,
  Missing,
  originOf,
  phrase,
  propertiesNamed,
  replaceOption,
  typeOf,
  types,
  Unknown,
  wholeOf,
  type Dataset,
  type Instance,
  type Layer,
  type PropertyValue,
  type Registry,
} from '../../../public/core.js';
import { solidOf, type GeometryOptions } from '../../../public/geometry.js';
import { thicknessOf } from '../envelope/broad-faces.js';
import { COLUMNS, type Section } from './columns.js';
import { loadTable, type Table } from './load.js';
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

interface TableSettings extends KindSettings, MaterialSettings, SpaceSettings {
  readonly tables: readonly Table[];
  readonly defaults: Table;
  readonly useDefaults: boolean;
  /** Whether the row may displace what the model has, which no default should. */
  readonly replace: boolean;
}

/** Starts a key that stands for the rooms of a use, whatever their names. */
const USE = 'use:';

function namesOf(thing: Instance): string[] {
  const use = findProperty(thing, 'Pset_SpaceOccupancyRequirements', 'OccupancyType')?.value;
  const names = [
    use,
    thing.text('LongName'),
    typeOf(thing)?.text('Name'),
    thing.text('ObjectType'),
    thing.text('Name'),
  ];
  return names.flatMap((name) =>
    typeof name === 'string' && name.trim() ? name.trim().normalize().toLowerCase() : [],
  );
}

interface Traits {
  readonly material: Material;
  readonly use?: string;
  readonly kind?: string;
}

function fits(row: Row, thing: Instance, names: readonly string[], { material, use, kind }: Traits): boolean {
  const isNamed = (patterns: readonly string[]): boolean =>
    patterns.some((pattern) => (names.length > 0 ? names : ['']).some((name) => fitsWildcard(name, pattern)));
  if (row.section === 'materials') return isNamed(row.keys) || fitsMaterial(material, row.keys);
  if (row.section === 'rooms') return isNamed(row.keys) || row.keys.includes(`${USE}${use?.toLowerCase()}`);
  return (
    row.keys.includes(kind ?? thing.className) &&
    (!row.types || isNamed(row.types)) &&
    (row.external === undefined || row.external === externalOf(thing))
  );
}

/** A panel or a roof's slab goes by its whole, where it says nothing itself. */
function externalOf(element: Instance): unknown {
  const [own, whole] = [propertiesNamed(element, 'IsExternal').at(0)?.value, wholeOf(element)];
  return own ?? (whole && propertiesNamed(whole, 'IsExternal').at(0)?.value);
}

/** The first row that fits and has the column. The user's tables come before the defaults. */
function rowFor(thing: Instance, section: Section, column: string, settings: TableSettings): Row | Unknown {
  const names = namesOf(thing);
  const material = materialOf(thing, settings);
  const has = (row: Row): boolean => row.section === section && (column === 'layers' || column in row.cells);
  const rows = [...settings.tables, ...(settings.useDefaults && !settings.replace ? [settings.defaults] : [])].flat();
  const use = thing.isA('IfcSpace') ? useOf(thing, settings)?.value : undefined;
  const kind = elementKindOf(thing, settings);
  const uses = usesIn(settings).map((one) => USE + one.toLowerCase());
  for (const { keys, origin } of section === 'rooms' ? rows.filter(has) : []) {
    // The defaults may name uses that a user's own table of uses lacks.
    const stranger = keys.find((key) => key.startsWith(USE) && !uses.includes(key));
    if (stranger && !settings.defaults.some((row) => row.origin === origin))
      return new Unknown(phrase`the row at ${origin} names "${stranger}", but there is no such use`);
  }
  return (
    rows.find((row) => has(row) && fits(row, thing, names, { material, use, kind })) ??
    new Missing(phrase`no row under "${section}" fits it and gives "${column}"; add one to a table of your own`)
  );
}
