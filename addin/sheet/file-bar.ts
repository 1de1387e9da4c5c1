/** Open and Save. Files are read and written here in the page, and go to no server. */
import { html, render } from 'lit-html';
import { download, withoutExtension, XLSX } from '../taskpane/files.ts';
import { icon } from '../taskpane/icons.ts';
import type { Pane } from '../taskpane/pane.ts';
import type { Book } from './book.ts';

export async function openFile(pane: Pane, book: Book, file: File): Promise<void> {
  const { say } = pane;
  const question = say(
    `"${book.name}" has changes that are not saved. Opening another workbook discards them.`,
    `"${book.name}" tem alterações não salvas. Abrir outra pasta de trabalho as descarta.`,
  );
  if (book.edited && !(await pane.ask(question, { discard: say('Discard and open', 'Descartar e abrir') }))) return;
  book.open(file.name, new Uint8Array(await file.arrayBuffer()));
}

export async function saveFile(pane: Pane, book: Book): Promise<void> {
  const { say } = pane;
  await book.workbook.endEditingAsync(true);
  const { bytes, losses } = await book.toFile();
  const question = [
    say('The saved file will differ in this:', 'O arquivo salvo vai diferir nisto:'),
    ...losses.map((loss) => loss[pane.language]),
  ];
  if (losses.length > 0 && !(await pane.ask(question, { save: say('Save anyway', 'Salvar assim mesmo') }))) return;
  download(/\.xlsm$/i.test(book.name) ? book.name : `${withoutExtension(book.name)}.xlsx`, bytes, XLSX);
  book.edited = false;
}

export function renderFileBar(bar: HTMLElement, pane: Pane, book: Book): void {
  const { say } = pane;
  const chosen = ({ target }: { target: HTMLInputElement }): void => {
    const file = target.files?.[0];
    // So that choosing the same file again is a change too.
    target.value = '';
    if (file) void pane.attempt('open', () => openFile(pane, book, file));
  };
  document.title = `${book.name} · Estai`;
  render(
    html`<img src="../icon-64.png" alt="" />
      <h1>Estai</h1>
      <input type="file" accept=".xlsx,.xlsm" hidden @change=${chosen} />
      <button @click=${() => bar.querySelector('input')?.click()}>${icon('open')}${say('Open', 'Abrir')}</button>
      ${pane.button('save', [icon('save'), say('Save', 'Salvar')], () => saveFile(pane, book))}
      <p class="file">${book.name} <span class="hint">${book.edited ? say('· not saved', '· não salvo') : ''}</span></p>
      <a href=${say('../help.html', '../help.pt-BR.html')} target="_blank">${say('Help', 'Ajuda')}</a>`,
    bar,
  );
}
