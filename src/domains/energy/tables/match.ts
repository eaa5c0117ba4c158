import {
  findProperty,
  fitsWildcard,
  Missing,
  phrase,
  propertiesNamed,
  typeOf,
  Unknown,
  wholeOf,
  type Instance,
} from '../../../public/core.js';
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
import type { Section } from './columns.js';
import type { Table } from './load.js';
import type { Row } from './row.js';

export interface TableSettings extends KindSettings, MaterialSettings, SpaceSettings {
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
export function rowFor(thing: Instance, section: Section, column: string, settings: TableSettings): Row | Unknown {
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
