import { html, nothing, type TemplateResult } from 'lit-html';
import {
  describeCommonOptions,
  type FieldDescription,
  type FunctionDescription,
} from '../../../worker/functions/index.ts';
import type { Pane } from '../pane.ts';
import { insertExample } from './example.ts';

function fieldList(fields: FieldDescription[], { say, language }: Pane): TemplateResult {
  const entry = ({ name, help, unit, choices, default: usual }: FieldDescription): TemplateResult => {
    const facts = [
      choices && `${say('One of', 'Valores')}: ${choices.map((choice) => choice[language]).join(', ')}.`,
      usual?.[language] && `${say('Default', 'Padrão')}: ${usual[language]}.`,
    ];
    return html`<dt>${name[language]} ${unit ? html`<span class="hint">[${unit}]</span>` : nothing}</dt>
      <dd>${help[language]} <span class="hint">${facts.filter(Boolean).join(' ')}</span></dd>`;
  };
  return html`<dl>${fields.map(entry)}</dl>`;
}

export function functionHelp(description: FunctionDescription, pane: Pane): TemplateResult {
  const { say, language } = pane;
  const { name, help, parameters, options } = description;
  const signature = parameters.map(({ name, required }) => (required ? name[language] : `[${name[language]}]`));
  const tables = parameters.flatMap((parameter) => parameter.tables ?? []);
  const folded = (title: string, content: unknown): TemplateResult =>
    html`<details>
      <summary>${title}</summary>
      ${content}
    </details>`;
  return html`<section>
      <h2 class="title" tabindex="-1">${name}</h2>
      <p>${help[language]}</p>
      <code>=ESTAI.${name}(${signature.join(say(', ', '; '))})</code>
      <div class="row">
        ${pane.button('example', say('Insert example', 'Inserir exemplo'), () => insertExample(pane, description), 'primary')}
        <a href="${say('/help.html', '/help.pt-BR.html')}#${name}" target="_blank">${say('Reference', 'Referência')}</a>
      </div>
    </section>
    <section>
      <h2>${say('Arguments', 'Argumentos')}</h2>
      ${fieldList(parameters, pane)}
    </section>
    <section>
      <h2>${say('Options', 'Opções')}</h2>
      ${options.length > 0 ? fieldList(options, pane) : nothing}
      ${folded(say('Options of every function', 'Opções de todas as funções'), fieldList(describeCommonOptions(), pane))}
    </section>
    ${
      tables.length > 0
        ? html`<section>
            <h2>${say('Tables of the model', 'Tabelas do modelo')}</h2>
            ${tables.map((table) =>
              folded(
                table.title[language],
                html`<p class="hint">${table.help[language]}</p>
                  ${fieldList(table.fields, pane)}`,
              ),
            )}
          </section>`
        : nothing
    }`;
}
