import { endsIn } from '../protocol.js';
import { button, el, fill, hint } from './dom.js';
import { call, upload } from './server.js';
import type { Status } from './status.js';
import type { Workspace } from './workspace.js';

const SHOWN_AT_FIRST = 8;

/** The ways to open a model: dropping it anywhere, a file dialog, or the list of the working folder. */
export function modelChoosers(workspace: Workspace, status: Status): { bar: HTMLElement; welcome: HTMLElement } {
  async function open(read: () => Promise<{ loaded: readonly string[] }>): Promise<boolean> {
    status.alert.hidden = true;
    const answer = await status.during('Reading the model', async () => {
      // Nobody waits for the findings of the model that is being replaced.
      if (workspace.loaded.length > 0) await status.stop();
      return read();
    });
    if (answer) workspace.loaded = answer.loaded;
    // The verdict beside the message must not be taken for that of the file that was refused.
    else if (workspace.loaded.length > 0)
      status.addToWarning(
        `It was not opened. The findings are those of ${workspace.loaded.join(' + ')}, as read before.`,
      );
    return answer !== undefined;
  }
  const pick = async (path: string): Promise<void> => {
    if (await open(() => call('pick', { path }))) workspace.announce('model');
    else draw();
  };
  const { models, rulesets } = workspace.start.endings;
  async function take(files: readonly File[]): Promise<void> {
    const ruleset = files.find(({ name }) => endsIn(rulesets, name) && !endsIn(models, name));
    if (ruleset) return status.warn(`${ruleset.name} is a ruleset. Copy it to ${workspace.start.folder}, and tick it.`);
    let count = 0;
    while (count < files.length && (await open(() => upload(files[count], count > 0)))) count++;
    if (count > 0) workspace.announce('model');
  }

  const input = el('input', { type: 'file', multiple: true, hidden: true, accept: models.join() });
  input.onchange = () => void take([...(input.files ?? [])]).then(() => (input.value = ''));
  const bar = el('div', { className: 'st-row' });
  const welcome = el('div', { className: 'st-welcome' });

  function draw(): void {
    const { loaded, listing } = workspace;
    const name = loaded.join(' + ');
    const options = listing.models.map((path) => el('option', { value: path }, path));
    const label = el('option', { value: '' }, 'From the folder…');
    const list = el('select', { ariaLabel: 'Open a model from the working folder' }, label, ...options);
    list.onchange = () => void (list.value && pick(list.value));
    const title = el('strong', { className: 'st-model', title: name }, name || 'No model yet');
    fill(
      bar,
      title,
      button('Open a model…', () => input.click()),
      options.length > 0 && list,
      input,
    );

    const nearby = listing.models.slice(0, SHOWN_AT_FIRST).map((path) => button(path, () => pick(path)));
    const invitation = [
      el('h2', {}, 'Drop a model here'),
      hint(
        'IFC, ifcZIP, LandXML or OKSTRA. Several at once are checked as one building. Nothing leaves this computer.',
      ),
      button('Choose a file…', () => input.click(), 'st-primary'),
      nearby.length > 0 && hint('Or take one from the working folder:'),
      el('div', { className: 'st-nearby' }, ...nearby),
    ];
    const waiting = [el('h2', {}, name), hint('The findings appear here once the check has run.')];
    fill(welcome, el('div', { className: 'st-drop' }, ...(name ? waiting : invitation)));
  }
  workspace.on(['files', 'model'], draw);
  draw();

  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  const onDrag = (event: DragEvent): void => {
    if (!hasFiles(event)) return;
    // Else the browser would leave the page for the file, or the editor would paste it.
    event.preventDefault();
    event.stopPropagation();
    document.body.classList.toggle('st-dragging', event.type === 'dragover');
    if (event.type === 'drop') void take([...(event.dataTransfer?.files ?? [])]);
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const) window.addEventListener(type, onDrag, true);
  return { bar, welcome };
}
