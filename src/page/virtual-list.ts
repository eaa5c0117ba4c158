import { div, html, type Child } from './dom.js';

/** Browsers cap an element's height. A longer list scrolls proportionally. */
const TALLEST = 8_000_000;
/** More than a tall screen shows. */
const WINDOW = 2400;

let lists = 0;

/** A list box that holds only the rows near its window, so that its length costs nothing. */
export class VirtualList<Item> {
  readonly node: HTMLElement;
  readonly #space = div('space');
  readonly #rows = new Map<number, HTMLElement>();
  readonly #id = `ifcr-list-${++lists}`;
  #items: readonly Item[] = [];
  #chosen = -1;

  constructor(
    label: string,
    private readonly rowHeight: number,
    private readonly contentOf: (item: Item) => Child,
    private readonly onChoose: (item: Item) => void,
  ) {
    const listeners = { scroll: () => this.#draw(), keydown: (event: Event) => this.#step(event as KeyboardEvent) };
    const attributes = { class: 'ifcr-list', role: 'listbox', tabindex: 0, 'aria-label': label };
    this.node = html('div', { ...attributes, ...listeners }, this.#space);
  }

  show(items: readonly Item[]): void {
    const chosen = this.#items[this.#chosen];
    this.#items = items;
    this.#chosen = items.indexOf(chosen);
    this.#rows.clear();
    this.#space.replaceChildren();
    this.#space.style.height = `${Math.min(TALLEST, items.length * this.rowHeight)}px`;
    this.node.hidden = items.length === 0;
    this.node.scrollTop = 0;
    this.#draw();
  }

  /** Marks an item, and brings it into view. */
  mark(item: unknown): void {
    this.#chosen = this.#items.indexOf(item as Item);
    if (this.#chosen >= 0) {
      const top = this.#chosen * this.rowHeight;
      const least = (top + this.rowHeight - this.node.clientHeight) / this.#stretch();
      this.node.scrollTop = Math.min(Math.max(this.node.scrollTop, least), top / this.#stretch());
    }
    this.#draw();
  }

  #stretch(): number {
    const [full, window] = [this.#items.length * this.rowHeight, this.node.clientHeight];
    return full > TALLEST ? (full - window) / (TALLEST - window) : 1;
  }

  #draw(): void {
    const { scrollTop } = this.node;
    const top = scrollTop * this.#stretch();
    const first = Math.max(0, Math.floor(top / this.rowHeight) - 8);
    const end = Math.min(this.#items.length, Math.ceil((top + WINDOW) / this.rowHeight));
    for (const [index, row] of this.#rows) {
      if (index >= first && index < end) continue;
      row.remove();
      this.#rows.delete(index);
    }
    let before: HTMLElement | undefined;
    for (let index = first; index < end; index++) {
      const row = this.#rows.get(index) ?? this.#row(index);
      if (!row.parentNode) this.#space.insertBefore(row, before ? before.nextSibling : this.#space.firstChild);
      row.style.top = `${index * this.rowHeight - top + scrollTop}px`;
      row.setAttribute('aria-selected', String(index === this.#chosen));
      before = row;
    }
    const active = this.#rows.get(this.#chosen);
    if (active) this.node.setAttribute('aria-activedescendant', active.id);
    else this.node.removeAttribute('aria-activedescendant');
  }

  #row(index: number): HTMLElement {
    const item = this.#items[index];
    const place = { id: `${this.#id}-${index}`, 'aria-posinset': index + 1, 'aria-setsize': this.#items.length };
    const row = html('div', { role: 'option', ...place, click: () => this.onChoose(item) }, this.contentOf(item));
    row.style.height = `${this.rowHeight}px`;
    this.#rows.set(index, row);
    return row;
  }

  #step(event: KeyboardEvent): void {
    const page = Math.max(1, Math.floor(this.node.clientHeight / this.rowHeight));
    const moves: Record<string, number | undefined> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
      Enter: 0,
    };
    const move = moves[event.key];
    if (move === undefined || this.#items.length === 0) return;
    event.preventDefault();
    this.onChoose(this.#items[Math.max(0, Math.min(this.#items.length - 1, this.#chosen + move))]);
  }
}
