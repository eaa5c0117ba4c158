export type Child = Node | string | false | undefined | readonly Child[];
type Attributes = Readonly<Record<string, string | number | undefined | ((event: Event) => void)>>;

/** Strings become text nodes. Nothing on the page is ever parsed as markup. */
export function nodesOf(children: Child): (Node | string)[] {
  if (children === false || children === undefined) return [];
  return typeof children === 'string' || children instanceof Node ? [children] : children.flatMap(nodesOf);
}

function filled<E extends Element>(element: E, attributes: Attributes, children: Child): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else if (value !== undefined) element.setAttribute(name, String(value));
  }
  element.append(...nodesOf(children));
  return element;
}

/** A function among the attributes listens to the event of that name. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export const div = (className: string, ...children: Child[]): HTMLElement =>
  html('div', { class: className }, children);
export const span = (className: string, ...children: Child[]): HTMLElement =>
  html('span', { class: className }, children);

export function button(className: string, click: () => void, ...children: Child[]): HTMLButtonElement {
  return html('button', { type: 'button', class: className, click }, children);
}

export function dropdown(
  label: string,
  options: readonly (readonly [value: string, text: string])[],
  chosen: string,
  onChange: (value: string) => void,
): HTMLSelectElement {
  // A choice that no longer matches anything stays visible, so that it can be undone.
  const listed = options.some(([value]) => value === chosen) ? options : [...options, [chosen, chosen]];
  const select = html(
    'select',
    { 'aria-label': label, change: () => onChange(select.value) },
    listed.map(([value, text]) => html('option', { value }, text)),
  );
  select.value = chosen;
  return select;
}

/** `numeric` names the columns that are set to the right. */
export function table(
  head: readonly string[],
  rows: readonly (readonly Child[])[],
  numeric: readonly number[] = [],
): HTMLElement {
  const cells = (tag: 'th' | 'td', row: readonly Child[]): HTMLElement =>
    html(
      'tr',
      {},
      row.map((cell, column) => html(tag, { class: numeric.includes(column) ? 'number' : undefined }, cell)),
    );
  const body = html('tbody');
  for (const row of rows) body.append(cells('td', row));
  return html('table', {}, html('thead', {}, cells('th', head)), body);
}

/** Names with their values. A row without a value is left out. */
export function facts(rows: readonly (readonly [Child, Child | null])[]): HTMLElement {
  return html(
    'dl',
    {},
    rows.map(([name, value]) => (value ? [html('dt', {}, name), html('dd', {}, value)] : undefined)),
  );
}

export function swatch(colour: string): HTMLElement {
  const mark = span('swatch');
  mark.style.background = colour;
  return mark;
}

/** Content that is made when it is first opened. */
export function disclosure(title: Child, content: () => Child): HTMLDetailsElement {
  const details = html('details', {}, html('summary', {}, title));
  details.addEventListener('toggle', () => details.append(...nodesOf(content())), { once: true });
  return details;
}
