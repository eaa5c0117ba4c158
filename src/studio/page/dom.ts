type Child = Node | string | false | undefined;
type Settings<Tag extends keyof HTMLElementTagNameMap> = Partial<
  Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML' | 'style'>
>;

/** Makes an element. Text is only ever added as text. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  settings: Settings<Tag> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), settings);
  fill(element, ...children);
  return element;
}

export function fill(parent: HTMLElement, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export const button = (label: string, onclick: () => unknown, className = ''): HTMLButtonElement =>
  el('button', { type: 'button', className: `st-button ${className}`, onclick }, label);

export const hint = (text: string): HTMLElement => el('p', { className: 'st-hint' }, text);
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Asks a question. Gives the chosen answer, or nothing for Cancel. Enter in a field gives the first. */
export function ask(title: string, content: Child[], answers: readonly string[]): Promise<string | undefined> {
  const dialog = el('dialog', { className: 'st-dialog', ariaLabel: title });
  const choices = answers.map((answer, index) => button(answer, () => dialog.close(answer), index ? '' : 'st-primary'));
  const cancel = button('Cancel', () => dialog.close());
  fill(dialog, el('h2', {}, title), ...content, el('div', { className: 'st-row' }, ...choices, cancel));
  dialog.onkeydown = (event) => {
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    dialog.close(answers[0]);
  };
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue || undefined);
    };
  });
}

export function offerDownload(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  el('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
