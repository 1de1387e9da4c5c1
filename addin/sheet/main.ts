import './sheet.css';
import { sharedCalculator } from '../runtime/shared.ts';
import { mountPane } from '../taskpane/mount.ts';
import { Preferences } from '../taskpane/preferences.ts';
import { fetchTemplate } from '../taskpane/templates.ts';
import { TEMPLATES } from '../workbook/templates/catalogue.ts';
import { Book } from './book.ts';
import { copyWholeValues } from './copy-spills.ts';
import { prepareEngine } from './engine.ts';
import { showErrorNotes } from './error-notes.ts';
import { openFile, renderFileBar, saveFile } from './file-bar.ts';
import { describeInSheet } from './functions.ts';
import { roundGeneralNumbers } from './general-numbers.ts';
import { createGrid, reveal, setGridLanguage } from './grid.ts';
import { univerHost } from './host.ts';
import { widenNewSheets } from './new-sheets.ts';
import { readTyping } from './typing.ts';

const [bar, container, side] = ['bar', 'grid', 'pane'].map((id) => document.getElementById(id) as HTMLElement);
const preferences = new Preferences({ language: navigator.language });
const calculator = sharedCalculator();

const { path } = TEMPLATES[0];
const first = path[preferences.language];
const [{ api, injector }, template] = await Promise.all([
  createGrid(container, preferences.language),
  fetchTemplate(first).catch((error: Error) => error),
]);

let ready = false;
const book = new Book(api, () => ready && pane.update());
if (template instanceof Error) book.show('Estai.xlsx', { sheets: [{ name: 'Estai', cells: {} }], names: [] });
else book.open(first.slice(first.lastIndexOf('/') + 1), template);

showErrorNotes(injector, prepareEngine(injector, calculator));
roundGeneralNumbers(injector);
readTyping(injector);
copyWholeValues(api);
widenNewSheets(api);

const pane = mountPane(side, univerHost(api, book, reveal), calculator, preferences);
pane.onRender(() => renderFileBar(bar, pane, book));
ready = true;
if (template instanceof Error) pane.report(template);

let applied = '';
function applyPreferences(): void {
  // Each letter of the engineer's name is a change of preferences too.
  if (applied === [preferences.language, preferences.dark].join()) return;
  applied = [preferences.language, preferences.dark].join();
  api.toggleDarkMode(preferences.dark);
  describeInSheet(injector, preferences.language);
  void setGridLanguage(api, preferences.language);
}
preferences.subscribe(applyPreferences);
applyPreferences();

addEventListener('beforeunload', (event) => book.edited && event.preventDefault());
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  void pane.attempt('open', () => openFile(pane, book, file));
});

/** The grid keeps Tab for itself, so F6 goes between it and the pane, as in Office. */
function switchFocus(): void {
  const inGrid = !side.contains(document.activeElement) && !bar.contains(document.activeElement);
  const target = inGrid
    ? side.querySelector('[aria-selected=true]')
    : document.querySelector('[id*=DOCS_NORMAL][contenteditable]');
  (target as HTMLElement | null)?.focus();
}

addEventListener(
  'keydown',
  (event) => {
    const saves = event.key.toLowerCase() === 's' && (event.ctrlKey || event.metaKey);
    if (!saves && event.key !== 'F6') return;
    event.preventDefault();
    if (saves) void pane.attempt('save', () => saveFile(pane, book));
    else switchFocus();
  },
  { capture: true },
);
