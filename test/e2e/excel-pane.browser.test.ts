// The page that Excel loads, from the Worker and with the npm package's Office.js.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { launchChromium } from './support/programs.ts';
import { startWorker, type LocalWorker } from './support/worker.ts';

let worker: LocalWorker;
let browser: Browser;

beforeAll(async () => {
  [worker, browser] = await Promise.all([startWorker(), launchChromium()]);
});
afterAll(() => Promise.all([worker.stop(), browser.close()]));

it("shows Excel's page in Excel's language and theme, within 320 px, and without Univer", async () => {
  // Office.js waits for a host that never answers here, so Excel's part is played once it has loaded.
  const excel = `
    window.Excel = { run: () => new Promise(() => {}) };
    const played = {
      HostType: { Excel: 'Excel' },
      onReady: (ready) => ready({ host: 'Excel' }),
      addin: { onVisibilityModeChanged() {} },
      context: Object.freeze({ displayLanguage: 'pt-BR', officeTheme: { bodyBackgroundColor: '#262626' } }),
    };
    // Its later scripts set both Office and its context again.
    const value = new Proxy(Office, { get: (real, name) => played[name] ?? real[name] });
    Object.defineProperty(window, 'Office', { value, writable: false });`;
  const fromPackage = (url: string) => {
    const path = `node_modules/@microsoft/office-js/dist/${new URL(url).pathname.split('/hosted/')[1]}`;
    return (existsSync(path) ? readFileSync(path, 'utf8') : '') + (path.endsWith('/office.js') ? `;${excel}` : '');
  };
  const faults: string[] = [];
  const narrow = await browser.newPage({ viewport: { width: 320, height: 600 } });
  narrow.on('pageerror', (error) => faults.push(error.message));
  await narrow.route(
    (url) => url.origin !== worker.origin,
    (route) => route.fulfill({ contentType: 'text/javascript', body: fromPackage(route.request().url()) }),
  );
  await narrow.goto(`${worker.origin}/taskpane.html`);
  for (const name of ['Funções', 'Planilhas', 'Exportar', 'Configurações']) {
    await narrow.getByRole('tab', { name }).click();
    const right = await narrow.$$eval('#pane *', (all) =>
      Math.max(...all.map((each) => each.getBoundingClientRect().right)),
    );
    expect([name, right]).toEqual([name, 320]);
  }
  expect(await narrow.locator('html').getAttribute('data-theme')).toBe('dark');
  const scripts = readdirSync('dist/site/pane').filter((name) => name.endsWith('.js'));
  expect(scripts.filter((name) => /univer-|univerjs/.test(readFileSync(`dist/site/pane/${name}`, 'utf8')))).toEqual([]);
  expect(faults).toEqual([]);
});
