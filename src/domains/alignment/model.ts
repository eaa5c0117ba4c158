import type { Text } from '../../public/core.js';

// One model behind all formats. Metres and radians; x east, y north; directions counter-clockwise from east.

export type Point2 = readonly [x: number, y: number];

/** Where in its file something stands. */
export interface Place {
  readonly line?: number;
  /** The instance of an IFC file. */
  readonly id?: number;
}

export const PLAN_KINDS = [
  'line',
  'arc',
  'clothoid',
  'bloss',
  'cosine',
  'sine',
  'helmert',
  'cubic',
  'viennese',
] as const;

export interface PlanSegment extends Place {
  readonly kind: (typeof PLAN_KINDS)[number];
  readonly start: Point2;
  readonly direction: number;
  readonly length: number;
  /** 1/R, positive to the left. An arc follows the first. */
  readonly startCurvature: number;
  readonly endCurvature: number;
  /** Whether the length of a cubic runs along the curve (the default) or along its tangent. */
  readonly cubicLength?: 'arc' | 'tangent';
  /** For a Viennese bend: the height of the centre of gravity, and the change of cant over rail distance. */
  readonly gravityHeight?: number;
  readonly cantAngleChange?: number;
  /** What the file also says, and need not agree. `isTangential` is about the joint with the previous segment. */
  readonly declared?: { readonly end?: Point2; readonly parameter?: number; readonly isTangential?: boolean };
}

export interface ProfileSegment extends Place {
  readonly kind: 'line' | 'parabola' | 'arc';
  /** The distance along the plan from its start; never a station. */
  readonly start: number;
  /** Measured horizontally. Negative for a straight between vertical curves that overlap. */
  readonly length: number;
  readonly height: number;
  /** Rise over run. A line follows the first. */
  readonly startGradient: number;
  readonly endGradient: number;
  readonly declared?: { readonly radius?: number; readonly isTangential?: boolean };
}

/** A corner of the profile's tangent polygon. */
export interface IntersectionPoint extends Place {
  readonly distance: number;
  readonly height: number;
  /** The radius has no sign; that of a parabola is at its vertex. */
  readonly curve?: { readonly kind: 'parabola' | 'arc'; readonly radius: number };
}

export interface Profile {
  readonly name?: string;
  readonly segments: readonly ProfileSegment[];
}

export interface CantSegment extends Place {
  readonly kind: 'constant' | 'linear' | 'bloss' | 'cosine' | 'sine' | 'helmert' | 'viennese';
  readonly start: number;
  readonly length: number;
  /** How far each rail is raised, at the start and at the end. */
  readonly left: readonly [number, number];
  readonly right: readonly [number, number];
}

/** From this distance on, stations count from `ahead`. */
export interface StationEquation {
  readonly distance: number;
  readonly ahead: number;
}

export interface Alignment extends Place {
  readonly name: string;
  readonly plan: readonly PlanSegment[];
  /** The first is the one that counts, where a format holds only one. */
  readonly profiles: readonly Profile[];
  readonly cant?: { readonly railDistance?: number; readonly segments: readonly CantSegment[] };
  readonly startStation: number;
  readonly equations: readonly StationEquation[];
  readonly declaredLength?: number;
  /** The curve that an IFC4X3 file gives viewers beside the design parameters, at sample distances. */
  readonly drawn?: readonly { readonly distance: number; readonly point: Point2; readonly height?: number }[];
}

export interface Terrain {
  readonly name: string;
  /** x, y and z of each point in turn. */
  readonly points: Float64Array;
  /** Three indices for each triangle, counter-clockwise seen from above. */
  readonly triangles: Uint32Array;
}

export interface Georeference {
  /** Such as EPSG:25832. */
  readonly crs?: string;
  /** From the design's coordinates to the map's. Absent where they are the same. */
  readonly toMap?: {
    readonly east: number;
    readonly north: number;
    readonly height: number;
    readonly rotation: number;
    readonly scale: number;
  };
}

/** Something wrong in the file that its reader has recognised. */
export interface Defect extends Place {
  readonly kind: 'radians-as-gon' | 'inverted-convexity' | 'decimal-comma' | 'unreadable' | 'other';
  /** The cause, and how it was read. A sentence without a full stop. */
  readonly message: Text;
  readonly alignment?: string;
}

/** All that one file holds. */
export interface Design {
  /** Such as "LandXML 1.2". */
  readonly format: string;
  readonly alignments: readonly Alignment[];
  readonly terrains: readonly Terrain[];
  readonly georeference: Georeference;
  readonly defects: readonly Defect[];
  /** What the file holds beyond this model, such as "12 cross sections", and how ambiguous parts were read. */
  readonly notes: readonly string[];
}

/** What a format can hold. `convert` fits a design to it before the writer sees it. */
export interface Capacity {
  readonly plan: readonly PlanSegment['kind'][];
  readonly profile: readonly ProfileSegment['kind'][];
  readonly severalProfiles: boolean;
  readonly cant: boolean;
  readonly equations: boolean;
  readonly mapConversion: boolean;
  /** Of all terrains together. Absent where only memory limits them. */
  readonly mostTriangles?: number;
}

export interface Writer {
  readonly capacity: Capacity;
  /** `losses` are those beyond its capacity, each a phrase such as "the name of the coordinate system". */
  write(design: Design): { readonly content: Uint8Array; readonly losses: readonly string[] };
}
