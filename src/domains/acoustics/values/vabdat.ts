import { isIn, thicknessOf, type Ply } from './plies.js';
import type { Abbreviation } from './settings.js';

export interface CodePart {
  /** A role in lower case and a material in upper case, such as bCLT. */
  readonly letters: string;
  /** Absent where it is not known. */
  readonly number?: number;
}

/** Layers, each of one or more materials. */
export type Code = readonly (readonly CodePart[])[];

/** Reads a code such as B_sCE60_ipMF6_bCLT162; undefined if it is none. */
export function parseCode(text: string): Code | undefined {
  if (!text.startsWith('B_')) return undefined;
  const layers: CodePart[][] = [];
  for (const layer of text.slice(2).split('_')) {
    const parts: CodePart[] = [];
    for (const part of layer.split('||')) {
      const match = /^([a-z]+[A-Z]*)(\d+(?:\.\d+)?)?$/.exec(part);
      if (!match) return undefined;
      parts.push(match[2] ? { letters: match[1], number: Number(match[2]) } : { letters: match[1] });
    }
    layers.push(parts);
  }
  return layers;
}

export function formatCode(code: Code): string {
  const layers = code.map((parts) => parts.map(({ letters, number }) => `${letters}${number ?? ''}`).join('||'));
  return ['B', ...layers].join('_');
}

/** The code that a name holds, as in "Floor B_sCE60_ipMF6_bCLT162". */
export function codeInName(name: string): Code | undefined {
  const text = /(?<![A-Za-z\d])B_[\w|]+(\.\d[\w|]*)*/.exec(name)?.[0];
  return text === undefined ? undefined : parseCode(text);
}

/** The code of a build-up; undefined if a material has no abbreviation. Foils and floor finishes are left out. */
export function codeOf(plies: readonly Ply[], abbreviations: readonly Abbreviation[]): Code | undefined {
  const listed = plies.filter((ply) => !isIn(ply, 'negligible'));
  const layers = listed.flatMap((ply, index) => {
    const isUnderScreed = isIn(listed[index - 1], 'screeds');
    const row = abbreviations.find(
      ({ materials, underScreed }) =>
        materials.some((name) => name === ply.material?.name) && (isUnderScreed || !underScreed),
    );
    return row ? [[{ letters: row.code, number: numberOf(ply, row) }]] : [];
  });
  return layers.length > 0 && layers.length === listed.length ? layers : undefined;
}

function numberOf(ply: Ply, { number }: Abbreviation): number | undefined {
  if (number === 'stiffness') return ply.stiffness;
  // Codes write 12.5 mm as 12.
  if (number === 'thickness') return Math.floor(thicknessOf(ply) * 1000 + 0.25);
  return ply.density && !ply.density.isEstimate ? Math.round(ply.density.value * thicknessOf(ply)) : undefined;
}

/** `open` where the two agree but for a number that the model does not give. */
export function compareCodes(wanted: Code, actual: Code): 'same' | 'open' | undefined {
  if (wanted.length !== actual.length || wanted.some((parts, index) => parts.length !== actual[index].length))
    return undefined;
  const others = actual.flat();
  let isOpen = false;
  for (const [index, { letters, number }] of wanted.flat().entries()) {
    const other = others[index];
    if (letters !== other.letters) return undefined;
    if (number === undefined) continue;
    if (other.number === undefined) isOpen = true;
    else if (Math.floor(number) !== Math.floor(other.number)) return undefined;
  }
  return isOpen ? 'open' : 'same';
}
