import { dimensionOf, phrase, Unknown, type Dimension } from '../../../engine/index.js';
import { StepTyped } from '../../step/values.js';
import type { Instance } from '../instance.js';
import { cached } from './cache.js';

/** Powers of the base symbols, such as `{ kg: 1, m: -3 }`. */
export type Exponents = Readonly<Record<string, number>>;

/** A unit as a linear map: si = value * factor + offset. */
interface Scale {
  readonly factor: number;
  readonly offset: number;
  readonly exponents: Exponents;
}

const PREFIX_POWERS: Readonly<Record<string, number>> = {
  EXA: 18,
  PETA: 15,
  TERA: 12,
  GIGA: 9,
  MEGA: 6,
  KILO: 3,
  HECTO: 2,
  DECA: 1,
  DECI: -1,
  CENTI: -2,
  MILLI: -3,
  MICRO: -6,
  NANO: -9,
  PICO: -12,
  FEMTO: -15,
  ATTO: -18,
};

const SI_UNITS: Readonly<Record<string, Exponents>> = {
  AMPERE: { A: 1 },
  BECQUEREL: { s: -1 },
  CANDELA: { cd: 1 },
  COULOMB: { A: 1, s: 1 },
  CUBIC_METRE: { m: 3 },
  DEGREE_CELSIUS: { K: 1 },
  FARAD: { A: 2, s: 4, kg: -1, m: -2 },
  GRAM: { kg: 1 },
  GRAY: { m: 2, s: -2 },
  HENRY: { kg: 1, m: 2, s: -2, A: -2 },
  HERTZ: { s: -1 },
  JOULE: { kg: 1, m: 2, s: -2 },
  KELVIN: { K: 1 },
  LUMEN: { cd: 1, sr: 1 },
  LUX: { cd: 1, sr: 1, m: -2 },
  METRE: { m: 1 },
  MOLE: { mol: 1 },
  NEWTON: { kg: 1, m: 1, s: -2 },
  OHM: { kg: 1, m: 2, s: -3, A: -2 },
  PASCAL: { kg: 1, m: -1, s: -2 },
  RADIAN: { rad: 1 },
  SECOND: { s: 1 },
  SIEMENS: { A: 2, s: 3, kg: -1, m: -2 },
  SIEVERT: { m: 2, s: -2 },
  SQUARE_METRE: { m: 2 },
  STERADIAN: { sr: 1 },
  TESLA: { kg: 1, s: -2, A: -1 },
  VOLT: { kg: 1, m: 2, s: -3, A: -1 },
  WATT: { kg: 1, m: 2, s: -3 },
  WEBER: { kg: 1, m: 2, s: -2, A: -1 },
};

const ZERO_CELSIUS = 273.15;

/** The scale of an IfcSIUnit, or undefined if its name or prefix is not one that IFC knows. */
function siScale(name: string, prefix: string | undefined): Scale | undefined {
  const exponents: Exponents | undefined = SI_UNITS[name];
  const prefixPower: number | undefined = prefix === undefined ? 0 : PREFIX_POWERS[prefix];
  if (!exponents || prefixPower === undefined) return undefined;
  // The prefix belongs to the metre, so MILLI SQUARE_METRE is (1 mm)². The SI unit of mass is the kilogram.
  const power = prefixPower * (name.endsWith('_METRE') ? exponents.m : 1) - (name === 'GRAM' ? 3 : 0);
  return { factor: Number(`1e${power}`), offset: name === 'DEGREE_CELSIUS' ? ZERO_CELSIUS : 0, exponents };
}

/** The exponents of `left` times `right` raised to `power`. */
function multiply(left: Exponents, right: Exponents, power: number): Exponents {
  const product = { ...left };
  for (const [symbol, exponent] of Object.entries(right)) product[symbol] = (product[symbol] ?? 0) + exponent * power;
  return product;
}

function dimensionOfExponents(exponents: Exponents): Dimension {
  const side = (sign: number): string =>
    Object.entries(exponents)
      .filter(([, exponent]) => exponent * sign > 0)
      .map(([symbol, exponent]) => (exponent === sign ? symbol : `${symbol}${exponent * sign}`))
      .join('*');
  const [above, below] = [side(1), side(-1)];
  if (!below) return above && dimensionOf(above);
  return dimensionOf(`${above || '1'}/${below}`);
}

export type Conversion = Scale & { readonly dimension: Dimension };

const FAHRENHEIT: Scale = { factor: 5 / 9, offset: ZERO_CELSIUS - (32 * 5) / 9, exponents: { K: 1 } };

/** How values in an IfcUnit become SI, or why they cannot. */
export const conversionOf = cached((unit: Instance): Conversion | Unknown => {
  const scale = scaleOf(unit, []);
  if (scale && Number.isFinite(scale.factor) && scale.factor > 0) {
    return { ...scale, dimension: dimensionOfExponents(scale.exponents) };
  }
  const name = unit.text('Name');
  return new Unknown(phrase`the unit ${name ? `"${name}" (#${unit.id})` : `#${unit.id}`} cannot be converted to SI`);
});

/** Real units nest two or three deep; the limit ends circular definitions. */
const MAX_NESTING = 8;

function scaleOf(unit: Instance | undefined, outer: readonly Instance[]): Scale | undefined {
  if (!unit || unit.broken || outer.includes(unit) || outer.length > MAX_NESTING) return undefined;
  if (unit.isA('IfcSIUnit')) return siScale(unit.enumeration('Name') ?? '', unit.enumeration('Prefix'));
  if (unit.isA('IfcConversionBasedUnit')) return conversionBasedScale(unit, [...outer, unit]);
  if (unit.isA('IfcDerivedUnit')) return derivedScale(unit, [...outer, unit]);
  return undefined;
}

function conversionBasedScale(unit: Instance, outer: readonly Instance[]): Scale | undefined {
  // Writers disagree on the direction of Fahrenheit's factor and on the sign of its offset; the name is unambiguous.
  if (/fahrenheit/i.test(unit.text('Name') ?? '')) return FAHRENHEIT;
  const conversion = unit.one('ConversionFactor');
  const base = scaleOf(conversion?.one('UnitComponent'), outer);
  const component = conversion?.raw('ValueComponent');
  const factor = component instanceof StepTyped ? component.value : component;
  if (!base || typeof factor !== 'number') return undefined;
  const offset = unit.number('ConversionOffset') ?? 0;
  return { factor: factor * base.factor, offset: offset * base.factor + base.offset, exponents: base.exponents };
}

/** Offsets drop out: within a product, a degree Celsius is a temperature difference. */
function derivedScale(unit: Instance, outer: readonly Instance[]): Scale | undefined {
  const elements = unit.many('Elements');
  const listed = unit.raw('Elements');
  if (elements.length === 0 || !Array.isArray(listed) || listed.length !== elements.length) return undefined;
  let product: Scale = { factor: 1, offset: 0, exponents: {} };
  for (const element of elements) {
    const scale = scaleOf(element.one('Unit'), outer);
    const power = element.number('Exponent');
    if (!scale || power === undefined || !Number.isInteger(power) || Math.abs(power) > 9) return undefined;
    product = {
      factor: product.factor * scale.factor ** power,
      offset: 0,
      exponents: multiply(product.exponents, scale.exponents, power),
    };
  }
  return product;
}
