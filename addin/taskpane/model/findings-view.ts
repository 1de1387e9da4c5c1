import { html, nothing, type TemplateResult } from 'lit-html';
import { icon } from '../icons.ts';
import type { Pane } from '../pane.ts';
import type { Finding } from './findings.ts';

const MOST_LISTED = 30;

function findingList(findings: Finding[], pane: Pane): TemplateResult {
  const { say } = pane;
  const levels = { error: say('Error', 'Erro'), warning: say('Warning', 'Aviso'), note: say('Note', 'Nota') };
  const item = ({ level, message, region }: Finding): TemplateResult =>
    html`<li class="notice ${level}">
      ${icon(level)}
      <div>
        <p><span class="unseen">${levels[level]}: </span>${message}</p>
        ${region && pane.linkTo(region)}
      </div>
    </li>`;
  const rest = findings.length - MOST_LISTED;
  return html`<ul class="findings">
    ${findings.slice(0, MOST_LISTED).map(item)}
    ${rest > 0 ? html`<li class="hint">${say(`and ${rest} more`, `e mais ${rest}`)}</li>` : nothing}
  </ul>`;
}

export function errorsView(findings: Finding[], pane: Pane): TemplateResult | typeof nothing {
  const errors = findings.filter(({ level }) => level === 'error');
  return errors.length > 0 ? findingList(errors, pane) : nothing;
}

/** Warnings stand open; assumptions are many, and wait to be asked for. */
export function remarksView(findings: Finding[], complete: boolean, pane: Pane): TemplateResult {
  const { say } = pane;
  const [warnings, notes] = ['warning', 'note'].map((wanted) => findings.filter(({ level }) => level === wanted));
  const clean = complete && findings.length === notes.length;
  return html`${warnings.length > 0 ? findingList(warnings, pane) : nothing}
  ${clean ? html`<p class="clean">${icon('done')}${say('No errors or warnings', 'Nenhum erro ou aviso')}</p>` : nothing}
  ${
    notes.length > 0
      ? html`<details>
          <summary>${say('Assumptions', 'Hipóteses')} (${notes.length})</summary>
          ${findingList(notes, pane)}
        </details>`
      : nothing
  }`;
}
