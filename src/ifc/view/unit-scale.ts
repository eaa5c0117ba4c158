import { phrase, Unknown, type Dimension } from '../../../engine/index.js';
import { StepTyped } from '../../step/values.js';
import type { Instance } from '../instance.js';
import { cached } from './cache.js';
import { dimensionOfExponents, multiply, siScale, ZERO_CELSIUS, type Scale } from './si-units.js';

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
