// Paths are found by their property sets, which read the same on virtual elements and on IfcTransmissionPath.
import { cached, propertiesIn, stableGlobalId, type IfcModel, type Instance } from '../../../public/core.js';
import { BANDS, type Sourced, type Spectrum } from '../construction.js';
import type { RoomPair } from '../pairs/room-pair.js';
import type { Flank } from '../situation.js';
import { numberIn, spectrumIn } from './model-values.js';
import { isAsWritten } from './written-mark.js';

export const IDENTIFIER = 'Identifier';
export const PATH_SET = 'AcousticPath';

const idsOf = (elements: readonly Instance[]): string =>
  elements
    .map((element) => element.text('GlobalId') ?? `#${element.id}`)
    .sort()
    .join(' ');

export function pairIdentifier(pair: RoomPair): string {
  return stableGlobalId(`pair ${idsOf(pair.source && pair.receiver ? [pair.source, pair.receiver] : pair.elements)}`);
}

/** Made of GlobalIds and not of coordinates, so that it outlasts a wall that is moved. */
export function pathIdentifier(pair: RoomPair, flankIndex: number, name: string): string {
  const keys = pair.flanks
    .slice(0, flankIndex + 1)
    .map(({ junction, D }) => `${idsOf(D.member.elements)} at ${idsOf(junction.elements)}`);
  const alike = keys.filter((key) => key === keys[flankIndex]).length;
  return stableGlobalId(`${pairIdentifier(pair)} ${keys[flankIndex]} ${alike} ${name}`);
}

const identifiedSets = cached((model: IfcModel): Map<string, Instance> => {
  const sets = model.ofClass('IfcPropertySet').filter((set) => set.text('Name')?.startsWith('Acoustic'));
  const keyOf = (set: Instance): string =>
    `${set.text('Name') ?? ''} ${
      set
        .many('HasProperties')
        .find((member) => member.text('Name') === IDENTIFIER)
        ?.text('NominalValue') ?? ''
    }`;
  return new Map(sets.map((set) => [keyOf(set), set]));
});

export function storedSet(model: IfcModel, name: string, identifier: string): Instance | undefined {
  return identifiedSets(model).get(`${name} ${identifier}`);
}

/** The junction values that somebody has entered for the paths of one flank. */
export function givenFor(pair: RoomPair, flankIndex: number): Flank['given'] {
  const { model } = pair.elements[0];
  if (identifiedSets(model).size === 0) return undefined;
  const [Ff, Fd, Df] = ['Ff', 'Fd', 'Df'].map((name) => {
    const set = storedSet(model, PATH_SET, pathIdentifier(pair, flankIndex, name));
    return set && { Kij: enteredIn(set, 'VibrationReductionIndex'), Dvij: enteredIn(set, 'DirectionAvrVelocityLevel') };
  });
  return { Ff, Fd, Df };
}

function enteredIn(set: Instance, name: string): Sourced<Spectrum> | undefined {
  const [property, stated] = [name, 'Origin'].map((wanted) => propertiesIn(set).get(wanted));
  if (!property || isAsWritten(property)) return undefined;
  // One number holds in every band.
  const single = numberIn(property.pairs?.length === 1 ? property.pairs[0][1] : property.value);
  const value = single === undefined ? spectrumIn(property) : BANDS.map(() => single);
  const source = stated && !isAsWritten(stated) && typeof stated.value === 'string' ? ` (${stated.value})` : '';
  return value && { value, origin: `model, ${PATH_SET}.${name}${source}` };
}
