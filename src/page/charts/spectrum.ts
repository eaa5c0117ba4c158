import { BANDS, type Spectrum } from '../../domains/acoustics/construction.js';
import { shiftedReference, type SoundKind } from '../../domains/acoustics/formulas/rating.js';
import { INK } from '../colours.js';
import { svg } from '../dom.js';
import { decimal, say } from '../words.js';
import { chart, curve, figure, gridLine, key, text } from './parts.js';
import { linear, pathOf, rangeOf, ticksOf } from './scale.js';

const [WIDTH, HEIGHT, LEFT, BOTTOM] = [400, 190, 30, 168];
const [PREDICTED, UNFAVOURABLE] = ['#1f6fd0', '#eba49d'];

/** The predicted bands against the reference curve of ISO 717, shifted to the rating. Unknown bands are left out. */
export function spectrumFigure(kind: SoundKind, spectrum: Spectrum, rating: number): HTMLElement {
  const reference = shiftedReference(kind, rating);
  const [low, high] = rangeOf([...spectrum, ...reference].filter(Number.isFinite));
  const levels = [Math.floor(low / 10) * 10, Math.ceil(high / 10) * 10] as const;
  const [x, y] = [linear([0, BANDS.length - 1], [LEFT + 8, WIDTH - 10]), linear(levels, [BOTTOM, 8])];
  const pointsOf = (values: Spectrum): [number, number][] =>
    values.flatMap((level, band) => (Number.isFinite(level) ? [[x(band), y(level)] as [number, number]] : []));
  const worse = kind === 'airborne' ? -1 : 1;
  const title = say(kind === 'airborne' ? 'Apparent sound reduction index, dB' : 'Normalised impact sound level, dB');
  const drawing = chart(
    title,
    WIDTH,
    HEIGHT,
    ticksOf(levels, 6).map((level) => [
      gridLine(LEFT, y(level), WIDTH, y(level)),
      text(LEFT - 6, y(level) + 4, decimal(level), 'end'),
    ]),
    BANDS.map(
      (frequency, band) =>
        band % 3 === 1 && [gridLine(x(band), 8, x(band), BOTTOM), text(x(band), BOTTOM + 16, String(frequency))],
    ),
    text(LEFT - 6, BOTTOM + 16, 'Hz', 'end'),
    spectrum.map(
      (level, band) =>
        Number.isFinite(level) &&
        worse * (level - reference[band]) > 0 &&
        curve(`M${x(band)} ${y(level)}V${y(reference[band])}`, UNFAVOURABLE, 6),
    ),
    curve(pathOf(pointsOf(reference)), INK, 1.5, '5 3'),
    curve(pathOf(pointsOf(spectrum)), PREDICTED),
    spectrum.map(
      (level, band) =>
        Number.isFinite(level) &&
        svg(
          'circle',
          { cx: x(band), cy: y(level), r: 2.5, fill: PREDICTED },
          svg('title', {}, `${BANDS[band]} Hz: ${decimal(level, 1)} dB`),
        ),
    ),
  );
  return figure(
    title,
    drawing,
    key([
      [PREDICTED, say('Prognosis')],
      [INK, say('Shifted reference curve, ISO 717')],
      [UNFAVOURABLE, say('Unfavourable')],
    ]),
  );
}
