import { html } from 'lit-html';
import { TEMPLATES, type TemplateEntry } from '../workbook/templates/catalogue.ts';
import { WorkbookError } from '../workbook/workbook-error.ts';
import { icon } from './icons.ts';
import type { Pane, Tab } from './pane.ts';
import { freeName } from './sheet-names.ts';

export async function fetchTemplate(path: string): Promise<Uint8Array> {
  const response = await fetch(`/${path}`).catch(() => undefined);
  if (response?.ok) return new Uint8Array(await response.arrayBuffer());
  throw new WorkbookError('unreachable', {
    en: `The template could not be fetched from /${path}. Check the connection and try again.`,
    pt: `Não foi possível buscar a planilha em /${path}. Confira a conexão e tente de novo.`,
  });
}

/** Always as new sheets, so that nothing of the user's is in the way. */
async function insertTemplate(pane: Pane, { path }: TemplateEntry): Promise<void> {
  const [bytes, { readXlsx }] = await Promise.all([
    fetchTemplate(path[pane.language]),
    import('../workbook/xlsx/read.ts'),
  ]);
  const taken = await pane.host.sheetNames();
  const sheets = readXlsx(bytes).sheets.map((sheet) => {
    const name = freeName(sheet.name, taken);
    taken.push(name);
    return { ...sheet, name };
  });
  await pane.host.addSheets(sheets);
  const names = sheets.map(({ name }) => `"${name}"`).join(', ');
  pane.tell({ level: 'done', lines: [pane.say(`Added ${names}.`, `Inserido: ${names}.`)] });
}

export function templatesTab(pane: Pane): Tab {
  const { say } = pane;
  const item = (template: TemplateEntry): unknown => {
    const label = html`<strong>${template.title[pane.language]}</strong>
      <span class="hint">${template.description[pane.language]}</span>${icon('add')}`;
    return html`<li>${pane.button(template.id, label, () => insertTemplate(pane, template), 'item adds')}</li>`;
  };
  return {
    id: 'templates',
    title: { en: 'Templates', pt: 'Planilhas' },
    render: () =>
      html`<p class="hint">
          ${say('Choose one to add it to this workbook as a new sheet.', 'Escolha uma para inseri-la nesta pasta como nova planilha.')}
        </p>
        <ul class="list">
          ${TEMPLATES.map(item)}
        </ul>`,
  };
}
