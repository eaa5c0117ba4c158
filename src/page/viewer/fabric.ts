import {
  BufferGeometry,
  CustomBlending,
  MinEquation,
  MeshBasicMaterial,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  InstancedMesh,
  LineBasicMaterial,
  LineSegments,
  Matrix4,
  Mesh,
  MeshLambertMaterial,
  type Material,
  type Plane,
} from 'three';
import { groupBy } from '../../../engine/group-by.js';
import { roundStep } from '../section/scale.js';
import { contoursOf, type Body, type Part } from './bodies.js';
import { merged, placed, type Materials } from './geometry.js';

const COLOURS: Record<Body['look'], string> = {
  wall: '#f1eee8',
  slab: '#d5d6d6',
  roof: '#a9b0b8',
  frame: '#d9c5a3',
  glass: '#8fb9d6',
  door: '#c4ad8b',
  service: '#a3b8b5',
  other: '#dcdfe2',
  ground: '#dbe2d0',
  room: '#b4cdeb',
  void: '#b4cdeb',
};

/** A shape whose copies have more triangles than this is drawn from one copy, and without edges. */
const MOST_COPIED = 150_000;

export const SURFACE = { flatShading: true, side: DoubleSide, forceSinglePass: true } as const;
/** Lets edges win against their own faces. */
export const BEHIND_EDGES = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 } as const;

export interface Showing {
  storey: string;
  rooms: boolean;
  isGhost: boolean;
}

interface Batch extends Pick<Body, 'storey' | 'look'> {
  readonly group: Group;
}

export function isShown({ storey, look }: Pick<Body, 'storey' | 'look'>, showing: Showing): boolean {
  return look !== 'void' && (look !== 'room' || showing.rooms) && (!showing.storey || storey === showing.storey);
}

/** Small parts have many edges, which at full strength would bury the building's outline. */
const isMain = (look: Body['look']): boolean =>
  look === 'wall' || look === 'slab' || look === 'roof' || look === 'room';

/** The model itself, as one batch for each storey and look. */
export class Fabric {
  readonly group = new Group();
  readonly #batches: Batch[];

  constructor(
    bodies: readonly Body[],
    baseHeight: number,
    private readonly materials: Materials,
    private readonly cut: Plane,
  ) {
    const shown = bodies.filter(({ look }) => look !== 'void');
    this.#batches = [...groupBy(shown, ({ look, storey }) => look + storey).values()].map((own) => {
      const [{ storey, look }] = own;
      const parts = own.flatMap((body) => body.parts);
      const group = look === 'ground' ? terrainOf(parts, baseHeight) : batchOf(parts);
      this.group.add(group);
      return { storey, look, group };
    });
  }

  show(showing: Showing): void {
    for (const batch of this.#batches) {
      batch.group.visible = isShown(batch, showing);
      const isGhost = showing.isGhost || (showing.rooms && batch.look !== 'room');
      const [faces, edges] = isGhost ? this.#ghost(batch.look) : this.#solid(batch.look);
      if (isGhost) faces.clippingPlanes = edges.clippingPlanes = [this.cut];
      for (const object of batch.group.children) {
        if (object instanceof Mesh) object.material = faces;
        else if (object instanceof LineSegments) object.material = edges;
      }
    }
  }

  #solid(look: Body['look']): [Material, Material] {
    const glass = look === 'glass' ? { transparent: true, opacity: 0.6, depthWrite: false } : {};
    const ink =
      look === 'ground' ? { color: '#6f7f5c', opacity: 0.4 } : { color: '#2f3944', opacity: isMain(look) ? 0.6 : 0.28 };
    return [
      this.materials.get(MeshLambertMaterial, { ...SURFACE, ...BEHIND_EDGES, ...glass, color: COLOURS[look] }),
      this.materials.get(LineBasicMaterial, { ...ink, transparent: true }),
    ];
  }

  #ghost(look: Body['look']): [Material, Material] {
    // The darker colour wins, so a hundred layers are no denser than one.
    const faint = { blending: CustomBlending, blendEquation: MinEquation, depthWrite: false };
    return [
      this.materials.get(MeshBasicMaterial, {
        ...faint,
        side: DoubleSide,
        color: look === 'ground' ? '#f0f3f5' : '#ebeef3',
      }),
      this.materials.get(LineBasicMaterial, { ...faint, color: isMain(look) ? '#bfc7d2' : '#dde2e9' }),
    ];
  }
}

function batchOf(parts: readonly Part[]): Group {
  const group = new Group();
  const copies = [...groupBy(parts, ({ shape }) => shape).values()];
  const isHeavy = (own: readonly Part[]): boolean => (own.length - 1) * own[0].shape.indices.length > 3 * MOST_COPIED;
  for (const own of copies.filter(isHeavy)) {
    const { faces } = merged([{ shape: own[0].shape, matrix: new Matrix4() }]);
    const mesh = new InstancedMesh(faces, undefined, own.length);
    own.forEach(({ matrix }, index) => mesh.setMatrixAt(index, matrix));
    group.add(mesh);
  }
  const light = copies.filter((own) => !isHeavy(own)).flat();
  if (light.length === 0) return group;
  const { origin, faces, edges } = merged(light);
  return group.add(placed(new Mesh(faces), origin), placed(new LineSegments(edges), origin));
}

function terrainOf(parts: readonly Part[], baseHeight: number): Group {
  const { origin, faces, edges } = merged(parts);
  faces.computeBoundingBox();
  const rise = faces.boundingBox ? faces.boundingBox.max.z - faces.boundingBox.min.z : 0;
  const gap = Math.max(0.5, roundStep(rise / 30));
  const ends = contoursOf(faces.getAttribute('position').array, faces.index?.array ?? [], baseHeight + origin.z, gap);
  const contours = new BufferGeometry().setAttribute('position', new Float32BufferAttribute(ends, 3));
  const lines = new LineSegments(ends.length > 0 ? contours : edges);
  return new Group().add(placed(new Mesh(faces), origin), placed(lines, origin));
}
