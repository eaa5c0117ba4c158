import {
  BufferGeometry,
  DoubleSide,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  Vector3,
  type Object3D,
} from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { groupBy } from '../../../engine/group-by.js';
import { triangulated, type Surface } from '../../geometry/math/surface.js';
import { subtract, type Vector } from '../../geometry/math/vector.js';
import type { Body } from './bodies.js';
import { BEHIND_EDGES, SURFACE } from './fabric.js';
import { merged, placed, type Materials } from './geometry.js';

/** A polyline in world coordinates, as wide in pixels at any distance. One without length is a dot. */
export interface Stroke {
  readonly points: readonly Vector[];
  readonly colour: string;
  readonly width: number;
  /** It goes when another storey is isolated. */
  readonly storey?: string;
  readonly onClick?: () => void;
}

export interface Tint {
  /** Places among the model's elements. */
  readonly elements: readonly number[];
  readonly colour: string;
  readonly opacity: number;
  /** The camera need not show all of it. */
  readonly isContext?: boolean;
}

export interface Patch {
  readonly surfaces: readonly Surface[];
  readonly colour: string;
}

/** What the view singles out. */
export interface Focus {
  readonly tints: readonly Tint[];
  readonly patches?: readonly Patch[];
  readonly strokes?: readonly Stroke[];
  /** What to fly to. The default is the patches and strokes, and without those the tinted elements. */
  readonly frame?: readonly Vector[];
  /** Metres that stay in view around something small. */
  readonly surroundings?: number;
  /** The rest stays solid. */
  readonly inPlace?: boolean;
}

const [TINTS, TRACES, PATCHES, ON_TOP] = [1, 2, 3, 4];

/** Turns what is singled out into objects of the scene. */
export class Painter {
  constructor(
    private readonly origin: Vector,
    private readonly materials: Materials,
  ) {}

  inScene = (point: Vector): Vector3 => new Vector3(...subtract(point, this.origin));

  tint(bodies: readonly Body[], { colour, opacity }: Tint): Object3D[] {
    if (bodies.length === 0) return [];
    const { origin, faces, edges } = merged(bodies.flatMap(({ parts }) => parts));
    const look = { color: colour, opacity, transparent: true, fog: false };
    // Nearer than the element's own faces, and still behind its edges.
    const offset = { ...BEHIND_EDGES, polygonOffsetFactor: 0.5, polygonOffsetUnits: 0 };
    const skin = this.materials.get(MeshLambertMaterial, { ...SURFACE, ...offset, ...look, depthWrite: opacity === 1 });
    const ink = this.materials.get(LineBasicMaterial, {
      ...look,
      color: opacity === 1 ? '#14304f' : colour,
      opacity: 1,
    });
    return [placed(new Mesh(faces, skin), origin, TINTS), placed(new LineSegments(edges, ink), origin, TRACES)];
  }

  patch({ surfaces, colour }: Patch): Object3D[] {
    const drawable = surfaces.filter(({ outer }) => outer.length > 2);
    if (drawable.length === 0) return [];
    const [start] = drawable[0].outer;
    const corners = drawable
      .map(triangulated)
      .flatMap(({ points, triangles }) => triangles.flat().map((at) => new Vector3(...subtract(points[at], start))));
    const look = { color: colour, opacity: 0.4, transparent: true, depthTest: false, side: DoubleSide, fog: false };
    const fill = new Mesh(new BufferGeometry().setFromPoints(corners), this.materials.get(MeshBasicMaterial, look));
    const rings = drawable.flatMap(({ outer, inner }) => [outer, ...inner]);
    const outlines = rings.map((ring) => ({ points: [...ring, ring[0]], colour, width: 2 }));
    return [placed(fill, this.inScene(start), PATCHES), ...this.strokes(outlines, true)];
  }

  /** Lines show through the model. Among themselves they keep their depth, unless they are on top. */
  strokes(strokes: readonly Stroke[], isOnTop: boolean): Object3D[] {
    return [...groupBy(strokes, ({ colour, width }) => colour + width).values()].map((own, order) => {
      const [{ colour, width, points }] = own;
      const ends = own.flatMap((stroke) => {
        const local = stroke.points.map((point) => subtract(point, points[0]));
        // A segment without length has no direction, and is not drawn.
        if (local.length === 1) local.push([local[0][0] + 0.01, local[0][1], local[0][2] + 0.01]);
        return local.slice(1).flatMap((point, index) => [...local[index], ...point]);
      });
      const look = { color: colour, linewidth: width, transparent: true, depthTest: !isOnTop, fog: false };
      const lines = new LineSegments2(
        new LineSegmentsGeometry().setPositions(ends),
        this.materials.get(LineMaterial, look),
      );
      return placed(lines, this.inScene(points[0]), isOnTop ? ON_TOP + order : TRACES);
    });
  }
}
