// Moves what a product holds from its own coordinates into the project's.
import { phrase, Unknown, type Instance } from '../../../public/core.js';
import { compose, frameOf, IDENTITY, placementOf, type Frame } from '../../../public/geometry.js';
import type { Alignment, Point2 } from '../model.js';
import type { Reading } from './reading.js';
import { Row } from './row.js';

export function frameOfProduct(reading: Reading, product: Instance): Frame {
  const frame = product.entity ? placementOf(product) : placementByPosition(product);
  if (!(frame instanceof Unknown)) return frame;
  const message = phrase`The placement of ${product.label} cannot be read, so its coordinates were taken as they stand`;
  reading.report({ kind: 'unreadable', message, line: product.line, id: product.id });
  return IDENTITY;
}

/** For a product whose entity the schema lacks. */
function placementByPosition(product: Instance): Frame | Unknown {
  let frame = IDENTITY;
  const seen = new Set<Instance>();
  for (let placement = new Row(product).one(5)?.instance; placement; placement = placement.one('PlacementRelTo')) {
    const own = frameOf(placement.one('RelativePlacement'));
    if (!own || seen.has(placement)) return new Unknown(phrase`its placement gives no position`);
    seen.add(placement);
    frame = compose(own, frame);
  }
  return frame;
}

export function placed(reading: Reading, product: Instance, alignment: Alignment): Alignment {
  const { origin, x, z } = frameOfProduct(reading, product);
  if (z[2] < 1 - 1e-12) {
    const message = phrase`The placement of ${product.label} is tilted; only its position and its turn in plan were applied`;
    reading.report({ kind: 'unreadable', message, line: product.line, id: product.id });
  }
  const turn = Math.atan2(x[1], x[0]);
  if (turn === 0 && origin.every((value) => value === 0)) return alignment;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const move = ([u, v]: Point2): Point2 => [origin[0] + u * cos - v * sin, origin[1] + u * sin + v * cos];
  return {
    ...alignment,
    plan: alignment.plan.map((segment) => ({
      ...segment,
      start: move(segment.start),
      direction: segment.direction + turn,
      ...(segment.declared?.end && { declared: { ...segment.declared, end: move(segment.declared.end) } }),
    })),
    profiles: alignment.profiles.map((profile) => ({
      ...profile,
      segments: profile.segments.map((segment) => ({ ...segment, height: segment.height + origin[2] })),
    })),
    drawn: alignment.drawn?.map(({ distance, point, height }) => ({
      distance,
      point: move(point),
      ...(height !== undefined && { height: height + origin[2] }),
    })),
  };
}
