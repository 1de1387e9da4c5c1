/** What stands over every tab: the last notice, the long runs, and a question. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { keyed } from 'lit-html/directives/keyed.js';
import { repeat } from 'lit-html/directives/repeat.js';
import type { RunningCall } from '../runtime/types.ts';
import { icon } from './icons.ts';
import type { Pane } from './pane.ts';

const LISTED_RUNS = 3;

export function noticeBar(pane: Pane): TemplateResult {
  const { notice, say } = pane;
  const content =
    notice &&
    html`<div class="notice ${notice.level}">
      ${icon(notice.level)}
      <div>${notice.lines.map((line) => html`<p>${line}</p>`)} ${notice.region && pane.linkTo(notice.region)}</div>
      <button class="quiet" aria-label=${say('Dismiss', 'Fechar')} @click=${() => pane.tell(undefined)}>
        ${icon('close')}
      </button>
    </div>`;
  return html`<div role="status">${content}</div>`;
}

export function runList({ calculator, say }: Pane): TemplateResult | typeof nothing {
  const runs = calculator.running();
  if (runs.length === 0) return nothing;
  const row = (run: RunningCall): TemplateResult =>
    html`<div class="run">
      <p>
        ${run.name}
        <span class="hint"
          >${run.where === 'worker' ? say('on the Worker', 'no Worker') : say('on this computer', 'neste computador')}</span
        >
      </p>
      <progress aria-label=${run.name} value=${run.progress ?? nothing}></progress>
      <button @click=${() => run.cancel()}>${say('Cancel', 'Cancelar')}</button>
    </div>`;
  const rest = runs.length - LISTED_RUNS;
  const cancelAll = (): void => runs.forEach((run) => run.cancel());
  return html`<section class="runs" aria-label=${say('Long runs', 'Cálculos longos')}>
    ${repeat(runs.slice(0, LISTED_RUNS), ({ id }) => id, row)}
    ${
      rest > 0
        ? html`<div class="run">
            <p>${say(`and ${rest} more`, `e mais ${rest}`)}</p>
            <button @click=${cancelAll}>${say('Cancel all', 'Cancelar tudo')}</button>
          </div>`
        : nothing
    }
  </section>`;
}

/** Always in the page, so that closing it hands the focus back to where it was. */
export function questionDialog({ question, say }: Pane): TemplateResult {
  const answers = Object.entries(question?.answers ?? {}).map(
    ([key, label], at) =>
      html`<button class=${at === 0 ? 'primary' : ''} @click=${() => question?.answer(key)}>${label}</button>`,
  );
  const content = html`<div id="question">${question?.lines.map((line) => html`<p>${line}</p>`)}</div>
    <div class="answers">
      ${answers}<button autofocus @click=${() => question?.answer(undefined)}>${say('Cancel', 'Cancelar')}</button>
    </div>`;
  return html`<dialog aria-labelledby="question" @cancel=${() => question?.answer(undefined)}>
    ${keyed(question, content)}
  </dialog>`;
}
