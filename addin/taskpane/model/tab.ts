import { html, nothing, type TemplateResult } from 'lit-html';
import { formatUtilisation } from '../../pictures/numbers.ts';
import { areaAddress } from '../../workbook/address.ts';
import { dropDown } from '../controls.ts';
import type { Pane, Tab } from '../pane.ts';
import { carried } from '../subject/options.ts';
import type { Subject } from '../subject/subject.ts';
import { errorsView, remarksView } from './findings-view.ts';
import { Study, type Verdict } from './study.ts';
import { Viewer } from './viewer.ts';

const capitalised = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);

function verdictCard({ level, summary }: Verdict, { language, say }: Pane): TemplateResult {
  const utilisation = summary.number('utilisation');
  const unverified = summary.number('not verified');
  return html`<div class="verdict ${level}" role="group" aria-label=${say('Utilisation', 'Aproveitamento')}>
    <output>${Number.isFinite(utilisation) ? formatUtilisation(utilisation, language) : '–'}</output>
    <div>
      <p><strong>${capitalised(summary.text('verdict'))}</strong> · ${summary.text('governing')}</p>
      <p class="hint">
        ${[summary.text('case'), unverified > 0 && say(`${unverified} not verified`, `${unverified} sem verificação`)].filter(Boolean).join(' · ')}
      </p>
    </div>
  </div>`;
}

function heading({ model, formula, table }: Subject, pane: Pane): TemplateResult | typeof nothing {
  const { say } = pane;
  const region = model?.region ?? formula?.cell ?? table?.region;
  if (!region) return nothing;
  const kinds = {
    TOWER_SOLVE: say('Tower', 'Torre'),
    FRAME_SOLVE: say('Frame', 'Estrutura'),
    NET_SOLVE: say('Cable net', 'Rede de cabos'),
  };
  const title = model ? kinds[model.solver] : (formula?.name ?? say('Selection', 'Seleção'));
  const options = model?.options ? carried(model.options, model.options.of).join('; ') : '';
  return html`<div class="row heading">
    <h2>${title} <span class="hint">${options}</span></h2>
    ${pane.linkTo(region, areaAddress(region))}
  </div>`;
}

function emptyState({ say }: Pane, showTab: (id: string) => void): TemplateResult {
  return html`<div class="empty">
    <svg viewBox="0 0 96 80" aria-hidden="true">
      <path d="M48 4v70" stroke-width="3" />
      <path d="M6 74L48 10l42 64M6 74l42-42l42 42M26 74l22-22l22 22M2 74h92" />
    </svg>
    <h2>${say('Nothing to draw here', 'Nada para desenhar aqui')}</h2>
    <p class="hint">
      ${say(
        'Select a cell of a model, an ESTAI formula or a table of numbers, to see its picture and its messages.',
        'Selecione uma célula de um modelo, uma fórmula ESTAI ou uma tabela de números para ver o desenho e as mensagens.',
      )}
    </p>
    <button class="primary" @click=${() => showTab('templates')}>
      ${say('Start from a template', 'Começar por uma planilha pronta')}
    </button>
  </div>`;
}

export function modelTab(pane: Pane, root: HTMLElement, showTab: (id: string) => void): Tab {
  const { say } = pane;
  const study = new Study(pane);
  const viewer = new Viewer(pane, root);

  function picture(): TemplateResult | typeof nothing {
    const { painter, painters, painting, findings } = study;
    if (!painter || !painting) return nothing;
    const { language } = pane;
    const { offers, drawing, fault } = painting;
    const kinds = painters.map(({ id, title }) => ({ value: id, label: title[language] }));
    const explained = findings?.some(({ message }) => message === fault?.message);
    if (explained && !drawing) return nothing;
    const why =
      fault?.code === 'cancelled'
        ? html`${say('Cancelled.', 'Cancelado.')}
          ${pane.button('again', say('Compute again', 'Calcular de novo'), () => study.compute(), 'link')}`
        : [
            explained ? '' : `${fault?.message} `,
            drawing ? say('Only the geometry can be drawn.', 'Só a geometria pode ser desenhada.') : '',
          ];
    return html`<div class="fields">
        ${kinds.length > 1 ? dropDown(say('Picture', 'Desenho'), kinds, painter.id, (id) => study.choosePainter(id)) : nothing}
        ${offers.map((offer) => dropDown(capitalised(offer.label[language]), offer.choices, offer.chosen, (value) => study.choose(offer, value)))}
      </div>
      ${fault ? html`<p class="hint">${why}</p>` : nothing}
      ${drawing ? viewer.render(drawing, painter.title[language]) : nothing}`;
  }

  function render(): TemplateResult {
    const { subject, verdict, findings, painter, stale } = study;
    if (!subject) return html``;
    const { model, formula, failing } = subject;
    if (!painter && !formula && failing.length === 0) return emptyState(pane, showTab);
    const complete = !study.unread && (formula ? formula.operands !== undefined : model !== undefined);
    const again = say(
      'Run this formula again to list its warnings',
      'Calcular de novo para listar os avisos desta fórmula',
    );
    const calculated = say(
      'The pane cannot work out one of the arguments of this formula. Put it in a cell of its own.',
      'O painel não consegue calcular um dos argumentos desta fórmula. Ponha-o em uma célula própria.',
    );
    return html`<div class="study" aria-busy=${stale}>
      ${heading(subject, pane)} ${verdict ? verdictCard(verdict, pane) : nothing} ${errorsView(findings ?? [], pane)}
      ${picture()} ${findings ? remarksView(findings, complete, pane) : nothing}
      ${study.unread ? html`<div class="row">${pane.button('read', again, () => study.compute(true), 'link')}</div>` : nothing}
      ${formula && !formula.operands ? html`<p class="hint">${calculated}</p>` : nothing}
    </div>`;
  }

  return {
    id: 'model',
    title: { en: 'Model', pt: 'Modelo' },
    render,
    refresh: () => void study.look().catch((error) => pane.report(error)),
  };
}
