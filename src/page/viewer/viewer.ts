import { Box3, Group, Line3, Raycaster, Sphere, Vector2, Vector3, type Camera, type Ray } from 'three';
import type { Vector } from '../../geometry/math/vector.js';
import type { PageElement, PageScene } from '../../report/html/types.js';
import { bearingAcross, bearingOfBuilding, bearingOnto, isAmong, mainBodies, withSurroundings } from './bearings.js';
import { outlineOf, unpackBodies, type Body } from './bodies.js';
import { directionAt } from './camera.js';
import { Fabric, isShown, type Showing } from './fabric.js';
import { emptied, Materials } from './geometry.js';
import { Painter, type Focus, type Stroke } from './overlay.js';
import { Stage } from './stage.js';

/** The ghost of so few hides nothing. */
const FEW_BODIES = 200;

/** The 3D view of one model. */
export class Viewer {
  readonly stage: Stage;
  readonly bodies: readonly Body[];
  readonly showing: Showing;
  readonly #materials = new Materials();
  readonly #fabric: Fabric;
  readonly #painter: Painter;
  readonly #overlay = new Group();
  readonly #bounds = new Sphere();
  #focus?: Focus;
  #axes: readonly Stroke[] = [];
  #traces: readonly Stroke[] = [];

  /** Throws where there is no WebGL. */
  constructor(
    canvas: HTMLCanvasElement,
    scene: PageScene,
    elements: readonly PageElement[],
    private readonly onPick: (element: PageElement | undefined) => void,
  ) {
    this.stage = new Stage(canvas, this.#bounds);
    this.bodies = unpackBodies(scene, elements);
    const rooms = this.bodies.length > 0 && this.bodies.every(({ look }) => look === 'room');
    this.showing = { storey: '', rooms, isGhost: false };
    this.#fabric = new Fabric(this.bodies, scene.origin[2], this.#materials, this.stage.cut);
    this.#painter = new Painter(scene.origin, this.#materials);
    this.stage.scene.add(this.#fabric.group, this.#overlay);
    let pressed = new Vector2();
    canvas.addEventListener('pointerdown', ({ offsetX, offsetY }) => (pressed = new Vector2(offsetX, offsetY)));
    canvas.addEventListener('click', (event) => {
      if (pressed.distanceTo(new Vector2(event.offsetX, event.offsetY)) < 5) this.#pick(event, elements);
    });
  }

  /** Alignments, which are part of the model. */
  setAxes(axes: readonly Stroke[]): void {
    this.#axes = axes;
    const box = new Box3().setFromPoints(this.#pointsOf(axes));
    for (const body of this.bodies) box.union(body.box);
    box.getBoundingSphere(this.#bounds);
    this.repaint();
  }

  trace(strokes: readonly Stroke[]): void {
    if (strokes.length + this.#traces.length === 0) return;
    this.#traces = strokes;
    this.repaint();
  }

  focusOn(focus: Focus | undefined, flies: boolean): void {
    this.#focus = focus;
    this.repaint();
    if (!focus || !flies) return;
    const { tints, patches = [], strokes = [], surroundings = 2.2 } = focus;
    const subjects = this.#bodiesOf(tints.flatMap(({ elements, isContext }) => (isContext ? [] : elements)));
    const fault = patches.flatMap(({ surfaces }) => surfaces.flatMap(({ outer }) => outer));
    const marked = (focus.frame ?? fault.concat(strokes.flatMap(({ points }) => points))).map(this.#painter.inScene);
    const points = withSurroundings(
      isAmong(marked, subjects) ? marked : marked.concat(outlineOf(subjects)),
      surroundings,
    );
    const { camera } = this.stage;
    this.stage.isNarrowed = this.showing.isGhost && this.bodies.length > FEW_BODIES;
    camera.frame(points, focus.frame ? bearingAcross(marked) : bearingOnto(patches, camera.direction), true);
  }

  showAll(from: 'corner' | 'above', flies = true): void {
    const shown = this.bodies.filter((body) => isShown(body, this.showing));
    const isRoad = this.#axes.length > 0 && !this.showing.storey;
    const points = isRoad ? outlineOf(shown).concat(this.#pointsOf(this.#axes)) : outlineOf(mainBodies(shown));
    const corner = isRoad ? bearingAcross(points) : bearingOfBuilding(this.bodies);
    const azimuth = Math.atan2(corner.y, corner.x);
    const raised = this.showing.storey ? directionAt(azimuth, 0.8) : corner;
    this.stage.isNarrowed = false;
    this.stage.camera.frame(points, from === 'above' ? directionAt(-Math.PI / 2, 1.57) : raised, flies);
  }

  repaint(): void {
    const { tints = [], patches = [], strokes = [], inPlace } = this.#focus ?? {};
    emptied(this.#overlay);
    const focused = [
      ...tints.flatMap((tint) => this.#painter.tint(this.#bodiesOf(tint.elements), tint)),
      ...patches.flatMap((patch) => this.#painter.patch(patch)),
    ];
    const objects = [
      ...focused,
      ...this.#painter.strokes(this.#shownTraces(), false),
      ...this.#painter.strokes([...this.#axes, ...strokes], true),
    ];
    for (const object of objects) this.#overlay.add(object);
    this.showing.isGhost = this.#traces.length > 0 || (focused.length > 0 && !inPlace);
    if (focused.length === 0 || inPlace) this.stage.isNarrowed = false;
    this.#fabric.show(this.showing);
    this.stage.invalidate();
  }

  dispose(): void {
    emptied(this.stage.scene);
    this.#materials.dispose();
    this.stage.dispose();
  }

  #shownTraces(): Stroke[] {
    return this.#traces.filter(({ storey }) => !this.showing.storey || storey === this.showing.storey);
  }

  #pointsOf(strokes: readonly Stroke[]): Vector3[] {
    return strokes.flatMap(({ points }) => points.map(this.#painter.inScene));
  }

  #bodiesOf(elements: readonly number[]): Body[] {
    const wanted = new Set<number | undefined>(elements);
    return this.bodies.filter(({ element }) => wanted.has(element));
  }

  #tinted(): Body[] {
    return this.#bodiesOf(this.#focus?.tints.flatMap(({ elements }) => elements) ?? []);
  }

  #pick(event: MouseEvent, elements: readonly PageElement[]): void {
    const { canvas, camera } = this.stage;
    const strokes = [...this.#shownTraces(), ...this.#axes, ...(this.#focus?.strokes ?? [])];
    const stroke = strokeAt(event, canvas, camera.lens, strokes, this.#painter.inScene);
    if (stroke) return stroke.onClick?.();
    const caster = new Raycaster();
    const [x, y] = [event.offsetX / canvas.clientWidth, event.offsetY / canvas.clientHeight];
    caster.setFromCamera(new Vector2(2 * x - 1, 1 - 2 * y), camera.lens);
    const { isGhost, rooms } = this.showing;
    const shown = this.bodies.filter((body) => isShown(body, this.showing) && rooms === (body.look === 'room'));
    const body = (isGhost ? bodyOn(caster.ray, this.#tinted()) : undefined) ?? bodyOn(caster.ray, shown);
    this.onPick(elements[body?.element ?? -1]);
  }
}

const REACH_PIXELS = 8;

/** The first body that a ray meets. */
function bodyOn(ray: Ray, bodies: readonly Body[]): Body | undefined {
  const [a, b, c, hit] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];
  let nearest: { body?: Body; distance: number } = { distance: Infinity };
  for (const body of bodies.filter(({ box }) => ray.intersectsBox(box))) {
    for (const { shape, matrix } of body.parts) {
      const local = ray.clone().applyMatrix4(matrix.clone().invert());
      if (!local.intersectsBox(shape.box)) continue;
      const { points, indices } = shape;
      for (let at = 0; at < indices.length; at += 3) {
        a.fromArray(points, indices[at] * 3);
        b.fromArray(points, indices[at + 1] * 3);
        c.fromArray(points, indices[at + 2] * 3);
        if (!local.intersectTriangle(a, b, c, false, hit)) continue;
        const distance = hit.applyMatrix4(matrix).distanceTo(ray.origin);
        if (distance < nearest.distance) nearest = { body, distance };
      }
    }
  }
  return nearest.body;
}

/** The clickable stroke nearest to a click on the canvas. Later ones, such as markers on a line, go first. */
function strokeAt(
  { offsetX, offsetY }: MouseEvent,
  canvas: HTMLElement,
  camera: Camera,
  strokes: readonly Stroke[],
  inScene: (point: Vector) => Vector3,
): Stroke | undefined {
  const click = new Vector3(offsetX, offsetY, 0);
  const onScreen = (point: Vector): Vector3 => {
    const { x, y, z } = inScene(point).project(camera);
    return new Vector3(((x + 1) * canvas.clientWidth) / 2, ((1 - y) * canvas.clientHeight) / 2, z > 1 ? NaN : 0);
  };
  let nearest: { stroke?: Stroke; distance: number } = { distance: REACH_PIXELS };
  for (const stroke of strokes.filter(({ onClick }) => onClick)) {
    const points = stroke.points.map(onScreen);
    points.forEach((point, index) => {
      const closest =
        index === 0 ? point : new Line3(points[index - 1], point).closestPointToPoint(click, true, new Vector3());
      const distance = Math.max(0, closest.distanceTo(click) - stroke.width / 2);
      if (distance <= nearest.distance) nearest = { stroke, distance };
    });
  }
  return nearest.stroke;
}
