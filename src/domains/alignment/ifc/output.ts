// What the written forms of IFC share: project, georeference and terrain.
import { encodeReal, Handle, IfcBuilder, type BuilderAttributes as Attributes } from '../../../public/core.js';
import type { Alignment, Design, Georeference, PlanSegment, Point2, Terrain, Writer } from '../model.js';
import { withCubicLengths } from './interpret.js';
import { UNKNOWN_CRS } from './names.js';

const LONGEST_LABEL = 255;

const HEADERS = {
  IFC4X1: { identifier: 'IFC4X1', view: 'NotAssigned' },
  IFC4X3: { identifier: 'IFC4X3_ADD2', view: 'Alignment-basedView' },
};

/** An IFC file in the making. */
export class Output {
  readonly builder: IfcBuilder;
  readonly project: Handle;
  readonly site: Handle;
  readonly losses = new Set<string>();
  readonly #terrains: readonly Terrain[];

  constructor(schema: keyof typeof HEADERS, design: Design) {
    const { identifier, view } = HEADERS[schema];
    this.#terrains = design.terrains.filter(({ triangles }) => triangles.length > 0);
    const builder = (this.builder = new IfcBuilder({
      schema,
      bare: true,
      seed: seedOf(design),
      // The first numbers are kept for the two instances of each terrain's mesh.
      firstId: 2 * this.#terrains.length + 1,
      header: [
        `FILE_DESCRIPTION(('ViewDefinition [${view}]'),'2;1');`,
        "FILE_NAME('alignment.ifc','2000-01-01T00:00:00',(''),(''),'ifcrules','ifcrules','');",
        `FILE_SCHEMA(('${identifier}'));`,
      ],
    }));
    this.project = builder.add('IfcProject', {
      Name: 'Alignments',
      RepresentationContexts: [builder.context],
      UnitsInContext: builder.units,
    });
    this.site = builder.add('IfcSite', { Name: 'Site', ObjectPlacement: builder.origin });
    builder.relate('IfcRelAggregates', this.project, this.site);
    this.#addGeoreference(design.georeference);
    this.#terrains.forEach((terrain, at) => this.#addTerrain(terrain, 2 * at + 1));
  }

  point(coordinates: readonly number[]): Handle {
    return this.builder.add('IfcCartesianPoint', { Coordinates: coordinates });
  }

  direction(angle: number): Handle {
    return this.builder.add('IfcDirection', { DirectionRatios: [Math.cos(angle), Math.sin(angle)] });
  }

  placement(point: Point2, angle: number): Handle {
    return this.builder.add('IfcAxis2Placement2D', {
      Location: this.point(point),
      RefDirection: this.direction(angle),
    });
  }

  /** A placement for one product, at the origin. */
  ownPlacement(): Handle {
    const RelativePlacement = this.builder.once('world', () =>
      this.builder.add('IfcAxis2Placement3D', { Location: this.point([0, 0, 0]) }),
    );
    return this.builder.add('IfcLocalPlacement', { RelativePlacement });
  }

  shape(identifier: string, type: string, item: Handle): Handle {
    const { builder } = this;
    const context = builder.once(`context ${identifier}`, () =>
      builder.add('IfcGeometricRepresentationSubContext', {
        ContextIdentifier: identifier,
        ContextType: 'Model',
        ParentContext: builder.context,
        TargetView: 'MODEL_VIEW',
      }),
    );
    return builder.add('IfcShapeRepresentation', {
      ContextOfItems: context,
      RepresentationIdentifier: identifier,
      RepresentationType: type,
      Items: [item],
    });
  }

  /** The attributes of a product with a name and shapes. */
  product(name: string, shapes: readonly Handle[]): Attributes {
    return {
      Name: this.label(name),
      ObjectPlacement: this.ownPlacement(),
      Representation:
        shapes.length > 0 ? this.builder.add('IfcProductDefinitionShape', { Representations: shapes }) : null,
    };
  }

  label(text: string): string {
    const characters = [...text];
    if (characters.length > LONGEST_LABEL) this.losses.add(`what names have beyond ${LONGEST_LABEL} characters`);
    return characters.slice(0, LONGEST_LABEL).join('');
  }

  /** Without the segments that have no positive length, which IFC forbids. Undefined if no plan is left. */
  writable(alignment: Alignment): Alignment | undefined {
    const { name, cant } = alignment;
    const kept = <T extends { length: number }>(segments: readonly T[], loss: string): T[] => {
      if (segments.some(({ length }) => length < 0)) this.losses.add(`${loss} of "${name}"`);
      return segments.filter(({ length }) => length > 0);
    };
    const plan = kept(alignment.plan, 'the segments of negative length in the plan');
    if (plan.length === 0) {
      this.losses.add(`the alignment "${name}", which has no plan`);
      return undefined;
    }
    const overlaps = 'the straights of negative length between the overlapping vertical curves';
    const profiles = alignment.profiles
      .map((profile) => ({ ...profile, segments: kept(profile.segments, overlaps) }))
      .filter(({ segments }) => segments.length > 0);
    const segments = kept(cant?.segments ?? [], 'the segments of negative length in the cant');
    return { ...alignment, plan, profiles, cant: segments.length > 0 ? { ...cant, segments } : undefined };
  }

  /** IFC has no field for along what a cubic's length runs; only the joints, and `end` if it is written, can tell. */
  checkCubics({ name, plan }: Alignment, end?: Point2): void {
    const written = plan.map((segment, at) => ({ ...segment, declared: at === plan.length - 1 ? { end } : {} }));
    const differs = (read: PlanSegment, at: number): boolean =>
      read.kind === 'cubic' && read.cubicLength !== (plan[at].cubicLength ?? 'arc');
    if (withCubicLengths(written).some(differs)) {
      this.losses.add(`whether the lengths of the cubics of "${name}" run along the curve or the tangent`);
    }
  }

  finish(): ReturnType<Writer['write']> {
    return { content: Buffer.from(this.builder.toString(), 'latin1'), losses: [...this.losses] };
  }

  #addGeoreference({ crs, toMap }: Georeference): void {
    if (!crs && !toMap) return;
    const { east = 0, north = 0, height = 0, rotation = 0, scale = 1 } = toMap ?? {};
    this.builder.add('IfcMapConversion', {
      SourceCRS: this.builder.context,
      TargetCRS: this.builder.add('IfcProjectedCRS', { Name: this.label(crs || UNKNOWN_CRS) }),
      Eastings: east,
      Northings: north,
      OrthogonalHeight: height,
      XAxisAbscissa: Math.cos(rotation),
      XAxisOrdinate: Math.sin(rotation),
      Scale: scale,
    });
  }

  /** The mesh is written as text, since the builder would check millions of values one by one. */
  #addTerrain({ name, points, triangles }: Terrain, id: number): void {
    const { builder } = this;
    const entity = builder.schema.entity('IfcTriangulatedFaceSet');
    if (!entity) throw new Error(`${builder.schema.version} has no triangulated face set.`);
    builder.appendRaw(`#${id}=IFCCARTESIANPOINTLIST3D((${triples(points, encodeReal)}),$);`);
    const faces = triples(triangles, (index) => String(index + 1));
    builder.appendRaw(`#${id + 1}=IFCTRIANGULATEDFACESET(#${id},$,.F.,(${faces}),$);`);
    const element = builder.add('IfcGeographicElement', {
      ...this.product(name, [this.shape('Body', 'Tessellation', new Handle(id + 1, entity))]),
      PredefinedType: 'TERRAIN',
    });
    builder.relate('IfcRelContainedInSpatialStructure', this.site, element);
  }
}

function triples(values: Float64Array | Uint32Array, encode: (value: number) => string): string {
  const triple = (at: number): string => `(${encode(values[at])},${encode(values[at + 1])},${encode(values[at + 2])})`;
  // Joined in blocks, so that the many small strings do not all live at once.
  const blocks: string[] = [];
  for (let from = 0; from < values.length; from += 300) {
    const length = Math.min(300, values.length - from) / 3;
    blocks.push(Array.from({ length }, (_, at) => triple(from + 3 * at)).join(','));
  }
  return blocks.join(',\n');
}

/** Different designs get different GlobalIds, so that their files can be used together. */
function seedOf({ alignments, terrains }: Design): string {
  return JSON.stringify([
    alignments.slice(0, 3).map(({ name, plan }) => [name, plan.length, plan.at(0)?.start, plan.at(-1)?.start]),
    terrains.slice(0, 3).map(({ name, points }) => [name, points.length, ...points.subarray(0, 3)]),
    alignments.length,
  ]);
}
