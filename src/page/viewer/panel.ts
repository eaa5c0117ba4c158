import type { PageElement, PageModel } from '../../report/html/types.js';
import { button, div, dropdown, html, nodesOf, type Child } from '../dom.js';
import { counted, say } from '../words.js';
import type { Focus } from './overlay.js';
import { Viewer } from './viewer.js';

/** The 3D view with its buttons, or a notice where the browser cannot draw it. */
export class ViewerPanel {
  readonly node = div('viewer');
  readonly viewer: Viewer | undefined;
  readonly #tools = div('tools');
  readonly #legend = div('legend');

  constructor(
    readonly model: PageModel | undefined,
    onPick: (element: PageElement | undefined) => void,
  ) {
    if (!model?.scene) return;
    const canvas = html('canvas', { tabindex: 0, role: 'img' });
    try {
      this.viewer = new Viewer(canvas, model.scene, model.elements, onPick);
    } catch {
      return;
    }
    canvas.addEventListener('keydown', ({ key }) => key === 'Home' && this.viewer?.showAll('corner'));
    this.node.append(canvas, this.#tools, this.#legend);
  }

  /** Whether there is a scene that this browser cannot show. */
  get hasFailed(): boolean {
    return this.model?.scene !== undefined && !this.viewer;
  }

  isolate(storey: string): void {
    const { viewer } = this;
    if (!viewer || viewer.showing.storey === storey) return;
    viewer.showing.storey = viewer.bodies.some((body) => body.storey === storey) ? storey : '';
    viewer.repaint();
    viewer.showAll('corner');
    const select = this.#tools.querySelector('select');
    if (select) select.value = viewer.showing.storey;
  }

  /** What is chosen on another storey would seem to be on the isolated one, so all storeys come back. */
  focusOn(focus: Focus | undefined, flies: boolean): void {
    const { viewer } = this;
    if (!viewer) return;
    const elements = new Set<number | undefined>(focus?.tints.flatMap((tint) => tint.elements));
    const storeys = viewer.bodies.filter(({ element }) => elements.has(element)).map(({ storey }) => storey);
    if (flies && storeys.length > 0 && !storeys.includes(viewer.showing.storey)) this.isolate('');
    viewer.focusOn(focus, flies);
  }

  explain(legend: Child): void {
    this.#legend.replaceChildren(...nodesOf(legend));
  }

  /** Writes its words, in the current language. */
  label(): void {
    const { viewer, model } = this;
    if (!viewer || !model?.scene) return;
    const { showing, bodies, stage } = viewer;
    const built = new Set(bodies.map(({ storey }) => storey));
    const storeys = model.storeys.filter((storey) => built.has(storey)).map((name) => [name, name] as const);
    const rooms = button(
      'tool',
      () => {
        rooms.setAttribute('aria-pressed', String((showing.rooms = !showing.rooms)));
        viewer.repaint();
      },
      say('Rooms'),
    );
    rooms.setAttribute('aria-pressed', String(showing.rooms));
    const { omitted } = model.scene;
    stage.canvas.setAttribute(
      'aria-label',
      say('3D view. Arrow keys turn it, with Shift they move it; plus and minus zoom; Home shows everything.'),
    );
    const tools = [
      storeys.length > 1 &&
        dropdown(
          say('Storey in the 3D view'),
          [['', say('All storeys')], ...storeys.reverse()],
          showing.storey,
          (name) => this.isolate(name),
        ),
      bodies.some(({ look }) => look === 'room') && rooms,
      button('tool', () => viewer.showAll('above'), say('From above')),
      button('tool', () => viewer.showAll('corner'), say('Show all')),
      omitted > 0 &&
        div('omitted', counted(omitted, '{count} element could not be drawn', '{count} elements could not be drawn')),
    ];
    this.#tools.replaceChildren(...nodesOf(tools));
  }
}
