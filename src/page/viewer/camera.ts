import { Box3, PerspectiveCamera, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

const UP = new Vector3(0, 0, 1);
const FLIGHT_MILLISECONDS = 450;
const MARGIN = 1.16;
const TURN = Math.PI / 18;

export const directionAt = (azimuth: number, elevation: number): Vector3 =>
  new Vector3(Math.cos(azimuth) * Math.cos(elevation), Math.sin(azimuth) * Math.cos(elevation), Math.sin(elevation));

/** A camera that orbits by mouse, touch and keys, and flies to what it is to show. */
export class Camera {
  readonly lens = new PerspectiveCamera(32);
  readonly #controls: OrbitControls;
  #flight = 0;
  /** Holds until the user moves the camera, so that a view that changes size still shows its subject. */
  #subject?: { points: readonly Vector3[]; direction: Vector3 };

  constructor(
    canvas: HTMLElement,
    private readonly onChange: () => void,
  ) {
    this.lens.up.copy(UP);
    this.#controls = new OrbitControls(this.lens, canvas);
    this.#controls.zoomToCursor = true;
    this.#controls.addEventListener('change', onChange);
    this.#controls.addEventListener('start', () => this.release());
    canvas.addEventListener('keydown', (event) => this.#steer(event));
  }

  get distance(): number {
    return this.lens.position.distanceTo(this.#controls.target);
  }

  /** From the target towards the eye. */
  get direction(): Vector3 {
    return this.#subject?.direction.clone() ?? this.lens.position.clone().sub(this.#controls.target).normalize();
  }

  resize(aspect: number): void {
    this.lens.aspect = aspect;
    if (this.#subject) this.frame(this.#subject.points, this.#subject.direction, this.#flight !== 0);
  }

  frame(points: readonly Vector3[], direction: Vector3, flies: boolean): void {
    if (points.length === 0) return;
    this.release();
    this.#subject = { points, direction };
    const [target, eye] = this.#fitted(points, direction);
    const [fromTarget, fromEye] = [this.#controls.target.clone(), this.lens.position.clone()];
    const duration = flies && !matchMedia('(prefers-reduced-motion: reduce)').matches ? FLIGHT_MILLISECONDS : 0;
    const start = performance.now();
    const advance = (): void => {
      const share = duration === 0 ? 1 : Math.min(1, (performance.now() - start) / duration);
      const eased = share * share * (3 - 2 * share);
      this.#controls.target.lerpVectors(fromTarget, target, eased);
      this.lens.position.lerpVectors(fromEye, eye, eased);
      this.#controls.update();
      this.onChange();
      this.#flight = share < 1 ? requestAnimationFrame(advance) : 0;
    };
    advance();
  }

  release(): void {
    cancelAnimationFrame(this.#flight);
    this.#flight = 0;
    this.#subject = undefined;
  }

  dispose(): void {
    this.release();
    this.#controls.dispose();
  }

  /** The nearest eye on this bearing that has all points in view, with equal margins on opposite sides. */
  #fitted(points: readonly Vector3[], direction: Vector3): [target: Vector3, eye: Vector3] {
    const centre = new Box3().setFromPoints(points as Vector3[]).getCenter(new Vector3());
    const right = UP.clone().cross(direction).normalize();
    const slope = Math.tan((this.lens.fov * Math.PI) / 360) / MARGIN;
    const target = centre.clone();
    let distance = 1;
    for (const [axis, opening] of [
      [right, slope * this.lens.aspect],
      [direction.clone().cross(right), slope],
    ] as const) {
      let [low, high] = [Infinity, -Infinity];
      for (const point of points) {
        const across = point.dot(axis) - centre.dot(axis);
        const nearer = (point.dot(direction) - centre.dot(direction)) * opening;
        [low, high] = [Math.min(low, across - nearer), Math.max(high, across + nearer)];
      }
      target.addScaledVector(axis, (low + high) / 2);
      distance = Math.max(distance, (high - low) / 2 / opening);
    }
    return [target, target.clone().addScaledVector(direction, distance)];
  }

  #steer(event: KeyboardEvent): void {
    const arrows: Record<string, [number, number] | undefined> = {
      ArrowLeft: [1, 0],
      ArrowRight: [-1, 0],
      ArrowUp: [0, 1],
      ArrowDown: [0, -1],
    };
    const arrow = arrows[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow && event.shiftKey) this.#controls.pan(arrow[0] * 40, arrow[1] * 40);
    else if (arrow) {
      this.#controls.rotateLeft(arrow[0] * TURN);
      this.#controls.rotateUp(arrow[1] * TURN);
    } else if (event.key === '+' || event.key === '=') this.#controls.dollyIn(0.8);
    else if (event.key === '-') this.#controls.dollyOut(0.8);
    else return;
    event.preventDefault();
    this.release();
  }
}
