import { stableGlobalId } from '../../../src/ifc/global-id.js';
import { placementAt } from '../../../src/ifc/builder/frames.js';
import { addBrep, addExtrusion, addPlacement, frameAt, IfcBuilder } from '../../../src/ifc/builder/index.js';
import type { Attributes, Handle, Mesh, Vector } from '../../../src/ifc/builder/index.js';
import type { Features } from './features.js';
import { lengthOf, undersideAt, type Box, type Element, type Pitch, type Plan, type Space } from './plan.js';

type Point = readonly [number, number];

const CLASSES = {
  wall: 'IfcWall',
  slab: 'IfcSlab',
  roof: 'IfcSlab',
  door: 'IfcDoor',
  window: 'IfcWindow',
  column: 'IfcColumn',
  stair: 'IfcStair',
};

const metres = (millimetres: number): number => millimetres / 1000;

export const globalIdOf = (seed: number, name: string): string => stableGlobalId(`building ${seed} ${name}`);

/** Anticlockwise, around boxes that follow each other from south to north. */
function outlineOf(boxes: readonly Box[]): Point[] {
  const side = (end: number): Point[] =>
    boxes
      .flatMap(([x, y]) => y.map((at): Point => [x[end], at]))
      .filter(([x], index, all) => all[index - 1]?.[0] !== x || all[index + 1]?.[0] !== x);
  return [...side(1), ...side(0).reverse()];
}

/** A prism from the floor to the roof's underside. */
function atticMesh(outline: readonly Point[], floor: number, pitch: Pitch): Mesh {
  const { ridge } = pitch;
  const ring = outline.flatMap(([x, y], index): Point[] =>
    (y - ridge) * (outline[(index + 1) % outline.length][1] - ridge) < 0
      ? [
          [x, y],
          [x, ridge],
        ]
      : [[x, y]],
  );
  const all = ring.map((_, index) => index);
  const top = (index: number): number => ring.length + index;
  const next = (index: number): number => (index + 1) % ring.length;
  const slopes = [-1, 1].map((sign) => all.filter((index) => sign * (ring[index][1] - ridge) >= 0).map(top));
  return {
    points: [
      ...ring.map(([x, y]): Vector => [metres(x), metres(y), 0]),
      ...ring.map(([x, y]): Vector => [metres(x), metres(y), metres(undersideAt(pitch, y) - floor)]),
    ],
    faces: [
      [...all].reverse(),
      ...all.map((index) => [index, next(index), top(next(index)), top(index)]),
      ...slopes.filter((face) => face.length > 0),
    ],
  };
}

/** The outline in y and z of an element that is no box. */
function sectionOf(
  { kind, box: [, y, z], storey, reversed }: Element,
  { pitch, elevations }: Plan,
): Point[] | undefined {
  if (kind === 'stair') {
    const steps = Math.ceil(lengthOf(z) / 200);
    const at = (along: number, up: number): Point => [
      y[0] + lengthOf(y) * (reversed ? 1 - along / steps : along / steps),
      z[0] + (lengthOf(z) * up) / steps,
    ];
    const treads = Array.from({ length: steps }, (_, step) => [at(step, step + 1), at(step + 1, step + 1)]);
    const section = [at(0, 0), ...treads.flat(), at(steps, steps - 1), at(1, 0)];
    return reversed ? section : section.reverse();
  }
  if (!pitch || storey !== elevations.length - 1) return undefined;
  const under = (at: number, lift = 0): Point => [at, undersideAt(pitch, at) + lift];
  if (kind === 'roof') return [under(y[0]), under(y[1]), under(y[1], pitch.thickness), under(y[0], pitch.thickness)];
  if (kind !== 'wall') return undefined;
  const peak = y[0] < pitch.ridge && pitch.ridge < y[1] ? [under(pitch.ridge)] : [];
  return [[y[0], z[0]], [y[1], z[0]], under(y[1]), ...peak, under(y[0])];
}

class Writer {
  readonly builder: IfcBuilder;
  private readonly storeys: Handle[];

  constructor(
    private readonly seed: number,
    private readonly plan: Plan,
    { schema, lengthUnit, at, rotate }: Features,
  ) {
    const builder = (this.builder = new IfcBuilder({ schema, lengthUnit, seed: `building ${seed}` }));
    const { building, storey: lowest } = builder.structure!;
    builder.update(builder.origin, { RelativePlacement: placementAt(builder, frameAt(at, rotate)) });
    this.storeys = plan.elevations.map((elevation, index) => {
      const storey =
        index === 0
          ? lowest
          : builder.add('IfcBuildingStorey', {
              CompositionType: 'ELEMENT',
              ObjectPlacement: this.placeAt(0, 0, elevation),
            });
      builder.relate('IfcRelAggregates', building, storey);
      return builder.update(storey, { Name: `storey ${index}`, Elevation: metres(elevation) });
    });
    plan.spaces.forEach((space) => this.addSpace(space));
    const handles = new Map(plan.elements.map((element) => [element, this.addElement(element)]));
    for (const [index, { host, box, filling }] of plan.openings.entries()) {
      const opening = this.addProduct('IfcOpeningElement', `opening ${index + 1}`, this.prism([box]));
      builder.add('IfcRelVoidsElement', { RelatingBuildingElement: handles.get(host), RelatedOpeningElement: opening });
      if (filling)
        builder.add('IfcRelFillsElement', {
          RelatingOpeningElement: opening,
          RelatedBuildingElement: handles.get(filling),
        });
    }
  }

  private addProduct(className: string, Name: string, attributes: Attributes): Handle {
    return this.builder.add(className, { GlobalId: globalIdOf(this.seed, Name), Name, ...attributes });
  }

  private placeAt(x: number, y: number, z: number): Handle {
    return addPlacement(this.builder, frameAt([metres(x), metres(y), metres(z)]));
  }

  private prism(boxes: readonly Box[]): Attributes {
    const [[[x], [y], z]] = boxes;
    const outline = outlineOf(boxes).map((point) => [metres(point[0] - x), metres(point[1] - y)]);
    return {
      ObjectPlacement: this.placeAt(x, y, z[0]),
      Representation: addExtrusion(this.builder, outline, metres(lengthOf(z))),
    };
  }

  private addSpace({ name, storey, boxes, outdoor, longName }: Space): void {
    const { builder, plan } = this;
    const floor = plan.elevations[storey];
    const shape =
      plan.pitch && storey === plan.elevations.length - 1 && !outdoor
        ? {
            ObjectPlacement: this.placeAt(0, 0, floor),
            Representation: addBrep(builder, atticMesh(outlineOf(boxes), floor, plan.pitch)),
          }
        : this.prism(boxes);
    const side = builder.schema.version === 'IFC2X3' ? 'InteriorOrExteriorSpace' : 'PredefinedType';
    const attributes = { LongName: longName, CompositionType: 'ELEMENT', [side]: outdoor ? 'EXTERNAL' : 'INTERNAL' };
    builder.relate(
      'IfcRelAggregates',
      this.storeys[storey],
      this.addProduct('IfcSpace', name, { ...shape, ...attributes }),
    );
  }

  private addElement(element: Element): Handle {
    const { builder } = this;
    const { kind, name, box, storey } = element;
    const section = sectionOf(element, this.plan);
    const shape = section
      ? {
          ObjectPlacement: addPlacement(builder, { origin: [metres(box[0][0]), 0, 0], x: [0, 1, 0], z: [1, 0, 0] }),
          Representation: addExtrusion(
            builder,
            section.map((point) => point.map(metres)),
            metres(lengthOf(box[0])),
          ),
        }
      : this.prism([box]);
    const handle = this.addProduct(CLASSES[kind], name, { ...shape, ...this.attributesOf(element) });
    builder.relate('IfcRelContainedInSpatialStructure', this.storeys[storey], handle);
    return handle;
  }

  private attributesOf({ kind, box, across, storey }: Element): Attributes {
    if (kind === 'roof') return { PredefinedType: 'ROOF' };
    if (kind === 'slab') return { PredefinedType: storey === 0 ? 'BASESLAB' : 'FLOOR' };
    if (kind === 'stair')
      return { [this.builder.schema.version === 'IFC2X3' ? 'ShapeType' : 'PredefinedType']: 'STRAIGHT_RUN_STAIR' };
    if (kind !== 'door' && kind !== 'window') return {};
    return { OverallWidth: metres(lengthOf(box[1 - across])), OverallHeight: metres(lengthOf(box[2])) };
  }
}

export const writeIfc = (seed: number, plan: Plan, features: Features): string =>
  new Writer(seed, plan, features).builder.toString();
