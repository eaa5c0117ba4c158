import { AmbientLight, Color, DirectionalLight, Fog, Plane, Scene, Vector3, WebGLRenderer, type Sphere } from 'three';
import { Camera } from './camera.js';

const BACKGROUND = '#f4f6f9';

/** A canvas with its lights and camera. It draws only when something has changed. */
export class Stage {
  readonly scene = new Scene();
  readonly camera: Camera;
  /** The ghost is cut away well before the camera's target, and fades behind it. */
  isNarrowed = false;
  readonly cut = new Plane();
  readonly #renderer: WebGLRenderer;
  readonly #sun = new DirectionalLight('#ffffff', 1.55);
  readonly #fog = new Fog(BACKGROUND);
  readonly #observer = new ResizeObserver(() => this.fitCanvas());
  #frame = 0;

  /** Throws where there is no WebGL. */
  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly bounds: Sphere,
  ) {
    const context = canvas.getContext('webgl2', { antialias: true, alpha: false });
    if (!context) throw new Error('There is no WebGL.');
    this.#renderer = new WebGLRenderer({ canvas, context });
    this.#renderer.localClippingEnabled = true;
    this.camera = new Camera(canvas, () => this.invalidate());
    this.scene.background = new Color(BACKGROUND);
    this.scene.fog = this.#fog;
    this.scene.add(new AmbientLight('#ffffff', 1.75), this.#sun);
    this.#observer.observe(canvas);
    canvas.addEventListener('webglcontextrestored', () => this.invalidate());
  }

  invalidate(): void {
    this.#frame ||= requestAnimationFrame(() => this.#draw());
  }

  /** A copy of the picture, since a WebGL canvas does not keep its own. */
  snapshot(): HTMLCanvasElement {
    this.#draw();
    const copy = document.createElement('canvas');
    [copy.width, copy.height] = [this.canvas.width, this.canvas.height];
    copy.getContext('2d')?.drawImage(this.canvas, 0, 0);
    return copy;
  }

  fitCanvas(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    this.#renderer.setDrawingBufferSize(width, height, Math.min(2, devicePixelRatio));
    this.camera.resize(width / height);
    this.#draw();
  }

  dispose(): void {
    cancelAnimationFrame(this.#frame);
    this.#observer.disconnect();
    this.camera.dispose();
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  #draw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const { lens, distance, direction } = this.camera;
    lens.near = Math.max(0.02, distance / 50);
    lens.far = lens.position.distanceTo(this.bounds.center) + 2 * this.bounds.radius + distance;
    lens.updateProjectionMatrix();
    this.#fog.near = this.isNarrowed ? distance : lens.far;
    this.#fog.far = this.#fog.near + 0.45 * distance + 1;
    const ahead = lens.getWorldDirection(new Vector3());
    this.cut.set(ahead, -ahead.dot(lens.position) - (this.isNarrowed ? 0.68 * distance : 0));
    // Over the viewer's left shoulder, so that the three sides of a box always differ.
    this.#sun.position
      .copy(direction)
      .setZ(0)
      .normalize()
      .applyAxisAngle(new Vector3(0, 0, 1), -0.75)
      .setZ(1.15);
    this.#renderer.render(this.scene, lens);
  }
}
