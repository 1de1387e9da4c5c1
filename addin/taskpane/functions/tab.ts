import { html, type TemplateResult } from 'lit-html';
import type { FunctionDescription } from '../../../worker/functions/index.ts';
import { valueOf } from '../controls.ts';
import { icon } from '../icons.ts';
import type { Pane, Tab } from '../pane.ts';
import { searchFunctions } from './catalogue.ts';
import { functionHelp } from './help.ts';

export function functionsTab(pane: Pane, root: HTMLElement): Tab {
  const { say } = pane;
  let query = '';
  let open: FunctionDescription | undefined;

  /** The focus follows, or the keyboard would be left on an element that is gone. */
  function show(description: FunctionDescription | undefined): void {
    const target = description ? '.title' : `[data-function="${open?.name}"]`;
    open = description;
    pane.update();
    queueMicrotask(() => {
      root.querySelector('#panel')?.scrollTo(0, 0);
      root.querySelector<HTMLElement>(target)?.focus();
    });
  }

  function list(): TemplateResult {
    const found = searchFunctions(query);
    const search = (event: Event): void => {
      query = valueOf(event);
      pane.update();
    };
    const openFirst = (event: KeyboardEvent): unknown => event.key === 'Enter' && found.length > 0 && show(found[0]);
    const item = (description: FunctionDescription): TemplateResult =>
      html`<li>
        <button class="item" data-function=${description.name} @click=${() => show(description)}>
          <strong>${description.name}</strong><span class="hint">${description.help[pane.language]}</span>
        </button>
      </li>`;
    const label = say('Search functions', 'Buscar funções');
    return html`<input
        type="search"
        aria-label=${label}
        placeholder=${label}
        .value=${query}
        @input=${search}
        @keydown=${openFirst}
      />
      ${
        found.length > 0
          ? html`<ul class="list">
              ${found.map(item)}
            </ul>`
          : html`<p class="hint" role="status">
              ${say(`No function matches "${query}".`, `Nenhuma função corresponde a "${query}".`)}
            </p>`
      }`;
  }

  const help = (description: FunctionDescription): TemplateResult =>
    html`<div class="stack" @keydown=${(event: KeyboardEvent) => event.key === 'Escape' && show(undefined)}>
      <button class="quiet back" @click=${() => show(undefined)}>
        ${icon('back')}${say('All functions', 'Todas as funções')}
      </button>
      ${functionHelp(description, pane)}
    </div>`;

  return { id: 'functions', title: { en: 'Functions', pt: 'Funções' }, render: () => (open ? help(open) : list()) };
}
