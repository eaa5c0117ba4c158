import { phrase, types, Unknown, type Registry, type Selection } from '../../../engine/index.js';
import { bodyItemsOf } from '../ifc/body.js';
import { rounded } from '../math/surface.js';
import { faultsOfBody, type BodyFaults } from '../shells/body-faults.js';
import type { Dataset, DerivedThing } from '../../ifc/dataset.js';
import type { Instance } from '../../ifc/instance.js';
import { instancesOf, partsOf } from '../../ifc/view/index.js';

interface SurfaceErrorOptions {
  readonly classes: readonly string[];
  readonly tolerance: number;
}

interface SurfaceError extends DerivedThing {
  readonly element: Instance;
  readonly faults: BodyFaults;
}

/** The products to look at, each with the selected product that it is, or is a part of. */
function productsWithBodies({ models }: Dataset, classes: readonly string[]): Map<Instance, Instance> {
  const selected = models.flatMap((model) => classes.flatMap((className) => instancesOf(model, className)));
  const products = new Map(selected.map((product) => [product, product]));
  const withBodies = new Map<Instance, Instance>();
  // Parts that are added on the way are visited too, and only once.
  for (const [product, whole] of products) {
    const items = bodyItemsOf(product);
    if (items instanceof Unknown || items.length > 0) withBodies.set(product, whole);
    else for (const part of partsOf(product)) if (!products.has(part)) products.set(part, whole);
  }
  return withBodies;
}

function toThing(element: Instance, whole: Instance, faults: BodyFaults): SurfaceError {
  const { isolatedSegments, invertedSurfaces, surfaceNorm, faceCount } = faults;
  return {
    className: 'surfaceError',
    label: element.label,
    elements: element === whole ? [element] : [element, whole],
    data: { isolatedSegments, invertedSurfaces, surfaceNorm, faceCount },
    element,
    faults,
  };
}

function findSurfaceErrors(dataset: Dataset, { classes, tolerance }: SurfaceErrorOptions): Selection<SurfaceError> {
  if (!(tolerance >= 0))
    return { things: [], examined: 0, unevaluated: [{ reason: phrase`the tolerance is below zero` }] };
  const products = productsWithBodies(dataset, classes);
  const things: SurfaceError[] = [];
  const unevaluated: { thing: Instance; reason: string }[] = [];
  for (const [product, whole] of products) {
    const items = bodyItemsOf(product);
    const faults = items instanceof Unknown ? items : faultsOfBody(items, tolerance);
    if (faults instanceof Unknown) unevaluated.push({ thing: product, reason: faults.reason });
    else if (faults) things.push(toThing(product, whole, faults));
  }
  return { things, examined: products.size - unevaluated.length, unevaluated };
}

export function registerSurfaceErrors(registry: Registry<Dataset>): void {
  registry.addSubject<SurfaceError, SurfaceErrorOptions>({
    name: 'surfaceError',
    description: 'A product whose body, as the file lists its faces, has holes or inverted faces.',
    options: {
      classes: {
        type: types.listOf(types.className),
        description: 'The products to look at. One without a body is judged by its parts.',
      },
      tolerance: { type: types.quantity('m'), description: 'The widest gap between faces that counts as closed.' },
    },
    select: findSurfaceErrors,
  });

  const add = registry.factsOn<SurfaceError>('surfaceError');
  const [length, area] = [types.quantity('m'), types.quantity('m2')];
  add('element', types.thing('IfcProduct'), 'The product whose body is at fault.', ({ element }) => element);
  add(
    'isolatedSegments',
    types.number,
    'How many straight edges belong to one face only.',
    ({ faults }) => faults.isolatedSegments.length,
  );
  add('isolatedLength', length, 'The length of all isolated segments.', ({ faults }) =>
    rounded(faults.isolatedSegments.reduce((sum, segment) => sum + segment.length, 0)),
  );
  add(
    'invertedSurfaces',
    types.number,
    'How many faces point into the solid.',
    ({ faults }) => faults.invertedSurfaces.length,
  );
  add('invertedArea', area, 'The area of all inverted faces.', ({ faults }) => faults.invertedArea);
  add(
    'surfaceNorm',
    area,
    "The length of the sum of the faces' area vectors; zero for a sound solid.",
    ({ faults }) => faults.surfaceNorm,
  );
  add('faceCount', types.number, 'How many faces the file lists for the body.', ({ faults }) => faults.faceCount);
  add(
    'claimsClosed',
    types.boolean,
    'False where all the faults are in surfaces that the file does not declare closed.',
    ({ faults }) => faults.claimsClosed,
  );
}
