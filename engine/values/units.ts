/** The exponents of the base units in one canonical spelling, such as `kg s-3 K-1`; '' is a pure number. */
export type Dimension = string;

export interface Unit {
  readonly symbol: string;
  readonly dimension: Dimension;
  /** SI value = value * factor + offset */
  readonly factor: number;
  readonly offset: number;
}

// Angles and levels count as dimensions so that `90 deg` or `53 dB` cannot be compared with a length.
const BASES = ['kg', 'm', 's', 'K', 'A', 'mol', 'cd', 'rad', 'sr', 'dB'];

const SYMBOLS = new Map<string, readonly [factor: number, dimension: Dimension]>([
  ...BASES.map((base) => [base, [1, base]] as const),
  ...Object.entries<readonly [number, Dimension]>({
    mm: [1e-3, 'm'],
    cm: [1e-2, 'm'],
    dm: [0.1, 'm'],
    km: [1e3, 'm'],
    in: [0.0254, 'm'],
    ft: [0.3048, 'm'],
    l: [1e-3, 'm3'],
    L: [1e-3, 'm3'],
    g: [1e-3, 'kg'],
    t: [1e3, 'kg'],
    min: [60, 's'],
    h: [3600, 's'],
    Hz: [1, 's-1'],
    deg: [Math.PI / 180, 'rad'],
    '°': [Math.PI / 180, 'rad'],
    gon: [Math.PI / 200, 'rad'],
    '%': [0.01, ''],
    '‰': [0.001, ''],
    N: [1, 'kg m s-2'],
    kN: [1e3, 'kg m s-2'],
    MN: [1e6, 'kg m s-2'],
    Pa: [1, 'kg m-1 s-2'],
    kPa: [1e3, 'kg m-1 s-2'],
    MPa: [1e6, 'kg m-1 s-2'],
    J: [1, 'kg m2 s-2'],
    kJ: [1e3, 'kg m2 s-2'],
    MJ: [1e6, 'kg m2 s-2'],
    Wh: [3600, 'kg m2 s-2'],
    kWh: [3.6e6, 'kg m2 s-2'],
    W: [1, 'kg m2 s-3'],
    kW: [1e3, 'kg m2 s-3'],
    V: [1, 'kg m2 s-3 A-1'],
    lm: [1, 'cd sr'],
    lx: [1, 'm-2 cd sr'],
  }),
]);

const CELSIUS = ['°C', 'degC'];
const FAMILIAR = ['m2', 'm3', 'W/m2K', 'W/mK', 'm2K/W', 'J/kgK', 'kg/m3', 'kg/m2', 'W/m2', 'm3/s', 'm/s', '1/m'];
export const UNIT_NAMES: readonly string[] = [...SYMBOLS.keys(), ...CELSIUS, ...FAMILIAR];

const LONGEST_FIRST = [...SYMBOLS.keys()].sort((a, b) => b.length - a.length).join('|');
const TERM = new RegExp(`[ *·.()]*(${LONGEST_FIRST})\\^?(-?\\d+)?[ *·.()]*`, 'y');
const parsed = new Map<string, Unit | undefined>();

/** Reads a unit as engineers write it: everything after the first slash is the denominator, as in `W/m2K`. */
export function parseUnit(symbol: string): Unit | undefined {
  if (!parsed.has(symbol)) parsed.set(symbol, readUnit(symbol));
  return parsed.get(symbol);
}

function readUnit(symbol: string): Unit | undefined {
  if (CELSIUS.includes(symbol)) return { symbol, dimension: 'K', factor: 1, offset: 273.15 };
  const parts = symbol.replaceAll('²', '2').replaceAll('³', '3').split('/');
  let factor = 1;
  let dimension = '';
  for (const [index, part] of parts.entries()) {
    if (index === 0 && part === '1') continue;
    if (index > 0 && part === '') return undefined;
    for (TERM.lastIndex = 0; TERM.lastIndex < part.length;) {
      const term = TERM.exec(part);
      const known = term && SYMBOLS.get(term[1]);
      if (!known) return undefined;
      const exponent = Number(term[2] ?? 1) * (index === 0 ? 1 : -1);
      factor *= known[0] ** exponent;
      dimension = multiplyDimensions(dimension, known[1], exponent);
    }
  }
  return factor > 0 && Number.isFinite(factor) ? { symbol, dimension, factor, offset: 0 } : undefined;
}

export function dimensionOf(symbol: string): Dimension {
  const unit = parseUnit(symbol);
  if (!unit) throw new Error(`"${symbol}" is not a unit.`);
  return unit.dimension;
}

/** The dimension of a × b^exponent. */
export function multiplyDimensions(a: Dimension, b: Dimension, exponent: number): Dimension {
  const [left, right] = [exponents(a), exponents(b)];
  return BASES.flatMap((base) => {
    const sum = (left.get(base) ?? 0) + exponent * (right.get(base) ?? 0);
    return sum === 0 ? [] : [sum === 1 ? base : `${base}${sum}`];
  }).join(' ');
}

function exponents(dimension: Dimension): Map<string, number> {
  return new Map([...dimension.matchAll(/([a-zA-Z]+)(-?\d+)?/g)].map((term) => [term[1], Number(term[2] ?? 1)]));
}

/** The unit in which people expect to read a value of this dimension. */
export function usualUnit(dimension: Dimension): Unit {
  const symbol = ['deg', 'W', 'N', 'Pa', 'J', 'Hz', 'V', 'lm', 'lx', ...FAMILIAR].find(
    (candidate) => dimensionOf(candidate) === dimension,
  );
  return parseUnit(symbol ?? '\0') ?? { symbol: dimension, dimension, factor: 1, offset: 0 };
}

const EVERYDAY_UNITS: Readonly<Record<Dimension, readonly string[]>> = {
  m: ['mm', 'm'],
  m2: ['cm2', 'm2'],
  m3: ['l', 'm3'],
  rad: ['deg', 'rad'],
  s: ['min', 'h'],
  K: ['°C', 'K'],
};

/** The units that a bare number could be meant in, where there is no one obvious choice. */
export function rivalUnits(amount: number, dimension: Dimension): readonly string[] | undefined {
  return amount !== 0 || dimension === 'K' ? EVERYDAY_UNITS[dimension] : undefined;
}
