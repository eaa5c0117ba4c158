import { el, fill } from './dom.js';
import { downloadPane } from './download-pane.js';
import { EditorPane } from './editor-pane.js';
import { factsPanel } from './facts-panel.js';
import { modelChoosers } from './models.js';
import { parameterOf, parametersPane } from './parameters-pane.js';
import { Results } from './results.js';
import { rulesetsPane } from './rulesets-pane.js';
import { call } from './server.js';
import { Status } from './status.js';
import './studio.css';
import { Workspace } from './workspace.js';

async function start(status: Status): Promise<void> {
  const workspace = new Workspace(await call('start', {}));
  const editing = new EditorPane(workspace, status, (rule) => results.showRule(rule));
  const side = tabs({
    Rulesets: rulesetsPane(workspace, (path) => {
      side.show('My rules');
      if (path) void editing.open(path);
    }),
    Parameters: parametersPane(workspace),
    'My rules': editing.element,
    Download: downloadPane(workspace, status),
  });
  const models = modelChoosers(workspace, status);
  const results: Results = new Results(workspace, status, models.welcome, {
    elementPanel: factsPanel(workspace, status, (className, fact) => {
      side.show('My rules');
      editing.startRule(className, fact);
    }),
    showMistakes() {
      const [first] = workspace.review.problems;
      side.show(first && parameterOf(first) ? 'Parameters' : 'My rules');
      if (first) void editing.goTo(first);
    },
  });

  await editing.open();
  side.show(workspace.drafts.size > 0 ? 'My rules' : 'Rulesets');
  const header = el('header', { className: 'st-header' }, el('h1', {}, 'ifcrules studio'), models.bar, status.element);
  fill(document.body, header, status.alert, el('div', { className: 'st-body' }, side.element, results.element));
  results.schedule();

  // Other programs may have changed the folder while the user was away.
  window.addEventListener('focus', () =>
    status.guard(async () => {
      await workspace.refreshListing();
      await editing.documents.refresh();
      results.catchUp();
    }),
  );
  window.addEventListener('keydown', (event) => {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (!document.querySelector('dialog')) void status.guard(() => editing.documents.save());
  });
  window.addEventListener('beforeunload', (event) => {
    if (workspace.drafts.size > 0) event.preventDefault();
  });
}

const status = new Status();
document.body.append(status.alert);
void status.guard(() => start(status));

/** Panes of which one shows at a time. Arrow keys move between their tabs. */
function tabs<Name extends string>(panes: Record<Name, HTMLElement>): { element: HTMLElement; show(name: Name): void } {
  const names = Object.keys(panes) as Name[];
  const buttons = names.map((name) => el('button', { type: 'button', role: 'tab', onclick: () => show(name) }, name));
  function show(chosen: Name): void {
    names.forEach((name, index) => {
      Object.assign(panes[name], { hidden: name !== chosen, role: 'tabpanel', ariaLabel: name });
      Object.assign(buttons[index], { ariaSelected: String(name === chosen), tabIndex: name === chosen ? 0 : -1 });
    });
  }
  const list = el('div', { className: 'st-tabs', role: 'tablist' }, ...buttons);
  list.onkeydown = ({ key, target }) => {
    const step = { ArrowLeft: names.length - 1, ArrowRight: 1 }[key];
    const next = step && buttons[(buttons.indexOf(target as HTMLButtonElement) + step) % names.length];
    if (!next) return;
    next.click();
    next.focus();
  };
  return {
    element: el('aside', { className: 'st-side', ariaLabel: 'Rules' }, list, ...Object.values<HTMLElement>(panes)),
    show,
  };
}
