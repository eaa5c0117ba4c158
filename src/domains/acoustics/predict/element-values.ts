// Reads the laboratory values of elements, and reports those that are lacking.
import { phrase } from '../../../public/core.js';
import type { Construction, ConstructionSide, Sourced, Spectrum } from '../construction.js';
import { inSituGain } from '../formulas/junction.js';
import { combineLinings } from '../formulas/transmission.js';
import { isRatable } from '../formulas/rating.js';
import type { Exposed } from '../situation.js';
import type { Values, Worksheet } from './worksheet.js';

/** The same element from its other side. */
export function turned<T extends Exposed>(element: T): T {
  return { ...element, side: element.side === 0 ? 1 : 0 };
}

export function faceOf({ construction, side }: Exposed): ConstructionSide {
  return construction.sides[side];
}

/** Never the complete element's index: with a lining's ΔR on top, that would count the lining twice. */
export function bareIndex(sheet: Worksheet, construction: Construction): Sourced<Values> {
  return sheet.pick(construction.bare.Rw, construction.bare.R) ?? sheet.lack(construction, 'bare.Rw');
}

/** ΔR of the face towards the room; undefined where it has no lining. */
export function liningOf(sheet: Worksheet, element: Exposed): Sourced<Values> | undefined {
  const { deltaRw, deltaR } = faceOf(element);
  if (!deltaR && !deltaRw?.value) return undefined;
  return sheet.pick(deltaRw, deltaR) ?? sheet.lack(element.construction, 'deltaRw');
}

/** Linings add in full in each band, but not as single numbers. */
export function bothLinings(sheet: Worksheet, first?: Sourced<Values>, second?: Sourced<Values>): Values {
  return sheet.each((band) => {
    const [one, other] = [first?.value[band] ?? 0, second?.value[band] ?? 0];
    return sheet.model === 'detailed' ? one + other : combineLinings(one, other);
  });
}

/** A structural reverberation time, where the model uses it. */
export function usableTime(sheet: Worksheet, time?: Sourced<Spectrum>): Sourced<Spectrum> | undefined {
  return sheet.model === 'detailed' && time && isRatable(time.value) ? time : undefined;
}

/** Rsitu − R; undefined where the laboratory value has to do. */
export function inSituCorrection(sheet: Worksheet, construction: Construction): Sourced<Values> | undefined {
  if (sheet.model === 'simplified' || construction.system?.value === 'timber-frame') return undefined;
  const [lab, situ] = [usableTime(sheet, construction.TsLab), usableTime(sheet, construction.TsSitu)];
  if (!lab || !situ) {
    sheet.note(phrase`Elements without structural reverberation times keep their laboratory values.`);
    return undefined;
  }
  return {
    value: sheet.each((band) => inSituGain(situ.value[band], lab.value[band])),
    origin: `Ts,situ from ${situ.origin}; Ts,lab from ${lab.origin}`,
    isEstimate: situ.isEstimate || lab.isEstimate,
  };
}
