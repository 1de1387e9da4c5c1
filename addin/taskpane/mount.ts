import './styles/base.css';
import './styles/controls.css';
import './styles/tabs.css';
import { html, render, type TemplateResult } from 'lit-html';
import { keyed } from 'lit-html/directives/keyed.js';
import type { Calculator } from '../runtime/types.ts';
import { functionsTab } from './functions/tab.ts';
import type { Host } from './host.ts';
import { icon } from './icons.ts';
import { modelTab } from './model/tab.ts';
import { noticeBar, questionDialog, runList } from './overlays.ts';
import { Pane, type Tab } from './pane.ts';
import type { Preferences } from './preferences.ts';
import { settingsTab } from './settings.ts';
import { shareTab } from './share/tab.ts';
import { templatesTab } from './templates.ts';

/** A drag over cells, or a recalculation, is a burst of events. */
const SETTLE_MS = 120;

export function mountPane(root: HTMLElement, host: Host, calculator: Calculator, preferences: Preferences): Pane {
  const pane = new Pane(host, calculator, preferences);
  const showTab = (id: string): void => show(tabs.find((tab) => tab.id === id) ?? current);
  const tabs = [
    modelTab(pane, root, showTab),
    functionsTab(pane, root),
    templatesTab(pane),
    shareTab(pane),
    settingsTab(pane),
  ];
  let [current] = tabs;

  function show(tab: Tab): void {
    current = tab;
    tab.refresh?.();
    pane.tell(undefined);
    root.querySelector<HTMLElement>(`#tab-${tab.id}`)?.focus();
  }

  function onKey(event: KeyboardEvent): void {
    const at = tabs.indexOf(current);
    const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    show(tabs[(next + tabs.length) % tabs.length]);
  }

  const tabButton = (tab: Tab): TemplateResult =>
    html`<button
      role="tab"
      id="tab-${tab.id}"
      aria-label=${tab.title[pane.language]}
      aria-controls="panel"
      aria-selected=${tab === current}
      tabindex=${tab === current ? 0 : -1}
      @click=${() => show(tab)}
    >
      ${tab.id === 'settings' ? icon('settings') : tab.title[pane.language]}
    </button>`;

  pane.onRender(() => {
    document.documentElement.lang = pane.say('en', 'pt-BR');
    document.documentElement.dataset.theme = preferences.dark ? 'dark' : 'light';
    const panel = html`<div id="panel" role="tabpanel" aria-labelledby="tab-${current.id}">${current.render()}</div>`;
    render(
      html`<div role="tablist" aria-label="Estai" @keydown=${onKey}>${tabs.map(tabButton)}</div>
        ${keyed(current, panel)} ${noticeBar(pane)} ${runList(pane)} ${questionDialog(pane)}`,
      root,
    );
    const dialog = root.querySelector('dialog');
    if (pane.question) dialog?.showModal();
    else dialog?.close();
  });

  let timer: ReturnType<typeof setTimeout> | undefined;
  host.watch(() => {
    clearTimeout(timer);
    timer = setTimeout(() => current.refresh?.(), SETTLE_MS);
  });
  preferences.subscribe(() => pane.update());
  calculator.subscribe(() => pane.update());
  addEventListener('resize', () => pane.update());
  current.refresh?.();
  return pane;
}
