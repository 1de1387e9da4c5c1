import { html, type TemplateResult } from 'lit-html';
import type { Pane, Tab } from '../pane.ts';
import { saveValuesOnly, verifyCopy } from './values-only.ts';

export function shareTab(pane: Pane): Tab {
  const { say } = pane;

  const valuesOnly = (): TemplateResult =>
    html`<section>
      <h2>${say('Values-only copy', 'Cópia só com valores')}</h2>
      <p class="hint">
        ${say(
          'Opens anywhere, with no add-in, and keeps each formula as text. This workbook is not changed.',
          'Abre em qualquer lugar, sem o suplemento, e guarda cada fórmula como texto. Esta pasta não é alterada.',
        )}
      </p>
      <div class="row">
        ${pane.button('freeze', say('Save a copy', 'Salvar uma cópia'), () => saveValuesOnly(pane))}
      </div>
      <p class="hint">
        ${say(
          'Was this workbook sent to you as such a copy? Recompute it, and see any cell that was altered.',
          'Esta pasta é uma cópia assim, que você recebeu? Recalcule-a e veja se alguma célula foi alterada.',
        )}
      </p>
      <div class="row">
        ${pane.button('verify', say('Verify this copy', 'Conferir esta cópia'), () => verifyCopy(pane))}
      </div>
    </section>`;

  return { id: 'share', title: { en: 'Share', pt: 'Exportar' }, render: valuesOnly };
}
