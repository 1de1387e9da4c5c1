import { html, type TemplateResult } from 'lit-html';
import { textField } from '../controls.ts';
import type { Pane, Tab } from '../pane.ts';
import { saveReport } from './report.ts';
import { saveValuesOnly, verifyCopy } from './values-only.ts';

export function shareTab(pane: Pane): Tab {
  const { say } = pane;

  let project = '';

  function report(): TemplateResult {
    const { preferences } = pane;
    const { engineer, registration } = preferences.chosen;
    return html`<section>
      <h2>${say('Calculation report', 'Memorial de cálculo')}</h2>
      <p class="hint">
        ${say(
          'The selected model, ready to sign: inputs, wind, drawings, checks, and what was not verified. Print the HTML file to get an A4 PDF.',
          'O modelo selecionado, pronto para assinar: dados, vento, desenhos, verificações e o que não foi verificado. Imprima o HTML para obter um PDF em A4.',
        )}
      </p>
      ${textField(say('Project', 'Obra'), project, (value) => (project = value))}
      <div class="fields">
        ${textField(say('Engineer', 'Engenheiro'), engineer, (value) => preferences.choose({ engineer: value }))}
        ${textField(say('Registration', 'CREA e ART'), registration, (value) => preferences.choose({ registration: value }))}
      </div>
      <div class="row">
        ${pane.button('html', say('Save as HTML', 'Salvar em HTML'), () => saveReport(pane, 'html', project), 'primary')}
        ${pane.button('docx', say('Save as Word', 'Salvar em Word'), () => saveReport(pane, 'docx', project))}
      </div>
    </section>`;
  }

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

  return { id: 'share', title: { en: 'Share', pt: 'Exportar' }, render: () => html`${report()}${valuesOnly()}` };
}
