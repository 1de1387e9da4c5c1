// The browser sheet and its pane, used as an engineer would, from the Worker and under its content policy.
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import type { Browser, Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { areaOf } from '../../addin/workbook/address.ts';
import { readXlsx } from '../../addin/workbook/xlsx/read.ts';
import { evaluate } from '../../worker/functions/index.ts';
import { launchChromium } from './support/programs.ts';
import { startWorker, type LocalWorker } from './support/worker.ts';

const TEMPLATE = readXlsx(readFileSync('dist/site/templates/guyed-mast.xlsx')).sheets[0];
const addressOf = (test) => Object.entries(TEMPLATE.cells).find(([, cell]) => test(cell))![0];
const V0 = addressOf(({ value }) => value === 'V0 [m/s]').replace('A', 'B');
const UTILISATION = addressOf(({ value }) => value === 'utilisation').replace(/\d+/, (row) => String(+row + 1));

function utilisationAt(speed: number): number {
  const model = (evaluate('TOWER_MODEL', 'guyed') as any[][]).map((row) =>
    row[0] === 'V0 [m/s]' ? row.with(1, speed) : row,
  );
  return (evaluate('TOWER_CHECK', model, 'summary') as any)[1][0];
}

let worker: LocalWorker;
let browser: Browser;
let page: Page;
let pane: Locator;
const [faults, requests]: string[][] = [[], []];

// The tests share one page, and each goes on from where the last one left it.
beforeAll(async () => {
  [worker, browser] = await Promise.all([startWorker(), launchChromium()]);
  page = await browser.newPage({ viewport: { width: 1280, height: 720 }, locale: 'en-US' });
  page.setDefaultTimeout(90_000);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    // Wrangler's proxy now and then drops a call with 503 before the Worker sees it, and the calculator sends it again.
    const dropped =
      message.text().includes('status of 503') && message.location().url.startsWith(`${worker.origin}/v1`);
    if (message.type() === 'error' && !dropped) faults.push(message.text());
  });
  page.on('request', (request) => /^http/.test(request.url()) && requests.push(`${request.method()} ${request.url()}`));
  await page.goto(worker.origin);
  pane = page.locator('#pane');
});
afterEach(() => {
  expect(faults.splice(0)).toEqual([]);
  expect(requests.filter((request) => !request.includes(` ${worker.origin}/`))).toEqual([]);
});
afterAll(() => Promise.all([worker.stop(), browser.close()]));

const nameBox = () => page.locator('[data-u-comp=defined-name] input');
const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
const showTab = (name: string) => pane.getByRole('tab', { name }).click();
const shown = () => pane.locator('.study[aria-busy=false] output').textContent();
const picture = () => pane.locator('figure').innerHTML();

async function goTo(address: string) {
  await nameBox().fill(address);
  await nameBox().press('Enter');
  await page.waitForFunction(() => document.activeElement?.id.includes('DOCS_NORMAL'));
}

async function enter(address: string, text: string) {
  await goTo(address);
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

async function downloadBy(name: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
  return { name: download.suggestedFilename(), mimeType: '', buffer: readFileSync(await download.path()) };
}

async function open(file) {
  await page.locator('#bar input').setInputFiles(file);
  await expect.poll(() => page.title()).toContain(file.name);
}

it('raises V0, saves, opens the file again, freezes it and makes the report', async () => {
  const [before, after] = [utilisationAt(35), utilisationAt(45)];
  expect([before < 1, after > 1]).toEqual([true, true]);
  expect(await shown()).toBe(before.toFixed(2));
  const RED_LINE = /stroke="#c50f1f"/;
  expect(await picture()).not.toMatch(RED_LINE);

  await enter(V0, '45');
  await expect.poll(shown).toBe(after.toFixed(2));
  expect(await picture()).toMatch(RED_LINE);
  await button('Insert picture').click();
  await pane.getByText('The picture is beside the cells').waitFor();

  const saved = await downloadBy('Save');
  const { cells } = readXlsx(saved.buffer).sheets[0];
  expect([saved.name, cells[V0].value, cells[UTILISATION].value]).toEqual([
    'guyed-mast.xlsx',
    45,
    expect.closeTo(after, 9),
  ]);
  expect(Object.values(cells).filter(({ value }) => value instanceof Object)).toEqual([]);
  const drawing = strFromU8(unzipSync(saved.buffer)['xl/drawings/drawing1.xml']);
  const filled = Object.keys(cells).filter((address) => (cells[address].value ?? '') !== '');
  expect(Number(/<xdr:col>(\d+)/.exec(drawing)![1])).toBeGreaterThan(
    Math.max(...filled.map((address) => areaOf(address).left)),
  );

  await enter(V0, '35');
  await expect.poll(shown).toBe(before.toFixed(2));
  await page.locator('#bar input').setInputFiles({ ...saved, name: 'again.xlsx' });
  await button('Discard and open').click();
  await expect.poll(shown).toBe(after.toFixed(2));

  await showTab('Share');
  await pane.getByLabel('Engineer').fill('<b>Name</b>');
  const report = (await downloadBy('Save as HTML')).buffer.toString();
  const reader = await browser.newPage();
  await reader.setContent(report);
  expect(await reader.locator('body').innerText()).toMatch(new RegExp(`${after.toFixed(2)}[^]*<b>Name</b>`));
  expect(await reader.locator('svg').count()).toBeGreaterThan(1);
  await reader.close();
  const word = unzipSync((await downloadBy('Save as Word')).buffer);
  expect(strFromU8(word['word/document.xml'])).toContain(after.toFixed(2));

  const frozen = await downloadBy('Save a copy');
  const copy = readXlsx(frozen.buffer).sheets[0].cells;
  expect([Object.values(copy).some(({ formula }) => formula), copy[UTILISATION].value]).toEqual([
    false,
    expect.closeTo(after, 9),
  ]);
  await open(frozen);
  await button('Verify this copy').click();
  await pane.getByText('The copy is intact.').waitFor();
  await enter(UTILISATION, '0.9');
  await button('Verify this copy').click();
  await pane.getByText(`Mast!${UTILISATION} was altered`).waitFor();
});

it("adds a template beside the user's sheet, and leads from an error to its cell", async () => {
  await showTab('Templates');
  await button(/^Guyed mast check/).click();
  await pane.getByText('Added "Mast (2)"').waitFor();
  await showTab('Model');
  await enter(V0, '<i>fast</i>');
  expect(await pane.locator('li.error').textContent()).toContain('"<i>fast</i>"');
  await button(`Go to ${V0}`).click();
  await expect.poll(() => nameBox().inputValue()).toBe(V0);
});

it('is worked by keyboard, and asks before an example takes the place of anything', async () => {
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await goTo('A6');
  await press('F6', 'ArrowRight', 'Tab');
  await page.keyboard.type('wilson');
  await press('Enter', 'Tab', 'Enter');
  await page.getByRole('dialog').getByText('which is not empty').waitFor();
  await press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await pane.locator('[aria-busy=false]:focus').waitFor();
  await press('Enter');
  await button('Use a new sheet').press('Enter');
  await pane.getByText('The formula is in WILSON_RESPONSE!').waitFor();
  await showTab('Model');
  await pane.getByRole('img', { name: 'u1 [mm] against t [s]' }).waitFor();
});

it('sends nothing once told not to, cancels a long run, and keeps the key out of the workbook', async () => {
  await showTab('Settings');
  await pane.getByLabel('Key').fill('a-secret-key');
  await button('Save and test').click();
  await pane.getByText('The Worker answers.').waitFor();
  await pane.getByLabel('Never send my data').check();
  requests.length = 0;

  await enter('H1', '=ESTAI.TOWER_CAPACITY(ESTAI.TOWER_MODEL("guyed"),SEQUENCE(80,1,20,0.5),"run=worker")');
  await pane.getByRole('progressbar').waitFor();
  await pane.getByRole('button', { name: 'Cancel' }).click();
  const { buffer } = await downloadBy('Save');
  expect(readXlsx(buffer).sheets.at(-1)!.cells.H1.value).toEqual({ error: '#N/A' });
  expect(Object.values(unzipSync(buffer)).some((part) => strFromU8(part).includes('a-secret-key'))).toBe(false);
  expect(requests.filter((request) => request.includes('/v1/'))).toEqual([]);
});

it('reads numbers and formulas as a Brazilian types them', async () => {
  await pane.getByLabel('Language').selectOption('pt');
  await page.getByText('Colar').first().waitFor();
  const typed = { H1: '1,305', H2: '0.305', H3: '0 120 240', H4: '=SUM(H1;0,5)' };
  for (const [address, text] of Object.entries(typed)) await enter(address, text);
  await goTo('H1');
  await page.keyboard.press('F2');
  await page.keyboard.type('2');
  const { cells } = readXlsx((await downloadBy('Salvar')).buffer).sheets.at(-1)!;
  expect(Object.keys(typed).map((address) => cells[address].value)).toEqual([
    1.3052,
    0.305,
    '0 120 240',
    expect.closeTo(1.8052, 12),
  ]);
});

it('pastes a result over itself as values, with every digit', async () => {
  await enter('J1', '=HSTACK("0 120 240",1/8,1/3,275000001,1.305,1/70000000)');
  await downloadBy('Salvar');
  await goTo('J1:O1');
  await page.keyboard.press('Control+c');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('0,125');
  await page.keyboard.press('Control+Shift+v');
  await page.getByText('não salvo').waitFor();
  const { cells } = readXlsx((await downloadBy('Salvar')).buffer).sheets.at(-1)!;
  const numbers = [1 / 8, 1 / 3, 275000001, 1.305, 1 / 7e7].map((value) => expect.closeTo(value, 11));
  expect([...'JKLMNO'].map((column) => cells[`${column}1`]?.value)).toEqual(['0 120 240', ...numbers]);
  expect(cells.J1.formula).toBeUndefined();
});

it.each([
  ['pt', 'Salvar', 'não salvo', { '1.305': 1305, '1,305': 1.305, '1.305,5': 1305.5, '1,305.5': '1,305.5' }],
  ['en', 'Save', 'not saved', { '1.305': 1.305, '1,305': 1305, '1.305,5': '1.305,5', '1,305.5': 1305.5 }],
])('reads a typed or pasted fraction whichever its decimal mark, in %s', async (language, save, unsaved, own) => {
  if (language === 'en') {
    await pane.getByLabel('Idioma').selectOption('en');
    await page.getByText('Paste').first().waitFor();
  }
  const [row, foreign] = language === 'pt' ? [3, '12.5'] : [7, '12,5'];
  const fractions = { '0.305': 0.305, '0,305': 0.305, '12.5': 12.5, '-12,5': -12.5 };
  const pasted = { ...fractions, '1.2.3': '1.2.3', '10,20,30': '10,20,30', ...own };
  async function paste(address: string, text: string) {
    await goTo(address);
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.keyboard.press('Control+v');
    await page.getByText(unsaved).waitFor();
    return readXlsx((await downloadBy(save)).buffer).sheets.at(-1)!.cells;
  }
  await enter(`J${row + 1}`, foreign);
  await enter(`K${row + 1}`, '10,20,30');
  await downloadBy(save);
  await paste(`L${row + 1}`, '12,5');
  const cells = await paste(`J${row}`, Object.keys(pasted).join('\t'));
  expect([...'JKLMNOPQRS'].map((column) => cells[column + row]?.value)).toEqual(Object.values(pasted));
  expect([...'JKL'].map((column) => cells[column + (row + 1)]?.value)).toEqual([12.5, '10,20,30', 12.5]);
});
