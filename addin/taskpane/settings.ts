import { html, type TemplateResult } from 'lit-html';
import { VERSION, type Text } from '../../worker/functions/index.ts';
import type { Settings, WorkerStatus } from '../runtime/types.ts';
import { dropDown, valueOf } from './controls.ts';
import type { Pane, Tab } from './pane.ts';
import type { Choices } from './preferences.ts';

const STATUSES: Record<WorkerStatus, Text> = {
  untried: { en: 'The Worker has not been tried yet.', pt: 'O Worker ainda não foi testado.' },
  ready: { en: 'The Worker answers.', pt: 'O Worker responde.' },
  off: { en: 'Every case runs on this computer.', pt: 'Todos os casos rodam neste computador.' },
  unreachable: {
    en: 'The Worker cannot be reached, so heavy cases run on this computer.',
    pt: 'O Worker está fora de alcance, então os casos pesados rodam neste computador.',
  },
  unauthorised: {
    en: 'The Worker does not accept this key, so heavy cases run on this computer.',
    pt: 'O Worker não aceita esta chave, então os casos pesados rodam neste computador.',
  },
  refusing: {
    en: 'The Worker refuses to compute, so heavy cases run on this computer.',
    pt: 'O Worker se recusa a calcular, então os casos pesados rodam neste computador.',
  },
  'other-version': {
    en: 'The Worker runs another version of Estai, so heavy cases run on this computer.',
    pt: 'O Worker roda outra versão do Estai, então os casos pesados rodam neste computador.',
  },
};

function appearance({ preferences, say }: Pane): TemplateResult {
  const automatic = { value: 'auto', label: say('Automatic', 'Automático') };
  const languages = [automatic, { value: 'en', label: 'English' }, { value: 'pt', label: 'Português' }];
  const themes = [
    automatic,
    { value: 'light', label: say('Light', 'Claro') },
    { value: 'dark', label: say('Dark', 'Escuro') },
  ];
  const { language, theme } = preferences.chosen;
  return html`<section>
    <h2>${say('Appearance', 'Aparência')}</h2>
    <div class="fields">
      ${dropDown(say('Language', 'Idioma'), languages, language, (value) => preferences.choose({ language: value as Choices['language'] }))}
      ${dropDown(say('Theme', 'Tema'), themes, theme, (value) => preferences.choose({ theme: value as Choices['theme'] }))}
    </div>
    <p class="hint">
      ${say(
        'Results in the cells keep the language of their model, so a workbook is the same for all who open it.',
        'Os resultados nas células mantêm o idioma do modelo: a pasta é a mesma para todos que a abrem.',
      )}
    </p>
  </section>`;
}

export function settingsTab(pane: Pane): Tab {
  const { calculator, say } = pane;
  /** Typed, and not yet saved. Address and key change together, or the old key would go to the new address. */
  let draft: Partial<Settings> = {};

  async function saveAndTest(): Promise<void> {
    calculator.configure(draft);
    draft = {};
    await calculator.testWorker();
  }

  function render(): TemplateResult {
    const { address, key, localOnly } = { ...calculator.settings(), ...draft };
    const type = (field: 'address' | 'key') => (event: Event) => (draft[field] = valueOf(event));
    const keepLocal = (event: Event): void =>
      calculator.configure({ localOnly: (event.target as HTMLInputElement).checked });
    const submit = (event: KeyboardEvent): unknown => event.key === 'Enter' && pane.attempt('worker', saveAndTest);
    return html`<section>
        <h2>${say('Privacy', 'Privacidade')}</h2>
        <label class="check">
          <input
            type="checkbox"
            .checked=${localOnly}
            @change=${keepLocal}
          />${say('Never send my data', 'Nunca enviar meus dados')}
        </label>
        <p class="hint">
          ${say(
            'Keeps every case on this computer, whatever a formula asks. Long runs may take longer.',
            'Mantém todos os casos neste computador, peça a fórmula o que pedir. Cálculos longos podem demorar mais.',
          )}
        </p>
      </section>
      <section>
        <h2>${say('Worker for heavy cases', 'Worker para casos pesados')}</h2>
        <fieldset ?disabled=${localOnly}>
          <label class="field">
            <span>${say('Address', 'Endereço')}</span>
            <input
              type="url"
              spellcheck="false"
              placeholder=${location.origin}
              .value=${address}
              @input=${type('address')}
              @keydown=${submit}
            />
          </label>
          <label class="field">
            <span>${say('Key', 'Chave')}</span>
            <input type="password" autocomplete="off" .value=${key} @input=${type('key')} @keydown=${submit} />
          </label>
          <p class="hint">
            ${say('The key stays on this computer, never in the workbook.', 'A chave fica neste computador, nunca na pasta de trabalho.')}
          </p>
          <div class="row">${pane.button('worker', say('Save and test', 'Salvar e testar'), saveAndTest)}</div>
        </fieldset>
        <p role="status">${STATUSES[calculator.workerStatus()][pane.language]}</p>
      </section>
      ${appearance(pane)}
      <p class="hint">Estai ${VERSION}</p>`;
  }

  return { id: 'settings', title: { en: 'Settings', pt: 'Configurações' }, render };
}
